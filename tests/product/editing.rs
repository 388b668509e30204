//! `set`, and what one change reaches.

use icsdesk_tests::{Sandbox, flood};
use serde_json::json;

use crate::json::assert_round_trips;

#[test]
fn a_value_is_read_as_its_field_s_type() {
    let sandbox = Sandbox::with(&flood());
    let cases = [
        ("/resources/0/persons", " 12 ", json!(12)),
        ("/channels/1/rx", "153,83", json!("153.8300")),
        ("/incident/longitude", "-68.5", json!(-68.5)),
        ("/periods/0/forms/7/site_plan_required", "Non", json!(false)),
        ("/periods/0/forms/5/channels/0/function", "répartition", json!("dispatch")),
        ("/periods/0/forms/8/entries/0/time", "6 h 05", json!("2026-05-02T06:05")),
        ("/periods/0/forms/0/prepared_by/at", "2215", json!("2026-05-01T22:15")),
        ("/periods/0/forms/0/objectives/1", "--Évacuer", json!("--Évacuer")),
        ("/periods/0/forms/0/weather", "", json!(null)),
        ("/incident/name", "007", json!("007")),
    ];
    for (pointer, typed, expected) in cases {
        sandbox.set(pointer, typed);
        assert_eq!(sandbox.export().pointer(pointer), Some(&expected), "{pointer}");
    }
    assert!(
        sandbox
            .ok(&["set", "f.incident", "/resources/0/persons", "douze", "--lang", "en"])
            .err
            .contains("kept as typed")
    );
    assert_eq!(sandbox.export()["resources"][0]["persons"], "douze");
    assert_eq!(sandbox.files(), ["f.incident", "home", "source.json"], "no side file remains");
}

#[test]
fn what_is_typed_once_reaches_every_form() {
    let sandbox = Sandbox::with(&flood());
    let uid = sandbox.export()["resources"][1]["uid"].as_str().unwrap().to_owned();
    sandbox.set(&format!("/resources/{uid}/id"), "AP-999");
    sandbox.set("/resources/1/leader", "X. Nouveau");
    sandbox.set("/channels/1/rx", "151.1375");
    sandbox.set("/periods/0/divisions/1/name", "Pont");
    sandbox.set("/periods/0/divisions/1/supervisor", "Q. Relève");
    let plan = sandbox.pdf(&["plan", "f.incident"]);
    let pages_with = |text: &str| {
        (1..)
            .zip(&plan.pages)
            .filter(|(_, page)| page.text.contains(text))
            .map(|(number, _)| number)
            .collect::<Vec<_>>()
    };
    assert_eq!(pages_with("151.1375"), [5, 6, 8]);
    assert_eq!(pages_with("Q. Relève"), [4, 6]);
    assert_eq!(pages_with("Division Pont"), [2, 4, 6]);
    plan.assert_holds(&["AP-999 X. Nouveau"]);
    sandbox.pdf(&["print", "f.incident", "--form", "309"]).assert_holds(&["06:42 AP-999"]);
    assert!(sandbox.findings().is_empty());
}

#[test]
fn a_name_typed_before_its_record_exists_follows_a_later_rename() {
    let sandbox = Sandbox::with(&flood());
    sandbox.set("/periods/0/forms/2/resources/-/resource", "grue-1");
    assert_eq!(sandbox.findings()[0]["code"], "invalid");
    sandbox.set("/resources/-/id", "GRUE-1");
    sandbox.set("/resources/8/id", "GRUE-2");
    assert_eq!(sandbox.export()["periods"][0]["forms"][2]["resources"][3]["resource"], "GRUE-2");
}

#[test]
fn the_past_stays_as_it_was() {
    let mut source = flood();
    let period = source["periods"][0].clone();
    source["periods"] = json!([period, period, period]);
    let sandbox = Sandbox::with(&source);
    let leaders = || {
        ["1", "2", "3"].map(|period| {
            let text = sandbox.pdf(&["print", "f.incident", "--form", "204", "--period", period]).text();
            text.split("AP-201 ").nth(1).unwrap().split(" 418").next().unwrap().to_owned()
        })
    };
    sandbox.ok(&["set", "f.incident", "/resources/0/leader", "B. Nuit", "--period", "2"]);
    assert_eq!(leaders(), ["M. Côté 4", "B. Nuit 4", "B. Nuit 4"]);
    sandbox.set("/resources/0/leader", "");
    assert_eq!(leaders(), ["M. Côté 4", "B. Nuit 4", "4"]);
    let record = &sandbox.export()["resources"][0];
    assert_eq!((&record["leader"], &record["history"][1]["before_period"]), (&json!(null), &json!(3)));
    assert_eq!(record["history"][0]["values"], json!({"leader": "M. Côté"}));
    assert_round_trips(&sandbox);

    sandbox.ok(&["set", "f.incident", "/resources/0/leader", "C. Juste", "--all-periods"]);
    assert_eq!(leaders(), ["C. Juste 4"; 3]);
    assert_eq!(sandbox.export()["resources"][0]["history"], json!([]));
}

#[test]
fn a_plan_can_be_built_up_from_nothing() {
    let sandbox = Sandbox::with(
        &json!({"format": "icsdesk/1", "incident": {"name": "Essai", "time_zone": "America/Toronto"}}),
    );
    sandbox.refused(&["plan", "f.incident", "-o", "plan.pdf"], &["f.incident", "no operational period"]);
    sandbox.set("/periods/-/from", "2026-10-31 18:00");
    sandbox.set("/periods/0/to", "0600");
    sandbox.set("/periods/0/forms/-/form", "202");
    sandbox.set("/periods/0/forms/0/objectives/-", "Tenir la digue.");
    sandbox.pdf(&["plan", "f.incident"]).assert_holds(&["1. Tenir la digue.", "2026-11-01 06:00"]);
}

#[test]
fn rows_and_forms_are_removed_by_pointer() {
    let sandbox = Sandbox::with(&flood());
    let mut expected = sandbox.export()["periods"][0]["forms"].take();
    for pointer in ["0/objectives/3", "2/resources/0", "9"] {
        sandbox.ok(&["remove", "f.incident", &format!("/periods/0/forms/{pointer}")]);
    }
    for (list, index) in [("/0/objectives", 3), ("/2/resources", 0), ("", 9)] {
        expected.pointer_mut(list).unwrap().as_array_mut().unwrap().remove(index);
    }
    assert_eq!(sandbox.export()["periods"][0]["forms"], expected);
}

#[test]
fn a_dry_run_on_a_row_says_what_it_would_do_in_the_incidents_language() {
    let sandbox = Sandbox::with(&flood());
    let before = sandbox.export();
    let said = sandbox.ok(&["act", "f.incident", "/periods/0/forms/9/entries/0", "message", "--dry-run"]).out;
    assert!(said.contains("213") && sandbox.export() == before, "{said}");
    assert!(sandbox.ok(&["next-period", "f.incident"]).out.contains("période"));
}
