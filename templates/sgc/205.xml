<page title="{{ title }}" orientation="landscape">
  <head>
    <row>
      {{<incident n="1" width={2} />}}
      {{<field n="2" value={f.prepared_at} />}}
      {{<period n="3" />}}
    </row>
  </head>
  <table label="{{ block["4"] }}" widths="100 85 88 135 140 172" rows="13" row-height="27" grow="1">
    <header>
      {{<headers titles={[label["channels." ~ key] for key in ["system", "channel", "function", "tuning", "assignment", "remarks"]]} />}}
    </header>
    {% for row in f.channels %}
    <row>
      <box>{{ row.system }}<br/>{{ row.mode }}</box>
      <box><b>{{ row.channel }}</b></box>
      {{<cells values={[row.function, row.tuning, row.assignment, row.remarks]} />}}
    </row>
    {% endfor %}
  </table>
  <foot>{{<signature_line heading={block["5"]} who={f.prepared_by} />}}</foot>
</page>
