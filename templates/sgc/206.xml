<page title="{{ title }}">
  <head>
    <row>
      {{<incident n="1" width={22} />}}
      {{<field n="2" value={f.date_prepared} width={9} />}}
      {{<field n="3" value={f.time_prepared} width={9} />}}
      {{<period n="4" width={14} />}}
    </row>
  </head>
  <table label="{{ block["5"] }}" widths="175 170 125 35 35" rows="5" row-height="17" size="9">
    <header>
      {{<headers titles={[label["aid_stations." ~ key] for key in ["name", "location", "contact"]]} />}}
      {{<split_header title={label["aid_stations.paramedics"]} first={word.yes} second={word.no} />}}
    </header>
    {% for row in f.aid_stations %}
    <row>{{<cells values={[row.name, row.location, row.contact]} />}}{{<yes_no_cells raw={row.raw.paramedics} />}}</row>
    {% endfor %}
    <blank><box/><box/><box/>{{<yes_no_cells raw="" />}}</blank>
  </table>
  <table label="{{ block["6"] }}" widths="175 170 119 38 38" rows="5" row-height="17" size="9">
    <header>
      {{<headers titles={[label["ambulances." ~ key] for key in ["name", "location", "contact"]]} />}}
      {{<split_header title={label["ambulances.level"]} first={label["ambulances.level=als"]} second={label["ambulances.level=bls"]} />}}
    </header>
    {% for row in f.ambulances %}
    <row>{{<cells values={[row.name, row.location, row.contact]} />}}{{<either raw={row.raw.level} first="als" second="bls" />}}</row>
    {% endfor %}
    <blank><box/><box/><box/>{{<yes_no_cells raw="" />}}</blank>
  </table>
  <table label="{{ block["7"] }}" widths="124 158 36 36 90 24 24 24 24" rows="5" row-height="19" size="9">
    <header>
      {{<headers titles={[label["hospitals.name"], word.address]} />}}
      {{<split_header title={word.travel} first={word.air} second={word.ground} />}}
      {{<headers titles={[label["hospitals.contact"]]} />}}
      {{<split_header title={label["hospitals.helipad"]} first={word.yes} second={word.no} />}}
      {{<split_header title={label["hospitals.burn_centre"]} first={word.yes} second={word.no} />}}
    </header>
    {% for row in f.hospitals %}
    <row>
      <box>{{ row.name }}</box>
      <box>{{ row.address }}{% if row.latitude or row.longitude %}<br/>{{ row.latitude }}, {{ row.longitude }}{% endif %}</box>
      <box align="center">{{ row.air_minutes }}</box>
      <box align="center">{{ row.ground_minutes }}</box>
      <box>{{ row.contact }}</box>
      {{<yes_no_cells raw={row.raw.helipad} />}}
      {{<yes_no_cells raw={row.raw.burn_centre} />}}
    </row>
    {% endfor %}
    <blank><box/><box/><box/><box/><box/>{{<yes_no_cells raw="" />}}{{<yes_no_cells raw="" />}}</blank>
  </table>
  {{<field n="8" value={f.procedures} grow={1} height={80} />}}
  <foot>
    <row>
      {{<signature_box heading={block["9"]} who={f.prepared_by} />}}
      {{<signature_box heading={block["10"]} who={f.approved_by} />}}
    </row>
  </foot>
</page>
