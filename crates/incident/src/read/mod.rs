//! Reads an incident through its schemas: typed values, links to records, and calculations.

mod changed;
mod index;
mod link;
mod node;
mod pointer;
mod public;
mod recall;
mod rows;
mod seal;
mod trace;
mod value;

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::hash::Hash;
use std::rc::Rc;
use std::sync::Arc;

use icsdesk_forms::schema::{Form, Per, RecordKind};
use icsdesk_forms::typed::{DateOrder, Locale, Moment, Scalar, read_zone};
use icsdesk_forms::{Catalog, Lang};

pub(crate) use link::Link;
pub use node::Node;
pub use recall::Recall;
pub use seal::Signing;
use trace::{Read, Reads, Trace};

use crate::{Address, DocId, DocKind, Incident};

/// Several times what the whole record of the largest incident takes.
const MOST_EFFORT: u32 = 40_000_000;

/// A view of one state of an incident, in one language. It remembers what it has worked out.
pub struct Reader<'a> {
    pub catalog: &'a Catalog,
    pub incident: &'a Incident,
    pub locale: Locale,
    /// Set when reading for the public.
    public: Option<public::Secrets>,
    /// What `$now` reads. Only edits have a clock.
    pub(crate) now: Option<Moment>,
    /// Every period in order, removed ones too: a change made in one holds in those that follow.
    timeline: Vec<&'a str>,
    uids: RefCell<HashMap<Address, Uids>>,
    names: RefCell<HashMap<DocId, Rc<link::Names>>>,
    indexes: RefCell<index::Indexes>,
    calculated: Memo<(Option<String>, Address), Scalar>,
    plans: Memo<String, Rc<[(String, String)]>>,
    frozen: Memo<DocId, Option<Rc<seal::Snapshot>>>,
    /// How many values it has worked out.
    pub(crate) effort: Rc<Cell<u32>>,
    /// These two are set within [`Reader::recalling`].
    trace: Option<Rc<Trace>>,
    answers: Option<RefCell<recall::Answers>>,
}

/// Of the rows of a table, in order.
pub type Uids = Rc<[Arc<str>]>;

/// What has been worked out, each with what was read for it.
type Memo<K, V> = RefCell<HashMap<K, (V, Option<Arc<Reads>>)>>;

impl<'a> Reader<'a> {
    /// Without a language, reads in the incident's own.
    pub fn new(catalog: &'a Catalog, incident: &'a Incident, lang: Option<Lang>) -> Self {
        let locale = Locale {
            lang: lang.or_else(|| incident.setting("language").and_then(Lang::from_code)).unwrap_or(Lang::Fr),
            zone: incident.setting("time_zone").and_then(read_zone).unwrap_or(chrono_tz::UTC),
            date_order: DateOrder::from_setting(incident.setting("date_format").unwrap_or_default()),
        };
        let timeline = incident.all_periods();
        Self {
            catalog,
            incident,
            locale,
            timeline,
            uids: RefCell::default(),
            names: RefCell::default(),
            indexes: RefCell::default(),
            calculated: Memo::default(),
            plans: Memo::default(),
            frozen: Memo::default(),
            now: None,
            public: None,
            effort: Rc::default(),
            trace: None,
            answers: None,
        }
    }

    /// A reader of the same state, whose work counts as this one's.
    fn in_language(&self, lang: Lang) -> Self {
        let (effort, trace) = (self.effort.clone(), self.trace.clone());
        Self { effort, trace, ..Self::new(self.catalog, self.incident, Some(lang)) }
    }

    /// A schema from someone else can ask for work without end. Past a bound, everything reads as
    /// blank, and whoever asked must refuse the result.
    pub fn gave_up(&self) -> bool {
        self.effort.get() > MOST_EFFORT
    }

    pub fn lang(&self) -> Lang {
        self.locale.lang
    }

    /// The top of a document, with resources and channels as they stood in `period`.
    /// `None` if no schema describes it.
    pub fn open(&self, doc: &DocId, period: Option<&str>) -> Option<Node<'_>> {
        let period = doc.period().or(period);
        match doc.kind()? {
            DocKind::Records(kind) => Some(self.records(kind, period)),
            DocKind::Form { code, .. } => Some(
                Node::form_top(self, doc.clone(), self.catalog.form(code)?, self.known(period))
                    .with_what_was_signed(),
            ),
        }
    }

    pub fn records(&self, kind: RecordKind, period: Option<&str>) -> Node<'_> {
        Node::records_top(self, kind, self.known(period))
    }

    /// The records of one kind that have something written on them.
    pub fn list(&self, kind: RecordKind, period: Option<&str>) -> Vec<Node<'_>> {
        self.records(kind, period).filled_rows(self.catalog.records.get(kind))
    }

    /// The row of one record, whether or not it exists.
    pub fn record(&self, kind: RecordKind, period: Option<&str>, uid: &str) -> Node<'_> {
        self.records(kind, period).row(self.catalog.records.get(kind), uid)
    }

    pub fn period(&self, uid: &str) -> Node<'_> {
        self.record(RecordKind::Periods, Some(uid), uid)
    }

    /// Counted from 1.
    pub fn period_number(&self, uid: &str) -> usize {
        self.period(uid).index().map_or(0, |index| index + 1)
    }

    /// The forms of one code that a period can use. Those for divisions follow the divisions' order.
    pub fn forms(&self, period: Option<&str>, form: &Form) -> Vec<Node<'_>> {
        let home = period.filter(|_| form.per != Per::Incident);
        let ids = self.incident.forms(home).into_iter().filter(|id| id.code() == Some(&form.code));
        let mut forms: Vec<Node> = ids.filter_map(|id| self.open(id, period)).collect();
        if form.per == Per::Division {
            let divisions = self.uids(&self.table_of(RecordKind::Divisions, period));
            let rank = |form: &Node| {
                form.division().and_then(|own| divisions.iter().position(|uid| own.uid() == &**uid))
            };
            forms.sort_by_cached_key(|form| rank(form).unwrap_or(usize::MAX));
        }
        forms
    }

    /// The id that a form will have once something is typed on it. It follows from what the form
    /// is for, so two laptops that both start it start the same one.
    pub fn unstarted(&self, period: Option<&str>, form: &Form, division: Option<&str>) -> DocId {
        let home = period.filter(|_| form.per != Per::Incident);
        let subject = division.or(home).unwrap_or("incident");
        let mut name = format!("f{}", form.code.replace('_', "-"));
        loop {
            let id = DocId::form(home, &form.code, &format!("{name}_{subject}"));
            if !self.incident.doc(&id).is_live("") {
                return id;
            }
            name.push('x');
        }
    }

    /// The period that a moment falls to: the one that holds it, else the latest that has started,
    /// else the first.
    pub fn period_of(&self, at: Moment) -> Option<&'a str> {
        let periods = self.incident.periods();
        let spans = periods.iter().filter_map(|uid| Some((*uid, self.period(uid).period_span()?)));
        let started = spans.filter(|(_, (start, _))| *start <= at);
        started
            .max_by_key(|(_, (start, end))| (at < *end, *start))
            .map(|(uid, _)| uid)
            .or(periods.first().copied())
    }

    /// "SGC 204" or "ICS 204", unless the incident has its own prefix.
    pub fn form_code(&self, form: &Form) -> String {
        format!("{} {}", self.records(RecordKind::Incident, None).text_of("form_prefix"), form.code)
    }

    /// The address of a list of records.
    pub fn table_of(&self, kind: RecordKind, period: Option<&str>) -> Address {
        Address::new(&DocId::records(kind, period), "", kind.key())
    }

    fn uids(&self, table: &Address) -> Uids {
        let path = table.table_path();
        self.note(Read::Rows(&table.doc, &path));
        if let Some(uids) = self.uids.borrow().get(table) {
            return uids.clone();
        }
        let order = self.incident.doc(&table.doc).order(&path);
        let uids: Uids = order.iter().filter(|row| row.is_live).map(|row| row.uid.clone()).collect();
        self.uids.borrow_mut().insert(table.clone(), uids.clone());
        uids
    }

    fn note(&self, read: Read) {
        if let Some(trace) = &self.trace {
            trace.note(read);
        }
    }

    fn include(&self, reads: Option<&Arc<Reads>>) {
        if let Some((trace, reads)) = self.trace.as_ref().zip(reads) {
            trace.include(reads);
        }
    }

    fn apart<T>(&self, work: impl FnOnce() -> T) -> (T, Option<Arc<Reads>>) {
        let Some(trace) = &self.trace else { return (work(), None) };
        let (output, reads) = trace.apart(work);
        (output, Some(reads))
    }

    /// Works something out once. What `work` gives as an error is not kept.
    fn try_once<K: Eq + Hash, V: Clone, E>(
        &self,
        memo: &Memo<K, V>,
        key: K,
        work: impl FnOnce() -> Result<V, E>,
    ) -> Result<V, E> {
        if let Some((value, reads)) = memo.borrow().get(&key) {
            self.include(reads.as_ref());
            return Ok(value.clone());
        }
        let (outcome, reads) = self.apart(work);
        self.include(reads.as_ref());
        outcome.inspect(|value| drop(memo.borrow_mut().insert(key, (value.clone(), reads))))
    }

    fn once<K: Eq + Hash, V: Clone>(&self, memo: &Memo<K, V>, key: K, work: impl FnOnce() -> V) -> V {
        let Ok(value) = self.try_once(memo, key, || Ok::<V, std::convert::Infallible>(work()));
        value
    }

    fn known(&self, period: Option<&str>) -> Option<&'a str> {
        self.timeline.iter().copied().find(|uid| Some(*uid) == period)
    }

    /// A period's place in time, or `None` for a period that the incident never had.
    pub(crate) fn rank(&self, period: &str) -> Option<usize> {
        self.timeline.iter().position(|uid| *uid == period)
    }
}
