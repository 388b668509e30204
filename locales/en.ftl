## Words

yes = Yes
no = No
in-file = { $file }: { $cause }
row-numbered = Row { $number }
place-block = { $code }, block { $block }
branch-named = Branch { $name }
adapted-title = { $title }, adapted for { $agency }
withheld = [withheld]
someone = Someone
blank-value = (blank)
labelled = { $label }: { $value }

## Findings

finding-about = { $subject }: { $advice }
required = Fill in “{ $label }”.
required-row = Add at least one row to “{ $label }”.
required-signature = Give the name under “{ $label }”.
advised = “{ $label }” is blank. Fill it in if you can.
invalid = “{ $typed }” cannot be used as “{ $label }”. { $advice }
missing-form = The plan has no { $code } ({ $title }). Start it.
missing-form-no-division = The plan has no { $code } ({ $title }). Add a division or a group first.
division-without-assignment = { $division } has no { $code }. Start it, or remove the division or group.
missing-glyph = “{ $label }” has characters that cannot be printed: { $characters }. Replace them.
form-without-schema = Form { $code } is unknown here. Its values are kept, but it cannot be shown or printed.
changed-since-signing = The form has changed since “{ $label }” was signed. Have it signed again.
kept-forms-refused = The incident’s own forms cannot be loaded, so the standard ones are used. { $cause }
missing-form-left-out = The { $code } ({ $title }) is left out of the plan. Put it back in.
span-of-control = { $count } report to { $who }, and { $most } is the most one person can direct. Add a level: a branch, a group or a strike team.
not-reviewed = “{ $label }” was carried over from an earlier period. Update it, or confirm that it still holds.
conflict = Two copies disagree on “{ $label }”: { $versions }. Choose one.
conflict-version = “{ $value }” ({ $by })
conflict-removed = This was removed on one copy ({ $removed }) and edited on another ({ $edited }). Bring it back, or leave it removed.
revision-twice = Two copies each approved a revision { $number }: { $one } and { $other }. Both are kept. Approve a new revision to say which plan holds.
fix-include = Put it in the plan
fix-start = Start it
checked-in-twice = “{ $name }” is checked in twice. If it is one resource, join the two.
fix-join = Join them
fix-restore = Bring it back
fix-stay-removed = Leave it removed
fix-keep = Keep “{ $value }”
fix-create = Create it
fix-confirm = Still holds
finding-unknown = The period has no finding “{ $id }”. “icsdesk check” lists them.
finding-is-error = An error cannot be acknowledged. Correct it.
fix-unknown = This finding has no fix number { $number }.
finding-acknowledged = acknowledged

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
approved-note = Revision { $number } approved by { $name }, { $at } · { $fingerprint }
approved-on-paper-note = Revision { $number } signed on paper by { $name }, { $at } · { $fingerprint }
draft-note = Draft of revision { $number }
copy-stamp = COPY
exercise-stamp = EXERCISE
go-kit = Blank forms
whole-incident = Whole incident
period-from-to = The period from { $from } to { $to }
period-numbered = Period { $number }
record-title = Incident record
tile-label = { $name } · row { $row } of { $rows }, column { $column } of { $columns }
tile-map = { $title }: assembly of { $count } sheets
tile-how = Print at actual size. Trim the left and top edge of each sheet at its marks, lay it over its neighbours up to their marks, and tape.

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
attachment-format = This is not a PDF, a PNG or a JPEG, so it was not attached.
attachment-damaged = This file is damaged ({ $detail }), so it was not attached.
attachment-locked = This PDF is protected by a password, so it was not attached. Save a copy without protection.
attachment-no-pages = This PDF has no pages.
attachment-page-damaged = Page { $page } of this PDF is damaged.
attachment-missing = The file of the attachment “{ $name }” is missing or damaged. Remove it and attach it again.
damaged-with-backup = { $cause } Its newest good backup is { $backup }; “icsdesk recover” copies it to a new file.
backup-none = There is no good backup of this file on this computer.
backup-failed = The incident is saved, but its backup failed. { $cause }
merge-other-incident = This is a copy of another incident (“{ $name }”). Nothing was merged.
merged-nothing = Nothing new in that copy.
merged-from = { $author }: { $count ->
    [one] one change
   *[other] { $count } changes
    } ({ $places })
merged-conflicts = { $count ->
    [one] One conflict awaits a choice.
   *[other] { $count } conflicts await a choice.
    }
history-removed = (removed)
history-restored = (brought back)
history-opaque = (picture, drawing or file)
history-columns = Time|Author|Period|Form or list|Field|Value
history-unknown = The history has no entry “{ $id }” to restore. “icsdesk history” lists them.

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
period-none = The incident has no operational period yet.
period-unknown = There is no period { $number }. The incident has { $count }.
pointer-syntax = A pointer starts with “/”, as in /incident/name.
pointer-no-key = There is no key “{ $key }” to set here. The keys are: { $keys }.
pointer-no-item = “{ $step }” is neither an index nor a uid in this list of { $count }. Indexes count from 0, and “-” adds an item.
pointer-not-a-value = This is a list or a group. Point to one value inside it.
pointer-not-a-row = This is not a row, a form or a period, so it cannot be removed. To blank a value, set it to empty text.
pointer-too-deep = “{ $key }” is a single value, with nothing inside it.
edit-gone = That field, row or form is no longer in the incident.
record-in-use = { $name } cannot be removed: the { $code } of period { $number } shows it.
kept-invalid = The value was kept as typed. { $advice }
incident-not-open = No incident is open.
incident-needs-name = Give the incident a name.
command-unknown = The window asked for something that this program does not do ({ $detail }).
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
action-waits = “{ $action }” cannot be done yet. It waits for { $missing }.
action-refused = “{ $action }” cannot be done yet. { $help }
action-too-many = This would add more than { $most } rows. Check the quantities.
action-unknown = The { $code } has no action “{ $key }”. { $count ->
    [0] It has none here.
   *[other] Its actions are: { $keys }
    }
form-ambiguous = This period has several of { $code }. Give the uid of one: { $uids }.
paper-unknown = There is no paper “{ $paper }”. The sizes are { $papers }, or your own, such as 900x600mm or 30x20in.
spread-refused = This field cannot be applied to other forms.
no-like-shift = No earlier period starts at about the same time of day as the next one.
next-needs-times = The last period needs a start and a later end before another can follow it.
released-dropped = { $name } is released and was left off { $place }.
period-started = Period { $number } runs from { $from } to { $to }, and starts from period { $source }.
period-started-first = Period { $number } runs from { $from } to { $to }.
part-unknown = The plan has no part “{ $part }”. Its parts are: { $parts }.
plan-empty = Every part of the plan is left out. There is nothing to print.
division-unknown = The period has no division or group “{ $name }”. It has: { $names }.
form-not-public = The { $code } is sensitive as a whole and has no public copy.
copies-out-of-range = Ask for 1 to { $most } copies of a form.
cancelled = Cancelled. Nothing was written.
printing-unavailable = This computer has no printing service that ICS Desk can reach.
printing-refused = The printing service refused the job: { $detail }
printing-failed = Nothing was printed. { $cause } The PDF is kept at { $path }.
wall-failed = The wall display could not be opened: { $detail }
viewer-failed = The PDF is saved, but this computer has no program that opens it.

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
schema-endless = A form of this incident asks for too much calculation, and was stopped.
template-too-large = This template takes too much memory, and was stopped.
template-no-worker = The program could not start the process that runs your own templates ({ $detail }). Close it and open it again.
template-endless = This template takes too long, and was stopped.

## Changes between plans

since-revision = Changes since revision { $revision } of period { $period }
since-period = Changes since period { $period }, which was not approved
changes-none = There is no earlier plan to compare with.
nothing-changed = Nothing has changed.
change-order = The plan’s parts or their order changed
change-form-added = { $form } was added
change-form-removed = { $form } was removed
change-moved = { $name } moved from { $from } to { $to }
change-assigned = { $name } is assigned to { $to }
change-unassigned = { $name } left { $from }
change-rows-order = The order of “{ $label }” changed
change-row-added = Added to “{ $label }”: { $row }
change-row-removed = Removed from “{ $label }”: { $row }
change-replaced = “{ $label }” changed
change-frequency = { $name } frequency changed ({ $label }): { $was } → { $is }
change-text = “{ $label }” now reads: { $is }
change-filled = “{ $label }” is now { $is }
change-emptied = “{ $label }” was emptied (it was { $was })
change-value = “{ $label }” went from “{ $was }” to “{ $is }”

## Approval

approved = Revision { $number } is approved. Fingerprint: { $fingerprint }
cosigned = Revision { $number } is co-signed. Fingerprint: { $fingerprint }
approval-refused = The plan was not approved. Correct these errors, or give a reason with --override.
override-needs-reason = Give the reason for approving in spite of the errors.
already-signed = { $name } has already signed this revision.
revision-none = This period has no approved revision yet.
revision-unknown = “{ $revision }” does not name exactly one revision of this period. Its revisions are: { $revisions }.
revision-damaged = This revision is not as it was approved. Verify the incident, and bring in a sound copy.
revision-outdated = This is revision { $number }. The plan has changed since it was approved; --draft prints its working state.
period-approved = A period with an approved plan cannot be removed.
passphrase-needed = The signer’s passphrase is needed. On the command line, ICSDESK_PASSPHRASE gives it.
passphrase-new = A first signature creates the signer’s key, which needs a passphrase. On the command line, ICSDESK_PASSPHRASE gives it.
passphrase-wrong = That is not the passphrase of { $name }. Nothing was signed.
passphrase-prompt = Passphrase of { $name }:
passphrase-again = The same again, to create the key:
passphrase-differs = The two passphrases differ. Nothing was signed.
key-damaged = This signing key is damaged. Move it away to create a new one, or sign on paper.
verify-file-sound = The file and its history are sound.
verify-history = What the file shows for “{ $doc }” is not what its history says.
verify-revision = Period { $period }, revision { $revision } ({ $fingerprint }): { $verdict }
verify-intact = intact. Signed by { $signers }.
verify-by-key = { $name } (key { $key })
verify-on-paper = { $name } (on paper)
verify-missing = Period { $period }: a revision is missing from the sequence.
verify-record = ALTERED. Its record does not match its fingerprint.
verify-pdf = ALTERED. Its PDF is changed or missing.
verify-values = ALTERED. Its values or schemas are changed or missing.
verify-attachment = ALTERED. The attachment “{ $title }” is changed or missing.
verify-signature = ALTERED. The signature of { $name } does not hold.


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

## Logs, the board and command

log-needs-message = A line needs a message.
log-time-unreadable = “{ $time }” is not a time. Write 14:05, or 2026-05-02 14:05.
not-a-log = The { $code } is not a log.
log-unknown = This period has no radio log named “{ $name }”.{ $count ->
    [0] {""}
   *[other] {" "}Its logs are: { $names }.
    }
log-has-no-pack = This log names no radio codes, so no status was changed.
log-proposed = Proposed, and not applied without --apply: { $change }
log-details = { $code } needs: { $details }
log-due = { $priority } is due at { $time }
check-in-needs-id = Start the line with the resource’s identifier.
checked-in = { $name } is checked in.
checked-in-already = { $name } has been checked in since { $at }.
resource-unknown = The incident has no resource “{ $name }”, or has several.
status-unknown = There is no status “{ $status }”. The statuses are: { $statuses }.
release-through-form = A resource is released from its 221.
card-is-priority = “{ $call }” is a medical priority, which orders no units.
unit-awaited = Awaited { $number }: unit { $series }
units-ordered = { $count ->
    [0] No further unit had to be ordered.
    [one] One unit is ordered on the 201.
   *[other] { $count } units are ordered on the 201.
    }
size-up-unknown = The size-up has no item “{ $key }”. Its items are: { $keys }.
transfer-not-on-scene = { $name } is not on scene, and so cannot take command. Check them in first.
transfer-other-posts = { $name } is still listed under: { $posts }. Name a replacement there.
team-within-team = { $name } cannot be both a team and a member of one.
team-is-member = { $name } is a member of a team, and so cannot have members.
team-is-single = { $name } is a single resource. Give the team a new identifier, or first set “Formation” in the details of { $name }.
transfer-later-periods = The organization of period { $periods } still names { $name } as commander.
transfer-unknown-heading = The briefing has no heading “{ $key }”. Its headings are: { $keys }.
log-superseded = { $name } keeps its status, which changed after this line.
transfer-same = { $name } already has command.
transfer-from-whom = Say who hands over command. The commanders are: { $names }.
transfer-needs-briefing = The briefing must cover “{ $heading }”.
library-none = The rows of this table are not kept in the library.
library-unknown = The library has no “{ $name }” for this table.
library-damaged = The library is damaged ({ $detail }) and was left as it is.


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
import-json-takes-no-options = An incident in JSON is imported whole, without --period or the options for spreadsheets.
export-json-takes-no-period = An incident is exported whole as JSON. --period goes with --form.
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
