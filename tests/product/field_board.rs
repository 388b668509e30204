//! The resource board, from check-in to release, and the library.

use icsdesk_tests::{Sandbox, flood, put};
use serde_json::{Value, json};

fn incident() -> Value {
    let mut source = flood();
    put(&mut source, "/incident/language", json!("en"));
    source
}

/// `null` if it is not on the board.
fn card(sandbox: &Sandbox, id: &str) -> Value {
    let cards: Vec<Value> =
        serde_json::from_str(&sandbox.ok(&["board", "f.incident", "--json"]).out).unwrap();
    cards.into_iter().find(|card| card["id"] == id).unwrap_or_default()
}

/// The resources on the 204s of A, B and the evacuation group.
fn lists(export: &Value) -> [Vec<&str>; 3] {
    [2, 3, 4].map(|form| {
        let rows = export["periods"][0]["forms"][form]["resources"].as_array().unwrap();
        rows.iter().map(|row| row["resource"].as_str().unwrap()).collect()
    })
}

#[test]
fn a_card_counts_days_worked_and_days_left() {
    let sandbox = Sandbox::with(&incident());
    // In on May 1 and until May 5, seen from the period of May 2.
    let bus = card(&sandbox, "BUS-1401");
    assert_eq!([&bus["days_worked"], &bus["days_left"]], [2, 3]);
    assert!(sandbox.ok(&["board", "f.incident"]).out.contains("Available (8)"));
}

#[test]
fn an_ambulances_code_limits_the_priorities_that_it_may_take() {
    let mut source = incident();
    put(&mut source, "/periods/0/forms/9/codes", json!("quebec-ems"));
    let sandbox = Sandbox::with(&source);
    let after = |options: &[&str]| -> Vec<String> {
        sandbox.ok(&[&["log", "f.incident", "--from", "AMB-41", "--to", "PC"], options].concat());
        serde_json::from_value(card(&sandbox, "AMB-41")["availability"][1].take()).unwrap()
    };
    let later = after(&["--time", "2026-05-02T08:00", "10-27"]);
    assert!(later.contains(&"P1".into()) && !later.contains(&"P7".into()), "{later:?}");
    assert!(after(&["disponibilité complète"]).contains(&"P7".into()));
    assert_eq!(after(&["10-27"]), ["P0"]);
    after(&["disponibilité complète"]);
    assert_eq!(after(&["10-89 tardive"]), ["P0"]);
    assert_eq!(card(&sandbox, "AP-201")["availability"], Value::Null);
}

#[test]
fn one_line_checks_a_resource_in() {
    let mut source = incident();
    put(&mut source, "/resources/-", json!({"id": "CT-7", "kind": "Tender"}));
    let sandbox = Sandbox::with(&source);
    sandbox.ok(&["check-in", "f.incident", "ct-7"]);
    sandbox.ok(&["check-in", "f.incident", "AP-299, Pumper, 4, M. Roy, 418 555-0199, Rimouski"]);
    let export = sandbox.export();
    let [ordered, new] = &export["resources"].as_array().unwrap()[8..] else { panic!("not two more") };
    assert_eq!([&ordered["id"], &ordered["kind"], &ordered["status"]], ["CT-7", "Tender", "available"]);
    assert_eq!(
        ["id", "kind", "leader", "contact", "agency", "status"].map(|key| &new[key]),
        ["AP-299", "Pumper", "M. Roy", "418 555-0199", "Rimouski", "available"]
    );
    assert!(new["persons"] == 4 && new["checked_in"].is_string() && ordered["checked_in"].is_string());
    for code in ["211", "219"] {
        sandbox.pdf(&["print", "f.incident", "--form", code]).assert_holds(&["AP-299", "M. Roy"]);
    }
    sandbox.refused(&["check-in", "f.incident", "AP-299"], &["AP-299"]);
    sandbox.refused(&["check-in", "f.incident", ", Pumper"], &[]);
}

#[test]
fn a_moved_card_takes_its_row_of_the_204_along() {
    let sandbox = Sandbox::with(&incident());
    sandbox.ok(&["move", "f.incident", "TP-12", "--to", "B"]);
    let export = sandbox.export();
    assert_eq!(lists(&export)[..2], [vec!["AP-201", "EQ-DIGUE-1"], vec!["AP-263", "EMB-1802", "TP-12"]]);
    let change = &export["resources"][4]["history"][0];
    assert_eq!([&change["status"], &change["to_assignment"]], ["assigned", "Division B"]);
    assert!(change["at"].is_string());

    sandbox.ok(&["move", "f.incident", "TP-12", "--to", ""]);
    let off = card(&sandbox, "TP-12");
    assert_eq!([&off["status"], &off["place"]], ["available", ""]);
    assert!(!lists(&sandbox.export()).concat().contains(&"TP-12"));

    sandbox.refused(&["move", "f.incident", "TP-12", "--status", "released"], &["221"]);
    sandbox.refused(&["move", "f.incident", "TP-12", "--status", "lost"], &["lost", "out_of_service"]);
    sandbox.refused(&["move", "f.incident", "TP-99", "--to", "B"], &["TP-99"]);
}

/// A task force of two pumpers. One is out of service.
fn with_team() -> Value {
    let mut source = incident();
    for mut unit in [
        json!({"id": "TF-1", "formation": "task_force"}),
        json!({"id": "E-1", "member_of": "TF-1"}),
        json!({"id": "E-2", "member_of": "TF-1", "status": "out_of_service"}),
    ] {
        unit["checked_in"] = json!("2026-05-01T08:00");
        put(&mut source, "/resources/-", unit);
    }
    source
}

#[test]
fn members_follow_their_team_unless_out_of_service() {
    let sandbox = Sandbox::with(&with_team());
    sandbox.ok(&["move", "f.incident", "TF-1", "--to", "B"]);
    let member = card(&sandbox, "E-1");
    assert_eq!([&member["status"], &member["place"]], ["assigned", "Division B"]);
    assert_eq!(card(&sandbox, "E-2")["status"], "out_of_service");
    assert_eq!(lists(&sandbox.export())[1], ["AP-263", "EMB-1802", "TF-1"]);
}

#[test]
fn a_member_that_follows_its_team_leaves_its_own_204() {
    let mut source = with_team();
    put(&mut source, "/resources/0/member_of", json!("TF-1"));
    let sandbox = Sandbox::with(&source);
    sandbox.ok(&["move", "f.incident", "TF-1", "--to", "B"]);
    assert_eq!(card(&sandbox, "AP-201")["place"], "Division B");
    assert_eq!(lists(&sandbox.export())[0], ["TP-12", "EQ-DIGUE-1"]);
}

#[test]
fn a_team_and_its_members_share_a_place_in_either_language() {
    let sandbox = Sandbox::with(&with_team());
    sandbox.ok(&["move", "f.incident", "TF-1", "--to", "Évacuation"]);
    let board = sandbox.pdf(&["print", "f.incident", "--form", "board", "--lang", "fr"]);
    board.assert_legible();
    assert_eq!(board.text().matches("Évacuation").count(), 1, "{}", board.text());
}

#[test]
fn release_goes_through_the_221_and_waits_for_its_signatures() {
    let mut source = incident();
    put(&mut source, "/periods/0/forms/-", json!({"form": "221", "number": 1, "resource": "BUS-1401"}));
    let sandbox = Sandbox::with(&source);
    sandbox.set("/periods/0/forms/10/sign_offs/supply/needed", "yes");
    sandbox.refused(&["act", "f.incident", "221", "release"], &["block 11 (Supply Unit)"]);
    sandbox.ok(&[
        "sign",
        "f.incident",
        "/periods/0/forms/10/sign_offs/supply/signed_by",
        "--name",
        "O. Caron",
    ]);
    sandbox.ok(&["act", "f.incident", "221", "release"]);
    let bus = &sandbox.export()["resources"][7];
    assert_eq!([&bus["status"], &bus["history"][0]["status"]], ["released", "released"]);
    assert!(bus["released_at"].is_string());
    assert_eq!(card(&sandbox, "BUS-1401"), Value::Null);
}

#[test]
fn the_library_carries_rows_to_the_next_incident() {
    let sandbox = Sandbox::with(&incident());
    let library = |options: &[&str]| sandbox.ok(&[&["library", "f.incident"], options].concat()).out;
    let hospitals = "/periods/0/forms/6/hospitals";
    for table in ["/channels", "/resources", "/periods/0/organization", hospitals] {
        library(&[table, "--save"]);
    }
    let mut next = incident();
    for table in ["/channels", "/resources", "/periods/0/organization", hospitals] {
        put(&mut next, table, json!([]));
    }
    std::fs::remove_file(sandbox.path("f.incident")).unwrap();
    sandbox.write("next.json", next.to_string());
    sandbox.ok(&["import", "f.incident", "next.json"]);

    library(&["/channels", "--take", "cmd-1", "--take", "SOUTIEN"]);
    library(&["/channels", "--take", "CMD-1"]);
    library(&[hospitals, "--take", "Hôpital de la Vallée"]);
    library(&["/periods/0/organization", "--take", "I. Roy"]);
    library(&["/resources", "--take", "TP-12"]);
    sandbox.ok(&["check-in", "f.incident", "AP-263"]);
    let export = sandbox.export();
    assert_eq!(export["channels"].as_array().unwrap().len(), 2);
    assert_eq!(export["channels"][0]["tx"], "158.8500");
    assert_eq!(export.pointer(hospitals).unwrap()[0]["address"], "135, avenue du Parc");
    assert_eq!(export["periods"][0]["organization"][0]["contact"], "418-555-0104");
    assert_eq!(export["resources"][0]["checked_in"], Value::Null, "that was another incident");
    assert_eq!(export["resources"][1]["agency"], "SSI Saint-Éloi-des-Monts");

    assert_eq!(library(&["/channels", "--forget", "TAC-1"]), "CMD-1\nRÉSERVE\nSOUTIEN\nTAC-2\n");
    sandbox.refused(&["library", "f.incident", "/channels", "--take", "TAC-1"], &["TAC-1"]);
}

#[test]
fn a_team_that_is_only_arriving_leaves_its_members_on_scene_as_they_are() {
    let sandbox = Sandbox::with(&flood());
    sandbox.set("/resources/-/id", "EF-1");
    sandbox.set("/resources/0/member_of", "EF-1");
    sandbox.set("/resources/0/status", "assigned");
    sandbox.ok(&["move", "f.incident", "EF-1", "--status", "en_route"]);
    sandbox.ok(&["check-in", "f.incident", "EF-1"]);
    assert_eq!(sandbox.export()["resources"][0]["status"], "assigned");
}

#[test]
fn a_team_is_formed_where_its_first_member_stands_and_counts_its_members() {
    let mut source = incident();
    for (id, kind, persons) in [("E-1", "Engine", 4), ("E-2", "engine", 3), ("D-1", "Dozer", 1)] {
        let unit = json!({"id": id, "kind": kind, "persons": persons, "checked_in": "2026-05-01T08:00"});
        put(&mut source, "/resources/-", unit);
    }
    let sandbox = Sandbox::with(&source);
    let team = |options: &[&str]| {
        sandbox.ok(&[&["team", "f.incident"], options].concat());
        let team = sandbox.export()["resources"][11].take();
        json!([team["id"], team["formation"], team["persons"], team["status"]])
    };
    assert_eq!(team(&["E-1", "E-2", "--join", "T-1"]), json!(["T-1", "strike_team", 7, "available"]));
    assert_eq!(team(&["E-2", "--join", "t-1"]), json!(["T-1", "strike_team", 7, "available"]));
    assert_eq!(team(&["D-1", "--join", "T-1"]), json!(["T-1", "task_force", 8, "available"]));
    assert_eq!(team(&["E-2", "--leave"]), json!(["T-1", "task_force", 5, "available"]));
    assert_eq!(
        [&card(&sandbox, "E-1")["team"], &card(&sandbox, "E-2")["team"]],
        [&card(&sandbox, "T-1")["uid"], &Value::Null]
    );
    for [resource, name] in [["T-1", "T-2"], ["E-2", "E-2"], ["E-2", "E-1"]] {
        sandbox.refused(&["team", "f.incident", resource, "--join", name], &["member"]);
    }

    sandbox.refused(&["team", "f.incident", "E-2", "--join", "AP-201"], &["AP-201", "single resource"]);

    let short =
        || sandbox.findings().iter().any(|own| own["message"].as_str().unwrap().contains("have 7 persons"));
    sandbox.set("/resources/8/persons", "6");
    assert!(short());
    sandbox.set("/resources/11/persons", "8");
    assert!(!short(), "a team's leader may count besides");
}

#[test]
fn the_members_of_an_assigned_team_are_checked_as_assigned() {
    let sandbox = Sandbox::with(&incident());
    sandbox.ok(&["team", "f.incident", "AP-201", "AP-263", "--join", "ST-1"]);
    sandbox.ok(&["move", "f.incident", "ST-1", "--to", "A"]);
    let errors = || Vec::from_iter(sandbox.findings().into_iter().filter(|own| own["severity"] == "error"));
    sandbox.set("/periods/0/forms/2/resources/-/resource", "AP-201");
    assert_eq!(errors(), [] as [Value; 0], "a member may be listed with its team");
    sandbox.ok(&["remove", "f.incident", "/periods/0/forms/2/resources/3"]);

    let breaks = [
        (
            "/periods/0/forms/3/resources/-/resource",
            "AP-263",
            "double-assigned",
            "ST-1, is assigned to Division A",
        ),
        ("/resources/0/status", "released", "resource-unavailable", "out of service: AP-201."),
    ];
    for (pointer, value, code, words) in breaks {
        sandbox.set(pointer, value);
        let [error] = &errors()[..] else { panic!("{:#?}", errors()) };
        assert!(error["code"] == code && error["message"].as_str().unwrap().contains(words), "{error}");
        sandbox.ok(&["fix", "f.incident", error["id"].as_str().unwrap()]);
        assert_eq!(errors(), [] as [Value; 0]);
    }
    assert_eq!(card(&sandbox, "ST-1")["persons"], card(&sandbox, "AP-263")["persons"]);
}

#[test]
fn a_unit_is_not_checked_in_again_under_another_spelling() {
    let mut source = incident();
    put(&mut source, "/resources/-", json!({"id": "301", "status": "assigned"}));
    let sandbox = Sandbox::with(&source);
    for id in ["ap263", "AP 263", "263"] {
        sandbox.refused(&["check-in", "f.incident", id], &["AP-263"]);
    }
    assert_eq!(card(&sandbox, "301")["must_check_in"], true);
    let said = sandbox.ok(&["check-in", "f.incident", "ECH-301, Ladder, Gagnon, Luc, 4"]).out;
    assert!(said.contains("Leader: Gagnon · Agency: Luc · Persons: 4"), "{said}");
    assert_eq!(
        [&card(&sandbox, "301"), &card(&sandbox, "ECH-301")["must_check_in"]],
        [&Value::Null, &json!(false)]
    );
    for id in ["CT-263", "12", "1-12", "11-2"] {
        sandbox.ok(&["check-in", "f.incident", id]);
    }
    assert_eq!(sandbox.export()["resources"].as_array().unwrap().len(), 13);
}
