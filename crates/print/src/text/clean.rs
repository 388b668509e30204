//! What becomes of characters that are not ordinary letters.

use std::io::Write;

use unicode_normalization::UnicodeNormalization;

use super::Face;

/// A line break that a user typed. A template's own line ends are only spaces.
pub const LINE_BREAK: char = '\u{2028}';

/// Control characters and formatting hints, which leave no ink.
pub fn is_invisible(letter: char) -> bool {
    let hint = matches!(letter,
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}'
        | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}' | '\u{e0000}'..='\u{e0fff}');
    hint || (letter.is_control() && !letter.is_whitespace())
}

/// Latin letters and common punctuation, which need no normalizing, shaping or reordering.
pub fn is_plain(letter: char) -> bool {
    matches!(letter, ..'\u{300}' | '\u{2010}'..=LINE_BREAK | '\u{202f}') && !is_invisible(letter)
}

/// The characters of a text that no font has, each once.
pub fn unprintable(text: &str) -> Vec<char> {
    if text
        .chars()
        .all(|letter| letter.is_ascii() || (is_plain(letter) && Face::Regular.advance(letter).is_some()))
    {
        return Vec::new();
    }
    let mut seen = std::collections::HashSet::new();
    let inked = text.nfc().filter(|letter| !letter.is_whitespace() && !is_invisible(*letter));
    inked.filter(|letter| Face::having([*letter], false).is_none() && seen.insert(*letter)).collect()
}

/// Writes a value so that it stays text in markup, in an element or an attribute alike, and keeps
/// its line breaks and its indentation.
pub fn escape_for_markup(text: &str, out: &mut dyn Write) -> std::io::Result<()> {
    let mut escaped = String::with_capacity(text.len());
    let mut previous = '\0';
    for letter in text.chars().filter(|letter| !is_invisible(*letter)) {
        match letter {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\'' => escaped += "&apos;",
            '\n' if previous == '\r' => {}
            '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2029}' => escaped.push(LINE_BREAK),
            ' ' | '\t' if previous.is_whitespace() => escaped.push('\u{a0}'),
            _ => escaped.push(letter),
        }
        previous = letter;
    }
    out.write_all(escaped.as_bytes())
}
