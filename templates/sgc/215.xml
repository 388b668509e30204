{# The Req., Have and Need lines of one assignment, for twelve columns from `first`. #}
{% component f215_grid(needs, first, @label) %}
<box span="13" align="center" size="8">
  {% for line in ["required", "have", "need"] %}
  <row grow="1">
    <box width="32" valign="middle"><caption>{{ label["assignments.needs." ~ line] }}</caption></box>
    {% for index in range(start=first, end=first + 12) %}
    <box width="27" valign="middle" bold="{{ line == "need" }}">
      {% if index < needs | length %}{% set cell = needs[index] %}
      {% if cell.teams_required or cell.teams_have %}{{ cell[line] or 0 }}/{{ cell["teams_" ~ line] or 0 }}{% else %}{{ cell[line] }}{% endif %}
      {% endif %}
    </box>
    {% endfor %}
  </row>
  {% endfor %}
</box>
{% endcomponent f215_grid %}

{% component f215_totals(first, @f, @word) %}
<row keep="true">
  <box width="590" span="15">
    {% for line in ["total_required", "total_have", "total_need", "on_hand"] %}
    <row height="15" size="8">
      <box width="266" align="right" valign="middle">{% if line == "on_hand" %}<caption>{{ word[line] }}</caption>{% else %}<label>{{ word[line] }}</label>{% endif %}</box>
      {% for index in range(start=first, end=first + 12) %}
      <box width="27" align="center" valign="middle" bold="{{ line != "on_hand" }}" shade="{{ line == "total_need" }}">{% if index < f.columns | length %}{{ f.columns[index][line] }}{% endif %}</box>
      {% endfor %}
    </row>
    {% endfor %}
  </box>
  <box width="130" span="2" valign="middle"><caption>{{ word.legend }}</caption></box>
</row>
{% endcomponent f215_totals %}

{# A sheet that may overflow has its totals in the table, so that the headings follow them. #}
{% set full = f.assignments | length > 4 %}
{% set count = f.columns | length %}
{# A heading has room for two lines, so a long one makes them all taller. #}
{% set longest = [column.heading | length for column in f.columns] | sort | last or 0 %}
{% set turned = 150 if longest > 45 else (110 if longest > 25 else 78) %}
<pages>
{% for first in range(end=count or 1, step_by=12) %}
<page title="{{ title }}" orientation="landscape">
  <head>
    <row>
      {{<incident n="1" width={258} />}}
      <box label="{{ label.branch }}" width="140"><b>{{ f.branch }}</b></box>
      <box label="{{ block["2"] }}" width="152">{{ f.date_prepared }} {{ f.time_prepared }}</box>
      {{<period n="3" width={170} />}}
    </row>
  </head>
  <table widths="68 166 32 27 27 27 27 27 27 27 27 27 27 27 27 74 56"{% if not full %} rows="6"{% endif %} row-height="42" grow="1" size="8">
    <header>
      {{<headers titles={[block["4"] | replace(from="/", to=" / "), word.work]} />}}
      <box span="13">
        <text align="center">{{ block["6"] }}{% if first %} – {{ word.more }}{% endif %}</text>
        <row>
          <box width="32"/>
          {% for index in range(start=first, end=first + 12) %}
          <box width="27" valign="bottom" size="8"><turned height="{{ turned }}">{% if index < count %}{{ f.columns[index].heading }}{% endif %}</turned></box>
          {% endfor %}
        </row>
      </box>
      {{<headers titles={[label["assignments.location"], label["assignments.arrival"]]} />}}
    </header>
    {% for row in f.assignments %}
    <row grow="{{ 1 if full else 0 }}">
      <box><b>{{ row.division_title }}</b></box>
      <box>
        {% if not first %}
        {{ row.work }}
        {% if row.instructions %}{% if row.work %}<br/>{% endif %}<b>{{ row.instructions }}</b>{% endif %}
        {% if row.resources %}<text><caption>{{ word.placed }}</caption> {{ [placed.resource for placed in row.resources] | join(sep=", ") }}</text>{% endif %}
        {% endif %}
      </box>
      {{<f215_grid needs={row.needs} first={first} />}}
      <box>{% if not first %}{{ row.location }}{% endif %}</box>
      <box align="center">{% if not first %}{{ row.arrival }}{% endif %}</box>
    </row>
    {% endfor %}
    {% if full %}{{<f215_totals first={first} />}}{% endif %}
    <blank><box/><box/>{{<f215_grid needs={[]} first={0} />}}<box/><box/></blank>
  </table>
  {% if not full %}{{<f215_totals first={first} />}}{% endif %}
  <foot>{{<signature_line heading={label.prepared_by} who={f.prepared_by} />}}</foot>
</page>
{% endfor %}
</pages>
