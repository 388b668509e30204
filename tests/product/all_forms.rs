//! Every form on paper: blank and filled, in both languages, with its signatures and its sketch.

use std::sync::LazyLock;

use icsdesk_tests::{Pdf, Sandbox, flood, put, squeezed};
use serde_json::{Value, json};

const CODES: [&str; 26] = [
    "201", "202", "203", "204", "205", "205A", "206", "207", "208", "209", "210", "211", "213", "213RR",
    "214", "215", "215A", "216", "217A", "218", "219", "220", "221", "224", "225", "309",
];
const LANDSCAPE: [&str; 11] =
    ["205", "207", "211", "213RR", "215", "216", "217A", "218", "219", "220", "221"];
const LANGUAGES: [(&str, &str); 2] = [("fr", "SGC"), ("en", "ICS")];
/// 8.5 by 11 inches and 210 by 297 millimetres, in points.
const PAPERS: [(&str, (f64, f64)); 2] = [("letter", (612.0, 792.0)), ("a4", (595.3, 841.9))];

/// The demo file in each language, made once.
static DEMOS: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| {
    LANGUAGES.map(|(lang, _)| {
        let sandbox = Sandbox::default();
        sandbox.ok(&["demo", "f.incident", "--lang", lang]);
        sandbox.read("f.incident")
    })
});

fn demo(lang: &str) -> Sandbox {
    let sandbox = Sandbox::default();
    sandbox.write("f.incident", &DEMOS[usize::from(lang == "en")]);
    sandbox
}

/// The code of each page's form, from its title, once the page is found legible and of the right size.
#[track_caller]
fn codes_of(pdf: &Pdf, prefix: &str, (short, long): (f64, f64)) -> Vec<&'static str> {
    pdf.assert_legible();
    let codes = pdf.pages.iter().map(|page| {
        let titled = |code: &&str| squeezed(&page.text).contains(&format!("({prefix}{code})"));
        // The 202 also names the forms that are attached to it.
        let code = CODES.into_iter().find(titled).expect(&page.text);
        let size = if LANDSCAPE.contains(&code) { (long, short) } else { (short, long) };
        let error = (page.size.0 - size.0).abs().max((page.size.1 - size.1).abs());
        assert!(error < 0.5, "{code} is {:?}, not {size:?}", page.size);
        code
    });
    codes.collect()
}

#[test]
fn every_form_prints_blank_in_both_languages_on_both_papers() {
    let sandbox = Sandbox::default();
    for (lang, prefix) in LANGUAGES {
        for (paper, size) in PAPERS {
            let pdf = sandbox.pdf(&["go-kit", "--lang", lang, "--paper", paper]);
            let mut codes = codes_of(&pdf, prefix, size);
            assert!(pdf.pages.iter().all(|page| !page.text.lines().any(|line| line == "?")), "a stray mark");
            assert!(!pdf.text().contains("Person\ns\n"), "a heading is cut");
            // The nine kinds of T-card print three to a page.
            for code in CODES {
                let expected = match code {
                    "201" | "209" => 4,
                    "219" => 3,
                    "225" => 2,
                    _ => 1,
                };
                let pages = codes.iter().filter(|page| **page == code).count();
                assert_eq!(pages, expected, "{code} in {lang} on {paper}");
            }
            codes.dedup();
            assert_eq!(codes, CODES);
        }
    }
}

#[test]
fn every_form_prints_filled_in_both_languages_on_both_papers() {
    for (lang, prefix) in LANGUAGES {
        let sandbox = demo(lang);
        for (paper, size) in PAPERS {
            let commands: [&[&str]; 3] =
                [&["record", "--period", "3"], &["print", "--form", "201"], &["print", "--form", "217A"]];
            let mut codes = Vec::new();
            for command in commands {
                let pdf = sandbox.pdf(&[command, &["f.incident", "--paper", paper]].concat());
                codes.extend(codes_of(&pdf, prefix, size));
                pdf.pages.iter().for_each(|page| assert!(page.text.contains("EX-2026-014"), "{}", page.text));
                assert!(
                    !pdf.holds("\u{fffd}")
                        && !pdf.holds("since signing")
                        && !pdf.holds("depuis la signature")
                );
            }
            codes.sort();
            codes.dedup();
            assert_eq!(codes, CODES, "{lang} on {paper}");
        }
    }
}

#[test]
fn the_demo_has_three_periods_and_no_finding() {
    for (lang, _) in LANGUAGES {
        let sandbox = demo(lang);
        let export = sandbox.export();
        assert_eq!(export["incident"]["language"], lang);
        assert_eq!(export["periods"].as_array().unwrap().len(), 3);
        for period in ["1", "2", "3"] {
            let run = sandbox.ok(&["check", "f.incident", "--json", "--period", period]);
            assert_eq!(
                serde_json::from_str::<Value>(&run.out).unwrap(),
                json!([]),
                "{lang}, period {period}"
            );
        }
    }
}

#[test]
fn a_label_or_a_help_text_in_one_language_is_refused() {
    let both = json!({"fr": "Niveau", "en": "Level"});
    let choice =
        json!({"key": "trend", "type": "choice", "label": both, "choices": [{"value": "up", "label": both}]});
    let table = json!({"key": "readings", "type": "table", "label": both, "help": both, "fields": [choice]});
    let block = json!({"number": "1", "title": both, "help": both, "fields": [table]});
    let schema = json!({"code": "900", "title": both, "short_title": both, "help": both, "per": "many", "blocks": [block]});
    let sandbox = Sandbox::default();
    sandbox.write("home/forms-schema/900.json", schema.to_string());
    assert!(sandbox.ok(&["forms"]).out.contains("900"));
    for place in [
        "/title",
        "/short_title",
        "/help",
        "/blocks/0/title",
        "/blocks/0/help",
        "/blocks/0/fields/0/label",
        "/blocks/0/fields/0/help",
        "/blocks/0/fields/0/fields/0/label",
        "/blocks/0/fields/0/fields/0/choices/0/label",
    ] {
        for words in [json!({"fr": "Niveau"}), json!({"fr": " ", "en": "Level"})] {
            let mut broken = schema.clone();
            put(&mut broken, place, words);
            sandbox.write("home/forms-schema/900.json", broken.to_string());
            sandbox.refused(&["forms"], &["900.json", place.split("/choices").next().unwrap()]);
        }
    }
}

/// The slope of each slanted stroke, upward being positive. Rules are level or upright.
fn slopes(pdf: &Pdf) -> Vec<f64> {
    let strokes = pdf.pages[0].strokes.iter().map(|[x, y, to_x, to_y]| (to_x - x, y - to_y));
    let slanted = strokes.filter(|(across, up)| across.abs() > 0.01 && up.abs() > 0.01);
    slanted.map(|(across, up)| (up / across * 10.0).round() / 10.0).collect()
}

fn has_picture(pdf: &Pdf) -> bool {
    pdf.structure["pages"].as_array().unwrap().iter().any(|page| page["images"] != json!([]))
}

#[test]
fn a_drawn_signature_prints_only_on_what_was_signed() {
    let mut source = flood();
    put(&mut source, "/periods/0/forms", json!([{"form": "213", "message": "Close the bridge."}]));
    let sandbox = Sandbox::with(&source);
    let print = |lang| sandbox.pdf(&["print", "f.incident", "--form", "213", "--lang", lang]);
    assert!(slopes(&print("en")).is_empty());

    // Up 60 over 30, then down 60 over 120.
    let block = "/periods/0/forms/0/approved_by";
    sandbox.ok(&["sign", "f.incident", block, "--name", "W. Dubé", "--drawing", "10,80 40,20 160,80"]);
    let signed = print("en");
    assert_eq!(slopes(&signed), [2.0, -0.5]);
    assert!(signed.holds("W. Dubé") && !signed.holds("since signing") && !has_picture(&signed));

    // The reply is not part of what the sender signed.
    sandbox.set("/periods/0/forms/0/reply", "Done.");
    assert_eq!(slopes(&print("fr")), [2.0, -0.5]);

    sandbox.set("/periods/0/forms/0/message", "Open the bridge.");
    for (lang, notice) in [("en", "Changed since signing"), ("fr", "Modifié depuis la signature")] {
        let changed = print(lang);
        changed.assert_holds(&["Open the bridge.", notice]);
        assert!(slopes(&changed).is_empty());
    }
}

#[test]
fn a_sketch_prints_as_vectors() {
    // Up 300 over 100, then down 100 over 400.
    let mut marks = vec![
        json!({"tool": "line", "points": "100,400 200,100"}),
        json!({"tool": "line", "points": "300,100 700,200"}),
    ];
    let mut source = flood();
    let mut print = |marks: &[Value]| {
        put(&mut source, "/forms", json!([{"form": "201", "sketch": {"marks": marks}}]));
        Sandbox::with(&source).pdf(&["print", "f.incident", "--form", "201"])
    };
    let lines = print(&marks);
    let mut found = slopes(&lines);
    // Each line is drawn over a wider white one.
    found.dedup();
    assert!(found.len() == 2 && found[0] == 3.0 && (found[1] + 0.25).abs() < 0.06, "{found:?}");

    let tools =
        ["text", "command_post", "staging", "base", "camp", "helibase", "helispot", "hazard", "north"];
    for (step, tool) in (1..).zip(tools) {
        let points = format!("{},{}", 100 * step, 300 + 150 * (step % 3));
        marks.push(json!({"tool": tool, "points": points, "text": format!("Lieu{step}")}));
    }
    let symbols = print(&marks);
    (1..=tools.len()).for_each(|step| symbols.assert_holds(&[&format!("Lieu{step}")]));
    // The hazard's triangle and the north arrow, at least, are slanted.
    assert!(slopes(&symbols).len() >= slopes(&lines).len() + 3);
    assert!(!has_picture(&lines) && !has_picture(&symbols));
}
