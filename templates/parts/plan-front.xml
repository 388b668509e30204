{# The front of the plan: rendered once with part = "cover", and once with part = "contents". #}
{% if part == "cover" %}
{% set commanders = [person for person in organization if person.raw.position == "incident_commander"] %}
<page>
  <box grow="1" valign="middle" align="center">
    <text size="20" bold="true" height="50">{{ word.plan }}</text>
    <text size="32" bold="true">{{ incident.name }}</text>
    <text size="14" height="70">{% if incident.number %}{{ word.number }} {{ incident.number }}{% endif %}</text>
    <text size="16" bold="true">{{ word.period }} {{ period_number }}</text>
    <text size="16">{{ word.from }} {{ period.from }}</text>
    <text size="16">{{ word.to }} {{ period.to }}</text>
  </box>
  <table label="{{ word.approval }}" widths="5 5 3" rows="1" row-height="48">
    <header>{{<headers titles={[word.commander, word.signature, word.date_time]} />}}</header>
    {% for commander in commanders %}
    <row><box valign="middle"><b size="11">{{ commander.holder }}</b><br/>{{ commander.agency }}</box><box/><box/></row>
    {% endfor %}
  </table>
</page>
{% else %}
<page title="{{ word.contents }}" frame="false">
  <head>
    <text align="center" size="11">{{ incident.name }}</text>
    <text align="center" size="11">{{ word.period }} {{ period_number }}<br/>&#160;</text>
  </head>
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
{% endif %}
