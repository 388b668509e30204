//! The incident file: one SQLite database that holds Automerge changes, which are the truth, and
//! a plain copy of the current values, which is what gets read. `docs/file-format.md` has the layout.

mod blobs;
mod error;
mod exchange;
mod file;
mod history;
mod part;
mod plain;
mod removals;

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use automerge::ActorId;
use icsdesk_forms::{Message, Result};
use icsdesk_incident::{Address, Change, Conflict, Doc, DocId, Version};
use rusqlite::Connection;

pub use error::io_message;
use error::{Failure, Outcome};
pub use exchange::{Arrivals, Inventory, Parcel};
pub use file::{is_incident, temporary_beside};

/// Who made a change, and when by their clock, in seconds since 1970.
#[derive(Debug, Clone, PartialEq)]
pub struct Stamp {
    pub author: String,
    pub time: i64,
}

/// Whether more of the same edit is on its way.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Pace {
    /// A keystroke: durable at once, but held as a draft so that the burst becomes one change.
    Typing,
    Done,
}

/// Pictures, attachments and approved PDFs, by their SHA-256.
pub type Blobs = BTreeMap<String, Vec<u8>>;

pub struct Store {
    connection: Connection,
    path: PathBuf,
    /// Fresh for each opening, so that it never travels with a copied file.
    actor: ActorId,
    seen_version: i64,
    /// The whole file has been read and found sound, which it must be before it is written to.
    is_examined: bool,
    _held: std::sync::Arc<PathBuf>,
}

impl Store {
    /// Writes a new file whole, or not at all. Refuses to replace one.
    pub fn create(path: &Path, changes: &[Change], blobs: &Blobs, stamp: &Stamp) -> Result<()> {
        let fill = |connection: &Connection| {
            blobs::put(connection, blobs)?;
            plain::apply(connection, changes)?;
            history::record(connection, &ActorId::random(), changes, stamp)
        };
        file::create(path, fill).map_err(|failure| failure.about(path))
    }

    pub fn open(path: &Path) -> Result<Self> {
        let connection = file::open(path).map_err(|failure| failure.about(path))?;
        let mut store = Self {
            connection,
            path: path.to_owned(),
            actor: ActorId::random(),
            seen_version: 0,
            is_examined: false,
            _held: file::hold(path),
        };
        store.changed_elsewhere()?;
        Ok(store)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    fn run<T>(&self, work: impl FnOnce(&Connection) -> Outcome<T>) -> Result<T> {
        work(&self.connection).map_err(|failure| failure.about(&self.path))
    }

    fn execute(&self, sql: &str) -> Result<()> {
        self.run(|connection| Ok(connection.execute_batch(sql)?))
    }

    /// Whether another program has written to the file since this was last asked.
    pub fn changed_elsewhere(&mut self) -> Result<bool> {
        let version = self
            .run(|connection| Ok(connection.pragma_query_value(None, "data_version", |row| row.get(0))?))?;
        Ok(std::mem::replace(&mut self.seen_version, version) != version)
    }

    /// The documents whose id starts with a prefix.
    pub fn load(&self, prefix: &str) -> Result<BTreeMap<DocId, Doc>> {
        self.run(|connection| plain::load(connection, prefix))
    }

    /// Like [`Store::load`], but a document that `is_log` accepts has only the last of its lines.
    pub fn load_cut(&self, prefix: &str, is_log: impl Fn(&DocId) -> bool) -> Result<BTreeMap<DocId, Doc>> {
        self.run(|connection| plain::load_cut(connection, prefix, is_log))
    }

    /// Runs `work` on one unchanging state of the file.
    pub fn reading<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.transaction("BEGIN", work)
    }

    /// Runs `work` with no other writer. All it wrote is on the disk if this succeeds, else none.
    pub fn writing<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.examine()?;
        self.transaction("BEGIN IMMEDIATE", work)
    }

    /// Fails if the file is damaged anywhere. Done once for each opening.
    pub fn examine(&mut self) -> Result<()> {
        if !self.is_examined {
            self.run(|connection| file::examine(connection, "quick_check"))?;
        }
        self.is_examined = true;
        Ok(())
    }

    /// Fails unless the file is sound and its plain copy says what its history does.
    pub fn verify(&self) -> Result<()> {
        self.run(|connection| {
            file::examine(connection, "integrity_check")?;
            let (plain, replayed) = (plain::load(connection, "")?, history::replay(connection)?);
            let differs = plain.keys().chain(replayed.keys()).find(|id| plain.get(id) != replayed.get(id));
            differs.map_or(Ok(()), |id| Err(Failure(Message::new("verify-history").with("doc", &id.0))))
        })
    }

    /// Writes a consistent copy to a new file.
    pub fn copy_to(&mut self, path: &Path) -> Result<()> {
        self.examine()?;
        file::copy(&self.connection, path).map_err(|failure| failure.about(path))
    }

    pub fn conflicts(&self) -> Result<Vec<Conflict>> {
        self.run(plain::conflicts)
    }

    pub fn inventory(&self) -> Result<Inventory> {
        self.run(exchange::inventory)
    }

    /// What this copy has that another lacks. Nothing is written.
    pub fn parcel_for(&self, other: &Inventory) -> Result<Parcel> {
        self.run(|connection| exchange::parcel(connection, other))
    }

    /// Merges another copy's work. To be called within [`Store::writing`].
    pub fn absorb(&self, parcel: Parcel) -> Result<Arrivals> {
        self.run(|connection| exchange::absorb(connection, &self.actor, parcel))
    }

    fn transaction<T>(&mut self, begin: &str, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        // A panic in earlier work would have left its transaction open.
        self.roll_back();
        self.execute(begin)?;
        let outcome = work(self).and_then(|value| self.execute("COMMIT").map(|()| value));
        self.roll_back();
        outcome
    }

    fn roll_back(&self) {
        if !self.connection.is_autocommit() {
            // If even this fails, SQLite undoes the transaction from its journal at the next opening.
            let _ = self.connection.execute_batch("ROLLBACK");
        }
    }

    /// Saves changes. To be called within [`Store::writing`].
    pub fn write(&self, changes: &[Change], stamp: &Stamp, pace: Pace) -> Result<()> {
        self.write_knowing(&HashSet::new(), changes, stamp, pace)
    }

    /// Like [`Store::write`], and quicker for rows whose uids have only just been made.
    pub fn write_knowing(
        &self,
        new_uids: &HashSet<String>,
        changes: &[Change],
        stamp: &Stamp,
        pace: Pace,
    ) -> Result<()> {
        self.run(|connection| {
            plain::apply(connection, changes)?;
            match pace {
                Pace::Typing => history::draft(connection, changes, stamp),
                Pace::Done => {
                    history::record_drafts(connection, &self.actor)?;
                    let others = history::record_new_rows(connection, changes, new_uids, stamp)?;
                    history::record(connection, &self.actor, &others, stamp)
                }
            }
        })
    }

    /// Forgets the keystrokes on their way to these values. To be called within [`Store::writing`].
    pub fn drop_drafts(&self, changes: &[Change]) -> Result<()> {
        self.run(|connection| history::drop_drafts(connection, changes))
    }

    /// To be called within [`Store::writing`].
    pub fn put_blobs(&self, blobs: &Blobs) -> Result<()> {
        self.run(|connection| blobs::put(connection, blobs))
    }

    /// `None` if the file has none by that name.
    pub fn blob(&self, sha256: &str) -> Result<Option<Vec<u8>>> {
        self.run(|connection| blobs::get(connection, sha256))
    }

    /// Every document as its history and drafts give it, without reading the plain copy.
    pub fn replay(&self) -> Result<BTreeMap<DocId, Doc>> {
        self.run(history::replay)
    }

    /// Every value that the cells have had, in the documents whose id starts with a prefix.
    pub fn versions(&self, prefix: &str) -> Result<Vec<(Address, Version)>> {
        self.run(|connection| history::versions(connection, prefix))
    }
}

fn damaged(detail: impl ToString) -> Failure {
    Failure(Message::new("file-damaged").with("detail", detail))
}
