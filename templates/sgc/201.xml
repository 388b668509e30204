{% component f201_frame(@f, @block, @word) %}
<head>
  <row>
    {{<incident n="1" width={5} />}}
    {# A chart takes all the height it can: a blank form keeps a line to write on. #}
    <box label="{{ block["2"] }}" width="2">{% if f.date_prepared %}{{ f.date_prepared }}{% else %}&#160;<br/>&#160;{% endif %}</box>
    {{<field n="3" value={f.time_prepared} width={2} />}}
  </row>
</head>
<foot>{{<signature_line heading={block["6"]} who={f.prepared_by} />}}</foot>
{% endcomponent f201_frame %}
<pages>
  <page title="{{ title }}">
    {{<f201_frame />}}
    <box label="{{ block["4"] }}">{{<sketch value={f.sketch} />}}</box>
    {{<field n="5" value={f.situation} grow={1} />}}
  </page>
  <page title="{{ title }}">
    {{<f201_frame />}}
    <box label="{{ block["7"] }}" height="200">
      <table widths="1 22" border="none" row-height="16">
        {% for row in f.objectives %}<row><box align="right">{{ loop.index }}.</box><box>{{ row.text }}</box></row>{% endfor %}
      </table>
    </box>
    <table label="{{ block["8"] }}" widths="90 450" rows="16" grow="1">
      <header>{{<headers titles={[label["actions.time"], label["actions.text"]]} />}}</header>
      {% for row in f.actions %}<row>{{<cells values={[row.time, row.text]} />}}</row>{% endfor %}
    </table>
  </page>
  <page title="{{ title }}">
    {{<f201_frame />}}
    <box label="{{ block["9"] }}" grow="1">{{<chart value={f.chart} />}}</box>
  </page>
  <page title="{{ title }}">
    {{<f201_frame />}}
    <table label="{{ block["10"] }}" widths="135 105 84 36 180" rows="22" row-height="24" grow="1" size="9">
      <header>{{<headers titles={[word.ordered, word.identification, label["resources.eta"], label["resources.on_scene"], label["resources.assignment"]]} />}}</header>
      {% for row in f.resources %}
      {% set status = row.status if row.raw.status not in ["ordered", "available", "assigned"] else "" %}
      <row>
        <box>{{ row.kind }}{% if row.type %}{% if row.kind %}, {% endif %}{{ word.type }}&#160;{{ row.type }}{% endif %}</box>
        <box><b>{{ row.id }}</b></box>
        <box>{{ row.eta }}</box>
        <box align="center" valign="middle"><tick on="{{ row.raw.on_scene == true }}"/></box>
        <box>{{ [part for part in [row.assignment, status] if part] | join(sep=" – ") }}</box>
      </row>
      {% endfor %}
      <blank><box/><box/><box/><box align="center" valign="middle"><tick/></box><box/></blank>
    </table>
  </page>
</pages>
