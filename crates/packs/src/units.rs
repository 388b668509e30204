//! What a unit's number says about it, and spelling on the air.

use icsdesk_forms::{Lang, names};

use crate::format::{Pack, UnitKind};

/// The one number in a name: 263 in `AP-263`. A name with several, such as `10-38`, has none.
pub fn number(name: &str) -> Option<u32> {
    let mut runs = name.split(|letter: char| !letter.is_ascii_digit()).filter(|run| !run.is_empty());
    let first = runs.next()?;
    if runs.next().is_some() { None } else { first.parse().ok() }
}

impl UnitKind {
    pub(crate) fn holds(&self, id: &str) -> bool {
        number(id).is_some_and(|number| (self.series..=self.last).contains(&number))
    }
}

impl Pack {
    pub fn unit_kind(&self, id: &str) -> Option<&UnitKind> {
        self.unit_kinds.iter().find(|kind| kind.holds(id))
    }

    /// A text in the phonetic alphabet. Digits stay as they are.
    pub fn spell(&self, text: &str, lang: Lang) -> String {
        let spelt = |letter: char| {
            let found = self.alphabet.iter().find(|entry| entry.letter.eq_ignore_ascii_case(&letter));
            found.map_or_else(|| letter.to_string(), |entry| entry.word.get(lang).to_owned())
        };
        let plain = names::plain(text);
        plain.chars().filter(|letter| letter.is_alphanumeric()).map(spelt).collect::<Vec<_>>().join(" ")
    }
}
