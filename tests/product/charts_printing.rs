//! Printing at the command post: T-cards, packets, two sides, the go-kit and the printer.

use icsdesk_tests::{Pdf, Sandbox, flood, put};
use serde_json::json;

/// Each page's text on one line.
fn pages(pdf: &Pdf) -> Vec<String> {
    pdf.pages.iter().map(|page| page.text.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

fn has_colour(sandbox: &Sandbox) -> bool {
    let drawn = sandbox.command("pdftoppm").args(["-r", "20", "-singlefile", "out.pdf"]).output().unwrap();
    let pixels = drawn.stdout.splitn(4, |byte| *byte == b'\n').last().unwrap();
    pixels.chunks(3).any(|pixel| pixel[0] != pixel[1] || pixel[1] != pixel[2])
}

#[test]
fn t_cards_name_their_kind_with_or_without_colour() {
    let mut source = flood();
    let cards = [("E-1", "engine"), ("C-1", "crew"), ("C-2", "crew"), ("H-1", "helicopter")];
    source["resources"] = cards.iter().map(|(id, card)| json!({"id": id, "card": card})).collect();
    put(&mut source, "/periods/0/forms", json!([{"form": "219", "header_cards": false}]));
    let sandbox = Sandbox::with(&source);
    let print = || sandbox.pdf(&["print", "f.incident", "--form", "219", "--lang", "en"]);
    let kinds = ["219-2 Crew", "219-3 Engine", "219-4 Helicopter"];

    let coloured = print();
    coloured.assert_holds(&kinds);
    coloured.assert_holds(&["(green)", "(blue)", "E-1", "C-1", "C-2", "H-1"]);
    assert!(has_colour(&sandbox));
    assert_eq!(coloured.pages.len(), 2);

    sandbox.set("/periods/0/forms/0/colour", "no");
    let plain = pages(&print());
    assert!(!has_colour(&sandbox));
    // Tinted stock takes one kind a sheet.
    assert_eq!(plain.len(), 3);
    plain.iter().zip(kinds).for_each(|(page, kind)| assert!(page.contains(kind), "{page}"));
}

#[test]
fn a_packet_is_the_plans_own_pages_with_one_204() {
    let sandbox = Sandbox::with(&flood());
    let plan = pages(&sandbox.pdf(&["plan", "f.incident", "--lang", "en"]));
    let packet = pages(&sandbox.pdf(&["plan", "f.incident", "--lang", "en", "--packets", "B"]));
    assert_eq!(packet.len(), 7);
    assert!(
        ["Crue de la rivière des Aulnes", "Division B", "W. Dubé"]
            .iter()
            .all(|text| packet[0].contains(text))
    );
    assert!(!plan[0].contains("Division B"));
    sandbox.ok(&["arrange", "f.incident", "202", "--included", "false"]);
    let two_sided =
        pages(&sandbox.pdf(&["plan", "f.incident", "--lang", "en", "--packets", "B", "--two-sided"]));
    assert!(two_sided[2].contains("Surveiller le pont"), "the 204 is on a front page");
    sandbox.ok(&["arrange", "f.incident", "202", "--included", "true"]);
    for (page, code) in packet[1..6].iter().zip(["202", "204", "205", "206", "208"]) {
        assert!(page.contains(&format!("(ICS {code})")) && page.contains("IAP page"), "{page}");
        assert!(plan.contains(page), "not a page of the plan: {page}");
    }
    assert!(packet[2].contains("Surveiller le pont"));
    assert!(packet[6].contains("(ICS 214)") && !packet[6].contains("Digue rehaussée"));

    let all = pages(&sandbox.pdf(&["plan", "f.incident", "--lang", "en", "--packets"]));
    assert_eq!(all.len(), 21);
    for (own, work) in all.chunks(7).zip(["Rehausser la digue sur", "Surveiller le pont", "porte-à-porte"]) {
        assert!(own[2].contains(work));
        assert_eq!(all.iter().filter(|page| page.contains(work)).count(), 1);
    }
    sandbox.refused(&["plan", "f.incident", "--packets", "Z", "-o", "no.pdf"], &["Z", "A, B, Évacuation"]);
}

#[test]
fn on_two_sides_each_204_and_each_packet_starts_on_a_front() {
    let sandbox = Sandbox::with(&flood());
    let starts = |more: &[&str], text: &str| -> Vec<usize> {
        let pdf = sandbox.pdf(&[&["plan", "f.incident", "--lang", "en", "--two-sided"], more].concat());
        (1..).zip(pages(&pdf)).filter(|(_, page)| page.contains(text)).map(|(number, _)| number).collect()
    };
    assert_eq!(starts(&[], "ICS 204 IAP page"), [5, 7, 9]);
    // Else one supervisor's cover is on the back of another's log.
    let (first, last) = (starts(&["--packets"], "ICS 202 IAP page"), starts(&["--packets"], "(ICS 214)"));
    assert_eq!((first.len(), last.len()), (3, 3));
    assert!(first.iter().all(|after_cover| after_cover % 2 == 0), "the 202s are on pages {first:?}");
    let own = starts(&["--packets"], "ICS 204 IAP page");
    assert!(own.iter().all(|number| number % 2 == 1), "the 204s are on pages {own:?}");
}

#[test]
fn the_go_kit_holds_the_forms_and_copies_asked_for() {
    let sandbox = Sandbox::default();
    let kit = pages(&sandbox.pdf(&["go-kit", "213:2", "214:3", "205", "--lang", "fr"]));
    assert_eq!(kit.len(), 6);
    for (page, code) in kit.iter().zip(["213", "213", "214", "214", "214", "205"]) {
        assert!(page.contains(&format!("SGC {code}")), "{page}");
    }
    sandbox.pdf(&["go-kit"]).assert_holds(&["ICS 201", "ICS 209", "ICS 215A", "ICS 221", "ICS 309"]);
    sandbox.refused(&["go-kit", "999", "-o", "no.pdf"], &["999", "215A"]);
    sandbox.refused(&["go-kit", "214:0", "-o", "no.pdf"], &["200"]);
}

/// Prints the 205 with a script standing in for CUPS's `lp`. Gives the exit status and the notes.
#[cfg(unix)]
fn send(sandbox: &Sandbox, lp: &str, options: &[&str]) -> (Option<i32>, String) {
    // A shell writes it: a file that this process has had open for writing may be too busy to run.
    let script = "mkdir -p bin && printf '#!/bin/sh\\n%s\\n' \"$0\" > bin/lp && chmod +x bin/lp";
    assert!(sandbox.command("sh").args(["-c", script, lp]).status().unwrap().success());
    let mut command = sandbox.command(Sandbox::program("icsdesk"));
    command.env("PATH", sandbox.path("bin"));
    command.args(["print", "f.incident", "--form", "205", "--lang", "en", "--printer", "Office"]);
    let output = command.args(options).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[cfg(unix)]
#[test]
fn a_job_carries_its_options_and_a_failed_one_keeps_its_pdf() {
    let sandbox = Sandbox::with(&flood());
    let options = ["--copies", "3", "--two-sided", "--paper", "a3", "-o", "sent.pdf"];
    assert_eq!(send(&sandbox, "echo \"$@\" > job", &options).0, Some(0));
    let job = String::from_utf8(sandbox.read("job")).unwrap();
    for option in ["-d Office", "-n 3", "sides=two-sided", "media=A3", "sent.pdf"] {
        assert!(job.contains(option), "{option} is not in {job}");
    }

    let (status, notes) = send(&sandbox, "echo 'lp: out of paper' >&2; exit 1", &[]);
    let kept = sandbox.path("home/printed").read_dir().unwrap().next().unwrap().unwrap().path();
    assert_eq!(status, Some(2));
    assert!(notes.contains("out of paper") && notes.contains(kept.to_str().unwrap()), "{notes}");
    Pdf::read(&kept).assert_holds(&["154.0700"]);
}
