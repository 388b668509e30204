//! The rules of one field. "Required" fails only on a blank, and type rules only on a value.

use std::collections::BTreeMap;

use crate::calc::{Place, Value, evaluate, holds};
use crate::names::excerpt;
use crate::schema::{Code, Expr, Field, Kind};
use crate::typed::{self, Anchor, Scalar};
use crate::{Message, Words};

/// A broken rule, and what to do about it.
#[derive(Debug, Clone)]
pub struct Breach {
    pub code: Code,
    pub advice: String,
    /// Which of the field's `checks` raised it, if one did.
    pub check: Option<usize>,
}

/// The rules that `field`, which applies at `place` and has `value`, breaks.
pub fn breaches<P: Place>(field: &Field, value: &Value<P>, place: &P) -> Vec<Breach> {
    let lang = place.locale().lang;
    let label = field.label(lang);
    let standard = match value {
        // A value drawn from elsewhere is reported where it is kept, and so only once.
        Value::One(Scalar::Invalid(typed)) if field.is_stored() => {
            Some((Code::Invalid, unreadable(field, typed, place)))
        }
        _ if is_answered(field, value) => None,
        _ if holds(field.required.as_ref(), place) => Some((Code::Required, missing(field))),
        _ if holds(field.advised.as_ref(), place) => Some((Code::Advised, Message::new("advised"))),
        _ => None,
    };
    let standard = standard.map(|(code, advice)| Breach {
        code,
        advice: advice.with("label", label).text(lang),
        check: None,
    });
    let declared = field.checks.iter().enumerate().filter(|(_, check)| holds(Some(&check.when), place));
    standard
        .into_iter()
        .chain(declared.map(|(index, check)| Breach {
            code: check.code,
            advice: worded(&check.message, &check.with, place),
            check: Some(index),
        }))
        .collect()
}

fn is_answered<P: Place>(field: &Field, value: &Value<P>) -> bool {
    match (field.kind(), value, field.fields.first()) {
        (Kind::Signature, Value::Row(signature), Some(name)) => signature.get(&name.key).is_filled(),
        (Kind::Tick, Value::One(Scalar::Bool(ticked)), _) => *ticked,
        _ => value.is_filled(),
    }
}

fn missing(field: &Field) -> Message {
    match field.kind() {
        Kind::Table => Message::new("required-row"),
        Kind::Signature => Message::new("required-signature"),
        _ => Message::new("required"),
    }
}

fn unreadable<P: Place>(field: &Field, typed: &str, place: &P) -> Message {
    let advice = match field.record {
        Some(kind) => Message::new("expect-record").with("records", kind.key()),
        None => typed::read(field, typed, place.locale(), Anchor::None)
            .err()
            .unwrap_or(Message::new("expect-date-time")),
    };
    Message::new("invalid").quoting("typed", typed).with_message("advice", advice)
}

/// A schema's message, with each `{NAME}` replaced by its value.
pub fn worded<P: Place>(message: &Words, with: &BTreeMap<String, Expr>, place: &P) -> String {
    let locale = place.locale();
    let mut pieces = message.get(locale.lang).split('{');
    let mut advice = pieces.next().unwrap_or_default().to_owned();
    // One pass over the schema's own text, so that braces in users' values stay text.
    for piece in pieces {
        let (name, rest) = piece.split_once('}').unwrap_or(("", piece));
        if let Some(expr) = with.get(name) {
            advice += &excerpt(&evaluate(expr, place).shown(locale));
        }
        advice += rest;
    }
    advice
}
