## Words

yes = Yes
no = No
in-file = { $file }: { $cause }
row-numbered = Row { $number }
period-numbered = Period { $number }
place-block = { $code }, block { $block }
branch-named = Branch { $name }
adapted-title = { $title }, adapted for { $agency }

## Findings

finding-about = { $subject }: { $advice }
required = Fill in “{ $label }”.
required-row = Add at least one row to “{ $label }”.
required-signature = Give the name under “{ $label }”.
advised = “{ $label }” is blank. Fill it in if you can.
invalid = “{ $typed }” does not suit “{ $label }”. { $advice }
missing-form = The plan has no { $code } ({ $title }). Start it.
missing-form-no-division = The plan has no { $code } ({ $title }). Add a division or a group first.
division-without-assignment = { $division } has no { $code }. Start it, or remove the division or group.
missing-glyph = “{ $label }” has characters that cannot be printed: { $characters }. Replace them.
form-without-schema = Form { $code } is unknown here. Its values are kept, but it cannot be shown or printed.
changed-since-signing = The form has changed since “{ $label }” was signed. Have it signed again.
kept-forms-refused = The incident’s own forms cannot be loaded, so the standard ones are used. { $cause }

## How to write a value

expect-integer = Type a whole number, such as 12.
expect-decimal = Type a number, such as 12.5 or 1200.
expect-at-least = Type { $min } or more.
expect-at-most = Type { $max } or less.
expect-yes-no = Answer yes or no.
expect-choice = Choose one of: { $choices }.
expect-date = Type a date, such as 2026-05-02.
expect-unambiguous-date = The day and the month could be either way round. Put the year first, as in 2026-05-02.
expect-time = Type a 24-hour time, such as 0600 or 14:30.
expect-date-time = Type a date and a 24-hour time, such as 2026-05-02 14:30.
expect-existing-time = The clocks go forward that night and skip this time. Type one before or after the change.
expect-time-zone = Choose a time zone, such as America/Toronto.
expect-phone = Type the whole number with its area code, such as 418-555-0100.
expect-frequency = Type a frequency in MHz, such as 154.0700.
expect-latitude = Type degrees from -90 to 90, such as 48.45 or 48°27.0′ N.
expect-longitude = Type degrees from -180 to 180, such as -68.53 or 68°31.8′ W.
expect-record = { $records ->
    [resources] No single resource has this name. Choose one from the list, or add it.
    [channels] No single channel has this name. Choose one from the list, or add it.
    [divisions] No single division or group has this name. Choose one from the list, or add it.
   *[other] No single person has this name. Choose one from the list, or add them.
    }
expect-strokes = Give points from 0 to 1000, as in “10,20 30,40;50,60 70,80”.

## On paper

continued = (continued)
draft-stamp = DRAFT
form-page = Page { $page } of { $count }
plan-page = IAP page { $page } of { $count }
plan-title = Incident Action Plan, period { $number }
plan-cover = Cover
plan-contents = Contents

## Files

file-missing = There is no such file.
folder-missing = The folder { $folder } does not exist.
file-exists = This file already exists and was left as it is. Choose another name.
file-is-folder = This is a folder, not a file.
file-forbidden = Permission was denied: the file or its folder is read-only or protected.
disk-full = The disk is full. Free some space and try again.
file-busy = Another program is keeping the file busy. Try again in a moment.
file-moved = The file was moved or deleted while it was open.
file-failed = The file could not be read or written ({ $detail }).
file-damaged = The incident file is damaged ({ $detail }).
file-not-an-incident = This is not an ICS Desk incident file.
file-newer = This file has format { $format }, from a newer ICS Desk; this one reads format { $known }. Update ICS Desk to open it.
output-is-incident = This is an incident file, and would be destroyed. Choose another name.
text-damaged = The file is not valid { $encoding } text. Save it again as UTF-8.
text-assumed-1252 = The file is not UTF-8, and was read as Windows-1252. Check its accents.
file-too-large = The file is larger than { $most } MB, which is the limit.
picture-unreadable = The picture is damaged ({ $detail }).
picture-cut-short = The picture is cut short.
picture-format = This is neither a PNG nor a JPEG picture.
picture-too-large = The picture has too many pixels ({ $width } × { $height }).
picture-missing = The incident does not have the picture { $name }. Add it again.

## Incident JSON

json-empty = The file is empty, where JSON was expected.
json-cut-short = The JSON is cut short at line { $line }, column { $column }.
json-malformed = The JSON is malformed at line { $line }, column { $column } ({ $detail }).
json-key-twice = The key “{ $key }” appears twice in one JSON object, near line { $line }. Keep one.
json-not-an-incident = This JSON is not an incident: it needs an object with “format” and “incident”.
json-format = The format is { $format }, but this program reads “{ $known }”.
json-shape = { $pointer } must be { $expected ->
    [object] an object.
    [list] a list.
   *[other] a single value.
    }
json-uid = { $pointer } is “{ $uid }”, but a uid has only letters, digits, “-” and “_”.
json-form-code = { $pointer } needs a form code under “form”, such as “204”.
json-history = { $pointer } needs “before_period” (the number of a period after the first) and “values” (fields that can change from one period to the next).
json-row-unknown = { $pointer } is not a row of that table.
json-unknown-key = { $count ->
    [one] The unknown key “{ $key }” at { $pointer } was kept, but will not print.
   *[other] The unknown key “{ $key }” at { $pointer } was kept ({ $count } places in all), but will not print.
    }
json-file-damaged = The entry { $name } of “files” is not the Base64 of a file with that SHA-256.

## Commands

form-unknown = There is no form “{ $code }”. The forms are: { $codes }.
form-absent = This period has no { $code }.
paper-unknown = There is no paper “{ $paper }”. The sizes are: { $papers }.
period-none = The incident has no operational period yet.
period-unknown = There is no period { $number }. The incident has { $count }.
pointer-syntax = A pointer starts with “/”, as in /incident/name.
pointer-no-key = There is no key “{ $key }” to set here. The keys are: { $keys }.
pointer-no-item = “{ $step }” is neither an index nor a uid in this list of { $count }. Indexes count from 0, and “-” adds an item.
pointer-not-a-value = This is a list or a group. Point to one value inside it.
pointer-too-deep = “{ $key }” is a single value, with nothing inside it.
edit-gone = That field, row or form is no longer in the incident.
record-in-use = { $name } cannot be removed: the { $code } of period { $number } shows it.
kept-invalid = The value was kept as typed. { $advice }
incident-not-open = No incident is open.
incident-needs-name = Give the incident a name.
command-unknown = The window asked for something that this program does not do ({ $detail }).
viewer-failed = No program could open the file ({ $detail }).
pdf-failed = The PDF could not be made ({ $detail }).
check-summary = Errors: { $errors }. Warnings: { $warnings }.
severity-error = error
severity-warning = warning
plan-has-errors = { $count ->
    [one] The draft was printed with one error left. “icsdesk check” shows it.
   *[other] The draft was printed with { $count } errors left. “icsdesk check” lists them.
    }
printed-missing-glyph = Some characters have no font and print as �. “icsdesk check” says where.
sign-not-a-signature = This is not a signature block.
sign-needs-name = Give the signer’s name first.
action-refused = “{ $action }” cannot be done yet. { $help }
action-too-many = This would add more than { $most } rows. Check the quantities.
action-unknown = The { $code } has no action “{ $key }”. Its actions are: { $keys }
form-ambiguous = This period has several of { $code }. Give the uid of one: { $uids }.

## Broken schemas and templates

schema-broken = At { $place }: { $cause }
schema-syntax = { $detail }.
schema-code = A code has only letters, digits, “-” and “_”.
schema-code-taken = The code { $code } is already that of { $other }.
schema-key = “{ $key }” cannot be a key. A key starts with a lower-case letter, goes on with letters, digits or “_”, and is none of: { $reserved }.
schema-key-unknown = Nothing is named “{ $key }” there, or it is of the wrong type.
schema-twice = “{ $name }” is used twice.
schema-language-missing = Both French and English are needed.
schema-property-missing = This is needed, and is missing or empty.
schema-property-misplaced = This does not go with the field’s type or its other properties.
schema-path-unknown = In the path “{ $path }”, nothing is named “{ $key }”.
schema-choice-unknown = “{ $value }” is not one of the choices.
schema-needs-numbers = This needs numbers, or two dates or times of one type.
schema-needs-date-time = This needs a date_time.
schema-needs-one-value = The path must lead to one value, and not to a list or a group.
schema-needs-division = A form for each division needs a reference to “divisions”.
schema-bare = A bare table has exactly one stored column.
schema-adds = “each” must be a whole list of records, such as $organization.
schema-circular = This field’s value depends on itself.
template-broken = A template is broken: { $detail }
markup-syntax = The template’s output is not well-formed XML ({ $detail }), in: { $line }
markup-broken = At { $place }: { $cause }
markup-misplaced = This element is unknown, or does not belong here.
markup-stray-text = Text here must be inside a <box>.
markup-attribute-unknown = There is no attribute “{ $attribute }” here.
markup-attribute-value = “{ $attribute }” must be: { $expected }.
markup-columns = The row must fill the table’s { $count } columns exactly.
markup-too-deep = Elements are nested too deeply.
markup-title-too-long = The title takes up most of the page.
own-forms-refused = Your own forms and templates were left out. { $cause }
schema-destination = Give either “form” or “table”.
adapt-essential = Block { $number } is essential, and an adaptation must keep it.
adapt-letter = “{ $number }” must be the number of one of the form’s blocks and a capital letter, such as 2A. Other blocks go in an annex.
adapt-annex-number = An annex numbers on from the form’s last block: this must be { $expected }.

## Exchange

import-empty = There is nothing to import: it is empty.
import-unknown-format = This is not a spreadsheet, a CHIRP list, or a flmsg or Winlink form.
import-old-workbook = This is an old Excel file, or one with a password. Save it as XLSX or CSV, without a password.
import-is-json = An incident in JSON makes a new incident file, and cannot be added to this one.
import-damaged = The file is damaged or cut short ({ $detail }).
import-flmsg-damaged = The flmsg field at line { $line } is damaged, or not as long as it says. Ask for the file again.
import-open-quote = The quotation mark opened at line { $line } is never closed.
import-too-many-rows = There are more than { $most } rows, which is the limit.
import-too-many-cells = There are more than { $most } cells, which is the limit.
import-unpacks-too-large = The workbook unpacks to more than { $most } MB, which is the limit.
import-too-deep = The XML is nested more than { $most } levels deep, which is the limit.
import-other-form = The form “{ $name }” cannot be imported. The 205, 213, 214 and 309 can.
import-not-that-form = The file holds a { $code }, not a { $asked }.
import-needs-form = Say which form the spreadsheet is for, with --as and one of: { $codes }.
import-no-sheet = There is no sheet “{ $sheet }” with anything on it.
import-no-heading = No column is headed “{ $heading }”. The headings are: { $headings }.
import-no-key = A column cannot be matched with “{ $key }”. The keys are: { $keys }.
import-needs-column = No column is matched with “{ $column }” ({ $key }). Choose one among: { $headings }.
import-no-rows = No row under the headings can be imported. { $reasons }
import-date-order = The date “{ $value }” is ambiguous. Does the day or the month come first?
import-answer-date-order = { $cause } Answer with --date-order dmy or --date-order mdy.
import-answer-match = { $cause } Use --match "Heading=key".
import-json-takes-no-options = An incident in JSON is imported whole, without --as or --period.
import-summary = { $code }: { $added } added, { $updated } updated, { $skipped } skipped.
import-skipped = { $count } skipped: { $reason } Rows: { $rows }.
import-on-row = Row { $row }: { $note }
import-more-notes = Further notes like these: { $count }.
import-columns-left = Columns not imported: { $columns }.
import-other-sheet = The sheet “{ $sheet }” is not imported.
import-no-place = The form has no place for { $key }: “{ $value }”.
import-width-unknown = The width “{ $value }” is neither N nor W, and is left out.
import-kept-as-typed = { $field }: “{ $value }” is kept as typed. { $why }
import-read-as = “{ $value }” is read as “{ $choice }”.
import-replaces = { $field }: “{ $new }” replaces “{ $old }”.
import-differs = { $field }: the file says “{ $theirs }”. The incident keeps “{ $ours }”.
import-same-name = “{ $name }” is on several rows with different values. Each is kept.
skip-already-there = Already in the incident.
skip-repeated = Repeats an earlier row.
skip-headings-again = Repeats the headings.
skip-not-a-row = A section heading, a total or a note.
skip-lacks = Nothing under “{ $column }”.
skip-too-many-cells = More cells than headings: a separator in a value may lack its quotation marks.
skip-unreadable = The value under “{ $column }” cannot be read.
export-form = Form
export-fields = Fields
export-nothing = There is no { $code } to export in this period.
export-wrong-format = { $code } cannot be written in that format. Its formats are: { $formats }.
export-no-table = There is no table “{ $key }”. The tables are: { $keys }.
export-other-table = A CSV file holds one table, so “{ $title }” ({ $key }) is left out. XLSX holds them all.
export-not-carried = This format has no place for “{ $field }”, which is left out.
export-split = The rows do not fit on one form, and are split over { $count } files.
export-no-frequency = The channel “{ $name }” is left out: a frequency is missing or cannot be read.
export-tone-unknown = The channel “{ $name }” is written without “{ $value }”, which is not a tone that CHIRP knows.
export-flmsg-key = flmsg would take “{ $key }” for one of its own marks, so a space is added to it.
export-control-characters = Control characters are written as spaces in “{ $value }”.
