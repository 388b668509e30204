//! Writing a form or a list of records for another program.

use std::path::PathBuf;

use icsdesk_exchange::targets::Target;
use icsdesk_exchange::{Report, chirp, radio, tables};
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::{DocId, Node};
use icsdesk_store::io_message;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::loaded::Span;
use crate::{Command, Desk, Message, Result, View, Viewpoint, files};

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum ExportFormat {
    Xlsx,
    Csv,
    Chirp,
    Flmsg,
    Winlink,
}

impl ExportFormat {
    pub const ALL: [Self; 5] = [Self::Xlsx, Self::Csv, Self::Chirp, Self::Flmsg, Self::Winlink];

    pub fn name(self) -> &'static str {
        match self {
            Self::Xlsx => "xlsx",
            Self::Csv => "csv",
            Self::Chirp => "chirp",
            Self::Flmsg => "flmsg",
            Self::Winlink => "winlink",
        }
    }

    fn radio(self) -> Option<radio::Format> {
        match self {
            Self::Flmsg => Some(radio::Format::Flmsg),
            Self::Winlink => Some(radio::Format::Winlink),
            _ => None,
        }
    }

    fn suiting(top: &Node) -> Vec<Self> {
        let code = top.form().map_or("", |form| form.code.as_str());
        let records = top.record_kind().or_else(|| Target::of(code)?.records());
        let suits = |format: &Self| match format.radio() {
            Some(radio) => radio.carries(code),
            None => *format != Self::Chirp || records == Some(chirp::RECORDS),
        };
        Self::ALL.into_iter().filter(suits).collect()
    }
}

/// How the form or list on screen can be exported.
#[derive(Deserialize, TS)]
pub struct GetExportOptions {
    pub doc: DocId,
}

#[derive(Serialize, TS)]
pub struct ExportOptions {
    pub formats: Vec<ExportFormat>,
    /// Keys and titles, the main one first.
    pub tables: Vec<(String, String)>,
}

impl Command for GetExportOptions {
    type Output = ExportOptions;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<ExportOptions> {
        desk.read(from, Span::Recent, |View { reader, period, .. }| {
            let top = reader.open(&self.doc, period).ok_or_else(|| Message::new("edit-gone"))?;
            let formats = ExportFormat::suiting(&top);
            let tables = tables::tables(&[top]).into_iter().map(|table| (table.key, table.title)).collect();
            Ok(ExportOptions { formats, tables })
        })
    }
}

#[derive(Deserialize, TS)]
#[serde(tag = "is", rename_all = "snake_case")]
pub enum ExportOf {
    Doc {
        doc: DocId,
    },
    /// Every form of a code in the period, or a list of records by its key.
    Code {
        code: String,
    },
}

#[derive(Deserialize, TS)]
pub struct ExportForm {
    pub of: ExportOf,
    pub format: ExportFormat,
    /// Only this table, by its key.
    pub table: Option<String>,
    /// A folder for flmsg and Winlink, else a file.
    pub output: PathBuf,
    /// Where the folder already has a file of the same name, writes into a new folder within it.
    pub keeps_files: bool,
}

#[derive(Serialize, TS)]
pub struct ExportedFiles {
    pub files: Vec<PathBuf>,
    /// What the format could not carry.
    pub notes: Vec<String>,
}

impl Command for ExportForm {
    type Output = ExportedFiles;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<ExportedFiles> {
        let mut report = Report::default();
        let incident = desk.with_session(|session| Ok(session.path().to_owned()))?;
        let contents = desk.read(from, Span::Recent, |view| {
            self.contents(desk, &view, &mut report).map_err(|cause| cause.in_file(incident.display()))
        })?;
        for (path, bytes) in &contents {
            if let Some(folder) = path.parent().filter(|_| self.format.radio().is_some()) {
                std::fs::create_dir_all(folder)
                    .map_err(|error| io_message(&error).in_file(folder.display()))?;
            }
            files::write(path, bytes)?;
        }
        let lang = desk.lang(from);
        Ok(ExportedFiles {
            files: contents.into_iter().map(|(path, _)| path).collect(),
            notes: report.notes().iter().map(|note| note.text(lang)).collect(),
        })
    }
}

impl ExportForm {
    fn contents(&self, desk: &Desk, view: &View, report: &mut Report) -> Result<Vec<(PathBuf, Vec<u8>)>> {
        let (name, tops) = self.subject(view)?;
        let first = tops.first().ok_or_else(|| Message::new("export-nothing").with("code", name))?;
        let formats = ExportFormat::suiting(first);
        if !formats.contains(&self.format) {
            let names: Vec<&str> = formats.into_iter().map(ExportFormat::name).collect();
            return Err(Message::new("export-wrong-format")
                .with("code", name)
                .with("formats", names.join(", ")));
        }
        if let Some(format) = self.format.radio() {
            let written = radio::write(format, &tops, (desk.host.now)(), report);
            let is_free = |folder: &PathBuf| {
                !self.keeps_files || written.iter().all(|file| !folder.join(&file.path).exists())
            };
            let numbered = (2..).map(|number: u32| self.output.join(format!("{name} ({number})")));
            let folder = [self.output.clone()].into_iter().chain(numbered).find(is_free).unwrap_or_default();
            return Ok(written
                .into_iter()
                .map(|file| (folder.join(file.path), file.text.into_bytes()))
                .collect());
        }
        let bytes = match self.format {
            ExportFormat::Chirp => chirp::write(first, report)?,
            ExportFormat::Csv => tables::csv(&self.tables(&tops)?, view.reader.lang(), report)?,
            _ => tables::xlsx(&self.tables(&tops)?)?,
        };
        Ok(vec![(self.output.clone(), bytes)])
    }

    fn subject<'a, 'r>(&'a self, view: &View<'r>) -> Result<(&'a str, Vec<Node<'r>>)> {
        let View { reader, period, .. } = *view;
        let code = match &self.of {
            ExportOf::Doc { doc } => {
                return Ok((doc.code().unwrap_or(&doc.0), Vec::from_iter(reader.open(doc, period))));
            }
            ExportOf::Code { code } => code,
        };
        if let Some(kind) = RecordKind::from_key(code) {
            return Ok((code, vec![reader.records(kind, period)]));
        }
        let form = reader.catalog.known_form(code)?;
        let mut forms =
            [icsdesk_incident::plan::earlier(reader, period, form), reader.forms(period, form)].concat();
        if forms.is_empty() && form.always {
            forms.extend(reader.open(&reader.unstarted(period, form, None), period));
        }
        Ok((code, forms))
    }

    fn tables(&self, tops: &[Node]) -> Result<Vec<tables::Table>> {
        let mut tables = tables::tables(tops);
        let Some(key) = &self.table else { return Ok(tables) };
        let keys = tables.iter().map(|table| table.key.as_str()).collect::<Vec<_>>().join(", ");
        tables.retain(|table| table.key == *key);
        match tables.is_empty() {
            true => Err(Message::new("export-no-table").quoting("key", key).with("keys", keys)),
            false => Ok(tables),
        }
    }
}
