//! Ways to reach someone: radio frequencies and telephone numbers.

use super::number::decimal;

/// A frequency in megahertz, to at least four decimals, with its N (narrow) or W (wide) if given.
pub fn read_frequency(text: &str) -> Option<String> {
    let text = text.to_ascii_uppercase();
    let number_end = text.find(|letter: char| !matches!(letter, '0'..='9' | '.' | ',')).unwrap_or(text.len());
    let (number, rest) = text.split_at(number_end);
    let rest = rest.trim_start();
    let (megahertz, rest) = match rest.strip_prefix("KHZ") {
        Some(rest) => (decimal(number)? / 1000.0, rest),
        None => (decimal(number)?, rest.strip_prefix("MHZ").unwrap_or(rest)),
    };
    let bandwidth = rest.trim();
    if !matches!(bandwidth, "" | "N" | "W") || !(0.1..=100_000.0).contains(&megahertz) {
        return None;
    }
    let mut written = format!("{megahertz:.9}");
    for _ in 0..5 {
        if written.ends_with('0') {
            written.pop();
        }
    }
    Some(format!("{written} {bandwidth}").trim_end().to_owned())
}

/// Whether a text can be dialled. With `or_anything`, only a number that seems to have lost a
/// digit is refused, since the field may as well hold a radio channel or two numbers.
pub fn is_phone(text: &str, or_anything: bool) -> bool {
    let lower = text.to_lowercase();
    let extension = ["poste", "ext", "x", "#"].iter().filter_map(|mark| lower.find(mark)).min();
    let number = lower[..extension.unwrap_or(lower.len())].trim_end_matches([',', ' ']);
    let dialable = number
        .chars()
        .all(|letter| letter.is_ascii_digit() || letter.is_whitespace() || "+-‑().".contains(letter));
    let digits = number.bytes().filter(u8::is_ascii_digit).count();
    // North American numbers have 7, 10 or 11 digits. Elsewhere they start with + or 0.
    let cut_short = dialable && matches!(digits, 8 | 9) && !number.starts_with(['+', '0']);
    if or_anything {
        !cut_short || read_frequency(text).is_some()
    } else {
        dialable && !cut_short && (digits == 3 || (7..=15).contains(&digits))
    }
}
