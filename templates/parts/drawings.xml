{# Signatures, sketches and the organization chart. #}

{# Room to sign, or the drawn signature, which is never printed on content that has changed since. #}
{% component signed(who, @word) %}
{% if who.seal == "signed" and who.drawing %}<strokes points="{{ who.drawing }}" height="20"/>
{% elif who.seal == "signed" %}<text size="8">{{ word.signed_on_paper }}</text>
{% elif who.seal == "approved" %}<text size="8">{{ word.signed_with_key }}</text>
{% elif who.seal == "changed" %}<text size="8"><b>{{ word.changed_since_signing }}</b></text>{% endif %}
{% endcomponent signed %}

{% component signature_cell(who, width=1, @word) %}
<box width="{{ width }}"><caption>{{ word.signature }}</caption>{{<signed who={who} />}}</box>
{% endcomponent signature_cell %}

{% component sketch(value, @symbols) %}
{% set colours = {"red": "#c01818", "blue": "#1450c0", "green": "#14782c"} %}
<sketch picture="{{ value.picture }}">
  {% for mark in value.marks %}{% set symbol = symbols[mark.raw.tool] or {} %}
  <mark tool="{{ mark.raw.tool }}" points="{{ mark.points }}" colour="{{ colours[mark.raw.colour] or "" }}"
    outline="{{ symbol.outline or "" }}" solid="{{ symbol.solid or "" }}" letter="{{ symbol.letter or "" }}">{{ mark.text }}</mark>
  {% endfor %}
</sketch>
{% endcomponent sketch %}

{% component chart_post(post) %}
<post title="{{ post.title }}" beside="{{ post.beside }}">
  {% for name in post.names %}<name>{{ name }}</name>{% endfor %}
  {% for below in post.below %}{{<chart_post post={below} />}}{% endfor %}
</post>
{% endcomponent chart_post %}

{% component chart(value, @word) %}<chart elsewhere="{{ word.see_later_page }}">{{<chart_post post={value} />}}</chart>{% endcomponent chart %}
