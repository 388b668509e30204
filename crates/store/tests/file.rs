//! The file's two halves, the history and the plain copy, on a real SQLite database.

use icsdesk_forms::{Message, Result};
use icsdesk_incident::{Address, Change, DocId};
use icsdesk_store::{Pace, Stamp, Store};

fn log() -> DocId {
    DocId::form(Some("period-1"), "309", "a")
}

fn change(row: &str, key: &str, value: Option<&str>) -> Change {
    Change { at: Address::new(&log(), row, key), value: value.map(str::to_owned) }
}

fn by(author: &str, time: i64) -> Stamp {
    Stamp { author: author.to_owned(), time }
}

fn new_file() -> Result<(tempfile::TempDir, Store)> {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let path = folder.path().join("f.incident");
    Store::create(&path, &[change("", "net", Some("CMD-1"))], &Default::default(), &by("Ana", 1))?;
    Ok((folder, Store::open(&path)?))
}

#[test]
fn the_plain_copy_can_be_rebuilt_from_the_history() -> Result<()> {
    let (_folder, mut store) = new_file()?;
    for number in 0..60 {
        let row = format!("entries/u{}", number % 25);
        let text = format!("'); DROP TABLE rows; -- \0 é {number}");
        let changes =
            [change(&row, "message", Some(&text)), change(&row, "from", (number % 2 == 0).then_some("PC"))];
        store.writing(|store| {
            store.write(&changes, &by("Ana", number), if number % 3 == 0 { Pace::Done } else { Pace::Typing })
        })?;
    }
    let plain = store.load("")?;
    assert_eq!(plain[&log()].rows().len(), 26);
    assert_eq!(store.replay()?, plain);
    Ok(())
}

#[test]
fn a_burst_of_typing_is_durable_at_once_and_becomes_one_change() -> Result<()> {
    let (_folder, mut store) = new_file()?;
    for (time, text) in (10..).zip(["U", "U.", "U. Martin"]) {
        store.writing(|store| {
            store.write(&[change("", "operator", Some(text))], &by("Ben", time), Pace::Typing)
        })?;
    }
    // As after a crash: another opening, and the burst was never finished.
    let mut later = Store::open(store.path())?;
    assert_eq!(later.load("")?[&log()].cell("", "operator"), Some("U. Martin"));
    later.writing(|store| store.write(&[change("", "net", None)], &by("Cleo", 20), Pace::Done))?;
    let stamps: Vec<Stamp> =
        later.versions("")?.iter().map(|(_, version)| by(&version.author, version.time)).collect();
    assert_eq!(stamps, [by("Ana", 1), by("Ben", 12), by("Cleo", 20)]);
    assert!(store.changed_elsewhere()? && !store.changed_elsewhere()?);
    Ok(())
}

#[test]
fn a_command_that_fails_writes_nothing() -> Result<()> {
    let (folder, mut store) = new_file()?;
    let before = store.load("")?;
    let outcome: Result<()> = store.writing(|store| {
        store.write(&[change("", "net", Some("TAC-9"))], &by("Ana", 2), Pace::Done)?;
        Err(Message::new("edit-gone"))
    });
    assert!(outcome.is_err());
    assert_eq!((store.load("")?, store.replay()?), (before.clone(), before));
    assert_eq!(folder.path().read_dir().expect("the folder").count(), 1);
    Ok(())
}

/// Adds lines one at a time, as rows that have no past, at these positions.
fn add_lines(store: &mut Store, positions: impl Iterator<Item = i64>) -> Result<()> {
    positions.into_iter().try_for_each(|position| {
        let (uid, position) = (format!("u{position}"), position.to_string());
        let line =
            ["_position", "message"].map(|key| change(&format!("entries/{uid}"), key, Some(&position)));
        store.writing(|store| store.write_knowing(&[uid].into(), &line, &by("Ana", 2), Pace::Done))
    })
}

#[test]
fn a_new_line_needs_none_of_its_logs_history_and_is_corrected_like_any_other() -> Result<()> {
    let (_folder, mut store) = new_file()?;
    add_lines(&mut store, 1..=100)?;
    let file = rusqlite::Connection::open(store.path()).expect("the file opens");
    let mut select = file.prepare("SELECT bytes FROM changes WHERE part > 0").expect("a query");
    let stands_alone =
        |bytes| automerge::Change::from_bytes(bytes).is_ok_and(|change| change.deps().is_empty());
    let changes = select.query_map([], |row| row.get(0)).expect("the changes").flatten();
    assert_eq!(changes.map(stands_alone).collect::<Vec<_>>(), [true; 100]);

    store.writing(|store| {
        store.write(&[change("entries/u7", "message", Some("Seven"))], &by("Ben", 3), Pace::Done)
    })?;
    let (_other_folder, mut other) = new_file()?;
    let parcel = store.parcel_for(&other.inventory()?)?;
    other.writing(|other| other.absorb(parcel))?;
    assert_eq!((other.load("")?, other.conflicts()?), (store.load("")?, Vec::new()));
    assert_eq!(store.load("")?[&log()].cell("entries/u7", "message"), Some("Seven"));
    store.verify()
}

#[test]
fn a_cut_log_has_its_last_line_and_all_that_is_not_a_line() -> Result<()> {
    let (_folder, mut store) = new_file()?;
    add_lines(&mut store, [9, 100, -3, 20].into_iter())?;
    let elsewhere = |period, code| Address::new(&DocId::form(Some(period), code, "b"), "entries/x", "text");
    let others = [elsewhere("period-1", "210"), elsewhere("period-2", "309")];
    let mut changes = others.map(|at| Change { at, value: Some("Other".to_owned()) }).to_vec();
    changes.extend([
        change("entries/u9/notes/n", "_position", Some("999")),
        change("units/a", "name", Some("A")),
    ]);
    store.writing(|store| store.write(&changes, &by("Ana", 3), Pace::Done))?;
    let docs = store.load_cut("period/period-1/", |id| *id == log())?;
    let paths: Vec<Vec<&String>> = docs.values().map(|doc| doc.rows().keys().collect()).collect();
    assert_eq!(paths, [vec!["entries/x"], vec!["", "entries/u100", "units/a"]]);
    Ok(())
}
