//! Typed values: reading what people type, the one spelling that is stored, and how it is shown.

mod coordinate;
mod date;
mod moment;
mod number;
mod radio;

use std::sync::Arc;

use chrono::{NaiveDate, NaiveTime};
use chrono_tz::Tz;

pub use date::DateOrder;
pub use moment::{Anchor, Moment};

use crate::names::{is_blank, plain};
use crate::schema::{Choice, Field, Kind};
use crate::{Lang, Message};

#[derive(Debug, Clone, PartialEq)]
pub enum Scalar {
    Blank,
    /// What was typed, although it is not of the field's type.
    Invalid(String),
    Text(String),
    Number(f64),
    Degrees(f64),
    Bool(bool),
    Date(NaiveDate),
    Time(NaiveTime),
    Moment(Moment),
    Choice(Arc<Choice>),
}

/// The incident's settings that bear on reading and showing values.
#[derive(Debug, Clone, Copy)]
pub struct Locale {
    pub lang: Lang,
    pub zone: Tz,
    pub date_order: DateOrder,
}

/// Reads text as the field's type, or says how it should have been written.
///
/// A reference reads as its text: finding the record is the incident's job.
pub fn read(field: &Field, typed: &str, locale: Locale, anchor: Anchor) -> Result<Scalar, Message> {
    if is_blank(typed) {
        return Ok(Scalar::Blank);
    }
    let text = typed.trim();
    let or = |value: Option<Scalar>, advice: Message| value.ok_or(advice);
    match field.kind() {
        Kind::Integer | Kind::Decimal => number::read(field, text, locale.lang).map(Scalar::Number),
        Kind::YesNo | Kind::Tick => or(read_yes_no(text), Message::new("expect-yes-no")),
        Kind::Choice => read_choice(field, text, locale.lang),
        Kind::Date => date::read(text, locale.date_order).map(Scalar::Date),
        Kind::Time => or(moment::read_time(text).map(Scalar::Time), Message::new("expect-time")),
        Kind::DateTime => moment::read(text, locale, anchor).map(Scalar::Moment),
        Kind::TimeZone => {
            let zone = read_zone(text).map(|zone| Scalar::Text(zone.name().to_owned()));
            or(zone, Message::new("expect-time-zone"))
        }
        Kind::Phone => {
            let phone = radio::is_phone(text, field.open).then(|| Scalar::Text(text.to_owned()));
            or(phone, Message::new("expect-phone"))
        }
        Kind::Frequency => {
            or(radio::read_frequency(text).map(Scalar::Text), Message::new("expect-frequency"))
        }
        Kind::Latitude => {
            or(coordinate::latitude(text).map(Scalar::Degrees), Message::new("expect-latitude"))
        }
        Kind::Longitude => {
            or(coordinate::longitude(text).map(Scalar::Degrees), Message::new("expect-longitude"))
        }
        Kind::Strokes => {
            or(read_strokes(text).map(|_| Scalar::Text(text.to_owned())), Message::new("expect-strokes"))
        }
        _ => Ok(Scalar::Text(typed.to_owned())),
    }
}

/// Like [`read`], but keeps what was typed when it cannot be read.
pub fn read_or_keep(field: &Field, typed: &str, locale: Locale, anchor: Anchor) -> Scalar {
    read(field, typed, locale, anchor).unwrap_or_else(|_| Scalar::Invalid(typed.to_owned()))
}

pub fn read_zone(name: &str) -> Option<Tz> {
    let name = name.trim();
    let any_case = || chrono_tz::TZ_VARIANTS.into_iter().find(|zone| zone.name().eq_ignore_ascii_case(name));
    name.parse().ok().or_else(any_case)
}

/// Lines through points, each within 0 to 1000 both ways.
pub fn read_strokes(text: &str) -> Option<Vec<Vec<(f64, f64)>>> {
    let number = |digits: &str| digits.parse().ok().filter(|number| (0.0..=1000.0).contains(number));
    let point = |point: &str| point.split_once(',').and_then(|(x, y)| number(x).zip(number(y)));
    let stroke = |stroke: &str| {
        stroke.split_whitespace().map(point).collect::<Option<Vec<_>>>().filter(|points| !points.is_empty())
    };
    text.split(';').map(stroke).collect()
}

fn read_yes_no(text: &str) -> Option<Scalar> {
    match plain(text).as_str() {
        "true" | "yes" | "y" | "oui" | "o" | "vrai" | "1" | "x" => Some(Scalar::Bool(true)),
        "false" | "no" | "n" | "non" | "faux" | "0" => Some(Scalar::Bool(false)),
        _ => None,
    }
}

fn read_choice(field: &Field, text: &str, lang: Lang) -> Result<Scalar, Message> {
    let by_label = || {
        let typed = plain(text);
        let mut matching = field.choices.iter().filter(|choice| {
            let labels = [&choice.label].into_iter().chain(&choice.short);
            let mut spellings = labels.flat_map(|label| [&label.fr, &label.en]).chain([&choice.value]);
            spellings.any(|spelling| plain(spelling) == typed)
        });
        // A short label such as "Deputy" can stand for several choices, and then for none.
        matching.next().filter(|_| matching.next().is_none())
    };
    match field.choices.iter().find(|choice| choice.value == text).or_else(by_label) {
        Some(choice) => Ok(Scalar::Choice(choice.clone())),
        None if field.open => Ok(Scalar::Text(text.to_owned())),
        None => {
            let labels: Vec<&str> = field.choices.iter().map(|choice| choice.label.get(lang)).collect();
            Err(Message::new("expect-choice").with("choices", labels.join(", ")))
        }
    }
}

impl Scalar {
    /// The spelling that is stored and exported. Reading it gives the same value back.
    pub fn stored(&self) -> String {
        match self {
            Scalar::Blank => String::new(),
            Scalar::Invalid(text) | Scalar::Text(text) => text.clone(),
            Scalar::Number(number) | Scalar::Degrees(number) => number::write(*number),
            Scalar::Bool(value) => value.to_string(),
            Scalar::Date(date) => date::write(*date, DateOrder::YearFirst),
            Scalar::Time(time) => moment::write_time(*time),
            Scalar::Moment(at) => moment::write_stored(*at),
            Scalar::Choice(choice) => choice.value.clone(),
        }
    }

    /// The spelling for people. Coordinates keep their point in French, as receivers show them.
    pub fn shown(&self, locale: Locale) -> String {
        match self {
            Scalar::Number(number) if locale.lang == Lang::Fr => number::write(*number).replace('.', ","),
            Scalar::Bool(true) => Message::new("yes").text(locale.lang),
            Scalar::Bool(false) => Message::new("no").text(locale.lang),
            Scalar::Date(date) => date::write(*date, locale.date_order),
            Scalar::Moment(at) => {
                format!("{} {}", date::write(at.date_naive(), locale.date_order), moment::write_clock(*at))
            }
            Scalar::Choice(choice) => choice.label.get(locale.lang).to_owned(),
            _ => self.stored(),
        }
    }

    /// Like [`Scalar::shown`], but a number is an amount of money.
    pub fn shown_as_money(&self, locale: Locale) -> String {
        match self {
            Scalar::Number(number) => {
                number::write_money(*number).replace('.', if locale.lang == Lang::Fr { "," } else { "." })
            }
            _ => self.shown(locale),
        }
    }

    /// Like [`Scalar::shown`], but a moment that falls on `day` is only its time.
    pub fn shown_on(&self, day: Option<NaiveDate>, locale: Locale) -> String {
        match self {
            Scalar::Moment(at) if Some(at.date_naive()) == day => moment::write_clock(*at),
            _ => self.shown(locale),
        }
    }
}
