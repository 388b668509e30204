<page title="{{ title }}">
  <head>
    <row>
      {{<incident n="1" width={22} />}}
      {{<field n="2" value={f.date_prepared} width={9} />}}
      {{<field n="3" value={f.time_prepared} width={9} />}}
      {{<period n="4" width={14} />}}
    </row>
  </head>
  <box label="{{ block["5"] }}" grow="3" height="160">
    <table widths="1 22" border="none" size="10.5" row-height="20">
      {% for objective in f.objectives %}
      <row><box align="right"><b>{{ loop.index }}.</b></box><box>{{ objective.text }}</box></row>
      {% endfor %}
    </table>
  </box>
  {{<field n="6" value={f.weather} grow={1} height={60} />}}
  {{<field n="7" value={f.safety_message} grow={1} height={60} />}}
  <box label="{{ block["8"] }}" height="96">
    <row border="none">
      <box>
        {% for key in ["has_203", "has_204", "has_205", "has_206", "map", "traffic_plan"] %}
        {{<ticked raw={f.raw[key]} text={label[key]} />}}
        {% endfor %}
      </box>
      <box>
        {% set others = [...f.other_parts, ...f.other_attachments] %}
        {% for other in others %}{{<ticked raw={true} text={other.title} />}}{% endfor %}
        {% for line in range(end=3) %}{% if line >= others | length %}
        <row><box width="1"><tick/></box><box width="14" border="bottom"/><box width="1"/></row>
        {% endif %}{% endfor %}
      </box>
    </row>
  </box>
  <foot>
    <row>
      {{<signature_box heading={block["9"]} who={f.prepared_by} />}}
      {{<signature_box heading={block["10"]} who={f.approved_by} />}}
    </row>
  </foot>
</page>
