//! A two-period exercise from an empty start, and every form and screen of the demonstration.

use icsdesk_tests::{Pdf, Sandbox, Window, eventually};
use serde_json::{Value, json};

use crate::window::{field, new_row};

const FILE: &str = "Exercice.incident";

fn export(sandbox: &Sandbox, file: &str) -> Value {
    serde_json::from_str(&sandbox.ok(&["export", file]).out).unwrap()
}

fn paste(window: &Window, text: &str) {
    let script = "const data = new DataTransfer(); data.setData('text/plain', arguments[0]);
        document.activeElement.dispatchEvent(new ClipboardEvent('paste', {clipboardData: data, bubbles: true, cancelable: true}))";
    window.script(script, json!([text]));
}

/// Size-up, run card, radio traffic, check-in, transfer of command and the 201, without the mouse.
fn first_hour(window: &Window, sandbox: &Sandbox) {
    window.shortcut("ctrl+2");
    window.has_focus("[name=commander]");
    window.typewrite("M. Roy\t201\t12 rue du Quai\tEntrepot\tFumee dense\tAttaque\tFils au sol\tUne echelle\toff\t\tQuai\t ");
    window.sees(&["201 sur les lieux", "Offensive", "PC Quai"]);
    window.typewrite("\t\t\t\t\t\n");
    window.sees(&["The 201 is written."]);
    window.typewrite("\tINCE\t\t3\t4\n");
    window.sees(&["5 units are ordered", "Units are still awaited"]);
    window.audit("size-up");

    window.shortcut("ctrl+l");
    window.has_focus("dialog [name=from]");
    window.shortcut("shift+Tab");
    window.shortcut("shift+Tab");
    window.shortcut("shift+Tab");
    window.has_focus("dialog select");
    window.shortcut("Down");
    eventually("the pack", || export(sandbox, FILE).to_string().contains("caureq-fire").then_some(()));
    window.typewrite("\t\t\t204\nPC\n10-17\n");
    window.sees(&["10-17 = On scene", "Accept: 204 → Assigned"]);
    window.audit("quick-log");
    window.shortcut("F4");
    eventually("the proposal to be accepted", || (!window.text().contains("Accept:")).then_some(()));
    window.shortcut("Escape");
    window.has_focus("[name=station]");

    window.shortcut("ctrl+3");
    window.has_focus("[name=check-in]");
    window.typewrite("104, Chef, L. Gagnon, 1\n");
    window.sees(&["104 is checked in.", "L. Gagnon"]);

    window.seek("transfer");
    window.has_focus("dialog [name=to]");
    window.typewrite("Z. Absent\tFeu contenu\tDeux jets\tReleve\n");
    window.sees(&["Z. Absent is not on scene"]);
    (0..3).for_each(|_| window.shortcut("shift+Tab"));
    window.typewrite("L. G\t\n");
    window.sees(&["L. Gagnon has command."]);

    window.seek("201");
    window.find("//h1[. = 'Briefing']");
    window.shortcut("ctrl+p");
    window.sees(&["No printer was found"]);
    window.typewrite("\t\n");
    window.answer_dialog("Export the PDF", "201.pdf");
    window.sees(&["pages written"]);
    let briefing = Pdf::read(&sandbox.path("201.pdf"));
    briefing.assert_holds(&[
        "12 rue du Quai",
        "M. Roy → L. Gagnon",
        "Feu contenu",
        "204",
        "200 ou 300 ou 1100",
    ]);
}

fn tactics_and_plan(window: &Window) {
    window.seek("divisions and groups");
    window.fill(&new_row("divisions"), "");
    paste(window, "A\tDivision\t\tY. Lavoie\r\nB\tDivision\t\tW. Dubé\r\n");
    window.sees(&["W. Dubé"]);
    window.seek("215");
    window.press("New 215");
    window.fill(&new_row("assignments"), "A\t");
    window.fill(&field("work"), "Protéger le quai.\t");
    window.fill("[data-key=assignments] [data-key=resources] .new textarea", "204\t");
    window.press("Copy to the 204s");
    window.sees(&["204 is assigned to Division A"]);
    window.audit("action");
    window.click("dialog .primary");
    window.sees(&["Done."]);

    window.seek("201");
    window.press("Copy into the period’s plan");
    window.sees(&["This is what will change"]);
    window.click("dialog .primary");
    eventually("the dialog to close", || (!window.has("dialog")).then_some(()));
    window.seek("review and approve");
    window.click("[name=on_paper]");
    window.click("form .primary");
    window.sees(&["Give the reason"]);
    window.fill("[name=reason]", "Exercice abrégé\n");
    window.sees(&["Revision 1, approved", "Approved in spite of errors: Exercice abrégé"]);
}

#[test]
fn a_two_period_exercise_runs_from_size_up_to_demobilization() {
    let sandbox = Sandbox::default();
    let window = Window::open(&sandbox, &[]);
    window.audit("start");
    window.click("[name=exercise]");
    window.fill("[name=name]", "Exercice\n");
    window.sees(&["Action plan"]);
    sandbox.ok(&["set", FILE, "/incident/language", "fr"]);
    first_hour(&window, &sandbox);
    tactics_and_plan(&window);

    window.go("Wall charts and kits", "Wall charts");
    window.click("[data-code='207'] .link");
    window.click("dialog footer button");
    window.answer_dialog("Export the PDF", "chart.pdf");
    window.sees(&["chart.pdf"]);
    let chart = Pdf::read(&sandbox.path("chart.pdf"));
    chart.assert_holds(&["EXERCICE", "L. Gagnon", "Y. Lavoie"]);
    assert_eq!(chart.pages[0].size.0.round(), 3370.0);

    window.seek("next period");
    window.press("Start it");
    window.sees(&["Action plan, period 2"]);
    window.shortcut("ctrl+3");
    window.click("//button[strong = '104']");
    window.click("//article[button/strong = '104']//button[contains(., 'Release')]");
    window.find("//h1[contains(., '104')]");
    window.press("Release…");
    window.sees(&["This is what will change"]);
    window.click("dialog .primary");
    window.sees(&["Done."]);
    let incident = export(&sandbox, FILE);
    let status = |id| {
        incident["resources"].as_array().unwrap().iter().find(|unit| unit["id"] == id).unwrap()["status"]
            .clone()
    };
    assert_eq!([status("104"), status("204")], ["released", "assigned"]);
    sandbox.pdf(&["plan", FILE, "--period", "2"]).assert_holds(&["EXERCICE", "Protéger le quai."]);
}

#[test]
fn every_form_of_the_demonstration_opens_and_takes_an_edit() {
    let sandbox = Sandbox::default();
    let window = Window::open(&sandbox, &[]);
    window.press("Explore a demonstration");
    window.sees(&["Action plan, period 3"]);
    window.audit("plan");
    let forms: Vec<Value> = serde_json::from_str(&sandbox.ok(&["forms", "--json"]).out).unwrap();
    let codes: Vec<&str> = forms.iter().map(|form| form["code"].as_str().unwrap()).collect();
    let last_text = "(//main//*[contains(@class, 'narrative') or @data-key = 'remarks' or @data-key = 'name' or @data-key = 'leader']//textarea[not(ancestor::*[contains(@class, 'new')])])[1]";
    for code in &codes {
        window.go("All forms", "All forms");
        window.click(&format!("[data-code='{code}'] li .link"));
        window.fill(last_text, &format!("x{code}x\t"));
        window.sees(&[&format!("x{code}x")]);
        window.saved();
        if ["204", "215", "225"].contains(code) {
            window.find("aside img");
            window.audit(code);
        }
    }
    let history = sandbox.ok(&["history", "ICS Desk demonstration.incident"]).out;
    assert_eq!(codes.iter().filter(|code| history.contains(&format!("x{code}x"))).count(), 26);

    window.seek("201");
    window.drag(&[(".surface", -120, 60), (".surface", -80, 90), (".surface", -20, 70)]);
    window.click("//*[@data-key = 'prepared_by']//button[starts-with(normalize-space(.), 'Sign')]");
    window.drag(&[("dialog svg", -60, 10), ("dialog svg", -20, -20), ("dialog svg", 50, 15)]);
    window.audit("signature");
    window.click("dialog .primary");
    window.sees(&["Signed"]);
    let briefing = &export(&sandbox, "ICS Desk demonstration.incident")["forms"][0];
    assert_eq!(briefing["sketch"]["marks"].as_array().unwrap().last().unwrap()["tool"], "freehand");
    assert!(briefing["prepared_by"]["drawing"].as_str().unwrap().contains(' '));
    window.fill(&field("situation"), "Autre chose.\t");
    window.sees(&["Changed since signing"]);
}

#[test]
fn the_french_screens_pass_the_audit_in_the_dark_theme_and_the_place_is_remembered() {
    let sandbox = Sandbox::default();
    sandbox.ok(&["demo", "f.incident", "--lang", "fr"]);
    let window = Window::open(&sandbox, &["f.incident"]);
    window.press("FR");
    window.seek("theme sombre");
    window.find("html.dark");
    let screens = [
        ("tableau des ressources", "[data-card]"),
        ("evaluation et", ".questions"),
        ("309", ".meaning"),
        ("reviser", ".changes"),
        ("historique et", "td.unbroken"),
        ("cycle de", "main li"),
        ("tous les formulaires", "[data-code]"),
        ("guide", "article h2"),
        ("referentiels des", "dialog li"),
        ("raccourcis", "dialog table"),
        ("204 division b", "aside img"),
    ];
    for (sought, mark) in screens {
        window.seek(sought);
        window.find(mark);
        window.audit(&format!("fr-{}", sought.replace(' ', "-")));
        window.shortcut("Escape");
        eventually("the dialog to close", || (!window.has("dialog")).then_some(()));
    }
    drop(window);
    let window = Window::open(&sandbox, &["f.incident"]);
    window.find("//html[@class = 'dark']//h1[. = 'Division B']");
    window.seek("EMB-1802");
    eventually("the resource", || {
        (window.script("return document.activeElement.value", json!([])) == "EMB-1802").then_some(())
    });
    (0..5).for_each(|_| window.shortcut("ctrl+equal"));
    eventually("200%", || (window.script("return innerWidth", json!([])) == 683).then_some(()));
    assert_eq!(window.script("return document.documentElement.scrollWidth", json!([])), 683);
    window.audit("fr-200");
}
