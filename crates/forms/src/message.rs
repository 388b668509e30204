//! Errors, notes and findings as data, put into words only when their language is known.

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use crate::{Lang, Words};

pub type Result<T> = std::result::Result<T, Message>;

/// One entry of `locales/*.ftl` with its arguments. The id doubles as the error code.
#[derive(Debug, Clone, PartialEq)]
pub struct Message {
    id: &'static str,
    args: Vec<(&'static str, Arg)>,
}

#[derive(Debug, Clone, PartialEq)]
enum Arg {
    Text(String),
    Count(usize),
    Words(Words),
    Message(Message),
}

static FRENCH: LazyLock<FluentBundle<FluentResource>> =
    LazyLock::new(|| bundle(Lang::Fr, include_str!("../../../locales/fr.ftl")));
static ENGLISH: LazyLock<FluentBundle<FluentResource>> =
    LazyLock::new(|| bundle(Lang::En, include_str!("../../../locales/en.ftl")));

fn bundle(lang: Lang, source: &str) -> FluentBundle<FluentResource> {
    let locale: unic_langid::LanguageIdentifier = lang.code().parse().unwrap_or_default();
    let mut bundle = FluentBundle::new_concurrent(vec![locale]);
    // Isolation marks would end up in terminals, JSON and PDFs.
    bundle.set_use_isolating(false);
    let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(kept, _)| kept);
    bundle.add_resource_overriding(resource);
    bundle
}

impl Message {
    pub fn new(id: &'static str) -> Self {
        Self { id, args: Vec::new() }
    }

    pub fn id(&self) -> &'static str {
        self.id
    }

    pub fn with(self, name: &'static str, text: impl ToString) -> Self {
        self.arg(name, Arg::Text(text.to_string()))
    }

    /// Adds something a user typed, cut short so that the message stays one readable line.
    pub fn quoting(self, name: &'static str, typed: &str) -> Self {
        self.with(name, crate::names::excerpt(typed))
    }

    /// Adds a number that chooses between singular and plural.
    pub fn counting(self, name: &'static str, count: usize) -> Self {
        self.arg(name, Arg::Count(count))
    }

    pub fn with_words(self, name: &'static str, words: &Words) -> Self {
        self.arg(name, Arg::Words(words.clone()))
    }

    pub fn with_message(self, name: &'static str, message: Message) -> Self {
        self.arg(name, Arg::Message(message))
    }

    /// Says which file this is about.
    pub fn in_file(self, file: impl ToString) -> Self {
        let id = self.id;
        let words = |lang| {
            Message::new("in-file").with("file", file.to_string()).with("cause", self.text(lang)).text(lang)
        };
        let worded = Words { fr: words(Lang::Fr), en: words(Lang::En) };
        Message::new(id).with_words(ALREADY_WORDED, &worded)
    }

    pub fn names_a_file(&self) -> bool {
        matches!(self.args[..], [(ALREADY_WORDED, _)])
    }

    fn arg(mut self, name: &'static str, arg: Arg) -> Self {
        self.args.push((name, arg));
        self
    }

    pub fn text(&self, lang: Lang) -> String {
        if let [(ALREADY_WORDED, Arg::Words(words))] = self.args.as_slice() {
            return words.get(lang).to_owned();
        }
        let bundle = match lang {
            Lang::Fr => &*FRENCH,
            Lang::En => &*ENGLISH,
        };
        let Some(pattern) = bundle.get_message(self.id).and_then(|entry| entry.value()) else {
            return self.id.to_owned();
        };
        let mut args = FluentArgs::new();
        for (name, arg) in &self.args {
            match arg {
                Arg::Text(text) => args.set(*name, text.as_str()),
                Arg::Count(count) => args.set(*name, *count),
                Arg::Words(words) => args.set(*name, words.get(lang)),
                Arg::Message(message) => args.set(*name, message.text(lang)),
            }
        }
        bundle.format_pattern(pattern, Some(&args), &mut Vec::new()).into_owned()
    }
}

/// The name of the lone argument of a message that keeps its id but already has its wording.
const ALREADY_WORDED: &str = "";

impl std::fmt::Display for Message {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(&self.text(Lang::En))
    }
}

impl std::error::Error for Message {}
