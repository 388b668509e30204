//! The actions that forms declare, and taking up the user's latest own forms.

use icsdesk_incident::changes::{self, Difference};
use icsdesk_incident::{DocId, Edit, Reader};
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
        let action = form.actions.iter().find(|action| action.key == self.key).ok_or_else(|| {
            let keys: Vec<&str> = form.actions.iter().map(|action| action.key.as_str()).collect();
            Message::new("action-unknown")
                .quoting("key", &self.key)
                .with("code", &form.code)
                .with("keys", keys.join(", "))
        })?;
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
