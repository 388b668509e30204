//! Findings about the whole of a period: forms that are lacking, and posts with too many under them.

use icsdesk_forms::Message;
use icsdesk_forms::calc::Place;
use icsdesk_forms::schema::{Code, InPlan, RecordKind};

use super::{Checker, Finding, Fix};
use crate::chart::{self, Post};
use crate::plan::Part;
use crate::{DocId, Node};

const WIDEST_SPAN: usize = 7;

impl<'r> Checker<'r> {
    /// The required forms that nobody has started, or that someone has left out.
    pub(super) fn gaps(&mut self, period: &str, parts: &[Part<'r>]) {
        let reader = self.reader;
        for form in reader.catalog.forms.iter().filter(|form| form.plan == InPlan::Required) {
            let own: Vec<(&Part, &Node)> = parts
                .iter()
                .filter_map(|part| Some((part, part.form()?)))
                .filter(|(_, top)| top.doc().code() == Some(&form.code))
                .collect();
            let fix = |(part, top): &(&Part, &Node)| match top.exists() {
                true => {
                    (Message::new("fix-include").text(reader.lang()), Fix::Include { part: part.id.clone() })
                }
                false => {
                    (Message::new("fix-start").text(reader.lang()), Fix::StartForm { doc: top.doc().clone() })
                }
            };
            if !own.iter().any(|(part, _)| part.is_printed()) {
                let message = match own.first() {
                    None => Message::new("missing-form-no-division"),
                    Some((_, top)) if top.exists() => Message::new("missing-form-left-out"),
                    Some(_) => Message::new("missing-form"),
                };
                let message = message.with("code", &form.code).with_words("title", &form.title);
                let finding = Finding::general(
                    reader,
                    Code::MissingForm,
                    &message,
                    &format!("{}/forms", reader.period(period).own_pointer()),
                );
                self.findings.push(Finding {
                    id: super::identity(Code::MissingForm, &[&form.code]),
                    form: Some(form.code.clone()),
                    place: form.code.clone(),
                    doc: own
                        .first()
                        .map_or(DocId::records(RecordKind::Divisions, Some(period)), |(_, top)| {
                            top.doc().clone()
                        }),
                    fixes: own.first().filter(|(_, top)| top.exists()).map(fix).into_iter().collect(),
                    ..finding
                });
            }
            for slot in own.iter().filter(|(_, top)| !top.exists()) {
                let Some(division) = slot.1.division() else { continue };
                let message = self.say(
                    Message::new("division-without-assignment")
                        .quoting("division", &slot.1.name())
                        .with("code", &form.code),
                );
                let finding = self.finding(
                    slot.1,
                    Code::DivisionWithoutAssignment,
                    message,
                    division.own_pointer(),
                    None,
                );
                self.findings.push(Finding { fixes: vec![fix(slot)], in_plan: true, ..finding });
            }
        }
    }

    /// Staff and representatives stand beside a post, and do not count against it.
    pub(super) fn span_of_control(&mut self, period: Option<&str>) {
        let top = chart::of(self.reader, period);
        let mut posts: Vec<&Post> = vec![&top];
        while let Some(post) = posts.pop() {
            posts.extend(&post.below);
            let count = post.below.iter().filter(|below| !below.beside).count();
            if count <= WIDEST_SPAN {
                continue;
            }
            let who =
                [&post.title].into_iter().chain(post.names.first()).cloned().collect::<Vec<_>>().join(", ");
            let message = self.say(
                Message::new("span-of-control")
                    .quoting("who", &who)
                    .with("count", count)
                    .with("most", WIDEST_SPAN),
            );
            let list = self.reader.records(RecordKind::Divisions, period);
            let pointer = list.pointer(self.reader.catalog.records.get(RecordKind::Divisions));
            let finding = self.finding(&list, Code::SpanOfControl, message, pointer, None);
            let id = super::identity(
                Code::SpanOfControl,
                &[
                    &post.at.clone().map(|at| at.row).unwrap_or_else(|| post.title.clone()),
                    &count.to_string(),
                ],
            );
            self.findings.push(Finding { id, ..finding });
        }
    }

    /// A form that is kept in the file although no schema here describes it.
    pub(super) fn unknown_form(&mut self, id: &DocId) {
        let (reader, code) = (self.reader, id.code().unwrap_or_default());
        let home = id.period().map(|period| reader.period(period).own_pointer()).unwrap_or_default();
        let index =
            reader.incident.forms(id.period()).iter().position(|other| *other == id).unwrap_or_default();
        let message = Message::new("form-without-schema").with("code", code);
        let finding =
            Finding::general(reader, Code::Invalid, &message, &format!("{home}/forms/{index}/form"));
        self.findings.push(Finding { form: Some(code.to_owned()), place: code.to_owned(), ..finding });
    }
}
