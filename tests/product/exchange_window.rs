//! Importing and exporting in the real window.

use icsdesk_tests::{Window, eventually};
use serde_json::json;

use crate::exchange::{bare, forms, rows, sample, says};

fn choose(window: &Window, selector: &str, value: &str) {
    window.find(selector);
    let script = "const list = document.querySelector(arguments[0]); list.value = arguments[1];
        list.dispatchEvent(new Event('change', { bubbles: true }));";
    window.script(script, json!([selector, value]));
}

fn confirm(window: &Window) {
    window.click("dialog .primary:enabled");
}

#[test]
fn a_file_is_previewed_corrected_imported_undone_and_exported() {
    let sandbox = bare();
    sandbox.write(
        "engins.csv",
        "Engin;Chef;Dernier jour\nPompes;;\nAP-7;É. Roy;03/04/2026\nAP-8;L. Caron;05/04/2026\n",
    );
    sandbox.write("message.txt", sample("message.213"));
    let window = Window::open(&sandbox, &["f.incident"]);
    let resources = || rows(&sandbox.export()["resources"], "id leader last_work_day");
    window.press("Import a file…");
    window.answer_dialog("Import a file", "engins.csv");
    window.sees(&["No column is matched with “Identifier”"]);
    choose(&window, "select[aria-label=Engin]", "id");
    window.sees(&["Does the day or the month come first?"]);
    window.click("[name=date_order][value=dmy]");
    window.sees(&["2 added", "1 skipped", "A section heading"]);
    assert_eq!(resources(), [""; 0], "a preview changes nothing");
    confirm(&window);
    window.sees(&["Imported: 2 added"]);
    assert_eq!(resources(), ["AP-7|É. Roy|2026-04-03", "AP-8|L. Caron|2026-04-05"]);
    window.shortcut("ctrl+z");
    eventually("the import to be undone", || resources().is_empty().then_some(()));

    // Pasted outside any field, under the heading that was corrected before.
    let paste = "const data = new DataTransfer(); data.setData('text/plain', arguments[0]);
        document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData: data, bubbles: true }));";
    window.script(paste, json!(["Engin\tChef\nAP-9\tM. Côté\n"]));
    window.sees(&["Pasted rows", "1 added"]);
    confirm(&window);
    eventually("the pasted row", || (resources() == ["AP-9|M. Côté|"]).then_some(()));
    eventually("the dialog to close", || (!window.has("dialog")).then_some(()));

    window.press("Export…");
    window.click("[name=format][value=csv]");
    confirm(&window);
    window.answer_dialog("Export", "out.csv");
    window.sees(&["out.csv"]);
    says(&String::from_utf8(sandbox.read("out.csv")).unwrap(), &["AP-9,,,,M. Côté"]);
    window.click("dialog footer button");

    window.press("Import a file…");
    window.answer_dialog("Import a file", "message.txt");
    window.sees(&["(flmsg)", "1 added"]);
    confirm(&window);
    eventually("the message", || (rows(&forms(&sandbox, "213"), "to") == ["H. Gagnon"]).then_some(()));
}
