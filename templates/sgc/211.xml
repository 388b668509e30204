{# Nineteen columns leave no room for a word on Letter paper, so blocks 12 to 17 sit under 6 to 11. #}
{% component f211_tiers(upper, lower) %}
<box>
  <row height="13" grow="1">{{<cells values={upper} />}}</row>
  <row height="13" grow="1">{% for value in lower %}<box shade="#f3f3f3">{{ value }}</box>{% endfor %}</row>
</box>
{% endcomponent f211_tiers %}

{% component f211_entry(row, member=false) %}
<row keep="true">
  {{<cells values={[row.province, row.agency]} />}}
  <box align="center"><tick on="{{ row.raw.formation == "single" and not member }}"/></box>
  {{<cells values={[row.kind, "" if row.raw.formation == "single" else row.formation_short, row.type]} />}}
  <box>{% if member %}•&#160;{{ row.id }}{% else %}<b>{{ row.id }}</b>{% endif %}</box>
  {{<f211_tiers upper={[row.last_work_day, row.order_number, row.checked_in, row.leader, row.persons, row.contact]}
    lower={[row.home_base, row.departure_point, row.travel, row.assignment, row.qualifications, [row.sent_to_resources_unit, row.sent_by] | join(sep=" ")]} />}}
</row>
{% endcomponent f211_entry %}

{% component f211_sheet(place, late=false, @f, @title, @block, @label, @word) %}
{% set types = ["base", "staging", "icp", "helibase", "camp", "other"] %}
{% set blanks = ["", "", "", "", "", ""] %}
<page title="{{ title }}" orientation="landscape">
  <head>
    <row>
      <box label="{{ block["1"] }}" width="175" height="40"><b>{{ f.incident_name }}</b></box>
      {{<field n="2" value={f.incident_number} width={105} />}}
      <box label="{{ block["3"] }}" width="335">
        <b>{{ place.location }}</b>{% if place.raw.type not in types and place.type %} ({{ place.type }}){% endif %}<br/>
        {% for type in types %}<tick on="{{ place.raw.type == type }}"/>&#160;<caption>{{ label["locations.type=" ~ type] }}</caption>&#160;&#160; {% endfor %}
      </box>
      <box label="{{ label["locations.start"] }}" width="105">{{ place.start }}</box>
    </row>
  </head>
  <table label="{{ word.late if late else word.information }}" widths="29 68 17 60 23 26 71 426" rows="10" row-height="26" grow="1" size="8">
    <header>
      <box span="7">
        <text>{{ block["5"] }}</text>
        <row grow="1">
          <box width="29" valign="bottom">{{ word.province }}</box>
          <box width="68" valign="bottom">{{ label["resources.agency"] }}</box>
          <box width="17" valign="bottom"><turned height="32">{{ word.single }}</turned></box>
          <box width="60" valign="bottom">{{ label["resources.kind"] }}</box>
          <box width="23" valign="bottom"><turned height="32">{{ label["resources.formation_short"] }}</turned></box>
          <box width="26" valign="bottom">{{ label["resources.type"] }}</box>
          <box width="71" valign="bottom">{{ label["resources.id"] }}</box>
        </row>
      </box>
      {{<f211_tiers upper={[label["resources." ~ key] for key in ["last_work_day", "order_number", "checked_in", "leader", "persons", "contact"]]}
        lower={[label["resources." ~ key] for key in ["home_base", "departure_point", "travel", "assignment", "qualifications", "sent_to_resources_unit"]]} />}}
    </header>
    {% set heads = [row.id for row in place.entries if not row.team] %}
    {% for row in place.entries %}
    {% if not row.team %}
    {{<f211_entry row={row} />}}
    {% for member in place.entries %}{% if row.id and member.team == row.id %}{{<f211_entry row={member} member={true} />}}{% endif %}{% endfor %}
    {% elif row.team not in heads %}{{<f211_entry row={row} />}}{% endif %}
    {% endfor %}
    <blank><box/><box/><box align="center"><tick/></box><box/><box/><box/><box/>{{<f211_tiers upper={blanks} lower={blanks} />}}</blank>
  </table>
  <box label="{{ label["locations.remarks"] }}" height="40">{{ place.remarks }}</box>
  <foot>{{<signature_line heading={label["locations.prepared_by"]} who={place.prepared_by} />}}</foot>
</page>
{% endcomponent f211_sheet %}

{% set empty = {"location": "", "type": "", "raw": {"type": ""}, "start": "", "remarks": "", "entries": [], "prepared_by": {"name": "", "position": "", "at": "", "seal": ""} } %}
{% set_global listed = [] %}
<pages>
  {% for place in f.locations %}
  {% set_global listed = [...listed, ...[row.id for row in place.entries]] %}
  {{<f211_sheet place={place} />}}
  {% else %}
  {{<f211_sheet place={empty} />}}
  {% endfor %}
  {# A signature keeps the rows that it saw. Those who arrived after it must still be printed. #}
  {% set later = [row for row in f.resources if row.sheet and row.id not in listed] %}
  {% for sheet in [row.sheet for row in later] | unique %}
  {% set place = {...empty, "location": "" if sheet == "unspecified" else sheet, "entries": [row for row in later if row.sheet == sheet]} %}
  {{<f211_sheet place={place} late={true} />}}
  {% endfor %}
</pages>
