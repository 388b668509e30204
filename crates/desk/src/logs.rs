//! Finding the forms that are logs, and reading their lines.

use icsdesk_forms::Result;
use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::{Field, Log};
use icsdesk_forms::typed::{Moment, Scalar};
use icsdesk_incident::{Node, Reader};
use icsdesk_packs::Pack;

use crate::kit::Kit;
use crate::resources;

/// A form that is a log, as it stands.
pub struct Sheet<'r> {
    pub top: Node<'r>,
    pub log: &'r Log,
    pub lines: &'r Field,
}

/// One line, in the words that packs read.
pub struct Said {
    pub at: Option<Moment>,
    pub from: String,
    pub to: String,
    pub text: String,
}

impl<'r> Sheet<'r> {
    pub fn of(top: Node<'r>) -> Option<Self> {
        let log = top.form()?.log.as_ref()?;
        Some(Self { lines: top.field(&log.lines)?, log, top })
    }

    /// The logs of a period, or those kept before the first.
    pub fn all(reader: &'r Reader<'r>, period: Option<&str>) -> impl Iterator<Item = Self> {
        let logs = reader.catalog.forms.iter().filter(|form| form.log.is_some());
        let own: Vec<Node> = logs
            .flat_map(|form| reader.forms(period, form))
            .filter(|top| top.doc().period() == period)
            .collect();
        own.into_iter().filter_map(Self::of)
    }

    pub fn name(&self) -> String {
        self.top.text_of(&self.log.name)
    }

    /// The log of a form with this name, or the first.
    pub fn find(
        reader: &'r Reader<'r>,
        period: Option<&str>,
        code: &str,
        name: Option<&str>,
    ) -> Option<Self> {
        Self::all(reader, period).find(|sheet| {
            sheet.top.doc().code() == Some(code) && name.is_none_or(|name| fold(name) == fold(&sheet.name()))
        })
    }

    /// This log, with those of the same name that other laptops kept in the same period.
    pub fn with_namesakes(&self) -> Vec<Self> {
        let (reader, doc, name) = (self.top.reader(), self.top.doc(), fold(&self.name()));
        let alike = |other: &Self| other.top.doc().code() == doc.code() && fold(&other.name()) == name;
        Self::all(reader, doc.period()).filter(alike).collect()
    }

    /// The same log in the latest earlier period that has it and is loaded.
    pub fn before(
        reader: &'r Reader<'r>,
        period: Option<&str>,
        code: &str,
        name: Option<&str>,
    ) -> Option<Self> {
        let earlier =
            reader.incident.periods().into_iter().take(reader.period_number(period?).saturating_sub(1));
        earlier.rev().map(Some).chain([None]).find_map(|period| Self::find(reader, period, code, name))
    }

    pub fn pack<'k>(&self, kit: &'k Kit) -> Result<Option<&'k Pack>> {
        let id = self.log.pack.as_ref().map(|key| resources::chosen(&self.top, key));
        id.filter(|id| !id.is_empty()).map(|id| kit.packs.get(&id)).transpose()
    }

    pub fn said(&self, row: &Node) -> Said {
        let at = if let Value::One(Scalar::Moment(at)) = row.get(&self.log.time) { Some(at) } else { None };
        let (from, to) = self
            .log
            .parties
            .as_ref()
            .map(|(from, to)| (row.text_of(from), row.text_of(to)))
            .unwrap_or_default();
        Said { at, from, to, text: row.text_of(&self.log.text) }
    }
}

impl Said {
    pub fn line(&self) -> icsdesk_packs::Line<'_> {
        icsdesk_packs::Line {
            minute: self.at.map_or(0, |at| at.timestamp().div_euclid(60)),
            from: &self.from,
            to: &self.to,
            message: &self.text,
        }
    }
}

/// The latest lines that `keep` accepts, newest first. Several sheets are interleaved by time.
pub fn latest<'r>(sheets: &[Sheet<'r>], most: usize, keep: impl Fn(&Said) -> bool) -> Vec<(Node<'r>, Said)> {
    let mut lines = Vec::new();
    for sheet in sheets {
        let rows = sheet.top.latest_rows(sheet.lines).filter(|row| !row.is_empty());
        lines.extend(
            rows.map(|row| (row.clone(), sheet.said(&row))).filter(|(_, said)| keep(said)).take(most),
        );
    }
    if sheets.len() > 1 {
        lines.sort_by_key(|(_, said)| std::cmp::Reverse(said.at));
    }
    lines.truncate(most);
    lines
}
