{# A band's name, up its left side. #}
{% component f213rr_band(name) %}
<box width="18" shade="true" align="center" valign="middle" bold="true" size="9"><turned height="58">{{ name }}</turned></box>
{% endcomponent f213rr_band %}

{# A box to tick for each choice. A value that is none of them still prints. #}
{% component f213rr_ticks(key, values, @f, @label) %}
{% for value in values %}<tick on="{{ f.raw[key] == value }}"/>&#160;{{ label[key ~ "=" ~ value] }}&#160;&#160; {% endfor %}
{% if f.raw[key] not in values %}{{ f[key] }}{% endif %}
{% endcomponent f213rr_ticks %}

{% component f213rr_signer(heading, who, width, timed=true, @word) %}
<box label="{{ heading }}" width="{{ width }}">
  <row border="none" height="22" size="8">
    {{<captioned caption={word.name} value={who.name} width={72} />}}
    {{<captioned caption={word.position} value={who.position} width={110} />}}
    {% if timed %}{{<captioned caption={word.date_time} value={who.at} width={52} />}}{% endif %}
    {{<signature_cell who={who} width={76} />}}
  </row>
</box>
{% endcomponent f213rr_signer %}

<page title="{{ title }}" orientation="landscape">
  <head>
    <row>
      <box label="{{ block["1"] }}" width="400" height="26"><b>{{ f.incident_name }}</b>
        {%- if f.incident_number %}&#160;&#160; <caption>{{ word.number }}</caption> {{ f.incident_number }}{% endif %}</box>
      {{<field n="2" value={f.at} width={140} />}}
      <box label="{{ block["3"] }}" width="180"><b>{{ f.number }}</b></box>
    </row>
  </head>
  <row grow="3" size="9">
    {{<f213rr_band name={word.requester} />}}
    <box width="702">
      <table label="{{ block["4"] }} {{ word.sources }}" widths="34 100 44 298 82 82 62" rows="7" row-height="15" grow="1">
        <header>
          {{<headers titles={[label["items.quantity"], label["items.kind"], label["items.type"]]} />}}
          <box valign="bottom">{{ label["items.description"] }}<br/><caption>{{ word.details }}</caption></box>
          {{<split_header title={word.arrival} first={word.requested} second={word.estimated} />}}
          {{<headers titles={[label["items.cost"]]} />}}
        </header>
        {% for row in f.items %}
        <row>
          <box align="center">{{ row.quantity }}</box>
          {{<cells values={[row.kind, row.type, row.description, row.requested, row.estimated]} />}}
          <box align="right">{{ row.cost }}</box>
        </row>
        {% endfor %}
        {% if f.total_cost and f.items | length > 1 %}
        <row><box span="6" align="right" valign="middle"><label>{{ label.total_cost }}</label></box><box align="right"><b>{{ f.total_cost }}</b></box></row>
        {% endif %}
      </table>
      <row>{{<field n="5" value={f.location} height={32} />}}{{<field n="6" value={f.substitutes} />}}</row>
      <row>
        {{<f213rr_signer heading={block["7"]} who={f.requested_by} width={320} />}}
        <box label="{{ block["8"] }}" width="62" size="8">{{<f213rr_ticks key="priority" values={["urgent", "routine", "low"]} />}}</box>
        {{<f213rr_signer heading={block["9"]} who={f.approved_by} width={320} />}}
      </row>
    </box>
  </row>
  <row grow="1" size="9">
    {{<f213rr_band name={word.logistics} />}}
    <box width="702">
      <row>
        <box label="{{ block["10"] }}" width="222" height="26">{{ f.order_number }}
          {%- if f.fulfilled_at %}{% if f.order_number %}<br/>{% endif %}<caption>{{ label.fulfilled_at }}</caption> {{ f.fulfilled_at }}{% endif %}</box>
        {{<field n="11" value={f.supplier_contact} width={240} />}}
        {{<field n="12" value={f.supplier} width={240} />}}
      </row>
      {{<field n="13" value={f.notes} grow={1} height={28} />}}
      <row>
        {{<f213rr_signer heading={block["14"]} who={f.logistics_by} width={562} timed={false} />}}
        {{<field n="15" value={f.logistics_by.at} width={140} />}}
      </row>
      <box><label>{{ block["16"] }}</label>&#160;&#160; {{<f213rr_ticks key="placed_by" values={["supply", "procurement"]} />}}</box>
    </box>
  </row>
  <row grow="1" size="9">
    {{<f213rr_band name={word.finance} />}}
    <box width="702">
      <box label="{{ block["17"] }}" grow="1" height="28">
        {{ f.finance_comments }}
        {# Finance’s signature keeps the total that it saw. #}
        {% if f.costs != f.total_cost %}<br/><b>{{ word.changed_since_signing }}</b> – {{ label.costs }}{{ word.colon }} {{ f.costs or "–" }}{% endif %}
      </box>
      <row>
        {{<f213rr_signer heading={block["18"]} who={f.finance_by} width={562} timed={false} />}}
        {{<field n="19" value={f.finance_by.at} width={140} />}}
      </row>
    </box>
  </row>
</page>
