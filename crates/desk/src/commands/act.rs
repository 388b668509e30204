//! The actions that forms declare, and taking up the user's latest own forms.

use icsdesk_forms::schema::Action;
use icsdesk_incident::changes::{self, Difference};
use icsdesk_incident::{Address, DocId, Edit, Reader};
use serde::Deserialize;
use ts_rs::TS;

use crate::session::{Span, Step};
use crate::{Command, Desk, Message, Result, Viewpoint};

/// Which form a command is about.
#[derive(Clone, Deserialize, TS)]
#[serde(tag = "is", rename_all = "snake_case")]
pub enum FormRef {
    Doc {
        doc: DocId,
    },
    /// A form's uid, or the code of a form that the period has only one of.
    Named {
        name: String,
    },
}

impl FormRef {
    pub(super) fn resolve(&self, reader: &Reader, period: Option<&str>) -> Result<DocId> {
        let name = match self {
            FormRef::Doc { doc } => return Ok(doc.clone()),
            FormRef::Named { name } => name,
        };
        let all = reader
            .incident
            .forms(period)
            .into_iter()
            .chain(reader.incident.forms(None).into_iter().filter(|_| period.is_some()));
        let named = |doc: &&DocId| {
            doc.code().is_some_and(|code| code.eq_ignore_ascii_case(name))
                || doc.0.ends_with(&format!("/{name}"))
        };
        match all.filter(named).collect::<Vec<_>>()[..] {
            [only] => Ok(only.clone()),
            [] => Err(Message::new("form-absent").quoting("code", name)),
            ref several => {
                let uids: Vec<&str> = several.iter().filter_map(|doc| doc.0.rsplit('/').next()).collect();
                Err(Message::new("form-ambiguous").quoting("code", name).with("uids", uids.join(", ")))
            }
        }
    }
}

#[derive(Deserialize, TS)]
pub struct RunAction {
    pub form: FormRef,
    pub key: String,
    /// Only says what would change.
    pub dry_run: bool,
}

impl RunAction {
    fn on(&self, edit: &mut Edit, period: Option<&str>) -> Result<Vec<Difference>> {
        let (before, doc) = (edit.incident().clone(), self.form.resolve(&edit.reader(), period)?);
        let form = edit.catalog().known_form(doc.code().unwrap_or_default())?;
        let action = known(&form.actions, &self.key, &form.code)?;
        edit.act(&doc, "", action, period)?;
        let after = edit.reader();
        Ok(changes::of_period(&Reader::new(after.catalog, &before, Some(after.lang())), &after, period))
    }
}

impl Command for RunAction {
    type Output = Vec<Difference>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<Difference>> {
        match self.dry_run {
            true => desk.read(from, Span::Period, |view| {
                self.on(
                    &mut Edit::new(desk.world(view.kit, from.lang), view.reader.incident.clone()),
                    view.period,
                )
            }),
            false => desk.edit(from, Span::Period, Step::Own, |edit, period| self.on(edit, period)),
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

/// Does what a button on a table's row does. Answers with the form that it wrote on.
#[derive(Deserialize, TS)]
pub struct RunRowAction {
    pub table: Address,
    pub uid: String,
    pub key: String,
}

impl RunRowAction {
    pub(super) fn on(&self, edit: &mut Edit, period: Option<&str>) -> Result<Option<DocId>> {
        let reader = edit.reader();
        let table = reader.open(&self.table.doc, period).and_then(|top| Some(top.find(&self.table)?.1));
        let actions = &table.ok_or_else(|| Message::new("edit-gone"))?.actions;
        let action = known(actions, &self.key, self.table.doc.code().unwrap_or_default())?.clone();
        edit.act(&self.table.doc, &self.table.row_path(&self.uid), &action, period)
    }
}

impl Command for RunRowAction {
    type Output = Option<DocId>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Option<DocId>> {
        desk.edit(from, Span::Period, Step::Own, |edit, period| self.on(edit, period))
    }
}

/// Like [`RunRowAction`], on the row at a JSON Pointer.
pub struct RunPointerAction {
    pub pointer: String,
    pub key: String,
}

impl Command for RunPointerAction {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let done = desk.edit(from, Span::Whole, Step::Own, |edit, period| {
            let (table, place) = self.pointer.rsplit_once('/').ok_or_else(|| Message::new("edit-gone"))?;
            let table = edit.locate_field(table)?;
            let reader = edit.reader();
            let rows = reader
                .open(&table.doc, period)
                .and_then(|top| top.find(&table))
                .map(|(holder, field)| holder.filled_rows(field));
            let mut uids = rows.into_iter().flatten().map(|row| row.uid().to_owned()).enumerate();
            let uid = uids
                .find(|(index, uid)| uid == place || index.to_string() == place)
                .ok_or_else(|| Message::new("edit-gone"))?
                .1;
            drop(uids);
            RunRowAction { table, uid, key: self.key }.on(edit, period)
        });
        done.map(|_| ()).map_err(|cause| desk.about_file(cause))
    }
}

pub(super) fn known<'a>(actions: &'a [Action], key: &str, code: &str) -> Result<&'a Action> {
    actions.iter().find(|action| action.key == key).ok_or_else(|| {
        let keys: Vec<&str> = actions.iter().map(|action| action.key.as_str()).collect();
        Message::new("action-unknown").quoting("key", key).with("code", code).with("keys", keys.join(", "))
    })
}
