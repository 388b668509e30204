//! Copies of one incident, edited apart and merged, and the history that they share.

use icsdesk_tests::{Sandbox, flood};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::{Value, json};

const WEATHER: &str = "/periods/0/forms/0/weather";
const OBJECTIVES: &str = "/periods/0/forms/0/objectives";
const DIVISION_B: &str = "/periods/0/forms/3/resources";

/// One person's copy, `<author>.incident`.
#[derive(Clone, Copy)]
struct Laptop<'s> {
    sandbox: &'s Sandbox,
    author: &'static str,
}

fn laptops<'s, const N: usize>(sandbox: &'s Sandbox, authors: [&'static str; N]) -> [Laptop<'s>; N] {
    authors.map(|author| {
        let laptop = Laptop { sandbox, author };
        sandbox.write(&laptop.file(), sandbox.read("f.incident"));
        laptop
    })
}

impl Laptop<'_> {
    fn file(self) -> String {
        format!("{}.incident", self.author)
    }

    /// Runs a command on this copy, in English. Only `check` may answer no.
    #[track_caller]
    fn run(self, verb: &str, args: &[&str]) -> String {
        let mut command = self.sandbox.command(Sandbox::program("icsdesk"));
        command.env("ICSDESK_AUTHOR", self.author).env("ICSDESK_PASSPHRASE", "crue des aulnes");
        let output = command.args([verb, &self.file(), "--lang", "en"]).args(args).output().unwrap();
        let is_answer = output.status.success() || (verb, output.status.code()) == ("check", Some(1));
        assert!(is_answer, "{verb} {args:?}: {output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    fn set(self, pointer: &str, value: &str) {
        self.run("set", &[pointer, value]);
    }

    fn take(self, other: Self) -> String {
        let before = self.sandbox.read(&other.file());
        let report = self.run("merge", &[&other.file()]);
        assert!(before == self.sandbox.read(&other.file()), "the other copy was changed");
        report
    }

    fn export(self) -> Value {
        serde_json::from_str(&self.run("export", &[])).unwrap()
    }

    fn findings(self, code: &str) -> Vec<Value> {
        let all: Vec<Value> = serde_json::from_str(&self.run("check", &["--json"])).unwrap();
        all.into_iter().filter(|finding| finding["code"] == code).collect()
    }

    fn fix(self, finding: &Value, label: &str) {
        let index = list(finding, "/fixes").iter().position(|fix| text(fix, "").contains(label));
        let number = index.unwrap_or_else(|| panic!("no fix {label:?} in {finding}")) + 1;
        self.run("fix", &[text(finding, "/id"), &number.to_string()]);
    }

    fn history(self, pointer: &[&str]) -> Vec<Value> {
        serde_json::from_str(&self.run("history", &[pointer, &["--json"]].concat())).unwrap()
    }

    /// Takes EMB-1802 off division B.
    fn remove_boat(self) {
        self.run("remove", &[&format!("{DIVISION_B}/1")]);
    }
}

#[track_caller]
fn text<'v>(value: &'v Value, pointer: &str) -> &'v str {
    value.pointer(pointer).and_then(Value::as_str).unwrap()
}

#[track_caller]
fn list<'v>(value: &'v Value, pointer: &str) -> &'v [Value] {
    value.pointer(pointer).and_then(Value::as_array).unwrap()
}

#[test]
fn different_fields_new_rows_and_equal_values_merge_without_conflict() {
    let sandbox = Sandbox::with(&flood());
    let [ana, ben] = laptops(&sandbox, ["Ana", "Ben"]);
    ana.set(WEATHER, "Neige");
    ben.set("/periods/0/forms/0/safety_message", "Crampons");
    for laptop in [ana, ben] {
        laptop.set(&format!("{OBJECTIVES}/-"), laptop.author);
        laptop.set("/resources/0/persons", "5");
    }
    assert_eq!(ana.take(ben), "Ben: 3 changes (202, Resources)\n");
    assert_eq!(ana.take(ben), "Nothing new in that copy.\n");
    let merged = ana.export();
    assert_eq!(text(&merged, WEATHER), "Neige");
    assert_eq!(text(&merged, "/periods/0/forms/0/safety_message"), "Crampons");
    assert_eq!(merged["resources"][0]["persons"], 5);
    let added = &list(&merged, OBJECTIVES)[4..];
    assert!(added == ["Ana", "Ben"] || added == ["Ben", "Ana"], "{added:?}");

    // Giving a copy over an earlier one keeps what was done there.
    ben.set("/incident/number", "EX-99");
    ana.run("copy", &[&ben.file()]);
    let mut expected = merged;
    expected["incident"]["number"] = "EX-99".into();
    assert_eq!(ben.export(), expected);
}

#[test]
fn two_values_are_shown_with_author_and_time_until_one_is_chosen() {
    let sandbox = Sandbox::with(&flood());
    let [ana, ben] = laptops(&sandbox, ["Ana", "Ben"]);
    ana.set(WEATHER, "Neige");
    ben.set(WEATHER, "Verglas");
    assert!(ana.take(ben).contains("One conflict"));
    let [conflict] = &ana.findings("conflict")[..] else { panic!("not one conflict") };
    assert_eq!([text(conflict, "/severity"), text(conflict, "/pointer")], ["error", WEATHER]);
    let history = ana.history(&[WEATHER]);
    for (value, author) in [("Neige", "Ana"), ("Verglas", "Ben")] {
        let time = text(history.iter().find(|entry| entry["value"] == value).unwrap(), "/time");
        assert!(time.starts_with("20") && time.contains(':'), "{time}");
        assert!(text(conflict, "/message").contains(&format!("“{value}” ({author}, {time})")), "{conflict}");
    }
    // One of the two is the value already shown, and choosing it must settle the conflict too.
    for choice in ["Neige", "Verglas"] {
        let [chooser, other] = [Laptop { author: "Cy", ..ana }, Laptop { author: "Di", ..ana }];
        sandbox.write(&chooser.file(), sandbox.read(&ana.file()));
        sandbox.write(&other.file(), sandbox.read(&ben.file()));
        chooser.fix(conflict, choice);
        assert!(chooser.findings("conflict").is_empty());
        assert!(!other.take(chooser).contains("conflict"));
        assert_eq!(text(&other.export(), WEATHER), choice);
    }
}

#[test]
fn a_row_removed_here_and_edited_there_is_shown_and_can_go_either_way() {
    let sandbox = Sandbox::with(&flood());
    let [ana, ben] = laptops(&sandbox, ["Ana", "Ben"]);
    ana.remove_boat();
    ben.set(&format!("{DIVISION_B}/1/remarks"), "En amont");
    ana.take(ben);
    let [conflict] = &ana.findings("conflict")[..] else { panic!("not one conflict") };
    let message = text(conflict, "/message");
    assert!(
        message.contains("removed on one copy (Ana, ") && message.contains("another (Ben, "),
        "{message}"
    );
    let both = sandbox.read(&ana.file());
    for (choice, remarks) in [("Bring it back", Some("En amont")), ("Leave it removed", None)] {
        sandbox.write(&ana.file(), &both);
        let other = Laptop { author: "Cy", ..ana };
        sandbox.write(&other.file(), &both);
        ana.fix(conflict, choice);
        assert!(!other.take(ana).contains("conflict"));
        assert_eq!(list(&other.export(), DIVISION_B).get(1).map(|row| text(row, "/remarks")), remarks);
    }
}

#[test]
fn a_log_or_a_period_removed_here_and_worked_in_there_is_shown() {
    let line = "/periods/0/forms/9/entries/-/message";
    for (whole, edited) in [("/periods/0/forms/9", line), ("/periods/0", line), ("/periods/0", WEATHER)] {
        let sandbox = Sandbox::with(&flood());
        let [ana, ben, idle] = laptops(&sandbox, ["Ana", "Ben", "Cy"]);
        ana.run("remove", &[whole]);
        assert!(!idle.take(ana).contains("conflict"), "nobody else had worked in {whole}");

        ben.set(edited, "Digue rompue");
        assert!(ana.take(ben).contains("One conflict") && ben.take(ana).contains("One conflict"), "{whole}");
        let [conflict] = &ana.findings("conflict")[..] else { panic!("not one conflict") };
        let message = text(conflict, "/message");
        assert!(
            message.starts_with("Communications Log") || message.contains("period from 2026-05-02 06:00"),
            "{message}"
        );
        assert!(message.contains("one copy (Ana, ") && message.contains("another (Ben, "), "{message}");

        idle.take(ana);
        ben.fix(conflict, "Leave it removed");
        assert!(!idle.take(ben).contains("conflict") && !idle.run("export", &[]).contains("Digue rompue"));
        ana.fix(conflict, "Bring it back");
        assert!(ana.findings("conflict").is_empty() && ana.run("export", &[]).contains("Digue rompue"));
        ana.run("verify", &[]);
    }
}

#[test]
fn a_copy_made_through_json_does_not_conflict_over_a_status_that_nobody_set() {
    let sandbox = Sandbox::with(&flood());
    sandbox.set("/resources/-/id", "CIT-9");
    let [ana] = laptops(&sandbox, ["Ana"]);
    let ben = Laptop { author: "Ben", ..ana };
    ana.run("export", &["-o", "copy.json"]);
    ben.run("import", &["copy.json"]);
    assert_eq!(ben.export()["resources"][8]["status"], "ordered");
    ana.set("/resources/8/status", "en_route");
    assert!(!ben.take(ana).contains("conflict"));
    assert_eq!(ben.export()["resources"][8]["status"], "en_route");
}

#[test]
fn a_log_that_two_laptops_each_started_reads_as_one() {
    let sandbox = Sandbox::with(&flood());
    let [ana, ben] = laptops(&sandbox, ["Ana", "Ben"]);
    for (laptop, time) in [(ana, "10:00"), (ben, "10:05"), (ana, "10:10")] {
        let time = format!("2026-05-02T{time}");
        laptop
            .run("log", &["--net", "Santé", "--from", laptop.author, "--to", "PC", "--time", &time, "Essai"]);
    }
    ana.take(ben);
    let traffic = ana.run("traffic", &["--net", "Santé", "--period", "1"]);
    let senders: Vec<&str> = traffic.lines().filter_map(|line| line.split_whitespace().nth(1)).collect();
    assert_eq!(senders, ["Ana", "Ben", "Ana"], "{traffic}");
    assert!(ana.findings("required").is_empty(), "each log names its keeper");
}

#[test]
fn two_laptops_that_start_the_next_period_get_one() {
    let sandbox = Sandbox::with(&flood());
    let [ana, ben] = laptops(&sandbox, ["Ana", "Ben"]);
    ana.run("next-period", &[]);
    let mut expected = ana.export();
    ben.run("next-period", &[]);
    ben.set("/periods/1/forms/0/weather", "Neige");
    assert!(!ana.take(ben).contains("conflict"));
    let merged = ana.export();
    assert_eq!((list(&merged, "/periods").len(), list(&merged, "/periods/1/divisions").len()), (2, 3));
    let form = &mut expected["periods"][1]["forms"][0];
    form["weather"] = "Neige".into();
    form["unconfirmed"] = json!(["safety_message"]);
    for key in ["forms", "organization", "divisions"] {
        assert_eq!(merged["periods"][1][key], expected["periods"][1][key], "{key}");
    }
}

#[test]
fn a_resource_checked_in_twice_is_offered_for_joining() {
    let sandbox = Sandbox::with(&flood());
    let [ana, ben] = laptops(&sandbox, ["Ana", "Ben"]);
    ana.run("check-in", &["CIT-9, Citerne"]);
    ben.run("check-in", &["CIT-9, Citerne, L. Roy"]);
    for (laptop, form) in [(ana, 2), (ben, 3)] {
        laptop.set(&format!("/periods/0/forms/{form}/resources/-/resource"), "CIT-9");
    }
    ana.take(ben);
    let twice = ana.findings("duplicate");
    assert!(twice.iter().any(|finding| text(finding, "/message").contains("CIT-9")), "{twice:?}");
    ana.fix(&twice[0], "Join");
    let joined = ana.export();
    let [tanker] = &list(&joined, "/resources")[8..] else { panic!("not one new resource") };
    assert_eq!([text(tanker, "/id"), text(tanker, "/leader")], ["CIT-9", "L. Roy"]);
    for row in ["/periods/0/forms/2/resources/3", "/periods/0/forms/3/resources/2"] {
        assert_eq!(text(&joined, &format!("{row}/resource")), "CIT-9");
    }
    assert_eq!(ana.findings("double-assigned").len(), 2);
}

#[test]
fn two_forms_with_one_number_are_kept_and_flagged() {
    let sandbox = Sandbox::with(&flood());
    let [ana, ben] = laptops(&sandbox, ["Ana", "Ben"]);
    ana.set("/periods/0/forms/-/form", "213RR");
    ben.set("/periods/0/forms/-/form", "213RR");
    ana.take(ben);
    let flagged = ana.findings("duplicate");
    let pointers: Vec<&str> = flagged.iter().map(|finding| text(finding, "/pointer")).collect();
    assert_eq!(pointers, ["/periods/0/forms/10/number", "/periods/0/forms/11/number"]);
}

#[test]
fn two_approvals_of_one_revision_are_kept_and_flagged() {
    let sandbox = Sandbox::with(&flood());
    let [ana, ben] = laptops(&sandbox, ["Ana", "Ben"]);
    ana.run("approve", &["--name", "H. Gagnon", "--on-paper"]);
    ben.run("approve", &["--name", "F. Diallo"]);
    ana.take(ben);
    let flagged = ana.findings("duplicate");
    let message = text(&flagged[0], "/message");
    assert!(["revision 1", "H. Gagnon", "F. Diallo"].iter().all(|word| message.contains(word)), "{message}");
    let verdict = ana.run("verify", &[]);
    assert!(verdict.contains("H. Gagnon (on paper)") && verdict.contains("F. Diallo (key "), "{verdict}");
    assert_eq!(verdict.matches("revision 1 ").count(), 2);
}

#[test]
fn another_incident_is_refused_even_under_the_same_name() {
    let sandbox = Sandbox::with(&flood());
    sandbox.ok(&["import", "other.incident", "source.json"]);
    for verb in ["merge", "copy"] {
        sandbox.refused(&[verb, "f.incident", "other.incident"], &[".incident", "another incident"]);
    }
}

#[test]
fn attachments_and_own_forms_travel() {
    let sandbox = Sandbox::with(&flood());
    let [ana, ben] = laptops(&sandbox, ["Ana", "Ben"]);
    let words = json!({"fr": "Niveau", "en": "Level"});
    let block =
        json!({"number": "1", "title": words, "help": words, "fields": [{"key": "level", "type": "text"}]});
    let schema = json!({"code": "900", "title": words, "short_title": words, "help": words, "per": "many", "blocks": [block]});
    sandbox.ok(&["blank", "214", "-o", "annex.pdf"]);
    sandbox.write("home/forms-schema/900.json", schema.to_string());
    sandbox.write("home/templates/900.xml", "<page><box>Règle du pont {{ f.level }}</box></page>");
    ben.set("/periods/0/forms/-/form", "900");
    ben.set("/periods/0/forms/10/level", "haute");
    ben.run("attach", &["annex.pdf"]);
    std::fs::remove_dir_all(sandbox.path("home")).unwrap();
    ana.take(ben);
    let merged = ana.export();
    let file = text(&merged, &format!("/files/{}", text(&merged, "/periods/0/plan/attachments/0/file")));
    assert!(
        base64::Engine::decode(&base64::prelude::BASE64_STANDARD, file).unwrap() == sandbox.read("annex.pdf")
    );
    sandbox.pdf(&["print", &ana.file(), "--form", "900"]).assert_holds(&["Règle du pont haute"]);
}

#[test]
fn history_restores_values_and_rows_and_exports() {
    let sandbox = Sandbox::with(&flood());
    let [ana] = laptops(&sandbox, ["Ana"]);
    let original = ana.export();
    ana.set(WEATHER, "Neige");
    ana.set(WEATHER, "Verglas");
    let history = ana.history(&[WEATHER]);
    let values: Vec<&str> = history.iter().map(|entry| text(entry, "/value")).collect();
    assert_eq!(values, ["Verglas", "Neige", text(&original, WEATHER)]);
    ana.run("restore", &[text(&history[2], "/id")]);
    ana.remove_boat();
    let history = ana.history(&[DIVISION_B]);
    assert_eq!([text(&history[0], "/value"), text(&history[0], "/author")], ["(removed)", "Ana"]);
    ana.run("restore", &[text(&history[0], "/id")]);
    assert_eq!(ana.export()["periods"], original["periods"]);
    sandbox.refused(&["restore", &ana.file(), "h0000000000"], &["h0000000000"]);

    ana.run("history", &["-o", "history.csv"]);
    let sheet = String::from_utf8(sandbox.read("history.csv")).unwrap();
    assert!(sheet.starts_with("\u{feff}Time,Author,Period,Form or list,Field,Value"), "{sheet:.80}");
    let places =
        [",Ana,1,202,Weather Forecast,Neige", ",Ana,1,202,Weather Forecast,Verglas", "(brought back)"]
            .map(|line| sheet.find(line).unwrap_or_else(|| panic!("{line} is missing")));
    assert!(places.is_sorted(), "oldest first");
}

/// `ICSDESK_SEED` tries another story.
#[test]
fn three_copies_converge_in_any_order_and_history_misses_no_edit() {
    let seed = std::env::var("ICSDESK_SEED").map_or(8, |seed| seed.parse().unwrap());
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]);
    let mut below = |bound: usize| random.next_u32() as usize % bound;
    let sandbox = Sandbox::with(&flood());
    let copies = laptops(&sandbox, ["Ana", "Ben", "Cy"]);
    let pointers = [
        WEATHER,
        "/periods/0/forms/0/objectives/-",
        "/periods/0/forms/0/objectives/0",
        "/periods/0/forms/9/entries/-/message",
        "/periods/0/forms/9/entries/0/message",
        "/resources/0/leader",
        "/resources/-/id",
    ];
    let (mut edits, mut started) = (Vec::new(), [false; 3]);
    for step in 0..34 {
        let who = below(3);
        match below(10) {
            0..=2 => _ = copies[who].take(copies[(who + 1 + below(2)) % 3]),
            3 if !std::mem::replace(&mut started[who], true) => _ = copies[who].run("next-period", &[]),
            _ => {
                let (pointer, value) = (pointers[below(pointers.len())], format!("edit-{step}"));
                copies[who].set(pointer, &value);
                edits.push((copies[who].author, value, pointer.contains("/-")));
            }
        }
    }
    // Twice round a ring, from anywhere and in either direction, takes everything everywhere.
    let (start, stride) = (below(3), 1 + below(2));
    for hop in 0..4 {
        copies[(start + (hop + 1) * stride) % 3].take(copies[(start + hop * stride) % 3]);
    }
    let exports = copies.map(|copy| copy.run("export", &[]));
    assert!(exports[0] == exports[1] && exports[1] == exports[2], "the exports differ");
    let conflicts = copies.map(|copy| copy.findings("conflict"));
    assert!(conflicts[0] == conflicts[1] && conflicts[1] == conflicts[2], "{conflicts:#?}");
    for copy in copies {
        let history = copy.history(&[]);
        for (author, value, is_new_row) in &edits {
            let is_it = |entry: &Value| entry["author"] == *author && entry["value"] == *value;
            assert!(history.iter().any(is_it), "{value} is missing from the history of {}", copy.author);
            assert!(!is_new_row || exports[0].contains(&format!("\"{value}\"")), "the row {value} is lost");
        }
    }
    copies[start].run("verify", &[]);
}
