{# An adaptation's annex, after the form's own pages. #}
<page title="{{ title }} – {{ word.annex }}{% if annex %}{{ word.colon }} {{ annex }}{% endif %}">
  {% if f.incident_name is defined %}<head><box label="{{ word.incident }}" height="30"><b>{{ f.incident_name }}</b></box></head>{% endif %}
  {% for index in indexes %}{{<generic_block part={blocks[index]} />}}{% endfor %}
</page>
