//! The real window, used as a planning section would.

use icsdesk_tests::{Pdf, Sandbox, Window, eventually, flood};
use serde_json::json;

/// The box of a field, or of a column in a table's last row.
pub fn field(key: &str) -> String {
    format!("(//*[@data-key='{key}']//textarea)[1]")
}

pub fn new_row(table: &str) -> String {
    format!("[data-key={table}] .new textarea")
}

fn sign(window: &Window, name: &str) {
    window.fill(&field("prepared_by"), &name[..4]);
    window.click(&format!("//li[@role='option'][contains(., '{name}')]"));
}

#[test]
fn a_plan_is_typed_checked_exported_and_found_again() {
    let sandbox = Sandbox::default();
    let window = Window::open(&sandbox, &[]);
    window.fill("[name=name]", "Feu de l’Anse");
    window.fill("[name=from]", "2026-07-14 18h\t");
    window.fill("[name=to]", "0600\n");
    window.sees(&["Action plan, period 1", "The plan has no 202"]);
    eventually("the title", || (window.title() == "Feu de l’Anse – ICS Desk").then_some(()));

    window.go("Organization", "Organization");
    assert!(!window.has(".note"), "an untouched form is not covered in red");
    window.fill("[data-key=command] [data-key=name] textarea", "H. Côté\tSOPFEU\t418-555-0101");
    window.fill("[data-key=planning] [data-key=name] textarea", "G. Roy");
    window.fill(&new_row("divisions"), "A\t\tI\tY. Lavoie\t418-555-0114\n");
    sign(&window, "G. Roy");

    window.go("Objectives", "Objectives");
    window.fill(&new_row("objectives"), "Tenir le flanc est.\nÉvacuer le rang 4.\n");
    window.fill(&field("weather"), "Sec, 31 °C.\nVent d’ouest.\tBoire chaque heure.");
    sign(&window, "G. Roy");

    window.go("Radio plan", "Radio plan");
    window.fill(&new_row("channels"), "TAC-1");
    window.click("//li[contains(., 'as a new channel')]");
    window.find(&field("rx"));
    window.fill(&field("function"), "tac");
    window.find("li[aria-selected=true]");
    window.keys("\t153,83");
    sign(&window, "G. Roy");

    window.go("Assignments", "Division A");
    window.fill(&new_row("resources"), "EQ-7");
    window.click("//li[contains(., 'as a new resource')]");
    window.fill(&field("leader"), "É. Fortin\t20\t418-555-0123\tAu quai, 19 h.");
    window.fill(&new_row("channels"), "tac-1\t");
    sign(&window, "G. Roy");

    window.go("Medical plan", "Medical plan");
    window.fill(&new_row("ambulances"), "Ambulances du Nord\tAréna");
    window.fill(&new_row("hospitals"), "Hôpital de la Baie");
    window.fill(&field("procedures"), "Appeler le PC.");
    sign(&window, "G. Roy");

    window.go("Action plan", "Action plan");
    window.sees(&["1 to fix", "Division A: Fill in “Work Assignments”."]);
    window.click("[data-code=required] .link");
    eventually("the focus to reach the field", || (window.focused() == "Work Assignments").then_some(()));
    window.find(".note.error");
    window.keys("Creuser la ligne d’arrêt.");
    window.saved();
    // Before the field is left or the window closed: "Saved" means on the disk.
    let on_disk = sandbox.ok(&["export", "Feu de l’Anse.incident"]).out;
    assert!(on_disk.contains("Creuser la ligne d’arrêt."));
    window.find("aside img[src^='data:image/png']");

    window.go("Action plan", "Action plan");
    window.press("Check it in now");
    window.sees(&["Nothing is missing or wrong", "7 pages"]);
    let on_disk = sandbox.ok(&["export", "Feu de l’Anse.incident"]).out;
    window.press("Export PDF");
    window.answer_dialog("Export the PDF", "plan.pdf");
    window.sees(&["7 pages written"]);
    let plan = Pdf::read(&sandbox.path("plan.pdf"));
    plan.assert_holds(&[
        "Feu de l’Anse",
        "2026-07-15 06:00",
        "H. Côté SOPFEU",
        "2. Évacuer le rang 4.",
        "Y. Lavoie · 418-555-0114",
    ]);
    plan.assert_holds(&[
        "EQ-7 É. Fortin 20 418-555-0123 Au quai, 19 h.",
        "Tactical TAC-1 RX 153.8300",
        "Creuser la ligne d’arrêt.",
    ]);
    plan.assert_holds(&["Hôpital de la Baie", "G. Roy Position Planning Section Chief", "IAP page 7 of 7"]);
    drop(window);

    let window = Window::open(&sandbox, &[]);
    window.press("Feu de l’Anse");
    window.sees(&["Nothing is missing or wrong"]);
    window.press("FR");
    let screens = [
        (
            "Objectifs",
            "Objectifs",
            &[
                "Tenir le flanc est.",
                "Évacuer le rang 4.",
                "Sec, 31 °C.\nVent d’ouest.",
                "Boire chaque heure.",
            ][..],
        ),
        ("Organisation", "Organisation", &["H. Côté", "SOPFEU", "G. Roy", "Y. Lavoie"]),
        (
            "Affectations",
            "Division A",
            &["EQ-7", "É. Fortin", "Au quai, 19 h.", "Creuser la ligne d’arrêt.", "Tactique", "RX 153.8300"],
        ),
        (
            "Plan médical",
            "Plan médical",
            &["Ambulances du Nord", "Aréna", "Hôpital de la Baie", "Appeler le PC."],
        ),
    ];
    for (label, title, texts) in screens {
        window.go(label, title);
        window.sees(texts);
    }
    assert_eq!(sandbox.ok(&["export", "Feu de l’Anse.incident"]).out, on_disk);
}

#[test]
fn rows_are_moved_removed_and_brought_back_from_the_keyboard() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    assert_eq!(window.title(), "Crue de la rivière des Aulnes – ICS Desk");
    let order_becomes = |expected: &[&str]| {
        eventually(&expected.join(", "), || {
            let rows = sandbox.export()["periods"][0]["forms"][2]["resources"].clone();
            (rows
                .as_array()
                .unwrap()
                .iter()
                .map(|row| row["resource"].as_str().unwrap())
                .eq(expected.iter().copied()))
            .then_some(())
        });
    };
    window.go("Assignments", "Division A");
    window.click(&field("resource"));
    window.shortcut("alt+Down");
    order_becomes(&["TP-12", "AP-201", "EQ-DIGUE-1"]);
    eventually("the focus to follow the row", || (window.focused() == "Resource, row 2").then_some(()));
    window.shortcut("alt+Delete");
    order_becomes(&["TP-12", "EQ-DIGUE-1"]);
    window.go("Objectives", "Objectives");
    window.shortcut("ctrl+z");
    order_becomes(&["TP-12", "AP-201", "EQ-DIGUE-1"]);
    window.find("//h1[. = 'Division A']");
    window.shortcut("ctrl+y");
    order_becomes(&["TP-12", "EQ-DIGUE-1"]);

    sandbox.set("/periods/0/forms/2/work", "Changed from the command line.");
    window.sees(&["Changed from the command line."]);
}

#[test]
fn a_failed_save_is_never_called_saved_and_keeps_the_text() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("Objectives", "Objectives");
    std::fs::rename(sandbox.path("f.incident"), sandbox.path("away")).unwrap();
    window.fill(&field("weather"), "Grêle.\t");
    window.sees(&["Not saved", "moved or deleted", "Grêle."]);
    std::fs::rename(sandbox.path("away"), sandbox.path("f.incident")).unwrap();
    window.press("Try again");
    window.saved();
    assert_eq!(sandbox.export()["periods"][0]["forms"][0]["weather"], "Grêle.");
}

#[test]
fn the_start_screen_explains_a_bad_file_and_imports_json() {
    let sandbox = Sandbox::default();
    let mut source = flood();
    source["incident"]["name"] = json!("<img src=x> Crue");
    sandbox.write("flood.json", source.to_string());
    let window = Window::open(&sandbox, &["flood.json"]);
    window.sees(&["flood.json: This is not an ICS Desk incident file."]);
    window.press("Import from JSON");
    window.answer_dialog("Import from JSON", "flood.json");
    window.answer_dialog("Choose where", "f.incident");
    window.sees(&["<img src=x> Crue", "10 pages"]);

    window.go("Periods", "Periods");
    window.press("Add a period");
    window.sees(&["Period 2", "2026-05-03 06:00"]);
    window.go("Resources", "Resources");
    window.fill(&field("leader"), "B. Nuit\t");
    window.saved();
    assert_eq!(sandbox.export()["resources"][0]["history"][0]["values"], json!({"leader": "M. Côté"}));
    window.click("[data-key=resources] .opener");
    window.press("Remove the row");
    window.sees(&["AP-201 cannot be removed: the 204 of period 1 shows it."]);
}
