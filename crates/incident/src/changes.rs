//! What differs between two states of some forms, in plain words.

use std::collections::BTreeMap;

use icsdesk_forms::Message;
use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::excerpt;
use icsdesk_forms::schema::{Field, Kind, RecordKind};
use serde::Serialize;
use ts_rs::TS;

use crate::plan::{self, Content};
use crate::{Node, Reader};

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Difference {
    /// The form or the list of records.
    pub place: String,
    pub text: String,
}

/// Between two plans. Across periods, what must differ (the times, the signatures) is left out.
pub fn of_plans<'r>(before: &'r Reader<'r>, was: &str, after: &'r Reader<'r>, is: &str) -> Vec<Difference> {
    let mut differ = Differ { same_period: was == is, found: Vec::new(), calculated: Vec::new() };
    differ.forms(plan::forms(before, was), plan::forms(after, is));
    let [old, new] =
        [(before, was), (after, is)].map(|(reader, period)| reader.records(RecordKind::Plan, Some(period)));
    differ.fields(&old, &new);
    differ.fields(
        &before.records(RecordKind::Incident, Some(was)),
        &after.records(RecordKind::Incident, Some(is)),
    );
    let [old_order, new_order] = [(before, was), (after, is)].map(|(reader, period)| {
        let printed = plan::parts(reader, period).into_iter().filter(plan::Part::is_printed);
        printed.map(|part| (matches!(part.content, Content::Form(_)), part.id)).collect::<Vec<_>>()
    });
    let shared = |own: &[(bool, String)], other: &[(bool, String)]| {
        own.iter().filter(|part| (!part.0 && was == is) || other.contains(part)).cloned().collect::<Vec<_>>()
    };
    if differ.found.is_empty() && shared(&old_order, &new_order) != shared(&new_order, &old_order) {
        differ.note(&new, Message::new("change-order"));
    }
    differ.finish()
}

/// Between two states of one period: all its forms, and its resources.
pub fn of_period<'r>(before: &'r Reader<'r>, after: &'r Reader<'r>, period: Option<&str>) -> Vec<Difference> {
    let touched = |reader: &'r Reader<'r>| {
        let ids = reader
            .incident
            .forms(period)
            .into_iter()
            .chain(reader.incident.forms(None).into_iter().filter(|_| period.is_some()));
        ids.filter(|id| before.incident.doc(id) != after.incident.doc(id))
            .filter_map(|id| reader.open(id, period))
            .collect()
    };
    let mut differ = Differ { same_period: true, found: Vec::new(), calculated: Vec::new() };
    differ.forms(touched(before), touched(after));
    for kind in [RecordKind::Organization, RecordKind::Divisions, RecordKind::Resources, RecordKind::Channels]
    {
        let [old, new] = [before, after].map(|reader| reader.records(kind, period));
        if before.incident.doc(old.doc()) != after.incident.doc(new.doc()) {
            differ.fields(&old, &new);
        }
    }
    differ.finish()
}

struct Differ {
    same_period: bool,
    found: Vec<Difference>,
    /// Calculations only echo what was typed, and are told only when nothing else is.
    calculated: Vec<Difference>,
}

/// Pairs what was with what is: by uid, else by name, else by what it says.
fn paired<'r>(mut old: Vec<Node<'r>>, new: Vec<Node<'r>>) -> Vec<(Option<Node<'r>>, Option<Node<'r>>)> {
    let mut pairs: Vec<(Option<Node>, Option<Node>)> = new.into_iter().map(|new| (None, Some(new))).collect();
    let uid = |node: &Node| {
        if node.owner().is_some_and(|table| table.bare) && node.uid().starts_with('n') {
            String::new()
        } else {
            // A row that now names another resource or channel is another row.
            let named = node.fields().iter().filter(|field| {
                field.is_stored()
                    && matches!(field.record, Some(RecordKind::Resources | RecordKind::Channels))
            });
            named.fold(node.uid().to_owned(), |key, field| match node.own_value(field) {
                Value::Row(record) => format!("{key}/{}", record.uid()),
                _ => key,
            })
        }
    };
    let name = |node: &Node| {
        if node.parent().is_none() { format!(".{}", node.name()) } else { node.item().unwrap_or(node).name() }
    };
    let keys: [&dyn Fn(&Node) -> String; 3] = [&uid, &name, &summary];
    for key in keys {
        let full = |node: &Node| {
            Some(key(node))
                .filter(|key| !key.is_empty())
                .map(|key| (node.doc().code().map(str::to_owned), key))
        };
        let mut waiting: Vec<_> = old.iter().map(full).collect();
        for (was, is) in pairs.iter_mut().filter(|(was, _)| was.is_none()) {
            if let Some(index) = is
                .as_ref()
                .and_then(full)
                .and_then(|key| waiting.iter().position(|other| other.as_ref() == Some(&key)))
            {
                waiting.remove(index);
                *was = Some(old.remove(index));
            }
        }
    }
    pairs.extend(old.into_iter().map(|old| (Some(old), None)));
    pairs
}

/// A row's first few values.
pub fn summary(row: &Node) -> String {
    let fields = row.fields().iter().filter(|field| {
        !field.print_only
            && !field.kind().is_container()
            && !field.kind().is_opaque()
            && field.value.is_none()
    });
    excerpt(
        &fields
            .map(|field| row.text(field))
            .filter(|text| !text.is_empty())
            .take(3)
            .collect::<Vec<_>>()
            .join(", "),
    )
}

fn place_of(node: &Node) -> String {
    let top = node.outward().last().unwrap_or(node);
    match top.record_kind() {
        Some(kind) => top.reader().catalog.records.get(kind).label(top.reader().lang()).to_owned(),
        None => {
            format!("{} {}", top.doc().code().unwrap_or_default(), excerpt(&top.name())).trim().to_owned()
        }
    }
}

/// The resource that a row of a division's form assigns.
fn assigned<'r>(row: &Node<'r>) -> Option<Node<'r>> {
    let field = row.owner()?.resource_column()?;
    let in_division = row
        .outward()
        .last()
        .is_some_and(|top| top.form().is_some_and(|form| form.per == icsdesk_forms::schema::Per::Division));
    if let (Value::Row(resource), true) = (row.own_value(field), in_division) { Some(resource) } else { None }
}

impl Differ {
    fn note(&mut self, node: &Node, message: Message) {
        self.found.push(Difference { place: place_of(node), text: message.text(node.reader().lang()) });
    }

    fn finish(self) -> Vec<Difference> {
        let mut unique = Vec::new();
        for difference in if self.found.is_empty() { self.calculated } else { self.found } {
            if !unique.contains(&difference) {
                unique.push(difference);
            }
        }
        unique
    }

    fn forms<'r>(&mut self, old: Vec<Node<'r>>, new: Vec<Node<'r>>) {
        let pairs = paired(old, new);
        self.moves(&pairs);
        for pair in pairs {
            match pair {
                (Some(old), Some(new)) => self.fields(&old, &new),
                (None, Some(new)) => {
                    self.note(&new, Message::new("change-form-added").with("form", place_of(&new)));
                    let tables = new.fields().iter().filter(|field| {
                        field.kind() == Kind::Table && field.is_stored() && !field.has_given_rows()
                    });
                    tables.for_each(|table| self.rows(table, Vec::new(), new.filled_rows(table)));
                }
                (Some(old), None) => {
                    self.note(&old, Message::new("change-form-removed").with("form", place_of(&old)))
                }
                (None, None) => {}
            }
        }
    }

    /// Resources that changed division come first: they are what a commander looks for.
    fn moves<'r>(&mut self, pairs: &[(Option<Node<'r>>, Option<Node<'r>>)]) {
        let mut whereabouts: BTreeMap<String, (Node, [Vec<usize>; 2])> = BTreeMap::new();
        for (index, (old, new)) in pairs.iter().enumerate() {
            for (side, top) in
                [old, new].into_iter().enumerate().filter_map(|(side, top)| Some((side, top.as_ref()?)))
            {
                let rows = top
                    .fields()
                    .iter()
                    .filter(|field| field.kind() == Kind::Table)
                    .flat_map(|table| top.stored_rows(table));
                rows.filter_map(|row| assigned(&row)).for_each(|resource| {
                    whereabouts.entry(resource.uid().to_owned()).or_insert((resource, Default::default())).1
                        [side]
                        .push(index)
                });
            }
        }
        let mut moved: Vec<_> = whereabouts.into_values().filter(|(_, [was, is])| was != is).collect();
        moved.sort_by_cached_key(|(resource, _)| resource.name());
        for (resource, [was, is]) in moved {
            let names = |own: &[usize], other: &[usize]| {
                let only = own
                    .iter()
                    .filter(|index| !other.contains(index))
                    .filter_map(|index| pairs[*index].1.as_ref().or(pairs[*index].0.as_ref()));
                only.map(Place::name).collect::<Vec<_>>().join(", ")
            };
            let (from, to) = (names(&was, &is), names(&is, &was));
            let message = match (from.is_empty(), to.is_empty()) {
                (false, false) => Message::new("change-moved"),
                (true, _) => Message::new("change-assigned"),
                (false, true) => Message::new("change-unassigned"),
            };
            self.note(
                &resource,
                message.quoting("name", &resource.name()).quoting("from", &from).quoting("to", &to),
            );
        }
    }

    fn fields<'r>(&mut self, old: &Node<'r>, new: &Node<'r>) {
        for field in new.fields().iter().filter(|field| !field.unsigned && !field.locked) {
            let Some(earlier) = old.field(&field.key) else { continue };
            match field.kind() {
                Kind::Signature if !self.same_period => {}
                Kind::Table if field.print_only => {}
                Kind::Table => self.rows(field, old.inner(earlier), new.inner(field)),
                kind if kind.is_group() => self.fields(&old.group(earlier), &new.group(field)),
                _ => self.value(old.text(earlier), new, field),
            }
        }
    }

    fn rows<'r>(&mut self, table: &Field, old: Vec<Node<'r>>, new: Vec<Node<'r>>) {
        let pairs = paired(old.clone(), new);
        let kept: Vec<&str> = pairs
            .iter()
            .filter(|pair| pair.1.is_some())
            .filter_map(|pair| Some(pair.0.as_ref()?.uid()))
            .collect();
        let reordered = !old.iter().map(Node::uid).filter(|uid| kept.contains(uid)).eq(kept.iter().copied());
        if let Some(row) = old.first().filter(|_| reordered && table.order_by.is_none()) {
            self.note(
                row.item().unwrap_or(row),
                Message::new("change-rows-order").with("label", table.label(row.reader().lang())),
            );
        }
        for pair in pairs {
            let (row, message) = match pair {
                (Some(old), Some(new)) => {
                    self.fields(&old, &new);
                    continue;
                }
                (None, Some(new)) => (new, Message::new("change-row-added")),
                (Some(old), None) => (old, Message::new("change-row-removed")),
                (None, None) => continue,
            };
            if assigned(&row).is_none()
                && (table.each.is_none() || table.adds.is_some() || !table.is_stored())
            {
                self.note(
                    row.item().unwrap_or(&row),
                    message.with("row", summary(&row)).with("label", table.label(row.reader().lang())),
                );
            }
        }
    }

    fn value<'r>(&mut self, was: String, node: &Node<'r>, field: &'r Field) {
        let is = node.text(field);
        let target = node.target(field);
        let (holder, kept) = target.clone().unwrap_or((node.clone(), field));
        let is_times = holder.record_kind() == Some(RecordKind::Periods) && !self.same_period;
        if was == is || is_times || (field.is_stored() && assigned(node).is_some() && field.record.is_some())
        {
            return;
        }
        let message = match kept.kind() {
            kind if kind.is_opaque() => Message::new("change-replaced"),
            Kind::Frequency if !was.is_empty() && !is.is_empty() => Message::new("change-frequency"),
            Kind::Narrative if !is.is_empty() => Message::new("change-text"),
            _ if was.is_empty() => Message::new("change-filled"),
            _ if is.is_empty() => Message::new("change-emptied"),
            _ => Message::new("change-value"),
        };
        let (lang, names_it) = (node.reader().lang(), message.id() == "change-frequency");
        let within = crate::check::subject(&holder);
        let within = within
            .strip_prefix(&excerpt(&holder.outward().last().map(Place::name).unwrap_or_default()))
            .unwrap_or(&within)
            .trim_start_matches(", ");
        // When its holder changes, a post is called by its position.
        let list = holder.owner().filter(|list| list.named_by.as_ref() == Some(&kept.key));
        let summary = list
            .and_then(|list| list.summary.as_ref())
            .filter(|_| holder.record_kind() == Some(RecordKind::Organization));
        let summary =
            summary.map(|summary| icsdesk_forms::calc::evaluate(summary, &holder).shown(holder.locale()));
        let within = summary.as_deref().unwrap_or(within);
        let text = message
            .with("label", kept.label(lang))
            .with("name", within)
            .with("was", was)
            .with("is", is)
            .text(lang);
        let text = if within.is_empty() || names_it {
            text
        } else {
            Message::new("finding-about").with("subject", within).with("advice", text).text(lang)
        };
        let difference = Difference { place: place_of(&holder), text };
        if target.is_some() { self.found.push(difference) } else { self.calculated.push(difference) }
    }
}
