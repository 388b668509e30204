// Generated from the commands in crates/desk by scripts/generate.

export type AcceptLine = { doc: DocId, uid: string, };

export type Acknowledge = { id: string, undo: boolean, };

export type ActionView = { key: string, label: string, help: string | null, ready: boolean, };

export type AddForm = { code: string, };

export type AddLine = { 
/**
 * The log's form. The radio log if absent.
 */
code: string | null, 
/**
 * Which of them. The first if absent.
 */
name: string | null, 
/**
 * Now if absent.
 */
time: string | null, from: string, to: string, text: string, 
/**
 * Accepts the status change that its code implies.
 */
apply: boolean, 
/**
 * The line goes to the viewpoint's period, whatever its time.
 */
in_period: boolean, };

export type AddPeriod = Record<symbol, never>;

export type Adding = { 
/**
 * The table that new rows go into.
 */
table: Address, preset: { [key in string]: string }, 
/**
 * For each column, the key that typing there sets in a new row.
 */
keys: Array<string | null>, can_move: boolean, 
/**
 * Rows come from elsewhere, and can only be removed here.
 */
is_closed: boolean, };

export type Address = { doc: DocId, 
/**
 * Empty for the top of the document, else `table/<uid>`, repeated for tables within tables.
 */
row: string, 
/**
 * The field's key, after those of its groups: `prepared_by.name`.
 */
key: string, };

export type ApplyFixes = { fixes: Array<Fix>, };

export type Approve = { signer: Signer, 
/**
 * Why to approve in spite of errors.
 */
override_reason: string | null, };

export type Arrange = { 
/**
 * A part's id, or a form's code for all its parts.
 */
part: string, included: boolean | null, 
/**
 * The part to put it before, or "" for the end.
 */
before: string | null, };

export type Attach = { path: string, title: string | null, 
/**
 * `map`, `traffic_plan` or `other`.
 */
role: string | null, public: boolean, };

export type BackUp = { 
/**
 * The open incident if absent.
 */
path: string | null, at_once: boolean, };

export type BlockView = { number: string | null, title: string, help: string, 
/**
 * The title of what the block draws on, and where that is.
 */
see: [string, DocId] | null, specs: Array<Spec>, 
/**
 * One for each spec.
 */
contents: Array<Content>, };

export type Board = { 
/**
 * The table whose row actions apply to the cards, and their keys and labels.
 */
table: Address, actions: Array<[string, string]>, 
/**
 * Values and labels.
 */
statuses: Array<[string, string]>, divisions: Array<string>, 
/**
 * The medical priorities of the period's ambulance net.
 */
priorities: Array<string>, cards: Array<Card>, };

export type Call = { pack: string, call: string, risk: string | null, station: string | null, 
/**
 * Gives the risk and the station where they are absent.
 */
zone: string | null, };

export type Card = { uid: string, id: string, about: string, leader: string, persons: string, status: string, 
/**
 * Blank if it has none.
 */
place: string, 
/**
 * The T-card's value and label.
 */
card: [string, string], 
/**
 * The uid of its strike team or task force.
 */
team: string | null, 
/**
 * It is on scene, but not on the 211.
 */
must_check_in: boolean, days_worked: number | null, last_work_day: string, 
/**
 * Until its last work day, on which it is 0.
 */
days_left: number | null, 
/**
 * For an ambulance: its availability in words, and the priorities that it may take.
 */
availability: [string, Array<string>] | null, };

export type CardView = { title: string, 
/**
 * Each line of the card, the units that have arrived for it, and whether that is all of them.
 */
lines: Array<[string, Array<string>, boolean]>, on_request: Array<string>, complete: boolean, };

export type Cell = { 
/**
 * Where edits go. Absent if the cell cannot be edited.
 */
at: Address | null, text: string, 
/**
 * The value for as long as the cell is blank.
 */
default: string, answer: boolean | null, 
/**
 * The stored value of a choice.
 */
choice: string | null, 
/**
 * The value is a record's, and other forms show it too.
 */
drawn: boolean, required: boolean, preset: { [key in string]: string }, };

export type CheckIn = { line: string, };

export type ChoiceView = { value: string, label: string, short: string, symbol: Symbol | null, };

export type CloseIncident = Record<symbol, never>;

export type Code = "required" | "invalid" | "period-order" | "missing-form" | "division-without-assignment" | "double-assigned" | "resource-unavailable" | "channel-not-in-plan" | "conflict" | "advised" | "period-overlap" | "not-checked-in" | "past-last-work-day" | "span-of-control" | "channel-unused" | "unmet-need" | "hazard-without-mitigation" | "medevac-not-in-medical-plan" | "not-reviewed" | "missing-glyph" | "changed-since-signing" | "duplicate";

export type ColumnRead = { 
/**
 * Counted from 1.
 */
number: number, heading: string, key: string | null, samples: Array<string>, };

export type Content = { "is": "cell" } & Cell | { "is": "group", members: Array<Content>, } | { "is": "signature", at: Address, members: Array<Content>, signing: Signing, drawing: string, } | { "is": "chart", top: Post, } | { "is": "table" } & Table | { "is": "absent" };

export type Cosign = { signer: Signer, 
/**
 * A number or a fingerprint. The latest if absent.
 */
revision: string | null, };

export type CreateDemo = { path: string, };

export type CreateRecord = { at: Address, };

export type Difference = { 
/**
 * The form or the list of records.
 */
place: string, text: string, };

export type DocId = string;

export type Due = { 
/**
 * The name of its log.
 */
net: string, time: string, text: string, overdue: boolean, };

export type Editor = { doc: DocId, title: string, subtitle: string, help: string, is_form: boolean, started: boolean, 
/**
 * Changes here hold from this period onward, unless the user says otherwise.
 */
by_period: boolean, blocks: Array<BlockView>, actions: Array<ActionView>, };

export type Explain = { pack: string, text: string, };

export type ExportForm = { of: ExportOf, format: ExportFormat, 
/**
 * Only this table, by its key.
 */
table: string | null, 
/**
 * A folder for flmsg and Winlink, else a file.
 */
output: string, 
/**
 * Where the folder already has a file of the same name, writes into a new folder within it.
 */
keeps_files: boolean, };

export type ExportFormat = "xlsx" | "csv" | "chirp" | "flmsg" | "winlink";

export type ExportHistory = { output: string, };

export type ExportJson = { output: string | null, };

export type ExportOf = { "is": "doc", doc: DocId, } | { "is": "code", code: string, };

export type ExportOptions = { formats: Array<ExportFormat>, 
/**
 * Keys and titles, the main one first.
 */
tables: Array<[string, string]>, };

export type ExportedFiles = { files: Array<string>, 
/**
 * What the format could not carry.
 */
notes: Array<string>, };

export type Filed = { doc: DocId, period: number | null, applied: Array<string>, notes: Array<string>, };

export type Finding = { 
/**
 * Stays the same for as long as the same value is wrong in the same way.
 */
id: string, code: Code, severity: Severity, form: string | null, block: string | null, message: string, 
/**
 * Into the incident's JSON.
 */
pointer: string, 
/**
 * The form and block, or the list of records, in words.
 */
place: string, 
/**
 * The form or list to open to fix it.
 */
doc: DocId, 
/**
 * The cell or table to go to there.
 */
at: Address | null, 
/**
 * Each with its label.
 */
fixes: Array<[string, Fix]>, 
/**
 * Someone has set this warning aside.
 */
acknowledged: boolean, 
/**
 * It is about the plan, or about the records that the plan draws on.
 */
in_plan: boolean, };

export type Fix = { "is": "declared", field: Address, check: number, fix: number, } | { "is": "confirm", at: Address, } | { "is": "start_form", doc: DocId, } | { "is": "include", part: string, } | { "is": "create_record", at: Address, } | { "is": "join", kept: string, other: string, } | { "is": "choose", at: Address, value: string | null, };

export type FormCopy = { doc: DocId, name: string, started: boolean, in_plan: boolean, prepared_by: string, };

export type FormFamily = { info: FormInfo, copies: Array<FormCopy>, };

export type FormInfo = { code: string, title: string, short_title: string, help: string, per: Per, plan: InPlan, 
/**
 * It is drawn wholly from records, and prints without being started.
 */
always: boolean, featured: boolean, wall_chart: boolean, is_log: boolean, unlisted?: boolean, };

export type FormRef = { "is": "doc", doc: DocId, } | { "is": "named", name: string, };

export type GetBoard = Record<symbol, never>;

export type GetDue = { 
/**
 * That of the log. `None` is before the first.
 */
period: number | null, };

export type GetEditor = { doc: DocId, };

export type GetExportOptions = { doc: DocId, };

export type GetHistory = { scope: Scope, };

export type GetLibrary = { table: TableRef, };

export type GetLog = { 
/**
 * The radio log if absent.
 */
code: string | null, name: string | null, 
/**
 * Only the lines from, to or about this unit.
 */
unit: string, limit: number, 
/**
 * The log of the period under way, and not of the viewpoint's.
 */
current: boolean, };

export type GetNextTimes = { like_shift: boolean, };

export type GetOptions = { at: Address, };

export type GetOverview = Record<symbol, never>;

export type GetPicture = { name: string, };

export type GetPreview = { printing: Printing, 
/**
 * Counted from 0. Past the end is the last page.
 */
page: number, 
/**
 * In pixels.
 */
width: number, };

export type GetProgress = { cancel: boolean, };

export type GetReview = Record<symbol, never>;

export type GetRevision = Record<symbol, never>;

export type GetSizeUp = Record<symbol, never>;

export type GetStatus = Record<symbol, never>;

export type GetWall = Record<symbol, never>;

export type GiveCopy = { path: string, };

export type HasKey = { name: string, };

export type HistoryEntry = { 
/**
 * Names it on the command line.
 */
id: string, time: string, author: string, period: number | null, place: string, field: string, value: string, is_removal: boolean, 
/**
 * The cell and value that bring this back. Absent if it is what is there now.
 */
restore: [Address, string | null] | null, };

export type Hit = { text: string, place: string, at: Address, };

export type ImportFile = { source: ImportFrom, 
/**
 * The form that a spreadsheet is for.
 */
code: string | null, 
/**
 * The form or list on screen.
 */
into: DocId | null, matching: Matching, 
/**
 * `dmy`, `mdy` or `ymd`.
 */
date_order: string | null, 
/**
 * Someone sees the preview, so the form may be guessed and corrections are remembered.
 * A script gets the same result on every computer.
 */
attended: boolean, };

export type ImportFrom = { "is": "file", path: string, } | { "is": "pasted", text: string, };

export type ImportJson = { path: string, source: string, };

export type Imported = { 
/**
 * `flmsg`, `Winlink` or `CHIRP`. Absent for a spreadsheet.
 */
format: string | null, code: string, 
/**
 * The forms that this file could go to.
 */
codes: Array<string>, sheet: SheetRead | null, added: number, updated: number, skipped: Array<Skipped>, notes: Array<string>, problem: string | null, 
/**
 * A date that reads two ways is the problem.
 */
asks_date_order: boolean, changes: boolean, shown_on: DocId | null, };

export type InPlan = "required" | "if_filled" | "optional" | "never";

export type InsertRow = { table: Address, uid: string, copy: boolean, };

export type Job = { 
/**
 * The default printer if absent.
 */
printer: string | null, copies: number, two_sided: boolean, };

export type Kind = "text" | "narrative" | "integer" | "decimal" | "yes_no" | "tick" | "choice" | "date" | "time" | "date_time" | "time_zone" | "phone" | "frequency" | "latitude" | "longitude" | "reference" | "group" | "signature" | "sketch" | "strokes" | "picture" | "token" | "seal" | "chart" | "table";

export type Lang = "fr" | "en";

export type Library = { 
/**
 * The names of the rows that the library has, and of those that the table has.
 */
shelved: Array<string>, here: Array<string>, };

export type LineView = { table: Address, uid: string, time: string, from: string, to: string, text: string, original: string, meanings: Array<string>, urgent: boolean, 
/**
 * The status change that waits to be accepted.
 */
proposal: string | null, };

export type ListForms = Record<symbol, never>;

export type ListPacks = Record<symbol, never>;

export type ListPrinters = Record<symbol, never>;

export type LogView = { code: string, period: number | null, 
/**
 * The period's logs of this form.
 */
names: Array<string>, name: string, 
/**
 * Absent until the log has been started.
 */
table: Address | null, 
/**
 * The keys of a line's time, sender, receiver and text.
 */
keys: [string, [string, string] | null, string], pack: string | null, problem: string | null, call_signs: Array<string>, 
/**
 * Keys and labels.
 */
actions: Array<[string, string]>, 
/**
 * Oldest first.
 */
lines: Array<LineView>, has_earlier: boolean, };

export type LookUp = { call: Call, };

export type Looks = { 
/**
 * As the system is, if absent.
 */
dark: boolean | null, 
/**
 * In percent.
 */
zoom: number | null, 
/**
 * The incident last worked on, and the window's own note of where in it.
 */
last_place: [string, string] | null, };

export type Matching = { sheet: string | null, 
/**
 * Counted from 1. 0 if there are no headings.
 */
heading_row: number | null, 
/**
 * A heading, or `#3` for the third column, and its key. An empty key leaves it out.
 */
columns: Array<[string, string]>, 
/**
 * Takes as rows even those that look like section headings or footnotes.
 */
every_row: boolean, };

export type Merge = { path: string, };

export type Merged = { 
/**
 * What arrived, a line for each author.
 */
lines: Array<string>, conflicts: number, };

export type MoveCard = { 
/**
 * Its identifier or its uid.
 */
resource: string, status: string | null, 
/**
 * A division's title, whose 204 then lists it, or any other place, or blank for none.
 */
place: string | null, };

export type MoveRow = { table: Address, uid: string, 
/**
 * The row to put it before. Last if absent.
 */
before: string | null, };

export type NamePreparer = { docs: Array<DocId>, };

export type NewIncident = { path: string, name: string, number: string, language: Lang, from: string, to: string, exercise: boolean, };

export type NextPeriod = { 
/**
 * From the last period of the same shift, and not from the very last.
 */
like_shift: boolean, };

export type OpenIncident = { path: string, };

export type Options = { options: Array<PickOption>, 
/**
 * The kind of record that other text can be added as.
 */
creates: RecordKind | null, };

export type OrderRunCard = { call: Call, };

export type Overview = { revision: number, path: string, name: string, is_exercise: boolean, print_lang: Lang, periods: Array<PeriodInfo>, 
/**
 * The number of the period described.
 */
period: number | null, forms: Array<FormFamily>, records: Array<RecordList>, findings: Array<Finding>, 
/**
 * How many resources the plan uses, and how many persons they have.
 */
assigned: number, persons: number, 
/**
 * The codes of the user's own forms of which the incident keeps another version.
 */
newer_own_forms: Array<string>, can_undo: boolean, can_redo: boolean, };

export type PackView = { id: string, name: string, source: string, notice: string, notes: Array<string>, 
/**
 * Each a term and its meaning.
 */
codes: Array<[string, string]>, units: Array<[string, string]>, alphabet: Array<string>, calls: Array<[string, string]>, risks: Array<[string, string]>, stations: Array<string>, has_command: boolean, };

export type PartView = { id: string, 
/**
 * Of a form.
 */
doc: DocId | null, 
/**
 * Of what is not a form.
 */
title: string, wanted: boolean, 
/**
 * Its first and last page, if it prints.
 */
pages: [number, number] | null, };

export type Per = "incident" | "period" | "division" | "many";

export type PeriodInfo = { uid: string, 
/**
 * Local times, as `2026-05-02T06:00`.
 */
span: [string, string] | null, minutes_to_start: number | null, };

export type PickOption = { label: string, detail: string, 
/**
 * What choosing it sets the cell to.
 */
text: string, 
/**
 * Other cells that choosing it fills.
 */
fills: Array<[Address, string]>, };

export type Post = { title: string, 
/**
 * Its holders, then their deputies.
 */
names: Array<string>, 
/**
 * Command staff, drawn to one side of the line of command.
 */
beside: boolean, below: Array<Post>, };

export type Preview = { 
/**
 * A `data:` URL.
 */
picture: string, page: number, pages: number, 
/**
 * The page's number in the plan, and how many the plan has.
 */
in_plan: [number, number] | null, };

export type PreviewImport = { import: ImportFile, };

export type Printing = { subject: Subject, lang?: Lang | null, paper?: string | null, 
/**
 * The office paper to print a large page on, in pieces.
 */
tile?: string | null, 
/**
 * The plan's working state, even if a revision is approved.
 */
draft?: boolean, 
/**
 * A number or a fingerprint. The latest if absent.
 */
revision?: string | null, public?: boolean, 
/**
 * The sign-off sheet follows the plan.
 */
with_signatures?: boolean, 
/**
 * Each division's form starts on a front page, whatever the plan's own setting.
 */
two_sided?: boolean, 
/**
 * For a quick preview while typing: the form's first page in the plan and the plan's length,
 * as they last were.
 */
in_plan?: [number, number] | null, };

export type ProposePath = { name: string, extension: string, };

export type Question = { label: string, help: string, choices: Array<string>, slot: Slot, };

export type Recent = { path: string, name: string, };

export type RecordKind = "incident" | "periods" | "resources" | "channels" | "organization" | "divisions" | "plan";

export type RecordList = { kind: RecordKind, doc: DocId, title: string, count: number | null, 
/**
 * The labels of its fields, to be found by.
 */
holds: string, };

export type Recover = { damaged: string, path: string, };

export type RemoveForm = { doc: DocId, };

export type RemoveRow = { table: Address, uid: string, };

export type Restore = { at: Address, value: string | null, };

export type Review = { parts: Array<PartView>, pages: number, revisions: Array<RevisionView>, 
/**
 * The working state says exactly what the latest revision does.
 */
is_approved: boolean, 
/**
 * What the changes are counted from.
 */
since: string | null, changes: Array<Difference>, 
/**
 * Each with whether they have a signing key on this computer.
 */
commanders: Array<[string, boolean]>, 
/**
 * The number of the last period like the next one, if that is not the last of all.
 */
like_shift: number | null, };

export type RevisionView = { number: number, fingerprint: string, name: string, at: string, on_paper: boolean, override_reason: string, cosigners: Array<string>, };

export type RunAction = { form: FormRef, key: string, 
/**
 * Only says what would change.
 */
dry_run: boolean, };

export type RunRowAction = { table: Address, uid: string, key: string, };

export type SaveElsewhere = { path: string, };

export type Scope = { "is": "incident" } | { "is": "period" } | { "is": "doc", doc: DocId, } | { "is": "cell", at: Address, } | { "is": "pointer", pointer: string, };

export type Search = { text: string, };

export type SendToPrinter = { printing: Printing, job: Job, 
/**
 * Where to keep the PDF. In the settings folder if absent.
 */
output: string | null, };

export type SetCell = { at: Address, text: string, 
/**
 * The cells that its row starts with, if this starts the row.
 */
preset: { [key in string]: string }, 
/**
 * What the cell showed when it was entered.
 */
replaces: string | null, 
/**
 * More keystrokes may follow.
 */
typing: boolean, 
/**
 * The form on screen, which this starts even if the cell belongs to a record.
 */
form: DocId | null, 
/**
 * Corrects a resource or a channel in past periods too.
 */
all_periods: boolean, 
/**
 * Other cells that the same choice fills.
 */
fills: Array<[Address, string]>, };

export type SetLooks = { looks: Looks, };

export type SetPack = { name: string, pack: string, };

export type SetPicture = { at: Address, path: string, };

export type SetPreferences = { language: Lang, author: string | null, };

export type SetTeam = { 
/**
 * Identifiers or uids.
 */
resources: Array<string>, 
/**
 * Blank for none.
 */
team: string, };

export type Severity = "error" | "warning";

export type SheetRead = { name: string, names: Array<string>, heading_row: number, columns: Array<ColumnRead>, 
/**
 * The keys that a column can be given, with their labels.
 */
choices: Array<[string, string]>, };

export type Shelve = { table: TableRef, save: Array<string>, forget: Array<string>, };

export type Sign = { at: Address, 
/**
 * Empty when the signature is made in ink, on the printed page.
 */
drawing: string, };

export type Signer = { name: string, 
/**
 * Records a signature made in ink, with no key.
 */
on_paper: boolean, passphrase: string | null, };

export type Signing = "unsigned" | "signed" | "changed";

export type SizeUp = { pack: Slot, commander: Slot, questions: Array<Question>, 
/**
 * To read on the air, in the incident's language.
 */
report: string, priorities: Array<Question>, standards: Array<Question>, card: CardView | null, commanders: Array<string>, on_scene: Array<string>, 
/**
 * The key, name and prompts of each heading of a transfer's briefing.
 */
briefing: Array<[string, string, string]>, transfers: Array<string>, };

export type Skipped = { reason: string, count: number, 
/**
 * Such as `5, 9–12`.
 */
rows: string, };

export type Slot = { at: Address, preset: { [key in string]: string }, text: string, };

export type Spec = { key: string, label: string, help: string | null, kind: Kind, width: number, 
/**
 * Whether there is a list to pick from.
 */
picks: boolean, 
/**
 * Only the name of a record will do.
 */
names_record: boolean, 
/**
 * A column that is shown only when its row is unfolded.
 */
detail: boolean, 
/**
 * It can be copied to the other divisions' forms.
 */
spreads: boolean, 
/**
 * Its rows can be kept in the library.
 */
library: boolean, 
/**
 * The keys and labels of what can be done with a row.
 */
actions: Array<[string, string]>, 
/**
 * The choices of a rating scale, or the tools of a sketch.
 */
buttons: Array<ChoiceView>, members: Array<Spec>, };

export type Spread = { at: Address, 
/**
 * For a text, the lines to add in place of all of it.
 */
only: string | null, to: Array<DocId>, };

export type Started = { number: number, summary: string, 
/**
 * What was left behind.
 */
notes: Array<string>, };

export type Status = { language: Lang, author: string | null, recent: Array<Recent>, looks: Looks, is_open: boolean, 
/**
 * This computer's clock, as `2026-05-02 06:00`.
 */
now: string, };

export type Subject = { "is": "plan" } | { "is": "packets", division: string | null, } | { "is": "code", code: string, } | { "is": "form", doc: DocId, } | { "is": "blank", forms: Array<[string, number]>, } | { "is": "record", whole: boolean, } | { "is": "changes" };

export type Symbol = { 
/**
 * Drawn in outline, on a white ground.
 */
outline: string, 
/**
 * Filled with the mark's colour.
 */
solid: string, 
/**
 * Written in the middle.
 */
letter: string, };

export type Table = { at: Address, required: boolean, 
/**
 * Absent if users cannot add or remove rows.
 */
adding: Adding | null, rows: Array<TableRow>, };

export type TableRef = Address | string;

export type TableRow = { uid: string, 
/**
 * The heading of a row that the schema fixes.
 */
label: string | null, exists: boolean, cells: Array<Content>, };

export type TakeFromLibrary = { table: TableRef, names: Array<string>, };

export type TakesFiles = { doc: DocId, };

export type TransferCommand = { 
/**
 * May be absent unless command is unified.
 */
from: string | null, to: string, 
/**
 * Now if absent.
 */
time: string | null, 
/**
 * By the keys of the pack's headings.
 */
briefing: { [key in string]: string }, };

export type Undo = { redo: boolean, };

export type UpdateOwnForms = Record<symbol, never>;

export type Verdict = { "is": "approved", revision: RevisionView, } | { "is": "refused", errors: Array<Finding>, };

export type Verified = { sound: boolean, lines: Array<string>, };

export type Verify = Record<symbol, never>;

export type Viewpoint = { 
/**
 * The language of the answer. The incident's own if absent.
 */
lang: Lang | null, 
/**
 * Counted from 1. The last period if absent.
 */
period: number | null, };

export type WritePdf = { printing: Printing, output: string, };

export type WriteSizeUp = { 
/**
 * To set first, by key: the pack's items, `commander`, and its priorities and standards (`true`).
 */
answers: { [key in string]: string }, };

export type Written = { pages: number, 
/**
 * How many errors what was printed still has.
 */
errors: number, missing_glyphs: boolean, 
/**
 * The number of the revision that was printed, if the plan has changed since.
 */
outdated: number | null, };

export interface Commands {
  status: { input: GetStatus; output: Status };
  set_preferences: { input: SetPreferences; output: null };
  propose_path: { input: ProposePath; output: string };
  new_incident: { input: NewIncident; output: null };
  open_incident: { input: OpenIncident; output: null };
  close_incident: { input: CloseIncident; output: null };
  import_json: { input: ImportJson; output: Array<string> };
  export_json: { input: ExportJson; output: string | null };
  preview_import: { input: PreviewImport; output: Imported };
  import_file: { input: ImportFile; output: Imported };
  takes_files: { input: TakesFiles; output: boolean };
  export_options: { input: GetExportOptions; output: ExportOptions };
  export_form: { input: ExportForm; output: ExportedFiles };
  forms: { input: ListForms; output: Array<FormInfo> };
  revision: { input: GetRevision; output: number };
  overview: { input: GetOverview; output: Overview };
  editor: { input: GetEditor; output: Editor };
  options: { input: GetOptions; output: Options };
  set_cell: { input: SetCell; output: null };
  create_record: { input: CreateRecord; output: null };
  move_row: { input: MoveRow; output: null };
  remove_row: { input: RemoveRow; output: null };
  add_form: { input: AddForm; output: DocId };
  remove_form: { input: RemoveForm; output: null };
  add_period: { input: AddPeriod; output: number };
  undo: { input: Undo; output: Address | null };
  sign: { input: Sign; output: null };
  name_preparer: { input: NamePreparer; output: null };
  set_picture: { input: SetPicture; output: null };
  picture: { input: GetPicture; output: string };
  run_action: { input: RunAction; output: Array<Difference> };
  update_own_forms: { input: UpdateOwnForms; output: Array<string> };
  create_demo: { input: CreateDemo; output: null };
  review: { input: GetReview; output: Review };
  approve: { input: Approve; output: Verdict };
  cosign: { input: Cosign; output: RevisionView };
  has_key: { input: HasKey; output: boolean };
  verify: { input: Verify; output: Verified };
  next_period: { input: NextPeriod; output: Started };
  next_times: { input: GetNextTimes; output: [string, string] | null };
  attach: { input: Attach; output: null };
  arrange: { input: Arrange; output: null };
  apply_fixes: { input: ApplyFixes; output: null };
  acknowledge: { input: Acknowledge; output: null };
  spread: { input: Spread; output: null };
  give_copy: { input: GiveCopy; output: null };
  merge: { input: Merge; output: Merged };
  back_up: { input: BackUp; output: null };
  recover: { input: Recover; output: null };
  save_elsewhere: { input: SaveElsewhere; output: null };
  history: { input: GetHistory; output: Array<HistoryEntry> };
  restore: { input: Restore; output: null };
  export_history: { input: ExportHistory; output: null };
  run_row_action: { input: RunRowAction; output: DocId | null };
  insert_row: { input: InsertRow; output: null };
  add_line: { input: AddLine; output: Filed };
  accept_line: { input: AcceptLine; output: null };
  set_pack: { input: SetPack; output: null };
  log: { input: GetLog; output: LogView };
  due: { input: GetDue; output: Array<Due> };
  explain: { input: Explain; output: Array<string> };
  board: { input: GetBoard; output: Board };
  check_in: { input: CheckIn; output: string };
  move_card: { input: MoveCard; output: null };
  set_team: { input: SetTeam; output: null };
  packs: { input: ListPacks; output: Array<PackView> };
  look_up: { input: LookUp; output: string };
  size_up: { input: GetSizeUp; output: SizeUp };
  write_size_up: { input: WriteSizeUp; output: string };
  order_run_card: { input: OrderRunCard; output: string };
  transfer_command: { input: TransferCommand; output: Array<string> };
  library: { input: GetLibrary; output: Library };
  shelve: { input: Shelve; output: null };
  take_from_library: { input: TakeFromLibrary; output: null };
  search: { input: Search; output: Array<Hit> };
  set_looks: { input: SetLooks; output: null };
  wall: { input: GetWall; output: Editor };
  progress: { input: GetProgress; output: number };
  printers: { input: ListPrinters; output: Array<string> };
  send_to_printer: { input: SendToPrinter; output: Written };
  preview: { input: GetPreview; output: Preview };
  write_pdf: { input: WritePdf; output: Written };
}
