// Generated from the commands in crates/desk by scripts/generate.

export type ActionView = { key: string, label: string, help: string | null, ready: boolean, };

export type AddForm = { code: string, };

export type AddPeriod = Record<symbol, never>;

export type Adding = { 
/**
 * The table that new rows go into.
 */
table: Address, preset: { [key in string]: string }, 
/**
 * For each column, the key that typing there sets in a new row.
 */
keys: Array<string | null>, can_move: boolean, };

export type Address = { doc: DocId, 
/**
 * Empty for the top of the document, else `table/<uid>`, repeated for tables within tables.
 */
row: string, 
/**
 * The field's key, after those of its groups: `prepared_by.name`.
 */
key: string, };

export type BlockView = { number: string | null, title: string, help: string, 
/**
 * The title of what the block draws on, and where that is.
 */
see: [string, DocId] | null, specs: Array<Spec>, 
/**
 * One for each spec.
 */
contents: Array<Content>, };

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

export type Check = Record<symbol, never>;

export type Checked = { lang: Lang, findings: Array<Finding>, };

export type ChoiceView = { value: string, label: string, short: string, symbol: Symbol | null, };

export type CloseIncident = Record<symbol, never>;

export type Code = "required" | "invalid" | "period-order" | "missing-form" | "division-without-assignment" | "double-assigned" | "resource-unavailable" | "channel-not-in-plan" | "conflict" | "advised" | "period-overlap" | "not-checked-in" | "past-last-work-day" | "span-of-control" | "channel-unused" | "unmet-need" | "hazard-without-mitigation" | "medevac-not-in-medical-plan" | "not-reviewed" | "missing-glyph" | "changed-since-signing" | "duplicate";

export type ColumnRead = { 
/**
 * Counted from 1.
 */
number: number, heading: string, key: string | null, samples: Array<string>, };

export type Content = { "is": "cell" } & Cell | { "is": "group", members: Array<Content>, } | { "is": "signature", at: Address, members: Array<Content>, signing: Signing, drawing: string, } | { "is": "chart", top: Post, } | { "is": "table" } & Table | { "is": "absent" };

export type CreateDemo = { path: string, };

export type CreateRecord = { at: Address, };

export type DocId = string;

export type Editor = { doc: DocId, title: string, subtitle: string, help: string, is_form: boolean, started: boolean, 
/**
 * Changes here hold from this period onward, unless the user says otherwise.
 */
by_period: boolean, blocks: Array<BlockView>, actions: Array<ActionView>, };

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

export type Finding = { code: Code, severity: Severity, form: string | null, block: string | null, message: string, 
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
at: Address | null, };

export type FormCopy = { doc: DocId, name: string, started: boolean, in_plan: boolean, prepared_by: string, };

export type FormFamily = { info: FormInfo, copies: Array<FormCopy>, };

export type FormInfo = { code: string, title: string, short_title: string, help: string, per: Per, plan: InPlan, 
/**
 * It is drawn wholly from records, and prints without being started.
 */
always: boolean, featured: boolean, };

export type FormRef = { "is": "doc", doc: DocId, } | { "is": "named", name: string, };

export type GetEditor = { doc: DocId, };

export type GetExportOptions = { doc: DocId, };

export type GetOptions = { at: Address, };

export type GetOverview = Record<symbol, never>;

export type GetPicture = { name: string, };

export type GetPlanPages = Record<symbol, never>;

export type GetPreview = { printing: Printing, 
/**
 * Counted from 0. Past the end is the last page.
 */
page: number, 
/**
 * In pixels.
 */
width: number, };

export type GetRevision = Record<symbol, never>;

export type GetStatus = Record<symbol, never>;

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

export type Kind = "text" | "narrative" | "integer" | "decimal" | "yes_no" | "tick" | "choice" | "date" | "time" | "date_time" | "time_zone" | "phone" | "frequency" | "latitude" | "longitude" | "reference" | "group" | "signature" | "sketch" | "strokes" | "picture" | "seal" | "chart" | "table";

export type Lang = "fr" | "en";

export type ListForms = Record<symbol, never>;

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

export type MoveRow = { table: Address, uid: string, 
/**
 * The row to put it before. Last if absent.
 */
before: string | null, };

export type NewIncident = { path: string, name: string, number: string, language: Lang, from: string, to: string, };

export type OpenIncident = { path: string, };

export type Options = { options: Array<PickOption>, 
/**
 * The kind of record that other text can be added as.
 */
creates: RecordKind | null, };

export type Overview = { revision: number, path: string, name: string, print_lang: Lang, periods: Array<PeriodInfo>, 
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

export type PartPages = { 
/**
 * Absent for the cover and the contents.
 */
doc: DocId | null, first: number, last: number, };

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

export type Printing = { subject: Subject, lang: Lang | null, paper: string | null, };

export type ProposePath = { name: string, extension: string, };

export type Recent = { path: string, name: string, };

export type RecordKind = "incident" | "periods" | "resources" | "channels" | "organization" | "divisions";

export type RecordList = { kind: RecordKind, doc: DocId, title: string, count: number | null, };

export type RemoveForm = { doc: DocId, };

export type RemoveRow = { table: Address, uid: string, };

export type RunAction = { form: FormRef, key: string, };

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

export type SetPicture = { at: Address, path: string, };

export type SetPreferences = { language: Lang, author: string | null, };

export type SetValue = { pointer: string, text: string, all_periods: boolean, };

export type Severity = "error" | "warning";

export type SheetRead = { name: string, names: Array<string>, heading_row: number, columns: Array<ColumnRead>, 
/**
 * The keys that a column can be given, with their labels.
 */
choices: Array<[string, string]>, };

export type Sign = { at: Address, 
/**
 * Empty when the signature is made in ink, on the printed page.
 */
drawing: string, };

export type Signing = "unsigned" | "signed" | "changed";

export type Skipped = { reason: string, count: number, 
/**
 * Such as `5, 9–12`.
 */
rows: string, };

export type Spec = { key: string, label: string, help: string | null, kind: Kind, width: number, 
/**
 * Whether there is a list to pick from.
 */
picks: boolean, 
/**
 * A column that is shown only when its row is unfolded.
 */
detail: boolean, 
/**
 * The choices of a rating scale, or the tools of a sketch.
 */
buttons: Array<ChoiceView>, members: Array<Spec>, };

export type Status = { language: Lang, author: string | null, recent: Array<Recent>, is_open: boolean, 
/**
 * This computer's clock, as `2026-05-02 06:00`.
 */
now: string, };

export type Subject = { "is": "plan" } | { "is": "code", code: string, } | { "is": "form", doc: DocId, } | { "is": "blank", code: string, };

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

export type TableRow = { uid: string, 
/**
 * The heading of a row that the schema fixes.
 */
label: string | null, exists: boolean, cells: Array<Content>, };

export type TakesFiles = { doc: DocId, };

export type Undo = { redo: boolean, };

export type UpdateOwnForms = Record<symbol, never>;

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

export type Written = { pages: number, 
/**
 * How many errors what was printed still has.
 */
errors: number, missing_glyphs: boolean, };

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
  check: { input: Check; output: Checked };
  revision: { input: GetRevision; output: number };
  overview: { input: GetOverview; output: Overview };
  editor: { input: GetEditor; output: Editor };
  options: { input: GetOptions; output: Options };
  set_cell: { input: SetCell; output: null };
  set_value: { input: SetValue; output: string | null };
  create_record: { input: CreateRecord; output: null };
  move_row: { input: MoveRow; output: null };
  remove_row: { input: RemoveRow; output: null };
  add_form: { input: AddForm; output: DocId };
  remove_form: { input: RemoveForm; output: null };
  add_period: { input: AddPeriod; output: number };
  undo: { input: Undo; output: Address | null };
  sign: { input: Sign; output: null };
  set_picture: { input: SetPicture; output: null };
  picture: { input: GetPicture; output: string };
  run_action: { input: RunAction; output: null };
  update_own_forms: { input: UpdateOwnForms; output: Array<string> };
  create_demo: { input: CreateDemo; output: null };
  plan_pages: { input: GetPlanPages; output: Array<PartPages> };
  preview: { input: GetPreview; output: Preview };
  write_pdf: { input: WritePdf; output: Written };
}
