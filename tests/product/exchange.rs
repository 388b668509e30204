//! Spreadsheets, CHIRP lists, and flmsg and Winlink forms coming in.

use std::io::Write;

use icsdesk_tests::{Sandbox, project_file};
use serde_json::{Value, json};

/// An incident with one period and nothing else.
pub fn bare() -> Sandbox {
    Sandbox::with(&json!({
        "incident": {"name": "Crue", "time_zone": "America/Toronto", "language": "fr"},
        "periods": [{"from": "2026-05-02T06:00", "to": "2026-05-02T18:00"}],
    }))
}

pub fn sample(name: &str) -> String {
    std::fs::read_to_string(project_file("tests/data/exchange").join(name)).unwrap()
}

/// The report, then the notes.
#[track_caller]
pub fn import(sandbox: &Sandbox, content: impl AsRef<[u8]>, flags: &[&str]) -> String {
    sandbox.write("in.dat", content);
    let run = sandbox.ok(&[&["import", "f.incident", "in.dat", "--lang", "en"], flags].concat());
    run.out + &run.err
}

/// Each row as its values under these keys, joined by bars.
pub fn rows(list: &Value, keys: &str) -> Vec<String> {
    let text = |value: &Value| match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    let row = |row: &Value| keys.split(' ').map(|key| text(&row[key])).collect::<Vec<_>>().join("|");
    list.as_array().into_iter().flatten().map(row).collect()
}

pub fn forms(sandbox: &Sandbox, code: &str) -> Value {
    let export = sandbox.export();
    let forms = export["periods"][0]["forms"].as_array().into_iter().flatten();
    forms.filter(|form| form["form"] == code).cloned().collect()
}

#[track_caller]
pub fn says(text: &str, words: &[&str]) {
    assert!(words.iter().all(|word| text.contains(word)), "{words:?} not all in {text}");
}

const RESOURCE: &str = "id kind leader persons contact checked_in last_work_day";
pub const CHANNEL: &str = "name rx rx_tone tx tx_tone";
const RESOURCES: [&str; 3] = [
    "CIT-601|Citerne|Côté, Éloïse|2|418-555-0171|2026-05-02T14:05|2026-05-14",
    "VTT-9|Véhicule tout-terrain|J. Lebœuf|1|+1 418 555 0172|2026-05-02T06:30|2026-05-04",
    "EQ-22|Équipe|N. D’Amours|12|418-555-0173|2026-05-01T23:00|2026-05-20",
];

#[test]
fn a_spreadsheet_reads_the_same_however_it_was_saved() {
    let clean = sample("resources.csv");
    let messy = "Liste des ressources;;\r\n\r\n ID ;SORTE;chef;Nb de personnes;TEL;Arrivee;Last Work Day\r\n\
        Véhicules;;;;;;\r\n CIT-601 ;Citerne; \"Côté, Éloïse\";2,0;418-555-0171;2 mai 2026 14 h 05;14/05/2026\r\n;;;;;;\r\n\
        VTT-9;Véhicule tout-terrain;J. Lebœuf;1;'+1 418 555 0172;0630L;04/05/2026\r\n\
        EQ-22;Équipe;N. D’Amours;12;418-555-0173;May 1, 2026 11:00 PM;46162\r\nTotal;;;15;;;\r\n* À confirmer\r\n";
    let in_1252 = |letter: char| match letter {
        'œ' => 0x9c,
        '’' => 0x92,
        other => other as u8,
    };
    let utf16 =
        format!("\u{feff}{}", messy.replace(';', "\t")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [
        clean.clone().into_bytes(),
        format!("\u{feff}{clean}").into_bytes(),
        messy.chars().map(in_1252).collect(),
        utf16,
    ] {
        let sandbox = bare();
        says(&import(&sandbox, &bytes, &["--as", "211"]), &["3 added"]);
        let once = sandbox.export();
        assert_eq!(rows(&once["resources"], RESOURCE), RESOURCES);
        says(&import(&sandbox, &bytes, &["--as", "211"]), &["0 added, 0 updated", "3 skipped: Already"]);
        assert_eq!(sandbox.export(), once);
    }
    says(&import(&bare(), messy, &["--as", "211"]), &["a total or a note. Rows: 4, 9–10."]);
}

fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet><table:table table:name=\"A\">{rows}</table:table></office:spreadsheet></office:body></office:document-content>"
    );
    zipped(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", b"<manifest:manifest></manifest:manifest>"),
        ("content.xml", content.as_bytes()),
    ])
}

#[test]
fn workbooks_give_their_own_dates_and_times() {
    use rust_xlsxwriter::{Format, Workbook};
    let mut workbook = Workbook::new();
    workbook.add_worksheet().set_name("Lisez-moi").unwrap().write(0, 0, "Journal").unwrap();
    let sheet = workbook.add_worksheet();
    sheet.write_row(2, 1, ["Date", "Heure", "Activité"]).unwrap();
    sheet.write_with_format(3, 1, 46145, &Format::new().set_num_format("dd/mm/yyyy")).unwrap();
    sheet.write_with_format(3, 2, 845.0 / 1440.0, &Format::new().set_num_format("hh:mm")).unwrap();
    sheet.write(3, 3, "Digue").unwrap().write(4, 2, 1530).unwrap().write(4, 3, "Pause").unwrap();
    let sandbox = bare();
    says(
        &import(&sandbox, workbook.save_to_buffer().unwrap(), &["--as", "214"]),
        &["“Lisez-moi” is not imported"],
    );

    let text = |text: &str| {
        format!("<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>")
    };
    let content = format!(
        "<table:table-row>{}{}{}</table:table-row><table:table-row>\
        <table:table-cell office:value-type=\"date\" office:date-value=\"2026-05-04\"/>\
        <table:table-cell office:value-type=\"time\" office:time-value=\"PT06H05M00S\"/>{}</table:table-row>\
        <table:table-row table:number-rows-repeated=\"1048000\"><table:table-cell table:number-columns-repeated=\"1024\"/></table:table-row>",
        text("Date"),
        text("Time"),
        text("Activity"),
        text("Relève"),
    );
    import(&sandbox, ods(&content), &["--as", "214"]);
    assert_eq!(
        rows(&forms(&sandbox, "214")[0]["entries"], "time text"),
        ["2026-05-03T14:05|Digue", "2026-05-03T15:30|Pause", "2026-05-04T06:05|Relève"]
    );
}

#[test]
fn a_date_that_reads_two_ways_is_settled_or_asked_about() {
    let first_day = |sandbox: &Sandbox| sandbox.export()["resources"][0]["last_work_day"].clone();
    let (sandbox, doubtful) = (bare(), "ID,Last day\nA-1,03/04/2026\n");
    sandbox.write("in.csv", doubtful);
    sandbox.refused(
        &["import", "f.incident", "in.csv", "--as", "211"],
        &["in.csv", "03/04/2026", "--date-order"],
    );
    import(&sandbox, doubtful, &["--as", "211", "--date-order", "mdy"]);
    assert_eq!(first_day(&sandbox), "2026-03-04");
    sandbox.set("/incident/date_format", "dmy");
    import(&sandbox, doubtful, &["--as", "211"]);
    assert_eq!(first_day(&sandbox), "2026-04-03");
    import(&sandbox, format!("{doubtful}A-2,03/25/2026\n"), &["--as", "211"]);
    assert_eq!(first_day(&sandbox), "2026-03-04");
    sandbox.write("in.csv", format!("{doubtful}A-2,03/25/2026\nA-3,25/03/2026\n"));
    sandbox.refused(&["import", "f.incident", "in.csv", "--as", "211"], &["03/04/2026"]);
}

#[test]
fn unknown_headings_are_matched_by_flag_and_updates_leave_the_past() {
    let sandbox = Sandbox::with(&json!({
        "incident": {"name": "Crue"},
        "resources": [{"id": "AP-1", "leader": "Roy", "kind": "Autopompe"}],
        "periods": [{"from": "2026-05-02T06:00", "to": "2026-05-02T18:00"}, {"from": "2026-05-02T18:00", "to": "2026-05-03T06:00"}],
    }));
    let file = "Engin,Patron,Couleur\nap-1,Caron,rouge\n";
    sandbox.write("in.csv", file);
    sandbox.refused(&["import", "f.incident", "in.csv"], &["--as"]);
    sandbox.refused(&["import", "f.incident", "in.csv", "--as", "211"], &["Engin, Patron", "--match"]);
    sandbox.refused(&["import", "f.incident", "in.csv", "--as", "211", "--match", "Engin=x"], &["leader"]);
    let report = import(&sandbox, file, &["--as", "211", "--match", "engin=id", "--match", "#2=leader"]);
    says(&report, &["0 added, 1 updated", "“Caron” replaces “Roy”", "not imported: Couleur"]);
    for (period, leader) in [("1", "Roy"), ("2", "Caron")] {
        sandbox.ok(&[
            "export",
            "f.incident",
            "--period",
            period,
            "--form",
            "resources",
            "--format",
            "csv",
            "-o",
            "r.csv",
        ]);
        says(&String::from_utf8(sandbox.read("r.csv")).unwrap(), &[&format!("AP-1;Autopompe;;;{leader};")]);
    }
}

#[test]
fn chirp_offsets_and_tones_are_worked_out() {
    let sandbox = bare();
    let file = sample("chirp.csv") + "\n# note\n6,BAD,146.5,+,,,88.5,88.5,23,NN,23,,FM,\n";
    says(&import(&sandbox, &file, &["--as", "205"]), &["5 added", "“Offset” cannot be read. Rows: 9."]);
    says(&import(&sandbox, &file, &["--as", "205"]), &["0 added, 0 updated"]);
    assert_eq!(
        rows(&sandbox.export()["channels"], CHANNEL),
        [
            "RPT|146.7000|136.5|146.1000|136.5",
            "RPT|443.8000 N||448.8000 N|100.0",
            "SPLIT|145.2000|D023|435.1000|D023",
            "WX|162.5500|||",
            "CROSS|146.5200|D754I|146.5200|123.0",
        ]
    );
    assert_eq!(rows(&forms(&sandbox, "205")[0]["channels"], "remarks"), ["Côte nord", "", "", "", ""]);
    import(&sandbox, "Name,Frequency,Duplex,Offset,Tone\nCROSS,146.52,off,0,\n", &[]);
    assert_eq!(rows(&sandbox.export()["channels"], CHANNEL)[4], "CROSS|146.5200|||");
}

#[test]
fn a_log_keeps_lines_that_repeat_but_not_a_file_that_does() {
    let sandbox = bare();
    let file = sample("log.csv") + ",09:00,Répartition,PC,Fin des opérations\n";
    says(&import(&sandbox, &file, &["--as", "309"]), &["4 added"]);
    // The name in the log now stands for a record, and is still the same line.
    import(&sandbox, "ID\nap-201\n", &["--as", "211"]);
    says(&import(&sandbox, &file, &["--as", "309"]), &["0 added, 0 updated, 4 skipped"]);
}

#[test]
fn flmsg_goes_by_lengths_and_winlink_by_names() {
    let sandbox = bare();
    says(&import(&sandbox, sample("message.213").replace('\n', "\r\n"), &[]), &["1 added"]);
    says(&import(&sandbox, sample("message.213") + ":rp:3 Oui\n", &[]), &["1 updated"]);
    assert_eq!(
        rows(&forms(&sandbox, "213"), "from at subject message reply"),
        ["É. Côté|2026-05-02T14:54|Évacuation à Gaspé|Ligne un\n:rp:3 abc\nCafé|Oui"]
    );
    says(&import(&sandbox, sample("log.xml"), &[]), &["operid: “N0CALL”", "“vers midi” is kept as typed"]);
    let logs = forms(&sandbox, "309");
    assert_eq!(rows(&logs, "net operator"), ["Réseau nord|"]);
    assert_eq!(
        rows(&logs[0]["entries"], "time from message"),
        ["2026-05-02T07:15|AP-201|Un\nDeux", "vers midi||Eau & lits"]
    );
    assert!(
        sandbox.findings().iter().any(|finding| finding["code"] == "invalid" && finding["form"] == "309")
    );
}

#[test]
fn damaged_and_outsize_files_are_refused_whole() {
    let repeated = "<table:table-row table:number-rows-repeated=\"900000\"><table:table-cell \
        table:number-columns-repeated=\"100\" office:value-type=\"float\" office:value=\"1\"/></table:table-row>";
    // The size that the archive's directory declares for its one part.
    let mut vast = zipped(&[("xl/workbook.xml", b"x")]);
    let directory = vast.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    vast[directory + 24..directory + 28].copy_from_slice(&(1u32 << 30).to_le_bytes());
    let cases: [(Vec<u8>, &str); 10] = [
        (Vec::new(), "empty"),
        (b"%PDF-1.7".into(), "not a spreadsheet"),
        (b"ID,Kind\nA-1,Pump\nA-2,\"Pump\nA-3,Boat\n".into(), "line 3"),
        (b"PK\x03\x04 and no more".into(), "damaged"),
        (sample("message.213").replace(":mg:24", ":mg:99").into(), "line 10"),
        ("<a>".repeat(100_000).into(), "32 levels"),
        ("A-1\n".repeat(200_001).into(), "200000 rows"),
        (vec![b'a'; (50 << 20) + 1], "50 MB"),
        (ods(repeated), "cells"),
        (vast, "200 MB"),
    ];
    let sandbox = bare();
    for (bytes, cause) in cases {
        sandbox.write("in.dat", bytes);
        sandbox.refused(&["import", "f.incident", "in.dat", "--as", "211"], &["in.dat", cause]);
    }
}
