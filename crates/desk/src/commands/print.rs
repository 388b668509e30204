//! What there is to print, and how each thing is laid out.

use icsdesk_forms::schema::Form;
use icsdesk_incident::revision::{self, Revision};
use icsdesk_incident::{DocId, Reader, plan};
use icsdesk_print::{Document, Edition, Paper, Part, append, titled};
use serde::Deserialize;
use serde_json::json;
use ts_rs::TS;

use super::review::changes_to_review;
use crate::loaded::Span;
use crate::{Desk, Lang, Message, Result, View, Viewpoint, editions};

const MOST_COPIES: usize = 200;

#[derive(Clone, Default, Deserialize, TS)]
#[serde(tag = "is", rename_all = "snake_case")]
pub enum Subject {
    #[default]
    Plan,
    /// For one supervisor, by their division's name, or for each.
    Packets {
        division: Option<String>,
    },
    /// Every form of a code in the period.
    Code {
        code: String,
    },
    Form {
        doc: DocId,
    },
    /// Empty forms, by code and number of copies. They need no incident. None at all is one of each.
    Blank {
        forms: Vec<(String, usize)>,
    },
    /// Every form of the period, or of the whole incident.
    Record {
        whole: bool,
    },
    /// What has changed since the last approved plan.
    Changes,
}

/// Absent settings are the incident's.
#[derive(Clone, Default, Deserialize, TS)]
#[serde(default)]
#[ts(optional_fields = nullable)]
pub struct Printing {
    pub subject: Subject,
    pub lang: Option<Lang>,
    pub paper: Option<String>,
    /// The office paper to print a large page on, in pieces.
    pub tile: Option<String>,
    /// The plan's working state, even if a revision is approved.
    #[ts(as = "Option<bool>", optional)]
    pub draft: bool,
    /// A number or a fingerprint. The latest if absent.
    pub revision: Option<String>,
    #[ts(as = "Option<bool>", optional)]
    pub public: bool,
    /// The sign-off sheet follows the plan.
    #[ts(as = "Option<bool>", optional)]
    pub with_signatures: bool,
    /// Each division's form starts on a front page, whatever the plan's own setting.
    #[ts(as = "Option<bool>", optional)]
    pub two_sided: bool,
    /// For a quick preview while typing: the form's first page in the plan and the plan's length,
    /// as they last were.
    pub in_plan: Option<(usize, usize)>,
}

pub(super) enum Printed {
    LaidOut(Document),
    /// An approved PDF as it was frozen, or with its sign-off sheet.
    Finished(Vec<u8>),
}

impl Printing {
    /// Also gives the revision, if that is what is printed and not the working state.
    pub(super) fn lay_out(&self, desk: &Desk, from: Viewpoint) -> Result<(Printed, Option<Revision>)> {
        let [paper, tile] =
            [&self.paper, &self.tile].map(|name| name.as_deref().map(Paper::named).transpose());
        let (paper, tile) = (paper?, tile?);
        let (mut printed, revision) = match &self.subject {
            Subject::Blank { forms } => (Printed::LaidOut(self.blanks(desk, from, forms, paper)?), None),
            _ => {
                let span = match self.subject {
                    Subject::Record { whole: true } => Span::Whole,
                    Subject::Changes => Span::Recent,
                    _ => Span::Period,
                };
                // A log on screen can be that of another period than the one being planned.
                let period = match &self.subject {
                    Subject::Form { doc } => desk.read(from, Span::Shared, |view| {
                        Ok(doc.period().map(|own| view.reader.period_number(own)))
                    })?,
                    _ => None,
                };
                let from = Viewpoint { lang: self.lang, period: period.or(from.period) };
                desk.read(from, span, |view| {
                    let public = self.public.then(|| {
                        Reader::new(view.reader.catalog, view.reader.incident, self.lang).for_the_public()
                    });
                    self.of_incident(
                        desk,
                        View { reader: public.as_ref().unwrap_or(view.reader), ..view },
                        paper,
                    )
                })?
            }
        };
        if let Printed::LaidOut(document) = &mut printed {
            document.tile = tile;
        }
        Ok((printed, revision))
    }

    fn blanks(
        &self,
        desk: &Desk,
        from: Viewpoint,
        asked: &[(String, usize)],
        paper: Option<Paper>,
    ) -> Result<Document> {
        let kit = desk.kit();
        let known = |(code, copies): &(String, usize)| match (1..=MOST_COPIES).contains(copies) {
            true => Ok((kit.catalog.known_form(code)?, *copies)),
            false => Err(Message::new("copies-out-of-range").with("most", MOST_COPIES)),
        };
        let mut forms: Vec<(&Form, usize)> = asked.iter().map(known).collect::<Result<_>>()?;
        forms.extend(
            kit.catalog.forms.iter().filter(|form| asked.is_empty() && !form.unlisted).map(|form| (form, 1)),
        );
        let open = desk.with_session(|session| Ok(session.shared().clone())).unwrap_or_default();
        let own = Paper::named(open.setting("paper").unwrap_or_default());
        kit.printer.blanks(
            &kit.catalog,
            &open,
            &forms,
            self.lang.unwrap_or_else(|| desk.lang(from)),
            paper.or(own.ok()).unwrap_or(Paper::LETTER),
        )
    }

    fn of_incident(
        &self,
        desk: &Desk,
        view: View,
        paper: Option<Paper>,
    ) -> Result<(Printed, Option<Revision>)> {
        let View { kit, reader, period } = view;
        let in_period = || period.ok_or_else(|| Message::new("period-none"));
        let forms = match &self.subject {
            Subject::Form { doc } => {
                // A log kept before the first period must not be headed with that period's times.
                vec![
                    reader
                        .open(doc, period.filter(|_| !doc.is_log(&kit.catalog)))
                        .ok_or_else(|| Message::new("edit-gone"))?,
                ]
            }
            Subject::Code { code } => {
                let form = kit.catalog.known_form(code)?;
                let forms =
                    if form.always { plan::slots(reader, period, form) } else { reader.forms(period, form) };
                Some([plan::earlier(reader, period, form), forms].concat())
                    .filter(|forms| !forms.is_empty())
                    .ok_or_else(|| Message::new("form-absent").with("code", &form.code))?
            }
            Subject::Record { whole } => {
                return Ok((Printed::LaidOut(record(desk, view, *whole, paper)?), None));
            }
            Subject::Changes => {
                let (since, changes) = changes_to_review(desk, reader, in_period()?)?
                    .ok_or_else(|| Message::new("changes-none"))?;
                let sheet = kit.printer.sheet(
                    "changes",
                    reader,
                    in_period()?,
                    &editions::draft(reader, period, paper),
                    &json!({"since": since, "changes": changes}),
                )?;
                return Ok((Printed::LaidOut(titled(reader, &since, vec![sheet])), None));
            }
            Subject::Plan | Subject::Packets { .. } | Subject::Blank { .. } => {
                return self.plan(desk, view, in_period()?, paper);
            }
        };
        if let Some(form) =
            forms.iter().filter_map(|top| top.form()).find(|form| form.sensitive && self.public)
        {
            return Err(Message::new("form-not-public").with("code", &form.code));
        }
        let may_be_planned = forms
            .iter()
            .any(|top| top.form().is_some_and(|form| form.plan != icsdesk_forms::schema::InPlan::Never));
        let edition = desk.working_edition(reader, period.filter(|_| may_be_planned), paper)?;
        Ok((
            Printed::LaidOut(kit.printer.forms(
                reader,
                &forms,
                &Edition { in_plan: self.in_plan, ..edition },
            )?),
            None,
        ))
    }

    fn plan(
        &self,
        desk: &Desk,
        view: View,
        period: &str,
        paper: Option<Paper>,
    ) -> Result<(Printed, Option<Revision>)> {
        let lay_out = |View { kit, reader, .. }: View, mut edition: Edition| {
            edition.two_sided |= self.two_sided;
            match &self.subject {
                Subject::Packets { division } => {
                    kit.printer.packets(reader, period, &edition, division.as_deref())
                }
                _ => kit.printer.plan(reader, period, &edition),
            }
        };
        let Some(revision) =
            revision::find(view.reader.incident, period, self.revision.as_deref())?.filter(|_| !self.draft)
        else {
            return match self.with_signatures {
                true => Err(Message::new("revision-none")),
                false => Ok((
                    Printed::LaidOut(lay_out(view, editions::draft(view.reader, Some(period), paper))?),
                    None,
                )),
            };
        };
        if !revision::is_as_signed(&revision, view.reader.incident, period) {
            return Err(Message::new("revision-damaged"));
        }
        // What is not asked for is as it was approved, whatever the incident's settings have become.
        let as_approved = Reader::new(
            view.reader.catalog,
            view.reader.incident,
            self.lang.or(Lang::from_code(&revision.language)),
        );
        let like = if self.public { as_approved.for_the_public() } else { as_approved };
        let printed = desk.thawed(&revision, period, &like, |frozen| {
            let own = editions::draft(frozen.reader, Some(period), None);
            let is_copy = self.public
                || like.lang().code() != revision.language
                || paper.is_some_and(|paper| paper != own.paper)
                || (self.two_sided && !own.two_sided);
            let edition = Edition {
                revision: Some(revision.clone()),
                is_copy,
                paper: paper.unwrap_or(own.paper),
                ..own
            };
            let printed = match (is_copy || self.tile.is_some(), &self.subject) {
                (false, Subject::Plan) => Printed::Finished(desk.frozen_file(&revision.pdf)?),
                _ => Printed::LaidOut(lay_out(frozen, edition.clone())?),
            };
            if !self.with_signatures || self.public {
                return Ok(printed);
            }
            let sheet = frozen.kit.printer.sheet("sign-off", frozen.reader, period, &edition, &json!({}))?;
            let sheet = titled(frozen.reader, "", vec![sheet]).pdf(&|name| desk.blob(name))?;
            Ok(Printed::Finished(append(&printed.pdf(desk)?, &sheet)?))
        })?;
        Ok((printed, Some(revision)))
    }
}

fn record(
    desk: &Desk,
    View { kit, reader, period }: View,
    whole: bool,
    paper: Option<Paper>,
) -> Result<Document> {
    let periods: Vec<Option<&str>> = match whole {
        true => [None].into_iter().chain(reader.incident.periods().into_iter().map(Some)).collect(),
        // The 201 and the first logs would otherwise be in no period's record.
        false if period.is_some_and(|uid| reader.period_number(uid) == 1) => vec![None, period],
        false => vec![period],
    };
    let mut parts: Vec<Part> = Vec::new();
    for period in periods {
        // A reader for each period, so that what it remembers does not pile up.
        let fresh = Reader::new(reader.catalog, reader.incident, Some(reader.lang()));
        let fresh = if reader.is_public() { fresh.for_the_public() } else { fresh };
        parts.extend(kit.printer.record(&fresh, period, &desk.working_edition(&fresh, period, paper)?)?);
        desk.go_on(parts.len())?;
    }
    Ok(titled(reader, &Message::new("record-title").text(reader.lang()), parts))
}

impl Printed {
    pub(super) fn pdf(&self, desk: &Desk) -> Result<Vec<u8>> {
        match self {
            Printed::LaidOut(document) => document.pdf(&|name| desk.blob(name)),
            Printed::Finished(pdf) => Ok(pdf.clone()),
        }
    }
}
