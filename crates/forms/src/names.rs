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
    if text.is_ascii() {
        return fold(text);
    }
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

/// A text as an identifier: `Aréna nord` gives `arena-nord`. Other letters go by their number.
pub fn slug(text: &str) -> String {
    let spelt = |letter: char| match letter {
        'a'..='z' | '0'..='9' | '_' => letter.to_string(),
        ' ' | '-' => "-".to_owned(),
        _ => format!("_{:x}", u32::from(letter)),
    };
    let whole: String = plain(text).chars().map(spelt).collect();
    if is_identifier(&whole) && whole.len() <= 60 {
        return whole;
    }
    let sum = whole.bytes().fold(0u64, |sum, byte| sum.wrapping_mul(1_099_511_628_211) ^ u64::from(byte));
    format!("{}_{sum:x}", &whole[..whole.len().min(40)])
}

/// The family name of `H. Gagnon`, `Gagnon, Hélène`, `Hélène Gagnon` or `J. de la Roche (S)`.
pub fn surname(name: &str) -> String {
    let name = name.split(['(', '/']).next().unwrap_or_default();
    if let Some((family, _)) = name.split_once(',') {
        return family.trim().to_owned();
    }
    let words: Vec<&str> = name.split_whitespace().collect();
    let initials = words.iter().take_while(|word| word.ends_with('.')).count();
    let start = if (1..words.len()).contains(&initials) { initials } else { words.len().saturating_sub(1) };
    words[start..].join(" ")
}

/// Whether `part` stands in `text` as whole words: `H-1` is not in `H-12`.
pub fn mentions(text: &str, part: &str) -> bool {
    let (text, part) = (plain(text), plain(part));
    let stands_alone = |(at, _): (usize, &str)| {
        !text[..at].ends_with(char::is_alphanumeric)
            && !text[at + part.len()..].starts_with(char::is_alphanumeric)
    };
    !part.is_empty() && text.match_indices(&part).any(stands_alone)
}

/// Whether a text already has these lines, whole: "Do not cross" does not say "Cross".
pub fn has_lines(text: &str, lines: &str) -> bool {
    lines.lines().filter(|line| !is_blank(line)).all(|line| text.lines().any(|own| fold(own) == fold(line)))
}
