//! Whole and decimal numbers, in French and English spellings.

use crate::schema::{Field, Kind};
use crate::{Lang, Message};

/// Beyond this, whole numbers would no longer be exact.
const LARGEST: f64 = 1e15;

pub fn read(field: &Field, text: &str, lang: Lang) -> Result<f64, Message> {
    let whole = field.kind() == Kind::Integer;
    let advice = || if whole { Message::new("expect-integer") } else { Message::new("expect-decimal") };
    let number = without_thousands(text, lang).and_then(|digits| decimal(&digits)).ok_or_else(advice)?;
    if whole && number.fract() != 0.0 {
        return Err(advice());
    }
    match (field.min, field.max) {
        (Some(min), _) if number < min => Err(Message::new("expect-at-least").with("min", write(min))),
        (_, Some(max)) if number > max => Err(Message::new("expect-at-most").with("max", write(max))),
        _ => Ok(number),
    }
}

/// Removes separators between groups of three digits. In French a lone comma is always a decimal
/// mark, and in English "1,200" could be either, so it is refused rather than guessed.
fn without_thousands(text: &str, lang: Lang) -> Option<String> {
    let commas = text.matches(',').count();
    let commas_group = commas > 1 || (commas == 1 && text.contains('.'));
    let groups_by = |letter: char| letter.is_whitespace() || (commas_group && letter == ',');
    let leading_digits = |group: &str| group.bytes().take_while(u8::is_ascii_digit).count();
    if text.split(groups_by).skip(1).any(|group| leading_digits(group) != 3) {
        return None;
    }
    let lone_comma = text.split_once(',').filter(|_| !commas_group);
    let ambiguous = lone_comma.is_some_and(|(before, after)| after.len() == 3 && before != "0");
    if ambiguous && (lang == Lang::En || text.ends_with(",000")) {
        return None;
    }
    Some(text.split(groups_by).collect())
}

/// Digits with an optional sign and one decimal point or comma. No exponent, no "inf".
pub fn decimal(text: &str) -> Option<f64> {
    let text = text.replace(',', ".").replace('−', "-");
    let digits = text.strip_prefix(['-', '+']).unwrap_or(&text);
    if !digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return None;
    }
    text.parse().ok().filter(|number: &f64| number.abs() <= LARGEST)
}

/// The shortest spelling, without the dust that sums of binary fractions leave.
pub fn write(number: f64) -> String {
    let shortest = (number + 0.0).to_string();
    match shortest.split_once('.') {
        Some((_, fraction)) if fraction.len() > 9 => {
            let whole_digits = (number.abs().max(1.0).log10() as usize) + 1;
            let rounded = format!("{number:.*}", 15usize.saturating_sub(whole_digits).min(9));
            rounded.parse::<f64>().map_or(shortest, |rounded| (rounded + 0.0).to_string())
        }
        _ => shortest,
    }
}

/// Such as `1 250 000.50`. Spaces group the digits in both languages, as a comma would be misread.
pub fn write_money(number: f64) -> String {
    let plain = write(number);
    let (whole, cents) = plain.split_once('.').unwrap_or((&plain, ""));
    let (mut grouped, is_long) = (String::new(), number.abs() >= 10_000.0);
    for (place, letter) in whole.chars().enumerate() {
        if is_long && (whole.len() - place) % 3 == 0 && grouped.ends_with(|last: char| last.is_ascii_digit())
        {
            grouped.push('\u{a0}');
        }
        grouped.push(letter);
    }
    if cents.is_empty() { grouped } else { format!("{grouped}.{cents:0<2}") }
}
