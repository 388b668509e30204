{# A grid of marks. One that is not on the scale prints beside its factor. #}
{% component f224_grid(heading, key, other="", @f, @label) %}
{% set marks = ["excellent", "satisfactory", "deficient", "needs_improvement"] %}
<table label="{{ heading }}" widths="158 48 56 48 50" row-height="20" size="9">
  <header>
    <box valign="bottom">{{ label[key] }}</box>
    {% for mark in marks %}<box align="center" valign="bottom">{{ label[key ~ ".rating=" ~ mark] }}</box>{% endfor %}
  </header>
  {% for row in f[key] %}
  <row>
    <box valign="middle">
      {{ row.item }}{% if loop.last and other %}<br/><b>{{ other }}</b>{% endif %}
      {% if row.rating and row.raw.rating not in marks %}<br/><b>{{ row.rating }}</b>{% endif %}
    </box>
    {% for mark in marks %}<box align="center" valign="middle"><tick on="{{ row.raw.rating == mark }}"/></box>{% endfor %}
  </row>
  {% endfor %}
</table>
{% endcomponent f224_grid %}

{# A signature, with its date in a block of its own. #}
{% component f224_signer(heading, who, n, @word) %}
<row>
  <box label="{{ heading }}" width="450">
    <row border="none" height="27" size="9">
      {{<captioned caption={word.name} value={who.name} width={11} />}}
      {{<captioned caption={word.position} value={who.position} width={20} />}}
      {{<signature_cell who={who} width={14} />}}
    </row>
  </box>
  {{<field n={n} value={who.at} width={90} />}}
</row>
{% endcomponent f224_signer %}

<page title="{{ title }}">
  <head>
    <box shade="true" size="8">{{ word.instructions }}</box>
    <row>
      <box label="{{ block["1"] }}" width="16"><b>{{ f.resource }}</b></box>
      {{<incident n="2" width={22} />}}
      {{<field n="3" value={f.leader} width={16} />}}
    </row>
  </head>
  <row height="44">{{<field n="4" value={f.home_unit} />}}{{<field n="5" value={f.location} />}}</row>
  <row height="30">
    {{<field n="6" value={f.representative} width={16} />}}
    <box label="{{ block["7"] }}" width="22">
      <row border="none">{% for key in ["from", "to"] %}<box><caption>{{ label[key] }}</caption> {{ f[key] }}</box>{% endfor %}</row>
    </box>
    <box label="{{ block["8"] }}" width="16">
      <row border="none">{% for key in ["day_shifts", "night_shifts"] %}<box><caption>{{ label[key] }}</caption> {{ f[key] }}</box>{% endfor %}</row>
    </box>
  </row>
  <row>
    <box width="360">
      {{<f224_grid heading={block["9"]} key="factors" other={f.other_factor} />}}
      {{<f224_grid heading={block["10"]} key="supervision" />}}
      <box height="34" grow="1" size="9"><caption>{{ label.supervision_comment }}</caption><br/>{{ f.supervision_comment }}</box>
    </box>
    {{<field n="11" value={f.improvements} width={180} />}}
  </row>
  <row grow="1" height="60">{{<field n="12" value={f.outstanding} />}}{{<field n="13" value={f.needing_improvement} />}}</row>
  {{<field n="14" value={f.remarks} grow={1} height={50} />}}
  <foot>
    {{<f224_signer heading={block["15"] ~ " " ~ word.discussed} who={f.leader_signature} n="16" />}}
    {{<f224_signer heading={block["17"]} who={f.rated_by} n="18" />}}
  </foot>
</page>
