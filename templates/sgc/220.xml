{# An aircraft's registration, and its identifier if that differs. #}
{% component f220_aircraft(row) %}
<b>{{ row.licence or row.aircraft }}</b>{% if row.licence and row.licence != row.aircraft %} ({{ row.aircraft }}){% endif %}
{% endcomponent f220_aircraft %}

{% component f220_helicopter(row) %}
<box>{{<f220_aircraft row={row} />}}</box>{{<cells values={[row.make, row.base, row.start, row.remarks]} />}}
{% endcomponent f220_helicopter %}

{% component f220_bands(row) %}
{% for band in ["am", "fm"] %}{% set tuning = row[band ~ "_tuning"] %}
<box valign="middle"><b>{{ row[band] }}</b>{% if "X" in tuning %}<br/>{% endif %} {{ tuning }}</box>
{% endfor %}
{% endcomponent f220_bands %}

<page title="{{ title }}" orientation="landscape">
  <head>
    <row>
      {{<incident n="1" width={520} />}}
      {{<period n="2" width={200} />}}
    </row>
  </head>
  <row size="9">
    <box width="360">
      <box label="{{ block["3"] }}" grow="1">{{ f.remarks }}</box>
      <row height="16">
        <box valign="middle"><label>{{ label.sunrise }}</label>&#160; {{ f.sunrise }}</box>
        <box valign="middle"><label>{{ label.sunset }}</label>&#160; {{ f.sunset }}</box>
      </row>
    </box>
    <box label="{{ block["4"] }}" width="160">
      {% for row in f.medevac %}
      <text>{{<f220_aircraft row={row} />}}<br/>{{ [part for part in [row.make, row.base] if part] | join(sep=", ") }}</text>
      {% endfor %}
    </box>
    <box width="200">
      <table label="{{ block["5"] }}" widths="68 132" row-height="15" grow="1">
        {% for key in ["notam_radius", "notam_altitude", "notam_centre", "printed_latitude", "printed_longitude"] %}
        <row grow="1"><box valign="middle"><caption>{{ label[key] }}</caption></box><box valign="middle">{{ f[key] }}</box></row>
        {% endfor %}
      </table>
    </box>
  </row>
  <row size="8">
    <box width="236">
      <table widths="102 70 64" rows="7" row-height="20" grow="1">
        <header>{{<headers titles={[block["6"], word.name, label["personnel.contact"]]} />}}</header>
        {% for post in ["air_operations_director", "air_support_supervisor", "air_tactical_supervisor", "helicopter_coordinator", "helibase_manager"] %}
        {% for person in [one for one in f.personnel if one.raw.position == post] or [{"holder": "", "contact": ""}] %}
        <row>
          <box valign="middle"><caption>{{ label["personnel.position=" ~ post] }}</caption></box>
          <box valign="middle">{{ person.holder }}</box>
          <box valign="middle">{{ person.contact }}</box>
        </row>
        {% endfor %}
        {% endfor %}
      </table>
    </box>
    <box width="284">
      <table widths="100 92 92" rows="7" row-height="20" grow="1">
        <header>{{<headers titles={[block["7"], label["frequencies.am"], label["frequencies.fm"]]} />}}</header>
        {% for row in f.frequencies %}
        <row><box valign="middle"><caption>{{ row.item }}</caption></box>{{<f220_bands row={row} />}}</row>
        {% endfor %}
        {% for row in f.other_frequencies %}
        <row><box valign="middle">{{ row.use }}</box>{{<f220_bands row={row} />}}</row>
        {% endfor %}
      </table>
    </box>
    <box width="200">
      <table label="{{ block["8"] }}" widths="52 64 84" rows="6" row-height="20" grow="1">
        <header>{{<headers titles={[label["fixed_wing." ~ key] for key in ["licence", "make", "remarks"]]} />}}</header>
        {% for row in f.fixed_wing %}
        <row><box>{{<f220_aircraft row={row} />}}</box>{{<cells values={[row.make, row.remarks]} />}}</row>
        {% endfor %}
      </table>
    </box>
  </row>
  {% set count = f.helicopters | length %}
  {% set titles = [label["helicopters." ~ key] for key in ["licence", "make", "base", "start", "remarks"]] %}
  <table label="{{ block["9"] }}" widths="62 76 72 32 118 62 76 72 32 118" rows="6" row-height="16" grow="1" size="8">
    <header>{{<headers titles={titles} />}}{{<headers titles={titles} />}}</header>
    {% for index in range(end=count, step_by=2) %}
    <row>
      {{<f220_helicopter row={f.helicopters[index]} />}}
      {% if index + 1 < count %}{{<f220_helicopter row={f.helicopters[index + 1]} />}}{% else %}<box/><box/><box/><box/><box/>{% endif %}
    </row>
    {% endfor %}
  </table>
  <foot>
    <row>
      <box label="{{ block["10"] }}" width="80"><caption>{{ f.page_note }}</caption></box>
      <box width="640">{{<signature_line heading={block["11"]} who={f.prepared_by} />}}</box>
    </row>
  </foot>
</page>
