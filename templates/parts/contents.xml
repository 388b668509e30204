<page title="{{ word.contents }}" frame="false">
  <head>{{<plan_heading />}}</head>
  <table widths="3 14 2" size="11" row-height="24" border="none">
    <header border="bottom"><box>{{ word.form }}</box><box>{{ word.title }}</box><box align="right">{{ word.page }}</box></header>
    {% for entry in contents %}
    <row link="{{ entry.page }}" border="bottom">
      <box valign="middle"><b>{{ entry.code }}</b></box>
      <box valign="middle">{{ entry.title }}{% if entry.name %} – {{ entry.name }}{% endif %}</box>
      <box valign="middle" align="right">{{ entry.page }}</box>
    </row>
    {% endfor %}
  </table>
</page>
