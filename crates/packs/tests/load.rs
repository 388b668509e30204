//! An agency's own packs.

use std::path::{Path, PathBuf};

use icsdesk_forms::SourceFile;
use icsdesk_packs::{Packs, json_schema};
use serde_json::{Value, json};

fn schemas() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../forms-schema")
}

fn read(name: &str) -> Value {
    let text = std::fs::read_to_string(schemas().join(name)).expect("the file is there");
    serde_json::from_str(&text).expect("the file is JSON")
}

fn edited(id: &str, pointer: &str, value: Value) -> SourceFile {
    let mut pack = read(&format!("packs/{id}.json"));
    *pack.pointer_mut(pointer).expect("the place is there") = value;
    SourceFile { path: "mine.json".to_owned(), text: pack.to_string() }
}

#[test]
fn every_pack_says_what_it_is() {
    let packs = Packs::load(&[]).unwrap();
    for pack in packs.all() {
        assert!(pack.notice.en.contains("current procedure prevails"));
        assert!(pack.wording.as_ref().unwrap().en.contains("model-written"));
    }
    let error = packs.get("nope").unwrap_err().to_string();
    assert!(error.contains("caureq-fire, lafd-command, quebec-city, quebec-ems"));
}

#[test]
fn a_copy_replaces_a_pack_or_adds_one() {
    let own = edited("caureq-fire", "/radio/codes/4/status", json!("released"));
    let packs = Packs::load(std::slice::from_ref(&own)).unwrap();
    let reading = packs.get("caureq-fire").unwrap().read("10-5", "263", &["263"]);
    assert_eq!((packs.all().len(), reading.outcome.proposals()[0].status.value()), (4, "released"));
    assert_eq!(Packs::load(&[edited("caureq-fire", "/id", json!("ours"))]).unwrap().all().len(), 5);
    assert!(Packs::load(&[own.clone(), own]).is_err());
}

#[test]
fn a_broken_pack_is_refused_by_file_and_place() {
    for (id, pointer, value, place) in [
        ("caureq-fire", "/id", json!("a b"), ""),
        ("caureq-fire", "/name", json!({"fr": "a", "en": "b", "es": "c"}), ""),
        ("caureq-fire", "/radio/codes/4/status", json!("gone"), ""),
        ("caureq-fire", "/radio/codes/4/meaning/fr", json!(" "), ""),
        ("caureq-fire", "/radio/codes/0/code", json!("10-7"), "/radio/codes"),
        ("caureq-fire", "/radio/follow_ups/0/after/0", json!("10-48"), "/radio/follow_ups/0"),
        ("caureq-fire", "/unit_kinds/0/last", json!(1), ""),
        ("quebec-city", "/run_cards/groups/0/cards/0/call", json!("NOPE"), ""),
        ("quebec-city", "/run_cards/groups/0/cards/0/units/0/any_of", json!([[7]]), ""),
        ("quebec-ems", "/radio/codes/6/availability/steps", json!([]), ""),
        ("quebec-ems", "/ambulance/priorities/0/class", json!("nope"), ""),
        ("lafd-command", "/command/mode/say", json!({"fr": "a", "en": "b"}), ""),
    ] {
        let error = Packs::load(&[edited(id, pointer, value)]).unwrap_err().to_string();
        assert!(
            error.contains("mine.json") && error.contains(if place.is_empty() { pointer } else { place }),
            "{error}"
        );
    }
}

#[test]
fn the_published_json_schema_is_current() {
    if std::env::var_os("ICSDESK_GENERATE").is_some() {
        std::fs::write(schemas().join("pack.schema.json"), format!("{:#}\n", json_schema())).unwrap();
    }
    assert!(read("pack.schema.json") == json_schema(), "run scripts/generate");
}
