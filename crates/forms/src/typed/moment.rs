//! Times of day, and moments in the incident's time zone.

use chrono::{
    DateTime, Datelike, Days, FixedOffset, LocalResult, NaiveDate, NaiveTime, TimeDelta, TimeZone, Timelike,
};
use chrono_tz::Tz;

use super::{Locale, date};
use crate::Message;

pub type Moment = DateTime<Tz>;

/// What gives a date to a time that was typed without one.
#[derive(Debug, Clone, Copy, Default)]
pub enum Anchor {
    /// Nothing does: the date is required.
    #[default]
    None,
    Day(NaiveDate),
    /// The first time the clock shows it after this moment.
    After(Moment),
    /// The time the clock shows it in this span, or nearest to it.
    Within(Moment, Moment),
}

/// `0600`, `600`, `6h`, `6 h 05`, `14:30`, `14:30:15` or `1454L`. `24:00` is midnight.
pub fn read_time(text: &str) -> Option<NaiveTime> {
    read_clock(text).map(|(time, _)| time)
}

/// The time, and whether it was written as 24:00, the end of the day.
fn read_clock(text: &str) -> Option<(NaiveTime, bool)> {
    let lower = text.to_lowercase();
    let clock = lower.strip_suffix('l').unwrap_or(&lower).trim();
    let mut parts: Vec<&str> = clock.split([':', 'h']).map(str::trim).collect();
    match parts[..] {
        [digits] if digits.is_ascii() && matches!(digits.len(), 3 | 4) => {
            parts = <[&str; 2]>::from(digits.split_at(digits.len() - 2)).to_vec();
        }
        [hour, ""] if clock.ends_with('h') => parts = vec![hour, "00"],
        _ => {}
    }
    let two_digits = |part: &str| part.len() == 2 && part.bytes().all(|byte| byte.is_ascii_digit());
    let (hour, rest) = parts.split_first()?;
    if !two_digits(&format!("{hour:0>2}")) || hour.is_empty() || !matches!(rest.len(), 1 | 2) {
        return None;
    }
    // Programs write fractions of a second, which no form shows.
    let second = rest.get(1).map_or("00", |second| second.split_once('.').map_or(second, |(whole, _)| whole));
    if !two_digits(rest[0]) || !two_digits(second) {
        return None;
    }
    match (hour.parse().ok()?, rest[0].parse().ok()?, second.parse().ok()?) {
        (24, 0, 0) => Some((NaiveTime::MIN, true)),
        (hour, minute, second) => NaiveTime::from_hms_opt(hour, minute, second).map(|time| (time, false)),
    }
}

pub fn read(text: &str, locale: Locale, anchor: Anchor) -> Result<Moment, Message> {
    let unreadable = || Message::new("expect-date-time");
    // No spelling is this long, and the search for the date's end below is quadratic.
    if text.len() > 64 {
        return Err(unreadable());
    }
    let (text, offset) = split_offset(text);
    let place = |day: NaiveDate, (time, day_end): (NaiveTime, bool)| {
        let local = day.checked_add_days(Days::new(day_end.into()))?.and_time(time);
        let moments = match offset {
            Some(offset) => offset.from_local_datetime(&local).map(|at| at.with_timezone(&locale.zone)),
            None => locale.zone.from_local_datetime(&local),
        };
        moments.earliest().filter(|at| (1000..=9999).contains(&at.year()))
    };
    if let Some(clock) = read_clock(text) {
        let around = |at: Moment| {
            let days = at.date_naive().pred_opt().into_iter().flat_map(|day| day.iter_days()).take(4);
            days.filter_map(move |day| place(day, clock))
        };
        let placed = match anchor {
            Anchor::None => None,
            Anchor::Day(day) => place(day, clock),
            Anchor::After(start) => around(start).find(|at| *at > start),
            Anchor::Within(start, end) => {
                around(start).min_by_key(|at| (start - *at).max(*at - end).max(TimeDelta::zero()))
            }
        };
        return placed.ok_or_else(unreadable);
    }
    let mut advice = unreadable();
    for (at, separator) in text.match_indices(['T', 't', ' ', '\u{a0}']) {
        let Some(clock) = read_clock(&text[at + separator.len()..]) else { continue };
        let day = text[..at].trim_end().trim_end_matches(" à").trim_end_matches(" at");
        match date::read(day, locale.date_order) {
            Ok(day) => return place(day, clock).ok_or_else(|| Message::new("expect-existing-time")),
            Err(why) if why.id() != "expect-date" => advice = why,
            Err(_) => {}
        }
    }
    Err(advice)
}

/// Splits off a final `Z`, `UTC`, `-04:00`, `-0400` or `(UTC-04:00)`.
fn split_offset(text: &str) -> (&str, Option<FixedOffset>) {
    if let Some(rest) = text.strip_suffix(['Z', 'z']).or_else(|| text.strip_suffix("UTC")) {
        return (rest.trim_end(), FixedOffset::east_opt(0));
    }
    let bare = text.trim_end_matches(')');
    let split = bare.rfind(['+', '-']).map(|at| bare.split_at(at));
    let offset = split.filter(|(before, after)| before.contains(':') && matches!(after.len(), 5 | 6));
    match offset.map(|(before, after)| (before, after.parse().ok())) {
        Some((before, Some(offset))) => (before.trim_end_matches("(UTC").trim_end(), Some(offset)),
        _ => (text, None),
    }
}

pub fn write_time(time: NaiveTime) -> String {
    time.format(if time.second() == 0 { "%H:%M" } else { "%H:%M:%S" }).to_string()
}

/// The offset, in the one hour a year that the clock shows twice.
fn needed_offset(at: Moment) -> Option<String> {
    let twice = matches!(at.timezone().from_local_datetime(&at.naive_local()), LocalResult::Ambiguous(..));
    twice.then(|| at.format("%:z").to_string())
}

pub fn write_stored(at: Moment) -> String {
    format!("{}T{}{}", at.date_naive(), write_time(at.time()), needed_offset(at).unwrap_or_default())
}

pub fn write_clock(at: Moment) -> String {
    let offset = needed_offset(at).map(|offset| format!(" (UTC{offset})"));
    write_time(at.time()) + &offset.unwrap_or_default()
}
