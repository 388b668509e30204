//! Creating and opening the database, and telling it from other files.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

use icsdesk_forms::Message;
use rusqlite::backup::{Backup, StepResult};
use rusqlite::{Connection, OpenFlags};
use tempfile::NamedTempFile;

use crate::error::{Failure, Outcome, io_message};
use crate::plain::LINES_INDEX;

/// "ICSD".
const APPLICATION_ID: i32 = 0x4943_5344;
/// Raised only when an older program would misread a newer file.
const FORMAT: i32 = 1;

const TABLES: &str = "
    CREATE TABLE changes (
        seq INTEGER PRIMARY KEY,
        doc TEXT NOT NULL,
        part INTEGER NOT NULL,
        hash BLOB NOT NULL,
        bytes BLOB NOT NULL
    );
    CREATE UNIQUE INDEX changes_by_part ON changes (doc, part, hash);
    CREATE TABLE conflicts (
        doc TEXT NOT NULL,
        path TEXT NOT NULL,
        key TEXT NOT NULL,
        versions TEXT NOT NULL,
        PRIMARY KEY (doc, path, key)
    ) WITHOUT ROWID;
    CREATE TABLE rows (
        doc TEXT NOT NULL,
        path TEXT NOT NULL,
        cells TEXT NOT NULL,
        PRIMARY KEY (doc, path)
    ) WITHOUT ROWID;
    CREATE TABLE blobs (
        sha256 TEXT PRIMARY KEY,
        bytes BLOB NOT NULL
    );
    CREATE TABLE drafts (
        doc TEXT NOT NULL,
        path TEXT NOT NULL,
        key TEXT NOT NULL,
        value TEXT,
        author TEXT NOT NULL,
        time INTEGER NOT NULL,
        PRIMARY KEY (doc, path, key)
    ) WITHOUT ROWID;
";

fn connect(path: &Path) -> Outcome<Connection> {
    // An absolute path, since SQLite gives meanings of its own to names such as ":memory:".
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let connection = Connection::open_with_flags(std::path::absolute(path)?, flags)?;
    connection.busy_timeout(Duration::from_secs(10))?;
    // The default rollback journal leaves no side file between edits. EXTRA is FULL plus a sync of
    // the folder once the journal is gone, without which a power cut could undo the last edit.
    connection.execute_batch("PRAGMA synchronous = EXTRA; PRAGMA trusted_schema = OFF;")?;
    Ok(connection)
}

/// A file in the same folder as `path`, to be renamed to it when complete. It vanishes otherwise.
pub fn temporary_beside(path: &Path) -> Result<NamedTempFile, Message> {
    if path.is_dir() {
        return Err(Message::new("file-is-folder"));
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    if !folder.is_dir() {
        return Err(Message::new("folder-missing").with("folder", folder.display()));
    }
    // Opened here rather than by the crate, which would make it readable by its owner alone.
    let open = |path: &Path| File::options().read(true).write(true).create_new(true).open(path);
    tempfile::Builder::new().prefix(".icsdesk-").make_in(folder, open).map_err(|error| match error.kind() {
        std::io::ErrorKind::NotFound => Message::new("file-forbidden"),
        _ => io_message(&error),
    })
}

pub fn create(path: &Path, fill: impl FnOnce(&Connection) -> Outcome) -> Outcome {
    create_with(path, |connection| {
        connection.execute_batch(&format!(
            "BEGIN; PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {FORMAT}; {TABLES}"
        ))?;
        fill(connection)?;
        Ok(connection.execute_batch(&format!("{LINES_INDEX} COMMIT"))?)
    })
}

/// Writes one consistent state of a database to a new file.
pub fn copy(source: &Connection, path: &Path) -> Outcome {
    create_with(path, |copy| match Backup::new(source, copy)?.step(-1)? {
        StepResult::Done => Ok(()),
        _ => Err(Failure(Message::new("file-busy"))),
    })
}

fn create_with(path: &Path, fill: impl FnOnce(&mut Connection) -> Outcome) -> Outcome {
    if path.symlink_metadata().is_ok() && !path.is_dir() {
        return Err(Failure(Message::new("file-exists")));
    }
    let temporary = temporary_beside(path).map_err(Failure)?.into_temp_path();
    let mut connection = connect(&temporary)?;
    // No journal: a file that is not finished is thrown away.
    connection.pragma_update(None, "journal_mode", "OFF")?;
    fill(&mut connection)?;
    connection.close().map_err(|(_, error)| error)?;
    if let Err(refused) = temporary.persist_noclobber(path) {
        // Some drives have neither hard links nor a rename that refuses to replace.
        if refused.error.kind() == std::io::ErrorKind::AlreadyExists || path.exists() {
            return Err(Failure(Message::new("file-exists")));
        }
        refused.path.persist(path).map_err(|refused| refused.error)?;
    }
    Ok(())
}

/// The files that this process has open. On Unix, closing any other handle to one of them would
/// drop the locks that SQLite holds on it.
fn open_files() -> MutexGuard<'static, Vec<Weak<PathBuf>>> {
    static OPEN: Mutex<Vec<Weak<PathBuf>>> = Mutex::new(Vec::new());
    OPEN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Counts a file as open for as long as the result is kept.
pub fn hold(path: &Path) -> Arc<PathBuf> {
    let (held, mut open) = (Arc::new(path.canonicalize().unwrap_or_default()), open_files());
    open.retain(|file| file.strong_count() > 0);
    open.push(Arc::downgrade(&held));
    held
}

/// Reads only the header, so that SQLite never touches somebody else's file.
pub fn is_incident(path: &Path) -> std::io::Result<bool> {
    let real = path.canonicalize().ok();
    if real
        .is_some_and(|real| open_files().iter().any(|open| open.upgrade().is_some_and(|open| *open == real)))
    {
        return Ok(true);
    }
    let mut header = Vec::new();
    File::open(path)?.take(100).read_to_end(&mut header)?;
    Ok(header.starts_with(b"SQLite format 3\0") && header.get(68..72) == Some(&APPLICATION_ID.to_be_bytes()))
}

pub fn open(path: &Path) -> Outcome<Connection> {
    if !is_incident(path)? {
        return Err(Failure(Message::new("file-not-an-incident")));
    }
    let connection = connect(path)?;
    match connection.pragma_query_value(None, "user_version", |row| row.get(0))? {
        FORMAT => whole(&connection, path).and_then(|()| only_our_tables(&connection)).map(|()| connection),
        newer if newer > FORMAT => {
            Err(Failure(Message::new("file-newer").with("format", newer).with("known", FORMAT)))
        }
        older => Err(crate::damaged(format!("user_version {older}"))),
    }
}

/// SQLite reads what is missing from a last page as zeros, and its own checks may not notice.
fn whole(connection: &Connection, path: &Path) -> Outcome {
    // Counting the pages takes a lock, which keeps writers out until the file is measured.
    let reading = connection.unchecked_transaction()?;
    let number = |pragma: &str| reading.pragma_query_value(None, pragma, |row| row.get::<_, u32>(0));
    let expected = u64::from(number("page_count")?) * u64::from(number("page_size")?);
    match path.metadata()?.len() {
        length if length < expected => Err(crate::damaged(format!("{length} / {expected}"))),
        _ => Ok(()),
    }
}

/// A view or a trigger in a file from someone else could run without end, or rewrite what is saved.
fn only_our_tables(connection: &Connection) -> Outcome {
    let foreign = "SELECT count(*) FROM sqlite_schema WHERE type NOT IN ('table', 'index') OR sql LIKE '%VIRTUAL%' OR sql LIKE '% AS %'";
    match connection.query_row(foreign, [], |row| row.get(0))? {
        0 => Ok(()),
        _ => Err(crate::damaged("sqlite_schema")),
    }
}

/// Reads the whole file, looking for damage.
pub fn examine(connection: &Connection, pragma: &str) -> Outcome {
    match connection.query_row(&format!("PRAGMA {pragma}(1)"), [], |row| row.get::<_, String>(0))? {
        verdict if verdict == "ok" => Ok(()),
        verdict => Err(crate::damaged(verdict.lines().last().unwrap_or_default())),
    }
}
