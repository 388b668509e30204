//! The parts of an open incident that are in memory. Each is loaded when a command first needs it.

use std::collections::HashSet;
use std::sync::Arc;

use icsdesk_forms::Result;
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::own_forms::{self, OwnForm};
use icsdesk_incident::{DocId, Incident};
use icsdesk_store::Store;

use crate::kit::Kit;

/// How much of an incident a command needs. One period costs the same however many there are.
#[derive(Clone, Copy, PartialEq)]
pub enum Span {
    /// Only what belongs to no period.
    Shared,
    Period,
    /// The period and the one before it.
    Recent,
    /// The period, and the logs of all the others.
    Logs,
    Whole,
}

#[derive(Clone, Copy)]
pub struct Need {
    span: Span,
    with_lines: bool,
}

impl Span {
    /// For a command that reads no log's lines. Each log may then have only its last, which is
    /// enough to add another.
    pub fn without_lines(self) -> Need {
        Need { span: self, with_lines: false }
    }
}

impl From<Span> for Need {
    fn from(span: Span) -> Self {
        Self { span, with_lines: true }
    }
}

/// What the ids of some documents start with.
#[derive(Default)]
struct Prefixes(HashSet<String>);

impl Prefixes {
    fn cover(&self, id: &str) -> bool {
        self.0.contains(id) || self.0.iter().any(|prefix| id.starts_with(prefix))
    }
}

pub struct Loaded {
    pub incident: Incident,
    whole: Prefixes,
    /// Loaded without their logs' lines.
    cut: Prefixes,
    users_kit: Arc<Kit>,
    /// The incident's own forms, and the kit that has them.
    kit: (Vec<OwnForm>, Arc<Kit>),
}

impl Loaded {
    pub fn new(users_kit: Arc<Kit>) -> Self {
        let (incident, whole, cut) = Default::default();
        Self { incident, whole, cut, kit: (Vec::new(), users_kit.clone()), users_kit }
    }

    pub fn kit(&self) -> &Arc<Kit> {
        &self.kit.1
    }

    /// Returns whether another program had changed the file.
    pub fn refresh(&mut self, store: &mut Store, period: Option<usize>, need: Need) -> Result<bool> {
        let changed = store.changed_elsewhere()?;
        if changed {
            self.forget();
        }
        if self.whole.0.is_empty() {
            self.incident.set_conflicts(store.conflicts()?);
        }
        // A log without its lines must never be taken for a whole one.
        if need.with_lines && !std::mem::take(&mut self.cut).0.is_empty() {
            self.incident.retain(|id| self.whole.cover(&id.0));
        }
        let everything = (need.span == Span::Whole).then_some("");
        for prefix in
            everything.into_iter().chain(RecordKind::ALL.map(RecordKind::key)).chain([own_forms::DOC])
        {
            self.load(store, prefix.to_owned(), true)?;
        }
        let kept = self.incident.own_forms();
        if kept != self.kit.0 {
            self.kit = (kept.clone(), self.users_kit.with_or_without(&kept)?);
        }
        for prefix in self.prefixes(period, need.span)? {
            self.load(store, prefix, need.with_lines)?;
        }
        Ok(changed)
    }

    pub fn forget(&mut self) {
        (self.incident, self.whole, self.cut) = Default::default();
    }

    /// What a span has besides the shared records.
    fn prefixes(&self, period: Option<usize>, span: Span) -> Result<Vec<String>> {
        let mut prefixes = vec![DocId::forms_prefix(None)];
        if span == Span::Shared {
            return Ok(prefixes);
        }
        let current = self.incident.period_numbered(period)?;
        let periods = self.incident.periods();
        let up_to = periods.iter().position(|uid| Some(*uid) == current).map_or(0, |index| index + 1);
        let wanted = periods[..up_to].iter().rev().take(if span == Span::Recent { 2 } else { 1 });
        prefixes.extend(wanted.map(|period| DocId::period_prefix(Some(period))));
        prefixes.extend(self.incident.conflicts().iter().map(|conflict| conflict.at.doc.0.clone()));
        let forms = self.kit().catalog.forms.iter();
        for form in forms.filter(|form| form.looks_back || (span == Span::Logs && form.log.is_some())) {
            prefixes.extend(periods.iter().map(|period| DocId::form(Some(period), &form.code, "").0));
        }
        Ok(prefixes)
    }

    fn load(&mut self, store: &Store, prefix: String, with_lines: bool) -> Result<()> {
        if self.whole.cover(&prefix) || (!with_lines && self.cut.cover(&prefix)) {
            return Ok(());
        }
        let is_log = |id: &DocId| id.is_log(&self.kit().catalog);
        let docs = if with_lines { store.load(&prefix)? } else { store.load_cut(&prefix, is_log)? };
        for (id, doc) in docs.into_iter().filter(|(id, _)| !self.whole.cover(&id.0)) {
            self.incident.insert(id, doc);
        }
        if with_lines { &mut self.whole } else { &mut self.cut }.0.insert(prefix);
        Ok(())
    }
}
