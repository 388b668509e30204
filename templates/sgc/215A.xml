<page title="{{ title }}">
  <head>
    <row>
      {{<incident n="1" width={310} />}}
      {{<field n="2" value={f.date_prepared} width={115} />}}
      {{<field n="3" value={f.time_prepared} width={115} />}}
    </row>
    <row height="26">
      <box label="{{ label.branch }}" width="310"><b>{{ f.branch }}</b></box>
      <box label="{{ word.period }}" width="230">
        <row border="none" size="9">
          <box><caption>{{ word.from }}</caption> {{ f.period_from }}</box>
          <box><caption>{{ word.to }}</caption> {{ f.period_to }}</box>
        </row>
      </box>
    </row>
  </head>
  <table widths="100 210 230" rows="14" row-height="39" grow="1" size="9">
    <header>{{<headers titles={[block["4"], label["hazards.hazard"], label["hazards.mitigation"]]} />}}</header>
    {% for row in f.hazards %}
    <row><box><b>{{ row.division_title }}</b></box>{{<cells values={[row.hazard, row.mitigation]} />}}</row>
    {% endfor %}
  </table>
  <foot>
    <row>
      {{<signature_box heading={block["8"] ~ " (" ~ label.prepared_by ~ ")"} who={f.prepared_by} />}}
      {{<signature_box heading={block["8"] ~ " (" ~ label.prepared_with ~ ")"} who={f.prepared_with} />}}
    </row>
  </foot>
</page>
