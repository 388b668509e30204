//! PDFs, and pictures of their pages.

use std::path::PathBuf;

use base64::prelude::{BASE64_STANDARD, Engine};
use icsdesk_forms::schema::{Code, Severity};
use icsdesk_incident::{DocId, Reader, plan};
use icsdesk_print::{Document, Paper, pictures};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::session::Span;
use crate::{Command, Desk, Lang, Message, Result, View, Viewpoint, files};

/// What to print.
#[derive(Clone, Deserialize, TS)]
#[serde(tag = "is", rename_all = "snake_case")]
pub enum Subject {
    Plan,
    /// Every form of a code in the period.
    Code {
        code: String,
    },
    Form {
        doc: DocId,
    },
    /// An empty form, which needs no incident.
    Blank {
        code: String,
    },
}

/// Absent settings are the incident's.
#[derive(Clone, Deserialize, TS)]
pub struct Printing {
    pub subject: Subject,
    pub lang: Option<Lang>,
    pub paper: Option<String>,
}

impl Printing {
    fn lay_out(&self, desk: &Desk, from: Viewpoint) -> Result<Document> {
        let asked = self.paper.as_deref().map(Paper::named).transpose()?;
        if let Subject::Blank { code } = &self.subject {
            let own = desk
                .with_session(|session| Paper::named(session.shared().setting("paper").unwrap_or_default()));
            let lang = self.lang.or(from.lang).unwrap_or(desk.host.lang);
            let kit = desk.kit();
            return kit.printer.blank(
                &kit.catalog,
                kit.catalog.known_form(code)?,
                lang,
                asked.or(own.ok()).unwrap_or(Paper::LETTER),
            );
        }
        let path = desk.with_session(|session| Ok(session.path().to_owned()))?;
        desk.read(Viewpoint { lang: self.lang, ..from }, Span::Period, |View { kit, reader, period }| {
            let paper = asked.unwrap_or_else(|| own_paper(reader));
            let forms = match &self.subject {
                Subject::Form { doc } => {
                    vec![reader.open(doc, period).ok_or_else(|| Message::new("edit-gone"))?]
                }
                Subject::Code { code } => {
                    let form = kit.catalog.known_form(code)?;
                    let forms = Some(if form.always {
                        plan::slots(reader, period, form)
                    } else {
                        reader.forms(period, form)
                    })
                    .filter(|forms| !forms.is_empty());
                    forms.ok_or_else(|| {
                        Message::new("form-absent").with("code", &form.code).in_file(path.display())
                    })?
                }
                Subject::Plan | Subject::Blank { .. } => {
                    let period = period.ok_or_else(|| Message::new("period-none").in_file(path.display()))?;
                    return kit.printer.plan(reader, period, paper);
                }
            };
            kit.printer.forms(reader, &forms, paper)
        })
    }
}

/// An unknown size is a finding, and must not keep a draft from printing.
fn own_paper(reader: &Reader) -> Paper {
    reader.incident.setting("paper").and_then(|name| Paper::named(name).ok()).unwrap_or(Paper::LETTER)
}

#[derive(Deserialize, TS)]
pub struct WritePdf {
    pub printing: Printing,
    pub output: PathBuf,
}

#[derive(Serialize, TS)]
pub struct Written {
    pub pages: usize,
    /// How many errors what was printed still has.
    pub errors: usize,
    pub missing_glyphs: bool,
}

impl Command for WritePdf {
    type Output = Written;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Written> {
        let document = self.printing.lay_out(desk, from)?;
        let mut findings = match self.printing.subject {
            Subject::Blank { .. } => Vec::new(),
            _ => desk
                .read(from, Span::Period, |View { kit, reader, period }| Ok(kit.findings(reader, period)))?,
        };
        let whole_plan = matches!(self.printing.subject, Subject::Plan);
        findings.retain(|finding| {
            let printed = document.parts.iter().any(|part| part.doc.as_ref() == Some(&finding.doc));
            let gap = matches!(finding.code, Code::MissingForm | Code::DivisionWithoutAssignment);
            printed || finding.form.is_none() || (whole_plan && gap)
        });
        files::write(&self.output, &document.pdf(&|name| desk.blob(name))?)?;
        Ok(Written {
            pages: document.page_count(),
            errors: findings.iter().filter(|finding| finding.severity == Severity::Error).count(),
            missing_glyphs: findings.iter().any(|finding| finding.code == Code::MissingGlyph),
        })
    }
}

/// One page as a picture.
#[derive(Deserialize, TS)]
pub struct GetPreview {
    pub printing: Printing,
    /// Counted from 0. Past the end is the last page.
    pub page: usize,
    /// In pixels.
    pub width: u32,
}

#[derive(Serialize, TS)]
pub struct Preview {
    /// A `data:` URL.
    pub picture: String,
    pub page: usize,
    pub pages: usize,
    /// The page's number in the plan, and how many the plan has.
    pub in_plan: Option<(usize, usize)>,
}

impl Command for GetPreview {
    type Output = Preview;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Preview> {
        let document = self.printing.lay_out(desk, from)?;
        let page = self.page.min(document.page_count().saturating_sub(1));
        let png = pictures(document.pdf_of(page..page + 1, &|name| desk.blob(name))?, self.width)?.concat();
        Ok(Preview {
            picture: format!("data:image/png;base64,{}", BASE64_STANDARD.encode(png)),
            page,
            pages: document.page_count(),
            in_plan: document
                .parts
                .first()
                .and_then(|part| part.in_plan)
                .map(|(first, count)| (first + page, count)),
        })
    }
}

/// Where each part of the plan falls, in the incident's own language and paper.
#[derive(Deserialize, TS)]
pub struct GetPlanPages {}

#[derive(Serialize, TS)]
pub struct PartPages {
    /// Absent for the cover and the contents.
    pub doc: Option<DocId>,
    pub first: usize,
    pub last: usize,
}

impl Command for GetPlanPages {
    type Output = Vec<PartPages>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<PartPages>> {
        let plan = Printing { subject: Subject::Plan, lang: None, paper: None }.lay_out(desk, from)?;
        let pages = plan.parts.iter().filter_map(|part| {
            let (first, _) = part.in_plan?;
            Some(PartPages { doc: part.doc.clone(), first, last: first + part.page_count() - 1 })
        });
        Ok(pages.collect())
    }
}
