//! The one list of commands. It yields both the window's router and its TypeScript types.

mod act;
mod change;
mod demo;
mod drawing;
mod editor;
mod exchange_in;
mod exchange_out;
mod exchange_report;
mod file;
mod inspect;
mod options;
mod overview;
mod print;
mod typescript;

pub use act::*;
pub use change::*;
pub use demo::*;
pub use drawing::*;
pub use editor::*;
pub use exchange_in::*;
pub use exchange_out::*;
pub use exchange_report::*;
pub use file::*;
pub use inspect::*;
pub use options::*;
pub use overview::*;
pub use print::*;
use serde_json::Value;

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
    check: Check,
    revision: GetRevision,
    overview: GetOverview,
    editor: GetEditor,
    options: GetOptions,
    set_cell: SetCell,
    set_value: SetValue,
    create_record: CreateRecord,
    move_row: MoveRow,
    remove_row: RemoveRow,
    add_form: AddForm,
    remove_form: RemoveForm,
    add_period: AddPeriod,
    undo: Undo,
    sign: Sign,
    set_picture: SetPicture,
    picture: GetPicture,
    run_action: RunAction,
    update_own_forms: UpdateOwnForms,
    create_demo: CreateDemo,
    plan_pages: GetPlanPages,
    preview: GetPreview,
    write_pdf: WritePdf,
}
