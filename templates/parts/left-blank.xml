{# The back of a sheet, so that what follows starts on a front. #}
<page frame="false"><box grow="1" valign="middle" align="center">{{ word.left_blank }}</box></page>
