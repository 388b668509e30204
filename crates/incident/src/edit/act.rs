//! Carries out the actions that schemas declare.

use icsdesk_forms::calc::{Place, Value, evaluate_with, follow, holds};
use icsdesk_forms::names::{fold, has_lines};
use icsdesk_forms::schema::{Action, Destination, Expr, Field, Kind, Path, Root, Step};
use icsdesk_forms::typed::{Locale, Scalar};
use icsdesk_forms::{Message, Result};

use super::{Edit, Typed};
use crate::{Address, DocId, Node, Reader, Row};

/// More than any incident orders at once, and a bound on what a schema can make the program do.
const MOST_NEW: usize = 2000;

/// A value as someone would type it into a field.
pub(super) fn as_typed(value: &Value<Node>, field: &Field, locale: Locale) -> String {
    match (value, field.kind()) {
        (Value::Row(record), Kind::Reference) => record.uid().to_owned(),
        (Value::One(scalar), kind) if !matches!(kind, Kind::Text | Kind::Narrative) => scalar.stored(),
        _ => value.shown(locale),
    }
}

/// A form or a row, kept by address since every step changes the incident under it.
#[derive(Clone)]
struct Spot {
    doc: DocId,
    row: String,
}

impl Spot {
    fn of(node: &Node) -> Self {
        Self { doc: node.doc().clone(), row: node.row_path().to_owned() }
    }
}

struct Run<'e, 'a> {
    edit: &'e mut Edit<'a>,
    period: Option<&'e str>,
    /// The period of the logs that it writes in, which is `None` before the first.
    logs_in: Option<&'e str>,
    /// How many `new` has started so far.
    count: usize,
    entered: Option<DocId>,
}

impl Edit<'_> {
    /// Runs an action at a form, or at a row of it. Returns the last form that it went into.
    pub fn act(
        &mut self,
        doc: &DocId,
        row: &str,
        action: &Action,
        period: Option<&str>,
    ) -> Result<Option<DocId>> {
        self.act_logging_in(
            if doc.is_log(self.catalog) { doc.period() } else { doc.period().or(period) },
            (doc, row),
            action,
            period,
        )
    }

    /// Like [`Edit::act`], for something that happened in another period than the one worked on.
    pub fn act_logging_in(
        &mut self,
        logs_in: Option<&str>,
        (doc, row): (&DocId, &str),
        action: &Action,
        period: Option<&str>,
    ) -> Result<Option<DocId>> {
        let here = Spot { doc: doc.clone(), row: row.to_owned() };
        let mut run = Run { edit: self, period: doc.period().or(period), logs_in, count: 0, entered: None };
        let sources = [here.clone()];
        if action.when.is_some() && !run.read(&sources, |node| holds(action.when.as_ref(), node))? {
            let reader = run.edit.reader();
            let place = run.open(&reader, &sources)?;
            let missing =
                action.missing.as_ref().map(|missing| run.value(missing, &place).shown(reader.locale));
            let refusal = match missing.filter(|missing| !missing.is_empty()) {
                Some(missing) => Message::new("action-waits").with("missing", missing),
                None => Message::new("action-refused")
                    .with_words("help", &action.help.clone().unwrap_or_default()),
            };
            return Err(refusal.with_words("action", &action.label));
        }
        run.steps(&action.steps, &sources, &here).map(|()| run.entered)
    }
}

impl Run<'_, '_> {
    fn open<'r>(&self, reader: &'r Reader<'r>, spots: &[Spot]) -> Result<Node<'r>> {
        let nodes = spots.iter().map(|spot| reader.open(&spot.doc, self.period)?.find_row(&spot.row));
        let nodes: Option<Vec<Node>> = nodes.collect();
        nodes
            .and_then(|nodes| nodes.into_iter().reduce(|outer, inner| inner.within(&outer)))
            .ok_or_else(|| Message::new("edit-gone"))
    }

    fn read<T>(&self, spots: &[Spot], work: impl for<'r> FnOnce(&Node<'r>) -> T) -> Result<T> {
        let reader = self.edit.reader_in(None);
        Ok(work(&self.open(&reader, spots)?))
    }

    fn value<'r>(&self, expr: &Expr, source: &Node<'r>) -> Value<Node<'r>> {
        evaluate_with(expr, source, &Value::One(Scalar::Number(self.count as f64)))
    }

    fn rows(&self, expr: &Expr, sources: &[Spot]) -> Result<Vec<Spot>> {
        let spot = |value: Value<Node>| if let Value::Row(row) = value { Some(Spot::of(&row)) } else { None };
        self.read(sources, |source| self.value(expr, source).items().into_iter().filter_map(spot).collect())
    }

    fn steps(&mut self, steps: &[Step], sources: &[Spot], destination: &Spot) -> Result<()> {
        steps.iter().try_for_each(|step| match step {
            Step::Each(rows, inner) => self
                .rows(rows, sources)?
                .into_iter()
                .try_for_each(|row| self.steps(inner, &[sources, &[row]].concat(), destination)),
            Step::If(condition, inner) => {
                match self.read(sources, |source| self.value(condition, source).holds())? {
                    true => self.steps(inner, sources, destination),
                    false => Ok(()),
                }
            }
            Step::In(found, inner) => {
                let times = found.new.as_ref().map(|times| {
                    self.read(sources, |source| self.value(times, source).shown(source.locale()))
                });
                let times = times.transpose()?.map(|times| times.parse().unwrap_or(0usize));
                if self.count + times.unwrap_or(0) > MOST_NEW {
                    return Err(Message::new("action-too-many").with("most", MOST_NEW));
                }
                (0..times.unwrap_or(1)).try_for_each(|_| {
                    self.count += usize::from(times.is_some());
                    let spot = self.enter(found, sources, destination)?;
                    if found.form.is_some() {
                        self.entered = Some(spot.doc.clone());
                    }
                    self.steps(inner, sources, &spot)
                })
            }
            Step::Set(path, value) => self.write(path, value, sources, destination, |_, new| Some(new)),
            Step::Fill(path, value) => {
                self.write(path, value, sources, destination, |old, new| old.is_empty().then_some(new))
            }
            Step::Append(path, value) => self.write(path, value, sources, destination, |old, new| {
                (!new.is_empty() && !has_lines(old, &new))
                    .then(|| format!("{}\n{new}", old.trim_end()).trim_start().to_owned())
            }),
            Step::Remove(rows) => self.rows(rows, sources)?.into_iter().try_for_each(|Spot { doc, row }| {
                let (table, uid) = row.rsplit_once('/').ok_or_else(|| Message::new("edit-gone"))?;
                let (outer, key) = table.rsplit_once('/').unwrap_or(("", table));
                self.edit.remove_row(&Address::new(&doc, outer, key), uid, self.period)
            }),
        })
    }

    /// `merge` gets what the field holds and the new text, and gives what to type there.
    fn write(
        &mut self,
        path: &Path,
        value: &Expr,
        sources: &[Spot],
        destination: &Spot,
        merge: impl Fn(&str, String) -> Option<String>,
    ) -> Result<()> {
        let reader = self.edit.reader_in(None);
        let (source, holder) =
            (self.open(&reader, sources)?, self.open(&reader, std::slice::from_ref(destination))?);
        let Some((holder, field)) = field_at(path, &holder).and_then(|(holder, field)| holder.target(field))
        else {
            return Ok(());
        };
        let text = merge(
            holder.stored(field).unwrap_or_default(),
            as_typed(&self.value(value, &source), field, reader.locale),
        );
        let at = holder.address(field);
        drop((source, holder));
        text.map_or(Ok(()), |text| self.edit.set(&Typed::plain(&at, &text, self.period)))
    }

    fn enter(&mut self, found: &Destination, sources: &[Spot], destination: &Spot) -> Result<Spot> {
        let gone = || Message::new("edit-gone");
        let reader = self.edit.reader_in(None);
        let (source, here) =
            (self.open(&reader, sources)?, self.open(&reader, std::slice::from_ref(destination))?);
        let form = found.form.as_ref().map(|code| self.edit.catalog().known_form(code)).transpose()?;
        let table = found.table.as_ref().map(|path| match path.whole_list() {
            Some(kind) => Some((reader.records(kind, self.period), reader.catalog.records.get(kind))),
            None => field_at(path, &here),
        });
        let home = if form.is_some_and(|form| form.log.is_some()) { self.logs_in } else { self.period };
        let (candidates, fields) = match (form, table.as_ref()) {
            (Some(form), _) => (crate::plan::slots(&reader, home, form), &form.fields),
            (_, Some(Some((holder, table)))) => (holder.stored_rows(table), &table.fields),
            _ => return Err(gone()),
        };
        let given = |(key, expr): (&String, &Expr)| {
            Some((fields.iter().find(|field| field.key == *key)?, self.value(expr, &source)))
        };
        let with: Vec<(&Field, Value<Node>)> = found.with.iter().filter_map(given).collect();
        let same = |node: &&Node| {
            with.iter().all(|(field, value)| {
                fold(&as_typed(&node.own_value(field), field, reader.locale))
                    == fold(&as_typed(value, field, reader.locale))
            })
        };
        let known = candidates.iter().find(same).filter(|_| found.new.is_none()).map(Spot::of);
        let cells: Vec<(String, String)> = with
            .iter()
            .map(|(field, value)| (field.key.clone(), as_typed(value, field, reader.locale)))
            .collect();
        let table = table.flatten().map(|(holder, table)| holder.address(table));
        drop((source, here, candidates, with));

        let spot = match (known, form, table) {
            (Some(known), ..) => return Ok(known),
            (_, Some(form), _) => Spot { doc: self.edit.add_form(home, form)?, row: String::new() },
            (_, _, table) => table
                .map(|table| Spot { row: table.row_path(&self.edit.new_uid()), doc: table.doc })
                .ok_or_else(gone)?,
        };
        self.edit.start_rows(&spot.doc, &spot.row, &Row::new(), self.period)?;
        cells.iter().try_for_each(|(key, text)| {
            self.edit.set(&Typed::plain(&Address::new(&spot.doc, &spot.row, key), text, self.period))
        })?;
        Ok(spot)
    }
}

/// The field that a path ends at, and what holds it.
fn field_at<'r>(path: &Path, node: &Node<'r>) -> Option<(Node<'r>, &'r Field)> {
    match (&path.root, path.steps.split_last()) {
        (Root::Field(key), None) => {
            node.outward().find_map(|holder| Some((holder.clone(), holder.field(key)?)))
        }
        (root, Some((key, steps))) => match follow(root, steps, node) {
            Value::Row(holder) => Some((holder.clone(), holder.field(key)?)),
            _ => None,
        },
        (_, None) => None,
    }
}
