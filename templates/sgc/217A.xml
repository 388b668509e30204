<page title="{{ title }}" orientation="landscape">
  <head>
    <row>
      <box label="{{ word.incident }}" width="3" height="36">
        <b>{{ f.incident_name }}</b>{% if f.incident_number %}<br/><caption>{{ word.number }}</caption> {{ f.incident_number }}{% endif %}
      </box>
      <box label="{{ label.bands }}" width="2">{{ f.bands }}</box>
      <box label="{{ label.description }}" width="4">{{ f.description }}</box>
    </row>
  </head>
  <table widths="22 100 92 92 66 46 66 46 40 150" rows="20" row-height="17" grow="1" size="9">
    <header>
      <box/>
      {{<headers titles={[label["channels.configuration"], label["channels.name"], label["channels.users"], word.rx, word.rx_tone, word.tx, word.tx_tone, word.mode, label["channels.remarks"]]} />}}
    </header>
    {% for row in f.channels %}
    <row>
      <box align="right" size="8">{{ loop.index }}</box>
      <box>{{ [part for part in [row.configuration, row.system, "" if row.band in row.system else row.band] if part] | join(sep=" · ") }}</box>
      <box><b>{{ row.name }}</b></box>
      {{<cells values={[row.users, row.rx, row.rx_tone, row.tx, row.tx_tone]} />}}
      <box align="center">{{ row.raw.mode }}</box>
      <box>{% if row.assigned %}<b>{{ row.assigned }}</b>{% if row.remarks %}<br/>{% endif %}{% endif %}{{ row.remarks }}</box>
    </row>
    {% endfor %}
  </table>
  <foot>
    <box><caption>{{ word.convention }}</caption></box>
    <box label="{{ label.prepared_by }}">
      <row border="none" height="25">
        {{<captioned caption={word.name} value={f.prepared_by.name} width={2} />}}
        {{<captioned caption={word.position} value={f.prepared_by.position} width={3} />}}
        {{<captioned caption={word.date_time} value={f.prepared_by.at} />}}
      </row>
    </box>
  </foot>
</page>
