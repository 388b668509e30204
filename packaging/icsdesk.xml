<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-icsdesk-incident">
    <comment>ICS Desk incident</comment>
    <comment xml:lang="fr">Incident ICS Desk</comment>
    <icon name="icsdesk"/>
    <glob pattern="*.incident"/>
  </mime-type>
</mime-info>
