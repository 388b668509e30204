//! Finding a pack's codes in a message.

use super::FoundCode;
use super::tokens::{Phrases, is_number};
use crate::format::{Availability, Code, Pack, Phrasing, Priority, Reason, Status, Variant};

/// A pack with its words split, ready to read many lines.
pub struct Reader<'a> {
    codes: Vec<(Phrases, &'a Code)>,
    priorities: Vec<(Phrases, &'a Priority)>,
    reasons: Vec<(Phrases, Reason)>,
    pub(super) links: Phrases,
    pub(super) with: Phrases,
    pub(super) negations: Phrases,
    later: Phrases,
    pub(super) groups: Phrases,
    pub(super) callers: Phrases,
    pub(super) address_after: Phrases,
    pub(super) no_unit_after: Phrases,
    pub(super) no_unit_before: Phrases,
}

/// A code, at `start..end` of a message's tokens.
pub(super) struct Heard<'a> {
    pub code: &'a Code,
    pub variant: Option<&'a Variant>,
    pub start: usize,
    pub end: usize,
    /// Neither asked about, denied nor forecast.
    pub stated: bool,
    /// It tells what an outside service is doing.
    pub someone_else: bool,
}

impl Heard<'_> {
    pub fn status(&self) -> Option<Status> {
        self.variant.map_or(self.code.status, |variant| variant.status)
    }

    pub fn availability(&self) -> Option<&Availability> {
        self.variant.map_or(&self.code.availability, |variant| &variant.availability).as_ref()
    }

    pub fn found(&self) -> FoundCode {
        let own = self.variant.is_none() && !self.someone_else;
        FoundCode {
            code: self.code.code.clone(),
            meaning: self.variant.map_or(&self.code.meaning, |variant| &variant.meaning).clone(),
            help: self.code.help.clone().filter(|_| own),
            details: if own { self.code.details.clone() } else { Vec::new() },
            urgent: self.code.urgent,
        }
    }
}

impl<'a> Reader<'a> {
    pub fn new(pack: &'a Pack) -> Self {
        let none = Phrasing::default();
        let phrasing = pack.radio.as_ref().map_or(&none, |radio| &radio.phrasing);
        let names = |code: &String, aliases: &[String]| Phrases::new(aliases.iter().chain([code]));
        let codes = pack.radio.iter().flat_map(|radio| &radio.codes);
        let reasons = pack.radio.iter().flat_map(|radio| &radio.reasons);
        Self {
            codes: codes.map(|code| (names(&code.code, &code.aliases), code)).collect(),
            priorities: pack.priorities().iter().map(|one| (names(&one.code, &one.aliases), one)).collect(),
            reasons: reasons.map(|one| (Phrases::new(&one.words), one.reason)).collect(),
            links: Phrases::new(&phrasing.links),
            with: Phrases::new(&phrasing.with),
            negations: Phrases::new(&phrasing.negations),
            later: Phrases::new(&phrasing.later),
            groups: Phrases::new(&phrasing.groups),
            callers: Phrases::new(&phrasing.callers),
            address_after: Phrases::new(&phrasing.address_after),
            no_unit_after: Phrases::new(&phrasing.no_unit_after),
            no_unit_before: Phrases::new(&phrasing.no_unit_before),
        }
    }

    pub(super) fn codes_in(&self, tokens: &[String]) -> Vec<Heard<'a>> {
        let mut heard = Vec::new();
        let mut after_third_party = false;
        let mut start = 0;
        while start < tokens.len() {
            let Some((length, code)) = self.code_starting(&tokens[start..]) else {
                start += 1;
                continue;
            };
            let end = start + length;
            let (before, after) = (&tokens[..start], &tokens[end..]);
            let forecast = self.later.starting(after).and_then(|length| after.get(length));
            let stated = !self.negations.end(before)
                && after.first().is_none_or(|next| next != "?")
                && !forecast.is_some_and(|next| next.starts_with(|letter: char| letter.is_ascii_digit()));
            // "10-17 du 10-34" is the ambulance's arrival too.
            let linked = self.links.start(after)
                && self.code_starting(self.past_links(after)).is_some_and(|(_, next)| next.third_party);
            let about_a_unit = code.status.is_some() || code.availability.is_some();
            let someone_else = about_a_unit && (after_third_party || linked);
            let variant = code.variants.iter().find(|variant| self.applies(variant, tokens, before, after));
            heard.push(Heard { code, variant, start, end, stated, someone_else });
            after_third_party |= code.third_party;
            start = end;
        }
        heard
    }

    fn code_starting(&self, tokens: &[String]) -> Option<(usize, &'a Code)> {
        let found = self.codes.iter().filter_map(|(names, code)| Some((names.starting(tokens)?, *code)));
        found.max_by_key(|(length, _)| *length)
    }

    fn past_links<'t>(&self, mut tokens: &'t [String]) -> &'t [String] {
        while let Some(length) = self.links.starting(tokens) {
            tokens = &tokens[length..];
        }
        tokens
    }

    fn applies(&self, variant: &Variant, whole: &[String], before: &[String], after: &[String]) -> bool {
        let words = Phrases::new(&variant.words);
        if variant.anywhere {
            return words.within(whole);
        }
        let passed = |at: usize| after[at] == "," || is_number(&after[at]) || self.links.start(&after[at..]);
        let next = (0..after.len()).find(|at| !passed(*at));
        words.end(before.strip_suffix(&[",".to_owned()]).unwrap_or(before))
            || next.is_some_and(|at| words.start(&after[at..]))
    }

    /// The last one named, since "P4 becomes P1" ends on the one that holds.
    pub(super) fn priority_in(&self, tokens: &[String]) -> Option<&'a Priority> {
        let starting = |at: usize| self.priorities.iter().find(|(names, _)| names.start(&tokens[at..]));
        let stated = (0..tokens.len()).rev().filter(|at| !self.negations.end(&tokens[..*at]));
        stated.filter_map(starting).map(|(_, priority)| *priority).next()
    }

    pub(super) fn reason_in(&self, tokens: &[String]) -> Option<Reason> {
        self.reasons.iter().find(|(words, _)| words.within(tokens)).map(|(_, reason)| *reason)
    }
}
