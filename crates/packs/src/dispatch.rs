//! Looking a call up, and writing the answer.

use icsdesk_forms::{Lang, Message, Result, Words};
use serde::Serialize;
use serde_json::{Value, json};

use crate::format::{CardLine, Pack, Priority, Risk, Source, Term};
use crate::{listed, same, words};

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Dispatch {
    pub pack: String,
    pub source: Source,
    pub notice: Words,
    /// Exactly one of `card` and `urgency` is there.
    pub card: Option<RunCard>,
    pub urgency: Option<Urgency>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct RunCard {
    pub call: String,
    pub name: Words,
    pub note: Option<Words>,
    /// The stations whose card it is.
    pub group: Words,
    pub risk: Option<Risk>,
    pub driving: Term,
    pub units: Vec<CardLine>,
    pub optional: Vec<CardLine>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Urgency {
    pub priority: Priority,
    pub class: Term,
    pub driving: Term,
}

/// Loading has checked that the id is there.
pub(crate) fn term(terms: &[Term], id: &str) -> Term {
    let bare = || Term { id: id.to_owned(), name: words(|_| id.to_owned()), description: None };
    terms.iter().find(|term| term.id == id).cloned().unwrap_or_else(bare)
}

impl Pack {
    /// The run card of a call, or a medical priority, which needs no risk or station.
    pub fn dispatch(&self, call: &str, risk: Option<&str>, station: Option<&str>) -> Result<Dispatch> {
        let card = self.run_cards.as_ref().and_then(|cards| {
            Some(cards.card(cards.calls.iter().find(|one| same(&one.code, call))?, risk, station))
        });
        let card = card.transpose()?;
        let found = self.ambulance.as_ref().zip(self.priority(call)).filter(|_| card.is_none());
        let urgency = found.map(|(ambulance, priority)| Urgency {
            priority: priority.clone(),
            class: term(&ambulance.classes, &priority.class),
            driving: term(&ambulance.driving, &priority.driving),
        });
        if card.is_none() && urgency.is_none() {
            return Err(self.unknown_call(call));
        }
        Ok(Dispatch {
            pack: self.id.clone(),
            source: self.source.clone(),
            notice: self.notice.clone(),
            card,
            urgency,
        })
    }

    pub(crate) fn unknown_call(&self, call: &str) -> Message {
        let calls = self.run_cards.iter().flat_map(|cards| &cards.calls).map(|call| &call.code);
        let choices = listed(calls.chain(self.priorities().iter().map(|priority| &priority.code)));
        if choices.is_empty() {
            return Message::new("pack-no-run-cards").with("pack", &self.id);
        }
        Message::new("pack-call-unknown").quoting("name", call).with("choices", choices)
    }
}

impl CardLine {
    /// Such as `200 or 300`.
    pub fn unit(&self, lang: Lang) -> String {
        let spaced = |word: Message| format!(" {} ", word.text(lang));
        let (and, or) = (spaced(Message::new("pack-and")), spaced(Message::new("pack-or")));
        let together = |series: &Vec<u32>| series.iter().map(u32::to_string).collect::<Vec<_>>().join(&and);
        self.any_of.iter().map(together).collect::<Vec<_>>().join(&or)
    }

    /// Such as `1 × 200 or 300 (with extrication tools)`.
    pub fn text(&self, lang: Lang) -> String {
        let note = self.note.as_ref().map(|note| format!(" ({})", note.get(lang))).unwrap_or_default();
        format!("{} × {}{note}", self.count, self.unit(lang))
    }
}

impl Dispatch {
    pub fn to_json(&self, lang: Lang) -> Value {
        let said = |words: &Option<Words>| words.as_ref().map(|words| words.get(lang).to_owned());
        let term = |term: &Term| json!({"id": term.id, "name": term.name.get(lang), "description": said(&term.description)});
        // Scripts read `unit`, so it is the same in both languages.
        let line = |line: &CardLine| json!({"count": line.count, "unit": line.unit(Lang::En)});
        let mut json = match (&self.card, &self.urgency) {
            (Some(card), _) => json!({
                "call": card.call,
                "name": card.name.get(lang),
                "units": card.units.iter().map(line).collect::<Vec<_>>(),
                "optional": card.optional.iter().map(line).collect::<Vec<_>>(),
                "lines": card.units.iter().map(|line| line.text(lang)).collect::<Vec<_>>(),
                "stations": card.group.get(lang),
                "risk": card.risk.as_ref().map(|risk| &risk.id),
                "driving": term(&card.driving),
                "note": said(&card.note),
            }),
            (None, Some(Urgency { priority, class, driving })) => json!({
                "call": priority.code,
                "name": priority.meaning.get(lang),
                "target_minutes": priority.target_minutes,
                "target": priority.target.get(lang),
                "class": term(class),
                "driving": term(driving),
                "when_overdue": said(&priority.when_overdue),
            }),
            (None, None) => json!({}),
        };
        json["pack"] = json!(self.pack);
        json["source"] = json!(self.credit().text(lang));
        json["notice"] = json!(self.notice.get(lang));
        json
    }

    /// Several lines, without a final line break.
    pub fn to_text(&self, lang: Lang) -> String {
        let term = |term: &Term| match &term.description {
            Some(description) => format!("{} – {}", term.name.get(lang), description.get(lang)),
            None => term.name.get(lang).to_owned(),
        };
        let mut lines = Vec::new();
        if let Some(card) = &self.card {
            lines.push(format!("{} – {}", card.call, card.name.get(lang)));
            lines.push(card.group.get(lang).to_owned());
            lines.extend(card.risk.iter().map(|risk| format!("{} – {}", risk.id, risk.name.get(lang))));
            lines.extend(card.units.iter().map(|line| format!("  {}", line.text(lang))));
            let on_request = |line: &CardLine| Message::new("pack-on-request").with("line", line.text(lang));
            lines.extend(card.optional.iter().map(|line| format!("  {}", on_request(line).text(lang))));
            lines.push(term(&card.driving));
            lines.extend(card.note.iter().map(|note| note.get(lang).to_owned()));
        }
        if let Some(Urgency { priority, class, driving }) = &self.urgency {
            lines.push(format!("{} – {}", priority.code, priority.meaning.get(lang)));
            lines.push(Message::new("pack-target").with_words("target", &priority.target).text(lang));
            lines.extend([term(class), term(driving)]);
            let overdue = |action| Message::new("pack-when-overdue").with_words("action", action).text(lang);
            lines.extend(priority.when_overdue.iter().map(overdue));
        }
        lines.extend([String::new(), self.credit().text(lang), self.notice.get(lang).to_owned()]);
        lines.join("\n")
    }

    fn credit(&self) -> Message {
        let Source { title, publisher, date } = &self.source;
        Message::new("pack-source").with("title", title).with("publisher", publisher).with_words("date", date)
    }
}
