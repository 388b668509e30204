{% component f210_changes(rows, heading="", @block, @label, @word) %}
<table label="{{ heading }}" widths="80 92 90 90 60 128" rows="20" row-height="24" grow="1" size="9">
  <header>
    <box>{{ block["3"] }}</box>
    <box>{{ block["4"] }}<br/><caption>{{ word.statuses }}</caption></box>
    <box>{{ word.origin }}<br/><caption>{{ word.both }}</caption></box>
    <box>{{ word.destination }}<br/><caption>{{ word.both }}</caption></box>
    <box>{{ label["changes.at"] }}</box>
    <box>{{ block["8"] }}</box>
  </header>
  {% for row in rows %}
  <row>
    <box><b>{{ row.resource }}</b></box>
    <box>
      <b>{{ row.status }}</b>
      {% if row.reason %}<br/>{{ row.reason }}{% endif %}
      {% if row.back_at %}<text size="8"><caption>{{ word.back }}</caption> {{ row.back_at }}</text>{% endif %}
    </box>
    <box>{% if row.from_assignment %}{{ row.from_assignment }}<br/>{% endif %}{{ row.from_status }}</box>
    <box>{% if row.to_assignment %}{{ row.to_assignment }}<br/>{% endif %}{{ row.status }}</box>
    {{<cells values={[row.at, row.comments]} />}}
  </row>
  {% endfor %}
</table>
{% endcomponent f210_changes %}
{# A signature keeps the rows that it saw. What came after it must still be printed. #}
{% set seen = [[row.resource, row.at, row.raw.status] for row in f.changes] %}
{% set later = [row for row in f.present_changes if [row.resource, row.at, row.raw.status] not in seen] %}
<pages>
  <page title="{{ title }}">
    <head><row>{{<incident n="1" width={3} />}}{{<period n="2" width={2} />}}</row></head>
    {{<f210_changes rows={f.changes} />}}
    {{<field n="8" value={f.comments} height={60} />}}
    <foot>{{<signature_line heading={block["9"]} who={f.prepared_by} />}}</foot>
  </page>
  {% if later %}
  <page title="{{ title }}">
    <head><row>{{<incident n="1" width={3} />}}{{<period n="2" width={2} />}}</row></head>
    {{<f210_changes rows={later} heading={label.present_changes} />}}
  </page>
  {% endif %}
</pages>
