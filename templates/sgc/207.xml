<page title="{{ title }}" orientation="landscape">
  <head><row>{{<incident n="1" width={2} />}}{{<period n="2" />}}</row></head>
  <box label="{{ block["3"] }}" grow="1">{{<chart value={f.chart} />}}</box>
  <foot>{{<signature_line heading={block["4"]} who={f.prepared_by} />}}</foot>
</page>
