//! Lays out forms, blank forms and the plan.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use icsdesk_forms::calc::Place;
use icsdesk_forms::names::excerpt;
use icsdesk_forms::schema::{Form, InPlan, RecordKind};
use icsdesk_forms::{Catalog, Lang, Message, Result, SourceFile};
use icsdesk_incident::{DocId, Incident, Node, Reader, plan};
use serde_json::json;
use tera::Context;

use crate::layout::{Letterhead, lay_out};
use crate::page::Page;
use crate::templates::{PLAN_FRONT, Templates, code_of};
use crate::{Document, Paper, Part, adapted, context};

/// More forms than a period has, so that the cache never grows with the incident.
const MOST_REMEMBERED: usize = 200;

pub struct Printer {
    templates: Templates,
    /// Each form's latest markup and its pages. Typing in one form leaves the others as they were.
    remembered: Mutex<HashMap<DocId, LaidOut>>,
}

struct LaidOut {
    markup: String,
    paper: Paper,
    letterhead: Letterhead,
    pages: Arc<[Page]>,
}

impl Printer {
    /// Each of the user's templates is tried on a blank form, so that a broken one is refused now
    /// and not when the plan is due.
    pub fn load(catalog: &Catalog, user_templates: &[SourceFile]) -> Result<Self> {
        let printer = Self { templates: Templates::load(user_templates)?, remembered: Mutex::default() };
        for file in user_templates {
            let form =
                catalog.known_form(&code_of(&file.path)).map_err(|unknown| unknown.in_file(&file.path))?;
            for lang in Lang::ALL {
                printer.blank(catalog, form, lang, Paper::LETTER)?;
            }
        }
        Ok(printer)
    }

    pub fn blank(&self, catalog: &Catalog, form: &Form, lang: Lang, paper: Paper) -> Result<Document> {
        let nothing = Incident::default();
        let reader = Reader::new(catalog, &nothing, Some(lang));
        let top = reader
            .open(&DocId::form(None, &form.code, "blank"), None)
            .ok_or_else(|| Message::new("edit-gone"))?;
        let part = Part { draft: false, ..self.part(&top, paper)? };
        Ok(Document { title: format!("{} {}", part.code, part.title), lang, parts: vec![part] })
    }

    /// Some forms on their own. Those in the plan keep its page numbers, so they can replace its pages.
    pub fn forms<'r>(&self, reader: &'r Reader<'r>, forms: &[Node<'r>], paper: Paper) -> Result<Document> {
        let period = forms.iter().find(|form| plan::includes(form)).and_then(Node::period);
        let plan = period.map(|period| self.plan(reader, period, paper)).transpose()?;
        let planned = |form: &Node| {
            plan.iter()
                .flat_map(|plan| &plan.parts)
                .find(|part| part.doc.as_ref() == Some(form.doc()))
                .cloned()
        };
        let parts = forms.iter().map(|form| planned(form).map_or_else(|| self.part(form, paper), Ok));
        let parts = parts.collect::<Result<Vec<Part>>>()?;
        let subject = parts.first().map(|part| format!("{} {}", part.code, part.title)).unwrap_or_default();
        Ok(Document { title: titled(reader, &subject), lang: reader.lang(), parts })
    }

    pub fn plan<'r>(&self, reader: &'r Reader<'r>, period: &str, paper: Paper) -> Result<Document> {
        let forms = plan::forms(reader, period)
            .iter()
            .map(|form| self.part(form, paper))
            .collect::<Result<Vec<_>>>()?;
        let count = |parts: &[Part]| parts.iter().map(Part::page_count).sum::<usize>();
        // The contents give page numbers, which depend on how long the contents are.
        let mut front = self.front(reader, period, &forms, 2, paper)?;
        if count(&front) != 2 {
            front = self.front(reader, period, &forms, count(&front), paper)?;
        }
        let mut parts = [front, forms].concat();
        let (total, mut next_page) = (count(&parts), 1);
        for part in &mut parts {
            part.in_plan = Some((next_page, total));
            next_page += part.page_count();
        }
        let subject =
            Message::new("plan-title").with("number", period_number(reader, period)).text(reader.lang());
        Ok(Document { title: titled(reader, &subject), lang: reader.lang(), parts })
    }

    /// The cover, then the contents.
    fn front<'r>(
        &self,
        reader: &'r Reader<'r>,
        period: &str,
        forms: &[Part],
        own_pages: usize,
        paper: Paper,
    ) -> Result<Vec<Part>> {
        let lang = reader.lang();
        let mut next_page = own_pages + 1;
        let contents = forms.iter().map(|part| {
            next_page += part.page_count();
            json!({"code": part.code, "title": part.title, "name": part.name, "page": next_page - part.page_count()})
        });
        let organization = reader.list(RecordKind::Organization, Some(period));
        let mut context = Context::new();
        context.insert("contents", &contents.collect::<Vec<_>>());
        context
            .insert_value("incident", context::values(&reader.records(RecordKind::Incident, Some(period))));
        context.insert_value("period", context::values(&reader.period(period)));
        context.insert_value(
            "organization",
            organization.iter().map(context::values).collect::<Vec<_>>().into(),
        );
        context.insert("period_number", &period_number(reader, period));
        context.insert("word", &self.templates.words([], lang));
        let parts = [("cover", Message::new("plan-cover")), ("contents", Message::new("plan-contents"))].map(
            |(which, title)| {
                context.insert("part", which);
                let markup = self.templates.render(PLAN_FRONT, &context)?;
                let pages = lay_out(&markup, paper, lang, &letterhead(reader))
                    .map_err(|flaw| flaw.in_file(PLAN_FRONT))?
                    .into();
                let (code, name) = Default::default();
                Ok(Part { doc: None, code, title: title.text(lang), name, in_plan: None, draft: true, pages })
            },
        );
        parts.into_iter().collect()
    }

    fn part(&self, top: &Node, paper: Paper) -> Result<Part> {
        let form = top.form().ok_or_else(|| Message::new("edit-gone"))?;
        let (reader, lang) = (top.reader(), top.reader().lang());
        let mut context = context::of_form(top, form);
        context.insert("word", &self.templates.words(&form.words, lang));
        let template = self.templates.name_for(&form.code);
        let markup = self.templates.render(template, &context)?;
        let markup = adapted::complete(markup, form, lang, &self.templates, &context)?;

        let remembered = || self.remembered.lock().unwrap_or_else(PoisonError::into_inner);
        let known = remembered()
            .get(top.doc())
            .filter(|known| {
                known.markup == markup && known.paper == paper && known.letterhead == letterhead(reader)
            })
            .map(|known| known.pages.clone());
        let pages = match known {
            Some(pages) => pages,
            None => lay_out(&markup, paper, lang, &letterhead(reader))
                .map_err(|flaw| flaw.in_file(template))?
                .into(),
        };
        let mut remembered = remembered();
        if remembered.len() >= MOST_REMEMBERED {
            remembered.clear();
        }
        remembered.insert(
            top.doc().clone(),
            LaidOut { markup, paper, letterhead: letterhead(reader), pages: pages.clone() },
        );
        Ok(Part {
            doc: Some(top.doc().clone()),
            code: excerpt(&reader.form_code(form)),
            title: form.title.get(lang).to_owned(),
            name: excerpt(&top.name()),
            in_plan: None,
            draft: plan::includes(top) || form.plan == InPlan::Required,
            pages,
        })
    }
}

fn letterhead(reader: &Reader) -> Letterhead {
    let setting = |key| reader.incident.setting(key);
    Letterhead {
        agency: excerpt(setting("agency").unwrap_or_default()),
        logo: setting("logo").map(str::to_owned),
    }
}

fn period_number(reader: &Reader, period: &str) -> usize {
    reader.period(period).index().map_or(0, |index| index + 1)
}

fn titled(reader: &Reader, subject: &str) -> String {
    let incident = excerpt(&reader.records(RecordKind::Incident, None).text_of("name"));
    if incident.is_empty() { subject.to_owned() } else { format!("{incident} – {subject}") }
}
