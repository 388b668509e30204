//! Each finding has a case that raises it and a near case that does not.

use icsdesk_tests::{Sandbox, flood, put};
use serde_json::{Value, json};

/// The code, form, block and pointer of each finding after these changes to the sample.
#[track_caller]
fn after(changes: &[(&str, Value)]) -> Vec<String> {
    let mut source = flood();
    for (pointer, value) in changes {
        put(&mut source, pointer, value.clone());
    }
    let sandbox = Sandbox::with(&source);
    let export = sandbox.export();
    let describe = |finding: &Value| {
        assert!(export.pointer(finding["pointer"].as_str().unwrap()).is_some(), "{finding} points nowhere");
        ["code", "form", "block", "pointer"].map(|key| finding[key].as_str().unwrap_or("-")).join(" ")
    };
    sandbox.findings().iter().map(describe).collect()
}

const NONE: [&str; 0] = [];

#[test]
fn the_sample_has_no_finding() {
    assert_eq!(after(&[]), NONE);
    assert_eq!(
        Sandbox::with(&flood()).ok(&["check", "f.incident", "--lang", "en"]).out,
        "Errors: 0. Warnings: 0.\n"
    );
}

#[test]
fn every_mandatory_field_is_required() {
    let cases = [
        ("0/objectives", "202 5", json!([" "])),
        ("0/prepared_by/name", "202 9", json!("")),
        ("1/prepared_by/name", "203 11", json!(null)),
        ("2/resources", "204 6", json!([{}])),
        ("2/resources/0/resource", "204 6", json!("")),
        ("2/work", "204 7", json!("  \n")),
        ("2/channels", "204 9", json!([])),
        ("2/prepared_by/name", "204 -", json!("")),
        ("5/channels", "205 4", json!(null)),
        ("5/prepared_by/name", "205 5", json!("")),
        ("6/ambulances", "206 6", json!([])),
        ("6/hospitals", "206 7", json!([])),
        ("6/hospitals/1/latitude", "206 7", json!(null)),
        ("6/procedures", "206 8", json!("")),
        ("6/prepared_by/name", "206 9", json!("")),
        ("7/message", "208 3", json!("")),
        ("7/site_plan_location", "208 4", json!("")),
        ("7/prepared_by/name", "208 5", json!("")),
        ("8/unit", "214 4", json!("")),
        ("8/leader", "214 5", json!("")),
        ("9/operator", "309 4", json!("")),
    ];
    for (path, place, blank) in cases {
        let pointer = format!("/periods/0/forms/{path}");
        let mut findings = after(&[(&pointer, blank)]);
        findings.retain(|finding| finding.starts_with("required"));
        assert_eq!(findings, [format!("required {place} {pointer}")]);
    }
    assert_eq!(
        after(&[("/periods/0/divisions/1/supervisor", json!(""))]),
        ["required 204 5 /periods/0/divisions/1/supervisor"]
    );
}

#[test]
fn conditional_rules_let_the_near_cases_pass() {
    let contact = json!([{"name": "Urgence", "contact": "911"}]);
    assert_eq!(
        after(&[
            ("/periods/0/forms/2/channels", json!(["TAC-1"])),
            ("/periods/0/forms/3/channels", json!([])),
            ("/periods/0/forms/3/contacts", contact)
        ]),
        NONE
    );
    assert_eq!(
        after(&[
            ("/periods/0/forms/7/site_plan_required", json!(false)),
            ("/periods/0/forms/7/site_plan_location", json!(""))
        ]),
        NONE
    );
    assert_eq!(
        after(&[
            ("/periods/0/forms/6/hospitals/1/helipad", json!(false)),
            ("/periods/0/forms/6/hospitals/1/latitude", json!(null))
        ]),
        NONE
    );
}

#[test]
fn one_commander_is_enough_and_none_is_not() {
    let demoted = json!("deputy_incident_commander");
    assert_eq!(after(&[("/periods/0/organization/0/position", demoted.clone())]), NONE);
    let both = [
        ("/periods/0/organization/0/position", demoted.clone()),
        ("/periods/0/organization/1/position", demoted),
    ];
    assert_eq!(after(&both), ["required 203 5 /periods/0/organization"]);
}

#[test]
fn an_invalid_value_is_reported_once_where_it_is_kept() {
    let cases = [
        ("/resources/0/persons", "- -", json!("quatre")),
        ("/resources/0/persons", "- -", json!(-1)),
        ("/resources/0/persons", "- -", json!(2.5)),
        ("/resources/0/status", "- -", json!("lost")),
        ("/resources/0/contact", "- -", json!("418-555-012")),
        ("/resources/0/last_work_day", "- -", json!("03/04/2026")),
        ("/channels/0/rx", "- -", json!("154.07.00")),
        ("/incident/time_zone", "- -", json!("Mars/Olympus")),
        ("/periods/0/from", "- -", json!("2026-03-08T02:30")),
        ("/periods/0/forms/2/resources/0/resource", "204 6", json!("AP-999")),
        ("/periods/0/forms/6/hospitals/1/latitude", "206 7", json!(91)),
        ("/periods/0/forms/6/ambulances/0/level", "206 6", json!("best")),
        ("/periods/0/forms/0/prepared_by/at", "202 9", json!("2026-02-30T10:00")),
    ];
    for (pointer, place, value) in cases {
        assert_eq!(after(&[(pointer, value)]), [format!("invalid {place} {pointer}")]);
    }
}

#[test]
fn a_resource_may_be_named_loosely_or_be_to_be_determined() {
    for name in ["À dét.", "TBD", "a det", "  ap-201 "] {
        assert_eq!(after(&[("/periods/0/forms/2/resources/0/resource", json!(name))]), NONE, "{name}");
    }
    assert_eq!(after(&[("/periods/0/forms/4/division", json!("E\u{301}VACUATION"))]), NONE);
}

#[test]
fn advised_fields_only_warn() {
    assert_eq!(
        after(&[("/periods/0/forms/0/weather", json!(null))]),
        ["advised 202 6 /periods/0/forms/0/weather"]
    );
    assert_eq!(
        after(&[("/periods/0/forms/0/safety_message", json!(""))]),
        ["advised 202 7 /periods/0/forms/0/safety_message"]
    );
}

#[test]
fn a_period_must_end_after_it_starts() {
    for end in ["2026-05-02T06:00", "2026-05-01T18:00"] {
        assert_eq!(after(&[("/periods/0/to", json!(end))]), ["period-order - - /periods/0/to"]);
    }
    // On the night the clocks go back, 01:15 can come after 01:30.
    let mut findings = after(&[
        ("/periods/0/from", json!("2026-11-01T01:30-04:00")),
        ("/periods/0/to", json!("2026-11-01T01:15-05:00")),
    ]);
    // The sample's resources work until May.
    findings.retain(|finding| !finding.starts_with("past-last-work-day"));
    assert_eq!(findings, NONE);
}

#[test]
fn the_plan_needs_its_five_forms_but_not_the_208() {
    for code in ["202", "203", "204", "205", "206", "208"] {
        let mut forms = flood()["periods"][0]["forms"].clone();
        forms.as_array_mut().unwrap().retain(|form| form["form"] != code);
        let mut findings = after(&[("/periods/0/forms", forms)]);
        findings.retain(|finding| finding.starts_with("missing-form"));
        assert_eq!(
            findings.concat(),
            if code == "208" { String::new() } else { format!("missing-form {code} - /periods/0/forms") }
        );
    }
}

#[test]
fn a_character_without_a_font_is_a_warning_that_names_it() {
    assert_eq!(after(&[("/resources/0/leader", json!("ᐃᖃᓗᐃᑦ Жук Ωμέγα\u{7}"))]), NONE);
    let sandbox = Sandbox::with(&flood());
    sandbox.set("/periods/0/forms/3/work", "Feu 火");
    let findings = sandbox.findings();
    let expected = json!([{
        "id": findings[0]["id"], "fixes": [], "acknowledged": false,
        "code": "missing-glyph", "severity": "warning", "form": "204", "block": "7", "pointer": "/periods/0/forms/3/work",
        "message": "Division B: “Work Assignments” has characters that cannot be printed: 火 (U+706B). Replace them.",
    }]);
    assert_eq!(json!(findings), expected);
}

#[test]
fn findings_are_in_the_incident_s_language_and_a_draft_still_prints() {
    let sandbox = Sandbox::with(&flood());
    sandbox.set("/periods/0/forms/2/work", "");
    let run = sandbox.run(&["check", "f.incident"]);
    assert_eq!(run.status, 1);
    assert!(run.out.contains("Division A\u{a0}: Remplissez «\u{a0}Affectations\u{a0}»."), "{}", run.out);
    assert!(
        sandbox.ok(&["plan", "f.incident", "-o", "plan.pdf", "--lang", "en"]).err.contains("one error left")
    );
}
