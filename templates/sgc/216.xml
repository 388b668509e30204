{# Four divisions a page, side by side. #}
{% set count = f.divisions | length %}
{% set nobody = {"title": "", "agency": "", "total": ""} %}
<pages>
{% for first in range(end=count or 1, step_by=4) %}
{% set four = [f.divisions[index] if index < count else nobody for index in range(start=first, end=first + 4)] %}
<page title="{{ title }}" orientation="landscape">
  <head>
    <row>
      {{<incident n="1" width={2} />}}
      {{<field n="2" value={f.date_prepared} />}}
      {{<field n="3" value={f.time_prepared} />}}
    </row>
    <row>
      {{<field n="4" value={f.branch} />}}
      {{<field n="5" value={f.agency} />}}
      {{<period n="6" />}}
      <box label="{{ block["7"] }}"><b>{{ f.channel }}</b>{% if f.tuning %}<text size="8">{{ f.tuning }}</text>{% endif %}</box>
    </row>
  </head>
  {% set lists = [[row for row in f.units if row.division == division.title] for division in four] %}
  {% set longest = [list | length for list in lists] | sort | last %}
  <table widths="56 80 44 56 80 44 56 80 44 56 80 44" rows="8" row-height="22" grow="1" size="9">
    <header>
      {% for division in four %}<box span="3">{{ block["8"] }}<br/><b size="11">{{ division.title }}&#160;</b></box>{% endfor %}
    </header>
    <header>
      {% for division in four %}<box span="3">{{ label["divisions.agency"] }}<text size="9" bold="false">{{ division.agency }}&#160;</text></box>{% endfor %}
    </header>
    <header>{% for division in four %}{{<headers titles={[block["9"], label["units.resource"], label["units.radios"]]} />}}{% endfor %}</header>
    {% for index in range(end=longest) %}
    <row>
      {% for list in lists %}{% if index < list | length %}
      <box valign="middle">{{ list[index].sector }}</box>
      <box valign="middle"><b>{{ list[index].resource }}</b></box>
      <box valign="middle" align="center">{{ list[index].radios }}</box>
      {% else %}<box/><box/><box/>{% endif %}{% endfor %}
    </row>
    {% endfor %}
  </table>
  <row height="20">
    {% for division in four %}
    <box width="136" align="right" valign="middle"><label>{{ word.total }}</label></box>
    <box width="44" align="center" valign="middle"><b>{{ division.total }}</b></box>
    {% endfor %}
  </row>
  <row height="20">
    <box width="676" align="right" valign="middle"><label>{{ label.total_radios }}</label></box>
    <box width="44" align="center" valign="middle" shade="true"><b>{{ f.total_radios }}</b></box>
  </row>
  <foot>{{<signature_line heading={block["10"]} who={f.prepared_by} />}}</foot>
</page>
{% endfor %}
</pages>
