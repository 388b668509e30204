<page title="{{ title }}">
  <head><row>{{<incident n="1" width={3} />}}{{<period n="2" width={2} />}}</row></head>
  <table label="{{ block["3"] }}" widths="235 140 165" rows="30" grow="1" size="9">
    <header>
      {{<headers titles={[label["contacts.role"], word.alphabetical]} />}}
      <box>{{ label["contacts.contact"] }}<br/><caption>{{ word.methods }}</caption></box>
    </header>
    {% for row in f.directory %}<row><box>{{ row.role }}</box><box><b>{{ row.holder }}</b></box><box>{{ row.contact }}</box></row>{% endfor %}
  </table>
  <foot>
    {{<signature_line heading={block["4"]} who={f.prepared_by} />}}
    <box align="center" size="8" bold="true" shade="true">{{ word.warning }}<br/>{{ word.restriction }}</box>
  </foot>
</page>
