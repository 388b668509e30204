<?xml version="1.0"?>
<RMS_Express_Form>
  <form_parameters><display_form>ICS309_Viewer.html</display_form></form_parameters>
  <variables>
    <Title>Réseau nord</Title><OpName>{var MsgSender}</OpName><operid>N0CALL</operid>
    <Time10>vers midi</Time10><Sub10>Eau &amp; lits</Sub10>
    <Time2>2026-05-02 07:15</Time2><From2>AP-201</From2><To2>PC</To2><Sub2>Un&#xD;&#xA;Deux</Sub2>
  </variables>
</RMS_Express_Form>
