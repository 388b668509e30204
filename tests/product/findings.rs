//! Every finding code with a case that raises it and a near case that does not, then fixing and
//! acknowledging.

use icsdesk_tests::{Sandbox, flood, put};
use serde_json::{Value, json};

/// The sample with these values put in. A pointer without a leading slash is in period 1.
fn sample(changes: &Value) -> Sandbox {
    let mut source = flood();
    for (pointer, value) in changes.as_object().unwrap() {
        let period = if pointer.starts_with('/') { "" } else { "/periods/0/" };
        put(&mut source, &format!("{period}{pointer}"), value.clone());
    }
    Sandbox::with(&source)
}

fn forms_without(index: usize) -> Value {
    let mut forms = flood()["periods"][0]["forms"].take();
    forms.as_array_mut().unwrap().remove(index);
    json!({"forms": forms})
}

fn second_period(from: &str) -> Value {
    let mut period = flood()["periods"][0].take();
    (period["from"], period["to"]) = (json!(from), json!("2026-05-03T06:00"));
    json!({"/periods/-": period})
}

fn out_of_service_until(back_at: &str) -> Value {
    let change =
        json!({"at": "2026-05-01T20:00", "status": "out_of_service", "reason": "rest", "back_at": back_at});
    json!({"/resources/0/status": "out_of_service", "/resources/0/history": [change]})
}

/// Division A with so many resources, all still to be determined.
fn division_of(count: usize) -> Value {
    json!({"forms/2/resources": vec![json!({"resource": "TBD"}); count]})
}

fn planning_units(count: usize) -> Value {
    let mut people = flood()["periods"][0]["organization"].take();
    let person = |name| json!({"position": name, "name": "S. Blais", "section": "planning"});
    people.as_array_mut().unwrap().extend((0..count).map(|n| person(format!("Unité {n}"))));
    json!({"organization": people})
}

fn prepared(mut form: Value) -> Value {
    form["prepared_by"] = json!({"name": "J. Cyr"});
    json!({"forms/-": form})
}

fn pumpers_needed(count: u32) -> Value {
    let row = json!({"division": "A", "work": "Pomper.", "resources": ["AP-201"], "needs": {"p": {"required": count}}});
    prepared(json!({"form": "215", "columns": [{"uid": "p", "kind": "Autopompe"}], "assignments": [row]}))
}

fn hazard(mitigation: &str) -> Value {
    let hazards = json!([{"division": "A", "hazard": "Noyade", "mitigation": mitigation}]);
    prepared(json!({"form": "215A", "hazards": hazards, "prepared_with": {"name": "D. Pelletier"}}))
}

fn air_to_ground(channel: &str) -> Value {
    prepared(json!({"form": "220", "frequencies": {"air_ground": {"fm": channel}}}))
}

/// H-1 is the medevac aircraft, and the 206 lists this service.
fn medevac(service: &str) -> Value {
    let mut changes = prepared(json!({"form": "220", "medevac": [{"aircraft": "H-1", "base": "Aéroport"}]}));
    changes["/resources/-"] = json!({"id": "H-1", "kind": "Hélicoptère", "checked_in": "2026-05-01T08:00"});
    changes["forms/6/ambulances/1/name"] = json!(service);
    changes
}

/// Each case is: "code severity form", words of the message, what raises it, and what nearly does.
fn assert_cases(cases: Value) {
    let mut failures = Vec::new();
    for case in cases.as_array().unwrap() {
        let expected = case[0].as_str().unwrap();
        let code = expected.split(' ').next().unwrap();
        let is_it = |finding: &Value| {
            let head = ["code", "severity", "form"].map(|key| finding[key].as_str().unwrap_or("-")).join(" ");
            let says = |word: &Value| finding["message"].as_str().unwrap().contains(word.as_str().unwrap());
            head == expected && case[1].as_array().unwrap().iter().all(says)
        };
        let raised = sample(&case[2]).findings();
        if !raised.iter().any(is_it) {
            failures.push(format!("{expected} {} is not in {}", case[1], json!(raised)));
        }
        let near = if case[3].is_null() { Vec::new() } else { sample(&case[3]).findings() };
        if near.iter().any(|finding| finding["code"] == code || finding["severity"] == "error") {
            failures.push(format!("false alarm near {expected}: {}", json!(near)));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn each_error_has_a_case_and_a_near_case() {
    assert_cases(json!([
        ["required error 204", ["Division B"], {"forms/3/work": " "}, {"forms/3/special_instructions": " "}],
        ["invalid error 204", ["AP-999"],
            {"forms/2/resources/0/resource": "AP-999"}, {"forms/2/resources/0/resource": "ap-201"}],
        ["period-order error -", ["06:00"], {"to": "2026-05-02T06:00"}, {"to": "2026-05-02T06:01"}],
        ["missing-form error 206", ["206"], forms_without(6), forms_without(7)],
        ["division-without-assignment error 204", ["Division B"],
            forms_without(3), {"divisions/1/name": "C", "forms/3/division": "C"}],
        ["double-assigned error 204", ["AP-201", "Division A", "Division B"],
            {"forms/3/resources/-": {"resource": "AP-201"}},
            {"forms/2/resources/-": {"resource": "TBD"}, "forms/3/resources/-": {"resource": "TBD"}}],
        ["resource-unavailable error 204", ["AP-201", "released"],
            {"/resources/0/status": "released"}, {"/resources/-": {"id": "AP-9", "status": "released"}}],
        ["resource-unavailable error 204", ["AP-201", "out of service"],
            out_of_service_until("2026-05-02T06:01"), out_of_service_until("2026-05-02T05:59")],
        ["channel-not-in-plan error 204", ["Division A", "RÉSERVE"],
            {"forms/2/channels/-": "RÉSERVE"}, {"forms/2/channels/-": "SOUTIEN"}],
        ["channel-not-in-plan error 220", ["RÉSERVE"], air_to_ground("RÉSERVE"), air_to_ground("TAC-2")],
    ]));
}

#[test]
fn each_warning_has_a_case_and_a_near_case() {
    assert_cases(json!([
        ["advised warning 202", ["Weather"], {"forms/0/weather": ""}, {"forms/0/weather": "Sec."}],
        ["period-overlap warning -", ["17:59", "18:00"],
            second_period("2026-05-02T17:59"), second_period("2026-05-02T18:00")],
        ["period-overlap warning -", ["18:01", "18:00"], second_period("2026-05-02T18:01"), null],
        ["not-checked-in warning 204", ["AP-263"], {"/resources/1/checked_in": null}, {"/resources/-": {"id": "AP-9"}}],
        ["past-last-work-day warning 204", ["BUS-1401", "2026-05-01"],
            {"/resources/7/last_work_day": "2026-05-01"}, {"/resources/7/last_work_day": "2026-05-02"}],
        ["span-of-control warning 204", ["Y. Lavoie", "8"], division_of(8), division_of(7)],
        // Two unit leaders already report to the planning chief.
        ["span-of-control warning -", ["G. St-Onge", "8"], planning_units(6), planning_units(5)],
        ["channel-unused warning 205", ["RÉSERVE"],
            {"forms/5/channels/-": {"channel": "RÉSERVE", "function": "tactical", "assignment": "Relève"}},
            {"forms/5/channels/-": {"channel": "RÉSERVE", "function": "support", "assignment": "Relève"}}],
        ["unmet-need warning 215", ["Autopompe"], pumpers_needed(3), pumpers_needed(1)],
        ["hazard-without-mitigation warning 215A", ["Noyade"], hazard(" "), hazard("Porter le VFI.")],
        ["medevac-not-in-medical-plan warning 220", ["H-1"], medevac("Hélico H-12"), medevac("Hélico H-1 (air)")],
        ["missing-glyph warning 204", ["Division B", "U+706B"], {"forms/3/work": "火"}, {"forms/3/work": "Œ Ж ᐃ"}],
    ]));
}

fn id_of(findings: &[Value], code: &str) -> String {
    let finding = findings.iter().find(|finding| finding["code"] == code);
    finding.unwrap_or_else(|| panic!("no {code} in {findings:?}"))["id"].as_str().unwrap().to_owned()
}

fn column(rows: &Value, key: &str) -> Vec<String> {
    rows.as_array().unwrap().iter().map(|row| row[key].as_str().unwrap().to_owned()).collect()
}

#[test]
fn carried_text_is_marked_until_it_is_confirmed_or_changed() {
    let sandbox = Sandbox::with(&flood());
    sandbox.ok(&["next-period", "f.incident"]);
    let marked = sandbox.findings();
    assert!(marked.iter().all(|one| one["code"] == "not-reviewed" && one["severity"] == "warning"));
    let mut expected = vec!["0/weather".to_owned(), "0/safety_message".to_owned()];
    expected.extend((2..5).flat_map(|n| [format!("{n}/work"), format!("{n}/special_instructions")]));
    expected.push("7/message".to_owned());
    let expected: Vec<String> = expected.iter().map(|path| format!("/periods/1/forms/{path}")).collect();
    assert_eq!(column(&json!(marked), "pointer"), expected);

    sandbox.ok(&["fix", "f.incident", &id_of(&marked, "not-reviewed")]);
    sandbox.set(&expected[1], "Prudence de nuit.");
    assert_eq!(column(&json!(sandbox.findings()), "pointer"), expected[2..]);
    let export = sandbox.export();
    assert_eq!(export["periods"][1]["forms"][0]["weather"], flood()["periods"][0]["forms"][0]["weather"]);
    assert_eq!(column(&json!(Sandbox::with(&export).findings()), "pointer"), expected[2..]);
}

#[test]
fn the_offered_fixes_do_what_they_say() {
    let mut changes = medevac("Avion-ambulance");
    let more = json!({
        "forms/3/resources/-": {"resource": "AP-201"},
        "/resources/4/status": "released",
        "/resources/1/checked_in": null,
        "/resources/7/last_work_day": "2026-05-01",
        "forms/2/channels/-": "RÉSERVE",
        "forms/4/channels": ["CMD-1"],
        "divisions/-": {"name": "C", "supervisor": "R. Blais"},
    });
    changes.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    let sandbox = sample(&changes);
    let before = sandbox.findings();
    sandbox.refused(&["fix", "f.incident", &id_of(&before, "double-assigned"), "3"], &["3"]);
    let codes = [
        "double-assigned",
        "resource-unavailable",
        "not-checked-in",
        "past-last-work-day",
        "channel-not-in-plan",
        "channel-unused",
        "medevac-not-in-medical-plan",
        "division-without-assignment",
    ];
    for code in codes {
        sandbox.ok(&["fix", "f.incident", &id_of(&before, code)]);
    }
    let left = column(&json!(sandbox.findings()), "code");
    assert!(!left.iter().any(|code| codes.contains(&code.as_str())), "{left:?}");

    let export = sandbox.export();
    let forms = &export["periods"][0]["forms"];
    assert_eq!(column(&forms[2]["resources"], "resource"), ["AP-201", "EQ-DIGUE-1"]);
    assert_eq!(column(&forms[3]["resources"], "resource"), ["AP-263", "EMB-1802"]);
    assert_eq!(column(&forms[4]["resources"], "resource"), ["EMB-1801", "AMB-41"]);
    assert_eq!(column(&forms[5]["channels"], "channel"), ["CMD-1", "TAC-1", "SOUTIEN", "RÉSERVE"]);
    assert!(column(&forms[6]["ambulances"], "name")[2].starts_with("H-1"));
    assert!(export["resources"][1]["checked_in"].is_string());
    assert!(forms.as_array().unwrap().iter().any(|form| form["form"] == "204" && form["division"] == "C"));
}

#[test]
fn a_gap_between_periods_is_closed_by_its_fix() {
    let sandbox = sample(&second_period("2026-05-02T19:00"));
    sandbox.ok(&["fix", "f.incident", &id_of(&sandbox.findings(), "period-overlap")]);
    assert_eq!(sandbox.export()["periods"][1]["from"], "2026-05-02T18:00");
}

#[test]
fn a_warning_can_be_acknowledged_and_an_error_cannot() {
    let sandbox = sample(&json!({"forms/0/weather": "", "forms/3/work": ""}));
    let both = sandbox.findings();
    sandbox.refused(&["acknowledge", "f.incident", &id_of(&both, "required")], &["error"]);
    sandbox.refused(&["acknowledge", "f.incident", "w0000000000"], &["w0000000000"]);
    let warning = id_of(&both, "advised");
    sandbox.ok(&["acknowledge", "f.incident", &warning]);
    assert_eq!(column(&json!(sandbox.findings()), "code"), ["required"]);
    let all: Value =
        serde_json::from_str(&sandbox.run(&["check", "f.incident", "--json", "--all"]).out).unwrap();
    assert_eq!((&all[1]["id"], &all[1]["acknowledged"]), (&json!(warning), &json!(true)));
    sandbox.ok(&["acknowledge", "f.incident", &warning, "--undo"]);
    assert_eq!(sandbox.findings(), both);
}
