//! The planning cycle in the real window: approving, the next period, printing and merging.

use std::process::Stdio;

use icsdesk_tests::{Helper, Pdf, Sandbox, Window, eventually, flood};

const APPROVE: &str = "form button.primary";

#[test]
fn a_plan_is_approved_carried_forward_changed_and_approved_again() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.press("Review and approve");
    window.sees(&["This is the first plan"]);
    window.fill("[name=passphrase]", "rivière haute\t");
    window.fill("[name=again]", "riviere haute\n");
    window.sees(&["The two passphrases differ"]);
    window.fill("[name=again]", "rivière haute\n");
    window.sees(&["Revision 1, approved", "H. Gagnon"]);

    window.go("Action plan", "period 1");
    window.press("Next period");
    window.press("Start it");
    window.sees(&["Action plan, period 2", "was carried over"]);
    window.click("[data-code=not-reviewed] button:last-of-type");
    window.sees(&["8 to check"]);
    window.audit("plan-with-findings");

    window.go("Resource board", "Resource board");
    window.press("By division");
    window.drag(&[("//button[strong = 'AP-263']", 0, 0), ("[aria-label='Division A'] h2", 0, 0)]);
    window.find("//section[@aria-label = 'Division A']//button[strong = 'AP-263']");
    window.audit("board");
    window.shortcut("ctrl+4");
    window.sees(&["Changes since revision 1 of period 1", "AP-263 moved from Division B to Division A"]);
    window.find("aside img");
    window.audit("review");
    window.fill("[name=passphrase]", "wrong\n");
    window.sees(&["That is not the passphrase of H. Gagnon"]);
    window.fill("[name=passphrase]", "rivière haute\n");
    window.sees(&["Revision 1, approved"]);
    window.press("Co-sign");
    window.click("dialog [name=on_paper]");
    window.audit("cosign");
    window.click("dialog .primary");
    window.sees(&["Co-signed by F. Diallo"]);

    let verified = sandbox.ok(&["verify", "f.incident", "--lang", "en"]).out;
    assert_eq!(verified.matches("intact").count(), 2, "{verified}");
    let division_a =
        |period| sandbox.pdf(&["plan", "f.incident", "--period", period]).pages[4].text.contains("AP-263");
    assert_eq!((division_a("1"), division_a("2")), (false, true));
}

#[test]
fn an_untouched_plan_goes_from_next_period_to_exported_in_seven_clicks() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.press("Next period");
    window.press("Start it");
    window.sees(&["Action plan, period 2"]);
    window.press("Review and approve");
    window.click("[name=on_paper]");
    window.click(APPROVE);
    window.sees(&["Revision 1, approved"]);
    window.press("Export PDF");
    window.answer_dialog("Export the PDF", "plan.pdf");
    window.sees(&["10 pages written"]);
    Pdf::read(&sandbox.path("plan.pdf"))
        .assert_holds(&["Période opérationnelle 2", "Révision 1 signée sur papier par H. Gagnon"]);
}

/// A CUPS server of its own, on a socket in the sandbox, with one queue that holds its jobs.
fn cups(sandbox: &Sandbox) -> Helper {
    let folder = |name: &str| {
        std::fs::create_dir_all(sandbox.path(name)).unwrap();
        sandbox.path(name).display().to_string()
    };
    let (root, spool) = (folder("cups"), folder("spool"));
    let socket = sandbox.path("cups.sock").display().to_string();
    sandbox.write("cups/cupsd.conf", format!("Listen {socket}\nBrowsing No\n<Policy default>\n<Limit All>\nOrder deny,allow\n</Limit>\n</Policy>\n"));
    let logs = ["AccessLog", "ErrorLog", "PageLog"].map(|log| format!("{log} {root}/{log}\n")).concat();
    let folders =
        ["ServerRoot", "StateDir", "CacheDir", "TempDir"].map(|key| format!("{key} {root}\n")).concat();
    sandbox.write(
        "cups/cups-files.conf",
        format!("{folders}RequestRoot {spool}\nPrintcap {root}/printcap\n{logs}"),
    );
    let mut server = sandbox.command("/usr/sbin/cupsd");
    server.args(["-f", "-c", &format!("{root}/cupsd.conf"), "-s", &format!("{root}/cups-files.conf")]);
    let server = Helper(server.stderr(Stdio::null()).spawn().expect("CUPS is needed"));
    let admin = |program: &str, args: &[&str]| {
        sandbox.command(program).args(args).output().unwrap().status.success().then_some(())
    };
    let queue = ["-p", "PDF", "-v", "cups-pdf:/", "-P", "/usr/share/ppd/cups-pdf/CUPS-PDF_opt.ppd"];
    eventually("the queue", || {
        admin("/usr/sbin/lpadmin", &queue).and_then(|()| admin("/usr/sbin/cupsaccept", &["PDF"]))
    });
    server
}

#[test]
fn a_job_reaches_the_queue_and_a_failure_keeps_the_pdf() {
    let sandbox = Sandbox::with(&flood());
    let server = cups(&sandbox);
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("Radio plan", "Radio plan");
    window.shortcut("ctrl+p");
    window.fill("[name=copies]", "3");
    window.click("[name=two_sided]");
    window.find("dialog aside img");
    window.audit("print");
    window.click("dialog .primary");
    window.sees(&["Sent to PDF."]);
    assert!(sandbox.read("spool/d00001-001") == sandbox.pdf(&["print", "f.incident", "--form", "205"]).bytes);
    let ticket = eventually("the job's options", || {
        // The server writes them down when it stops.
        sandbox.command("kill").arg("-HUP").arg(server.0.id().to_string()).status().unwrap();
        std::fs::read(sandbox.path("spool/c00001")).ok().filter(|ticket| !ticket.is_empty())
    });
    let has = |part: &[u8]| ticket.windows(part.len()).any(|window| window == part);
    assert!(has(b"two-sided-long-edge") && has(b"copies\0\x04\0\0\0\x03") && has(b"Letter"));

    window.shortcut("ctrl+p");
    window.find("[name=copies]");
    drop(server);
    window.click("dialog .primary");
    window.sees(&["Nothing was printed.", "The PDF is kept at"]);
    assert_eq!(sandbox.path("home/printed").read_dir().unwrap().count(), 2);
}

#[test]
fn the_wall_display_follows_edits_and_shows_nothing_sensitive() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("Wall charts and kits", "Wall charts");
    window.audit("charts");
    window.click("//header[h2 = 'Wall display']/button");
    window.switch();
    window.sees(&["Évacuer les 46 résidences", "H. Gagnon", "AP-201"]);
    sandbox.set("/periods/0/forms/0/objectives/0", "Appeler le 418-555-0199 au quai.");
    window.sees(&["au quai."]);
    assert!(!window.text().contains("555"), "{}", window.text());
    window.audit("wall");
}

#[test]
fn a_copy_is_brought_in_and_a_conflict_is_settled() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("History and copies", "History and copies");
    window.press("Give a copy");
    window.answer_dialog("Give a copy", "stick.incident");
    window.sees(&["Written to"]);
    sandbox.set("/periods/0/forms/0/weather", "Grêle.");
    for (pointer, text) in [("/periods/0/forms/0/weather", "Soleil."), ("/periods/0/forms/2/work", "Pomper.")]
    {
        let mut set = sandbox.command(Sandbox::program("icsdesk"));
        assert!(
            set.args(["set", "stick.incident", pointer, text])
                .env("ICSDESK_AUTHOR", "Noémie")
                .status()
                .unwrap()
                .success()
        );
    }
    window.press("Bring in a copy");
    window.answer_dialog("Bring in a copy", "stick.incident");
    window.sees(&["Noémie: 2 changes (202, 204)", "One conflict awaits a choice."]);
    window.click("dialog footer button");
    window.sees(&["Two copies disagree", "“Soleil.” (Noémie", "Pomper."]);
    window.audit("copies");
    window.press("Keep “Grêle.”");
    eventually("the conflict to end", || sandbox.findings().is_empty().then_some(()));
    assert_eq!(sandbox.export()["periods"][0]["forms"][0]["weather"], "Grêle.");

    window.click("//tr[td = 'Soleil.']//button");
    eventually("the value to be restored", || {
        (sandbox.export()["periods"][0]["forms"][0]["weather"] == "Soleil.").then_some(())
    });
}

#[test]
fn work_goes_on_elsewhere_when_the_stick_is_pulled() {
    let sandbox = Sandbox::with(&flood());
    let window = Window::open(&sandbox, &["f.incident"]);
    window.go("Objectives", "Objectives");
    window.fill("[data-key=objectives] textarea", "Avant.\t");
    window.saved();
    std::fs::remove_file(sandbox.path("f.incident")).unwrap();
    window.fill("[data-key=safety_message] textarea", "Après.");
    window.sees(&["Not saved"]);
    window.press("Save elsewhere");
    window.answer_dialog("Save elsewhere", "g.incident");
    window.saved();
    window.fill("[data-key=weather] textarea", "Dernière frappe");
    window.shortcut("ctrl+q");
    eventually("the last keystroke", || {
        let export = sandbox.ok(&["export", "g.incident"]).out;
        ["Avant.", "Dernière frappe", "Après.", "AP-201"]
            .iter()
            .all(|text| export.contains(text))
            .then_some(())
    });
}
