//! Lays out one form, or one sheet that is not a form, for its paper.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use icsdesk_forms::calc::Place;
use icsdesk_forms::names::excerpt;
use icsdesk_forms::schema::{Form, RecordKind};
use icsdesk_forms::{Catalog, Lang, Message, Result, SourceFile};
use icsdesk_incident::{Address, Change, DocId, Incident, Node, Reader};

use crate::layout::{Letterhead, lay_out};
use crate::page::Page;
use crate::templates::{Context, Templates, code_of};
use crate::{Document, Edition, Paper, Part, adapted, context};

/// More forms than a period has, so that the cache never grows with the incident.
const MOST_REMEMBERED: usize = 200;

pub struct Printer {
    templates: Templates,
    /// Each form's latest markup and its pages. Typing in one form leaves the others as they were.
    remembered: Mutex<HashMap<DocId, LaidOut>>,
}

struct LaidOut {
    from: (String, Paper, Letterhead),
    pages: Arc<[Page]>,
}

impl Printer {
    /// Each of the user's templates is tried on a blank form, so that a broken one is refused now
    /// and not when the plan is due.
    pub fn load(catalog: &Catalog, user_templates: &[SourceFile]) -> Result<Self> {
        let printer = Self { templates: Templates::load(user_templates)?, remembered: Mutex::default() };
        for file in user_templates {
            let name = code_of(&file.path);
            let (code, paper) = name
                .strip_suffix("-WALL")
                .map_or((name.as_str(), Paper::LETTER), |code| (code, Paper::LETTER.scaled(2.0)));
            let form = catalog.known_form(code).map_err(|unknown| unknown.in_file(&file.path))?;
            for lang in Lang::ALL {
                printer.blanks(catalog, &Incident::default(), &[(form, 1)], lang, paper)?;
            }
        }
        Ok(printer)
    }

    /// Empty forms, each as many times as is asked, with only the letterhead of an incident.
    pub fn blanks(
        &self,
        catalog: &Catalog,
        like: &Incident,
        forms: &[(&Form, usize)],
        lang: Lang,
        paper: Paper,
    ) -> Result<Document> {
        let mut empty = Incident::default();
        for key in ["agency", "logo", "exercise", "form_prefix"] {
            let at = Address::new(&DocId::records(RecordKind::Incident, None), "", key);
            empty.apply(&Change { value: like.cell(&at).map(str::to_owned), at });
        }
        let reader = Reader::new(catalog, &empty, Some(lang));
        let mut parts = Vec::new();
        for (form, copies) in forms {
            parts.extend(std::iter::repeat_n(self.blank(&reader, None, form, paper)?, *copies));
        }
        let title = match &parts[..] {
            [only] => format!("{} {}", only.code, only.title),
            _ => Message::new("go-kit").text(lang),
        };
        Ok(Document::new(title, lang, parts))
    }

    /// A form with only what it draws from the incident and the period.
    pub(crate) fn blank(
        &self,
        reader: &Reader,
        period: Option<&str>,
        form: &Form,
        paper: Paper,
    ) -> Result<Part> {
        let top = reader
            .open(&DocId::form(period, &form.code, "blank"), period)
            .ok_or_else(|| Message::new("edit-gone"))?;
        self.form(&top, &Edition::draft(paper), false, true)
    }

    /// `in_plan` forms show the edition's approval in their approval blocks. A form printed `alone` is a wall
    /// chart on large paper.
    pub(crate) fn form(&self, top: &Node, edition: &Edition, in_plan: bool, alone: bool) -> Result<Part> {
        let form = top.form().ok_or_else(|| Message::new("edit-gone"))?;
        let (reader, lang) = (top.reader(), top.reader().lang());
        let mut context = context::of_form(top, form, edition.revision.as_ref().filter(|_| in_plan));
        context.insert("word", &self.templates.words(&form.words, lang));
        let template = self.templates.name_for(&form.code, alone && edition.paper.enlargement() > 1.0);
        let markup = self.templates.render(template, &context)?;
        let from = (
            adapted::complete(markup, form, lang, &self.templates, &context)?,
            edition.paper,
            letterhead(reader),
        );

        // A long log's values are as large as its pages.
        drop(context);
        let remembered = || self.remembered.lock().unwrap_or_else(PoisonError::into_inner);
        let known =
            remembered().get(top.doc()).filter(|known| known.from == from).map(|known| known.pages.clone());
        let pages = match known {
            Some(pages) => pages,
            None => lay_out(&from.0, from.1, lang, &from.2).map_err(|flaw| flaw.in_file(template))?.into(),
        };
        let mut remembered = remembered();
        if remembered.len() >= MOST_REMEMBERED {
            remembered.clear();
        }
        remembered.insert(top.doc().clone(), LaidOut { from, pages: pages.clone() });
        let code = if form.unlisted { String::new() } else { excerpt(&reader.form_code(form)) };
        Ok(Part {
            doc: Some(top.doc().clone()),
            code,
            title: form.title.get(lang).to_owned(),
            name: excerpt(&top.name()),
            pages,
            ..Part::default()
        })
    }

    /// A page of `templates/parts/` that is about a period's plan. `more` adds to what it can read.
    pub fn sheet(
        &self,
        name: &str,
        reader: &Reader,
        period: &str,
        edition: &Edition,
        more: &serde_json::Value,
    ) -> Result<Part> {
        let (lang, template) = (reader.lang(), format!("templates/parts/{name}.xml"));
        let mut context = Context::default();
        more.as_object().into_iter().flatten().for_each(|(name, value)| context.insert(name, value));
        for kind in [RecordKind::Incident, RecordKind::Plan] {
            context.insert_value(kind.key(), context::values(&reader.records(kind, Some(period)), None));
        }
        let people = reader.list(RecordKind::Organization, Some(period));
        context.insert_value(
            "organization",
            people.iter().map(|person| context::values(person, None)).collect::<Vec<_>>().into(),
        );
        context.insert_value("period", context::values(&reader.period(period), None));
        context.insert("period_number", &reader.period_number(period));
        context.insert(
            "revision",
            &edition.revision.as_ref().map(|revision| context::of_revision(reader, revision)),
        );
        context.insert("is_public", &reader.is_public());
        context.insert("is_copy", &edition.is_copy);
        context.insert("word", &self.templates.words([], lang));
        let markup = self.templates.render(&template, &context)?;
        let pages = lay_out(&markup, edition.paper, lang, &letterhead(reader))
            .map_err(|flaw| flaw.in_file(&template))?;
        Ok(Part { pages: pages.into(), ..Part::default() })
    }
}

fn letterhead(reader: &Reader) -> Letterhead {
    let incident = reader.records(RecordKind::Incident, None);
    Letterhead {
        agency: excerpt(&incident.text_of("agency")),
        logo: reader.incident.setting("logo").map(str::to_owned),
        exercise: incident
            .get("exercise")
            .holds()
            .then(|| Message::new("exercise-stamp").text(reader.lang())),
    }
}
