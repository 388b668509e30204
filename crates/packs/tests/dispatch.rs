//! Run cards, medical priorities and the size-up.

mod common;

use common::pack;
use icsdesk_forms::Lang;
use icsdesk_packs::{Answers, Dispatch};
use serde_json::json;

fn city(call: &str, risk: Option<&str>, station: &str) -> Dispatch {
    pack("quebec-city").dispatch(call, risk, Some(station)).expect("the card is there")
}

#[test]
fn the_first_alarm_grows_with_the_risk_only_where_the_card_says_so() {
    for (risk, count) in [("1", 3), ("2", 3), ("3", 4), ("4", 5)] {
        let units = json!([{"count": 1, "unit": "100"}, {"count": count, "unit": "200 or 300 or 1100"}]);
        assert_eq!(city("incend", Some(risk), "4").to_json(Lang::Fr)["units"], units);
        assert_eq!(city("INCEND", Some(risk), "11").card.unwrap().units.len(), 4);
    }
}

#[test]
fn on_request_units_and_priority_two() {
    assert_eq!(
        city("GRIMPE", None, "16").to_json(Lang::En)["optional"],
        json!([{"count": 1, "unit": "1102"}])
    );
    assert_eq!(city("GRIMPE", None, "15").to_json(Lang::En)["optional"], json!([]));
    assert!(city("GRIMPE", None, "16").to_text(Lang::Fr).contains("1 × 200 ou 300"));
    assert_eq!(
        ["ALAINC", "ALAINC-P2"].map(|call| city(call, None, "04").card.unwrap().driving.id),
        ["1", "2"]
    );
}

#[test]
fn refusals_list_the_choices() {
    for (call, risk, station, choices) in [
        ("NOPE", None, Some("4"), "ACCRTE, ALAINC"),
        ("AVDIFF", None, Some("11"), "ASSCIT, AVECRA"),
        ("ACCRTE", None, Some("17"), "9, 10, 11"),
        ("ACCRTE", None, None, "9, 10, 11"),
        ("INCEND", None, Some("4"), "1, 2, 3, 4"),
        ("ACCRTE", Some("5"), Some("4"), "1, 2, 3, 4"),
    ] {
        let error = pack("quebec-city").dispatch(call, risk, station).unwrap_err();
        assert!(Lang::ALL.iter().all(|lang| error.text(*lang).contains(choices)), "{error}");
    }
    assert_eq!(["10", "11"].map(|station| pack("quebec-city").calls(station).unwrap().len()), [23, 22]);
    assert_eq!(pack("caureq-fire").dispatch("P3", None, None).unwrap_err().id(), "pack-no-run-cards");
}

#[test]
fn zone_codes() {
    let zone = pack("quebec-city").zone("2012").unwrap();
    assert_eq!((zone.risk.id.as_str(), zone.stations.join(" ").as_str()), ("2", "1 2"));
    for code in ["5012", "2112", "201", "20123", "20é2", ""] {
        assert!(pack("quebec-city").zone(code).is_err(), "{code}");
    }
}

#[test]
fn a_force_has_arrived_when_every_line_is_met() {
    let arrived = |call, station, units: &[&str]| {
        let arrival = pack("quebec-city").arrived(&city(call, Some("1"), station).card.unwrap(), units);
        (arrival.lines.iter().map(|line| line.arrived).collect::<Vec<_>>(), arrival.complete)
    };
    assert_eq!(arrived("INCEND", "4", &["101", "AP-201", "302", "1102"]), (vec![1, 3], true));
    assert_eq!(arrived("INCEND", "4", &["171", "201", "201", "401"]), (vec![0, 1], false));
    assert_eq!(arrived("STRDAN", "4", &["201"]), (vec![0], false));
    assert!(arrived("STRDAN", "4", &["201", "401"]).1 && arrived("STRDAN", "4", &["301"]).1);
    assert_eq!(arrived("GRIMPE", "4", &["101", "301", "1105"]), (vec![1, 1, 0], false));
    assert!(arrived("GRIMPE", "11", &["101", "171", "211", "911"]).1);
}

#[test]
fn response_targets() {
    let target = |code| {
        pack("quebec-ems").dispatch(code, None, None).unwrap().to_json(Lang::En)["target_minutes"].clone()
    };
    let targets = ["P0", "P1", "P2E", "P2", "P3", "P4", "P5", "P6", "P7", "P8"].map(target);
    assert_eq!(json!(targets), json!([null, null, null, 30, 30, 60, 60, null, 180, null]));
    assert!(pack("quebec-ems").dispatch("P3", None, None).unwrap().to_text(Lang::En).contains("30 minutes"));
}

#[test]
fn the_size_up_reads_as_a_report() {
    let command = pack("lafd-command").command().unwrap();
    let answers = [
        ("unit", "Engine 14"),
        ("location", "1100 Central."),
        ("safety", " "),
        ("strategy", "defensive"),
        ("radio_name", "ic Central"),
    ];
    let answers: Answers = answers.into_iter().map(|(key, text)| (key.to_owned(), text.to_owned())).collect();
    let report = "Engine 14 on scene. Location: 1100 Central. Strategy: Defensive. Command: IC Central.";
    assert_eq!(command.report(&answers, Lang::En), report);
    assert!(command.report(&answers, Lang::Fr).contains("Défensive"));
    assert_eq!(command.report(&Answers::new(), Lang::Fr), "");
    assert_eq!(command.size_up.iter().filter_map(|item| item.letter.clone()).collect::<String>(), "ABCDEFGH");
    assert_eq!(
        (command.mode.choices.len(), command.tactical_priorities.len(), command.standards.len()),
        (4, 5, 8)
    );
    assert_eq!(command.standards.iter().filter(|standard| standard.immediate).count(), 6);
    assert!(command.transfer.on_scene_only && pack("quebec-ems").command().is_err());
}
