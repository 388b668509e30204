//! What each radio net is waiting for. It is asked apart from the lines, which must not wait for it.

use icsdesk_incident::Reader;
use icsdesk_packs::Pack;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::log::log_form;
use super::log_view::clock;
use crate::loaded::Span;
use crate::logs::{Said, Sheet, latest};
use crate::{Command, Desk, Result, View, Viewpoint};

/// How many of the latest lines reminders and availabilities look at, so that their cost is bounded.
const RECALLED: usize = 500;

#[derive(Deserialize, TS)]
pub struct GetDue {
    /// That of the log. `None` is before the first.
    pub period: Option<usize>,
}

#[derive(Serialize, TS)]
pub struct Due {
    /// The name of its log.
    pub net: String,
    pub time: String,
    pub text: String,
    pub overdue: bool,
}

impl Command for GetDue {
    type Output = Vec<Due>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<Due>> {
        desk.read(Viewpoint { period: self.period, ..from }, Span::Recent, |View { kit, reader, period }| {
            let (code, home) = (&log_form(kit, None)?.0.code, self.period.and(period));
            // A net that has been silent since the period changed may still be waiting.
            let before = self.period.map(|number| {
                number.checked_sub(2).and_then(|index| reader.incident.periods().get(index).copied())
            });
            let sheets = [home].into_iter().chain(before).flat_map(|period| Sheet::all(reader, period));
            let (mut names, mut due) = (Vec::new(), Vec::new());
            for sheet in sheets.filter(|sheet| sheet.top.doc().code() == Some(code)) {
                let net = sheet.name();
                if let (Ok(Some(pack)), false) = (sheet.pack(kit), names.contains(&net)) {
                    due.extend(reminders(desk, reader, (pack, &net), &recalled(reader, home, code, &net)));
                }
                names.push(net);
            }
            Ok(due)
        })
    }
}

/// A net's latest lines, across the change of period.
pub(super) fn recalled(reader: &Reader, period: Option<&str>, code: &str, name: &str) -> Vec<Said> {
    let sheets =
        [Sheet::find(reader, period, code, Some(name)), Sheet::before(reader, period, code, Some(name))];
    let newest = sheets
        .iter()
        .flatten()
        .flat_map(|sheet| latest(&sheet.with_namesakes(), RECALLED, |said| said.at.is_some()));
    let mut lines: Vec<Said> = newest.map(|(_, said)| said).take(RECALLED).collect();
    lines.reverse();
    lines
}

fn reminders(desk: &Desk, reader: &Reader, (pack, net): (&Pack, &str), said: &[Said]) -> Vec<Due> {
    let (lines, now) =
        (said.iter().map(Said::line).collect::<Vec<_>>(), (desk.host.now)().timestamp().div_euclid(60));
    // What fell due more than a day ago belongs to a log that is being read, not kept.
    let fresh = pack.reminders(&lines, now).into_iter().filter(|due| now - due.due_minute < 24 * 60);
    fresh
        .map(|due| {
            let words = [Some(&due.text), due.action.as_ref().filter(|_| due.overdue)].into_iter().flatten();
            let sender =
                said.get(due.line).map(|said| said.from.as_str()).filter(|sender| !sender.is_empty());
            let text = sender
                .into_iter()
                .chain(words.map(|words| words.get(reader.lang())))
                .collect::<Vec<_>>()
                .join(" – ");
            Due { net: net.to_owned(), time: clock(reader, due.due_minute), text, overdue: due.overdue }
        })
        .collect()
}
