//! Where something laid out goes: a PDF file, a printer, or a picture of one page.

use std::path::PathBuf;

use base64::prelude::{BASE64_STANDARD, Engine};
use icsdesk_forms::schema::Code;
use icsdesk_print::{page_count, picture};
use icsdesk_store::io_message;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::print::{Printed, Printing, Subject};
use super::{Check, Checked};
use crate::loaded::Span;
use crate::spool::{self, Job};
use crate::{Command, Desk, Message, Result, Severity, View, Viewpoint, files};

#[derive(Deserialize, TS)]
pub struct WritePdf {
    pub printing: Printing,
    pub output: PathBuf,
}

#[derive(Default, Serialize, TS)]
pub struct Written {
    pub pages: usize,
    /// How many errors what was printed still has.
    pub errors: usize,
    pub missing_glyphs: bool,
    /// The number of the revision that was printed, if the plan has changed since.
    pub outdated: Option<usize>,
}

impl Command for WritePdf {
    type Output = Written;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Written> {
        let is_checked = !matches!(
            self.printing.subject,
            Subject::Blank { .. } | Subject::Record { .. } | Subject::Changes
        );
        let (printed, revision, pdf, checked) = std::thread::scope(|beside| {
            let checking = is_checked.then(|| beside.spawn(|| desk.run(Check {}, from)));
            let (printed, revision) = self.printing.lay_out(desk, from)?;
            let pdf = desk.go_on(0).and_then(|()| printed.pdf(desk))?;
            let checked = checking
                .map(|checking| checking.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            Result::Ok((printed, revision, pdf, checked.transpose()?))
        })?;
        let mut written = Written { pages: page_count(&pdf), ..Written::default() };
        match (revision, &printed, checked) {
            (Some(revision), ..) => {
                let changes = desk.read(from, Span::Period, |View { reader, period, .. }| {
                    period.map_or(Ok(Vec::new()), |period| {
                        desk.changes_since(&revision, period, reader, period)
                    })
                })?;
                written.outdated = (!changes.is_empty()).then_some(revision.number);
            }
            (None, Printed::LaidOut(document), Some(Checked { mut findings, .. })) => {
                let whole_plan = matches!(self.printing.subject, Subject::Plan);
                findings.retain(|finding| {
                    (whole_plan && finding.in_plan)
                        || finding.form.is_none()
                        || document.parts.iter().any(|part| part.doc.as_ref() == Some(&finding.doc))
                });
                written.errors =
                    findings.iter().filter(|finding| finding.severity == Severity::Error).count();
                written.missing_glyphs = findings.iter().any(|finding| finding.code == Code::MissingGlyph);
            }
            _ => {}
        }
        desk.go_on(0)?;
        files::write(&self.output, &pdf).map(|()| written)
    }
}

/// Prints through the system. The PDF is kept whether or not that works.
#[derive(Deserialize, TS)]
pub struct SendToPrinter {
    pub printing: Printing,
    pub job: Job,
    /// Where to keep the PDF. In the settings folder if absent.
    pub output: Option<PathBuf>,
}

impl Command for SendToPrinter {
    type Output = Written;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Written> {
        let output = match self.output {
            Some(output) => output,
            None => {
                let folder = desk.host.home.join("printed");
                std::fs::create_dir_all(&folder)
                    .map_err(|error| io_message(&error).in_file(folder.display()))?;
                spool::tidy(&folder);
                folder.join(format!("{}.pdf", (desk.host.now)().format("%Y-%m-%dT%H-%M-%S%.3fZ")))
            }
        };
        let written = desk.run(WritePdf { printing: self.printing, output: output.clone() }, from)?;
        let sent = spool::send(&output, &self.job);
        sent.map(|()| written).map_err(|cause| {
            Message::new("printing-failed").with_message("cause", cause).with("path", output.display())
        })
    }
}

/// The system's printers, its default one first.
#[derive(Deserialize, TS)]
pub struct ListPrinters {}

impl Command for ListPrinters {
    type Output = Vec<String>;

    fn run(self, _: &Desk, _: Viewpoint) -> Result<Vec<String>> {
        Ok(spool::printers())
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
        let last = |pages: usize| self.page.min(pages.saturating_sub(1));
        let (png, pages, in_plan) = match self.printing.lay_out(desk, from)?.0 {
            Printed::LaidOut(document) => {
                let (pages, page) = (document.page_count(), last(document.page_count()));
                let alone =
                    document.parts.first().filter(|_| document.parts.len() == 1 && document.tile.is_none());
                let png = picture(document.pdf_of(page..page + 1, &|name| desk.blob(name))?, 0, self.width)?;
                (png, pages, alone.and_then(|part| part.in_plan).map(|(first, count)| (first + page, count)))
            }
            Printed::Finished(pdf) => {
                let pages = page_count(&pdf);
                (picture(pdf, last(pages), self.width)?, pages, None)
            }
        };
        Ok(Preview {
            picture: format!("data:image/png;base64,{}", BASE64_STANDARD.encode(png)),
            page: last(pages),
            pages,
            in_plan,
        })
    }
}
