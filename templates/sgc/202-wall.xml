{# On a wall, the 202 is its objectives. #}
<page title="{{ title }}" orientation="landscape">
  <head>
    <row>
      {{<incident n="1" width={3} />}}
      {{<period n="4" />}}
    </row>
  </head>
  {% if f.objectives %}
  <box label="{{ block["5"] }}" grow="1" valign="middle">
    <table widths="1 14" border="none" size="24" row-height="80">
      {% for objective in f.objectives %}
      <row><box align="right"><b>{{ loop.index }}.</b></box><box>{{ objective.text }}</box></row>
      {% endfor %}
    </table>
  </box>
  {% else %}
  <table label="{{ block["5"] }}" widths="1 14" rows="7" row-height="56" grow="1"/>
  {% endif %}
  <box label="{{ block["7"] }}" size="14" height="60">{{ f.safety_message }}</box>
</page>
