<page title="{{ title }}">
  <head>
    <row>
      {{<incident n="1" width={40} />}}
      {{<period n="2" width={14} />}}
    </row>
    <row height="28">
      {{<field n="3" value={f.net} />}}
      {{<field n="4" value={f.operator} />}}
    </row>
  </head>
  <table label="{{ block["5"] }}" widths="56 66 34 66 34 284" rows="29" row-height="19" grow="1" size="9">
    <header>
      <box valign="bottom">{{ word.clock }}</box>
      {% for key in ["from", "to"] %}
      <box span="2" align="center">
        <text>{{ label["entries." ~ key] }}</text>
        <row><box width="66">{{ word.call_sign }}</box><box width="34">{{ word.message_number }}</box></row>
      </box>
      {% endfor %}
      <box valign="bottom">{{ label["entries.message"] }}</box>
    </header>
    {% for row in f.entries %}
    <row>
      <box>{{ row.time }}</box><box>{{ row.from }}</box><box>{{ row.from_number }}</box>
      <box>{{ row.to }}</box><box>{{ row.to_number }}</box>
      <box>
        <text>{{ row.message }}</text>
        {% if row.meaning %}<text size="8">{{ row.meaning }}</text>{% endif %}
        {% if row.original %}<text size="8">[{{ label["entries.original"] }}] {{ row.original }}</text>{% endif %}
      </box>
    </row>
    {% endfor %}
  </table>
  <foot>{{<signature_line heading={block["6"]} who={f.prepared_by} />}}</foot>
</page>
