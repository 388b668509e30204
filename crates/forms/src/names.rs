//! Comparing and quoting the names that people type.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Two names are the same when their folds are: trimmed, case-folded and normalized.
pub fn fold(name: &str) -> String {
    let mut folded = String::with_capacity(name.len());
    for word in name.split_whitespace() {
        if !folded.is_empty() {
            folded.push(' ');
        }
        if word.is_ascii() {
            folded.push_str(&word.to_ascii_lowercase());
        } else {
            // Through upper case first, so that ß meets SS and ς meets σ.
            let letters = word.nfkc().flat_map(char::to_uppercase).flat_map(char::to_lowercase);
            folded.extend(letters.map(|letter| if letter == '’' { '\'' } else { letter }));
        }
    }
    folded
}

/// A fold that also ignores accents: for keywords and sorting, never for telling records apart.
pub fn plain(text: &str) -> String {
    fold(text).nfd().filter(|letter| !is_combining_mark(*letter)).collect()
}

pub fn is_blank(text: &str) -> bool {
    text.trim().is_empty()
}

/// The start of a text, on one line and without control characters.
pub fn excerpt(text: &str) -> String {
    const MOST: usize = 80;
    let mut letters = text.trim().chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let mut start: String = letters.by_ref().take(MOST).collect();
    if letters.next().is_some() {
        start.push('…');
    }
    start
}

/// Whether a text can serve as a uid or a form code, both of which appear inside paths.
pub fn is_identifier(text: &str) -> bool {
    (1..=200).contains(&text.len())
        && text != "-"
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-' || byte == b'_')
}
