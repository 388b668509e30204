{% component post_row(post, holder="", agency="") %}
<row>
  <box valign="middle"><caption size="8">{{ post }}</caption></box>
  <box valign="middle">{{ holder }}{% if agency %}<text size="8">{{ agency }}</text>{% endif %}</box>
</row>
{% endcomponent post_row %}

{% component post_rows(people) %}
{% for person in people %}{{<post_row post={person.post} holder={person.holder} agency={person.agency or ""} />}}{% endfor %}
{% endcomponent post_rows %}

{% component division_rows(divisions) %}
{% for division in divisions %}
<row><box valign="middle">{{ division.title }}</box><box valign="middle">{{ division.supervisor }}</box></row>
{% endfor %}
{% endcomponent division_rows %}

{% component subheading(text, name="") %}
<row height="0"><box span="2" shade="true"><label>{{ text }}</label> <b>{{ name }}</b></box></row>
{% endcomponent subheading %}

<page title="{{ title }}">
  <head>
    <row>
      {{<incident n="1" width={22} />}}
      {{<field n="2" value={f.date_prepared} width={9} />}}
      {{<field n="3" value={f.time_prepared} width={9} />}}
      {{<period n="4" width={14} />}}
    </row>
  </head>
  <row grow="1" size="9">
    <box>
      <table label="{{ block["5"] }}" widths="1 1" row-height="15">{{<post_rows people={f.command} />}}</table>
      <table label="{{ block["6"] }}" widths="1 1" row-height="15" rows="3" grow="1">
        <header>{{<headers titles={[label["representatives.agency"], label["representatives.name"]]} />}}</header>
        {% for person in f.representatives %}<row>{{<cells values={[person.agency, person.holder]} />}}</row>{% endfor %}
      </table>
      <table label="{{ block["7"] }}" widths="1 1" row-height="15" rows="8" grow="1">{{<post_rows people={f.planning} />}}</table>
      <table label="{{ block["8"] }}" widths="1 1" row-height="15">
        {{<post_rows people={f.logistics} />}}
        {{<subheading text={"a. " ~ label.support} />}}
        {{<post_rows people={f.support} />}}
        {{<subheading text={"b. " ~ label.service} />}}
        {{<post_rows people={f.service} />}}
      </table>
    </box>
    <box>
      <table label="{{ block["9"] }}" widths="1 1" row-height="15" rows="0" grow="1">
        {{<post_rows people={f.operations} />}}
        {{<post_rows people={f.unbranched_staff} />}}
        {{<division_rows divisions={f.unbranched} />}}
        {% for branch in f.branches %}
        {{<subheading text={word.branch} name={branch.branch} />}}
        {% if branch.staff %}{{<post_rows people={branch.staff} />}}{% else %}{{<post_row post={word.director} />}}{% endif %}
        {{<division_rows divisions={branch.members} />}}
        {% endfor %}
        {% if not f.divisions and not f.branch_staff %}{% for branch in range(end=3) %}
        {{<subheading text={word.branch} />}}
        {% for post in [word.director, word.deputy, word.division, word.division, word.division, word.division, word.division] %}
        {{<post_row post={post} />}}
        {% endfor %}
        {% endfor %}{% endif %}
      </table>
      <table widths="1 1" row-height="15">
        {{<subheading text={label.air} />}}
        {{<post_rows people={f.air} />}}
      </table>
      <table label="{{ block["10"] }}" widths="1 1" row-height="15">{{<post_rows people={f.finance} />}}</table>
    </box>
  </row>
  <foot>{{<signature_line heading={block["11"]} who={f.prepared_by} />}}</foot>
</page>
