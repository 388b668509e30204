//! The first hour: run cards, the size-up and the transfer of command.

use icsdesk_tests::{Sandbox, flood, project_file, put};
use serde_json::{Value, json};

/// The arguments of a command in which none has a space.
fn split(line: &str) -> Vec<&str> {
    line.split(' ').collect()
}

fn dispatch(sandbox: &Sandbox, options: &str) -> Value {
    serde_json::from_str(&sandbox.ok(&split(&format!("dispatch --json {options}"))).out).unwrap()
}

/// With no period yet.
fn new_incident() -> Sandbox {
    let incident = json!({"name": "Fire", "time_zone": "America/Toronto", "language": "en"});
    Sandbox::with(&json!({"format": "icsdesk/1", "incident": incident}))
}

fn form<'v>(holder: &'v Value, code: &str) -> &'v Value {
    holder["forms"].as_array().unwrap().iter().rfind(|form| form["form"] == code).expect(code)
}

fn column<'v>(rows: &'v Value, key: &str) -> Vec<&'v str> {
    rows.as_array().unwrap().iter().map(|row| row[key].as_str().unwrap()).collect()
}

#[test]
fn dispatch_gives_a_run_card_or_a_response_target() {
    let sandbox = Sandbox::default();
    let card = dispatch(&sandbox, "--pack quebec-city --call INCEND --risk 3 --station 4");
    assert_eq!(card["units"][0], json!({"count": 1, "unit": "100"}));
    let counts = card["units"].as_array().unwrap().iter().map(|line| line["count"].as_u64().unwrap());
    assert_eq!(counts.sum::<u64>(), 5);
    assert_eq!(dispatch(&sandbox, "--pack quebec-ems --call P3")["target_minutes"], 30);
    assert_eq!(
        dispatch(&sandbox, "--pack quebec-city --call incend --zone 2012"),
        dispatch(&sandbox, "--pack quebec-city --call INCEND --risk 2 --station 1")
    );
    for (options, words) in [
        ("--pack nowhere --call P3", ["nowhere", "quebec-city", "quebec-ems"]),
        ("--pack quebec-city --call DRAGON --station 4", ["DRAGON", "INCEND", "ALAINC"]),
        ("--pack quebec-city --call INCEND --risk 3 --station 99", ["99", "1, 2, 3", "16"]),
        ("--pack quebec-city --call INCEND --risk 7 --station 4", ["7", "1", "4"]),
        ("--pack quebec-ems --call P9", ["P9", "P0", "P8"]),
    ] {
        sandbox.refused(&split(&format!("dispatch {options}")), &words);
    }
}

#[test]
fn arriving_units_take_the_places_that_the_run_card_ordered() {
    let sandbox = new_incident();
    let order =
        || dispatch(&sandbox, "--pack quebec-city --call INCEND --risk 3 --station 4 --order f.incident");
    order();
    assert_eq!(column(&sandbox.export()["resources"], "status"), ["ordered"; 5]);
    sandbox.ok(&split("check-in f.incident 204"));
    sandbox.ok(&split("log f.incident --from PC --to all Test"));
    let forms = sandbox.export()["forms"].take();
    let log = column(&forms, "form").iter().position(|code| *code == "309").unwrap();
    sandbox.set(&format!("/forms/{log}/codes"), "caureq-fire");
    sandbox.ok(&split("log f.incident --from 104 --to PC --apply 10-16"));
    for _ in 0..2 {
        let units = sandbox.export()["resources"].take();
        assert_eq!(column(&units, "id")[..2], ["104", "204"]);
        assert_eq!(column(&units, "status"), ["en_route", "available", "ordered", "ordered", "ordered"]);
        order();
    }
    sandbox.pdf(&split("print f.incident --form 201")).assert_holds(&["104", "204", "200 or 300"]);
}

#[test]
fn the_size_up_writes_the_201_once() {
    let sandbox = new_incident();
    let size_up = |answers: &[&str]| sandbox.ok(&[&["size-up", "f.incident"], answers].concat()).out;
    let answers = ["unit=201", "location=12 Elm", "actions=Attack", "commander=M. Côté", "rescue=true"];
    let report = size_up(&answers);
    assert_eq!(report, "201 on scene. Location: 12 Elm. Actions: Attack.\n");
    let first = sandbox.export();
    let briefing = form(&first, "201");
    assert_eq!([&briefing["situation"], &briefing["prepared_by"]["name"]], [report.trim(), "M. Côté"]);
    assert_eq!(column(&briefing["actions"], "text"), ["Attack"]);
    assert_eq!(briefing["prepared_by"]["at"], briefing["actions"][0]["time"]);
    assert_eq!(briefing["objectives"], json!(["Get people out of danger and care for the injured."]));
    size_up(&answers);
    assert_eq!(sandbox.export(), first);

    let corrected = size_up(&["location=14 Elm"]);
    assert_eq!(form(&sandbox.export(), "201")["situation"], corrected.trim());
    sandbox.refused(&split("size-up f.incident colour=red"), &["colour", "location"]);
}

const BRIEFING: [&str; 3] = ["conditions=Water rising", "actions=Dike", "needs=Pumps"];

#[test]
fn command_passes_only_to_an_officer_on_scene() {
    let mut source = flood();
    put(&mut source, "/incident/language", json!("en"));
    put(&mut source, "/resources/-", json!({"id": "C-1", "leader": "A. Loin", "status": "en_route"}));
    let sandbox = Sandbox::with(&source);
    let transfer = |options: &[&'static str]| {
        [&["transfer", "f.incident", "--time", "2026-05-02T09:00"], options, &BRIEFING].concat()
    };
    sandbox.refused(&transfer(&["--from", "H. Gagnon", "--to", "A. Loin"]), &["A. Loin", "scene"]);
    sandbox.refused(&transfer(&["--from", "H. Gagnon", "--to", "Nobody"]), &["Nobody", "scene"]);
    sandbox.refused(&transfer(&["--to", "J. Bérubé"]), &["H. Gagnon", "F. Diallo"]);
    let whole = transfer(&["--from", "H. Gagnon", "--to", "J. Bérubé"]);
    sandbox.refused(&whole[..whole.len() - 1], &["Needs"]);
    sandbox.refused(&[&whole[..], &["besoins=Sacs"]].concat(), &["besoins", "needs"]);
    sandbox.ok(&split("move f.incident AP-263 --status en_route"));
    sandbox.refused(&whole, &["J. Bérubé", "scene"]);
    sandbox.ok(&split("move f.incident AP-263 --status available"));
    sandbox.ok(&["next-period", "f.incident"]);
    assert!(sandbox.ok(&whole).err.contains("period 2 still names H. Gagnon"));

    let export = sandbox.export();
    let period = &export["periods"][0];
    assert_eq!(column(&period["organization"], "name")[..2], ["J. Bérubé", "F. Diallo"]);
    assert_eq!(period["organization"][0]["agency"], "SSI Saint-Éloi-des-Monts");
    assert_eq!(period["organization"][0]["contact"], export["resources"][1]["contact"]);
    for entry in [&form(&export, "201")["actions"][0], &form(period, "214")["entries"][0]] {
        assert_eq!(entry["time"], "2026-05-02T09:00");
        let text = entry["text"].as_str().unwrap();
        assert!(
            ["H. Gagnon → J. Bérubé", "Water rising", "Dike", "Pumps"].iter().all(|part| text.contains(part))
        );
    }
}

#[test]
fn command_passes_before_there_is_a_period() {
    let sandbox = new_incident();
    sandbox.ok(&split("size-up f.incident unit=201 commander=Côté"));
    sandbox.ok(&split("check-in f.incident 104,Chief,Roy"));
    sandbox.ok(&[&split("transfer f.incident --to Roy")[..], &BRIEFING].concat());
    assert_eq!(form(&sandbox.export(), "214")["leader"], "Roy");
    sandbox
        .pdf(&split("print f.incident --form 201"))
        .assert_holds(&["Côté → Roy", "Incident Commander Roy"]);
}

#[test]
fn an_agency_copies_a_pack_and_edits_it() {
    let text = std::fs::read_to_string(project_file("forms-schema/packs/caureq-fire.json")).unwrap();
    let mut pack: Value = serde_json::from_str(&text).unwrap();
    pack["id"] = json!("our-fire");
    let code = json!({"code": "10-200", "meaning": {"fr": "Au repas", "en": "At lunch"}, "status": "out_of_service"});
    put(&mut pack, "/radio/codes/-", code);
    let sandbox = Sandbox::with(&flood());
    sandbox.write("home/forms-schema/packs/ours.json", pack.to_string());
    let listed = sandbox.ok(&["packs"]).out;
    assert!(listed.contains("our-fire") && listed.contains("caureq-fire"));
    sandbox.set("/periods/0/forms/9/codes", "our-fire");
    sandbox.ok(&split("log f.incident --from 263 --to PC --apply 10-200"));
    assert_eq!(sandbox.export()["resources"][1]["status"], "out_of_service");
    assert!(sandbox.ok(&split("traffic f.incident")).out.contains("10-200 = Au repas"));

    sandbox.write("home/forms-schema/packs/ours.json", "{\"id\": 3}");
    sandbox.refused(&["packs"], &["ours.json"]);
}

#[test]
fn a_unit_that_takes_an_ordered_place_is_tied_to_its_earlier_lines() {
    let sandbox = new_incident();
    dispatch(&sandbox, "--pack quebec-city --call INCEND --risk 3 --station 4 --order f.incident");
    for _ in 0..2 {
        sandbox.ok(&split("log f.incident --from 104 --to PC Test"));
    }
    let log = column(&sandbox.export()["forms"], "form").iter().position(|code| *code == "309").unwrap();
    sandbox.set(&format!("/forms/{log}/codes"), "caureq-fire");
    sandbox.ok(&split("log f.incident --from 104 --to PC --apply 10-16"));
    sandbox.set("/resources/0/id", "C-104");
    assert_eq!(column(&form(&sandbox.export(), "309")["entries"], "from"), ["C-104"; 3]);
}

#[test]
fn a_new_commander_is_reminded_of_the_post_that_they_leave() {
    let sandbox = Sandbox::with(&flood());
    let transfer = |from, to| {
        sandbox
            .ok(&[&["transfer", "f.incident", "--lang", "en", "--from", from, "--to", to][..], &BRIEFING]
                .concat())
            .err
    };
    assert!(transfer("H. Gagnon", "I. Roy").contains("still listed under: Information Officer"));
    assert_eq!(sandbox.export()["periods"][0]["organization"][0]["contact"], "418-555-0104");
    assert_eq!(transfer("I. Roy", "H. Gagnon"), "", "whoever has just handed over is still on scene");
}
