//! A message as words. Codes are matched as whole words, so `10-100` never holds `10-10`.

use icsdesk_forms::names;

/// Words without case, accents or leading zeros, and the commas and question marks between them.
pub fn split(text: &str) -> Vec<String> {
    let dash = |letter| if matches!(letter, '\u{2010}'..='\u{2015}' | '\u{2212}') { '-' } else { letter };
    let letters: Vec<char> = names::plain(text).chars().map(dash).collect();
    let mut tokens = Vec::new();
    let mut word = String::new();
    for (at, &letter) in letters.iter().enumerate() {
        let next = letters.get(at + 1);
        // Dates, times, decimals and telephone numbers stay whole, and so match nothing.
        let joins = match letter {
            '-' => !word.is_empty() && next.is_some_and(|next| next.is_alphanumeric()),
            ':' | '.' => is_number(&word) && next.is_some_and(char::is_ascii_digit),
            _ => letter.is_alphanumeric(),
        };
        if joins {
            word.push(letter);
            continue;
        }
        finish(&mut word, &mut tokens);
        match letter {
            ',' | ';' => tokens.push(",".to_owned()),
            '?' => tokens.push("?".to_owned()),
            _ => {}
        }
    }
    finish(&mut word, &mut tokens);
    tokens
}

fn finish(word: &mut String, tokens: &mut Vec<String>) {
    if word.is_empty() {
        return;
    }
    let parts = word.split('-').map(|part| match part.trim_start_matches('0') {
        _ if !is_number(part) => part,
        "" => "0",
        digits => digits,
    });
    tokens.push(parts.collect::<Vec<_>>().join("-"));
    word.clear();
}

pub fn is_number(token: &str) -> bool {
    !token.is_empty() && token.bytes().all(|byte| byte.is_ascii_digit())
}

/// A pack's words, split once for all the lines of a log.
#[derive(Debug)]
pub struct Phrases(Vec<Vec<String>>);

impl Phrases {
    pub fn new<'a>(texts: impl IntoIterator<Item = &'a String>) -> Self {
        Self(texts.into_iter().map(|text| split(text)).filter(|phrase| !phrase.is_empty()).collect())
    }

    /// The length of the longest that starts these tokens.
    pub fn starting(&self, tokens: &[String]) -> Option<usize> {
        self.0.iter().filter(|phrase| tokens.starts_with(phrase)).map(Vec::len).max()
    }

    pub fn start(&self, tokens: &[String]) -> bool {
        self.starting(tokens).is_some()
    }

    pub fn end(&self, tokens: &[String]) -> bool {
        self.0.iter().any(|phrase| tokens.ends_with(phrase))
    }

    pub fn within(&self, tokens: &[String]) -> bool {
        (0..tokens.len()).any(|at| self.start(&tokens[at..]))
    }
}
