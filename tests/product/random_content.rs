//! Whatever is typed arrives on paper, inside its box and over nothing else.

use std::collections::BTreeMap;

use icsdesk_tests::{Pdf, Sandbox};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRng, TestRunner};
use serde_json::{Value, json};

/// No form's own wording has any of these, so each one that is printed was typed.
const TRACERS: &str = "ᐃᖃᓗᑦᓄᓇᕗᒥжЩюяλΩξßøñŵ";
const TRAPS: [&str; 8] = ["<b>&\"{{ 7*7 }}", "{% raw %}", "]]>", "<!--", "&amp;", "'\"", "</box>", "{#"];
const CONTROLS: [&str; 9] = ["\0", "\u{7}", "\u{1b}", "\t", "\r\n", "\n", "\u{b}", "\u{200b}", "\u{ffff}"];

struct Typist {
    random: TestRng,
    /// How often each tracer was typed into a field that prints exactly once.
    once: BTreeMap<char, usize>,
    /// A numbered word from each such field, each followed by a trap.
    markers: Vec<String>,
}

impl Typist {
    fn word(&mut self, length: usize) -> String {
        let letters: Vec<char> = TRACERS.chars().chain("aéèœÇWMil0,.-/".chars()).collect();
        (0..length).map(|_| letters[self.random.random_range(0..letters.len())]).collect()
    }

    /// Usually a few words, now and then more than a page of them.
    fn untracked(&mut self, long_in: u32) -> String {
        let words = if self.random.random_ratio(1, long_in) { 900 } else { self.random.random_range(0..9) };
        let mut text = String::new();
        for _ in 0..words {
            let length = if self.random.random_ratio(1, 60) { 300 } else { self.random.random_range(1..10) };
            text += &self.word(length);
            text += match self.random.random_range(0..14) {
                0 => CONTROLS[self.random.random_range(0..CONTROLS.len())],
                _ => " ",
            };
        }
        text
    }

    fn text(&mut self, long_in: u32) -> String {
        let marker = format!("m{}{}", self.markers.len(), TRAPS[self.markers.len() % TRAPS.len()]);
        // First, so that no page break falls inside it.
        let text = format!("{marker} {}", self.untracked(long_in));
        self.markers.push(marker);
        text.chars()
            .filter(|letter| TRACERS.contains(*letter))
            .for_each(|letter| *self.once.entry(letter).or_default() += 1);
        text
    }

    fn rows(&mut self, keys: &[&str]) -> Value {
        let count = if self.random.random_ratio(1, 5) { 220 } else { self.random.random_range(0..12) };
        (0..count).map(|_| keys.iter().map(|key| (*key, self.text(250))).collect::<Value>()).collect()
    }

    fn list(&mut self) -> Value {
        self.rows(&["text"]).as_array().unwrap().iter().map(|row| row["text"].clone()).collect()
    }

    /// A period with one form, and the records that print on that form alone.
    fn period(&mut self, code: &str) -> Value {
        let mut period = json!({"from": "2026-05-02T18:00", "to": "2026-05-03T06:00"});
        let mut form = match code {
            "202" => {
                json!({"objectives": self.list(), "weather": self.text(2), "safety_message": self.text(2), "other_attachments": self.list()})
            }
            "203" => {
                period["organization"] = self.rows(&["position", "name", "agency"]);
                period["divisions"] = self.rows(&["name", "branch", "supervisor"]);
                json!({})
            }
            "204" => json!({
                "resources": self.rows(&["resource", "remarks"]), "work": self.text(2), "special_instructions": self.text(2),
                "channels": self.list(), "contacts": self.rows(&["name", "contact"]),
            }),
            "205" => json!({"channels": self.rows(&["channel", "function", "assignment", "remarks"])}),
            "206" => json!({
                "aid_stations": self.rows(&["name", "location", "contact", "paramedics"]),
                "ambulances": self.rows(&["name", "location", "contact", "level"]),
                "hospitals": self.rows(&["name", "address", "contact", "latitude", "air_minutes", "helipad"]),
                "procedures": self.text(2),
            }),
            "208" => {
                json!({"message": self.text(1), "site_plan_location": self.text(3), "site_plan_required": self.text(9)})
            }
            "214" => {
                json!({"personnel": self.rows(&["name", "position", "home_base"]), "entries": self.rows(&["time", "text"])})
            }
            _ => {
                json!({"entries": self.rows(&["time", "from", "from_number", "to", "to_number", "message"])})
            }
        };
        form["form"] = code.into();
        period["forms"] = json!([form]);
        period
    }
}

fn count(pdf: &Pdf, letter: char) -> usize {
    pdf.pages.iter().map(|page| page.text.matches(letter).count()).sum()
}

fn for_seeded_cases(cases: u32, test: impl Fn(Typist, &str, &str)) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..Config::default()
    };
    let random = Just(()).prop_perturb(|(), random| random);
    let strategy =
        (random, prop::sample::select(&["fr", "en"][..]), prop::sample::select(&["letter", "a4"][..]));
    let outcome = TestRunner::new(config).run(&strategy, |(random, lang, paper)| {
        test(Typist { random, once: BTreeMap::new(), markers: Vec::new() }, lang, paper);
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn every_character_arrives_once_inside_its_box() {
    for code in ["202", "203", "204", "205", "206", "208", "214", "309"] {
        for_seeded_cases(3, |mut typist, lang, paper| {
            let source = json!({"format": "icsdesk/1", "incident": {"name": "Essai"}, "periods": [typist.period(code)]});
            let pdf = Sandbox::with(&source).pdf(&[
                "print",
                "f.incident",
                "--form",
                code,
                "--lang",
                lang,
                "--paper",
                paper,
            ]);
            pdf.assert_legible();
            for (letter, typed) in typist.once {
                assert_eq!(count(&pdf, letter), typed, "{letter} on the {code}");
            }
            // A narrow cell can be cut by a page break even within its first word.
            let text = icsdesk_tests::squeezed(&pdf.text());
            let lost: Vec<_> = typist
                .markers
                .iter()
                .filter(|marker| !text.contains(&icsdesk_tests::squeezed(marker)))
                .collect();
            assert!(lost.len() < pdf.pages.len(), "{lost:?} on the {code}");
        });
    }
}

#[test]
fn values_too_long_to_repeat_on_every_page_still_arrive() {
    for_seeded_cases(3, |mut typist, lang, paper| {
        let mut source = icsdesk_tests::flood();
        source["incident"]["name"] = typist.text(1).into();
        source["periods"][0]["organization"][0]["name"] = typist.text(1).into();
        source["periods"][0]["divisions"][0]["branch"] = typist.text(1).into();
        for form in source["periods"][0]["forms"].as_array_mut().unwrap() {
            form["prepared_by"] = json!({"name": typist.text(3), "position": typist.text(3)});
        }
        let sandbox = Sandbox::with(&source);
        let pdfs = [&["plan"][..], &["print", "--form", "214"], &["print", "--form", "309"]].map(|command| {
            sandbox.pdf(&[command, &["f.incident", "--lang", lang, "--paper", paper]].concat())
        });
        pdfs.iter().for_each(Pdf::assert_legible);
        for (letter, typed) in typist.once {
            assert!(pdfs.iter().map(|pdf| count(pdf, letter)).sum::<usize>() >= typed, "{letter}");
        }
        assert!(typist.markers.iter().all(|marker| pdfs.iter().any(|pdf| pdf.holds(marker))));
    });
}
