//! An agency's own version of a form, and its name and logo on all of them.

use base64::prelude::{BASE64_STANDARD, Engine};
use icsdesk_tests::{Pdf, Sandbox, flood, project_file, put};
use serde_json::{Value, json};

const FILE: &str = "home/forms-schema/209-adapted.json";
/// One red pixel.
const LOGO: &str =
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ/pLvAAAAAElFTkSuQmCC";

fn example() -> Value {
    serde_json::from_slice(&std::fs::read(project_file("docs/examples/209-adapted.json")).unwrap()).unwrap()
}

/// An incident with a 209 filled on a computer that has the example.
fn adapted() -> Sandbox {
    let mut source = flood();
    let form = json!({
        "form": "209", "regional_file": "BSL-0417", "emergency_declared": true, "emergency_until": "2026-05-12",
        "water_levels": [{"gauge": "Pont Rouge", "level": 4.37, "trend": "falling"}],
    });
    put(&mut source, "/periods/0/forms", json!([form]));
    let sandbox = Sandbox::default();
    sandbox.write(FILE, example().to_string());
    sandbox.write("source.json", source.to_string());
    assert_eq!(sandbox.ok(&["import", "f.incident", "source.json"]).err, "");
    sandbox
}

fn print(sandbox: &Sandbox, lang: &str) -> Pdf {
    sandbox.pdf(&["print", "f.incident", "--form", "209", "--lang", lang])
}

#[test]
fn the_example_prints_its_sub_block_and_its_annex() {
    let sandbox = adapted();
    for (lang, title, block, annex) in [
        (
            "fr",
            "adapté pour Sécurité civile des Aulnes",
            "2A. N° de dossier régional",
            ["54. Niveaux", "4,37"],
        ),
        (
            "en",
            "adapted for Aulnes Emergency Management",
            "2A. Regional File No.",
            ["54. Water Levels", "4.37"],
        ),
    ] {
        let pdf = print(&sandbox, lang);
        pdf.assert_legible();
        let pages: Vec<String> = pdf.pages.iter().map(|page| page.text.replace('\n', " ")).collect();
        assert_eq!(pages.len(), 5, "the 209's four pages and the annex");
        pages.iter().for_each(|page| assert!(page.contains(title), "{page}"));
        let at = |text: &str| pages[0].find(text).unwrap_or_else(|| panic!("{text} is not on page 1"));
        assert!(at("2. ") < at(block) && at(block) < at("BSL-0417") && at("BSL-0417") < at("*3. "));
        assert_eq!(pdf.text().matches("BSL-0417").count(), 1);
        for text in annex.into_iter().chain(["Pont Rouge", "55. ", "2026-05-12"]) {
            assert!(pages[4].contains(text), "{text} is not in {}", pages[4]);
        }
    }
}

#[test]
fn the_incident_carries_its_adaptation_until_it_is_updated() {
    let sandbox = adapted();
    let elsewhere = Sandbox::default();
    elsewhere.write("f.incident", sandbox.read("f.incident"));
    assert_eq!(print(&elsewhere, "en").text(), print(&sandbox, "en").text());
    assert!(
        !elsewhere.pdf(&["blank", "209", "--lang", "en"]).holds("2A."),
        "other incidents are not adapted"
    );
    print(&Sandbox::with(&elsewhere.export()), "en").assert_holds(&["2A. Regional File No.", "BSL-0417"]);

    elsewhere.set("/periods/0/forms/0/emergency_until", "");
    assert!(
        elsewhere.findings().iter().any(|finding| finding["code"] == "required" && finding["block"] == "55")
    );

    let mut newer = example();
    put(&mut newer, "/blocks/0/title/en", json!("Provincial File No."));
    sandbox.write(FILE, newer.to_string());
    print(&sandbox, "en").assert_holds(&["2A. Regional File No."]);
    sandbox.ok(&["update-forms", "f.incident"]);
    print(&sandbox, "en").assert_holds(&["2A. Provincial File No.", "BSL-0417"]);
}

#[test]
fn each_of_the_four_rules_is_enforced() {
    let sandbox = Sandbox::default();
    let refused = |pointer: &str, value: Value, cause: &str| {
        let mut adaptation = example();
        put(&mut adaptation, pointer, value);
        sandbox.write(FILE, adaptation.to_string());
        sandbox.refused(&["forms"], &["209-adapted.json", pointer, cause]);
    };
    refused("/adapted_for", json!({"fr": "", "en": "Aulnes"}), "French and English");
    for number in ["2", "2a", "2AB", "54", "99A"] {
        refused("/blocks/0/number", json!(number), "capital letter");
    }
    for number in ["1", "3", "4", "6", "9", "11", "12", "13", "14", "15", "25", "28"] {
        refused("/omit", json!([number]), &format!("Block {number} is essential"));
    }
    refused("/annex/blocks/0/number", json!("1"), "must be 54");
    refused("/annex/blocks/1/number", json!("56"), "must be 55");
}

#[test]
fn a_block_that_is_not_essential_can_be_left_out() {
    let sandbox = adapted();
    sandbox.set("/periods/0/forms/0/utm", "19U 616000");
    assert!(print(&sandbox, "en").holds("19U 616000"));
    let mut adaptation = example();
    put(&mut adaptation, "/omit", json!(["26"]));
    sandbox.write(FILE, adaptation.to_string());
    sandbox.ok(&["update-forms", "f.incident"]);
    assert!(!print(&sandbox, "en").holds("19U 616000"));
    assert_eq!(sandbox.export()["periods"][0]["forms"][0]["utm"], "19U 616000");
}

#[test]
fn a_copy_of_each_built_in_template_can_take_its_place() {
    let sandbox = Sandbox::default();
    for file in project_file("templates/sgc").read_dir().unwrap().map(Result::unwrap) {
        let name = file.file_name().into_string().unwrap();
        let template = std::fs::read_to_string(file.path()).unwrap();
        sandbox.write(&format!("home/templates/{name}"), template.replace("{{ title }}", "Ours {{ title }}"));
    }
    sandbox.pdf(&["blank", "209", "--lang", "en"]).assert_holds(&["Ours Incident Status Summary"]);
}

#[test]
fn the_agency_s_name_and_logo_head_every_page_of_every_form() {
    let sandbox = Sandbox::default();
    sandbox.ok(&["demo", "f.incident", "--lang", "en"]);
    sandbox.write("logo.png", BASE64_STANDARD.decode(LOGO).unwrap());
    sandbox.set("/incident/agency", "Régie incendie du Nord");
    sandbox.set("/incident/logo", "logo.png");
    std::fs::remove_file(sandbox.path("logo.png")).unwrap();
    let commands: [&[&str]; 4] =
        [&["record"], &["blank", "204", "--like"], &["print", "--form", "201"], &["print", "--form", "217A"]];
    for command in commands {
        let pdf = sandbox.pdf(&[command, &["f.incident"]].concat());
        pdf.assert_legible();
        let file = lopdf::Document::load_mem(&pdf.bytes).unwrap();
        for (page, id) in pdf.pages.iter().zip(file.page_iter()) {
            assert!(page.text.contains("Régie incendie du Nord"), "{}", page.text);
            let operations = file.get_and_decode_page_content(id).unwrap().operations;
            assert!(
                operations.iter().any(|operation| operation.operator == "Do"),
                "no logo on {}",
                page.text
            );
        }
    }
}
