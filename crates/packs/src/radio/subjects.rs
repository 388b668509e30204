//! Whom each code of a message is about. A doubt is reported, never guessed away.

use std::ops::Range;

use super::reader::{Heard, Reader};
use super::tokens::{is_number, split};
use crate::units;

#[derive(Debug, Clone)]
pub(super) enum About {
    Units { units: Vec<String>, unknown: Vec<String> },
    SomeoneElse,
    NotStated,
    Unclear { name: String, candidates: Vec<String> },
}

/// The known units.
pub struct Roster<'a>(Vec<Unit<'a>>);

struct Unit<'a> {
    name: &'a str,
    tokens: Vec<String>,
    /// Its tokens run together, so that `AP 263` and `AP263` meet `AP-263`.
    joined: String,
    number: Option<u32>,
}

/// A name in a message, and the known units that it fits.
#[derive(Clone)]
struct Mention {
    name: String,
    fits: Vec<String>,
}

fn joined(tokens: &[String]) -> String {
    tokens.concat().replace('-', "")
}

impl<'a> Roster<'a> {
    pub fn new(names: &[&'a str]) -> Self {
        let unit = |name: &&'a str| {
            let tokens = split(name);
            Unit { name, joined: joined(&tokens), tokens, number: units::number(name) }
        };
        Self(names.iter().map(unit).filter(|unit| !unit.tokens.is_empty()).collect())
    }

    fn those(&self, fits: impl Fn(&Unit) -> bool) -> Vec<String> {
        self.0.iter().filter(|unit| fits(unit)).map(|unit| unit.name.to_owned()).collect()
    }

    fn numbered(&self, token: &str) -> Vec<String> {
        self.those(|unit| unit.number.is_some() && unit.number == token.parse().ok())
    }

    /// The longest name that starts these tokens, unless it is a bare number.
    fn named(&self, tokens: &[String]) -> Option<(usize, Vec<String>)> {
        let longest = self.0.iter().map(|unit| unit.tokens.len() + 1).max()?.min(tokens.len());
        (1..=longest).rev().find_map(|length| {
            let name = joined(&tokens[..length]);
            let fits = if is_number(&name) {
                self.those(|unit| !is_number(&tokens[0]) && unit.tokens == tokens[..length])
            } else {
                self.those(|unit| unit.joined == name)
            };
            (!fits.is_empty()).then_some((length, fits))
        })
    }

    fn sender(&self, sender: &str) -> Mention {
        let tokens = split(sender);
        let mut fits = self.those(|unit| unit.tokens == tokens);
        if fits.is_empty() {
            fits = match tokens.as_slice() {
                [only] if is_number(only) => self.numbered(only),
                _ => self.named(&tokens).filter(|(length, _)| *length == tokens.len()).unwrap_or_default().1,
            };
        }
        Mention { name: sender.to_owned(), fits }
    }
}

impl Reader<'_> {
    pub(super) fn subjects(
        &self,
        tokens: &[String],
        heard: &[Heard],
        sender: &str,
        roster: &Roster,
    ) -> Vec<About> {
        let sender = roster.sender(sender);
        // Until others are named, a code is about the same units as the one before.
        let mut current = vec![sender.clone()];
        let mut from = 0;
        let mut subjects = Vec::new();
        for (index, code) in heard.iter().enumerate() {
            let before = self.mentions(tokens, from..code.start, roster);
            let named = !before.is_empty();
            if named {
                current = before;
            }
            let group = (from..code.start).find(|at| self.groups.start(&tokens[*at..]));
            let next = heard.get(index + 1).map(|next| next.start);
            let run = self.run_after(tokens, code.end..next.unwrap_or(tokens.len()), roster);
            let after = self.mentions(tokens, run.clone(), roster);
            let adds = self.with.within(&tokens[run.clone()]);
            // In "10-16, 463 10-17", 463 goes with the second code.
            let leads_on = next == Some(run.end) && tokens.get(run.start).is_some_and(|first| first == ",");
            from = code.end;
            let mut doubt = group.map(|at| tokens[at].clone());
            if adds {
                current.extend(after);
                from = run.end;
            } else if !named && !leads_on {
                let prose = run.end < tokens.len() && next != Some(run.end);
                if self.groups.start(&tokens[run.end..]) {
                    doubt = tokens.get(run.end).cloned();
                }
                match after.as_slice() {
                    [] => {}
                    // "10-16, 451 Rachel" is an address, unless there is a unit 451.
                    [one] if prose && is_number(&one.name) && one.fits != sender.fits => {
                        doubt = doubt.or((!one.fits.is_empty()).then(|| one.name.clone()));
                    }
                    _ => current = after,
                }
                from = run.end;
            }
            subjects.push(match doubt {
                _ if code.someone_else => About::SomeoneElse,
                _ if !code.stated => About::NotStated,
                Some(name) => About::Unclear { name, candidates: Vec::new() },
                None => resolve(&current),
            });
        }
        subjects
    }

    /// The start of a span that holds only units and the words that link them.
    fn run_after(&self, tokens: &[String], span: Range<usize>, roster: &Roster) -> Range<usize> {
        let mut at = span.start;
        while at < span.end {
            let rest = &tokens[at..span.end];
            let name = roster.named(rest).map(|(length, _)| length);
            let single = (rest[0] == "," || looks_like_a_unit(&rest[0])).then_some(1);
            match name.or(single).or(self.links.starting(rest)).or(self.with.starting(rest)) {
                Some(length) => at += length,
                None => break,
            }
        }
        span.start..at
    }

    fn mentions(&self, tokens: &[String], span: Range<usize>, roster: &Roster) -> Vec<Mention> {
        let mut mentions = Vec::new();
        let mut at = span.start;
        while at < span.end {
            let rest = &tokens[at..span.end];
            let mut length = 1;
            if let Some((found, fits)) = roster.named(rest) {
                length = found;
                if self.callers.starting(rest) != Some(found) {
                    mentions.push(Mention { name: rest[..found].join(" "), fits });
                }
            } else if looks_like_a_unit(&rest[0]) && !self.is_something_else(tokens, at) {
                let fits = roster.numbered(&rest[0]);
                // A short number in running text is a quantity more often than an unknown unit.
                let quantity = rest[0].len() < 3 && rest.get(1).is_some_and(|next| self.is_prose(next));
                if !(quantity && fits.is_empty()) {
                    mentions.push(Mention { name: rest[0].to_uppercase(), fits });
                }
            }
            at += length;
        }
        mentions
    }

    /// Whether the number at `at` is an address, a station, a time or a quantity.
    fn is_something_else(&self, tokens: &[String], at: usize) -> bool {
        let (before, after) = (&tokens[..at], &tokens[at + 1..]);
        let after = after.strip_prefix(&[",".to_owned()]).unwrap_or(after);
        let word_follows = after.first().is_some_and(|next| next.starts_with(char::is_alphabetic));
        let more_units = self.links.start(after) && after.get(1).is_some_and(|next| looks_like_a_unit(next));
        is_number(&tokens[at])
            && (self.no_unit_after.end(before)
                || self.no_unit_before.start(after)
                || (self.address_after.end(before) && word_follows && !more_units))
    }

    fn is_prose(&self, token: &String) -> bool {
        token.starts_with(char::is_alphabetic) && !self.links.start(std::slice::from_ref(token))
    }
}

/// `263` or `ap-263`, whether known or not.
fn looks_like_a_unit(token: &str) -> bool {
    is_number(token)
        || token.split_once('-').is_some_and(|(letters, digits)| {
            letters.len() > 1 && letters.chars().all(char::is_alphabetic) && is_number(digits)
        })
}

fn resolve(mentions: &[Mention]) -> About {
    let (mut units, mut unknown) = (Vec::new(), Vec::new());
    for Mention { name, fits } in mentions {
        match fits.as_slice() {
            [] => unknown.push(name.clone()),
            [unit] if units.contains(unit) => {}
            [unit] => units.push(unit.clone()),
            _ => return About::Unclear { name: name.clone(), candidates: fits.clone() },
        }
    }
    if units.is_empty() {
        return About::Unclear { name: unknown.join(", "), candidates: Vec::new() };
    }
    About::Units { units, unknown }
}
