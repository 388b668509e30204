{% set statuses = ["ordered", "en_route", "available", "assigned", "out_of_service"] %}
{# The fewer the lines, the larger the type. A status that has resources gets a wider column. #}
{% set lines = (f.resources | length) + ([place for place in f.places if not place.here] | length) %}
{% set size = 18 if lines <= 12 else (14 if lines <= 20 else (12 if lines <= 26 else 10)) %}
{% set used = [row.raw.status for row in f.resources] %}
{% set widths = [7 if status in used else 4 for status in statuses] | join(sep=" ") %}
<page title="{{ word.title }}" orientation="landscape">
  <head>
    <row>
      <box label="{{ label.incident_name }}" width="3" height="30"><b>{{ f.incident_name }}</b></box>
      <box label="{{ word.period }}" width="2">{% if f.period_from %}{{ f.period_from }} – {{ f.period_to }}{% endif %}</box>
    </row>
  </head>
  <table widths="5 {{ widths }}"{% if not f.places %} rows="8" row-height="56"{% endif %} grow="1" size="{{ size }}">
    <header size="11">
      <box>{{ label["places.name"] }}</box>
      {% for status in statuses %}
      {% set count = [row for row in f.resources if row.raw.status == status] | length %}
      <box>{{ label["resources.status=" ~ status] }}{% if f.places %} ({{ count }}){% endif %}</box>
      {% endfor %}
    </header>
    {% for place in f.places %}
    <row grow="1">
      <box shade="true" size="{{ 12 if size > 12 else size }}"><b>{{ place.name }}</b></box>
      {% for status in statuses %}
      <box>
        {% for row in place.here %}{% if row.raw.status == status or (status == "ordered" and row.raw.status not in statuses) %}
        <b>{{ row.id }}</b> <caption size="{{ 10 if size > 12 else 8 }}">{{ row.about }}</caption><br/>
        {% endif %}{% endfor %}
      </box>
      {% endfor %}
    </row>
    {% endfor %}
  </table>
</page>
