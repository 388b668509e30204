//! Building a period's plan: starting it from an earlier one, and assembling it.

use std::path::PathBuf;

use icsdesk_forms::calc::Place;
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::{Address, DocId, Edit, plan};
use icsdesk_print::describe_attachment;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::overview::local_times;
use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Message, Result, View, Viewpoint, files};

pub(super) fn in_period(
    desk: &Desk,
    from: Viewpoint,
    work: impl FnOnce(&mut Edit, &str) -> Result<()>,
) -> Result<()> {
    desk.edit(from, Span::Period, Step::Own, |edit, period| {
        work(edit, period.ok_or_else(|| Message::new("period-none"))?)
    })
}

#[derive(Deserialize, TS)]
pub struct NextPeriod {
    /// From the last period of the same shift, and not from the very last.
    pub like_shift: bool,
}

#[derive(Serialize, TS)]
pub struct Started {
    pub number: usize,
    pub summary: String,
    /// What was left behind.
    pub notes: Vec<String>,
}

impl Command for NextPeriod {
    type Output = Started;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Started> {
        desk.edit(source(desk, from, self.like_shift)?, Span::Period, Step::Own, |edit, _| {
            let carried = edit.next_period(self.like_shift)?;
            let reader = edit.reader();
            let lang = reader.lang();
            let (number, period) = (reader.period_number(&carried.period), reader.period(&carried.period));
            let summary = carried.from.map_or(Message::new("period-started-first"), |from| {
                Message::new("period-started").with("source", from)
            });
            let summary = summary
                .with("number", number)
                .with("from", period.text_of("from"))
                .with("to", period.text_of("to"))
                .text(lang);
            Ok(Started { number, summary, notes: carried.notes.iter().map(|note| note.text(lang)).collect() })
        })
    }
}

/// The period that the next one is made from.
fn source(desk: &Desk, from: Viewpoint, like_shift: bool) -> Result<Viewpoint> {
    desk.read(Viewpoint { period: None, ..from }, Span::Shared, |View { reader, .. }| {
        let period = reader.like_shift().filter(|_| like_shift).map(|uid| reader.period_number(uid));
        Ok(Viewpoint { period, ..from })
    })
}

/// When the next period would start and end, as local times. Nothing is changed.
#[derive(Deserialize, TS)]
pub struct GetNextTimes {
    pub like_shift: bool,
}

impl Command for GetNextTimes {
    type Output = Option<(String, String)>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Self::Output> {
        desk.read(source(desk, from, self.like_shift)?, Span::Period, |View { kit, reader, .. }| {
            let mut trial = Edit::new(desk.world(kit, from.lang), reader.incident.clone());
            let next = trial.next_period(self.like_shift).ok();
            Ok(next.and_then(|next| trial.reader().period(&next.period).period_span()).map(local_times))
        })
    }
}

/// Adds a PDF, a PNG or a JPEG to the plan.
#[derive(Deserialize, TS)]
pub struct Attach {
    pub path: PathBuf,
    pub title: Option<String>,
    /// `map`, `traffic_plan` or `other`.
    pub role: Option<String>,
    pub public: bool,
}

impl Command for Attach {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let bytes = files::read(&self.path)?;
        let shape = describe_attachment(&bytes).map_err(|cause| cause.in_file(self.path.display()))?;
        let title = self
            .title
            .filter(|title| !title.trim().is_empty())
            .unwrap_or_else(|| self.path.file_stem().unwrap_or_default().to_string_lossy().into_owned());
        in_period(desk, from, |edit, period| {
            let cells = [
                ("title", title),
                ("role", self.role.unwrap_or_default()),
                ("public", self.public.to_string()),
                ("shape", shape),
                ("file", edit.add_blob(bytes)),
            ];
            edit.put_in_plan(period, &format!("attachments/{}", edit.new_uid()), cells)
        })
    }
}

/// Moves a part of the plan, or puts it in or leaves it out.
#[derive(Deserialize, TS)]
pub struct Arrange {
    /// A part's id, or a form's code for all its parts.
    pub part: String,
    pub included: Option<bool>,
    /// The part to put it before, or "" for the end.
    pub before: Option<String>,
}

impl Command for Arrange {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        in_period(desk, from, |edit, period| {
            let ids_of = |edit: &Edit, name: &str| {
                let reader = edit.reader();
                let named = plan::parts(&reader, period).into_iter().filter(|part| {
                    part.form()
                        .and_then(|top| top.doc().code())
                        .is_some_and(|code| code.eq_ignore_ascii_case(name))
                });
                Some(named.map(|part| part.id).collect::<Vec<_>>())
                    .filter(|ids| !ids.is_empty())
                    .unwrap_or_else(|| vec![name.to_owned()])
            };
            let before = self
                .before
                .as_deref()
                .map(|before| ids_of(edit, before).into_iter().next().filter(|id| !id.is_empty()));
            for id in ids_of(edit, &self.part) {
                self.included.map_or(Ok(()), |included| edit.include_part(period, &id, included))?;
                before.as_ref().map_or(Ok(()), |before| edit.move_part(period, &id, before.as_deref()))?;
            }
            Ok(())
        })
    }
}

/// Adds what a field of one division's form holds to the same field of others.
#[derive(Deserialize, TS)]
pub struct Spread {
    pub at: Address,
    /// For a text, the lines to add in place of all of it.
    pub only: Option<String>,
    pub to: Vec<DocId>,
}

impl Command for Spread {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        in_period(desk, from, |edit, _| edit.spread(&self.at, self.only.as_deref(), &self.to))
    }
}

/// Like [`Spread`], by JSON Pointer and by the divisions' names. With none, to every division.
pub struct SpreadPointer {
    pub pointer: String,
    pub only: Option<String>,
    pub divisions: Vec<String>,
}

impl Command for SpreadPointer {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Whole, Step::Own, |edit, _| {
            let at = edit.locate_field(&self.pointer).map_err(|cause| cause.in_file(&self.pointer))?;
            let (reader, period) = (edit.reader(), at.doc.period());
            let all: Vec<String> =
                reader.list(RecordKind::Divisions, period).iter().map(Place::name).collect();
            let named = |name: &String| {
                let division = reader
                    .named(RecordKind::Divisions, period, name)
                    .map(|division| division.uid().to_owned());
                division.ok_or_else(|| {
                    Message::new("division-unknown").quoting("name", name).with("names", all.join(", "))
                })
            };
            let wanted = self.divisions.iter().map(named).collect::<Result<Vec<String>>>()?;
            let slots =
                plan::slots(&reader, period, edit.catalog().known_form(at.doc.code().unwrap_or_default())?);
            let chosen = slots.into_iter().filter(|top| {
                wanted.is_empty() || top.division().is_some_and(|own| wanted.contains(&own.key()))
            });
            let to: Vec<DocId> = chosen.map(|top| top.doc().clone()).collect();
            edit.spread(&at, self.only.as_deref(), &to)
        })
    }
}
