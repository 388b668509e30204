//! From one period to the next: what is carried, what stays as it was, and what is told.

use icsdesk_tests::{Sandbox, flood, put, squeezed};
use serde_json::{Value, json};

const NEXT: [&str; 2] = ["next-period", "f.incident"];

fn column<'v>(rows: &'v Value, key: &str) -> Vec<&'v str> {
    rows.as_array().unwrap().iter().map(|row| row[key].as_str().unwrap()).collect()
}

fn without(value: &Value, keys: &[&str]) -> Value {
    match value {
        Value::Object(members) => members
            .iter()
            .filter(|(key, _)| !keys.contains(&key.as_str()) && !key.starts_with('_'))
            .map(|(key, inner)| (key.clone(), without(inner, keys)))
            .collect(),
        Value::Array(items) => items.iter().map(|item| without(item, keys)).collect(),
        _ => value.clone(),
    }
}

fn times(period: &Value) -> [&str; 2] {
    ["from", "to"].map(|key| period[key].as_str().unwrap())
}

fn spanning(from: &str, to: &str) -> Value {
    let mut period = flood()["periods"][0].take();
    (period["from"], period["to"]) = (json!(from), json!(to));
    period
}

#[test]
fn the_plan_is_carried_and_logs_messages_and_signatures_are_not() {
    let mut source = flood();
    let row =
        json!({"division": "A", "work": "Pomper.", "resources": ["AP-201"], "needs": {"p": {"required": 1}}});
    for mut form in [
        json!({"form": "215", "columns": [{"uid": "p", "kind": "Autopompe"}], "assignments": [row]}),
        json!({"form": "215A", "hazards": [{"division": "B", "hazard": "Noyade", "mitigation": "VFI."}]}),
        json!({"form": "220", "remarks": "Ligne électrique.", "frequencies": {"command": {"fm": "CMD-1"}}}),
        json!({"form": "213", "subject": "Sacs"}),
    ] {
        form["prepared_by"] = json!({"name": "J. Cyr"});
        put(&mut source, "/periods/0/forms/-", form);
    }
    put(
        &mut source,
        "/periods/0/forms/0/approved_by",
        json!({"name": "H. Gagnon", "at": "2026-05-01T22:00"}),
    );
    put(&mut source, "/periods/0/forms/0/prepared_by/drawing", json!("10,20 30,40"));
    let sandbox = Sandbox::with(&source);
    sandbox.ok(&["approve", "f.incident", "--name", "H. Gagnon", "--on-paper", "--override", "Essai"]);
    let before = sandbox.export();
    sandbox.ok(&NEXT);
    let export = sandbox.export();
    let [first, second] = [0, 1].map(|index| &export["periods"][index]);
    assert_eq!(*first, before["periods"][0]);
    assert_eq!(times(second), ["2026-05-02T18:00", "2026-05-03T06:00"]);
    assert_eq!(
        column(&second["forms"], "form"),
        ["202", "203", "204", "204", "204", "205", "206", "208", "215", "215A", "220"]
    );
    let content = |value| without(value, &["uid", "prepared_by", "approved_by", "unconfirmed"]);
    for list in ["organization", "divisions"] {
        assert_eq!(content(&second[list]), content(&first[list]));
    }
    for (new, old) in (0..8).chain(10..13).enumerate() {
        assert_eq!(content(&second["forms"][new]), content(&first["forms"][old]));
    }
    let objectives = &second["forms"][0];
    for pointer in ["/prepared_by/at", "/prepared_by/drawing", "/approved_by/name", "/approved_by/at"] {
        assert!(objectives.pointer(pointer).is_none_or(Value::is_null), "{pointer}: {objectives}");
    }
    assert_eq!(second["plan"]["revisions"], json!([]));
}

#[test]
fn a_released_resource_is_dropped_and_the_user_is_told() {
    let sandbox = Sandbox::with(&flood());
    sandbox.set("/resources/1/status", "released");
    let told = sandbox.ok(&NEXT).err;
    assert!(told.contains("AP-263 a été libérée") && told.contains("Division B"), "{told}");
    assert_eq!(told.lines().count(), 1, "{told}");
    let export = sandbox.export();
    assert_eq!(column(&export["periods"][0]["forms"][3]["resources"], "resource"), ["AP-263", "EMB-1802"]);
    assert_eq!(column(&export["periods"][1]["forms"][3]["resources"], "resource"), ["EMB-1802"]);
}

#[test]
fn a_like_shift_gives_its_people_its_work_and_its_hours() {
    let mut source = flood();
    let mut night = spanning("2026-05-02T20:00", "2026-05-03T06:00");
    put(&mut night, "/divisions/0/supervisor", json!("N. Nuit"));
    put(&mut night, "/forms/2/work", json!("Veiller."));
    source["periods"] = json!([spanning("2026-05-02T06:00", "2026-05-02T20:00"), night]);
    let sandbox = Sandbox::with(&source);
    for _ in 0..2 {
        sandbox.ok(&["next-period", "f.incident", "--like-shift"]);
    }
    let periods = &sandbox.export()["periods"];
    for (new, like) in [(2, 0), (3, 1)] {
        for pointer in ["/divisions/0/supervisor", "/forms/2/work"] {
            assert_eq!(periods[new].pointer(pointer), source["periods"][like].pointer(pointer));
        }
    }
    assert_eq!(times(&periods[2]), ["2026-05-03T06:00", "2026-05-03T20:00"]);
    assert_eq!(times(&periods[3]), ["2026-05-03T20:00", "2026-05-04T06:00"]);
    Sandbox::with(&flood()).refused(&["next-period", "f.incident", "--like-shift"], &["f.incident"]);
}

#[test]
fn shifts_keep_their_hours_across_a_clock_change() {
    // Toronto's clocks go forward on 8 March 2026 and back on 1 November.
    for (eve, day) in [("2026-03-07", "2026-03-08"), ("2026-10-31", "2026-11-01")] {
        let hours =
            [(eve, 6), (eve, 18), (day, 6), (day, 18)].map(|(date, hour)| format!("{date}T{hour:02}:00"));
        let mut source = flood();
        source["periods"] = json!([spanning(&hours[0], &hours[1])]);
        let sandbox = Sandbox::with(&source);
        sandbox.ok(&NEXT);
        sandbox.ok(&NEXT);
        let periods = &sandbox.export()["periods"];
        assert_eq!(column(periods, "from"), hours[..3]);
        assert_eq!(column(periods, "to"), hours[1..]);
    }
}

#[test]
fn edits_in_the_new_period_leave_the_earlier_one_and_the_record_shows_both() {
    let sandbox = Sandbox::with(&flood());
    sandbox.ok(&NEXT);
    let first = || {
        sandbox.ok(&["plan", "f.incident", "--period", "1", "-o", "first.pdf"]);
        sandbox.read("first.pdf")
    };
    let before = first();
    let edits = [
        ("/resources/0/leader", "M. Côté", "Q. Relève"),
        ("/channels/2/rx", "154.2650", "155.4750"),
        ("/periods/1/divisions/0/supervisor", "Y. Lavoie", "N. Nuit"),
    ];
    edits.iter().for_each(|(pointer, _, new)| sandbox.set(pointer, new));
    assert!(first() == before);

    let record = sandbox.pdf(&["record", "f.incident", "--all", "--lang", "en"]);
    let page = |words: [&str; 2]| -> Vec<String> {
        let texts = record.pages.iter().map(|page| squeezed(&page.text));
        texts.filter(|text| words.iter().all(|word| text.contains(&squeezed(word)))).collect()
    };
    for ((_, old, new), on) in
        edits.into_iter().zip(["Rehausser la digue", "Divisions A et B", "Rehausser la digue"])
    {
        let [old, new] = [old, new].map(squeezed);
        let pages = page([on, "Prepared"]);
        assert_eq!(pages.len(), 2, "{on}");
        assert!(pages[0].contains(&old) && !pages[0].contains(&new), "{}", pages[0]);
        assert!(pages[1].contains(&new), "{}", pages[1]);
    }
    assert_eq!(page(["En place au pont", "309"]).len(), 1);
}

#[test]
fn changes_are_told_in_plain_words() {
    let sandbox = Sandbox::with(&flood());
    sandbox.ok(&["approve", "f.incident", "--name", "H. Gagnon", "--on-paper"]);
    sandbox.ok(&NEXT);
    let changes = || sandbox.ok(&["changes", "f.incident", "--lang", "en"]).out;
    assert_eq!(changes(), "");
    sandbox.set("/periods/1/forms/2/resources/0/resource", "AP-263");
    sandbox.set("/periods/1/forms/3/resources/0/resource", "AP-201");
    sandbox.set("/channels/2/rx", "155.475");
    let told = changes();
    let expected = [
        "AP-201 moved from Division A to Division B",
        "AP-263 moved from Division B to Division A",
        "TAC-2 frequency changed",
    ];
    assert!(expected.iter().all(|words| told.contains(words)), "{told}");
    assert!(told.contains("154.2650 → 155.4750"), "{told}");
    sandbox.pdf(&["change-sheet", "f.incident", "--lang", "en"]).assert_holds(&expected);
    assert_eq!(told.lines().count(), 3, "{told}");
}

#[test]
fn choosing_another_channel_in_a_row_is_not_told_as_a_change_of_frequency() {
    let sandbox = Sandbox::with(&flood());
    sandbox.ok(&["approve", "f.incident", "--name", "H. Gagnon", "--on-paper"]);
    sandbox.set("/periods/0/forms/5/channels/3/channel", "RÉSERVE");
    let told = sandbox.ok(&["changes", "f.incident", "--lang", "en"]).out;
    assert!(told.contains("SOUTIEN") && told.contains("RÉSERVE"), "{told}");
    assert!(!told.contains("frequency changed"), "{told}");
}

#[test]
fn spreading_adds_to_other_204s_and_never_twice() {
    let sandbox = Sandbox::with(&flood());
    let spread = |field: &str, more: &[&str]| {
        sandbox.ok(&[&["spread", "f.incident", &format!("/periods/0/forms/4/{field}")], more].concat())
    };
    spread("channels", &["--to", "B"]);
    for _ in 0..2 {
        spread("special_instructions", &["--only", "Repas à midi."]);
    }
    let forms = &sandbox.export()["periods"][0]["forms"];
    assert_eq!(forms[2]["channels"], json!(["CMD-1", "TAC-1"]));
    assert_eq!(forms[3]["channels"], json!(["CMD-1", "TAC-1", "TAC-2", "SOUTIEN"]));
    assert_eq!(forms[3]["special_instructions"], "Signaler tout embâcle de débris au PC.\nRepas à midi.");
    assert!(forms[2]["special_instructions"].as_str().unwrap().ends_with("rouge.\nRepas à midi."));
    sandbox
        .refused(&["spread", "f.incident", "/periods/0/forms/4/channels", "--to", "Z"], &["Z", "Évacuation"]);
    sandbox.refused(&["spread", "f.incident", "/periods/0/forms/4/resources"], &["cannot be applied"]);
}

#[test]
fn an_instruction_is_spread_even_where_another_line_contains_its_words() {
    let mut source = flood();
    put(&mut source, "/periods/0/forms/3/special_instructions", json!("Ne pas traverser le pont."));
    let sandbox = Sandbox::with(&source);
    let pointer = "/periods/0/forms/2/special_instructions";
    sandbox.ok(&["spread", "f.incident", pointer, "--only", "Traverser le pont."]);
    assert_eq!(
        sandbox.export()["periods"][0]["forms"][3]["special_instructions"],
        "Ne pas traverser le pont.\nTraverser le pont."
    );
}
