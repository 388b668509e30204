{# One of a card's values under its caption. A blank card has no values at all. #}
{% component f219_cell(row, key, width=1, caption="", @label) %}
{{<captioned caption={caption or label["cards." ~ key]} value={row[key] or ""} width={width} />}}
{% endcomponent f219_cell %}

{% component f219_line(row, keys) %}
<row height="23">{% for key in keys %}{{<f219_cell row={row} key={key} />}}{% endfor %}</row>
{% endcomponent f219_line %}

{# What shows above the slot of the rack. #}
{% component f219_tab(row, more, @label, @word) %}
<row height="25">
  <box width="3"><caption>{{ label["cards.id"] }} {% if more %}{{ word.continued }}{% endif %}</caption><br/><b size="11">{{ row.id or "" }}</b></box>
  {{<captioned caption={word.kind_type} value={[part for part in [row.kind or "", row.type or ""] if part] | join(sep=" / ")} width={3} />}}
</row>
<row height="23">{{<f219_cell row={row} key="agency" width={3} />}}{{<f219_cell row={row} key="province" width={1} />}}</row>
<row height="23">
  {{<f219_cell row={row} key="last_work_day" width={2} />}}{{<f219_cell row={row} key="persons" />}}{{<f219_cell row={row} key="order_number" width={3} />}}
</row>
{% endcomponent f219_tab %}

{% component f219_front(row, kind, @label, @word) %}
{% set flies = kind in ["helicopter", "fixed_wing"] %}
{% set raw = row.raw or {"manifest": "", "transport": ""} %}
<row height="23">{{<f219_cell row={row} key="leader" caption={word.pilot if flies else ""} />}}{{<f219_cell row={row} key="contact" />}}</row>
{{<f219_line row={row} keys={["ordered_at", "checked_in"]} />}}
{{<f219_line row={row} keys={["home_base", "departure_point"]} />}}
{{<f219_line row={row} keys={["etd", "eta"]} />}}
{{<f219_line row={row} keys={["travel", "position" if kind == "personnel" else ("member_of" if kind == "crew" else "make")]} />}}
{% if flies %}{{<f219_line row={row} keys={["destination"]} />}}{% endif %}
{% if row.members or not (flies or kind == "personnel") %}{{<f219_line row={row} keys={["members"]} />}}{% endif %}
{% if row.member_of and kind != "crew" %}{{<f219_line row={row} keys={["member_of"]} />}}{% endif %}
{% if kind in ["crew", "personnel"] %}
{% set needs = ["vehicle", "bus", "air", "other"] %}
<row height="23">
  <box><caption>{{ label["cards.manifest"] }}</caption><br/>{{<yes_no raw={raw.manifest} />}}</box>
  {{<f219_cell row={row} key="weight" />}}
</row>
<box>
  <caption>{{ label["cards.transport"] }}</caption><br/>
  {% for need in needs %}<tick on="{{ raw.transport == need }}"/>&#160;{{ label["cards.transport=" ~ need] }}&#160; {% endfor %}
  {% if raw.transport not in needs %}{{ raw.transport }}{% endif %}
</box>
{% endif %}
{{<f219_line row={row} keys={["remarks"]} />}}
{{<f219_line row={row} keys={["status", "assignment"]} />}}
{% endcomponent f219_front %}

{% component f219_history(changes, @label) %}
<table widths="49 60 111" rows="2" row-height="22" grow="1">
  <header>{{<headers titles={[label["cards.history." ~ key] for key in ["at", "status", "to_assignment"]]} />}}</header>
  {% for change in changes %}
  {% set back = label["cards.history.back_at"] ~ " " ~ change.back_at if change.back_at else "" %}
  <row>
    <box>{{ change.at }}</box>
    <box>{{ change.status }}{% if change.reason %}<br/>{{ change.reason }}{% endif %}</box>
    <box>{{ [part for part in [change.to_assignment, back, change.comments] if part] | join(sep=" · ") }}</box>
  </row>
  {% endfor %}
</table>
{% endcomponent f219_history %}

{% component f219_card(card, kinds, @f, @code, @label, @word) %}
{% set row = card.row %}
{% set kind = kinds[card.kind] %}
<box border="cut" keep="true" grow="1" shade="{{ "" if f.raw.colour == false else kind.shade }}">
  <row border="none" grow="1">
    <box width="1"/>
    <box width="44" grow="1" size="8">
      <text align="center">
        <b>{{ code }}-{{ kind.number }} {{ word.header if card.kind == "header" else label["cards.card=" ~ card.kind] }}</b> ({{ word["colour_" ~ card.kind] }})
        {% if row.card and row.raw.card != card.kind %}{{ row.card }}{% endif %}
      </text>
      <box border="all" grow="1">
        {% if card.kind == "header" %}
        <box height="48" align="center" valign="middle"><b size="16">{{ row.title or "" }}</b></box>
        <table widths="1" rows="8" row-height="24" grow="1">
          {% for key in ["branch", "supervisor", "contact"] %}
          {% if row[key] %}<row>{{<captioned caption={label["headers." ~ key]} value={row[key]} />}}</row>{% endif %}
          {% endfor %}
        </table>
        {% else %}
        {{<f219_tab row={row} more={card.more} />}}
        {% if not card.more %}{{<f219_front row={row} kind={card.kind} />}}{% endif %}
        {{<f219_history changes={card.changes} />}}
        {% endif %}
        <row height="23">
          {{<captioned caption={label.prepared_by} value={[part for part in [f.prepared_by.name, f.prepared_by.position] if part] | join(sep=", ")} width={2} />}}
          {{<captioned caption={word.date_time} value={f.prepared_by.at} />}}
        </row>
      </box>
      <text align="center" height="13">{{ [part for part in [f.incident_name, f.incident_number] if part] | join(sep=" · ") }}</text>
    </box>
    <box width="1"/>
  </row>
</box>
{% endcomponent f219_card %}

{% set order = ["header", "crew", "engine", "helicopter", "personnel", "fixed_wing", "equipment", "task_force", "generic"] %}
{% set kinds = {
  "header": {"number": 1, "shade": "#d9d9d9"},
  "crew": {"number": 2, "shade": "#c4e8c2"},
  "engine": {"number": 3, "shade": "#f7cdd5"},
  "helicopter": {"number": 4, "shade": "#c2dcf5"},
  "personnel": {"number": 5, "shade": ""},
  "fixed_wing": {"number": 6, "shade": "#ffcf99"},
  "equipment": {"number": 7, "shade": "#fff7a1"},
  "task_force": {"number": 8, "shade": "#e6d5b8"},
  "generic": {"number": 10, "shade": "#e0d3f0"}
} %}
{# How many status changes fit on a resource's first card, and on each further one. #}
{% set on_first = 4 %}
{% set on_further = 11 %}
{% set_global cards = [{"kind": "header", "row": row} for row in f.headers] %}
{% for kind in order %}
{% if not f.cards and not f.headers %}{% set_global cards = [...cards, {"kind": kind, "row": {}, "more": false, "changes": []}] %}{% endif %}
{% for row in f.cards %}
{% if kind == (row.raw.card if row.raw.card in order[1:] else "generic") %}
{% set further = [{"kind": kind, "row": row, "more": true, "changes": row.history[start:start + on_further]} for start in range(end=row.history | length) if start % on_further == on_first] %}
{% set_global cards = [...cards, {"kind": kind, "row": row, "more": false, "changes": row.history[:on_first]}, ...further] %}
{% endif %}
{% endfor %}
{% endfor %}
{# Tinted stock takes one kind a sheet. #}
{% set runs = [[card for card in cards if card.kind == kind] for kind in order] if f.raw.colour == false else [cards] %}
<pages>
  {% for run in runs %}
  {% for start in range(end=run | length, step_by=3) %}
  <page title="{{ title }}" orientation="landscape" frame="false">
    <row grow="1">
      {% for index in range(start=start, end=start + 3) %}
      {% if index < run | length %}{{<f219_card card={run[index]} kinds={kinds} />}}{% else %}<box/>{% endif %}
      {% endfor %}
    </row>
    {% for key in ["colour", "header_cards"] %}
    {% if f.raw[key] is string and f[key] %}<text size="8">{{ label[key] }}{{ word.colon }} {{ f[key] }}</text>{% endif %}
    {% endfor %}
  </page>
  {% endfor %}
  {% endfor %}
</pages>
