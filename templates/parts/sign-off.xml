{# Who has signed a revision. It follows the approved PDF, which never changes. #}
<page title="{{ word.sign_off }}">
  <head>{{<plan_heading />}}</head>
  <box size="11"><b>{{ word.revision }} {{ revision.number }}</b> · {{ word.fingerprint }} {{ revision.fingerprint }}</box>
  {% if revision.override_reason %}<box label="{{ word.overridden }}">{{ revision.override_reason }}</box>{% endif %}
  <table widths="4 3 5" size="11" rows="0" grow="1" row-height="44">
    <header>{{<headers titles={[word.name, word.date_time, word.signature]} />}}</header>
    {% for signer in [revision.approver, ...revision.cosigners] %}
    <row>
      <box><b>{{ signer.name }}</b></box>
      <box>{{ signer.at }}</box>
      <box>{% if signer.key %}{{ word.signed_with_key }}<br/>{{ signer.key }}{% else %}{{ word.signed_on_paper }}{% endif %}</box>
    </row>
    {% endfor %}
  </table>
</page>
