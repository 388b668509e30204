//! The size-up as a report to read on the air.

use std::collections::BTreeMap;

use icsdesk_forms::{Lang, Message, Result};

use crate::format::{Command, Item, Pack};
use crate::same;

/// By the items' keys: a choice's id, or free text.
pub type Answers = BTreeMap<String, String>;

impl Pack {
    pub fn command(&self) -> Result<&Command> {
        self.command.as_ref().ok_or_else(|| Message::new("pack-no-command").with("pack", &self.id))
    }
}

impl Item {
    /// An answer in words: a choice's name, or the text as typed, on one line.
    pub fn answer(&self, typed: &str, lang: Lang) -> String {
        match self.choices.iter().find(|choice| same(&choice.id, typed)) {
            Some(choice) => choice.name.get(lang).to_owned(),
            None => typed.split_whitespace().collect::<Vec<_>>().join(" "),
        }
    }
}

impl Command {
    /// Every question of the size-up screen, in order.
    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.size_up.iter().chain([&self.mode, &self.radio_name])
    }

    /// `IC Vermont`, from `Vermont` or from `IC Vermont`. Blank stays blank.
    fn call_sign(&self, place: &str, lang: Lang) -> String {
        let mut words = place.split_whitespace().peekable();
        words.next_if(|first| Lang::ALL.iter().any(|lang| same(first, self.radio_prefix.get(*lang))));
        let place = words.collect::<Vec<_>>().join(" ");
        if place.is_empty() { place } else { format!("{} {place}", self.radio_prefix.get(lang)) }
    }

    /// One sentence for each item that has an answer.
    pub fn report(&self, answers: &Answers, lang: Lang) -> String {
        let sentence = |item: &Item| {
            let mut answer = item.answer(answers.get(&item.key)?, lang);
            if item.key == self.radio_name.key {
                answer = self.call_sign(&answer, lang);
            }
            // The sentence brings its own full stop.
            let answer = answer.trim_end_matches(['.', ' ']);
            (!answer.is_empty()).then(|| item.say.get(lang).replace("{}", answer))
        };
        self.items().filter_map(sentence).collect::<Vec<_>>().join(" ")
    }
}
