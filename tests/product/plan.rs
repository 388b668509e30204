//! The printed plan, single forms and blank forms.

use icsdesk_tests::{Pdf, Sandbox, flood, squeezed};
use serde_json::{Value, json};

/// Every text and number under a value, as it should read on paper.
fn printable(value: &Value, found: &mut Vec<String>) {
    match value {
        Value::String(text) if text.len() == 16 && text.as_bytes()[10] == b'T' => {
            found.extend(text.split('T').map(str::to_owned))
        }
        Value::String(text) => found.push(text.clone()),
        Value::Number(number) => found.push(number.to_string()),
        Value::Array(items) => items.iter().for_each(|item| printable(item, found)),
        Value::Object(members) => {
            let coded = ["function", "level", "mode", "kind"];
            members
                .iter()
                .filter(|(key, _)| !coded.contains(&key.as_str()))
                .for_each(|(_, member)| printable(member, found));
        }
        _ => {}
    }
}

#[track_caller]
fn assert_page_holds(text: &str, value: &Value) {
    let mut values = Vec::new();
    printable(value, &mut values);
    for value in values {
        assert!(squeezed(text).contains(&squeezed(&value)), "{value:?} is not in:\n{text}");
    }
}

fn record<'v>(list: &'v Value, key: &str, name: &Value) -> &'v Value {
    list.as_array().unwrap().iter().find(|record| record[key] == *name).unwrap()
}

#[test]
fn each_form_of_the_sample_is_one_page_with_all_its_values() {
    let source = flood();
    let period = &source["periods"][0];
    let sandbox = Sandbox::with(&source);
    for (lang, paper, width) in
        [("fr", "letter", 612.0), ("en", "letter", 612.0), ("fr", "a4", 595.28), ("en", "a4", 595.28)]
    {
        let plan = sandbox.pdf(&["plan", "f.incident", "--lang", lang, "--paper", paper]);
        plan.assert_legible();
        assert_eq!(plan.pages.len(), 10);
        assert!((plan.pages[0].size.0 - width).abs() < 0.01);
        assert!((plan.pages[7].size.1 - width).abs() < 0.01, "the 205 lies on its side");
        for (form, page) in period["forms"].as_array().unwrap().iter().zip(&plan.pages[2..]) {
            assert_page_holds(
                &page.text,
                &json!([form, source["incident"]["name"], period["from"], period["to"]]),
            );
            for row in form["resources"].as_array().into_iter().flatten() {
                let resource = record(&source["resources"], "id", &row["resource"]);
                assert_page_holds(
                    &page.text,
                    &json!([resource["leader"], resource["persons"], resource["contact"]]),
                );
            }
            for row in form["channels"].as_array().into_iter().flatten() {
                assert_page_holds(
                    &page.text,
                    record(&source["channels"], "name", row.get("channel").unwrap_or(row)),
                );
            }
            if form["form"] == "204" {
                assert_page_holds(&page.text, record(&period["divisions"], "name", &form["division"]));
                assert_page_holds(&page.text, &json!(["D. Pelletier", "418-555-0106"]));
            }
        }
        for person in period["organization"].as_array().unwrap() {
            assert_page_holds(&plan.pages[3].text, &json!([person["name"], person["agency"]]));
        }
        assert_page_holds(&plan.pages[3].text, &json!(["Y. Lavoie", "W. Dubé", "M.-È. Poirier"]));
        assert_page_holds(
            &plan.pages[0].text,
            &json!(["H. Gagnon", "F. Diallo", "Signature", source["incident"]["number"], period["to"]]),
        );
        for index in [8, 9] {
            let form = &period["forms"][index];
            let log = sandbox.pdf(&[
                "print",
                "f.incident",
                "--form",
                form["form"].as_str().unwrap(),
                "--lang",
                lang,
                "--paper",
                paper,
            ]);
            log.assert_legible();
            assert_eq!(log.pages.len(), 1);
            assert_page_holds(&log.text(), form);
        }
    }
}

#[test]
fn wording_follows_the_print_language() {
    let sandbox = Sandbox::with(&flood());
    let french = sandbox.pdf(&["plan", "f.incident"]);
    french.assert_holds(&[
        "Liste des affectations (SGC 204)",
        "Z. Michaud (S)",
        "Groupe Évacuation",
        "Commandement CMD-1",
        "Total des personnes 17",
    ]);
    let english = sandbox.pdf(&["plan", "f.incident", "--lang", "en"]);
    english.assert_holds(&[
        "Assignment List (ICS 204)",
        "Z. Michaud (T)",
        "Tactical TAC-2",
        "RX 453.2125 / D172 TX 458.2125 / D172",
    ]);
    for number in 1..=10 {
        assert_page_holds(
            &french.pages[number - 1].text,
            &json!([format!("PAI, page {number} de 10"), "ÉBAUCHE"]),
        );
        assert_page_holds(
            &english.pages[number - 1].text,
            &json!([format!("IAP page {number} of 10"), "DRAFT"]),
        );
    }
    sandbox.set("/incident/form_prefix", "SCI");
    sandbox.set("/incident/date_format", "dmy");
    sandbox.pdf(&["plan", "f.incident"]).assert_holds(&["(SCI 204)", "02/05/2026 06:00"]);
}

/// The page that each link on a page leads to.
fn link_targets(pdf: &Pdf, page: u32) -> Vec<u32> {
    let file = lopdf::Document::load_mem(&pdf.bytes).unwrap();
    let pages = file.get_pages();
    let links = file.get_dictionary(pages[&page]).unwrap().get(b"Annots").unwrap().as_array().unwrap();
    let target = |link: &lopdf::Object| {
        let action = link.as_dict().unwrap().get(b"A").unwrap().as_dict().unwrap();
        let id = action.get(b"D").unwrap().as_array().unwrap()[0].as_reference().unwrap();
        *pages.iter().find(|(_, page)| **page == id).unwrap().0
    };
    let mut targets: Vec<u32> = links.iter().map(target).collect();
    targets.dedup();
    targets
}

#[test]
fn contents_links_and_bookmarks_follow_forms_that_overflow() {
    let mut source = flood();
    source["periods"][0]["forms"][2]["work"] = "Une ligne de travail.\n".repeat(45).into();
    let plan = Sandbox::with(&source).pdf(&["plan", "f.incident", "--lang", "en"]);
    assert_eq!(plan.pages.len(), 11);
    assert_page_holds(&plan.pages[1].text, &json!(["Division A 5", "Division B 7", "Medical Plan 10"]));
    assert_eq!(link_targets(&plan, 2), [3, 4, 5, 7, 8, 9, 10, 11]);
    assert_page_holds(
        &plan.pages[5].text,
        &json!(["Assignment List (ICS 204)", "Division A", "7. Work Assignments (continued)", "Page 2 of 2"]),
    );
    let bookmarks = |list: &Value| -> Vec<Value> {
        list.as_array()
            .unwrap()
            .iter()
            .map(|bookmark| json!([bookmark["title"], bookmark["destpageposfrom1"]]))
            .collect()
    };
    assert_eq!(bookmarks(&plan.structure["outlines"])[4], json!(["ICS 204 Assignment List", 5]));
    assert_eq!(
        json!(bookmarks(&plan.structure["outlines"][4]["kids"])),
        json!([["Division A", 5], ["Division B", 7], ["Évacuation Group", 8]])
    );
}

#[test]
fn contents_longer_than_a_page_still_give_the_right_numbers() {
    let mut source = flood();
    let period = &mut source["periods"][0];
    for number in 0..60 {
        period["divisions"]
            .as_array_mut()
            .unwrap()
            .push(json!({"name": format!("Z{number}"), "branch": format!("B{}", number / 5)}));
        period["forms"]
            .as_array_mut()
            .unwrap()
            .push(json!({"form": "204", "division": format!("Z{number}")}));
    }
    let plan = Sandbox::with(&source).pdf(&["plan", "f.incident", "--lang", "en"]);
    plan.assert_legible();
    let last = plan.pages.iter().rposition(|page| page.text.contains("Division Z59")).unwrap();
    assert!(plan.pages[2].text.contains("Contents"));
    assert_page_holds(&plan.pages[2].text, &json!(format!("Division Z59 {}", last + 1)));
}

#[test]
fn block_8_of_the_202_ticks_itself() {
    let ticks = |source: &Value| {
        let form = Sandbox::with(source).pdf(&["print", "f.incident", "--form", "202", "--lang", "en"]);
        let page = &form.pages[0];
        let ticked = page.words.iter().filter(|word| word.text.starts_with("(20") && page.is_ticked(word));
        (
            ticked.map(|word| word.text.clone()).collect::<Vec<_>>().concat(),
            form.holds("Safety Message/Plan (ICS 208)"),
        )
    };
    let mut source = flood();
    assert_eq!(ticks(&source), ("(203)(204)(205)(206)".into(), true));
    let forms = source["periods"][0]["forms"].as_array_mut().unwrap();
    forms[7] = json!({"form": "208", "message": "  "});
    forms.remove(5);
    assert_eq!(ticks(&source), ("(203)(204)(206)".into(), false));
}

#[test]
fn the_same_content_gives_the_same_bytes() {
    let print = || Sandbox::with(&flood()).pdf(&["plan", "f.incident"]).bytes;
    assert!(print() == print());
}

#[test]
fn log_times_carry_their_date_only_when_the_period_spans_midnight() {
    let sandbox = Sandbox::with(&flood());
    let dated = || sandbox.pdf(&["print", "f.incident", "--form", "214"]).holds("2026-05-02 09:10");
    assert!(!dated());
    sandbox.set("/periods/0/to", "6h");
    assert_eq!(sandbox.export()["periods"][0]["to"], "2026-05-03T06:00");
    assert!(dated());
}

#[test]
fn a_long_table_repeats_its_header_and_loses_no_row() {
    let mut source = flood();
    let line = |number| json!({"time": "2026-05-02T07:00", "from": "PC", "message": format!("Message-{number}-fin")});
    source["periods"][0]["forms"][9]["entries"] = (0..400).map(line).collect();
    let log = Sandbox::with(&source).pdf(&["print", "f.incident", "--form", "309", "--lang", "en"]);
    assert!(log.pages.len() > 5);
    log.pages.iter().for_each(|page| {
        assert_page_holds(&page.text, &json!(["Call Sign/ID", "U. Martin", "Crue de la rivière"]))
    });
    let text = log.text();
    let printed: Vec<&str> = text.split_whitespace().filter(|word| word.starts_with("Message-")).collect();
    assert_eq!(printed, (0..400).map(|number| format!("Message-{number}-fin")).collect::<Vec<_>>());
}

#[test]
fn other_scripts_print_and_missing_characters_are_marked() {
    let sandbox = Sandbox::with(&flood());
    sandbox.set("/periods/0/forms/0/weather", "ᐃᖃᓗᐃᑦ Ελλάδα Україна e\u{301}te\u{301} x\u{331} 火 fin");
    let run = sandbox.ok(&["print", "f.incident", "--form", "202", "-o", "202.pdf"]);
    assert!(run.err.contains("pas de police"), "{run:?}");
    Pdf::read(&sandbox.path("202.pdf")).assert_holds(&["ᐃᖃᓗᐃᑦ Ελλάδα Україна été x\u{331} \u{fffd} fin"]);
}

#[test]
fn blank_forms_keep_their_page_count_and_carry_no_stamp() {
    let sandbox = Sandbox::default();
    let forms: Vec<Value> = serde_json::from_str(&sandbox.ok(&["forms", "--json"]).out).unwrap();
    let codes: Vec<&str> = forms.iter().map(|form| form["code"].as_str().unwrap()).collect();
    assert_eq!(codes.len(), 26);
    for code in ["202", "203", "204", "205", "206", "208", "214", "309"] {
        assert!(codes.contains(&code));
        for (lang, prefix, paper) in [("fr", "SGC", "a4"), ("en", "ICS", "letter")] {
            let blank = sandbox.pdf(&["blank", code, "--lang", lang, "--paper", paper]);
            blank.assert_legible();
            blank.assert_holds(&[&format!("({prefix} {code})")]);
            assert_eq!(blank.pages.len(), 1, "{code}");
            assert!(!blank.holds("DRAFT") && !blank.holds("ÉBAUCHE"));
        }
    }
}

#[test]
fn printpdf_s_own_fonts_stay_out_of_the_program() {
    let manifest = icsdesk_tests::project_file("Cargo.toml");
    let mut cargo = std::process::Command::new(env!("CARGO"));
    cargo.args([
        "tree",
        "--offline",
        "--locked",
        "--package",
        "printpdf",
        "--depth",
        "0",
        "--format",
        "{p} [{f}]",
        "--manifest-path",
    ]);
    let tree = String::from_utf8(cargo.arg(manifest).output().unwrap().stdout).unwrap();
    assert_eq!(tree.trim(), "printpdf v0.12.14 []", "its features link fonts that may not be redistributed");
    let plan = Sandbox::with(&flood()).pdf(&["plan", "f.incident"]);
    let file = lopdf::Document::load_mem(&plan.bytes).unwrap();
    let names = file
        .objects
        .values()
        .filter_map(|object| object.as_dict().ok()?.get(b"BaseFont").ok()?.as_name().ok());
    let names: Vec<_> = names.map(|name| String::from_utf8_lossy(&name[6..]).into_owned()).collect();
    assert_eq!(names, ["+LiberationSans-Regular", "+LiberationSans-Bold"]);
}
