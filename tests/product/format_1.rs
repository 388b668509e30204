//! A file written in format 1 must open whole for ever. Never make its fixture again.

use icsdesk_tests::{Sandbox, project_file};
use serde_json::Value;

fn fixture() -> Sandbox {
    let sandbox = Sandbox::default();
    sandbox.write("f.incident", std::fs::read(project_file("tests/formats/format-1.incident")).unwrap());
    sandbox
}

/// Later schemas may add keys, but every value and every row must still be there.
fn assert_within(expected: &Value, found: &Value, pointer: &str) {
    match (expected, found) {
        (Value::Object(members), Value::Object(_)) => members
            .iter()
            .for_each(|(key, member)| assert_within(member, &found[key], &format!("{pointer}/{key}"))),
        (Value::Array(items), Value::Array(others)) if items.len() == others.len() => {
            for (index, (item, other)) in items.iter().zip(others).enumerate() {
                assert_within(item, other, &format!("{pointer}/{index}"));
            }
        }
        _ => assert!(
            expected == found,
            "{pointer}: {:.200} became {:.200}",
            expected.to_string(),
            found.to_string()
        ),
    }
}

#[test]
fn it_opens_whole_and_its_signatures_hold() {
    let sandbox = fixture();
    let before = sandbox.read("f.incident");
    let expected = std::fs::read(project_file("tests/formats/format-1.json")).unwrap();
    assert_within(&serde_json::from_slice(&expected).unwrap(), &sandbox.export(), "");

    let verdict = sandbox.ok(&["verify", "f.incident", "--lang", "en"]).out;
    assert_eq!(verdict.matches("intact").count(), 2, "{verdict}");
    for signer in ["H. Gagnon (key ", "F. Diallo (key ", "H. Gagnon (on paper)"] {
        assert!(verdict.contains(signer), "{verdict}");
    }
    let findings = sandbox.findings();
    let with_code =
        |code: &str| findings.iter().filter(|finding| finding["code"] == code).collect::<Vec<_>>();
    assert_eq!(with_code("changed-since-signing"), [] as [&Value; 0]);
    let [conflict] = with_code("conflict")[..] else { panic!("{findings:#?}") };
    let message = conflict["message"].as_str().unwrap();
    assert!(
        message.contains("“Éclaircies” (Planification, ") && message.contains("“Averses” (Radio, "),
        "{message}"
    );

    sandbox.pdf(&["plan", "f.incident", "--period", "1"]).assert_holds(&["Pluie de 20 à 30 mm", "H. Gagnon"]);
    sandbox.pdf(&["print", "f.incident", "--form", "900"]).assert_holds(&["Règle du pont", "3,82"]);
    sandbox.pdf(&["print", "f.incident", "--form", "201"]).assert_holds(&["Digue nord", "rue des Érables"]);
    assert!(before == sandbox.read("f.incident"), "reading changed the file");
}

#[test]
fn its_history_can_still_be_written_on() {
    let sandbox = fixture();
    let history = sandbox.ok(&["history", "f.incident", "--json", "--lang", "en"]).out;
    let history: Vec<Value> = serde_json::from_str(&history).unwrap();
    let of_a_204 = |entry: &&Value| entry["place"].as_str().unwrap().starts_with("204");
    let removal = history.iter().filter(of_a_204).find(|entry| entry["value"] == "(removed)").unwrap();
    sandbox.ok(&["restore", "f.incident", removal["id"].as_str().unwrap()]);
    sandbox.set("/periods/1/forms/0/weather", "Dégagé");
    sandbox.ok(&["log", "f.incident", "--from", "PC", "--to", "Tous", "--period", "1", "Dernier"]);
    let lines = sandbox.export()["periods"][0]["forms"][9]["entries"].take();
    assert_eq!(lines.as_array().unwrap().last().unwrap()["message"], "Dernier");
    // A cell written to another part than in format 1 would leave two values for `verify` to find.
    sandbox.set("/periods/0/forms/9/entries/0/message", "Niveau à 3,90 m.");
    assert_eq!(sandbox.export()["periods"][1]["forms"][3]["resources"][1]["resource"], "EMB-1802");
    assert!(sandbox.findings().iter().all(|finding| finding["code"] != "conflict"));
    sandbox.ok(&["verify", "f.incident"]);
}

#[test]
fn its_removed_form_does_not_become_a_conflict() {
    let sandbox = fixture();
    sandbox.write("copy.incident", sandbox.read("f.incident"));
    // Every merge takes the removed 214's digest again, which must come out as it did in format 1.
    let merged = sandbox.ok(&["merge", "f.incident", "copy.incident", "--lang", "en"]).out;
    assert!(merged.contains("One conflict"), "only that over the weather: {merged}");
}
