//! The incident JSON, in and out.

use icsdesk_tests::{Sandbox, flood};
use serde_json::{Value, json};

/// Everything in `part` is in `whole`, where a blank may be written as null.
#[track_caller]
fn assert_within(part: &Value, whole: &Value, pointer: &str) {
    match part {
        Value::Object(members) => members
            .iter()
            .for_each(|(key, member)| assert_within(member, &whole[key], &format!("{pointer}/{key}"))),
        Value::Array(items) => {
            assert_eq!(items.len(), whole.as_array().unwrap().len(), "{pointer}");
            items
                .iter()
                .enumerate()
                .for_each(|(index, item)| assert_within(item, &whole[index], &format!("{pointer}/{index}")));
        }
        blank if blank == "" => assert!(whole.is_null(), "{pointer}"),
        _ => assert_eq!(part, whole, "{pointer}"),
    }
}

#[track_caller]
pub fn assert_round_trips(sandbox: &Sandbox) {
    let export = sandbox.export();
    assert_eq!(Sandbox::with(&export).export(), export);
}

#[test]
fn the_export_holds_the_import_and_imports_as_itself() {
    let sandbox = Sandbox::with(&flood());
    let export = sandbox.export();
    assert_within(&flood(), &export, "");
    for pointer in [
        "/incident",
        "/resources/0",
        "/channels/0",
        "/periods/0",
        "/periods/0/divisions/0",
        "/periods/0/forms/2/resources/1",
    ] {
        assert!(export.pointer(pointer).unwrap()["uid"].is_string(), "{pointer}");
    }
    assert_round_trips(&sandbox);
    assert_ne!(
        Sandbox::with(&flood()).export()["incident"]["uid"],
        export["incident"]["uid"],
        "JSON without a uid starts a new incident"
    );
    assert_eq!(sandbox.files(), ["f.incident", "home", "source.json"]);
}

#[test]
fn unknown_keys_and_invalid_values_are_kept() {
    let mut source = flood();
    source["vendor"] = json!({"a/b": [1, null, {"c": true}]});
    source["resources"][0]["_colour.x/y"] = json!("rouge");
    source["resources"][1]["persons"] = json!("une dizaine");
    source["periods"][0]["forms"][0]["prepared_by"]["badge"] = json!(7);
    source["periods"][0]["forms"][2]["resources"][0]["resource"] = json!("@nobody");
    source["forms"] = json!([{"form": "999", "answer": 42}]);
    let sandbox = Sandbox::default();
    sandbox.write("source.json", source.to_string());
    let notes = sandbox.ok(&["import", "f.incident", "source.json"]).err;
    assert!(
        ["vendor", "_colour.x/y", "/periods/0/forms/0/prepared_by/badge", "answer"]
            .iter()
            .all(|key| notes.contains(key)),
        "{notes}"
    );
    assert_within(&source, &sandbox.export(), "");
    assert_round_trips(&sandbox);
    assert!(sandbox.findings().iter().any(|finding| finding["form"] == "999"));
}

#[test]
fn status_defaults_to_available_only_once_checked_in() {
    let mut source = flood();
    source["resources"][1]["checked_in"] = json!(null);
    source["resources"][2]["status"] = json!("en_route");
    let export = Sandbox::with(&source).export();
    assert_eq!(
        [0, 1, 2].map(|index| export["resources"][index]["status"].clone()),
        ["available", "ordered", "en_route"]
    );
}

#[test]
fn an_offset_is_written_only_where_the_hour_is_ambiguous() {
    let mut source = flood();
    let times = ["2026-05-01T08:45Z", "2026-05-01T05:45-03:00", "2026-11-01T01:30-05:00", "2026-11-01T01:30"];
    (0..).zip(times).for_each(|(index, time)| source["resources"][index]["checked_in"] = json!(time));
    let export = Sandbox::with(&source).export();
    let written = [0, 1, 2, 3].map(|index| export["resources"][index]["checked_in"].clone());
    assert_eq!(
        written,
        ["2026-05-01T04:45", "2026-05-01T04:45", "2026-11-01T01:30-05:00", "2026-11-01T01:30-04:00"]
    );
}

#[test]
fn records_that_share_a_name_are_referred_to_by_uid() {
    let sandbox = Sandbox::with(&flood());
    sandbox.set("/channels/2/name", "TAC-1");
    let export = sandbox.export();
    assert_eq!(
        export["periods"][0]["forms"][4]["channels"],
        json!(["CMD-1", export["channels"][2]["uid"], "SOUTIEN"])
    );
    assert_round_trips(&sandbox);
    sandbox.pdf(&["print", "f.incident", "--form", "204"]).assert_holds(&["TAC-1 VHF simplex RX 154.2650"]);
}

#[test]
fn json_reads_the_same_in_any_usual_encoding() {
    let text = json!({"format": "icsdesk/1", "incident": {"name": "Rivière d’Œuf"}}).to_string();
    let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{text}").encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let windows = text.chars().map(|letter| match letter {
        '’' => 0x92,
        'Œ' => 0x8c,
        letter => letter as u8,
    });
    let files = [
        format!("\u{feff}{text}").into_bytes(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, ""),
        windows.collect(),
    ];
    for bytes in files {
        let sandbox = Sandbox::default();
        sandbox.write("source.json", bytes);
        sandbox.ok(&["import", "f.incident", "source.json"]);
        assert_eq!(sandbox.export()["incident"]["name"], "Rivière d’Œuf");
    }
}
