//! What a net is waiting for.

use icsdesk_forms::Words;
use serde::Serialize;

use super::tokens::{Phrases, split};
use super::{Line, Reader, until};
use crate::format::{Pack, Priority};
use crate::words;

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Reminder {
    /// The id of a follow-up, or the code of a medical priority.
    pub id: String,
    /// The place, among the lines given, of the one that started the wait.
    pub line: usize,
    pub due_minute: i64,
    /// True from the due minute on, unless there is no target to miss.
    pub overdue: bool,
    pub text: Words,
    /// For a medical request, once it is overdue.
    pub action: Option<Words>,
}

/// Each line's place, minute and tokens.
type Past = [(usize, i64, Vec<String>)];

impl Pack {
    /// Everything awaited, due yet or not, the soonest first.
    pub fn reminders(&self, lines: &[Line], now_minute: i64) -> Vec<Reminder> {
        let reader = Reader::new(self);
        let past = until(lines, now_minute).into_iter();
        let past: Vec<_> = past.map(|(index, line)| (index, line.minute, split(line.message))).collect();
        let mut reminders = self.follow_ups(&reader, &past, now_minute);
        reminders.extend(self.requests(&reader, &past, now_minute));
        reminders.sort_by_key(|reminder| reminder.due_minute);
        reminders
    }

    fn follow_ups(&self, reader: &Reader, past: &Past, now: i64) -> Vec<Reminder> {
        let Some(radio) = &self.radio else { return Vec::new() };
        let mut said = Vec::new();
        for (line, minute, tokens) in past {
            let heard = reader.codes_in(tokens).into_iter();
            let own = heard.filter(|heard| heard.stated && !heard.someone_else && heard.variant.is_none());
            said.extend(own.map(|heard| (*line, *minute, &heard.code.code)));
        }
        let pending = radio.follow_ups.iter().filter_map(|rule| {
            let ended = said.iter().rposition(|(.., code)| rule.until.contains(code));
            let mut starts =
                said.iter().skip(ended.map_or(0, |at| at + 1)).filter(|(.., code)| rule.after.contains(code));
            let (line, minute, _) =
                if rule.once { starts.next().filter(|_| ended.is_none())? } else { starts.next_back()? };
            let due_minute = minute.saturating_add(rule.minutes.into());
            let (id, text) = (rule.id.clone(), rule.text.clone());
            Some(Reminder { id, line: *line, due_minute, overdue: now >= due_minute, text, action: None })
        });
        pending.collect()
    }

    fn requests(&self, reader: &Reader, past: &Past, now: i64) -> Vec<Reminder> {
        let Some(ambulance) = &self.ambulance else { return Vec::new() };
        let (closing, update) =
            (Phrases::new(&ambulance.closing_words), Phrases::new(&ambulance.update_words));
        let mut open: Vec<(usize, i64, &Priority)> = Vec::new();
        for (line, minute, tokens) in past {
            let Some(priority) = reader.priority_in(tokens) else { continue };
            let oldest = open.iter().position(|(.., other)| other.code == priority.code);
            let asks = tokens.iter().any(|token| token == "?");
            let closed = (0..tokens.len()).find(|at| closing.start(&tokens[*at..]));
            match (closed, oldest) {
                (Some(at), Some(oldest)) if !asks && !reader.negations.end(&tokens[..at]) => {
                    open.remove(oldest);
                }
                (Some(_), _) => {}
                (None, Some(_)) if asks || update.within(tokens) => {}
                (None, _) => open.push((*line, *minute, priority)),
            }
        }
        let reminder = |(line, minute, priority): (usize, i64, &Priority)| {
            let due_minute =
                minute.saturating_add(priority.target_minutes.or(priority.at_once.then_some(0))?.into());
            let overdue = now >= due_minute && priority.target_minutes.is_some();
            let text = words(|lang| format!("{} – {}", priority.code, priority.target.get(lang)));
            let action = priority.when_overdue.clone().filter(|_| overdue);
            Some(Reminder { id: priority.code.clone(), line, due_minute, overdue, text, action })
        };
        open.into_iter().filter_map(reminder).collect()
    }
}
