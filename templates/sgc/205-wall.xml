{# On a wall, the channels share the sheet: the fewer they are, the larger the type. #}
{% set count = f.channels | length %}
{% set size = 14 if count <= 7 else (12 if count <= 10 else 10) %}
<page title="{{ title }}" orientation="landscape">
  <head>
    <row>
      {{<incident n="1" width={2} />}}
      {{<field n="2" value={f.prepared_at} />}}
      {{<period n="3" />}}
    </row>
  </head>
  <table label="{{ block["4"] }}" widths="95 105 110 160 120 130"{% if count < 4 %} rows="6" row-height="56"{% endif %} grow="1" size="{{ size }}">
    <header size="11">
      {{<headers titles={[label["channels." ~ key] for key in ["system", "channel", "function", "tuning", "assignment", "remarks"]]} />}}
    </header>
    {% for row in f.channels %}
    <row grow="1">
      <box size="{{ 12 if size > 12 else size }}">{{ row.system }}<br/>{{ row.mode }}</box>
      <box><b>{{ row.channel }}</b></box>
      {{<cells values={[row.function, row.tuning, row.assignment, row.remarks]} />}}
    </row>
    {% endfor %}
  </table>
  <foot>{{<signature_line heading={block["5"]} who={f.prepared_by} />}}</foot>
</page>
