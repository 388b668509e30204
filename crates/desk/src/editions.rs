//! Which state of a plan a request means: an approved revision, or the work in progress.

use icsdesk_forms::calc::Place;
use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::{Message, Result};
use icsdesk_incident::changes::{self, Difference};
use icsdesk_incident::revision::{self, Revision};
use icsdesk_incident::{Reader, sha256};
use icsdesk_print::{Edition, Paper};

use crate::{Desk, View};

/// An unknown size is a finding, and must not keep a draft from printing.
pub fn own_paper(reader: &Reader) -> Paper {
    reader.incident.setting("paper").and_then(|name| Paper::named(name).ok()).unwrap_or(Paper::LETTER)
}

pub fn draft(reader: &Reader, period: Option<&str>, paper: Option<Paper>) -> Edition {
    let latest = period.and_then(|period| revision::all(reader.incident, period).pop());
    Edition {
        next_number: latest.map(|latest| latest.number + 1),
        two_sided: reader.records(RecordKind::Plan, period).get("two_sided").holds(),
        ..Edition::draft(paper.unwrap_or_else(|| own_paper(reader)))
    }
}

impl Desk {
    /// A file that a revision froze. One that has been altered is never handed out as approved.
    pub(crate) fn frozen_file(&self, name: &str) -> Result<Vec<u8>> {
        self.blob(name)?.filter(|bytes| sha256(bytes) == name).ok_or_else(|| Message::new("revision-damaged"))
    }

    /// Reads a revision's frozen values as `like` reads the working ones.
    pub(crate) fn thawed<T>(
        &self,
        revision: &Revision,
        period: &str,
        like: &Reader,
        work: impl FnOnce(View) -> Result<T>,
    ) -> Result<T> {
        let incident = revision::thaw(&self.frozen_file(&revision.values)?)?;
        let kit = self.users_kit.with(&incident.own_forms())?;
        let reader = Reader::new(&kit.catalog, &incident, Some(like.lang()));
        let reader = if like.is_public() { reader.for_the_public() } else { reader };
        work(View { kit: &kit, reader: &reader, period: Some(period) })
    }

    /// From a revision of some period to the working state of this one.
    pub(crate) fn changes_since(
        &self,
        revision: &Revision,
        of: &str,
        reader: &Reader,
        period: &str,
    ) -> Result<Vec<Difference>> {
        self.thawed(revision, of, reader, |frozen| Ok(changes::of_plans(frozen.reader, of, reader, period)))
    }

    /// The working state prints as approved for as long as it says what was approved.
    pub(crate) fn working_edition(
        &self,
        reader: &Reader,
        period: Option<&str>,
        paper: Option<Paper>,
    ) -> Result<Edition> {
        let mut edition = draft(reader, period, paper);
        if let Some((period, latest)) =
            period.and_then(|period| Some((period, revision::all(reader.incident, period).pop()?)))
            && revision::is_as_signed(&latest, reader.incident, period)
            && self.changes_since(&latest, period, reader, period).is_ok_and(|changes| changes.is_empty())
        {
            edition.is_copy = latest.language != reader.lang().code() || reader.is_public();
            edition.revision = Some(latest);
        }
        Ok(edition)
    }
}
