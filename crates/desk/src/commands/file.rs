//! Starting, opening, importing and exporting incidents, and the own forms that they keep.

use std::path::{Path, PathBuf};

use icsdesk_exchange::json;
use icsdesk_forms::names::is_blank;
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::{Address, DocId, Edit, Incident, cell};
use icsdesk_store::Store;
use serde::Deserialize;
use ts_rs::TS;

use super::change::set_pointer;
use crate::kit::Kit;
use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Lang, Message, Result, View, Viewpoint, files, lock};

/// A path for a new file that nothing has yet: beside the open incident, or among the documents.
#[derive(Deserialize, TS)]
pub struct ProposePath {
    pub name: String,
    pub extension: String,
}

impl Command for ProposePath {
    type Output = PathBuf;

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<PathBuf> {
        let beside = desk.with_session(|session| Ok(std::path::absolute(session.path()).ok())).ok().flatten();
        let folder = beside.as_deref().and_then(Path::parent).unwrap_or(&desk.host.documents);
        let plain = folder.join(files::safe_name(&self.name, &self.extension));
        let stem = plain.file_stem().unwrap_or_default().to_string_lossy();
        let numbered = (2..1000).map(|number| folder.join(format!("{stem} ({number}).{}", self.extension)));
        Ok([plain.clone()].into_iter().chain(numbered).find(|path| !path.exists()).unwrap_or(plain.clone()))
    }
}

/// Creates an incident with its first period, and opens it.
#[derive(Deserialize, TS)]
pub struct NewIncident {
    pub path: PathBuf,
    pub name: String,
    pub number: String,
    pub language: Lang,
    pub from: String,
    pub to: String,
    pub exercise: bool,
}

impl Command for NewIncident {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        if is_blank(&self.name) {
            return Err(Message::new("incident-needs-name"));
        }
        create(desk, &desk.users_kit, &self.path, from.lang, |edit| {
            edit.put(
                Address::new(&DocId::records(RecordKind::Incident, None), "", cell::UID),
                Some(edit.new_uid()),
            );
            let period = edit.add_period()?;
            let values = [
                ("/incident/name", self.name.trim()),
                ("/incident/number", self.number.trim()),
                ("/incident/language", self.language.code()),
                ("/incident/time_zone", &desk.host.time_zone),
                ("/incident/exercise", if self.exercise { "true" } else { "" }),
                ("/periods/0/from", &self.from),
                ("/periods/0/to", &self.to),
            ];
            values
                .into_iter()
                .try_for_each(|(pointer, text)| set_pointer(edit, pointer, text, None, false).map(|_| ()))?;
            edit.date_period(&period);
            Ok(())
        })?;
        desk.run(OpenIncident { path: self.path }, from)
    }
}

fn create<T>(
    desk: &Desk,
    kit: &Kit,
    path: &Path,
    lang: Option<Lang>,
    fill: impl FnOnce(&mut Edit) -> Result<T>,
) -> Result<T> {
    let mut edit = Edit::new(desk.world(kit, lang), Incident::default());
    let output = fill(&mut edit)?;
    kit.keep_those_used(&mut edit);
    let edited = edit.finish();
    Store::create(path, &edited.changes, &edited.blobs, &desk.stamp())?;
    Ok(output)
}

/// Creates a file from the incident JSON. The outer error is the file's, the inner the JSON's.
pub(super) fn import(
    desk: &Desk,
    path: &Path,
    text: &str,
    finish: impl FnOnce(&mut Edit) -> Result<()>,
) -> Result<Result<Vec<Message>>> {
    let mut flaw = None;
    let mut about_json = |cause: Message| flaw.insert(cause).clone();
    let parsed =
        json::Source::parse(text).and_then(|source| Ok((desk.users_kit.with(&source.own_forms()?)?, source)));
    let created = parsed.map_err(&mut about_json).and_then(|(kit, source)| {
        create(desk, &kit, path, None, |edit| {
            json::import(edit, &source)
                .and_then(|notes| finish(edit).map(|()| notes))
                .map_err(&mut about_json)
        })
    });
    flaw.map_or(created.map(Ok), |flaw| Ok(Err(flaw)))
}

#[derive(Deserialize, TS)]
pub struct OpenIncident {
    pub path: PathBuf,
}

impl Command for OpenIncident {
    type Output = ();

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<()> {
        desk.open(self.path)?;
        remember(desk)
    }
}

fn remember(desk: &Desk) -> Result<()> {
    let path = desk.with_session(|session| Ok(session.path().to_owned()))?;
    let name = desk.incident_name().unwrap_or_default();
    let mut settings = lock(&desk.settings);
    settings.remember(&path, name);
    // The incident matters more than the list of recent ones.
    let _ = settings.save(&desk.host.home);
    Ok(())
}

#[derive(Deserialize, TS)]
pub struct CloseIncident {}

impl Command for CloseIncident {
    type Output = ();

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<()> {
        remember(desk)?;
        *lock(&desk.session) = None;
        Ok(())
    }
}

/// Creates an incident file from JSON. Answers with notes.
#[derive(Deserialize, TS)]
pub struct ImportJson {
    pub path: PathBuf,
    pub source: PathBuf,
}

impl Command for ImportJson {
    type Output = Vec<String>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<String>> {
        let (text, encoding_note) = files::read_text(&self.source)?;
        let about_source = |message: Message| message.in_file(self.source.display());
        let notes = import(desk, &self.path, &text, |_| desk.go_on(0))?.map_err(about_source)?;
        let lang = desk.lang(from);
        Ok(encoding_note.into_iter().chain(notes).map(|note| about_source(note).text(lang)).collect())
    }
}

/// Writes the whole incident as JSON to a file, or answers with it.
#[derive(Deserialize, TS)]
pub struct ExportJson {
    pub output: Option<PathBuf>,
}

impl Command for ExportJson {
    type Output = Option<String>;

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<Option<String>> {
        let text = desk.read(Viewpoint::default(), Span::Whole, |View { reader, .. }| {
            Ok(format!("{:#}\n", json::export(reader, &|name| desk.blob(name))?))
        })?;
        desk.go_on(0)?;
        match self.output {
            Some(path) => files::write(&path, text.as_bytes()).map(|()| None),
            None => Ok(Some(text)),
        }
    }
}

/// Replaces the own forms that the incident keeps with the user's present ones of the same codes.
/// Answers with those codes.
#[derive(Deserialize, TS)]
pub struct UpdateOwnForms {}

impl Command for UpdateOwnForms {
    type Output = Vec<String>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<String>> {
        desk.edit(from, Span::Period, Step::Own, |edit, _| {
            let newer = desk.newer_own_forms(edit.incident());
            newer.iter().for_each(|form| edit.keep_own_form(form));
            Ok(newer.iter().map(|form| form.code.clone()).collect())
        })
    }
}
