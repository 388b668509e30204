//! The actions that forms and their rows declare.

use icsdesk_forms::schema::Action;
use icsdesk_incident::changes::{self, Difference};
use icsdesk_incident::{Address, DocId, Edit, Reader};
use serde::Deserialize;
use ts_rs::TS;

use crate::loaded::Span;
use crate::session::Step;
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

/// Makes a change, or only tries it, and says what it changes in the period that `work` names.
fn differences(
    desk: &Desk,
    from: Viewpoint,
    (span, dry_run): (Span, bool),
    work: impl Fn(&mut Edit, Option<&str>) -> Result<Option<String>>,
) -> Result<Vec<Difference>> {
    let compare = |edit: &mut Edit, period: Option<&str>| {
        let before = edit.incident().clone();
        let period = work(edit, period)?;
        let after = edit.reader();
        Ok(changes::of_period(
            &Reader::new(after.catalog, &before, Some(after.lang())),
            &after,
            period.as_deref(),
        ))
    };
    match dry_run {
        true => desk.read(from, span, |view| {
            compare(
                &mut Edit::new(desk.world(view.kit, from.lang), view.reader.incident.clone()),
                view.period,
            )
        }),
        false => desk.edit(from, span, Step::Own, compare),
    }
}

impl Command for RunAction {
    type Output = Vec<Difference>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<Difference>> {
        differences(desk, from, (Span::Period, self.dry_run), |edit, period| {
            let doc = self.form.resolve(&edit.reader(), period)?;
            let form = edit.catalog().known_form(doc.code().unwrap_or_default())?;
            edit.act(&doc, "", known(&form.actions, &self.key, &form.code)?, period)?;
            Ok(period.map(str::to_owned))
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

pub(super) fn row_action(edit: &Edit, table: &Address, key: &str, period: Option<&str>) -> Result<Action> {
    let reader = edit.reader();
    let field = reader.open(&table.doc, period).and_then(|top| Some(top.find(table)?.1));
    known(&field.ok_or_else(|| Message::new("edit-gone"))?.actions, key, table.doc.code().unwrap_or_default())
        .cloned()
}

impl RunRowAction {
    fn on(&self, edit: &mut Edit, period: Option<&str>) -> Result<Option<DocId>> {
        let action = row_action(edit, &self.table, &self.key, period)?;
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
    pub dry_run: bool,
}

impl Command for RunPointerAction {
    type Output = Vec<Difference>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<Difference>> {
        differences(desk, from, (Span::Whole, self.dry_run), |edit, period| {
            let (table, place) = self.pointer.rsplit_once('/').ok_or_else(|| Message::new("edit-gone"))?;
            let table = edit.locate_field(table)?;
            let period = table.doc.period().or(period).map(str::to_owned);
            let reader = edit.reader();
            let found = reader.open(&table.doc, period.as_deref()).and_then(|top| top.find(&table));
            let rows = found.into_iter().flat_map(|(holder, field)| holder.filled_rows(field));
            let mut uids = rows.map(|row| row.uid().to_owned()).enumerate();
            let uid = uids.find(|(index, uid)| uid == place || index.to_string() == place);
            let (_, uid) = uid.ok_or_else(|| Message::new("edit-gone"))?;
            drop(uids);
            RunRowAction { table, uid, key: self.key.clone() }.on(edit, period.as_deref()).map(|_| period)
        })
    }
}

pub(super) fn known<'a>(actions: &'a [Action], key: &str, code: &str) -> Result<&'a Action> {
    actions.iter().find(|action| action.key == key).ok_or_else(|| {
        let keys: Vec<&str> = actions.iter().map(|action| action.key.as_str()).collect();
        Message::new("action-unknown")
            .quoting("key", key)
            .with("code", code)
            .counting("count", keys.len())
            .with("keys", keys.join(", "))
    })
}
