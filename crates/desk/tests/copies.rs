//! What needs a laptop's clock to be wrong, or a command to be stopped on its way.

#![allow(clippy::unwrap_used)]

mod common;

use std::path::{Path, PathBuf};

use common::{ENGLISH, ask, desk};
use icsdesk_desk::Desk;
use icsdesk_desk::commands::{Check, SetValue};
use serde_json::{Value, json};

const WEATHER: &str = "/periods/0/forms/0/weather";

fn flood(desk: &Desk, folder: &Path) -> PathBuf {
    let (path, source) =
        (folder.join("f.incident"), concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/data/flood.json"));
    ask(desk, "import_json", json!({"path": path, "source": source})).unwrap();
    desk.open(path.clone()).unwrap();
    path
}

fn set(desk: &Desk, text: &str) {
    desk.run(SetValue { pointer: WEATHER.to_owned(), text: text.to_owned(), all_periods: false }, ENGLISH)
        .unwrap();
}

fn weather(desk: &Desk) -> Value {
    let export = ask(desk, "export_json", json!({})).unwrap();
    serde_json::from_str::<Value>(export.as_str().unwrap()).unwrap().pointer(WEATHER).unwrap().clone()
}

#[test]
fn clocks_decide_no_value_and_hide_no_conflict() {
    let folder = tempfile::tempdir().unwrap();
    let (ahead, behind) = (desk(folder.path(), "Ana", 4000), desk(folder.path(), "Ben", -20_000));
    let (first, second) = (flood(&ahead, folder.path()), folder.path().join("g.incident"));
    set(&ahead, "Neige");
    ask(&ahead, "give_copy", json!({"path": second})).unwrap();
    behind.open(second.clone()).unwrap();

    // A later edit stands, although its clock says that it came decades earlier.
    set(&behind, "Verglas");
    assert_eq!(ask(&ahead, "merge", json!({"path": second})).unwrap()["conflicts"], 0);
    assert_eq!(weather(&ahead), "Verglas");

    set(&ahead, "Pluie");
    set(&behind, "Grêle");
    for (laptop, other) in [(&ahead, &second), (&behind, &first)] {
        ask(laptop, "merge", json!({"path": other})).unwrap();
        let conflict = laptop.run(Check {}, ENGLISH).unwrap().findings.remove(0).message;
        assert!(conflict.contains("“Pluie” (Ana") && conflict.contains("“Grêle” (Ben"), "{conflict}");
    }
    assert_eq!(weather(&ahead), weather(&behind));
}

#[test]
fn the_latest_backup_is_recovered_after_the_clock_is_put_back() {
    let folder = tempfile::tempdir().unwrap();
    let ahead = desk(folder.path(), "Ana", 400);
    let path = flood(&ahead, folder.path());
    ask(&ahead, "back_up", json!({"at_once": true})).unwrap();
    let next_year = std::time::SystemTime::now() + std::time::Duration::from_secs(400 * 86_400);
    let series = folder.path().join("Ana/backups").read_dir().unwrap().next().unwrap().unwrap().path();
    for backup in series.read_dir().unwrap() {
        std::fs::File::options()
            .write(true)
            .open(backup.unwrap().path())
            .unwrap()
            .set_modified(next_year)
            .unwrap();
    }

    let right = desk(folder.path(), "Ana", 0);
    right.open(path).unwrap();
    set(&right, "Neige");
    ask(&right, "back_up", json!({"at_once": false})).unwrap();
    let (roundabout, new) = (folder.path().join("Ana/../f.incident"), folder.path().join("new.incident"));
    ask(&right, "recover", json!({"damaged": roundabout, "path": new})).unwrap();
    right.open(new).unwrap();
    assert_eq!(weather(&right), "Neige");
}

#[test]
fn cancelled_work_writes_nothing_and_stops_no_edit() {
    let folder = tempfile::tempdir().unwrap();
    let (own, other) = (desk(folder.path(), "Ana", 0), desk(folder.path(), "Ben", 0));
    let [copy, json, output] = ["copy.incident", "f.json", "out"].map(|name| folder.path().join(name));
    let path = flood(&own, folder.path());
    ask(&own, "export_json", json!({"output": json})).unwrap();
    ask(&own, "give_copy", json!({"path": copy})).unwrap();
    other.open(copy.clone()).unwrap();
    set(&other, "Verglas");

    ask(&own, "progress", json!({"cancel": true})).unwrap();
    set(&own, "Neige");
    let before = std::fs::read(&path).unwrap();
    let matching = json!({"columns": [], "every_row": false});
    let rows = json!({"is": "pasted", "text": "Time\tFrom\tTo\tMessage\n10:00\tA\tB\tEssai"});
    for (name, input) in [
        ("write_pdf", json!({"printing": {}, "output": output})),
        ("export_json", json!({"output": output})),
        ("export_history", json!({"output": output})),
        ("import_json", json!({"path": output, "source": json})),
        ("import_file", json!({"source": rows, "code": "309", "matching": matching, "attended": false})),
        ("merge", json!({"path": copy})),
        ("verify", json!({})),
    ] {
        assert_eq!(ask(&own, name, input).unwrap_err().id(), "cancelled", "{name}");
        assert!(!output.exists() && std::fs::read(&path).unwrap() == before, "{name}");
    }
    ask(&own, "progress", json!({"cancel": false})).unwrap();
    assert_eq!(ask(&own, "merge", json!({"path": copy})).unwrap()["conflicts"], 1);
}
