//! Rolling backups in the settings folder. They are filed by the incident's path, since a damaged
//! file can no longer say which incident it is.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use chrono::{DateTime, NaiveDateTime, TimeDelta, Utc};
use icsdesk_forms::{Message, Result};
use icsdesk_incident::sha256;
use icsdesk_store::{Store, io_message};

const STAMP: &str = "%Y-%m-%dT%H-%M-%SZ";
const EVERY: Duration = Duration::from_secs(5 * 60);
/// So many of the latest are kept, and then the last of each of so many days.
const KEPT: usize = 10;

fn folder(home: &Path, file: &Path) -> PathBuf {
    let path = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    // The folder is made plain, since the file itself may be gone.
    let plain = path.parent().and_then(|parent| Some(parent.canonicalize().ok()?.join(path.file_name()?)));
    let path = plain.unwrap_or(path);
    let name = crate::files::safe_name(
        &path.file_stem().unwrap_or_default().to_string_lossy(),
        &sha256(path.as_os_str().as_encoded_bytes())[..10],
    );
    home.join("backups").join(name)
}

/// Newest first.
fn all(home: &Path, file: &Path) -> Vec<(NaiveDateTime, PathBuf)> {
    let paths = folder(home, file).read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    let mut backups: Vec<_> = paths
        .filter_map(|path| {
            Some((NaiveDateTime::parse_from_str(path.file_stem()?.to_str()?, STAMP).ok()?, path))
        })
        .collect();
    backups.sort_by(|one, other| other.cmp(one));
    backups
}

pub fn newest_good(home: &Path, file: &Path) -> Option<PathBuf> {
    all(home, file)
        .into_iter()
        .map(|(_, path)| path)
        .find(|path| Store::open(path).and_then(|mut store| store.examine()).is_ok())
}

/// Backs a file up if it has changed since its last backup, and that is not recent or `at_once`.
pub fn make(home: &Path, file: &Path, now: DateTime<Utc>, at_once: bool) -> Result<()> {
    let modified = |path: &Path| path.metadata().and_then(|file| file.modified()).ok();
    // A file younger than the last backup has taken another's path, and has none of its own.
    let created = file.metadata().and_then(|file| file.created()).ok();
    let latest = all(home, file).into_iter().next();
    // A backup from the future, by a clock since put back, says nothing of what is due.
    let made = latest.as_ref().and_then(|(_, last)| modified(last)).filter(|made| *made <= SystemTime::now());
    if let Some(made) = made
        && created <= Some(made)
        && (Some(made) > modified(file) || (!at_once && made.elapsed().is_ok_and(|age| age < EVERY)))
    {
        return Ok(());
    }
    // Names give the order, so they never go back.
    let now = latest.map_or(now, |(time, _)| now.max(time.and_utc()));
    let folder = folder(home, file);
    std::fs::create_dir_all(&folder).map_err(|error| io_message(&error).in_file(folder.display()))?;
    let mut names = (0..60)
        .map(|later| folder.join(format!("{}.incident", (now + TimeDelta::seconds(later)).format(STAMP))));
    Store::open(file)?
        .copy_to(&names.find(|path| !path.exists()).ok_or_else(|| Message::new("file-busy"))?)?;
    let mut days = Vec::new();
    for (time, path) in all(home, file).into_iter().skip(KEPT) {
        if days.len() < KEPT && !days.contains(&time.date()) {
            days.push(time.date());
        } else {
            // One that cannot be removed now goes the next time.
            let _ = std::fs::remove_file(path);
        }
    }
    Ok(())
}

/// Adds the newest good backup to the news that a file is damaged.
pub fn offered(home: &Path, file: &Path, error: Message) -> Message {
    let may_be_damage = matches!(error.id(), "file-damaged" | "file-not-an-incident");
    match may_be_damage.then(|| newest_good(home, file)).flatten() {
        Some(backup) => {
            Message::new("damaged-with-backup").with_message("cause", error).with("backup", backup.display())
        }
        None => error,
    }
}
