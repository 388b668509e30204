//! Wall charts: their sheets, their type, and their tiles.

use std::process::Command;

use icsdesk_tests::{Pdf, Sandbox, Word, flood, put};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use serde_json::{Value, json};

const CHARTS: [&str; 6] = ["207", "215", "215A", "202", "205", "board"];
const MM: f64 = 72.0 / 25.4;

/// Poppler's box runs from Liberation Sans's ascent (0.905 em) to its descent (0.212 em).
fn points(word: &Word) -> f64 {
    (word.edges[3] - word.edges[1]) / 1.117
}

fn words(pdf: &Pdf) -> impl Iterator<Item = &Word> {
    pdf.pages.iter().flat_map(|page| &page.words)
}

#[track_caller]
fn size_of(pdf: &Pdf, text: &str) -> f64 {
    points(words(pdf).find(|word| word.text.trim_end_matches(',') == text).expect(text))
}

fn chart(sandbox: &Sandbox, code: &str, paper: &str) -> Pdf {
    sandbox.pdf(&["print", "f.incident", "--lang", "en", "--form", code, "--paper", paper])
}

/// The flood's staff over branches with so many divisions each, and the surnames that it adds.
fn organization(branches: &[usize]) -> (Value, Vec<String>) {
    let (mut source, mut names) = (flood(), Vec::new());
    put(&mut source, "/periods/0/forms", json!([]));
    put(&mut source, "/periods/0/divisions", json!([]));
    for (branch, count) in (1..).zip(branches) {
        let (branch, name) = (format!("{branch}"), format!("Directeur{branch}"));
        let post = json!({"position": "branch_director", "branch": branch, "name": format!("B. {name}")});
        put(&mut source, "/periods/0/organization/-", post);
        names.push(name);
        for number in 0..*count {
            let (id, name) = (format!("{branch}{number:02}"), format!("Poirier{branch}{number:02}"));
            let supervisor = format!("{} {name}", ["É.", "Marie-Ève", "Jean-François de la"][number % 3]);
            let supervisor = if *count == 5 { format!("É. {name}") } else { supervisor };
            let division =
                json!({"name": id, "kind": "division", "branch": branch, "supervisor": supervisor});
            put(&mut source, "/periods/0/divisions/-", division);
            names.push(name);
        }
    }
    (source, names)
}

#[test]
fn a_chart_is_one_sheet_of_the_paper_asked_for_and_fills_it() {
    let sandbox = Sandbox::with(&flood());
    for (paper, long, short) in [
        ("letter", 792.0, 612.0),
        ("legal", 1008.0, 612.0),
        ("tabloid", 1224.0, 792.0),
        ("a4", 297.0 * MM, 210.0 * MM),
        ("a3", 420.0 * MM, 297.0 * MM),
        ("a2", 594.0 * MM, 420.0 * MM),
        ("a1", 841.0 * MM, 594.0 * MM),
        ("a0", 1189.0 * MM, 841.0 * MM),
        ("arch-d", 2592.0, 1728.0),
        ("arch-e", 3456.0, 2592.0),
        ("900x600mm", 900.0 * MM, 600.0 * MM),
        ("30x42in", 3024.0, 2160.0),
    ] {
        let pdf = chart(&sandbox, "207", paper);
        let [page] = &pdf.pages[..] else { panic!("{paper}: {} pages", pdf.pages.len()) };
        assert!((page.size.0 - long).abs() + (page.size.1 - short).abs() < 0.1, "{paper}: {:?}", page.size);
        let reach = |side: usize| page.words.iter().map(|word| word.edges[side]).fold(0.0, f64::max);
        assert!(reach(2) > 0.8 * long && reach(3) > 0.9 * short, "{paper} is not filled");
    }
    for paper in ["b7", "5x5in", "900x600"] {
        sandbox.refused(&["blank", "207", "--paper", paper, "-o", "no.pdf"], &[paper, "arch-e"]);
    }
}

#[test]
fn every_chart_filled_or_blank_is_one_a0_sheet_in_large_type() {
    let sandbox = Sandbox::default();
    sandbox.ok(&["demo", "f.incident", "--lang", "en"]);
    for code in CHARTS {
        for pdf in [chart(&sandbox, code, "a0"), sandbox.pdf(&["blank", code, "--paper", "a0"])] {
            let [page] = &pdf.pages[..] else { panic!("{code}: {} pages", pdf.pages.len()) };
            assert!((page.size.0.max(page.size.1) - 1189.0 * MM).abs() < 0.1);
            // The 215's headings read upward, so that their height is their width.
            let level = page.words.iter().filter(|word| code != "215" || word.text.len() > 3);
            level.for_each(|word| assert!(points(word) >= 14.0, "{code}: {word:?}"));
        }
    }
}

#[test]
fn on_the_largest_sheets_the_sample_has_names_of_28_points() {
    let sandbox = Sandbox::with(&flood());
    assert!((size_of(&chart(&sandbox, "207", "letter"), "Organization") - 14.0).abs() < 0.1, "the title");
    let period = &flood()["periods"][0];
    let people = [("organization", "name"), ("divisions", "supervisor")].map(|(list, key)| {
        period[list].as_array().unwrap().iter().map(move |post| post[key].as_str().unwrap().to_owned())
    });
    let people: Vec<String> = people.into_iter().flatten().collect();
    for paper in ["a0", "arch-e"] {
        let pdf = chart(&sandbox, "207", paper);
        for name in &people {
            assert!(size_of(&pdf, name.rsplit(' ').next().unwrap()) >= 28.0, "{paper}: {name}");
        }
    }
}

#[test]
fn eight_branches_and_forty_divisions_fit_one_large_sheet() {
    let (source, names) = organization(&[5; 8]);
    let sandbox = Sandbox::with(&source);
    for paper in ["a0", "arch-e"] {
        let pdf = chart(&sandbox, "207", paper);
        assert_eq!(pdf.pages.len(), 1);
        names.iter().for_each(|name| assert!(size_of(&pdf, name) >= 14.0));
        words(&pdf).for_each(|word| assert!(points(word) >= 14.0, "{paper}: {word:?}"));
    }
}

#[test]
fn on_letter_a_large_organization_breaks_into_readable_pages() {
    let (source, names) = organization(&[5; 8]);
    let pdf = chart(&Sandbox::with(&source), "207", "letter");
    pdf.assert_legible();
    assert!(pdf.pages.len() > 1, "one page, with names of {:.1} points", size_of(&pdf, &names[1]));
    assert!(["Gagnon", "Pelletier", "Rioux"].iter().all(|chief| pdf.pages[0].text.contains(chief)));
    names.iter().for_each(|name| assert!(size_of(&pdf, name) > 8.9, "{name}"));
}

#[test]
fn no_boxes_overlap_whatever_the_organization() {
    let config = Config { cases: 6, rng_seed: RngSeed::Fixed(207), max_shrink_iters: 0, ..Config::default() };
    let shapes = prop::collection::vec(0..14_usize, 0..10);
    let cases = (shapes, 0..=13_usize, prop::sample::select(vec!["letter", "a4", "tabloid", "a0"]));
    let outcome = TestRunner::new(Config { failure_persistence: None, ..config }).run(&cases, |case| {
        let (branches, vacant, paper) = case;
        let (mut source, names) = organization(&branches);
        source["periods"][0]["organization"].as_array_mut().unwrap().drain(13 - vacant..13);
        let pdf = chart(&Sandbox::with(&source), "207", paper);
        for name in &names {
            prop_assert!(size_of(&pdf, name) > 7.9, "{name}");
        }
        let mut seen = 0;
        for page in &pdf.pages {
            let frame = page.boxes.iter().map(|edges| edges[2] - edges[0]).fold(0.0, f64::max);
            let boxes: Vec<_> = page.boxes.iter().filter(|edges| edges[2] - edges[0] < frame - 1.0).collect();
            seen += boxes.len();
            for (index, one) in boxes.iter().enumerate() {
                for other in &boxes[..index] {
                    let shared =
                        |side: usize| one[side + 2].min(other[side + 2]) - one[side].max(other[side]);
                    prop_assert!(shared(0) < 0.1 || shared(1) < 0.1, "{one:?} covers {other:?}");
                }
            }
        }
        prop_assert!(seen > names.len());
        if matches!(paper, "letter" | "a4") {
            pdf.assert_legible();
        }
        Ok(())
    });
    outcome.unwrap();
}

/// Points to a pixel.
const GRAIN: f64 = 2.0;

/// Where each page of the last PDF has ink, in points.
fn ink(sandbox: &Sandbox) -> Vec<Vec<(f64, f64)>> {
    let drawn = Command::new("pdftoppm").args(["-gray", "-r", "36"]).arg(sandbox.path("out.pdf")).output();
    let (bytes, mut pages) = (drawn.unwrap().stdout, Vec::new());
    let mut rest = &bytes[..];
    while let [_, size, _, pixels] = rest.splitn(4, |byte| *byte == b'\n').collect::<Vec<_>>()[..] {
        let size: Vec<usize> = str::from_utf8(size).unwrap().split(' ').map(|n| n.parse().unwrap()).collect();
        let dark = (0..size[0] * size[1]).filter(|at| pixels[*at] < 230);
        pages.push(dark.map(|at| ((at % size[0]) as f64 * GRAIN, (at / size[0]) as f64 * GRAIN)).collect());
        rest = &pixels[size[0] * size[1]..];
    }
    pages
}

#[test]
fn tiles_taped_together_are_the_whole_chart() {
    // Each sheet shows the chart inside half-inch margins, and repeats 20 points of the one before.
    const MARGIN: f64 = 36.0;
    const OVERLAP: f64 = 20.0;
    let sandbox = Sandbox::with(&flood());
    for (code, paper, tile, short) in [("207", "a0", "letter", 612.0), ("205", "arch-d", "a4", 210.0 * MM)] {
        let whole = chart(&sandbox, code, paper);
        let wanted = ink(&sandbox).remove(0);
        let tiled = sandbox.pdf(&[
            "print",
            "f.incident",
            "--lang",
            "en",
            "--form",
            code,
            "--paper",
            paper,
            "--tile",
            tile,
        ]);
        let (inked, (map, sheets)) = (ink(&sandbox), tiled.pages.split_first().unwrap());
        let (width, height) = map.size;
        assert!(
            tiled.pages.iter().all(|page| page.size == map.size) && (width.min(height) - short).abs() < 0.1
        );
        let printable = |at: f64, side: f64| at + GRAIN > 18.0 && at < side - 18.0;
        assert!(inked.iter().flatten().all(|(x, y)| printable(*x, width) && printable(*y, height)));
        let images = Command::new("pdfimages").arg("-list").arg(sandbox.path("out.pdf")).output().unwrap();
        assert_eq!(String::from_utf8_lossy(&images.stdout).lines().count(), 2, "only the list's heading");

        assert!(map.text.contains(&format!("assembly of {} sheets", sheets.len())), "{}", map.text);
        let columns = sheets.iter().filter(|sheet| sheet.text.contains("row 1 of")).count();
        let rows = sheets.len() / columns;
        let (mut taped, mut found) = (std::collections::HashSet::new(), Vec::new());
        for (index, sheet) in sheets.iter().enumerate() {
            let (row, column) = (index / columns, index % columns);
            let name = format!("{}{}", char::from(b'A' + row as u8), column + 1);
            let label = format!("{name} · row {} of {rows}, column {} of {columns}", row + 1, column + 1);
            assert!(sheet.text.contains(&label) && map.words.iter().any(|word| word.text == name), "{label}");
            assert!(sheet.strokes.len() >= 4, "{name} has no trim marks");
            let origin = |count: usize, side: f64| count as f64 * (side - 2.0 * MARGIN - OVERLAP) - MARGIN;
            let (left, top) = (origin(column, width), origin(row, height));
            let shown = |x: f64, y: f64| {
                (MARGIN..width - MARGIN).contains(&x) && (MARGIN..height - MARGIN).contains(&y)
            };
            let dots = inked[index + 1].iter().filter(|(x, y)| shown(*x, *y));
            taped.extend(dots.map(|(x, y)| (((x + left) / GRAIN) as i32, ((y + top) / GRAIN) as i32)));
            found.extend(sheet.words.iter().map(|word| (word, left, top)));
        }
        for (x, y) in wanted {
            let near = |at: f64| (at / GRAIN) as i32 - 2..=(at / GRAIN) as i32 + 2;
            assert!(near(x).any(|x| near(y).any(|y| taped.contains(&(x, y)))), "{code}: no ink at {x}, {y}");
        }
        // A word that lies across a seam is in two pieces: its start and its end are each on a sheet.
        for word in words(&whole) {
            let has = |side: usize| {
                found.iter().any(|(piece, left, top)| {
                    word.text.contains(&piece.text)
                        && (piece.edges[side] + left - word.edges[side]).abs() < 0.5
                        && (piece.edges[1] + top - word.edges[1]).abs() < 0.5
                })
            };
            assert!(has(0) && has(2), "{code}: {word:?}");
        }
    }
}

#[test]
fn a_plan_on_large_paper_keeps_whole_forms() {
    let sandbox = Sandbox::with(&flood());
    assert!(!chart(&sandbox, "202", "tabloid").holds("Pluie de 20"), "the chart is only the objectives");
    for command in ["plan", "record"] {
        let pdf = sandbox.pdf(&[command, "f.incident", "--paper", "tabloid"]);
        assert!(pdf.holds("Pluie de 20 à 30 mm"), "{command} lost the 202's weather");
    }
}

#[test]
fn an_own_wall_template_takes_over_on_large_paper_only() {
    let sandbox = Sandbox::with(&flood());
    sandbox.write("home/templates/208-wall.xml", "<page title=\"Poster\"><box>{{ f.message }}</box></page>");
    chart(&sandbox, "208", "a1").assert_holds(&["Poster", "Porter gants et VFI"]);
    assert!(!chart(&sandbox, "208", "letter").holds("Poster"));
}
