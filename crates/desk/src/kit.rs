//! The schemas and templates in force: the built-in ones, the user's own, and an incident's own.

use std::path::Path;
use std::sync::Arc;

use icsdesk_forms::schema::Code;
use icsdesk_forms::{Catalog, Message, Result, SourceFile};
use icsdesk_incident::check::{Finding, check};
use icsdesk_incident::own_forms::OwnForm;
use icsdesk_incident::{Edit, Reader, plan};
use icsdesk_packs::Packs;
use icsdesk_print::{Printer, template_code, unprintable};

use crate::files;

pub struct Kit {
    pub catalog: Catalog,
    pub printer: Printer,
    pub packs: Arc<Packs>,
    /// What is not built in.
    pub own: Vec<OwnForm>,
    /// The user's templates for wall charts, which incidents do not keep.
    walls: Vec<SourceFile>,
    /// Why the incident's own forms could not be loaded.
    problem: Option<Message>,
}

impl Kit {
    /// With the files of a settings folder, or without any.
    pub fn of_user(home: Option<&Path>) -> Result<Self> {
        let sources = |folder, extension| {
            home.map_or(Ok(Vec::new()), |home| files::sources(&home.join(folder), extension))
        };
        let packs = Arc::new(Packs::load(&sources("forms-schema/packs", "json")?)?);
        Self::load(&sources("forms-schema", "json")?, &sources("templates", "xml")?, packs)
    }

    fn load(schemas: &[SourceFile], templates: &[SourceFile], packs: Arc<Packs>) -> Result<Self> {
        let mut catalog = Catalog::load(schemas)?;
        catalog.glossary = Some(packs.clone());
        let printer = Printer::load(&catalog, templates)?;
        let own = catalog.forms.iter().map(|form| {
            let code = form.code.to_uppercase();
            let schema = catalog
                .user_files
                .iter()
                .find(|(own, _)| *own == form.code)
                .map(|(_, file)| file.text.clone());
            let template =
                templates.iter().find(|file| template_code(&file.path) == code).map(|file| file.text.clone());
            OwnForm { code, schema, template }
        });
        let own = own.filter(|form| form.schema.is_some() || form.template.is_some()).collect();
        let walls =
            templates.iter().filter(|file| template_code(&file.path).ends_with("-WALL")).cloned().collect();
        Ok(Self { catalog, printer, packs, own, walls, problem: None })
    }

    /// With an incident's own forms in place of the user's of the same code, so that the incident
    /// reads the same on every laptop.
    pub fn with(self: &Arc<Self>, kept: &[OwnForm]) -> Result<Arc<Self>> {
        if kept.iter().all(|form| self.own.contains(form)) {
            return Ok(self.clone());
        }
        let others = self.own.iter().filter(|own| kept.iter().all(|form| form.code != own.code));
        self.of(others.chain(kept)).map(Arc::new)
    }

    /// Like [`Kit::with`], but broken forms are a finding and do not keep the incident shut.
    pub fn with_or_without(self: &Arc<Self>, kept: &[OwnForm]) -> Result<Arc<Self>> {
        self.with(kept)
            .or_else(|problem| Ok(Arc::new(Self { problem: Some(problem), ..self.of(self.own.iter())? })))
    }

    fn of<'f>(&self, forms: impl Iterator<Item = &'f OwnForm> + Clone) -> Result<Self> {
        let schemas: Vec<_> = forms.clone().filter_map(OwnForm::schema_file).collect();
        Self::load(
            &schemas,
            &forms.filter_map(OwnForm::template_file).chain(self.walls.clone()).collect::<Vec<_>>(),
            self.packs.clone(),
        )
    }

    /// Keeps in the incident each of the user's forms that an edit has written on.
    pub fn keep_those_used(&self, edit: &mut Edit) {
        let kept = edit.incident().own_forms();
        for form in self.own.iter().filter(|own| kept.iter().all(|form| form.code != own.code)) {
            if edit
                .changes()
                .iter()
                .any(|change| change.at.doc.code().is_some_and(|code| code.eq_ignore_ascii_case(&form.code)))
            {
                edit.keep_own_form(form);
            }
        }
    }

    /// Keeps the user's forms that print in a plan, even those that nobody has written on.
    pub fn keep_those_in_plan(&self, edit: &mut Edit, period: &str) {
        let codes: Vec<String> = plan::forms(&edit.reader(), period)
            .iter()
            .filter_map(|top| Some(top.doc().code()?.to_uppercase()))
            .collect();
        self.own.iter().filter(|form| codes.contains(&form.code)).for_each(|form| edit.keep_own_form(form));
    }

    pub fn findings(&self, reader: &Reader, period: Option<&str>) -> Vec<Finding> {
        let broken = self.problem.clone().map(|cause| {
            let message = Message::new("kept-forms-refused").with_message("cause", cause);
            Finding::general(reader, Code::Invalid, &message, "/own_forms")
        });
        broken.into_iter().chain(check(reader, period, &unprintable)).collect()
    }
}
