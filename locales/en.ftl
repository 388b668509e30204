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

## Agency packs

pack-unknown = There is no pack “{ $name }”. Choose one of: { $choices }.
pack-call-unknown = There is no call “{ $name }”. Choose one of: { $choices }.
pack-call-not-on-card = { $group }: no card lists { $name }. Choose one of: { $choices }.
pack-station-unknown = There is no station “{ $name }”. Choose one of: { $choices }.
pack-station-needed = The card depends on the station. Choose one of: { $choices }.
pack-risk-unknown = There is no risk category “{ $name }”. Choose one of: { $choices }.
pack-risk-needed = The card for { $name } depends on the risk category. Choose one of: { $choices }.
pack-zone = “{ $name }” is not a zone code. It has the form { $layout }, where R is the risk category and S a station.
pack-no-zones = The pack { $pack } has no zone codes.
pack-no-run-cards = The pack { $pack } has no run cards.
pack-no-command = The pack { $pack } has no command procedure.
pack-no-status = No code in the message implies a status.
pack-someone-else = The code is about an outside service, so no status changes.
pack-not-stated = The code is a question, a denial or a forecast, so no status changes.
pack-unit-unclear = It is unclear which unit “{ $name }” means, so no status changes.
pack-unit-ambiguous = “{ $name }” could be any of { $choices }, so no status changes.
pack-units-left-out = Not among the resources, and left out: { $names }.
pack-available-full = Available for any call
pack-available-partial = Available only for { $priorities }
pack-available-none = Not available
pack-and = and
pack-or = or
pack-on-request = On request: { $line }
pack-target = Response target: { $target }
pack-when-overdue = If overdue: { $action }
pack-source = Source: { $title }, { $publisher }. Date: { $date }.
pack-range = The last number cannot be below the first.
pack-steps = Only partial availability has steps. They start at 0 minutes and go in order of time.
pack-say = The sentence needs { $mark } where the answer goes, in both languages.
