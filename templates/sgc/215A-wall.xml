{# On a wall, larger type. The empty rows are for what the planning meeting adds. #}
{% set count = f.hazards | length %}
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
  <table widths="115 195 230" rows="8" row-height="66" grow="1" size="{{ 15 if count <= 7 else (12 if count <= 12 else 9) }}">
    <header size="11">{{<headers titles={[block["4"], label["hazards.hazard"], label["hazards.mitigation"]]} />}}</header>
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
