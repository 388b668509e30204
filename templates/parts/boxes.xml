{# The boxes that most forms share. #}

{% component incident(n, width=1, @f, @block, @word) %}
<box label="{{ block[n] }}" width="{{ width }}" height="38">
  <b>{{ f.incident_name }}</b>
  {% if f.incident_number %}<br/><caption>{{ word.number }}</caption> {{ f.incident_number }}{% endif %}
</box>
{% endcomponent incident %}

{% component period(n, width=1, @f, @block, @word) %}
<box label="{{ block[n] }}" width="{{ width }}">
  <table widths="1 4" border="none" row-height="12">
    <row><box valign="middle"><caption>{{ word.from }}</caption></box><box>{{ f.period_from }}</box></row>
    <row><box valign="middle"><caption>{{ word.to }}</caption></box><box>{{ f.period_to }}</box></row>
  </table>
</box>
{% endcomponent period %}

{# A numbered box with one value. #}
{% component field(n, value, width=1, grow=0, height=0, @block) %}
<box label="{{ block[n] }}" width="{{ width }}" grow="{{ grow }}" height="{{ height }}">{{ value }}</box>
{% endcomponent field %}

{# A value under a small caption, for use inside a numbered box. #}
{% component captioned(caption, value="", width=1) %}
<box width="{{ width }}"><caption>{{ caption }}</caption><br/>{{ value }}</box>
{% endcomponent captioned %}

{# Name, position, time and room to sign, across the page. #}
{% component signature_line(heading, who, @word) %}
<box label="{{ heading }}">
  <row border="none" height="27">
    <box width="11"><caption>{{ word.name }}</caption><br/>{% if who.name %}{{ who.name }}{% else %}&#160;{% endif %}</box>
    {{<captioned caption={word.position} value={who.position} width={20} />}}
    {{<captioned caption={word.date_time} value={who.at} width={9} />}}
    {{<signature_cell who={who} width={14} />}}
  </row>
</box>
{% endcomponent signature_line %}

{# The same in half the width, to stand beside another. #}
{% component signature_box(heading, who, @word) %}
<box label="{{ heading }}">
  <table widths="84 186" border="none" row-height="26" size="9">
    <row>
      {{<captioned caption={word.name} value={who.name} />}}
      {{<captioned caption={word.position} value={who.position} />}}
    </row>
    <row>
      {{<captioned caption={word.date_time} value={who.at} />}}
      {{<signature_cell who={who} />}}
    </row>
  </table>
</box>
{% endcomponent signature_box %}

{# Two table cells, of which the one for `raw` is ticked. A value that is neither still prints. #}
{% component either(raw, first, second) %}
{% if raw == "" or raw == first or raw == second %}
<box align="center" valign="middle"><tick on="{{ raw == first }}"/></box>
<box align="center" valign="middle"><tick on="{{ raw == second }}"/></box>
{% else %}
<box span="2">{{ raw }}</box>
{% endif %}
{% endcomponent either %}

{% component yes_no(raw, @word) %}
<tick on="{{ raw == true }}"/> {{ word.yes }}&#160;&#160; <tick on="{{ raw == false }}"/> {{ word.no }}
{% if raw is string %}{{ raw }}{% endif %}
{% endcomponent yes_no %}

{% component ticked(raw, text) %}
<row border="none" height="0">
  <box width="1"><tick on="{{ raw == true }}"/></box>
  <box width="15">{{ text }}{% if raw is string and raw %} ({{ raw }}){% endif %}</box>
</row>
{% endcomponent ticked %}

{# A header cell over two narrower ones. #}
{% component split_header(title, first, second) %}
<box span="2" align="center">
  <text grow="1" valign="bottom">{{ title }}</text>
  <row><box>{{ first }}</box><box>{{ second }}</box></row>
</box>
{% endcomponent split_header %}

{% component headers(titles) %}
{% for text in titles %}<box valign="bottom">{{ text }}</box>{% endfor %}
{% endcomponent headers %}

{% component cells(values) %}
{% for value in values %}<box>{{ value }}</box>{% endfor %}
{% endcomponent cells %}

{% component yes_no_cells(raw) %}{{<either raw={raw} first={true} second={false} />}}{% endcomponent yes_no_cells %}
