//! `import` and `export`.

use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Args;
use icsdesk_desk::commands::*;
use icsdesk_desk::{Lang, Message, Result, Viewpoint};

use crate::Run;
use crate::args::Target;
use crate::report::{note, output};

#[derive(Args)]
pub struct Import {
    #[command(flatten)]
    target: Target,
    /// An incident in JSON, which creates FILE; or a CSV, TSV, XLSX, ODS, CHIRP, flmsg or Winlink file
    source: PathBuf,
    /// The form that a spreadsheet is for: 211, 218, 217A, 205, 214 or 309
    #[arg(long = "as", value_name = "CODE")]
    code: Option<String>,
    /// Match a column, by its heading or as "#3", with a key. "Heading=" leaves it out
    #[arg(long = "match", value_name = "HEADING=KEY", value_parser = matched)]
    matches: Vec<(String, String)>,
    /// How to read a date such as 03/04/2026 [default: from its column, else the incident's setting]
    #[arg(long, value_parser = ["dmy", "mdy", "ymd"])]
    date_order: Option<String>,
    /// The sheet of a workbook [default: the one whose headings fit best]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The row of the headings, or 0 if there are none [default: found]
    #[arg(long, value_name = "N")]
    heading_row: Option<usize>,
    /// Also import rows that look like section headings or notes
    #[arg(long)]
    every_row: bool,
}

fn matched(text: &str) -> std::result::Result<(String, String), &'static str> {
    let (heading, key) = text.rsplit_once('=').ok_or("write it as \"Heading=key\"")?;
    Ok((heading.to_owned(), key.to_owned()))
}

#[derive(Args)]
pub struct Export {
    #[command(flatten)]
    target: Target,
    /// A form's code, or a list: resources, channels, organization, divisions
    #[arg(long, value_name = "CODE", requires_all = ["format", "output"])]
    form: Option<String>,
    #[arg(long, value_name = "csv|xlsx|chirp|flmsg|winlink", value_parser = format, requires = "form")]
    format: Option<ExportFormat>,
    /// One table of the form, by its key [default: the main one as CSV, all as XLSX]
    #[arg(long, value_name = "KEY", requires = "form")]
    table: Option<String>,
    /// The file to write, or the folder for flmsg and Winlink [default for JSON: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

fn format(name: &str) -> std::result::Result<ExportFormat, &'static str> {
    let found = ExportFormat::ALL.into_iter().find(|format| format.name().eq_ignore_ascii_case(name));
    found.ok_or("the formats are csv, xlsx, chirp, flmsg and winlink")
}

/// By its name or its first character. A pipe cannot be looked into, so it goes by what FILE is.
fn is_json(source: &Path, file: &Path) -> bool {
    if source.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) {
        return true;
    }
    if !source.is_file() {
        return !file.exists();
    }
    let mut start = Vec::new();
    let _ = std::fs::File::open(source).and_then(|source| source.take(256).read_to_end(&mut start));
    start.into_iter().find(u8::is_ascii_graphic) == Some(b'{')
}

impl Run {
    pub fn import(&self, import: Import) -> Result<()> {
        let Import { target, source, code, matches, date_order, sheet, heading_row, every_row } = import;
        if is_json(&source, &target.file) {
            let for_sheets =
                [code.is_some(), date_order.is_some(), sheet.is_some(), heading_row.is_some(), every_row];
            if target.period.is_some() || !matches.is_empty() || for_sheets.contains(&true) {
                return Err(Message::new("import-json-takes-no-options").in_file(source.display()));
            }
            let from = Viewpoint { lang: self.lang, period: None };
            self.desk
                .run(ImportJson { path: target.file.clone(), source }, from)?
                .iter()
                .for_each(|text| note(text));
            return self.desk.open(target.file);
        }
        let matching = Matching { sheet, heading_row, columns: matches, every_row };
        let source = ImportFrom::File { path: source };
        let command = ImportFile { source, code, into: None, matching, date_order, attended: false };
        let imported = self.desk.run(command, self.open(target)?).map_err(with_the_flag)?;
        imported.notes.iter().for_each(|text| note(text));
        self.tell(report(&imported, self.language()).lines().map(str::to_owned));
        Ok(())
    }

    pub fn export(&self, Export { target, form, format, table, output: path }: Export) -> Result<()> {
        if form.is_none() && target.period.is_some() {
            return Err(Message::new("export-json-takes-no-period").in_file(target.file.display()));
        }
        let from = self.open(target)?;
        let (Some(code), Some(format), Some(path)) = (form, format, path.clone()) else {
            return self.desk.run(ExportJson { output: path }, from)?.map_or(Ok(()), |json| output(&json));
        };
        let exported = self.desk.run(
            ExportForm { of: ExportOf::Code { code }, format, table, output: path, keeps_files: false },
            from,
        )?;
        exported.notes.iter().for_each(|text| note(text));
        exported.files.iter().try_for_each(|file| output(&format!("{}\n", file.display())))
    }
}

/// Where the window would ask, the command line says which flag answers.
fn with_the_flag(cause: Message) -> Message {
    match cause.id() {
        DATE_QUESTION => Message::new("import-answer-date-order").with_message("cause", cause),
        "import-needs-column" => Message::new("import-answer-match").with_message("cause", cause),
        _ => cause,
    }
}

fn report(imported: &Imported, lang: Lang) -> String {
    let summary = Message::new("import-summary")
        .with("code", &imported.code)
        .with("added", imported.added)
        .with("updated", imported.updated)
        .with("skipped", imported.skipped.iter().map(|skipped| skipped.count).sum::<usize>());
    let columns = imported.sheet.iter().flat_map(|sheet| &sheet.columns);
    let columns = columns.map(|column| {
        format!("  #{} {} -> {}", column.number, column.heading, column.key.as_deref().unwrap_or("-"))
    });
    let skipped = imported.skipped.iter().map(|Skipped { reason, count, rows }| {
        Message::new("import-skipped")
            .with("count", count)
            .with("reason", reason)
            .with("rows", rows)
            .text(lang)
    });
    [summary.text(lang)].into_iter().chain(columns).chain(skipped).map(|line| line + "\n").collect()
}
