//! A PDF as poppler and qpdf see it.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

/// Left, top, right and bottom, in points from the page's top left corner.
pub type Edges = [f64; 4];

#[derive(Debug)]
pub struct Word {
    pub text: String,
    pub edges: Edges,
}

pub struct Page {
    pub size: (f64, f64),
    /// In the order it was drawn, so that a cell's lines stay together.
    pub text: String,
    pub words: Vec<Word>,
    /// The rectangles that are ruled on it.
    pub boxes: Vec<Edges>,
    /// The ends of its straight strokes, such as the crosses in ticked boxes.
    pub strokes: Vec<Edges>,
}

pub struct Pdf {
    pub pages: Vec<Page>,
    pub bytes: Vec<u8>,
    /// qpdf's description of its pages and bookmarks.
    pub structure: Value,
}

/// Without spaces and line ends, which wrapping is free to change.
pub fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

fn output(program: &str, args: &[&str], path: &Path, last: &[&str]) -> String {
    let output = Command::new(program)
        .args(args)
        .arg(path)
        .args(last)
        .output()
        .unwrap_or_else(|_| panic!("{program} is needed"));
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{program}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

impl Pdf {
    /// Fails unless qpdf finds the file sound.
    pub fn read(path: &Path) -> Self {
        output("qpdf", &["--check"], path, &[]);
        let structure = serde_json::from_str(&output(
            "qpdf",
            &["--json", "--json-key=outlines", "--json-key=pages"],
            path,
            &[],
        ))
        .unwrap();
        let texts = output("pdftotext", &["-raw"], path, &["-"]);
        let layout = output("pdftotext", &["-raw", "-bbox"], path, &["-"]);
        let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
        let layout = roxmltree::Document::parse_with_options(&layout, options).unwrap();
        let file = lopdf::Document::load(path).unwrap();
        let number =
            |node: roxmltree::Node, name: &str| node.attribute(name).unwrap().parse::<f64>().unwrap();
        let pages = layout
            .descendants()
            .filter(|node| node.has_tag_name("page"))
            .zip(texts.split('\u{c}'))
            .zip(file.page_iter());
        let pages = pages.map(|((page, text), id)| {
            let word = |word: roxmltree::Node| Word {
                text: word.text().unwrap_or_default().to_owned(),
                edges: ["xMin", "yMin", "xMax", "yMax"].map(|name| number(word, name)),
            };
            let size = (number(page, "width"), number(page, "height"));
            let (boxes, strokes) = drawings(&file, id, size.1);
            Page {
                size,
                text: text.to_owned(),
                words: page.children().filter(|node| node.is_element()).map(word).collect(),
                boxes,
                strokes,
            }
        });
        Self { pages: pages.collect(), bytes: std::fs::read(path).unwrap(), structure }
    }

    pub fn text(&self) -> String {
        self.pages.iter().map(|page| page.text.as_str()).collect()
    }

    pub fn holds(&self, text: &str) -> bool {
        squeezed(&self.text()).contains(&squeezed(text))
    }

    #[track_caller]
    pub fn assert_holds(&self, texts: &[&str]) {
        texts.iter().for_each(|text| assert!(self.holds(text), "{text:?} is not in:\n{}", self.text()));
    }

    /// Every word is on the paper, crosses no rule and covers no other word.
    #[track_caller]
    pub fn assert_legible(&self) {
        const TOUCH: f64 = 0.3;
        let overlap = |one: &Edges, other: &Edges| {
            one[0].max(other[0]) + TOUCH < one[2].min(other[2])
                && one[1].max(other[1]) + TOUCH < one[3].min(other[3])
        };
        let within = |inner: &Edges, outer: &Edges| {
            (0..2)
                .all(|side| inner[side] + TOUCH >= outer[side] && inner[side + 2] - TOUCH <= outer[side + 2])
        };
        for (number, page) in (1..).zip(&self.pages) {
            let printable = [18.0, 18.0, page.size.0 - 18.0, page.size.1 - 18.0];
            for (index, word) in page.words.iter().enumerate() {
                assert!(within(&word.edges, &printable), "page {number}: {word:?} is off the paper");
                let crossed = page
                    .boxes
                    .iter()
                    .find(|edges| overlap(&word.edges, edges) && !within(&word.edges, edges));
                assert!(crossed.is_none(), "page {number}: {word:?} crosses {crossed:?}");
                let covered = page.words[..index].iter().find(|other| overlap(&word.edges, &other.edges));
                assert!(covered.is_none(), "page {number}: {word:?} covers {covered:?}");
            }
        }
    }
}

impl Page {
    /// Whether the check box on the left of a word has a cross in it.
    pub fn is_ticked(&self, word: &Word) -> bool {
        let middle = (word.edges[1] + word.edges[3]) / 2.0;
        let beside = self.boxes.iter().filter(|edges| {
            edges[2] - edges[0] < 12.0 && (edges[1]..edges[3]).contains(&middle) && edges[2] <= word.edges[0]
        });
        let tick = beside.max_by(|one, other| one[0].total_cmp(&other[0])).expect("a check box");
        self.strokes
            .iter()
            .any(|stroke| (tick[0]..tick[2]).contains(&stroke[0]) && (tick[1]..tick[3]).contains(&stroke[1]))
    }
}

fn drawings(file: &lopdf::Document, page: lopdf::ObjectId, height: f64) -> (Vec<Edges>, Vec<Edges>) {
    let operations = file.get_and_decode_page_content(page).unwrap().operations;
    let (mut boxes, mut strokes) = (Vec::new(), Vec::new());
    for pair in operations.windows(2) {
        let numbers: Vec<f64> = pair
            .iter()
            .flat_map(|operation| &operation.operands)
            .filter_map(|operand| operand.as_float().ok())
            .map(f64::from)
            .collect();
        match (pair[0].operator.as_str(), pair[1].operator.as_str(), &numbers[..]) {
            ("re", "S", &[x, y, width, tall]) => boxes.push([x, height - y - tall, x + width, height - y]),
            ("m" | "l", "l", &[x, y, to_x, to_y]) => strokes.push([x, height - y, to_x, height - to_y]),
            _ => {}
        }
    }
    (boxes, strokes)
}
