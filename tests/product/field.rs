//! The radio log and the unit log.

use icsdesk_tests::{Run, Sandbox, flood, put};
use serde_json::{Value, json};

const RADIO: &str = "/periods/0/forms/9";

/// The flood in English, with fire codes on its net and a second net for ambulances.
fn incident() -> Value {
    let mut source = flood();
    put(&mut source, "/incident/language", json!("en"));
    put(&mut source, &format!("{RADIO}/codes"), json!("caureq-fire"));
    put(&mut source, "/periods/0/forms/-", json!({"form": "309", "net": "EMS", "codes": "quebec-ems"}));
    source
}

/// `time` is a day of May 2026 and an hour: `02T08:00`.
#[track_caller]
fn log(sandbox: &Sandbox, time: &str, from: &str, message: &str, options: &[&str]) -> Run {
    let time = format!("2026-05-{time}");
    sandbox
        .ok(&[&["log", "f.incident", "--from", from, "--to", "PC", "--time", &time, message], options]
            .concat())
}

fn forms<'v>(holder: &'v Value, code: &str) -> Vec<&'v Value> {
    holder["forms"].as_array().unwrap().iter().filter(|form| form["form"] == code).collect()
}

fn messages(log: &Value) -> Vec<&str> {
    log["entries"].as_array().unwrap().iter().map(|line| line["message"].as_str().unwrap()).collect()
}

fn traffic(sandbox: &Sandbox, options: &[&str]) -> String {
    sandbox.ok(&[&["traffic", "f.incident"], options].concat()).out
}

#[test]
fn a_line_goes_to_the_period_that_holds_its_time() {
    let sandbox = Sandbox::with(&incident());
    sandbox.ok(&["next-period", "f.incident"]);
    for (time, message) in
        [("02T05:59", "before"), ("02T17:59", "first"), ("02T18:00", "second"), ("09T12:00", "after")]
    {
        log(&sandbox, time, "AP-201", message, &[]);
    }
    log(&sandbox, "02T08:00", "AMB-41", "medical", &["--net", "ems"]);
    log(&sandbox, "02T08:01", "TP-12", "new net", &["--net", "TAC-1"]);
    sandbox.ok(&["log", "f.incident", "--unit", "Division A", "--time", "2026-05-02T10:00", "Dike done"]);

    let export = sandbox.export();
    assert_eq!(messages(forms(&export, "309")[0]), ["before"]);
    let first = forms(&export["periods"][0], "309");
    assert_eq!(messages(first[0])[2..], ["first"]);
    assert_eq!((messages(first[1]), messages(first[2])), (vec!["medical"], vec!["new net"]));
    assert_eq!(first[2]["net"], "TAC-1");
    assert_eq!(forms(&export["periods"][0], "214")[0]["entries"][2]["text"], "Dike done");
    let second = forms(&export["periods"][1], "309")[0];
    assert_eq!(messages(second), ["second", "after"]);
    assert_eq!(
        [&second["net"], &second["codes"], &second["operator"]],
        ["CMD-1", "caureq-fire", "U. Martin"]
    );

    sandbox.refused(&["log", "f.incident", "--from", "A", "--to", "B", "--time", "25:61", "x"], &["25:61"]);
    sandbox.refused(&["log", "f.incident", "--from", "A", "--to", "B", " "], &["f.incident"]);
}

#[test]
fn a_net_keeps_its_codes_across_a_period_without_traffic() {
    let sandbox = Sandbox::with(&incident());
    (0..2).for_each(|_| _ = sandbox.ok(&["next-period", "f.incident"]));
    assert_eq!(log(&sandbox, "03T08:00", "263", "10-16", &["--apply"]).out, "AP-263 → En route\n");
}

#[test]
fn the_first_net_stays_the_first_when_another_speaks_first_in_a_new_period() {
    let sandbox = Sandbox::with(&incident());
    sandbox.ok(&["next-period", "f.incident"]);
    log(&sandbox, "02T18:05", "AMB-41", "medical", &["--net", "EMS"]);
    log(&sandbox, "02T18:10", "AP-263", "fire", &[]);
    let export = sandbox.export();
    let logs = forms(&export["periods"][1], "309");
    assert_eq!(messages(logs.iter().find(|log| log["net"] == "EMS").unwrap()), ["medical"]);
}

#[test]
fn a_code_changes_the_status_of_the_units_that_it_is_about() {
    let mut source = incident();
    for id in ["463", "301", "CT-201", "1038"] {
        put(&mut source, "/resources/-", json!({"id": id, "checked_in": "2026-05-01T08:00"}));
    }
    let sandbox = Sandbox::with(&source);
    let lines = [
        ("263", "10-16", "AP-263 → En route"),
        ("263", "10-17 caserne", ""),
        ("263", "10-17", "AP-263 → Assigned"),
        ("263", "10-34 équipe 41, 10-16", ""),
        ("263", "10-100", ""),
        ("263", "10-5", "AP-263 → Available"),
        ("263", "463 & 301, 10-17", "463, 301 → Assigned"),
        ("463", "10-27", "463 → Out of service"),
        ("301", "10-41", "301 → Out of service"),
        ("263", "1038, 10-49", "1038 → Out of service"),
    ];
    for (minute, (from, message, change)) in (10..).zip(lines) {
        let run = log(&sandbox, &format!("02T08:{minute}"), from, message, &["--apply"]);
        assert_eq!(run.out.trim(), change, "{message}: {run:?}");
    }
    for from in ["201", "999"] {
        let run = log(&sandbox, "02T09:00", from, "10-16", &["--apply"]);
        assert!(run.out.is_empty() && run.err.contains("no status changes"), "{run:?}");
    }
    assert!(log(&sandbox, "02T09:01", "TP-12", "10-16", &[]).err.contains("TP-12 → En route"));

    let export = sandbox.export();
    let changes = export["resources"].as_array().unwrap().iter().flat_map(|unit| {
        let history = unit["history"].as_array().unwrap().iter();
        history.map(|change| format!("{} {} {}", unit["id"], change["at"], change["status"]).replace('"', ""))
    });
    assert_eq!(
        changes.collect::<Vec<_>>(),
        [
            "AP-263 2026-05-02T08:10 en_route",
            "AP-263 2026-05-02T08:12 assigned",
            "AP-263 2026-05-02T08:15 available",
            "463 2026-05-02T08:16 assigned",
            "463 2026-05-02T08:17 out_of_service",
            "301 2026-05-02T08:16 assigned",
            "301 2026-05-02T08:18 out_of_service",
            "1038 2026-05-02T08:19 out_of_service",
        ]
    );
    assert_eq!(messages(export.pointer(RADIO).unwrap()).len(), 2 + 13, "every line is filed");
    let printed = sandbox.pdf(&["print", "f.incident", "--form", "210"]);
    printed.assert_holds(&["AP-263", "08:10", "08:12", "08:15", "1038", "08:19", "10-49"]);
}

#[test]
fn a_code_does_not_bring_back_a_released_unit() {
    let mut source = incident();
    put(&mut source, "/resources/1/status", json!("released"));
    let sandbox = Sandbox::with(&source);
    // As it leaves, a unit tells dispatch that it is free.
    let run = log(&sandbox, "02T08:00", "AP-263", "10-5", &["--apply"]);
    assert_eq!((run.out.as_str(), &sandbox.export()["resources"][1]["status"]), ("", &json!("released")));
}

#[test]
fn codes_are_read_whole_and_by_their_own_nets_pack() {
    let sandbox = Sandbox::with(&incident());
    for message in ["10-7", "10-100", "1038 au pont", "10-70", "code rouge"] {
        log(&sandbox, "02T08:00", "263", message, &[]);
    }
    let shown = traffic(&sandbox, &["--last", "5"]);
    let lines: Vec<&str> = shown.lines().collect();
    assert!(lines[0].contains("[10-07 = ") && lines[1].contains("[10-100 = "), "{shown}");
    assert!(!lines[2].contains('['), "{shown}");
    let urgent: Vec<bool> = lines[..5].iter().map(|line| line.starts_with('!')).collect();
    assert_eq!(urgent, [false, false, false, true, true]);

    let run = log(&sandbox, "02T08:05", "AMB-41", "10-27", &["--net", "EMS", "--apply"]);
    assert!(!run.out.contains("Out of service"), "{run:?}");
}

#[test]
fn a_correction_keeps_the_original_and_meanings_print_on_request() {
    let sandbox = Sandbox::with(&incident());
    log(&sandbox, "02T08:00", "263", "10-16", &[]);
    sandbox.set(&format!("{RADIO}/entries/0/message"), "Niveau à 3,28 m.");
    sandbox.set(&format!("{RADIO}/entries/0/message"), "Niveau à 3,29 m.");
    sandbox.set(&format!("{RADIO}/entries/1/time"), "07:50");
    sandbox.set("/periods/0/forms/8/entries/1/text", "Digue rehaussée sur 60 m.");
    let print = |code| sandbox.pdf(&["print", "f.incident", "--form", code]);
    let radio = print("309");
    radio.assert_holds(&["3,29 m", "Before correction", "3,82 m", "3,28 m", "07:50", "07:05"]);
    assert!(!radio.holds("On the way to the scene"));
    print("214").assert_holds(&["sur 60 m", "sur 50 m"]);
    sandbox.set(&format!("{RADIO}/print_meanings"), "yes");
    print("309").assert_holds(&["On the way to the scene"]);
}

#[test]
fn a_line_becomes_a_213_or_a_214_entry_once() {
    let sandbox = Sandbox::with(&incident());
    for action in ["message", "unit_log", "message", "unit_log"] {
        sandbox.ok(&["act", "f.incident", &format!("{RADIO}/entries/1"), action]);
    }
    let (export, said) = (sandbox.export(), "Deux personnes évacuées du 12, rue des Érables.");
    let [message] = forms(&export["periods"][0], "213")[..] else { panic!("not one 213") };
    assert_eq!(
        ["from", "to", "at", "message"].map(|key| &message[key]),
        ["EMB-1801", "PC", "2026-05-02T07:05", said]
    );
    let [_, own] = forms(&export["periods"][0], "214")[..] else { panic!("not one more 214") };
    assert_eq!([&own["unit"], &own["leader"], &own["entries"][0]["text"]], ["EMB-1801", "É. Fortin", said]);
    assert_eq!(own["entries"].as_array().unwrap().len(), 1);

    // Whoever reads a 213 has no list of codes.
    log(&sandbox, "02T08:00", "AP-263", "10-16", &[]);
    let last = messages(sandbox.export().pointer(RADIO).unwrap()).len() - 1;
    sandbox.ok(&["act", "f.incident", &format!("{RADIO}/entries/{last}"), "message"]);
    sandbox
        .pdf(&["print", "f.incident", "--form", "213"])
        .assert_holds(&["10-16", "On the way to the scene"]);
}

#[test]
fn a_units_traffic_includes_what_is_relayed_for_it() {
    let sandbox = Sandbox::with(&incident());
    log(&sandbox, "02T08:00", "AP-201", "Pour 263 : besoin de sacs", &[]);
    log(&sandbox, "02T08:01", "AP-201", "Au 1263, rue du Quai", &[]);
    log(&sandbox, "02T08:02", "263", "Reçu", &[]);
    let shown = traffic(&sandbox, &["--unit", "AP-263"]);
    let times: Vec<&str> = shown.lines().map(|line| &line.trim()[..5]).collect();
    assert_eq!(times, ["06:42", "08:00", "08:02"]);
}

#[test]
fn a_medical_request_shows_when_it_is_due() {
    let sandbox = Sandbox::with(&incident());
    log(&sandbox, "02T08:45", "AP-201", "P3 chute, cheville", &["--net", "EMS"]);
    assert!(traffic(&sandbox, &["--net", "EMS"]).contains("P3 is due at 09:15"));
    // A request made now is awaited until it is closed.
    let awaited = |message| {
        sandbox.ok(&["log", "f.incident", "--from", "PC", "--to", "CCS", "--net", "Now", message]);
        traffic(&sandbox, &["--net", "Now"]).lines().filter(|line| line.starts_with('·')).count()
    };
    assert_eq!(awaited("Radio check"), 0);
    sandbox.set("/periods/0/forms/11/codes", "quebec-ems");
    assert_eq!((awaited("P3 malaise"), awaited("P3 arrivée")), (1, 0));
}

#[test]
fn a_line_entered_late_does_not_undo_what_its_unit_did_since() {
    let sandbox = Sandbox::with(&incident());
    log(&sandbox, "02T10:30", "263", "10-27", &["--apply"]);
    let late = log(&sandbox, "02T10:15", "263", "10-17", &["--apply", "--net", " "]);
    assert!(late.out.is_empty() && late.err.contains("keeps its status"), "{late:?}");
    let export = sandbox.export();
    assert_eq!(export["resources"][1]["status"], "out_of_service");
    assert_eq!(messages(export.pointer(RADIO).unwrap()).last(), Some(&"10-17"));
}

#[test]
fn lines_of_one_second_are_in_order_in_the_history_and_a_removed_one_is_named() {
    let sandbox = Sandbox::with(&incident());
    let texts = ["M1", "M2", "M3", "M4", "M5", "M6", "M7", "M8"];
    texts.iter().for_each(|text| drop(log(&sandbox, "02T10:30", "263", text, &[])));
    sandbox.ok(&["remove", "f.incident", &format!("{RADIO}/entries/1")]);
    let history: Vec<Value> =
        serde_json::from_str(&sandbox.ok(&["history", "f.incident", "--json"]).out).unwrap();
    let values = history.iter().rev().filter_map(|entry| entry["value"].as_str());
    assert_eq!(values.filter(|value| texts.contains(value)).collect::<Vec<_>>(), texts);
    assert!(history[0]["field"].as_str().unwrap().starts_with("07:05, EMB-1801"), "{}", history[0]);
}

#[test]
fn a_log_kept_before_the_first_period_prints_and_exports_with_it() {
    let sandbox = Sandbox::with(&json!({"incident": {"name": "Fire"}}));
    log(&sandbox, "02T08:00", "201", "Smoke showing", &[]);
    sandbox.ok(&["next-period", "f.incident"]);
    sandbox.pdf(&["print", "f.incident", "--form", "309"]).assert_holds(&["Smoke showing"]);
    sandbox.pdf(&["record", "f.incident"]).assert_holds(&["Smoke showing"]);
    sandbox.ok(&["export", "f.incident", "--form", "309", "--format", "csv", "-o", "log.csv"]);
    assert!(String::from_utf8(sandbox.read("log.csv")).unwrap().contains("Smoke showing"));
}

#[test]
fn a_saved_line_is_a_success_even_if_its_answer_cannot_be_written() {
    let sandbox = Sandbox::with(&incident());
    let mut command = sandbox.command(Sandbox::program("icsdesk"));
    command.args(["log", "f.incident", "--from", "263", "--to", "PC", "--apply", "10-17"]);
    let run = command.stdout(std::fs::File::create("/dev/full").unwrap()).output().unwrap();
    assert!(run.status.success() && String::from_utf8_lossy(&run.stderr).contains("stdout"), "{run:?}");
}

#[test]
fn a_request_with_a_life_at_risk_stands_out_and_is_awaited_until_it_is_closed() {
    let mut source = incident();
    put(&mut source, &format!("{RADIO}/codes"), json!("quebec-ems"));
    let sandbox = Sandbox::with(&source);
    let after = |message| {
        sandbox.ok(&["log", "f.incident", "--from", "PC", "--to", "CCS", message]);
        traffic(&sandbox, &[])
    };
    let open = after("P1 pompier blessé");
    assert!(open.contains("PC – P1 – The ambulance that can arrive soonest"), "{open}");
    assert!(open.lines().any(|line| line.starts_with('!') && line.contains("pompier")), "{open}");
    assert!(!after("P1 annulé").contains("PC – P1"));
}
