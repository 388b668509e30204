{# Which plan a page that is not a form belongs to. #}
{% component plan_heading(@incident, @word, @period_number, @period) %}
<text align="center" size="11">{{ incident.name }}</text>
<text align="center" size="11">{{ word.period }} {{ period_number }} · {{ period.from }} – {{ period.to }}<br/>&#160;</text>
{% endcomponent plan_heading %}
