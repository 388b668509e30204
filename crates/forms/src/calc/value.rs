//! What a calculation gives: one value, a row, or a list.

use std::cmp::Ordering;

use super::Place;
use crate::names::{fold, plain};
use crate::typed::{Locale, Scalar};

#[derive(Debug, Clone)]
pub enum Value<P> {
    One(Scalar),
    Row(P),
    List(Vec<Value<P>>),
}

impl<P: Place> Value<P> {
    pub const BLANK: Self = Value::One(Scalar::Blank);

    pub(super) fn text(text: impl Into<String>) -> Self {
        let text = text.into();
        if text.is_empty() { Self::BLANK } else { Value::One(Scalar::Text(text)) }
    }

    pub fn is_filled(&self) -> bool {
        match self {
            Value::One(scalar) => *scalar != Scalar::Blank,
            Value::Row(row) => !row.is_empty(),
            Value::List(items) => items.iter().any(Value::is_filled),
        }
    }

    /// As a condition: anything filled but "no", or a value that could not be read.
    pub fn holds(&self) -> bool {
        match self {
            Value::One(Scalar::Bool(value)) => *value,
            Value::One(Scalar::Invalid(_)) => false,
            Value::List(items) => items.iter().any(Value::holds),
            other => other.is_filled(),
        }
    }

    /// The value as a flat list without blanks.
    pub fn items(self) -> Vec<Self> {
        match self {
            Value::List(items) => items.into_iter().flat_map(Value::items).collect(),
            Value::One(Scalar::Blank) => Vec::new(),
            one => vec![one],
        }
    }

    pub fn shown(&self, locale: Locale) -> String {
        match self {
            Value::One(scalar) => scalar.shown(locale),
            Value::Row(row) => row.name(),
            Value::List(_) => shown_together(self.clone().items(), ", ", locale),
        }
    }

    /// Steps into a field. From a list, it steps into every item.
    pub fn step(self, key: &str, locale: Locale) -> Self {
        match (self, key) {
            (Value::Row(row), _) => row.get(key),
            (Value::List(items), _) => {
                Value::List(items.into_iter().map(|item| item.step(key, locale)).collect())
            }
            (Value::One(Scalar::Choice(choice)), "group") => {
                Self::text(choice.group.clone().unwrap_or_default())
            }
            (Value::One(Scalar::Choice(choice)), "short") => {
                Self::text(choice.short.as_ref().unwrap_or(&choice.label).get(locale.lang))
            }
            _ => Self::BLANK,
        }
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Value::List(items), one) | (one, Value::List(items)) => {
                items.iter().any(|item| item.is_same(one))
            }
            (Value::One(Scalar::Blank), _) | (_, Value::One(Scalar::Blank)) => false,
            (Value::Row(one), Value::Row(other)) => one.is_same(other),
            (one, other) => plain(&one.folded()) == plain(&other.folded()),
        }
    }

    /// A spelling that is equal for values that are the same.
    pub fn folded(&self) -> String {
        match self {
            Value::One(scalar) => fold(&scalar.stored()),
            Value::Row(row) => fold(&row.name()),
            Value::List(items) => items.iter().map(Value::folded).collect::<Vec<_>>().join(","),
        }
    }

    /// What tells it from the other values of a list, fit to be part of a path.
    pub fn identity(&self) -> String {
        match self {
            Value::Row(row) => row.key(),
            other => crate::names::slug(&other.folded()),
        }
    }

    /// The place of a number, date, time or choice among its kind.
    pub(super) fn magnitude(&self) -> Option<f64> {
        use chrono::{Datelike, Timelike};
        match self {
            Value::One(Scalar::Number(number) | Scalar::Degrees(number)) => Some(*number),
            Value::One(Scalar::Date(date)) => Some(date.num_days_from_ce().into()),
            Value::One(Scalar::Time(time)) => Some(time.num_seconds_from_midnight().into()),
            Value::One(Scalar::Moment(at)) => Some(at.timestamp() as f64),
            Value::One(Scalar::Choice(choice)) => Some(choice.rank as f64),
            Value::List(items) if items.len() == 1 => items[0].magnitude(),
            _ => None,
        }
    }

    /// The order of table rows: by magnitude, then texts alphabetically, then blanks.
    pub fn order(&self, other: &Self) -> Ordering {
        match (self.magnitude(), other.magnitude()) {
            (Some(one), Some(other)) => one.total_cmp(&other),
            (one, another) => {
                let key = |value: &Self, size: Option<f64>| {
                    (size.is_none(), !value.is_filled(), plain(&value.folded()))
                };
                key(self, one).cmp(&key(other, another))
            }
        }
    }
}

pub(super) fn shown_together<P: Place>(values: Vec<Value<P>>, separator: &str, locale: Locale) -> String {
    let texts = values.iter().map(|value| value.shown(locale)).filter(|text| !text.is_empty());
    // Joining a text to itself, field after field, would otherwise fill any memory.
    let mut length = 0;
    texts
        .take_while(|text| {
            length += text.len();
            length < 4_000_000
        })
        .collect::<Vec<_>>()
        .join(separator)
}
