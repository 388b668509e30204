{# Lays out blocks from their schema alone. #}

{% component generic_block(part, @f) %}
{% set only = part.fields[0] %}
{% if part.fields | length == 1 and only.type == "signature" %}
{{<signature_line heading={part.heading} who={f[only.key]} />}}
{% else %}
<box label="{{ part.heading }}">
  {{<generic_fields fields={part.fields} values={f} captions={part.fields | length > 1} />}}
</box>
{% endif %}
{% endcomponent generic_block %}

{% component generic_fields(fields, values, captions) %}
{% for field in fields %}
{% set value = values[field.key] %}
{% if field.type == "table" %}
<table label="{% if captions %}{{ field.label }}{% endif %}" rows="{{ 0 if field.given else 4 }}" grow="{{ 0 if field.given else 1 }}"
  widths="{% if field.fixed %}15 {% endif %}{% for column in field.fields %}{{ column.width }} {% endfor %}">
  <header>{% if field.fixed %}<box/>{% endif %}{{<headers titles={[column.label for column in field.fields]} />}}</header>
  {% for row in value %}
  <row>
    {% if field.fixed %}<box><label>{{ row.item }}</label></box>{% endif %}
    {% for column in field.fields %}<box>{{<generic_fields fields={[column]} values={row} captions={false} />}}</box>{% endfor %}
  </row>
  {% endfor %}
</table>
{% elif field.type == "signature" %}{{<signature_line heading={field.label} who={value} />}}
{% elif field.type == "sketch" %}{{<sketch value={value} />}}
{% elif field.type == "chart" %}{{<chart value={value} />}}
{% elif field.type == "strokes" %}<strokes points="{{ value }}"/>
{% elif field.type == "picture" %}<sketch picture="{{ value }}"/>
{% elif field.type == "group" %}
<text label="{% if captions %}{{ field.label }}{% endif %}">
  {{<generic_fields fields={field.fields} values={value} captions={true} />}}
</text>
{% elif field.type == "tick" %}
<text><tick on="{{ values.raw[field.key] == true }}"/> {% if captions %}{{ field.label }}{% endif %} {% if values.raw[field.key] is string %}{{ value }}{% endif %}</text>
{% else %}
<text grow="{{ 1 if field.type == "narrative" else 0 }}" height="16">
  {% if captions %}<caption>{{ field.label }}</caption>{% if field.type == "narrative" %}<br/>{% endif %}{% endif %}
  {% if field.type == "yes_no" %}{{<yes_no raw={values.raw[field.key]} />}}{% else %}{{ value }}{% endif %}
</text>
{% endif %}
{% endfor %}
{% endcomponent generic_fields %}
