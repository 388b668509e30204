//! What a hurried user does in the window: typing straight through, undoing, and logging early.

use icsdesk_tests::{Pdf, Sandbox, Window, eventually, flood};
use serde_json::json;

use crate::window::{field, new_row};

#[test]
fn a_new_channel_is_typed_straight_through_and_no_frequency_breaks_in_two() {
    let mut source = flood();
    source["channels"][0]["name"] = "TAC-70".into();
    let sandbox = Sandbox::with(&source);
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("Radio plan", "Radio plan");
    window.fill(&new_row("channels"), "TAC-7");
    window.find("//li[@aria-selected='true'][contains(., 'as a new channel')]");
    window.keys("\t");
    window.sees(&["This channel has no frequency"]);
    window.keys("tactical");
    window.find("li[aria-selected=true]");
    window.keys("\t154,28\t\t158,85\t");
    eventually("the frequencies", || {
        let channel = sandbox.export()["channels"][5].take();
        ([&channel["name"], &channel["rx"], &channel["tx"]] == ["TAC-7", "154.2800", "158.8500"])
            .then_some(())
    });
    let lines = "return [...document.querySelectorAll('[data-key=rx] textarea, [data-key=tx] textarea')]
        .map((box) => Math.floor((box.scrollHeight - 10) / 19))";
    for lang in ["FR", "EN"] {
        window.press(lang);
        let lines = window.script(lines, json!([]));
        assert!(
            lines.as_array().unwrap().len() > 5 && lines.as_array().unwrap().iter().all(|count| count == 1),
            "{lines}"
        );
    }

    // The first match is ready for Enter, and the real clipboard fills several cells.
    window.go("Assignments", "Division A");
    window.fill(&field("special_instructions"), "");
    window.script("document.activeElement.value = 'Un\\nDeux'; document.activeElement.select()", json!([]));
    window.shortcut("ctrl+c");
    window.fill(&new_row("resources"), "emb");
    window.find("//li[@aria-selected='true'][contains(., 'EMB-1801')]");
    window.keys("\n");
    window.find("//*[contains(@class, 'note')][contains(., 'EMB-1801')]");
    window.fill(&new_row("resources"), "E-55");
    window.find("//li[@aria-selected='true'][contains(., 'as a new resource')]");
    window.typewrite("\tM. Grant\t4\t555-0177\tAu quai\t");
    eventually("the new resource, typed without a pause", || {
        let export = sandbox.export();
        let (unit, row) = (&export["resources"][8], &export["periods"][0]["forms"][2]["resources"][4]);
        let cells = json!([unit["id"], unit["leader"], unit["persons"], unit["contact"], row["remarks"]]);
        (cells == json!(["E-55", "M. Grant", 4, "555-0177", "Au quai"])).then_some(())
    });
    window.fill(&new_row("resources"), "E-56");
    window.find("//li[@aria-selected='true'][contains(., 'as a new resource')]");
    // While the file is busy, all of it is typed ahead of the row.
    let other = rusqlite::Connection::open(sandbox.path("f.incident")).unwrap();
    other.execute_batch("BEGIN EXCLUSIVE").unwrap();
    window.keys("\tL. Tran\nBUS-1401");
    drop(other);
    eventually("Enter to have started another row", || {
        let export = sandbox.export();
        let next = &export["periods"][0]["forms"][2]["resources"][6]["resource"];
        ([&export["resources"][9]["leader"], next] == ["L. Tran", "BUS-1401"]).then_some(())
    });
    let history = sandbox.ok(&["history", "f.incident", "/resources/8/leader"]).out;
    assert_eq!(history.lines().count(), 1, "half-typed text is not history: {history}");
    window.go("Objectives", "Objectives");
    window.fill(&new_row("objectives"), "");
    window.shortcut("ctrl+v");
    let added = || sandbox.export()["periods"][0]["forms"][0]["objectives"].as_array().unwrap()[4..].to_vec();
    eventually("the pasted rows", || (added() == ["Un", "Deux"]).then_some(()));
    window.fill("(//*[@data-key='objectives']//textarea)[5]", "");
    window.shortcut("ctrl+d");
    eventually("the copied row", || (added() == ["Un", "Un", "Deux"]).then_some(()));
}

#[test]
fn undo_stays_on_its_screen_and_a_notice_takes_back_only_its_own_change() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("Resource board", "Resource board");
    window.fill("[name=check-in]", "CIT-9, Citerne\n");
    window.sees(&["CIT-9 is checked in."]);
    window.shortcut("ctrl+z");
    window.sees(&["Undone.", "By status"]);
    eventually("the card to go", || (!window.text().contains("CIT-9")).then_some(()));

    window.go("Objectives", "Objectives");
    window.fill(&field("objectives"), "");
    window.shortcut("alt+Delete");
    let offer = "//*[@role='status'][contains(., 'Removed.')]/button[contains(., 'Undo')]";
    window.find(offer);
    window.fill(&field("weather"), "Neige\t");
    window.saved();
    assert!(!window.has(offer));
}

#[test]
fn what_is_logged_before_the_first_period_is_shown_printed_and_blocks_no_approval() {
    let mut source = flood();
    source["periods"][0]["from"] = "2090-05-02T06:00".into();
    source["periods"][0]["to"] = "2090-05-02T18:00".into();
    source["periods"][0]["forms"][0]["prepared_by"] = json!(null);
    let sandbox = Sandbox::with(&source);
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("Radio log", "309");
    window.fill("[name=from]", "AP-201\nPC\nDigue rompue au pont\n");
    window.find("//*[@role='log']//*[contains(@class, 'typed')][contains(., 'Digue rompue')]");
    window.press("Enter it in a 214");
    window.find("//h1[contains(., 'AP-201')]");
    window.go("Unit log", "214");
    window.sees(&["Before period 1", "Digue rompue"]);

    window.go("Radio log", "309");
    window.sees(&["Digue rompue"]);
    window.press("Print");
    window.click("dialog footer button");
    window.answer_dialog("Export the PDF", "log.pdf");
    window.sees(&["log.pdf"]);
    Pdf::read(&sandbox.path("log.pdf")).assert_holds(&["309", "Digue rompue au pont"]);

    window.press("Another log");
    window.typewrite("Ambulances\n");
    window.find("//button[@aria-pressed='true'][contains(., 'Ambulances')]");
    window.click("option[value=quebec-ems]");
    eventually("the pack", || sandbox.export().to_string().contains("quebec-ems").then_some(()));
    let earlier =
        window.script("return new Date(Date.now() - 45 * 60000).toISOString().slice(0, 16) + 'Z'", json!([]));
    window.fill("[name=time]", &format!("{}\nPC\nCCS\nP3 chute au quai\n", earlier.as_str().unwrap()));
    window.sees(&["Overdue", "PC – P3"]);
    window.click(".tools button[aria-pressed=false]");
    window.find("//button[contains(., 'Ambulances')][contains(., 'Overdue')]");

    window.go("Action plan", "Action plan");
    window.fill("[aria-label='Your name']", "N. Roy\t");
    window.press("Put N. Roy as preparer");
    window.find("//section[header/h2 = 'Outside the plan'][contains(., 'Radio operator')]");
    window.find("//section[header/h2 = 'Before approval'][not(contains(., 'to fix'))]");
    assert_eq!(sandbox.export()["periods"][0]["forms"][0]["prepared_by"]["name"], "N. Roy");
}

#[test]
fn long_work_shows_its_progress_and_can_be_cancelled() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("History and copies", "History and copies");
    window.find("td.unbroken");
    // Another writer makes any work long.
    let other = rusqlite::Connection::open(sandbox.path("f.incident")).unwrap();
    other.execute_batch("BEGIN EXCLUSIVE").unwrap();
    window.press("Verify");
    window.find("progress");
    window.press("Cancel");
    window.find("[role=status] button:disabled");
    drop(other);
    window.sees(&["Cancelled. Nothing was written."]);
    window.press("Verify");
    window.sees(&["Nothing has been altered"]);
}

#[test]
fn a_team_is_formed_on_the_board_and_a_half_chosen_call_waits() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("Size-up and command", "Size-up");
    window.fill("[name=zone]", "2012");
    window.go("Resource board", "Resource board");
    for id in ["AP-201", "AP-263"] {
        window.click(&format!("//button[@data-card][strong = '{id}']"));
        window.click(&format!("//article[button/strong = '{id}']/p/button[contains(., 'Team…')]"));
        window.has_focus("[name=team]");
        window.audit("team");
        window.keys("EF-1\t");
        window.press("Record it");
        window.find(&format!("//article[button/strong = 'EF-1']//strong[. = '{id}']"));
        window.has_focus("article article [data-card]");
    }
    window.go("Size-up and command", "Size-up");
    window.sees(&["2012"]);
}

#[test]
fn the_wheel_scrolls_and_a_list_at_the_foot_of_the_window_opens_upward() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("Radio plan", "Radio plan");
    eventually("the side bar to scroll", || {
        window.xdotool(&["mousemove", "120", "400", "click", "5"]);
        (window.script("return document.querySelector('nav').scrollTop > 0", json!([])) == true).then_some(())
    });
    let open = "const box = [...document.querySelectorAll('[data-key=function] textarea')].at(-1);
        box.focus(); box.scrollIntoView({block: 'end'}); box.closest('main').scrollBy(0, -40); box.click()";
    window.find("[data-key=function] textarea");
    window.script(open, json!([]));
    let is_whole = "const list = document.querySelector('[role=listbox]');
        return list?.children.length > 3 && list.getBoundingClientRect().bottom < innerHeight";
    eventually("the whole list", || (window.script(is_whole, json!([])) == true).then_some(()));
}
