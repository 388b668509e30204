{# Any form that has no template of its own: its blocks, one under the other. #}
<page title="{{ title }}">
  {% for part in blocks %}{{<generic_block part={part} />}}{% endfor %}
</page>
