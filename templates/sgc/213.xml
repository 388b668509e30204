<pages>
{% for copy in ([word.sender, word.recipient, word.returned] if f.raw.parts == "three" else [""]) %}
<page title="{{ title }}">
  <head>
    {% set odd = f.raw.parts not in ["", "one", "three"] %}
    {% if f.incident_name or f.incident_number or copy or odd %}
    <row size="9">
      <box shade="true">{{ f.incident_name }}{% if f.incident_number %} <caption>{{ word.number }}</caption> {{ f.incident_number }}{% endif %}</box>
      {% if copy %}<box shade="true" align="right"><b>{{ copy }}</b></box>
      {% elif odd %}<box shade="true" align="right"><caption>{{ label.parts }}</caption> {{ f.parts }}</box>{% endif %}
    </row>
    {% endif %}
    <row height="34">
      <box label="{{ block["1"] }}"><b>{{ f.to }}</b></box>
      <box label="{{ label.to_position }}">{{ f.to_position }}</box>
    </row>
    <row height="34">
      <box label="{{ block["2"] }}"><b>{{ f.from }}</b></box>
      <box label="{{ label.from_position }}">{{ f.from_position }}</box>
    </row>
    <row height="34">
      <box label="{{ block["3"] }}" width="390"><b>{{ f.subject }}</b></box>
      {{<field n="4" value={f.date or f.at} width={85} />}}
      {{<field n="5" value={f.time} width={65} />}}
    </row>
  </head>
  {{<field n="6" value={f.message} grow={3} height={220} />}}
  {{<signature_line heading={block["7"]} who={f.approved_by} />}}
  {{<field n="8" value={f.reply} grow={2} height={160} />}}
  {{<signature_line heading={block["9"]} who={f.replied_by} />}}
</page>
{% endfor %}
</pages>
