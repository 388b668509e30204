<page title="{{ title }}">
  <head>
    <row>
      {{<incident n="1" width={40} />}}
      {{<period n="2" width={14} />}}
    </row>
  </head>
  <box label="{{ block["3"] }}" grow="1" size="11">{{ f.message }}</box>
  <box label="{{ block["4"] }}">
    <row border="none" height="34">
      <box>{{<yes_no raw={f.raw.site_plan_required} />}}</box>
      {{<captioned caption={label.site_plan_location} value={f.site_plan_location} width={4} />}}
    </row>
  </box>
  <foot>{{<signature_line heading={block["5"]} who={f.prepared_by} />}}</foot>
</page>
