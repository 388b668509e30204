//! Dates as spreadsheets write them. One that reads two ways is settled or asked about, never guessed.

use chrono::{NaiveDate, TimeDelta};
use icsdesk_forms::names::plain;
use icsdesk_forms::typed::DateOrder;
use icsdesk_forms::{Message, Result};

/// The id of the refusal that the window turns into a question.
pub const QUESTION: &str = "import-date-order";

const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday \
    lundi mardi mercredi jeudi vendredi samedi dimanche mon tue wed thu fri sat sun lun mer jeu ven sam dim le";

/// The first two numbers of `03/04/2026` or `3-4-26`, and whether the year is written in full.
fn numbers(text: &str) -> Option<(u32, u32, bool)> {
    let date = without_weekday(text).split([' ', ',', 'T', '\u{a0}']).next()?;
    let [first, second, year] = date.split(['/', '-', '.']).collect::<Vec<_>>()[..] else { return None };
    let fits = first.len() <= 2 && matches!(year.len(), 2 | 4) && year.parse::<u32>().is_ok();
    fits.then_some((first.parse().ok()?, second.parse().ok()?, year.len() == 4))
}

fn without_weekday(text: &str) -> &str {
    let is_weekday =
        |word: &str| WEEKDAYS.split(' ').any(|day| day == plain(word).trim_end_matches([',', '.']));
    let split =
        text.split_once(' ').filter(|(word, _)| word.starts_with(char::is_alphabetic) && is_weekday(word));
    split.map_or(text, |(_, rest)| rest.trim_start())
}

/// The order of one column's dates: the user's answer, else the column's own, else the incident's.
pub fn settle<'a>(
    column: impl Iterator<Item = &'a str>,
    answer: Option<DateOrder>,
    setting: DateOrder,
) -> Result<DateOrder> {
    let (mut day_first, mut month_first, mut doubtful) = (false, false, None);
    for (text, numbers) in column.filter_map(|text| Some((text, numbers(text)?))) {
        match numbers {
            (13..=31, 1..=12, true) => day_first = true,
            (1..=12, 13..=31, _) => month_first = true,
            // With two digits for the year, even 26/05/02 reads two ways.
            (first @ 1..=31, second @ 1..=12, full) if first != second || !full => {
                doubtful = doubtful.or(Some(text))
            }
            _ => {}
        }
    }
    match (answer, day_first, month_first, doubtful) {
        (Some(answer), ..) => Ok(answer),
        (_, true, false, _) => Ok(DateOrder::DayFirst),
        (_, false, true, _) => Ok(DateOrder::MonthFirst),
        (_, mixed, _, Some(text)) if mixed || setting == DateOrder::YearFirst => {
            Err(Message::new("import-date-order").quoting("value", text))
        }
        _ => Ok(setting),
    }
}

/// Respells what spreadsheets write and nobody types: serial numbers, short years, weekdays, AM and PM.
pub fn respell(text: &str, order: DateOrder) -> String {
    if let Some(serial) =
        text.replace(',', ".").parse::<f64>().ok().filter(|days| (36_526.0..73_051.0).contains(days))
    {
        let start = NaiveDate::from_ymd_opt(1899, 12, 30).unwrap_or_default().and_time(Default::default());
        let at = start + TimeDelta::minutes((serial * 1440.0).round() as i64);
        return at.format(if serial.fract() == 0.0 { "%Y-%m-%d" } else { "%Y-%m-%d %H:%M" }).to_string();
    }
    let mut words: Vec<String> = without_weekday(text).split_whitespace().map(str::to_owned).collect();
    // A serial number for the day, and the time from another column.
    if let [day, _, ..] = &mut words[..]
        && day.len() == 5
        && day.bytes().all(|byte| byte.is_ascii_digit())
    {
        *day = respell(day, order);
    }
    if let Some(date) = words.first_mut()
        && let [first, second, year] = date.split(['/', '-', '.']).collect::<Vec<_>>()[..]
        && first.len() <= 2
        && year.len() == 2
    {
        *date = match order == DateOrder::YearFirst && !second.starts_with(char::is_alphabetic) {
            true => format!("20{first}-{second}-{year}"),
            false => format!("{first}/{second}/20{year}"),
        };
    }
    let text = words.join(" ");
    on_24_hours(&text).unwrap_or(text)
}

fn on_24_hours(text: &str) -> Option<String> {
    let lower = text.to_lowercase();
    let marks = [("am", 0), ("a.m.", 0), ("pm", 12), ("p.m.", 12)];
    let (rest, shift) =
        marks.into_iter().find_map(|(mark, shift)| Some((lower.strip_suffix(mark)?, shift)))?;
    let (date, clock) = rest.trim_end().rsplit_once(' ').unwrap_or(("", rest.trim_end()));
    let (hour, minutes) = clock.split_once(':').unwrap_or((clock, "00"));
    let hour = hour.parse::<u32>().ok().filter(|hour| (1..=12).contains(hour))?;
    Some(format!("{date} {:02}:{minutes}", hour % 12 + shift).trim_start().to_owned())
}
