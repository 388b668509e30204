//! Adding other programs' files to the open incident, and showing first what that would do.

use std::collections::BTreeMap;
use std::path::PathBuf;

pub use icsdesk_exchange::sheet::Matching;
use icsdesk_exchange::sheet::{Layout, Sheet};
use icsdesk_exchange::source::{self, Source};
use icsdesk_exchange::take;
pub use icsdesk_exchange::take::DATE_QUESTION;
use icsdesk_exchange::targets::Target;
use icsdesk_exchange::{Incoming, Report, limits, radio};
use icsdesk_forms::typed::DateOrder;
use icsdesk_incident::{DocId, DocKind, Edit};
use serde::Deserialize;
use ts_rs::TS;

use super::exchange_report::{Imported, Skipped, describe, ranges};
use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Lang, Message, Result, Viewpoint, files};

/// In the settings folder: by form, the headings that the user matched otherwise than we would.
const REMEMBERED: &str = "column-matching.json";

type Remembered = BTreeMap<String, BTreeMap<String, String>>;

#[derive(Deserialize, TS)]
#[serde(tag = "is", rename_all = "snake_case")]
pub enum ImportFrom {
    File { path: PathBuf },
    Pasted { text: String },
}

/// Adds a spreadsheet, a CHIRP list, or a flmsg or Winlink form, as one change.
#[derive(Deserialize, TS)]
pub struct ImportFile {
    pub source: ImportFrom,
    /// The form that a spreadsheet is for.
    pub code: Option<String>,
    /// The form or list on screen.
    pub into: Option<DocId>,
    pub matching: Matching,
    /// `dmy`, `mdy` or `ymd`.
    pub date_order: Option<String>,
    /// Someone sees the preview, so the form may be guessed and corrections are remembered.
    /// A script gets the same result on every computer.
    pub attended: bool,
}

/// What [`ImportFile`] would do. What the user can put right comes back as a problem, not an error.
#[derive(Deserialize, TS)]
pub struct PreviewImport {
    pub import: ImportFile,
}

/// Whether some kind of file can be imported into a form or list.
#[derive(Deserialize, TS)]
pub struct TakesFiles {
    pub doc: DocId,
}

impl Command for TakesFiles {
    type Output = bool;

    fn run(self, _: &Desk, _: Viewpoint) -> Result<bool> {
        Ok(target_of(&self.doc).is_some())
    }
}

/// A form's own target, or the first that adds to a list of records.
fn target_of(doc: &DocId) -> Option<&'static Target> {
    match doc.kind()? {
        DocKind::Form { code, .. } => Target::of(code),
        DocKind::Records(kind) => Target::for_sheets().find(|target| target.records() == Some(kind)),
    }
}

impl Command for ImportFile {
    type Output = Imported;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Imported> {
        let mut reading = Reading::new(desk, from);
        let file = reading.read(&self).and_then(|file| file).map_err(|cause| self.about(cause))?;
        desk.go_on(0)?;
        desk.edit(from, Span::Whole, Step::Own, |edit, period| {
            reading.take(&self, edit, period, file).map_err(|cause| self.about(cause))?;
            desk.go_on(0)
        })?;
        if let Some(remembered) = reading.remembered.take() {
            // The import is done, and matters more than remembering how.
            let json = serde_json::to_vec_pretty(&remembered).unwrap_or_default();
            let _ = std::fs::create_dir_all(&desk.host.home);
            let _ = files::write(&desk.host.home.join(REMEMBERED), &json);
        }
        Ok(reading.finish())
    }
}

impl Command for PreviewImport {
    type Output = Imported;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Imported> {
        let (import, mut reading) = (&self.import, Reading::new(desk, from));
        let file = reading.read(import).map_err(|cause| import.about(cause))?;
        let incident = desk.with_session(|session| session.snapshot(from.period, Span::Whole))?;
        let (kit, period) = (desk.kit(), incident.period_numbered(from.period)?);
        let mut edit = Edit::new(desk.world(&kit, from.lang), incident.clone());
        if let Err(problem) = file.and_then(|file| reading.take(import, &mut edit, period, file)) {
            reading.answer.asks_date_order = problem.id() == DATE_QUESTION;
            reading.answer.problem = Some(problem.text(reading.lang));
        }
        Ok(reading.finish())
    }
}

impl ImportFile {
    fn about(&self, cause: Message) -> Message {
        match &self.source {
            ImportFrom::File { path } => cause.in_file(path.display()),
            ImportFrom::Pasted { .. } => cause,
        }
    }
}

struct Reading<'d> {
    desk: &'d Desk,
    lang: Lang,
    report: Report,
    answer: Imported,
    /// To be saved if the import is made.
    remembered: Option<Remembered>,
}

impl<'d> Reading<'d> {
    fn new(desk: &'d Desk, from: Viewpoint) -> Self {
        let lang = desk.lang(from);
        Self { desk, lang, report: Report::default(), answer: Imported::default(), remembered: None }
    }

    /// The outer error is the file's. The inner one is for the user to correct.
    fn read(&mut self, import: &ImportFile) -> Result<Result<Vec<Incoming>>> {
        let bytes = match &import.source {
            ImportFrom::File { path } => read_within_limit(path)?,
            ImportFrom::Pasted { text } => text.clone().into_bytes(),
        };
        match source::read(&bytes, &mut self.report)? {
            Source::Sheets(sheets) => self.sheets(import, &sheets),
            Source::Form(format, form) => {
                if let Some(asked) =
                    import.code.as_ref().filter(|code| !code.eq_ignore_ascii_case(form.code()))
                {
                    return Err(Message::new("import-not-that-form")
                        .with("code", form.code())
                        .quoting("asked", asked));
                }
                self.answer.format =
                    Some(if format == radio::Format::Flmsg { "flmsg" } else { "Winlink" }.to_owned());
                self.answer.code = form.code().to_owned();
                self.answer.codes = vec![form.code().to_owned()];
                Ok(Ok(vec![form]))
            }
        }
    }

    fn sheets(&mut self, import: &ImportFile, sheets: &[Sheet]) -> Result<Result<Vec<Incoming>>> {
        let catalog = &self.desk.kit().catalog;
        let saved =
            import.attended.then(|| std::fs::read(self.desk.host.home.join(REMEMBERED)).ok()).flatten();
        let mut remembered: Remembered =
            saved.and_then(|json| serde_json::from_slice(&json).ok()).unwrap_or_default();
        let layout = |code: Option<&str>| {
            let own = code.and_then(|code| remembered.get(code)).cloned().unwrap_or_default();
            Layout::of(sheets, catalog, code, &import.matching, &own)
        };
        let code = import.code.as_deref().or_else(|| {
            let guess = Layout::guess(sheets, catalog, !import.attended);
            let fits = |code: &&str| layout(Some(code)).is_ok_and(|layout| layout.problem().is_none());
            // The screen is the better hint, unless the file is plainly something else.
            let on_screen = import.into.as_ref().and_then(target_of).map(|target| target.form.as_str());
            let known = remembered.keys().map(String::as_str).find(fits);
            on_screen
                .filter(fits)
                .or(guess.filter(fits))
                .or(known)
                .or(on_screen.filter(|code| layout(Some(code)).is_ok()))
                .or(guess)
        });
        let layout = layout(code)?;
        let names: Vec<String> =
            sheets.iter().filter(|sheet| !sheet.rows.is_empty()).map(|sheet| sheet.name.clone()).collect();
        for other in names.iter().filter(|name| **name != layout.sheet.name) {
            self.report.note(Message::new("import-other-sheet").quoting("sheet", other));
        }
        let takes = |target: &&Target| !layout.is_chirp || target.records() == layout.target.records();
        self.answer.codes = Target::for_sheets().filter(takes).map(|target| target.form.clone()).collect();
        self.answer.code = layout.target.form.clone();
        self.answer.format = layout.is_chirp.then(|| "CHIRP".to_owned());
        self.answer.sheet = (!layout.is_chirp).then(|| describe(&layout, names, self.lang));
        if import.attended && !import.matching.columns.is_empty() {
            layout.corrections(remembered.entry(layout.target.form.clone()).or_default());
            self.remembered = Some(remembered);
        }
        Ok(layout.incoming(&mut self.report))
    }

    fn take(
        &mut self,
        import: &ImportFile,
        edit: &mut Edit,
        period: Option<&str>,
        file: Vec<Incoming>,
    ) -> Result<()> {
        if file.is_empty() {
            let reasons: Vec<String> =
                self.report.skipped.iter().map(|(reason, _)| reason.text(self.lang)).collect();
            return Err(Message::new("import-no-rows").with("reasons", reasons.join(" ")));
        }
        let date_order = import.date_order.as_deref().map(DateOrder::from_setting);
        let into = take::Into { period, form: import.into.as_ref(), date_order };
        self.answer.shown_on = take::take(edit, file, into, &mut self.report)?;
        self.answer.changes = edit.has_changes();
        Ok(())
    }

    fn finish(self) -> Imported {
        let Self { report, lang, .. } = &self;
        let skipped = |(reason, rows): &(Message, Vec<usize>)| Skipped {
            reason: reason.text(*lang),
            count: rows.len(),
            rows: ranges(rows),
        };
        Imported {
            added: report.added,
            updated: report.updated,
            skipped: report.skipped.iter().map(skipped).collect(),
            notes: report.notes().iter().map(|note| note.text(*lang)).collect(),
            ..self.answer
        }
    }
}

/// One byte past the limit is enough to refuse a file, however large.
fn read_within_limit(path: &std::path::Path) -> Result<Vec<u8>> {
    use std::io::Read;
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path)
        .and_then(|file| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|error| icsdesk_store::io_message(&error))
}
