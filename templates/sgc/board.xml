{% set statuses = ["ordered", "en_route", "available", "assigned", "out_of_service"] %}
<page title="{{ word.title }}" orientation="landscape">
  <head>
    <row>
      <box label="{{ label.incident_name }}" width="3" height="30"><b>{{ f.incident_name }}</b></box>
      <box label="{{ word.period }}" width="2">{% if f.period_from %}{{ f.period_from }} – {{ f.period_to }}{% endif %}</box>
    </row>
  </head>
  <table widths="3 4 4 4 7 4" rows="{{ 0 if f.places else 8 }}" row-height="{{ 30 if f.places else 56 }}" grow="1" size="10">
    <header size="10">
      <box>{{ label["places.name"] }}</box>
      {% for status in statuses %}
      {% set count = [row for row in f.resources if row.raw.status == status] | length %}
      <box>{{ label["resources.status=" ~ status] }}{% if f.places %} ({{ count }}){% endif %}</box>
      {% endfor %}
    </header>
    {% for place in f.places %}
    <row>
      <box shade="true"><b>{{ place.name }}</b></box>
      {% for status in statuses %}
      <box>
        {% for row in place.here %}{% if row.raw.status == status or (status == "ordered" and row.raw.status not in statuses) %}
        <b>{{ row.id }}</b> <caption size="8">{{ row.about }}</caption><br/>
        {% endif %}{% endfor %}
      </box>
      {% endfor %}
    </row>
    {% endfor %}
  </table>
</page>
