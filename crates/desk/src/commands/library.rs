//! Rows kept in the settings folder for the next incident: channels, hospitals, people and units.

use std::collections::BTreeMap;

use icsdesk_forms::calc::Place;
use icsdesk_forms::names::fold;
use icsdesk_incident::{Address, Edit, Row, Typed};
use icsdesk_store::io_message;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Message, Result, View, Viewpoint, files};

const FILE: &str = "library.json";

/// Rows by name.
type Shelf = BTreeMap<String, Row>;

/// The shelves, by their table's key.
fn load(desk: &Desk) -> Result<BTreeMap<String, Shelf>> {
    let path = desk.host.home.join(FILE);
    let damaged = |detail| Message::new("library-damaged").with("detail", detail).in_file(path.display());
    if path.exists() {
        serde_json::from_slice(&files::read(&path)?).map_err(damaged)
    } else {
        Ok(BTreeMap::new())
    }
}

fn find<'s>(shelf: &'s Shelf, name: &str) -> Option<(&'s String, &'s Row)> {
    shelf.iter().find(|(own, _)| fold(own) == fold(name))
}

pub(super) fn shelved(desk: &Desk, table: &str, name: &str) -> Option<Row> {
    find(load(desk).ok()?.get(table)?, name).map(|(_, row)| row.clone())
}

#[derive(Clone, Deserialize, TS)]
#[serde(untagged)]
pub enum TableRef {
    At(Address),
    Pointer(String),
}

impl TableRef {
    /// The table, and its rows as the library would keep them.
    fn read(&self, desk: &Desk, from: Viewpoint) -> Result<(Address, Shelf)> {
        desk.read(from, Span::Period, |View { kit, reader, period }| {
            let at = match self {
                TableRef::At(at) => at.clone(),
                TableRef::Pointer(pointer) => Edit::new(desk.world(kit, None), reader.incident.clone())
                    .locate_field(pointer)
                    .map_err(|cause| cause.in_file(pointer))?,
            };
            let found = reader
                .open(&at.doc, period)
                .and_then(|top| top.find(&at))
                .filter(|(_, table)| !table.library.is_empty());
            let (holder, table) = found.ok_or_else(|| Message::new("library-none"))?;
            let rows =
                holder.filled_rows(table).into_iter().filter(|row| !row.name().is_empty()).map(|row| {
                    (
                        row.name(),
                        table
                            .library
                            .iter()
                            .filter_map(|key| Some((key.clone(), row.stored(row.field(key)?)?.to_owned())))
                            .collect(),
                    )
                });
            Ok((at.clone(), rows.collect()))
        })
    }
}

#[derive(Deserialize, TS)]
pub struct GetLibrary {
    pub table: TableRef,
}

#[derive(Serialize, TS)]
pub struct Library {
    /// The names of the rows that the library has, and of those that the table has.
    pub shelved: Vec<String>,
    pub here: Vec<String>,
}

impl Command for GetLibrary {
    type Output = Library;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Library> {
        let (table, here) = self.table.read(desk, from)?;
        Ok(Library {
            shelved: load(desk)?.remove(&table.key).unwrap_or_default().into_keys().collect(),
            here: here.into_keys().collect(),
        })
    }
}

/// Saves a table's rows in the library, over any of the same name, or forgets some.
#[derive(Deserialize, TS)]
pub struct Shelve {
    pub table: TableRef,
    pub save: Vec<String>,
    pub forget: Vec<String>,
}

impl Command for Shelve {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let ((table, here), mut library) = (self.table.read(desk, from)?, load(desk)?);
        let shelf = library.entry(table.key).or_default();
        shelf.retain(|own, _| self.forget.iter().chain(&self.save).all(|name| fold(name) != fold(own)));
        shelf.extend(
            self.save
                .iter()
                .filter_map(|name| find(&here, name))
                .map(|(name, row)| (name.clone(), row.clone())),
        );
        let home = &desk.host.home;
        std::fs::create_dir_all(home).map_err(|error| io_message(&error).in_file(home.display()))?;
        files::write(&home.join(FILE), &serde_json::to_vec_pretty(&library).unwrap_or_default())
    }
}

/// Adds rows from the library to a table, but for those that it already has.
#[derive(Deserialize, TS)]
pub struct TakeFromLibrary {
    pub table: TableRef,
    pub names: Vec<String>,
}

impl Command for TakeFromLibrary {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let (table, here) = self.table.read(desk, from)?;
        let shelf = load(desk)?.remove(&table.key).unwrap_or_default();
        desk.edit(from, Span::Period, Step::Own, |edit, period| {
            for name in self.names.iter().filter(|name| find(&here, name).is_none()) {
                let (_, cells) = find(&shelf, name)
                    .ok_or_else(|| Message::new("library-unknown").quoting("name", name))?;
                let row = table.row_path(&edit.new_uid());
                cells.iter().try_for_each(|(key, text)| {
                    edit.set(&Typed::plain(&Address::new(&table.doc, &row, key), text, period))
                })?;
            }
            Ok(())
        })
    }
}
