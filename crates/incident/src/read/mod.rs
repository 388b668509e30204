//! Reads an incident through its schemas: typed values, links to records, and calculations.

mod link;
mod node;
mod pointer;
mod public;
mod rows;
mod seal;
mod value;

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::hash::Hash;
use std::rc::Rc;

use icsdesk_forms::schema::{Form, Per, RecordKind};
use icsdesk_forms::typed::{DateOrder, Locale, Moment, Scalar, read_zone};
use icsdesk_forms::{Catalog, Lang};

pub(crate) use link::Link;
pub use node::Node;
pub use seal::Signing;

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
    uids: Memo<Address, Rc<[String]>>,
    names: Memo<DocId, Rc<HashMap<String, Vec<String>>>>,
    calculated: Memo<(Option<String>, Address), Scalar>,
    /// How many values it has worked out.
    pub(crate) effort: Rc<Cell<u32>>,
    indexes: Memo<(Option<String>, String), Rc<Index>>,
    plans: Memo<String, Rc<[(String, String)]>>,
    frozen: Memo<DocId, Option<Rc<seal::Snapshot>>>,
}

/// The documents and paths of rows, by the identity of one of their values.
type Index = HashMap<String, Vec<(DocId, String)>>;

struct Memo<K, V>(RefCell<HashMap<K, V>>);

impl<K: Eq + Hash, V: Clone> Memo<K, V> {
    fn new() -> Self {
        Self(RefCell::default())
    }

    fn get(&self, key: &K) -> Option<V> {
        self.0.borrow().get(key).cloned()
    }

    fn keep(&self, key: K, value: V) -> V {
        self.0.borrow_mut().insert(key, value.clone());
        value
    }
}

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
            uids: Memo::new(),
            names: Memo::new(),
            calculated: Memo::new(),
            frozen: Memo::new(),
            now: None,
            public: None,
            effort: Rc::default(),
            indexes: Memo::new(),
            plans: Memo::new(),
        }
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
                divisions.iter().position(|uid| form.division().is_some_and(|own| own.uid() == uid))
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

    fn uids(&self, table: &Address) -> Rc<[String]> {
        self.uids.get(table).unwrap_or_else(|| {
            let uids = self.incident.doc(&table.doc).uids(&table.table_path());
            self.uids.keep(table.clone(), uids.into_iter().map(str::to_owned).collect())
        })
    }

    fn known(&self, period: Option<&str>) -> Option<&'a str> {
        self.timeline.iter().copied().find(|uid| Some(*uid) == period)
    }

    /// A period's place in time, or `None` for a period that the incident never had.
    pub(crate) fn rank(&self, period: &str) -> Option<usize> {
        self.timeline.iter().position(|uid| *uid == period)
    }
}
