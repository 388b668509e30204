<pages>
  {% for sheet in f.categories or [{"category": "", "vehicles": []}] %}
  <page title="{{ title }}" orientation="landscape">
    <head>
      <row>
        <box label="{{ block["1"] }}" width="5" height="38"><b>{{ f.incident_name }}</b></box>
        {{<field n="2" value={f.incident_number} width={3} />}}
        {{<field n="3" value={f.date_prepared ~ " " ~ f.time_prepared} width={3} />}}
        <box label="{{ block["4"] }}" width="4"><b size="11">{{ sheet.category }}</b></box>
      </row>
    </head>
    <table label="{{ block["5"] }}" widths="52 62 62 56 60 70 66 62 60 68 51 51" rows="12" row-height="30" grow="1" size="8">
      <header align="center">
        {{<headers titles={[label["resources." ~ key] for key in ["order_number", "id", "kind", "make"]]} />}}
        {{<headers titles={[word.size, label["resources.features"], label["resources.agency"], word.operator]} />}}
        {{<headers titles={[label["resources." ~ key] for key in ["licence", "assignment", "checked_in", "released_at"]]} />}}
      </header>
      {% for row in sheet.vehicles %}
      <row>
        <box>{{ row.order_number }}</box>
        <box><b>{{ row.id }}</b></box>
        {{<cells values={[row.kind, row.make]} />}}
        <box>{% if row.type %}{{ word.type }} {{ row.type }}<br/>{% endif %}{{ row.capacity }}</box>
        {{<cells values={[row.features, row.agency]} />}}
        <box>{% if row.leader %}{{ row.leader }}<br/>{% endif %}{{ row.contact }}</box>
        {{<cells values={[row.licence, row.assignment, row.checked_in, row.released_at]} />}}
      </row>
      {% endfor %}
    </table>
    <foot>{{<signature_line heading={block["6"]} who={f.prepared_by} />}}</foot>
  </page>
  {% endfor %}
</pages>
