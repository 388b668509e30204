//! Messages, most of them from the radio guide, and what they propose.

mod common;

use common::pack;
use icsdesk_forms::Lang;
use icsdesk_packs::format::{Level, Reason};
use icsdesk_packs::{Line, Outcome, Reading};

const UNITS: &[&str] = &["AP-263", "463", "451", "301", "1038", "41", "AP-201", "CT-201", "Équipe Nord"];

fn read(message: &str) -> Reading {
    pack("caureq-fire").read(message, "263", UNITS)
}

fn outcome(message: &str) -> String {
    match read(message).outcome {
        Outcome::Proposed { proposals, .. } => {
            let each = proposals.iter().map(|one| format!("{} {}", one.units.join("+"), one.status.value()));
            each.collect::<Vec<_>>().join("; ")
        }
        Outcome::Unclear { .. } => "Unclear".to_owned(),
        other => format!("{other:?}"),
    }
}

fn log<'a>(lines: &[(i64, &'a str)]) -> Vec<Line<'a>> {
    lines.iter().map(|&(minute, message)| Line { minute, from: "41", to: "Centrale", message }).collect()
}

#[test]
fn codes_are_whole_words() {
    for (message, codes) in [
        ("10-7", "10-07"),
        ("10-07.", "10-07"),
        ("10-70", "10-70"),
        ("10-100", "10-100"),
        ("10-10", "10-10"),
        ("10‑05", "10-5"),
        ("1038", ""),
        ("10-38", "10-38"),
        ("2026-10-16 10:16 110-16 10-160 10-48", ""),
        ("10-35,CODE 60", "10-35 code 60"),
        ("camion rouge, code 600", ""),
        ("", ""),
    ] {
        let found: Vec<_> = read(message).codes.into_iter().map(|code| code.code).collect();
        assert_eq!(found.join(" "), codes, "{message}");
    }
}

#[test]
fn a_status_goes_to_the_units_named_else_to_the_sender() {
    let cases = [
        ("10-16", "AP-263 en_route"),
        ("10-17", "AP-263 assigned"),
        ("10-5", "AP-263 available"),
        ("10-27", "AP-263 out_of_service"),
        ("10-41", "AP-263 out_of_service"),
        ("10-49", "AP-263 out_of_service"),
        ("10-06", "NoStatus"),
        ("10-26", "NoStatus"),
        ("Centrale, 463, 10-16", "463 en_route"),
        ("1038 10-17", "1038 assigned"),
        ("Centrale, 263 & 463, 10-17", "AP-263+463 assigned"),
        ("Centrale, 151 de la caserne 41 & 301, 10-5", "301 available"),
        ("10-17 pour le 463 et 301", "463+301 assigned"),
        ("10-17 avec 463", "AP-263+463 assigned"),
        ("equipe nord 10-5", "Équipe Nord available"),
        ("263 10-16, 463 10-17", "AP-263 en_route; 463 assigned"),
        ("10-16, 463 10-17", "AP-263 en_route; 463 assigned"),
        ("463 10-16 10-17", "463 assigned"),
        ("Centrale, 263, 10-16, 451, avenue Rachel", "AP-263 en_route"),
        ("10-16, 451, avenue Rachel", "AP-263 en_route"),
        ("pour le 451, de la Falaise, 10-17", "AP-263 assigned"),
        ("10-16, 999 Rachel", "AP-263 en_route"),
        ("10-16, 451 Rachel", "Unclear"),
        ("10-17, bâtiment de 2 étages détaché de tous les côtés, 263 prend le P. C.", "AP-263 assigned"),
        ("10-17, 263 prend le P. C.", "AP-263 assigned"),
        ("10-34 équipe 41, 10-16", "SomeoneElse"),
        ("Prenez note que le 10-34 est 10-16 avec le patient", "SomeoneElse"),
        ("10-17 du 10-36", "SomeoneElse"),
        ("10-17, demande 10-34", "AP-263 assigned"),
        ("10-17 caserne", "NoStatus"),
        ("263 & 463, 10-17 à la caserne", "NoStatus"),
        ("263 de la caserne 2, 10-17", "AP-263 assigned"),
        ("10-17 station-service", "AP-263 assigned"),
        ("10-5, 10-17 caserne", "AP-263 available"),
        ("463, 10-17 ?", "NotStated"),
        ("463, 10-16 10-21 ?", "463 en_route"),
        ("pas 10-5", "NotStated"),
        ("10-17 dans 5 minutes", "NotStated"),
        ("10-17 dans la cour", "AP-263 assigned"),
        ("201, 10-16", "Unclear"),
        ("AP 201, 10-16", "AP-201 en_route"),
        ("999, 10-16", "Unclear"),
        ("CT-263 10-16", "Unclear"),
        ("tous sauf 463, 10-5", "Unclear"),
        ("10-5 pour tous les véhicules", "Unclear"),
    ];
    let wrong: Vec<_> =
        cases.iter().map(|(said, due)| (said, outcome(said), due)).filter(|c| c.1 != *c.2).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn what_is_unclear_or_left_out_is_said() {
    let note = |reading: Reading| reading.outcome.why().unwrap().en;
    assert!(note(read("201 10-16")).contains("AP-201, CT-201"));
    assert!(note(read("463 et 999 10-16")).contains("999"));
    assert!(note(pack("caureq-fire").read("10-16", "Centrale", UNITS)).contains("Centrale"));
    assert!(note(pack("caureq-fire").read("263 10-16", "PC", &["263", "AP-263"])).contains("263, AP-263"));
    assert_eq!(read("10-16").outcome.why(), None);
}

#[test]
fn prompts_urgency_and_reasons() {
    assert_eq!(
        ["10-31", "10-34", "10-46", "10-4"].map(|code| read(code).codes[0].details.len()),
        [6, 4, 4, 0]
    );
    assert_eq!(read("10-17 caserne").codes[0].meaning.en, "Back at the station");
    assert_eq!(["10-70", "Code Rouge!", "10-7"].map(|message| read(message).urgent), [true, true, false]);
    let reason = |message| read(message).outcome.proposals()[0].reason;
    assert_eq!(reason("263 pour inspection mécanique, 10-27"), Some(Reason::Mechanical));
    assert_eq!([reason("10-27"), reason("10-5 après la panne")], [None, None]);
}

#[test]
fn a_code_means_what_its_own_pack_says() {
    let ems = |message| pack("quebec-ems").read(message, "41", UNITS);
    assert_eq!(ems("10-27").outcome, Outcome::NoStatus);
    assert!(ems("10-07").urgent && !read("10-07").urgent);
    assert_eq!(ems("chute, p2e").priority.as_deref(), Some("P2E"));
    assert_eq!([ems("P30").priority, read("P3").priority], [None, None]);
    assert!(pack("lafd-command").read("10-16", "41", UNITS).codes.is_empty());
}

#[test]
fn units_and_letters() {
    let fire = pack("caureq-fire");
    let kind = |id| fire.unit_kind(id).map(|kind| (kind.name.en.as_str(), kind.card.value()));
    assert_eq!(kind("AP-263"), Some(("Pumper", "engine")));
    assert_eq!(kind("1038"), Some(("Mobile command post", "equipment")));
    assert_eq!(kind("2263"), Some(("Station’s third pumper", "engine")));
    assert_eq!(["10-38", "2163", "41", "99999999999999"].map(kind), [None; 4]);
    assert_eq!(fire.spell("é-4q", Lang::Fr), "Echo 4 Québec");
}

fn awaited(id: &str, lines: &[(i64, &str)], now: i64) -> String {
    let reminders = pack(id).reminders(&log(lines), now).into_iter();
    let each =
        reminders.map(|one| format!("{} {}{}", one.id, one.due_minute, if one.overdue { "!" } else { "" }));
    each.collect::<Vec<_>>().join(", ")
}

#[test]
fn follow_ups() {
    let fire = |lines: &[(i64, &str)], now| awaited("caureq-fire", lines, now);
    assert_eq!(fire(&[(0, "10-17")], 0), "arrival 1");
    assert_eq!(fire(&[(0, "10-17"), (1, "463 10-17"), (5, "10-19")], 2), "arrival 1!");
    assert_eq!(fire(&[(0, "10-17 caserne"), (0, "10-34 10-17")], 5), "");
    assert_eq!(fire(&[(0, "10-17, 10-7"), (3, "463 10-17")], 9), "report 10");
    assert_eq!(fire(&[(8, "10-09"), (0, "10-07")], 18), "report 18!");
    assert_eq!(fire(&[(0, "10-07"), (5, "10-100")], 30), "report 10!");
    assert_eq!(fire(&[(0, "10-07"), (5, "10-10")], 30), "");
}

#[test]
fn medical_requests() {
    let ems = |lines: &[(i64, &str)], now| awaited("quebec-ems", lines, now);
    assert_eq!(ems(&[(0, "P3"), (5, "en route P3")], 29), "P3 30");
    assert_eq!(ems(&[(0, "P3"), (5, "P3"), (9, "P3 arrivée")], 35), "P3 35!");
    assert_eq!(ems(&[(0, "P3"), (5, "P3 pas arrivée"), (6, "P4 annulée")], 30), "P3 30!");
    let pack = pack("quebec-ems");
    let action = |message, now| pack.reminders(&log(&[(0, message)]), now)[0].action.clone();
    assert_eq!(action("P3", 29), None);
    assert!(action("P3", 30).unwrap().en.starts_with("Assign"));
    assert!(action("P7", 180).unwrap().en.starts_with("Reassess"));
    assert_eq!(["p4", "P0"].map(|code| pack.due(code, 5).unwrap().due_minute), [Some(65), None]);
    assert!(pack.due("P9", 0).unwrap_err().to_string().contains("P2E"));
}

#[test]
fn what_an_ambulance_may_take() {
    let ems = pack("quebec-ems");
    let state_of = |lines: &[(i64, &str)], now| ems.availabilities(&log(lines), &["AMB-41"], now).remove(0);
    let takes = |lines: &[(i64, &str)], now| state_of(lines, now).priorities.join(" ");
    let (all, priority) = ("P0 P1 P2E P2 P3 P4 P5 P6 P7 P8", "P0 P1 P2E");
    assert_eq!(takes(&[(0, "10-27")], 14), "P0");
    assert_eq!(takes(&[(0, "10-27"), (10, "10-27")], 15), priority);
    assert_eq!(takes(&[(0, "10-27"), (5, "disponibilité complète")], 6), all);
    for (expected, messages) in [
        (all, &["10-23", "10-09 rapprochement", "42 10-06", "10-07"][..]),
        (priority, &["10-84", "10-87", "10-88", "10-9", "10-25", "hors zone"]),
        ("P0", &["10-89 tardive", "fin de quart tardive", "late end of shift, 10-89"]),
        ("", &["10-89", "10-06"]),
    ] {
        messages.iter().for_each(|message| assert_eq!(takes(&[(0, message)], 1), expected, "{message}"));
    }
    let state = state_of(&[(5, "10-27")], 6);
    assert_eq!((state.level, state.changes_minute), (Level::Partial, Some(20)));
    assert_eq!(state.text.en, "Available only for P0");
    assert_eq!([15, 16].map(|now| state_of(&[(0, "10-84")], now).overrun), [false, true]);
    let board = ems.availabilities(&log(&[(0, "10-06")]), &["AMB-41", "AP-41"], 1);
    assert!(board.iter().all(|unit| unit.level == Level::Full));
}

#[test]
fn no_order_of_words_panics() {
    let words = ["10-17", "10-34", "263", "201", ",", "?", "avec", "pour le", "caserne", "é-", "P3"];
    let count = words.len();
    let message = |n: usize| [0, 1, 2, 3].map(|place| words[n / count.pow(place) % count]).join(" ");
    let messages: Vec<_> = (0..count.pow(4)).map(message).collect();
    let lines = log(&messages.iter().map(|message| (i64::MAX, message.as_str())).collect::<Vec<_>>());
    assert_eq!(pack("caureq-fire").read_all(&lines, UNITS).len(), lines.len());
    assert!(!pack("quebec-ems").reminders(&lines, i64::MAX).is_empty());
}
