//! Putting a plan together: its order, its attachments, its cover and its blank logs.

use icsdesk_tests::{Pdf, Sandbox, flood, put, squeezed};
use serde_json::json;

const PLAN: [&str; 4] = ["plan", "f.incident", "--lang", "en"];

fn tool(sandbox: &Sandbox, line: &str) -> String {
    let mut words = line.split(' ');
    let output = sandbox.command(words.next().unwrap()).args(words).output().unwrap();
    assert!(output.status.success(), "{line}: {output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// With `sheet.pdf`, one upright page of 792 by 1224 points that is titled "Activity Log".
fn with_a_sheet() -> Sandbox {
    let sandbox = Sandbox::with(&flood());
    sandbox.ok(&["blank", "214", "--paper", "tabloid", "--lang", "en", "-o", "blank.pdf"]);
    tool(&sandbox, "qpdf blank.pdf --pages . 1 -- sheet.pdf");
    sandbox
}

fn bookmarks(pdf: &Pdf) -> Vec<(&str, u64)> {
    let marks = pdf.structure["outlines"].as_array().unwrap().iter();
    marks.map(|mark| (mark["title"].as_str().unwrap(), mark["destpageposfrom1"].as_u64().unwrap())).collect()
}

#[test]
fn parts_are_moved_put_in_and_left_out_and_the_next_period_keeps_that() {
    let sandbox = Sandbox::with(&flood());
    sandbox.ok(&["arrange", "f.incident", "206", "--before", "202"]);
    sandbox.ok(&["arrange", "f.incident", "204", "--before", ""]);
    sandbox.ok(&["arrange", "f.incident", "208", "--included", "false"]);
    sandbox.ok(&["arrange", "f.incident", "207", "--included", "true"]);
    sandbox.refused(&["arrange", "f.incident", "999", "--included", "true"], &["999", "f202"]);
    sandbox.ok(&["next-period", "f.incident"]);
    let pdf = sandbox.pdf(&PLAN);
    let marks = bookmarks(&pdf);
    let expected = ["Cover", "Contents", "206", "202", "203", "205", "207", "204"];
    assert_eq!(marks.len(), expected.len(), "{marks:?}");
    assert!(marks.iter().zip(expected).all(|((title, _), word)| title.contains(word)), "{marks:?}");
    assert!(pdf.pages[2].text.contains("Hôpital") && !pdf.holds("contaminée par les égouts"));
}

#[test]
fn attachments_keep_their_size_rotation_and_pixels_and_get_a_number_and_a_bookmark() {
    let sandbox = with_a_sheet();
    tool(&sandbox, "qpdf sheet.pdf --pages . 1,1 -- --rotate=90:2 map.pdf");
    tool(&sandbox, "pdftoppm -singlefile -gray -png -scale-to-x 1700 -scale-to-y 300 sheet.pdf levee");
    tool(&sandbox, "pdftoppm -singlefile -jpeg -scale-to-x 400 -scale-to-y 1900 sheet.pdf bridge");
    sandbox.ok(&["attach", "f.incident", "map.pdf", "--title", "Carte du secteur"]);
    sandbox.ok(&["attach", "f.incident", "levee.png"]);
    sandbox.ok(&["attach", "f.incident", "bridge.jpg"]);
    let photo = sandbox.read("bridge.jpg");
    for name in ["map.pdf", "levee.png", "bridge.jpg"] {
        std::fs::remove_file(sandbox.path(name)).unwrap();
    }
    let pdf = sandbox.pdf(&PLAN);
    assert_eq!(bookmarks(&pdf)[8..], [("Carte du secteur", 11), ("levee", 13), ("bridge", 14)]);
    assert!(squeezed(&pdf.pages[1].text).contains("Cartedusecteur11"));
    for number in 11..=14 {
        assert!(squeezed(&pdf.pages[number - 1].text).contains(&format!("page{number}of14")), "{number}");
    }
    // Rendered at 9 dots an inch, as a reader shows them.
    for (number, size, is_level) in [(11, "99 153", true), (12, "153 99", false)] {
        tool(&sandbox, &format!("pdftoppm -singlefile -gray -r 9 -f {number} out.pdf seen"));
        assert!(sandbox.read("seen.pgm").starts_with(format!("P5\n{size}\n").as_bytes()), "{number}");
        let words = &pdf.pages[number - 1].words;
        let [left, top, right, bottom] =
            words.iter().find(|word| word.text.eq_ignore_ascii_case("activity")).unwrap().edges;
        assert_eq!(right - left > bottom - top, is_level, "{number}");
    }
    let images = tool(&sandbox, "pdfimages -list -f 13 out.pdf");
    let sizes: Vec<Vec<&str>> =
        images.lines().skip(2).map(|line| line.split_whitespace().skip(3).take(2).collect()).collect();
    assert_eq!(sizes, [["1700", "300"], ["400", "1900"]]);
    tool(&sandbox, "pdfimages -j -f 14 out.pdf kept");
    assert!(sandbox.read("kept-000.jpg") == photo);
}

#[test]
fn a_locked_or_damaged_attachment_is_refused_by_name() {
    let sandbox = with_a_sheet();
    tool(&sandbox, "qpdf --encrypt secret owner 256 -- sheet.pdf locked.pdf");
    tool(&sandbox, "pdftoppm -singlefile -png -r 30 sheet.pdf sheet");
    tool(&sandbox, "pdftoppm -singlefile -jpeg -r 30 sheet.pdf sheet");
    sandbox.refused(&["attach", "f.incident", "locked.pdf"], &["locked.pdf", "password"]);
    sandbox.write("notes.pdf", "Only text.");
    sandbox.refused(&["attach", "f.incident", "notes.pdf"], &["notes.pdf", "not a PDF"]);
    // Half of the PDF still has its page and that page's text, but has lost its fonts.
    for kind in ["png", "jpg", "pdf"] {
        let (whole, name) = (sandbox.read(&format!("sheet.{kind}")), format!("half.{kind}"));
        sandbox.write(&name, &whole[..whole.len() / 2]);
        sandbox.refused(&["attach", "f.incident", &name], &[&name]);
    }
}

#[test]
fn the_cover_takes_a_message_and_a_qr_code_and_blank_214s_come_last() {
    let (message, link) = ("Séance d’information à l’aréna, 5 h 30.", "https://example.org/pai/14");
    let mut source = flood();
    put(
        &mut source,
        "/periods/0/plan",
        json!({"cover_message": message, "cover_link": link, "blank_logs": 2}),
    );
    let sandbox = Sandbox::with(&source);
    let pdf = sandbox.pdf(&PLAN);
    pdf.assert_legible();
    assert!([message, link].iter().all(|text| squeezed(&pdf.pages[0].text).contains(&squeezed(text))));
    assert_eq!(pdf.pages.len(), 12);
    for page in &pdf.pages[10..] {
        assert!(page.text.contains("214") && page.text.contains("Aulnes"), "{}", page.text);
    }
    assert!(!pdf.holds("800 sacs"));

    // A line through a QR code's three finder squares reads dark, light, dark, light, dark as 1:1:3:1:1.
    tool(&sandbox, "pdftoppm -singlefile -gray -r 144 out.pdf cover");
    let picture = sandbox.read("cover.pgm");
    let is_finder = |runs: &[(bool, usize)]| {
        let module = runs.iter().map(|run| run.1).sum::<usize>() as f64 / 7.0;
        let fits = |(run, modules): (&(bool, usize), f64)| (run.1 as f64 - modules * module).abs() <= 1.5;
        runs[0].0 && module > 3.5 && runs.iter().zip([1.0, 1.0, 3.0, 1.0, 1.0]).all(fits)
    };
    let crosses_two = |line: &[u8]| {
        let runs = line.chunk_by(|one, other| (*one < 128) == (*other < 128));
        let runs: Vec<(bool, usize)> = runs.map(|run| (run[0] < 128, run.len())).collect();
        runs.windows(5).filter(|runs| is_finder(runs)).count() >= 2
    };
    assert!(picture.rchunks(1224).filter(|line| crosses_two(line)).count() >= 9);
}
