//! The one list of commands. It yields both the window's router and its TypeScript types.

mod act;
mod approval;
mod board;
mod change;
mod copies;
mod cycle;
mod demo;
mod drawing;
mod editor;
mod exchange_in;
mod exchange_out;
mod exchange_report;
mod file;
mod findings;
mod history;
mod inspect;
mod library;
mod log;
mod log_due;
mod log_view;
mod options;
mod output;
mod overview;
mod packs;
mod preferences;
mod print;
mod review;
mod run_card;
mod search;
mod signers;
mod size_up;
mod team;
mod transfer;
mod typescript;
mod wall;

pub use act::*;
pub use approval::*;
pub use board::*;
pub use change::*;
pub use copies::*;
pub use cycle::*;
pub use demo::*;
pub use drawing::*;
pub use editor::*;
pub use exchange_in::*;
pub use exchange_out::*;
pub use exchange_report::*;
pub use file::*;
pub use findings::*;
pub use history::*;
pub use inspect::*;
pub use library::*;
pub use log::*;
pub use log_due::*;
pub use log_view::*;
pub use options::*;
pub use output::*;
pub use overview::*;
pub use packs::*;
pub use preferences::*;
pub use print::*;
pub use review::*;
pub use run_card::*;
pub use search::*;
use serde_json::Value;
pub use signers::*;
pub use size_up::*;
pub use team::*;
pub use transfer::*;
pub use wall::*;

use crate::{Command, Desk, Message, Result, Viewpoint};

macro_rules! commands {
    ($($name:ident: $command:ty,)*) => {
        impl Desk {
            /// Runs a command by name, from and to JSON.
            pub fn dispatch(&self, name: &str, input: Value, from: Viewpoint) -> Result<Value> {
                let unknown = |detail: &dyn ToString| Message::new("command-unknown").with("detail", detail.to_string());
                match name {
                    $(stringify!($name) => {
                        let command: $command = serde_json::from_value(input).map_err(|error| unknown(&error))?;
                        serde_json::to_value(self.run(command, from)?).map_err(|error| unknown(&error))
                    })*
                    _ => Err(unknown(&name)),
                }
            }
        }

        /// The contents of `ui/src/api/generated.ts`.
        pub fn typescript() -> String {
            let mut file = typescript::File::default();
            $(file.command::<$command, <$command as Command>::Output>(stringify!($name));)*
            file.finish()
        }
    };
}

commands! {
    status: GetStatus,
    set_preferences: SetPreferences,
    propose_path: ProposePath,
    new_incident: NewIncident,
    open_incident: OpenIncident,
    close_incident: CloseIncident,
    import_json: ImportJson,
    export_json: ExportJson,
    preview_import: PreviewImport,
    import_file: ImportFile,
    takes_files: TakesFiles,
    export_options: GetExportOptions,
    export_form: ExportForm,
    forms: ListForms,
    revision: GetRevision,
    overview: GetOverview,
    editor: GetEditor,
    options: GetOptions,
    set_cell: SetCell,
    create_record: CreateRecord,
    move_row: MoveRow,
    remove_row: RemoveRow,
    add_form: AddForm,
    remove_form: RemoveForm,
    add_period: AddPeriod,
    undo: Undo,
    sign: Sign,
    name_preparer: NamePreparer,
    set_picture: SetPicture,
    picture: GetPicture,
    run_action: RunAction,
    update_own_forms: UpdateOwnForms,
    create_demo: CreateDemo,
    review: GetReview,
    approve: Approve,
    cosign: Cosign,
    has_key: HasKey,
    verify: Verify,
    next_period: NextPeriod,
    next_times: GetNextTimes,
    attach: Attach,
    arrange: Arrange,
    apply_fixes: ApplyFixes,
    acknowledge: Acknowledge,
    spread: Spread,
    give_copy: GiveCopy,
    merge: Merge,
    back_up: BackUp,
    recover: Recover,
    save_elsewhere: SaveElsewhere,
    history: GetHistory,
    restore: Restore,
    export_history: ExportHistory,
    run_row_action: RunRowAction,
    insert_row: InsertRow,
    add_line: AddLine,
    accept_line: AcceptLine,
    set_pack: SetPack,
    log: GetLog,
    due: GetDue,
    explain: Explain,
    board: GetBoard,
    check_in: CheckIn,
    move_card: MoveCard,
    set_team: SetTeam,
    packs: ListPacks,
    look_up: LookUp,
    size_up: GetSizeUp,
    write_size_up: WriteSizeUp,
    order_run_card: OrderRunCard,
    transfer_command: TransferCommand,
    library: GetLibrary,
    shelve: Shelve,
    take_from_library: TakeFromLibrary,
    search: Search,
    set_looks: SetLooks,
    wall: GetWall,
    progress: GetProgress,
    printers: ListPrinters,
    send_to_printer: SendToPrinter,
    preview: GetPreview,
    write_pdf: WritePdf,
}
