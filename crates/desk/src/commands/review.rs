//! What a commander looks at before approving, and what the plan screen shows.

use icsdesk_forms::calc::Place;
use icsdesk_incident::changes::{self, Difference};
use icsdesk_incident::plan::{self, Content};
use icsdesk_incident::revision::{self, Revision};
use icsdesk_incident::{DocId, Reader, chart};
use icsdesk_print::moment;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::loaded::Span;
use crate::{Command, Desk, Message, Result, View, Viewpoint, editions, keys};

/// The plan to compare with, in words, and what differs: this period's latest revision, else the
/// period before's, else that period as it stands.
pub(super) fn changes_to_review(
    desk: &Desk,
    reader: &Reader,
    period: &str,
) -> Result<Option<(String, Vec<Difference>)>> {
    let periods = reader.incident.periods();
    let mut recent = periods.into_iter().take(reader.period_number(period)).rev().take(2);
    let approved = recent.clone().find_map(|of| Some((of, revision::all(reader.incident, of).pop()?)));
    let (since, of, changes) = match (approved, recent.nth(1)) {
        (Some((of, revision)), _) => (
            Message::new("since-revision").with("revision", revision.number),
            of,
            desk.changes_since(&revision, of, reader, period)?,
        ),
        (None, Some(before)) => {
            (Message::new("since-period"), before, changes::of_plans(reader, before, reader, period))
        }
        (None, None) => return Ok(None),
    };
    Ok(Some((since.with("period", reader.period_number(of)).text(reader.lang()), changes)))
}

#[derive(Deserialize, TS)]
pub struct GetReview {}

#[derive(Serialize, TS)]
pub struct Review {
    pub parts: Vec<PartView>,
    pub pages: usize,
    pub revisions: Vec<RevisionView>,
    /// The working state says exactly what the latest revision does.
    pub is_approved: bool,
    /// What the changes are counted from.
    pub since: Option<String>,
    pub changes: Vec<Difference>,
    /// Each with whether they have a signing key on this computer.
    pub commanders: Vec<(String, bool)>,
    /// The number of the last period like the next one, if that is not the last of all.
    pub like_shift: Option<usize>,
}

#[derive(Serialize, TS)]
pub struct PartView {
    pub id: String,
    /// Of a form.
    pub doc: Option<DocId>,
    /// Of what is not a form.
    pub title: String,
    pub wanted: bool,
    /// Its first and last page, if it prints.
    pub pages: Option<(usize, usize)>,
}

#[derive(Serialize, TS)]
pub struct RevisionView {
    pub number: usize,
    pub fingerprint: String,
    pub name: String,
    pub at: String,
    pub on_paper: bool,
    pub override_reason: String,
    pub cosigners: Vec<String>,
}

impl RevisionView {
    pub(super) fn of(revision: &Revision, reader: &Reader) -> Self {
        Self {
            number: revision.number,
            fingerprint: revision.short_fingerprint().to_owned(),
            name: revision.approval.name.clone(),
            at: moment(reader, &revision.approval.at),
            on_paper: revision.approval.is_on_paper(),
            override_reason: revision.override_reason.clone(),
            cosigners: revision.cosigners.iter().map(|cosigner| cosigner.name.clone()).collect(),
        }
    }
}

impl Command for GetReview {
    type Output = Review;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Review> {
        desk.read(from, Span::Recent, |View { kit, reader, period }| {
            let period = period.ok_or_else(|| Message::new("period-none"))?;
            let on_paper = Reader::new(reader.catalog, reader.incident, None);
            // A plan that cannot be laid out must still show its parts, so that it can be mended.
            let laid_out = kit
                .printer
                .plan(&on_paper, period, &editions::draft(&on_paper, Some(period), None))
                .map(|plan| plan.parts)
                .unwrap_or_default();
            let part = |part: plan::Part| PartView {
                pages: laid_out
                    .iter()
                    .find(|own| own.id == part.id)
                    .and_then(|own| own.in_plan.map(|(first, _)| (first, first + own.page_count() - 1))),
                doc: part.form().map(|top| top.doc().clone()),
                title: match &part.content {
                    Content::Cover => Message::new("plan-cover").text(reader.lang()),
                    Content::Contents => Message::new("plan-contents").text(reader.lang()),
                    Content::Form(node) | Content::Attachment(node) => node.name(),
                },
                wanted: part.wanted,
                id: part.id,
            };
            let revisions = revision::all(reader.incident, period);
            let (since, changes) = changes_to_review(desk, reader, period)?.unzip();
            let like_shift = reader.like_shift().map(|uid| reader.period_number(uid));
            Ok(Review {
                parts: plan::parts(reader, period).into_iter().map(part).collect(),
                pages: laid_out.iter().map(|part| part.page_count()).sum(),
                is_approved: !revisions.is_empty() && changes.as_ref().is_some_and(Vec::is_empty),
                revisions: revisions.iter().map(|revision| RevisionView::of(revision, reader)).collect(),
                since,
                changes: changes.unwrap_or_default(),
                commanders: chart::commanders(reader, Some(period))
                    .iter()
                    .map(|person| (person.name(), keys::exists(&desk.host.home, &person.name())))
                    .collect(),
                like_shift: like_shift.filter(|number| *number < reader.incident.periods().len()),
            })
        })
    }
}
