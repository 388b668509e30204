{# One unit’s sign-off. A tick that is neither on nor off still prints. #}
{% component f221_unit(section, name, row) %}
<row>
  <box valign="middle" shade="true"><label>{{ section }}</label></box>
  <box align="center" valign="middle"><tick on="{{ row.raw.needed == true }}"/></box>
  <box valign="middle">{{ name }}{% if row.raw.needed is string and row.raw.needed %} ({{ row.raw.needed }}){% endif %}</box>
  <box valign="middle">{{ row.signed_by.name }}</box>
  <box valign="middle" size="8">{{ row.signed_by.position }}</box>
  <box valign="middle" size="8">{{ row.signed_by.at }}</box>
  <box valign="middle">{{<signed who={row.signed_by} />}}</box>
</row>
{% endcomponent f221_unit %}

<page title="{{ title }}" orientation="landscape">
  <head>
    <row height="32">
      <box label="{{ block["1"] }}" width="400"><b>{{ f.incident_name }}</b>{% if f.incident_number %}&#160;&#160; <caption>{{ word.number }}</caption> {{ f.incident_number }}{% endif %}</box>
      {{<field n="2" value={f.at} width={160} />}}
      <box label="{{ block["3"] }}" width="160"><b>{{ f.number }}</b></box>
    </row>
    <row height="32">
      <box label="{{ block["4"] }}" width="400"><b>{{ f.resource }}</b>{% if f.about %} · {{ f.about }}{% endif %}</box>
      {{<field n="5" value={f.transport} width={320} />}}
    </row>
  </head>
  <row height="32">
    {{<field n="6" value={f.released_at} width={200} />}}
    <box label="{{ block["7"] }}" width="200">{{<yes_no raw={f.raw.manifest} />}}</box>
    {{<field n="8" value={f.destination} width={320} />}}
  </row>
  <row>
    <box label="{{ block["9"] }}" width="400" size="9">
      <text>
        {% for key in ["hq", "agency", "region", "area", "dispatch"] %}{% set raw = f.notify.raw[key] %}
        <tick on="{{ raw == true }}"/>&#160;{{ label["notify." ~ key] }}{% if raw is string and raw %} ({{ raw }}){% endif %}&#160;&#160;
        {% endfor %}
      </text>
      <row border="none" height="16">
        <box width="3"><caption>{{ label.notified_name }}</caption> {{ f.notified_name }}</box>
        <box width="1"><caption>{{ label.notified_on }}</caption> {{ f.notified_on }}</box>
      </row>
    </box>
    {{<field n="10" value={f.ratings_collector} width={320} />}}
  </row>
  {% set sections = [word.logistics, "", "", "", word.planning, "", word.finance] %}
  <table label="{{ block["11"] }}" widths="116 20 134 90 176 76 108" rows="9" row-height="23" size="9">
    <header><box span="7">{{ word.subject_to }}</box></header>
    <header>
      <box>{{ word.section }}</box><box span="2">{{ word.unit }}</box>
      {{<headers titles={[word.name, word.position, word.date_time, word.signature]} />}}
    </header>
    {% for row in f.sign_offs %}{{<f221_unit section={sections[loop.index0]} name={row.item} row={row} />}}{% endfor %}
    {% for row in f.other_units %}{{<f221_unit section={word.other} name={row.unit} row={row} />}}{% endfor %}
    <blank>
      <box valign="middle" shade="true"><label>{{ word.other }}</label></box>
      <box align="center" valign="middle"><tick on="false"/></box><box/><box/><box/><box/><box/>
    </blank>
  </table>
  {{<field n="12" value={f.remarks} grow={1} height={50} />}}
  <foot>{{<signature_line heading={block["13"]} who={f.prepared_by} />}}</foot>
</page>
