//! Forms going out to other programs, and coming back the same.

use icsdesk_tests::{Sandbox, flood};

use crate::exchange::{CHANNEL, bare, forms, import, rows, sample, says};

/// The files written, and the notes.
#[track_caller]
fn export(sandbox: &Sandbox, code: &str, format: &str, flags: &[&str]) -> (Vec<String>, String) {
    let output = format!("{code}-{format}");
    let run =
        sandbox
            .ok(&[&["export", "f.incident", "--form", code, "--format", format, "-o", &output], flags]
                .concat());
    (run.out.lines().map(str::to_owned).collect(), run.err)
}

#[test]
fn tables_suit_the_language_and_formulas_stay_text() {
    let sandbox = bare();
    import(&sandbox, "ID,Kind,Leader,Agency,Phone\nA-1,=1+1,@Roy,-x,+1 418 555 0100\n", &["--as", "211"]);
    for (lang, start) in [("fr", "\u{feff}Nom ou identificateur;"), ("en", "\u{feff}Resource Name or ID,")] {
        let (files, _) = export(&sandbox, "211", "csv", &["--lang", lang]);
        let text = String::from_utf8(sandbox.read(&files[0])).unwrap();
        assert!(text.starts_with(start), "{text}");
        says(&text, &["'=1+1", "'@Roy", "'-x", "'+1 418"]);
    }
    for format in ["csv", "xlsx"] {
        let other = bare();
        import(&other, sandbox.read(&export(&sandbox, "211", format, &[]).0[0]), &["--as", "211"]);
        assert_eq!(
            rows(&other.export()["resources"], "id kind leader agency contact"),
            ["A-1|=1+1|@Roy|-x|+1 418 555 0100"]
        );
    }
}

#[test]
fn every_form_exports_and_its_own_export_changes_nothing() {
    let sandbox = Sandbox::with(&flood());
    let spreadsheets = ["211", "217A", "205", "214", "309"].map(|code| (code, ["csv", "xlsx"]));
    let radio = ["205", "214", "309"].map(|code| (code, ["flmsg", "winlink"]));
    for (code, formats) in spreadsheets.into_iter().chain(radio) {
        for (format, lang) in formats.into_iter().flat_map(|format| [(format, "fr"), (format, "en")]) {
            for file in export(&sandbox, code, format, &["--lang", lang]).0 {
                says(
                    &import(&sandbox, sandbox.read(&file), &["--as", code]),
                    &["0 added, 0 updated", "Already"],
                );
            }
        }
    }
    let demo = Sandbox::default();
    demo.ok(&["demo", "f.incident"]);
    for line in demo.ok(&["forms"]).out.lines() {
        let code = line.split(' ').next().unwrap();
        let run = demo.run(&["export", "f.incident", "--form", code, "--format", "xlsx", "-o", "any.xlsx"]);
        assert!(run.status == 0 || run.err.contains("to export in this period"), "{code}: {run:?}");
    }
    sandbox
        .refused(&["export", "f.incident", "--form", "211", "--format", "chirp", "-o", "x"], &["xlsx, csv"]);
}

#[test]
fn a_chirp_list_comes_back_as_the_same_channels() {
    let (sandbox, other) = (bare(), bare());
    import(&sandbox, sample("chirp.csv"), &[]);
    import(&sandbox, "Name,RX,TX,TX tone\nSAT,,,CSQ\nDMR,440.1,440.1,CC1\n", &["--as", "217A"]);
    let (files, notes) = export(&sandbox, "217A", "chirp", &[]);
    says(&notes, &["«\u{a0}SAT\u{a0}» est omis", "sans «\u{a0}CC1\u{a0}»"]);
    let list = String::from_utf8(sandbox.read(&files[0])).unwrap();
    says(
        &list,
        &["1,RPT,146.700000,-,0.600000,TSQL,136.5,136.5,", "3,SPLIT,145.200000,split,435.100000,DTCS,"],
    );
    import(&other, list, &[]);
    assert_eq!(
        rows(&other.export()["channels"], CHANNEL)[..5],
        rows(&sandbox.export()["channels"], CHANNEL)[..5]
    );
}

#[test]
fn a_long_log_is_split_and_what_is_left_out_is_said() {
    let sandbox = bare();
    let lines: String =
        (0..61).map(|line| format!("07:{:02},Équipe,PC,n° {line} <&>,{line}\n", line % 60)).collect();
    import(&sandbox, format!("Time,From,To,Message,No. (from)\n{lines}"), &["--as", "309"]);
    for (format, count) in [("flmsg", 2), ("winlink", 3)] {
        let (files, notes) = export(&sandbox, "309", format, &[]);
        assert_eq!(files.len(), count);
        says(&notes, &["«\u{a0}N° (de)\u{a0}»"]);
        let other = bare();
        for file in &files {
            assert!(format == "flmsg" || file.ends_with("RMS_Express_Form_Form-309_Viewer.xml"));
            import(&other, sandbox.read(file), &[]);
        }
        let entries = |sandbox: &Sandbox| rows(&forms(sandbox, "309")[0]["entries"], "time from to message");
        assert_eq!(entries(&other), entries(&sandbox));
    }
}

#[test]
fn a_message_cannot_pass_for_an_flmsg_field() {
    let sandbox = bare();
    import(&sandbox, sample("message.213"), &[]);
    let (files, notes) = export(&sandbox, "213", "flmsg", &[]);
    says(&notes, &[":rp:"]);
    says(
        &String::from_utf8(sandbox.read(&files[0])).unwrap(),
        &[":sb:21 Évacuation à Gaspé\n", ":mg:25 Ligne un\n:rp :3 abc"],
    );
    let (files, _) = export(&sandbox, "213", "winlink", &[]);
    assert!(files[0].ends_with("RMS_Express_Form_ICS213_Initial_Viewer.xml"));
    says(&import(&sandbox, sandbox.read(&files[0]), &[]), &["0 added, 0 updated, 1 skipped"]);
    sandbox.set("/periods/0/forms/0/reply", "Voir <ics309>");
    let (files, notes) = export(&sandbox, "213", "flmsg", &[]);
    says(&notes, &["<ics309>"]);
    says(&String::from_utf8(sandbox.read(&files[0])).unwrap(), &["Voir <ics309 >"]);
}
