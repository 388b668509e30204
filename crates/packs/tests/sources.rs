//! Each pack against the text of its source, which is not ours to ship.

mod common;

use std::path::Path;

use common::pack;
use icsdesk_forms::Lang;
use icsdesk_forms::names::plain;
use icsdesk_packs::format::{CardLine, Level};

fn source(name: &str) -> String {
    let folder = std::env::var("ICSDESK_SOURCES").expect("ICSDESK_SOURCES names the folder of the sources");
    std::fs::read_to_string(Path::new(&folder).join(name)).expect("the source is there")
}

fn rows(text: &str) -> impl Iterator<Item = Vec<&str>> {
    text.lines().map(|line| line.split('\t').collect::<Vec<_>>()).filter(|cells| cells.len() > 1)
}

fn numbers(text: &str) -> Vec<u32> {
    text.split(|letter: char| !letter.is_ascii_digit()).filter_map(|run| run.parse().ok()).collect()
}

#[test]
fn the_tables_have_the_size_of_their_sources() {
    let fire = pack("caureq-fire");
    assert_eq!(
        (fire.radio.as_ref().unwrap().codes.len(), fire.unit_kinds.len(), fire.alphabet.len()),
        (62, 29, 26)
    );
    let city = pack("quebec-city").run_cards.as_ref().unwrap();
    assert_eq!((city.risks.len(), city.driving.len(), city.stations().len()), (4, 2, 16));
    let further = city.groups[0].further_alarms.as_ref().unwrap();
    assert!(further.note.en.contains("not given") && further.cells.iter().all(|cell| cell.alarm.is_none()));
}

#[test]
#[ignore = "needs ICSDESK_SOURCES"]
fn the_radio_guide() {
    let text = source("caureq-radio-guide.txt");
    let fire = pack("caureq-fire");
    let listed = rows(&text)
        .filter(|row| row.len() == 3 && (row[0].starts_with("10-") || row[0].starts_with("Code ")));
    let codes: Vec<_> =
        fire.radio.iter().flat_map(|radio| &radio.codes).map(|code| code.code.clone()).collect();
    assert_eq!(codes, listed.map(|row| row[0].to_lowercase()).collect::<Vec<_>>());

    let (alphabet, units) =
        text.split_once("ALPHABET PHONÉTIQUE\t").unwrap().1.split_once("Numéros").unwrap();
    let words: Vec<_> = fire.alphabet.iter().map(|letter| letter.word.fr.as_str()).collect();
    assert_eq!(words, rows(alphabet).skip(2).map(|row| row[1]).collect::<Vec<_>>());
    assert_eq!(rows(units).skip(1).count(), fire.unit_kinds.len());
    for row in rows(units).skip(1) {
        let name = row[1].trim_matches(['(', ')']).replace("2 ^e", "Deuxième").replace("3 ^e", "Troisième");
        assert_eq!(plain(&fire.unit_kind(row[0]).unwrap().name.fr), plain(&name));
    }
}

#[test]
#[ignore = "needs ICSDESK_SOURCES"]
fn the_run_cards() {
    let text = source("quebec-city-run-cards.txt");
    let city = pack("quebec-city");
    let (first, second) = text.split_once("ZONES 11 à 14 et 16").unwrap();
    for (text, station) in [(first, "1"), (second, "11")] {
        let mut codes = Vec::new();
        for row in rows(text).filter(|row| row[0].contains("Code")) {
            let (name, code) = row[0].split_once("Code").unwrap();
            let suffix = if code.contains("priorité 2") { "-P2" } else { "" };
            let code = format!("{}{suffix}", &code.trim_start_matches([' ', ':'])[..6]);
            let card = city.dispatch(&code, Some("1"), Some(station)).unwrap().card.unwrap();
            assert_eq!(plain(&card.name.fr), plain(name));
            codes.push(code);
            if row[1].starts_with("Voir") {
                continue;
            }
            let line = |line: &CardLine| format!("{} x {}", line.count, line.unit(Lang::Fr));
            let optional = card.optional.iter().map(|one| format!("{} au besoin", line(one)));
            let ours: Vec<_> = card.units.iter().map(line).chain(optional).collect();
            let asides = [";", " ou selon la demande", " avec pinces", " en priorité 2"];
            assert_eq!(
                ours.join(" "),
                asides.iter().fold(row[1].to_owned(), |text, aside| text.replace(aside, ""))
            );
            let noted = card.units.iter().any(|line| line.note.is_some());
            assert_eq!(noted, row[1].contains("demande") || row[1].contains("pinces"));
            assert_eq!(card.driving.id == "2", row[1].contains("priorité 2"));
        }
        assert_eq!(
            codes,
            city.calls(station).unwrap().iter().map(|call| call.code.clone()).collect::<Vec<_>>()
        );
    }
    let alarms: Vec<_> = rows(first).filter(|row| row[0].contains("- RISQUES")).collect();
    assert_eq!(alarms.len(), 4);
    for row in alarms {
        let card = city.dispatch("INCEND", Some(&row[0][..1]), Some("1")).unwrap().card.unwrap();
        let ours: Vec<_> = card.units.iter().flat_map(|line| numbers(&line.text(Lang::Fr))).collect();
        assert_eq!(ours, numbers(row[1]));
    }
}

#[test]
#[ignore = "needs ICSDESK_SOURCES"]
fn the_ambulance_framework() {
    let text = source("quebec-ambulance-framework.txt");
    let ems = pack("quebec-ems");
    let table: Vec<_> = rows(&text).filter(|row| row.len() == 5 && row[0].len() <= 3).collect();
    assert_eq!(table.len(), ems.priorities().len());
    for row in table {
        let ours = ems.dispatch(row[0], None, None).unwrap().urgency.unwrap();
        assert!(ours.class.name.fr.starts_with(row[2]));
        assert_eq!(ours.driving.name.fr, row[3]);
        let minutes =
            numbers(row[4]).first().map(|count| count * if row[4].contains("heures") { 60 } else { 1 });
        assert_eq!(ours.priority.target_minutes, minutes);
    }
    let codes = &ems.radio.as_ref().unwrap().codes;
    for (at, _) in text.match_indices("10-") {
        assert!(codes.iter().any(|code| text[at..].starts_with(&code.code)), "{}", &text[at..at + 5]);
    }
    for code in codes.iter().filter(|code| code.code.starts_with("10-")) {
        assert!(text.contains(&code.code));
        let Some(availability) = &code.availability else { continue };
        let level = match availability.level {
            Level::Full => "Disponibilité complète",
            Level::Partial => "Disponibilité partielle",
            Level::None => "Non disponible",
        };
        assert!(
            rows(&text).any(|row| row[1].contains(&code.code) && row[4].contains(level)),
            "{}",
            code.code
        );
    }
}

#[test]
#[ignore = "needs ICSDESK_SOURCES"]
fn the_command_procedures() {
    let text = source("lafd-command-procedures.txt");
    let command = pack("lafd-command").command().unwrap();
    let first_word = |text: &str| plain(text).split([' ', ',']).next().unwrap_or_default().to_owned();
    let titles = text.lines().filter_map(|line| line.split_once("** - ")?.0.split_once("**"));
    let ours = command
        .tactical_priorities
        .iter()
        .map(|one| &one.name)
        .chain(command.standards.iter().map(|one| &one.name));
    assert_eq!(
        ours.map(|name| first_word(&name.fr)).collect::<Vec<_>>(),
        titles.map(|(_, title)| first_word(title)).collect::<Vec<_>>()
    );
    let items = text.split_once("L'évaluation doit comprendre").unwrap().1.split_once("Exemple").unwrap().0;
    assert_eq!(items.lines().filter(|line| line.starts_with("- ")).count(), command.size_up.len());
    assert_eq!(text.matches("### **Mode").count(), command.mode.choices.len());
    assert_eq!(text.matches("(**").count(), command.transfer.briefing.len());
    for heading in &command.transfer.briefing {
        assert!(text.contains(&format!("(**{}**)", heading.name.fr.to_uppercase())));
    }
}
