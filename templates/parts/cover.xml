{% set commanders = [person for person in organization if person.raw.position == "incident_commander"] %}
<page>
  {% if packet is defined %}<box shade="true" align="center"><b size="16">{{ packet.title }}</b>{% if packet.supervisor %} · <b size="12">{{ packet.supervisor }}</b>{% endif %}</box>{% endif %}
  <box grow="1" valign="middle" align="center">
    {% if incident.logo %}<picture name="{{ incident.logo }}" height="{{ 50 if plan.cover_picture else 90 }}"/>{% endif %}
    <text size="20" bold="true" height="44" valign="middle">{{ word.plan }}</text>
    <text size="{{ 24 if plan.cover_picture else 32 }}" bold="true">{{ incident.name }}</text>
    <text size="14" height="{{ 24 if plan.cover_picture else 60 }}">{% if incident.number %}{{ word.number }} {{ incident.number }}{% endif %}</text>
    <text size="16" bold="true">{{ word.period }} {{ period_number }}</text>
    <text size="14">{{ word.from }} {{ period.from }}<br/>{{ word.to }} {{ period.to }}</text>
    {% if plan.cover_picture %}<picture name="{{ plan.cover_picture }}" height="190"/>{% endif %}
    {% if plan.cover_message %}<text size="12" height="44" valign="middle">{{ plan.cover_message }}</text>{% endif %}
    {% if plan.cover_link %}<qr text="{{ plan.cover_link }}" height="80"/><text size="8">{{ plan.cover_link }}</text>{% endif %}
  </box>
  {% if is_public %}<box shade="true" align="center"><b size="12">{{ word.public_copy }}</b><br/>{{ word.public_copy_means }}</box>{% endif %}
  {% if revision %}
  <box label="{{ word.approval }}" size="11">
    <b>{{ word.revision }} {{ revision.number }}</b> · {{ word.fingerprint }} {{ revision.fingerprint }}<br/>
    {{ word.approved_by }} <b>{{ revision.approver.name }}</b>, {{ revision.approver.at }} ·
    {{ word.signed_with_key if revision.approver.key else word.signed_on_paper }}
    {% if revision.override_reason %}<br/><b>{{ word.overridden }}{{ word.colon }}</b> {{ revision.override_reason }}{% endif %}
    {% if is_copy %}<br/>{{ word.copy_means }}{% endif %}
  </box>
  {% endif %}
  {% if not is_public and not revision?.approver?.key %}
  <table label="{% if not revision %}{{ word.approval }}{% endif %}" widths="5 5 3" rows="1" row-height="44">
    <header>{{<headers titles={[word.commander, word.signature, word.date_time]} />}}</header>
    {% for commander in commanders %}
    <row><box valign="middle"><b size="11">{{ commander.holder }}</b><br/>{{ commander.agency }}</box><box/><box/></row>
    {% endfor %}
  </table>
  {% elif commanders %}
  <box label="{{ word.commander }}" size="11">
    {% for commander in commanders %}<b>{{ commander.holder }}</b>{% if commander.agency %}, {{ commander.agency }}{% endif %}<br/>{% endfor %}
  </box>
  {% endif %}
</page>
