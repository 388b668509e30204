{% component f209_head(@f, @block) %}
<head>
  <row height="28">
    <box label="*{{ block["1"] }}" width="3"><b>{{ f.incident_name }}</b></box>
    <box label="{{ block["2"] }}" width="2">{{ f.incident_number }}</box>
  </row>
</head>
{% endcomponent f209_head %}

{% component f209_foot(@word) %}<foot><box align="right"><caption>{{ word.starred }}</caption></box></foot>{% endcomponent f209_foot %}

{% component f209_banner(text) %}<box align="center" size="8.5" bold="true" shade="true">{{ text }}</box>{% endcomponent f209_banner %}

{# A numbered box. Its hint is for handwriting, and gives way to a value. #}
{% component f209_field(n, value, star="", width=1, grow=0, height=0, @block, @word) %}
<box label="{{ star }}{{ block[n] }}" width="{{ width }}" grow="{{ grow }}" height="{{ height }}" size="9">
  {% if value %}{{ value }}{% else %}<caption>{{ word["hint_" ~ n] or "" }}</caption>{% endif %}
</box>
{% endcomponent f209_field %}

{% component f209_tick(raw) %}<tick on="{{ raw == true }}"/>{% if raw is string and raw %} {{ raw }}{% endif %}{% endcomponent f209_tick %}

{# Blocks 31 and 32. #}
{% component f209_people(n, key, @f, @block, @label, @word) %}
<box>
  <table widths="170 50 50" row-height="13" size="8">
    <header>
      <box label="*{{ block[n] }}" bold="false">
        {{<f209_tick raw={f.raw[key ~ "_not_applicable"]} />}} <caption>{{ label[key ~ "_not_applicable"] }}</caption>
      </box>
      <box align="center" valign="middle">{{ label[key ~ ".this_period"] }}</box>
      <box align="center" valign="middle">{{ label[key ~ ".to_date"] }}</box>
    </header>
    <row><box span="3"><label>{{ label[key] }}</label></box></row>
    {% for row in f[key] %}
    {% set estimated = row.raw.estimated or "" %}
    <row>
      <box>
        {{ row.item }}
        {% if estimated is string and estimated %}({{ estimated }})
        {% elif estimated and not row.this_period and not row.to_date %}{{ word.estimate }}
        {% elif key == "public" and loop.index in [4, 5, 6, 7, 9] %}<caption>{{ word.if_estimated }}</caption>{% endif %}
      </box>
      {% for number in [row.this_period, row.to_date] %}
      <box align="center">{{ number }}{% if number and estimated == true %} {{ word.estimate }}{% endif %}</box>
      {% endfor %}
    </row>
    {% endfor %}
    <row bold="true">
      <box>{{ word[key ~ "_total"] }}</box>
      <box align="center">{{ f[key ~ "_this_period"] }}</box>
      <box align="center">{{ f[key ~ "_to_date"] }}</box>
    </row>
  </table>
</box>
{% endcomponent f209_people %}

{# Blocks 36, 38 and 39. #}
{% component f209_outlook(n, rows, height, @block, @word) %}
<table label="{{ block[n] }}" widths="72 468" row-height="{{ height }}" size="9">
  <header border="none"><box span="2"><caption>{{ word["hint_" ~ n] }}</caption></box></header>
  {% for row in rows %}<row><box size="8" valign="middle">{{ row.item }}</box><box valign="middle">{{ row.text }}</box></row>{% endfor %}
</table>
{% endcomponent f209_outlook %}

<pages>
<page title="{{ title }}">
  {{<f209_head />}}
  <row height="56" size="9">
    <box label="*{{ block["3"] }}" width="125">
      <row border="none">
        <box width="70" size="8">
          {% for key in ["is_initial", "is_update", "is_final"] %}{{<f209_tick raw={f.raw[key]} />}} {{ label[key] }}{% if not loop.last %}<br/>{% endif %}{% endfor %}
        </box>
        {{<captioned caption={label.report_number} value={f.report_number} width={55} />}}
      </row>
    </box>
    {{<f209_field n="4" star="*" value={f.commanders} width={170} />}}
    {{<f209_field n="5" value={f.management_organization} width={120} />}}
    <box label="*{{ block["6"] }}" width="125">{{ f.incident_start }}{% if f.incident_start %}<br/>{% endif %}<text size="8">{{ f.time_zone }}</text></box>
  </row>
  <row height="48" size="9">
    {{<f209_field n="7" value={f.size} width={125} />}}
    <box label="{{ block["8"] }}" width="85">
      {% for key in ["percent_contained", "percent_completed"] %}
      <text height="16"><caption>{{ label[key] }}</caption> {% if f[key] %}{{ f[key] }}{{ word.percent }}{% endif %}</text>
      {% endfor %}
    </box>
    {{<f209_field n="9" star="*" value={f.definition} width={115} />}}
    {{<f209_field n="10" value={f.complexity} width={90} />}}
    <box label="*{{ block["11"] }}" width="125">
      <table widths="1 4" border="none" row-height="16">
        {% for key in ["report_from", "report_to"] %}<row><box><caption>{{ label[key] }}</caption></box><box>{{ f[key] }}</box></row>{% endfor %}
      </table>
    </box>
  </row>
  {{<f209_banner text={word.routing} />}}
  <table widths="385 155">
    <row>
      {{<signature_box heading={"*" ~ block["12"]} who={f.prepared_by} />}}
      <box label="*{{ block["13"] }}" size="9">{{ f.submitted_at }}{% if f.submitted_at %}<text size="8">{{ f.time_zone }}</text>{% endif %}</box>
    </row>
  </table>
  <table widths="385 155">
    <row>
      {{<signature_box heading={"*" ~ block["14"]} who={f.approved_by} />}}
      {{<f209_field n="15" star="*" value={f.sent_to} />}}
    </row>
  </table>
  {{<f209_banner text={word.location} />}}
  <row height="28">
    {{<f209_field n="16" star="*" value={f.province} width={175} />}}
    {{<f209_field n="17" star="*" value={f.county} width={190} />}}
    {{<f209_field n="18" star="*" value={f.city} width={175} />}}
  </row>
  <row height="28">
    {{<f209_field n="19" value={f.unit} width={175} />}}
    {{<f209_field n="20" star="*" value={f.jurisdiction} width={190} />}}
    {{<f209_field n="21" value={f.ownership} width={175} />}}
  </row>
  <row height="30">
    <box label="{{ block["22"] }}" width="175" size="9">
      <row border="none">{% for key in ["longitude", "latitude"] %}<box>{% if f[key] %}{{ f[key] }}{% else %}<caption>{{ label[key] }}</caption>{% endif %}</box>{% endfor %}</row>
    </box>
    {{<f209_field n="23" value={f.datum} width={190} />}}
    {{<f209_field n="24" value={f.legal_description} width={175} />}}
  </row>
  <row height="34">
    {{<f209_field n="25" star="*" value={f.location} width={365} />}}
    {{<f209_field n="26" value={f.utm} width={175} />}}
  </row>
  {{<f209_field n="27" value={f.geospatial_data} height={32} />}}
  {{<f209_banner text={word.summary} />}}
  {{<f209_field n="28" star="*" value={f.events} height={56} grow={1} />}}
  {{<f209_field n="29" value={f.hazards} height={32} />}}
  <row>
    {{<f209_field n="30" value={f.damage_summary} width={175} />}}
    <box width="365">
      <table widths="155 70 74 66" row-height="15" size="8">
        <header>
          <box valign="middle">{{ label.damage }}</box>
          {% for key in ["threatened", "damaged", "destroyed"] %}<box align="center" valign="middle">{{ label["damage." ~ key] }}</box>{% endfor %}
        </header>
        {% for row in f.damage %}
        <row>
          <box valign="middle">{{ row.item }}</box>
          {% for number in [row.threatened, row.damaged, row.destroyed] %}<box align="center" valign="middle" size="9">{{ number }}</box>{% endfor %}
        </row>
        {% endfor %}
      </table>
    </box>
  </row>
  {{<f209_foot />}}
</page>

<page title="{{ title }}">
  {{<f209_head />}}
  {{<f209_banner text={word.support} />}}
  <row>{{<f209_people n="31" key="public" />}}{{<f209_people n="32" key="responders" />}}</row>
  <row>
    <box>
      {{<f209_field n="33" value={f.health_remarks} grow={1} height={110} />}}
      {{<f209_field n="35" value={f.weather} grow={1} height={110} />}}
    </box>
    <box>
      <table widths="230 40" row-height="13" size="8" rows="18">
        <header>
          <box label="*{{ block["34"] }}">
            {{<f209_tick raw={f.raw.threats_not_applicable} />}} <caption>{{ label.threats_not_applicable }}</caption>
          </box>
          <box align="center" valign="middle">{{ label["threat_management.active"] }}</box>
        </header>
        {% for row in f.threat_management %}
        <row>
          <box>{{ row.item }}{% if row.notes %}{{ word.colon }} {{ row.notes }}{% endif %}</box>
          <box align="center">{{<f209_tick raw={row.raw.active} />}}</box>
        </row>
        {% endfor %}
        {% for row in f.other_measures %}<row><box>{{ row.measure }}</box><box align="center"><tick on="true"/></box></row>{% endfor %}
        <blank><box/><box align="center"><tick on="false"/></box></blank>
      </table>
    </box>
  </row>
  {{<f209_outlook n="36" rows={f.projection} height={18} />}}
  {{<f209_field n="37" value={f.objectives} height={44} grow={4} />}}
  {{<f209_foot />}}
</page>

<page title="{{ title }}">
  {{<f209_head />}}
  {{<f209_banner text={word.support ~ " " ~ word.more} />}}
  {{<f209_outlook n="38" rows={f.threats} height={21} />}}
  {{<f209_outlook n="39" rows={f.critical_needs} height={21} />}}
  {{<f209_field n="40" value={f.strategy} height={90} grow={2} />}}
  {{<f209_field n="41" value={f.planned_actions} height={55} grow={1} />}}
  {% for line in [["42", f.final_size], ["43", f.completion_date], ["44", f.demobilization_date], ["45", f.costs_to_date], ["46", f.final_cost]] %}
  <row height="17" size="9">
    <box valign="middle"><label>{{ block[line[0]] }}</label></box>
    <box valign="middle">{{ line[1] }}{% if line[0] == "45" or line[0] == "46" and line[1] %} {{ f.currency }}{% endif %}</box>
  </row>
  {% endfor %}
  {{<f209_field n="47" value={f.remarks} height={60} grow={1} />}}
  {{<f209_foot />}}
</page>

{# The longest figure and the longest name decide how many kinds a page holds. Further kinds take
   further pages, and blocks 50, 51 and 53 go on the last so that nobody is counted twice. #}
{% set_global most = 15 %}
{% for agency in f.commitments %}{% for cell in agency.kinds %}
{% set figure = cell.committed | length %}{% set name = cell.kind | length %}
{% if figure > 6 or name > 54 %}{% set_global most = 7 %}
{% elif most > 10 and (figure > 4 or name > 32) %}{% set_global most = 10 %}{% endif %}
{% endfor %}{% endfor %}
{% set kinds = f.kind_totals | length %}
{% for start in range(end=kinds or 1, step_by=most) %}
{% set shown = f.kind_totals[start:start + most] %}
{% set last = loop.last %}
{% set columns = 10 if kinds and kinds <= 10 and most > 10 else most %}
{% set spare = range(end=columns - (shown | length)) %}
{% set widths %}110 {% for column in range(end=columns) %}{{ 354 / columns }} {% endfor %}{% if last %}38 38{% endif %}{% endset %}
<page title="{{ title }}">
  {{<f209_head />}}
  {{<f209_banner text={word.commitment ~ (" " ~ word.more if start else "")} />}}
  <table widths="{{ widths }}" rows="1" row-height="24" grow="1" size="8">
    <header>
      <box label="{{ block["48"] }}"/>
      <box label="{{ block["49"] }}" span="{{ columns }}">
        <caption>{{ word.hint_49 }}</caption>
        <row size="8" bold="false">
          {% for column in shown %}<box valign="bottom"><turned height="100">{{ column.kind }}</turned></box>{% endfor %}
          {% for column in spare %}<box><turned height="100"/></box>{% endfor %}
        </row>
      </box>
      {% if last %}{% for n in ["50", "51"] %}
      <box valign="bottom"><turned height="120"><label>{{ block[n] }}</label><br/><caption>{{ word["hint_" ~ n] }}</caption></turned></box>
      {% endfor %}{% endif %}
    </header>
    {% for agency in f.commitments %}
    {% set people = f.personnel[loop.index0] %}
    <row align="center">
      <box align="left" valign="middle">{{ agency.agency }}</box>
      {% for column in shown %}<box valign="middle">{% for cell in agency.kinds %}{% if cell.kind == column.kind %}{{ cell.committed }} {% endif %}{% endfor %}</box>{% endfor %}
      {% for column in spare %}<box/>{% endfor %}
      {% if last %}<box valign="middle">{{ people.additional }} {{ people.unreadable }}</box><box valign="middle" bold="true">{{ people.total }}</box>{% endif %}
    </row>
    {% endfor %}
    <blank>
      <box/>
      {% for column in range(end=columns) %}<box>{% if not f.commitments %}<box grow="1"/><box grow="1"/>{% endif %}</box>{% endfor %}
      {% if last %}<box/><box/>{% endif %}
    </blank>
  </table>
  <table widths="{{ widths }}" row-height="22" size="8" bold="true" align="center">
    <row>
      <box align="left" valign="middle"><label>{{ block["52"] }}</label></box>
      {% for column in shown %}<box valign="middle">{{ column.total }}</box>{% endfor %}
      {% for column in spare %}<box/>{% endfor %}
      {% if last %}<box valign="middle">{{ f.total_additional }}</box><box valign="middle">{{ f.total_personnel }}</box>{% endif %}
    </row>
  </table>
  {% if last %}{{<f209_field n="53" value={f.other_organizations} height={70} />}}{% endif %}
  {{<f209_foot />}}
</page>
{% endfor %}
</pages>
