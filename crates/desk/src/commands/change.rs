//! Commands that change the open incident.

use icsdesk_forms::calc::Value;
use icsdesk_forms::rules::breaches;
use icsdesk_forms::schema::{Code, Kind, RecordKind};
use icsdesk_forms::typed::Scalar;
use icsdesk_incident::{Address, DocId, DocKind, Edit, Reach, Row, Typed};
use serde::Deserialize;
use ts_rs::TS;

use super::drawing::keep_picture;
use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Message, Result, Viewpoint, pace};

fn reach(all_periods: bool) -> Reach {
    if all_periods { Reach::AllPeriods } else { Reach::Onward }
}

/// Something typed in the window.
#[derive(Deserialize, TS)]
pub struct SetCell {
    pub at: Address,
    pub text: String,
    /// The cells that its row starts with, if this starts the row.
    pub preset: Row,
    /// What the cell showed when it was entered.
    pub replaces: Option<String>,
    /// More keystrokes may follow.
    pub typing: bool,
    /// The form on screen, which this starts even if the cell belongs to a record.
    pub form: Option<DocId>,
    /// Corrects a resource or a channel in past periods too.
    pub all_periods: bool,
    /// Other cells that the same choice fills.
    pub fills: Vec<(Address, String)>,
}

impl Command for SetCell {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Period, Step::Cell(self.at.clone(), pace(self.typing)), |edit, period| {
            // A cell of a period that is not loaded would look empty, and be started afresh.
            if self.at.doc.period().is_some_and(|own| Some(own) != period) {
                return Err(Message::new("edit-gone"));
            }
            let own = Typed {
                at: &self.at,
                text: &self.text,
                period,
                reach: reach(self.all_periods),
                preset: &self.preset,
                replaces: self.replaces.as_deref(),
            };
            edit.set(&own)?;
            self.fills
                .iter()
                .try_for_each(|(at, text)| edit.set(&Typed { at, text, replaces: None, ..own }))?;
            if !self.typing {
                edit.tie_references(&self.at, period);
            }
            // The incident's name and the period's times are on every form, and start none.
            let heading = matches!(
                self.at.doc.kind(),
                Some(DocKind::Records(RecordKind::Incident | RecordKind::Periods))
            );
            match &self.form {
                Some(form) if edit.has_changes() && !heading => edit.start_form(form),
                _ => Ok(()),
            }
        })
    }
}

/// Sets the value at a JSON Pointer. Answers with a note if it is not of the field's type.
pub struct SetValue {
    pub pointer: String,
    pub text: String,
    pub all_periods: bool,
}

impl Command for SetValue {
    type Output = Option<String>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Option<String>> {
        let set = desk.edit(from, Span::of_pointer(&self.pointer), Step::Own, |edit, period| {
            set_pointer(edit, &self.pointer, &self.text, period, self.all_periods)
        });
        set.map_err(|cause| desk.about_pointer(cause, &self.pointer))
    }
}

impl Span {
    fn of_pointer(pointer: &str) -> Self {
        if pointer.starts_with("/periods/") { Span::Whole } else { Span::Period }
    }
}

pub(super) fn set_pointer(
    edit: &mut Edit,
    pointer: &str,
    text: &str,
    period: Option<&str>,
    all_periods: bool,
) -> Result<Option<String>> {
    let Some(at) = edit.locate(pointer, text)? else { return Ok(None) };
    let period = at.doc.period().or(period);
    let kind = edit.reader().open(&at.doc, period).and_then(|top| Some(top.find(&at)?.1.kind()));
    let picture = match kind {
        Some(Kind::Picture) if !text.trim().is_empty() => Some(keep_picture(edit, text.as_ref())?),
        Some(Kind::Signature) => return Err(Message::new("pointer-not-a-value")),
        _ => None,
    };
    edit.set(&Typed {
        reach: reach(all_periods),
        ..Typed::plain(&at, picture.as_deref().unwrap_or(text), period)
    })?;
    edit.tie_references(&at, period);

    let reader = edit.reader();
    let Some((node, field)) = reader.open(&at.doc, period).and_then(|top| top.find(&at)) else {
        return Ok(None);
    };
    let value = node.own_value(field);
    let unreadable = matches!(value, Value::One(Scalar::Invalid(_)));
    let breach =
        breaches(field, &value, &node).into_iter().find(|breach| unreadable && breach.code == Code::Invalid);
    Ok(breach.map(|breach| Message::new("kept-invalid").with("advice", breach.advice).text(reader.lang())))
}

/// Adds the record that a reference names but that does not exist.
#[derive(Deserialize, TS)]
pub struct CreateRecord {
    pub at: Address,
}

impl Command for CreateRecord {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Period, Step::Own, |edit, period| edit.create_record(&self.at, period))
    }
}

#[derive(Deserialize, TS)]
pub struct MoveRow {
    pub table: Address,
    pub uid: String,
    /// The row to put it before. Last if absent.
    pub before: Option<String>,
}

impl Command for MoveRow {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Period, Step::Own, |edit, _| {
            edit.move_row(&self.table, &self.uid, self.before.as_deref())
        })
    }
}

/// Adds a row beside another: an empty one above it, or its copy below it.
#[derive(Deserialize, TS)]
pub struct InsertRow {
    pub table: Address,
    pub uid: String,
    pub copy: bool,
}

impl Command for InsertRow {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Period, Step::Own, |edit, period| {
            let (table, new, reader) = (&self.table, edit.new_uid(), edit.reader());
            let row =
                reader.open(&table.doc, period).and_then(|top| top.find_row(&table.row_path(&self.uid)));
            let row = row.ok_or_else(|| Message::new("edit-gone"))?;
            let copied = row
                .fields()
                .iter()
                .filter(|field| self.copy && field.is_stored() && !field.kind().is_container());
            let cells: Row =
                copied.filter_map(|field| Some((field.key.clone(), row.stored(field)?.to_owned()))).collect();
            drop(row);
            edit.start_rows(&table.doc, &table.row_path(&new), &cells, period)?;
            edit.move_row(table, &new, Some(&self.uid))?;
            if self.copy { edit.move_row(table, &self.uid, Some(&new)) } else { Ok(()) }
        })
    }
}

#[derive(Deserialize, TS)]
pub struct RemoveRow {
    pub table: Address,
    pub uid: String,
}

impl Command for RemoveRow {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let shared = self.table.doc.code().is_none() && self.table.doc.period().is_none();
        let span = if shared { Span::Whole } else { Span::Period };
        desk.edit(from, span, Step::Own, |edit, period| edit.remove_row(&self.table, &self.uid, period))
    }
}

/// Removes the row, form or period at a JSON Pointer.
pub struct RemovePointer {
    pub pointer: String,
}

impl Command for RemovePointer {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let removed =
            desk.edit(from, Span::Whole, Step::Own, |edit, period| edit.remove_at(&self.pointer, period));
        removed.map_err(|cause| desk.about_pointer(cause, &self.pointer))
    }
}

#[derive(Deserialize, TS)]
pub struct AddForm {
    pub code: String,
}

impl Command for AddForm {
    type Output = DocId;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<DocId> {
        desk.edit(from, Span::Period, Step::Own, |edit, period| {
            edit.add_form(period, edit.catalog().known_form(&self.code)?)
        })
    }
}

#[derive(Deserialize, TS)]
pub struct RemoveForm {
    pub doc: DocId,
}

impl Command for RemoveForm {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        desk.edit(from, Span::Period, Step::Own, |edit, _| {
            edit.remove_form(&self.doc);
            Ok(())
        })
    }
}

/// Adds an empty period after the last. Answers with its number.
#[derive(Deserialize, TS)]
pub struct AddPeriod {}

impl Command for AddPeriod {
    type Output = usize;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<usize> {
        desk.edit(from, Span::Period, Step::Own, |edit, _| {
            let period = edit.add_period()?;
            edit.date_period(&period);
            Ok(edit.incident().periods().len())
        })
    }
}

/// Takes back the last change made in this window, or makes it again. Answers with where it was.
#[derive(Deserialize, TS)]
pub struct Undo {
    pub redo: bool,
}

impl Command for Undo {
    type Output = Option<Address>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Option<Address>> {
        let step = if self.redo { Step::Redo } else { Step::Undo };
        let Some(changes) = desk.with_session(|session| Ok(session.next(&step).map(<[_]>::to_vec)))? else {
            return Ok(None);
        };
        desk.edit(Viewpoint { period: None, ..from }, Span::Whole, step, |edit, _| {
            let cell = changes.iter().find(|change| !icsdesk_incident::cell::is_internal(&change.at.key));
            let place = cell.or(changes.first()).map(|change| change.at.clone());
            changes.into_iter().for_each(|change| edit.put(change.at, change.value));
            Ok(place)
        })
    }
}
