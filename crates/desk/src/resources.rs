//! What the board, the radio log and the run cards do to a resource's record.

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::{Per, RecordKind};
use icsdesk_forms::typed::{Moment, Scalar};
use icsdesk_forms::{Message, Result};
use icsdesk_incident::{Address, Edit, Node, Reader, Row, Typed, plan};
use icsdesk_packs::Pack;

const KIND: RecordKind = RecordKind::Resources;

/// The stored value of a record's choice, or of its default.
pub fn chosen(node: &Node, key: &str) -> String {
    if let Value::One(value) = node.get(key) { value.stored() } else { String::new() }
}

pub fn named<'r>(reader: &'r Reader<'r>, period: Option<&str>, name: &str) -> Result<Node<'r>> {
    reader.named(KIND, period, name).ok_or_else(|| Message::new("resource-unknown").quoting("name", name))
}

/// The one unit that an identifier spells otherwise: `ap263` or `263` for `AP-263`, and `ECH-301`
/// for a `301` that has so far only been heard on the air.
pub fn spelt_otherwise<'r>(reader: &'r Reader<'r>, period: Option<&str>, id: &str) -> Option<Node<'r>> {
    // Letters and digits in runs, so that 1-12 is not 11-2.
    let runs = |name: &str| -> Vec<String> {
        let letters: Vec<char> = fold(name).chars().collect();
        let runs = letters.chunk_by(|one, other| {
            (one.is_numeric(), one.is_alphabetic()) == (other.is_numeric(), other.is_alphabetic())
        });
        runs.filter(|run| run[0].is_alphanumeric()).map(String::from_iter).collect()
    };
    let is_number_of = |bare: &[String], full: &[String]| matches!((bare, full), ([number], [_, own]) if number == own && number.len() > 2 && number.parse::<u32>().is_ok());
    let typed = runs(id);
    let mut alike = reader.list(KIND, period).into_iter().filter(|unit| {
        let own = runs(&unit.name());
        own == typed
            || is_number_of(&typed, &own)
            || (is_number_of(&own, &typed) && !unit.get("checked_in").is_filled())
    });
    alike.next().filter(|_| alike.next().is_none() && !typed.is_empty())
}

/// When its status changed.
pub fn changed_at(unit: &Node) -> Vec<Moment> {
    let changes = unit.field("history").map(|history| unit.stored_rows(history)).unwrap_or_default();
    let at =
        |change: &Node| if let Value::One(Scalar::Moment(at)) = change.get("at") { Some(at) } else { None };
    changes.iter().filter_map(at).collect()
}

pub fn persons(unit: &Node) -> f64 {
    if let Value::One(Scalar::Number(persons)) = unit.get("persons") { persons } else { 0.0 }
}

pub fn team<'r>(unit: &Node<'r>) -> Option<Node<'r>> {
    if let Value::Row(team) = unit.get("member_of") { Some(team) } else { None }
}

pub fn members<'r>(unit: &Node<'r>) -> Vec<Node<'r>> {
    let mut all = unit.reader().list(KIND, unit.period());
    all.retain(|other| team(other).is_some_and(|team| team.uid() == unit.uid()));
    all
}

/// The stand-in, ordered from a run card, whose place a unit with this identifier would take.
pub fn awaiting<'r>(
    reader: &'r Reader<'r>,
    period: Option<&str>,
    packs: &[Pack],
    id: &str,
) -> Option<Node<'r>> {
    let series: Vec<String> = packs
        .iter()
        .filter(|pack| pack.run_cards.is_some())
        .filter_map(|pack| Some(pack.unit_kind(id)?.series.to_string()))
        .collect();
    let fits = |unit: &Node| {
        unit.text_of("awaits").split(' ').any(|awaited| series.iter().any(|own| own == awaited))
    };
    // One that offers a choice is kept for a unit that nothing else awaits.
    reader.list(KIND, period).into_iter().filter(fits).min_by_key(|unit| unit.text_of("awaits").len())
}

/// One resource, being changed in one period.
pub struct Resource<'e, 'a> {
    edit: &'e mut Edit<'a>,
    period: Option<&'e str>,
    uid: String,
}

impl<'e, 'a> Resource<'e, 'a> {
    pub fn of(edit: &'e mut Edit<'a>, period: Option<&'e str>, uid: String) -> Self {
        Self { edit, period, uid }
    }

    /// The resource of this identifier: a known one, else one that was awaited, else a new one.
    pub fn claim(edit: &'e mut Edit<'a>, period: Option<&'e str>, packs: &[Pack], id: &str) -> Result<Self> {
        let reader = edit.reader();
        let uid = |unit: Node| unit.uid().to_owned();
        if let Some(known) = reader.named(KIND, period, id).map(uid) {
            return Ok(Self::of(edit, period, known));
        }
        let awaited = awaiting(&reader, period, packs, id).map(uid);
        let kind = awaited.as_ref().and_then(|_| {
            packs.iter().filter(|pack| pack.run_cards.is_some()).find_map(|pack| pack.unit_kind(id))
        });
        let (lang, uid) = (edit.reader_in(None).lang(), awaited.unwrap_or_else(|| edit.new_uid()));
        let mut unit = Self::of(edit, period, uid);
        unit.set("id", id)?;
        unit.set("awaits", "")?;
        if let Some(kind) = kind {
            unit.set("kind", kind.name.get(lang))?;
            unit.fill_card(kind.card.value())?;
        }
        unit.edit.tie_references(&unit.at("id"), period);
        Ok(unit)
    }

    fn at(&self, key: &str) -> Address {
        let table = self.edit.reader().table_of(KIND, self.period);
        Address::new(&table.doc, &table.row_path(&self.uid), key)
    }

    pub fn read<T>(&self, work: impl FnOnce(&Node) -> T) -> T {
        work(&self.edit.reader_in(None).record(KIND, self.period, &self.uid))
    }

    pub fn set(&mut self, key: &str, text: &str) -> Result<()> {
        self.edit.set(&Typed::plain(&self.at(key), text, self.period))
    }

    pub fn fill(&mut self, key: &str, text: &str) -> Result<()> {
        let is_blank = self.read(|unit| unit.field(key).is_some_and(|field| unit.stored(field).is_none()));
        if is_blank { self.set(key, text) } else { Ok(()) }
    }

    /// A pack that knows no better than a generic card leaves it to follow the resource's kind.
    pub fn fill_card(&mut self, card: &str) -> Result<()> {
        if card == "generic" { Ok(()) } else { self.fill("card", card) }
    }

    /// Gives it and its members a status and maybe a place, as one row of the 210 each.
    /// `details` are further cells of that row.
    pub fn change(&mut self, status: &str, place: Option<&str>, details: &[(&str, &str)]) -> Result<()> {
        // A member that is out of service or gone does not come back because its team moves.
        // Nor is one that is already here sent away, or off its work, by a team that is only now arriving.
        let is_arriving = !self.read(|team| team.get("is_on_scene").holds())
            && matches!(status, "ordered" | "en_route" | "available");
        let follows = |unit: &Node| {
            let is_gone = matches!(chosen(unit, "status").as_str(), "out_of_service" | "released");
            !(is_gone || (is_arriving && unit.get("is_on_scene").holds()))
        };
        let members: Vec<String> = self.read(|team| {
            members(team).into_iter().filter(follows).map(|unit| unit.uid().to_owned()).collect()
        });
        self.change_alone(status, place, details)?;
        members.into_iter().try_for_each(|uid| {
            let mut member = Resource::of(self.edit, self.period, uid);
            member.change_alone(status, place, details)?;
            place.map_or(Ok(()), |_| member.list_under(""))
        })
    }

    fn change_alone(&mut self, status: &str, place: Option<&str>, details: &[(&str, &str)]) -> Result<()> {
        let (was, stood) = self.read(|unit| (chosen(unit, "status"), unit.text_of("assignment")));
        let (history, place) = (self.at("history"), place.filter(|place| *place != stood));
        if was != status {
            self.set("status", status)?;
        } else if place.is_some() {
            let entry = Row::from([("status".to_owned(), was)]);
            self.edit.start_rows(
                &history.doc,
                &history.row_path(&self.edit.new_uid()),
                &entry,
                self.period,
            )?;
        } else {
            return Ok(());
        }
        let entry = self
            .edit
            .incident()
            .doc(&history.doc)
            .uids(&history.table_path())
            .last()
            .map(|uid| history.row_path(uid));
        for (key, text) in details.iter().copied().chain(place.map(|place| ("to_assignment", place))) {
            let at = Address::new(&history.doc, entry.as_deref().unwrap_or_default(), key);
            self.edit.set(&Typed::plain(&at, text, self.period))?;
        }
        place.map_or(Ok(()), |place| self.set("assignment", place))
    }

    /// Moves its row to the assignment list of the division with this title, or off them all.
    pub fn list_under(&mut self, place: &str) -> Result<()> {
        let reader = self.edit.reader();
        let forms = reader.catalog.forms.iter().filter(|form| form.per == Per::Division);
        let (mut wanted, mut elsewhere) = (None, Vec::new());
        for top in forms.flat_map(|form| plan::slots(&reader, self.period, form)) {
            let Some((table, column)) =
                top.fields().iter().find_map(|table| Some((table, table.resource_column()?)))
            else {
                continue;
            };
            let is_own =
                |row: &Node| matches!(row.own_value(column), Value::Row(unit) if unit.uid() == self.uid);
            let rows = top
                .stored_rows(table)
                .into_iter()
                .filter(is_own)
                .map(|row| (top.address(table), row.uid().to_owned()));
            match top.division().is_some_and(|division| fold(&division.text_of("title")) == fold(place)) {
                true if rows.clone().next().is_none() => {
                    wanted = Some((top.address(table), column.key.clone()))
                }
                true => {}
                false => elsewhere.extend(rows),
            }
        }
        elsewhere.iter().try_for_each(|(table, uid)| self.edit.remove_row(table, uid, self.period))?;
        let Some((table, key)) = wanted else { return Ok(()) };
        let at = Address::new(&table.doc, &table.row_path(&self.edit.new_uid()), &key);
        self.edit.set(&Typed::plain(&at, &self.uid, self.period))
    }
}
