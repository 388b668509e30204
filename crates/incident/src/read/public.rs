//! Reading for the public: sensitive fields are blank, and the telephone numbers and known
//! frequencies inside other text are taken out before any template sees it.

use std::sync::LazyLock;

use icsdesk_forms::Message;
use icsdesk_forms::schema::{Kind, RecordKind};
use regex_lite::{Captures, Regex};

use super::Reader;
use crate::DocId;

/// International numbers; North American ones, with an area code or else a hyphen; and numbers
/// that start with 0, as in France and Algeria. Any may have an extension.
static PHONE: LazyLock<Regex> = LazyLock::new(|| {
    let gap = "[ \u{a0}\u{202f}./\u{2010}\u{2011}\u{2013}-]";
    let forms = [
        format!(r"\+\d(?:(?:{gap}|[()]){{0,2}}\d){{7,14}}"),
        format!(r"(?:\b1{gap}?)?(?:\(\d{{3}}\)|\b\d{{3}}){gap}{{0,3}}\d{{3}}{gap}{{0,3}}\d{{4}}\b"),
        r"\b1\d{10}\b".to_owned(),
        "\\b\\d{3}[\u{2010}\u{2011}\u{2013}-]\\d{4}\\b".to_owned(),
        format!(r"\b0\d{{1,3}}(?:{gap}\d{{2}}){{3,4}}\b"),
    ];
    Regex::new(&format!(r"(?i)(?:{})(?:,? ?(?:poste|ext\.?|x|#) ?\d+)?", forms.join("|")))
        .expect("the pattern is valid")
});
static NUMBER: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(?i)(\d+(?:[.,]\d+)?)( ?MHz)?").expect("the pattern is valid"));

pub(super) struct Secrets {
    /// In MHz.
    frequencies: Vec<f64>,
    in_its_place: String,
}

impl Secrets {
    pub fn removed_from(&self, text: &str) -> String {
        let text = PHONE.replace_all(text, regex_lite::NoExpand(&self.in_its_place));
        let frequency = |found: &Captures| {
            // A bare whole number is a quantity, even if a channel is on that very megahertz.
            let is_measure = found[1].contains(['.', ',']) || found.get(2).is_some();
            let number = found[1].replace(',', ".").parse::<f64>().unwrap_or_default();
            let known = is_measure && self.frequencies.iter().any(|known| (known - number).abs() < 0.000_51);
            if known { self.in_its_place.clone() } else { found[0].to_owned() }
        };
        NUMBER.replace_all(&text, frequency).into_owned()
    }
}

impl Reader<'_> {
    pub fn for_the_public(mut self) -> Self {
        let fields = &self.catalog.records.channels.fields;
        let is_frequency =
            |key: &str| fields.iter().any(|field| field.key == key && field.kind() == Kind::Frequency);
        // Every row of the document, so that what a channel was in other periods is known too.
        let cells = self
            .incident
            .doc(&DocId::records(RecordKind::Channels, None))
            .rows()
            .values()
            .flat_map(|row| row.iter());
        let frequencies = cells
            .filter(|(key, _)| is_frequency(key))
            .filter_map(|(_, text)| text.split(' ').next()?.parse().ok());
        self.public = Some(Secrets {
            frequencies: frequencies.collect(),
            in_its_place: Message::new("withheld").text(self.lang()),
        });
        self
    }

    /// A text that is in no field, as this reader may show it.
    pub fn published(&self, text: &str) -> String {
        self.public.as_ref().map_or_else(|| text.to_owned(), |secrets| secrets.removed_from(text))
    }

    pub fn is_public(&self) -> bool {
        self.public.is_some()
    }
}
