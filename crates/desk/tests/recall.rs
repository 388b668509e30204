//! The overview that is kept up edit by edit says just what a fresh one does.

#![allow(clippy::unwrap_used)]

mod common;

use common::{ENGLISH, ask, desk};
use icsdesk_desk::commands::Check;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::{Value, json};

/// What the editor offers: cells, tables that take rows, and signature blocks.
#[derive(Default)]
struct Offered {
    cells: Vec<Value>,
    tables: Vec<Value>,
    signatures: Vec<Value>,
}

impl Offered {
    fn add(&mut self, view: &Value) {
        match view["is"].as_str() {
            Some("cell") if !view["at"].is_null() => self.cells.push(view.clone()),
            Some("table") if !view["adding"].is_null() => self.tables.push(view.clone()),
            Some("signature") => self.signatures.push(view.clone()),
            _ => {}
        }
        let members = view.as_object().into_iter().flat_map(|members| members.values());
        members.chain(view.as_array().into_iter().flatten()).for_each(|inner| self.add(inner));
    }
}

fn pick<'v>(random: &mut TestRng, among: &'v [Value]) -> &'v Value {
    among.get(random.next_u32() as usize % among.len().max(1)).unwrap_or(&Value::Null)
}

fn set(at: &Value, text: &Value, preset: &Value) -> (&'static str, Value) {
    let input =
        json!({"at": at, "text": text, "preset": preset, "typing": false, "all_periods": false, "fills": []});
    ("set_cell", input)
}

/// Most often a value that the same column has elsewhere, which is what makes forms disagree.
fn random_edit(random: &mut TestRng, here: &Offered, everywhere: &Offered) -> (&'static str, Value) {
    let text_for = |random: &mut TestRng, key: &Value| {
        let alike = everywhere.cells.iter().filter(|cell| cell["at"]["key"] == *key);
        let alike: Vec<Value> = alike.map(|cell| cell["text"].clone()).collect();
        let odd = [json!(""), json!("X-1"), json!("released"), json!("2020-01-01 10:00"), json!("🦖")];
        let among = if random.next_u32().is_multiple_of(2) && !alike.is_empty() { &alike[..] } else { &odd };
        pick(random, among).clone()
    };
    let table = pick(random, &here.tables);
    let adding = &table["adding"];
    let row = &pick(random, table["rows"].as_array().map_or(&[], Vec::as_slice))["uid"];
    match random.next_u32() % 12 {
        0 => ("remove_row", json!({"table": adding["table"], "uid": row})),
        1 => ("move_row", json!({"table": adding["table"], "uid": row})),
        2 => ("insert_row", json!({"table": adding["table"], "uid": row, "copy": true})),
        3 => ("undo", json!({"redo": false})),
        4 => ("sign", json!({"at": pick(random, &here.signatures)["at"], "drawing": ""})),
        5 | 6 if !table.is_null() => {
            let within =
                [&adding["table"]["row"], &adding["table"]["key"]].map(|step| step.as_str().unwrap());
            let row = format!("{}/u{}", within.join("/").trim_start_matches('/'), random.next_u32());
            let at = json!({"doc": adding["table"]["doc"], "row": row, "key": adding["keys"][0]});
            set(&at, &text_for(random, &at["key"]), &adding["preset"])
        }
        _ => {
            let cell = pick(random, &here.cells);
            set(&cell["at"], &text_for(random, &cell["at"]["key"]), &cell["preset"])
        }
    }
}

/// `ICSDESK_SEED` tries another story.
#[test]
fn findings_and_forms_are_never_stale() {
    let seed = std::env::var("ICSDESK_SEED").map_or(9, |seed| seed.parse().unwrap());
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
    let folder = tempfile::tempdir().unwrap();
    let (path, own) = (folder.path().join("f.incident"), desk(folder.path(), "Ana", 0));
    ask(&own, "create_demo", json!({"path": path})).unwrap();
    own.open(path.clone()).unwrap();

    let first = ask(&own, "overview", json!({})).unwrap();
    let list = |value: &Value| value.as_array().unwrap().clone();
    let mut docs: Vec<Value> = list(&first["records"]).iter().map(|list| list["doc"].clone()).collect();
    for family in list(&first["forms"]) {
        // The plan's forms are those that check each other most.
        let times = if family["info"]["plan"] == "required" { 4 } else { 1 };
        (0..times).for_each(|_| docs.extend(list(&family["copies"]).iter().map(|copy| copy["doc"].clone())));
    }
    docs.extend(std::iter::repeat_n([json!("resources"), json!("channels")], 8).flatten());
    let offered = |docs: &[Value]| {
        let mut offered = Offered::default();
        docs.iter()
            .filter_map(|doc| ask(&own, "editor", json!({"doc": doc})).ok())
            .for_each(|view| offered.add(&view));
        offered
    };
    let everywhere = offered(&docs);

    let (mut before, mut changes) = (first["findings"].clone(), 0);
    for step in 1..=150 {
        let here = offered(std::slice::from_ref(pick(&mut random, &docs)));
        let (name, input) = random_edit(&mut random, &here, &everywhere);
        if ask(&own, name, input.clone()).is_err() {
            continue;
        }
        let kept = ask(&own, "overview", json!({})).unwrap();
        let findings = json!(own.run(Check {}, ENGLISH).unwrap().findings);
        assert_eq!(kept["findings"], findings, "step {step}: {name} {input}");
        changes += usize::from(std::mem::replace(&mut before, findings) != before);
        if step % 15 == 0 {
            let other = desk(folder.path(), "Ben", 0);
            other.open(path.clone()).unwrap();
            let fresh = ask(&other, "overview", json!({})).unwrap();
            for key in ["forms", "records", "assigned", "persons"] {
                assert_eq!(kept[key], fresh[key], "{key} at step {step}");
            }
        }
    }
    assert!(changes > 15, "only {changes} edits changed a finding");
}
