//! Documents of several parts: the plan, its packets, a few forms, the record of a period.

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::excerpt;
use icsdesk_forms::schema::{InPlan, Per, RecordKind};
use icsdesk_forms::typed::Scalar;
use icsdesk_forms::{Message, Result};
use icsdesk_incident::plan::{self, Content};
use icsdesk_incident::revision::Revision;
use icsdesk_incident::{Node, Reader};
use serde_json::json;

use crate::{Document, Paper, Part, Printer, attachment, context};

/// Which plan is being printed, and how.
#[derive(Clone)]
pub struct Edition {
    pub paper: Paper,
    /// A draft has none.
    pub revision: Option<Revision>,
    /// It is drawn afresh from the revision's values, and is not its approved PDF.
    pub is_copy: bool,
    /// The number that a draft will have, once an earlier revision is approved.
    pub next_number: Option<usize>,
    /// Each division's form starts on a front page.
    pub two_sided: bool,
    /// A form's first page in the plan and the plan's length, if known. Saves laying the plan out.
    pub in_plan: Option<(usize, usize)>,
}

impl Edition {
    pub fn draft(paper: Paper) -> Self {
        Self { paper, revision: None, is_copy: false, next_number: None, two_sided: false, in_plan: None }
    }

    fn mark(&self, reader: &Reader, part: Part) -> Part {
        let stamp = match (&self.revision, self.is_copy) {
            (None, _) => Some(Message::new("draft-stamp")),
            (_, copy) => copy.then(|| Message::new("copy-stamp")),
        };
        let note = match (&self.revision, self.next_number) {
            (Some(revision), _) => {
                let approved = if revision.approval.is_on_paper() {
                    Message::new("approved-on-paper-note")
                } else {
                    Message::new("approved-note")
                };
                let at = context::moment(reader, &revision.approval.at);
                Some(
                    approved
                        .quoting("name", &revision.approval.name)
                        .with("at", at)
                        .with("number", revision.number)
                        .with("fingerprint", revision.short_fingerprint()),
                )
            }
            (None, number) => number.map(|number| Message::new("draft-note").with("number", number)),
        };
        let lang = reader.lang();
        Part {
            stamp: stamp.map(|stamp| stamp.text(lang)),
            note: note.map(|note| note.text(lang)).unwrap_or_default(),
            ..part
        }
    }
}

fn count(parts: &[Part]) -> usize {
    parts.iter().map(Part::page_count).sum()
}

pub fn titled(reader: &Reader, subject: &str, parts: Vec<Part>) -> Document {
    let incident = excerpt(&reader.records(RecordKind::Incident, None).text_of("name"));
    Document::new(
        if incident.is_empty() { subject.to_owned() } else { format!("{incident} – {subject}") },
        reader.lang(),
        parts,
    )
}

impl Printer {
    /// Some forms on their own. Those in the plan keep its page numbers, so they can replace its pages.
    pub fn forms<'r>(
        &self,
        reader: &'r Reader<'r>,
        forms: &[Node<'r>],
        edition: &Edition,
    ) -> Result<Document> {
        let period = forms
            .iter()
            .filter(|top| top.form().is_some_and(|form| form.plan != InPlan::Never))
            .find_map(Node::period);
        let planned: Vec<Node> = period.map(|period| plan::forms(reader, period)).unwrap_or_default();
        let is_planned = |top: &Node| planned.iter().any(|other| other.is_same(top));
        // A wall chart is no page of the plan.
        let numbered = period.filter(|_| {
            edition.in_plan.is_none() && forms.iter().any(is_planned) && edition.paper.enlargement() == 1.0
        });
        let plan = numbered.map(|period| self.plan(reader, period, edition)).transpose()?;
        let part = |top: &Node| match plan
            .iter()
            .flat_map(|plan| &plan.parts)
            .find(|part| part.doc.as_ref() == Some(top.doc()))
        {
            Some(part) => Ok(part.clone()),
            None if is_planned(top) => self
                .form(top, edition, true, true)
                .map(|part| edition.mark(reader, Part { in_plan: edition.in_plan, ..part })),
            None => self.form(top, edition, false, true),
        };
        let parts = forms.iter().map(part).collect::<Result<Vec<Part>>>()?;
        Ok(titled(
            reader,
            parts.first().map(|part| format!("{} {}", part.code, part.title)).unwrap_or_default().trim(),
            parts,
        ))
    }

    pub fn plan<'r>(&self, reader: &'r Reader<'r>, period: &str, edition: &Edition) -> Result<Document> {
        let listed: Vec<plan::Part> =
            plan::parts(reader, period).into_iter().filter(plan::Part::is_printed).collect();
        let mut body = Vec::new();
        for part in &listed {
            let (laid_out, needs_front) = match &part.content {
                Content::Form(top) => (
                    self.form(top, edition, true, false)?,
                    top.form().is_some_and(|form| form.per == Per::Division),
                ),
                Content::Attachment(row) => (attachment::part(row, edition.paper)?, false),
                Content::Cover | Content::Contents => continue,
            };
            body.push((Part { id: part.id.clone(), ..laid_out }, needs_front && edition.two_sided));
        }
        let wanted = if let Value::One(Scalar::Number(wanted)) =
            reader.records(RecordKind::Plan, Some(period)).get("blank_logs")
        {
            wanted as usize
        } else {
            0
        };
        body.extend(
            self.handouts(reader, period, edition.paper, wanted)?.into_iter().map(|part| (part, false)),
        );

        // The contents give page numbers, which depend on how long the contents are.
        let mut parts = self.numbered(reader, period, edition, &listed, &body, 2)?;
        let front = |parts: &[Part]| {
            count(
                &parts[..parts
                    .iter()
                    .take_while(|part| part.id == plan::COVER || part.id == plan::CONTENTS)
                    .count()],
            )
        };
        if front(&parts) != 2 {
            parts = self.numbered(reader, period, edition, &listed, &body, front(&parts))?;
        }
        let (total, mut next_page) = (count(&parts), 1);
        let parts = parts.into_iter().map(|part| {
            next_page += part.page_count();
            edition.mark(reader, Part { in_plan: Some((next_page - part.page_count(), total)), ..part })
        });
        let parts: Vec<Part> = parts.collect();
        if parts.is_empty() {
            return Err(Message::new("plan-empty"));
        }
        Ok(titled(
            reader,
            &Message::new("plan-title").with("number", reader.period_number(period)).text(reader.lang()),
            parts,
        ))
    }

    /// The whole plan, supposing that its cover and contents take so many pages.
    fn numbered(
        &self,
        reader: &Reader,
        period: &str,
        edition: &Edition,
        listed: &[plan::Part],
        body: &[(Part, bool)],
        front: usize,
    ) -> Result<Vec<Part>> {
        let (mut parts, mut contents, mut next_page) = (Vec::new(), Vec::new(), front + 1);
        for (part, needs_front) in body {
            if *needs_front && next_page % 2 == 0 {
                parts.push(self.sheet("left-blank", reader, period, edition, &json!({}))?);
                next_page += 1;
            }
            if parts.last().is_none_or(|last: &Part| last.id != part.id) {
                contents.push(
                    json!({"code": part.code, "title": part.title, "name": part.name, "page": next_page}),
                );
            }
            next_page += part.page_count();
            parts.push(part.clone());
        }
        let front =
            [(plan::COVER, Message::new("plan-cover")), (plan::CONTENTS, Message::new("plan-contents"))];
        let front = front.into_iter().filter(|(id, _)| listed.iter().any(|part| part.id == *id)).map(
            |(id, title)| {
                let sheet = self.sheet(id, reader, period, edition, &json!({"contents": contents}))?;
                Ok(Part { id: id.to_owned(), title: title.text(reader.lang()), ..sheet })
            },
        );
        front.chain(parts.into_iter().map(Ok)).collect()
    }

    fn handouts(&self, reader: &Reader, period: &str, paper: Paper, copies: usize) -> Result<Vec<Part>> {
        let forms = reader.catalog.forms.iter().filter(|form| form.handout && copies > 0);
        let blanks =
            forms.map(|form| self.blank(reader, Some(period), form, paper)).collect::<Result<Vec<Part>>>()?;
        Ok(blanks
            .into_iter()
            .flat_map(|part| std::iter::repeat_n(Part { id: "handouts".to_owned(), ..part }, copies))
            .collect())
    }

    /// For each supervisor, or for one, what they need of the plan, under the plan's own page numbers.
    pub fn packets<'r>(
        &self,
        reader: &'r Reader<'r>,
        period: &str,
        edition: &Edition,
        only: Option<&str>,
    ) -> Result<Document> {
        let (plan, forms) = (self.plan(reader, period, edition)?, plan::forms(reader, period));
        let mut divisions = reader.list(RecordKind::Divisions, Some(period));
        let names: Vec<String> = divisions.iter().map(Place::name).collect();
        let named = only.map(|name| reader.named(RecordKind::Divisions, Some(period), name));
        divisions.retain(|division| {
            named.as_ref().is_none_or(|named| named.as_ref().is_some_and(|named| named.is_same(division)))
        });
        if divisions.is_empty() {
            return Err(Message::new("division-unknown")
                .quoting("name", only.unwrap_or_default())
                .with("names", names.join(", ")));
        }
        let mut parts = Vec::new();
        for division in divisions {
            let wanted = |top: &&Node| {
                top.form().is_some_and(|form| form.in_packets)
                    && top.division().is_none_or(|own| own.is_same(&division))
            };
            let own = |part: &&Part| {
                part.id == plan::COVER
                    || forms.iter().filter(wanted).any(|top| part.doc.as_ref() == Some(top.doc()))
            };
            let whose = json!({"packet": {"title": division.text_of("title"), "supervisor": division.text_of("supervisor")}});
            let mut packet = Vec::new();
            for part in plan.parts.iter().filter(own) {
                let is_own =
                    forms.iter().any(|top| part.doc.as_ref() == Some(top.doc()) && top.division().is_some());
                if is_own && edition.two_sided && count(&packet) % 2 == 1 {
                    packet.push(self.sheet("left-blank", reader, period, edition, &json!({}))?);
                }
                let pages = match part.id.as_str() {
                    plan::COVER => self.sheet(plan::COVER, reader, period, edition, &whose)?.pages,
                    _ => part.pages.clone(),
                };
                packet.push(Part { pages, ..part.clone() });
            }
            packet.extend(self.handouts(reader, period, edition.paper, 1)?);
            if edition.two_sided && count(&packet) % 2 == 1 {
                packet.push(self.sheet("left-blank", reader, period, edition, &json!({}))?);
            }
            parts.extend(
                packet.into_iter().map(|part| Part { chapter: excerpt(&division.text_of("title")), ..part }),
            );
        }
        Ok(Document { parts, ..plan })
    }

    /// Every form and attachment of a period, or the forms outside any, for the documentation unit.
    pub fn record<'r>(
        &self,
        reader: &'r Reader<'r>,
        period: Option<&str>,
        edition: &Edition,
    ) -> Result<Vec<Part>> {
        let shown_in = period.or(reader.incident.periods().last().copied());
        let planned = period.map(|period| plan::parts(reader, period)).unwrap_or_default();
        let mut parts = Vec::new();
        for form in reader
            .catalog
            .forms
            .iter()
            .filter(|form| !form.unlisted && (period.is_none() || form.per != Per::Incident))
        {
            let tops = match period.is_none() && form.per != Per::Incident && shown_in.is_some() {
                true => reader.forms(None, form),
                false => plan::slots(reader, shown_in, form),
            };
            for top in tops
                .iter()
                .filter(|top| (top.exists() || form.always) && !(form.sensitive && reader.is_public()))
            {
                let in_plan = planned
                    .iter()
                    .any(|part| part.is_printed() && part.form().is_some_and(|own| own.is_same(top)));
                let part = self.form(top, edition, in_plan, false)?;
                parts.push(if in_plan { edition.mark(reader, part) } else { part });
            }
        }
        for part in planned.iter().filter(|part| !reader.is_public() || part.is_printed()) {
            if let Content::Attachment(row) = &part.content {
                parts.push(attachment::part(row, edition.paper)?);
            }
        }
        let chapter = period.map_or(Message::new("whole-incident"), |period| {
            Message::new("period-numbered").with("number", reader.period_number(period))
        });
        Ok(parts.into_iter().map(|part| Part { chapter: chapter.text(reader.lang()), ..part }).collect())
    }
}
