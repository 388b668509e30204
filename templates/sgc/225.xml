{% component f225_names(@f, @block) %}
<row height="30">
  <box label="{{ block["1"] }}" width="17"><b>{{ f.name }}</b></box>
  {{<field n="2" value={f.incident_name} width={24} />}}
  {{<field n="3" value={f.incident_number} width={13} />}}
</row>
{% endcomponent f225_names %}

{# The factors, numbered from `first`. A mark that is not on the scale prints under its factor. #}
{% component f225_factors(keys, first, height, @f, @block, @label, @word) %}
{% set marks = ["na", "1", "2", "3", "4", "5"] %}
<table label="{{ block["10"] }}" widths="130 28 114 20 114 20 114" row-height="{{ height }}" size="8">
  <header align="center">
    {{<headers titles={[word.factors, label["safety=na"], word.level_1, "2", word.level_3, "4", word.level_5]} />}}
  </header>
  {% for key in keys %}{% set n = first + loop.index0 %}
  <row>
    <box>
      <label>{{ block["" ~ n] }}</label><br/>{{ word[key] }}
      {% if f[key] and f.raw[key] not in marks %}<br/><b size="10">{{ f[key] }}</b>{% endif %}
    </box>
    {% for mark in marks %}
    <box>
      <text grow="1">{% if mark in ["1", "3", "5"] %}{{ word[key ~ "_" ~ mark] }}{% endif %}</text>
      <text align="center" size="10"><tick on="{{ f.raw[key] == mark }}"/></text>
    </box>
    {% endfor %}
  </row>
  {% endfor %}
</table>
{% endcomponent f225_factors %}

<pages>
<page title="{{ title }}">
  <head>
    <box shade="true" align="center"><label>{{ word.only }}</label></box>
    {{<f225_names />}}
  </head>
  <row height="48" grow="1">{{<field n="4" value={f.home_unit} />}}{{<field n="5" value={f.agency} />}}</row>
  <row height="44">
    {{<field n="6" value={f.position} width={160} />}}
    <box label="{{ block["7"] }}" width="110">
      {% for key in ["from", "to"] %}<text height="15"><caption>{{ label[key] }}</caption> {{ f[key] }}</text>{% endfor %}
    </box>
    <box label="{{ block["8"] }}" width="145">
      {% set levels = ["1", "2", "3", "4", "5"] %}
      {% for level in levels %}<tick on="{{ f.raw.complexity == level }}"/>&#160;{{ level }}&#160; {% endfor %}
      {% if f.raw.complexity not in levels %}{{ f.complexity }}{% endif %}
    </box>
    {{<field n="9" value={f.definition} width={125} />}}
  </row>
  {{<f225_factors keys={["knowledge", "results", "planning", "using_resources", "adaptability", "communication"]} first={11} height={82} />}}
  <box size="8">{{ word.between }}</box>
</page>
<page title="{{ title }}">
  <head>{{<f225_names />}}</head>
  {{<f225_factors keys={["teamwork", "welfare", "directing", "judgment", "initiative", "physical", "safety"]} first={17} height={58} />}}
  {{<field n="24" value={f.remarks} grow={1} height={90} />}}
  <foot>
    {{<signature_line heading={block["25"] ~ " " ~ word.discussed} who={f.individual} />}}
    {{<signature_line heading={block["26"]} who={f.rated_by} />}}
    <box height="20" valign="middle"><caption>{{ label.rater_home_unit }}</caption> {{ f.rater_home_unit }}</box>
  </foot>
</page>
</pages>
