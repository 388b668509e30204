<page title="{{ title }}">
  <head>
    <row>
      {{<field n="1" value={f.branch} width={6} />}}
      {# A blank form belongs to no division, which reads as "?". #}
      <box label="{{ block["2"] }}" width="14"><b size="12">{% if f.division_title != "?" %}{{ f.division_title }}{% endif %}</b></box>
      {{<incident n="3" width={20} />}}
      {{<period n="4" width={14} />}}
    </row>
  </head>
  <box label="{{ block["5"] }}">
    <row border="none" height="28">
      {{<captioned caption={label.operations_chief} value={f.operations_chief} />}}
      {{<captioned caption={label.branch_director} value={f.branch_director} />}}
      {{<captioned caption={word.supervisor} value={[part for part in [f.supervisor, f.supervisor_contact] if part] | join(sep=" · ")} />}}
    </row>
  </box>
  <table label="{{ block["6"] }}" widths="80 85 40 78 257" rows="9" grow="1" size="9">
    <header>{{<headers titles={[word.identifier, label["resources.leader"], word.persons, word.contact, label["resources.remarks"]]} />}}</header>
    {% for row in f.resources %}
    <row>
      <box><b>{{ row.resource }}</b></box>
      <box>{{ row.leader }}</box>
      <box align="center">{{ row.persons }}</box>
      {{<cells values={[row.contact, row.remarks]} />}}
    </row>
    {% endfor %}
  </table>
  <row>
    <box width="165" align="right" valign="middle"><label>{{ label.total_persons }}</label></box>
    <box width="40" align="center"><b size="9">{{ f.total_persons }}</b></box>
    <box width="335"/>
  </row>
  {{<field n="7" value={f.work} grow={3} height={70} />}}
  {{<field n="8" value={f.special_instructions} grow={2} height={50} />}}
  <table label="{{ block["9"] }}" widths="110 90 110 230" rows="4" row-height="16" size="9">
    <header>{{<headers titles={[label["contacts.name"], label["channels.channel"], label["channels.system"], word.tuning]} />}}</header>
    {% for row in f.channels %}
    <row>
      <box>{{ row.function }}</box>
      <box><b>{{ row.channel }}</b></box>
      {{<cells values={[row.system, row.tuning | replace(from="\n", to="    ")]} />}}
    </row>
    {% endfor %}
    {% for row in f.contacts %}<row><box span="3">{{ row.name }}</box><box>{{ row.contact }}</box></row>{% endfor %}
  </table>
  <foot>
    <row>
      {{<signature_box heading={label.prepared_by} who={f.prepared_by} />}}
      {{<signature_box heading={label.approved_by} who={f.approved_by} />}}
    </row>
  </foot>
</page>
