//! Listing findings, fixing them and setting them aside.

use icsdesk_incident::check::{Finding, Fix};
use serde::Deserialize;
use ts_rs::TS;

use super::cycle::in_period;
use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Lang, Message, Result, Severity, View, Viewpoint};

pub struct Check {}

pub struct Checked {
    pub lang: Lang,
    pub findings: Vec<Finding>,
}

impl Command for Check {
    type Output = Checked;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Checked> {
        desk.read(from, Span::Period, |View { kit, reader, period }| {
            Ok(Checked { lang: reader.lang(), findings: kit.findings(reader, period) })
        })
    }
}

#[derive(Deserialize, TS)]
pub struct ApplyFixes {
    pub fixes: Vec<Fix>,
}

impl Command for ApplyFixes {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        // A conflict, or a reference to a resource, can be in any period.
        let span = if self.fixes.iter().any(|fix| matches!(fix, Fix::Choose { .. } | Fix::Join { .. })) {
            Span::Whole
        } else {
            Span::Period
        };
        desk.edit(from, span, Step::Own, |edit, period| {
            self.fixes.iter().try_for_each(|fix| edit.fix(fix, period))
        })
    }
}

/// Sets a warning aside, or brings it back.
#[derive(Deserialize, TS)]
pub struct Acknowledge {
    pub id: String,
    pub undo: bool,
}

impl Command for Acknowledge {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let findings = desk.run(Check {}, from)?.findings;
        match findings.iter().find(|finding| finding.id == self.id).map(|finding| finding.severity) {
            None => Err(Message::new("finding-unknown").quoting("id", &self.id)),
            Some(Severity::Error) => Err(Message::new("finding-is-error")),
            Some(Severity::Warning) => {
                let author = desk.stamp().author;
                in_period(desk, from, |edit, period| {
                    edit.acknowledge(period, &self.id, (!self.undo).then_some(&author))
                })
            }
        }
    }
}
