<page title="{{ title }}">
  <head>
    <row>
      {{<incident n="1" width={26} />}}
      {{<field n="2" value={f.date_prepared} width={14} />}}
      {{<field n="3" value={f.time_prepared} width={14} />}}
    </row>
    <row>
      <box label="{{ block["4"] }}" width="20"><b>{{ f.unit }}</b></box>
      <box label="{{ block["5"] }}" width="20">{{ f.leader }}<br/>{{ f.leader_position }}</box>
      {{<period n="6" width={14} />}}
    </row>
  </head>
  <table label="{{ block["7"] }}" widths="1 1 1" rows="7" row-height="16">
    <header>{{<headers titles={[label["personnel." ~ key] for key in ["name", "position", "home_base"]]} />}}</header>
    {% for row in f.personnel %}<row>{{<cells values={[row.name, row.position, row.home_base]} />}}</row>{% endfor %}
  </table>
  <table label="{{ block["8"] }}" widths="86 454" rows="15" grow="1">
    <header>{{<headers titles={[label["entries.time"], label["entries.text"]]} />}}</header>
    {% for row in f.entries %}<row><box>{{ row.time }}</box>
      <box>
        <text>{{ row.text }}</text>
        {% if row.original %}<text size="8">[{{ label["entries.original"] }}] {{ row.original }}</text>{% endif %}
      </box>
    </row>{% endfor %}
  </table>
  <foot>{{<signature_line heading={block["9"]} who={f.prepared_by} />}}</foot>
</page>
