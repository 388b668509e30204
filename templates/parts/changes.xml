{# What has changed since an approved plan. `since` names that plan, and `changes` lists them. #}
<page title="{{ word.changes }}">
  <head>{{<plan_heading />}}<text align="center"><b>{{ since }}</b></text></head>
  <table widths="1 3" size="10.5" rows="0" grow="1" row-height="22">
    <header>{{<headers titles={[word.where, word.change]} />}}</header>
    {% for change in changes %}<row><box><b>{{ change.place }}</b></box><box>{{ change.text }}</box></row>{% endfor %}
    {% if not changes %}<row><box span="2">{{ word.no_change }}</box></row>{% endif %}
  </table>
</page>
