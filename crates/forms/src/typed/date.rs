//! Calendar dates. A date that could be read two ways is never guessed.

use chrono::NaiveDate;

use crate::Message;
use crate::names::plain;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum DateOrder {
    #[default]
    YearFirst,
    MonthFirst,
    DayFirst,
}

impl DateOrder {
    pub fn from_setting(setting: &str) -> Self {
        match setting {
            "mdy" => Self::MonthFirst,
            "dmy" => Self::DayFirst,
            _ => Self::YearFirst,
        }
    }
}

const MONTHS: [[&str; 2]; 12] = [
    ["janvier", "january"],
    ["fevrier", "february"],
    ["mars", "march"],
    ["avril", "april"],
    ["mai", "may"],
    ["juin", "june"],
    ["juillet", "july"],
    ["aout", "august"],
    ["septembre", "september"],
    ["octobre", "october"],
    ["novembre", "november"],
    ["decembre", "december"],
];

pub fn read(text: &str, order: DateOrder) -> Result<NaiveDate, Message> {
    let unreadable = || Message::new("expect-date");
    let text = plain(text);
    let parts: Vec<&str> = text.split(['-', '/', '.', ',', ' ']).filter(|part| !part.is_empty()).collect();
    let [first, second, third] = parts[..] else { return Err(unreadable()) };
    if first.len() == 4 && first.bytes().all(|byte| byte.is_ascii_digit()) {
        return build(first, named_month(second).or_else(|| number(second)), third).ok_or_else(unreadable);
    }
    if let Some(month) = named_month(second) {
        return build(third, Some(month), first.trim_end_matches("er")).ok_or_else(unreadable);
    }
    if let Some(month) = named_month(first) {
        return build(third, Some(month), second).ok_or_else(unreadable);
    }
    match (build(third, number(first), second), build(third, number(second), first), order) {
        (Some(date), _, DateOrder::MonthFirst) | (_, Some(date), DateOrder::DayFirst) => Ok(date),
        (Some(one), Some(other), _) if one != other => Err(Message::new("expect-unambiguous-date")),
        (one, other, _) => one.or(other).ok_or_else(unreadable),
    }
}

fn number(digits: &str) -> Option<u32> {
    digits.parse().ok().filter(|_| !digits.starts_with('+'))
}

fn build(year: &str, month: Option<u32>, day: &str) -> Option<NaiveDate> {
    let year = number(year).filter(|year| (1000..=9999).contains(year))?;
    NaiveDate::from_ymd_opt(year as i32, month?, number(day)?)
}

fn named_month(word: &str) -> Option<u32> {
    let starts = |names: &[&str; 2]| word.len() >= 3 && names.iter().any(|name| name.starts_with(word));
    let mut months = (1..).zip(&MONTHS).filter(|(_, names)| starts(names));
    let (month, _) = months.next()?;
    months.next().is_none().then_some(month)
}

pub fn write(date: NaiveDate, order: DateOrder) -> String {
    let pattern = match order {
        DateOrder::YearFirst => "%Y-%m-%d",
        DateOrder::MonthFirst => "%m/%d/%Y",
        DateOrder::DayFirst => "%d/%m/%Y",
    };
    date.format(pattern).to_string()
}
