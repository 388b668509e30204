//! `icsdesk`: turns arguments into desk commands, and their answers into text and an exit status.

mod args;
mod exchange;
mod report;

use std::process::ExitCode;

use args::{Action, Cli, Pdf, Target};
use clap::Parser;
use icsdesk_desk::commands::*;
use icsdesk_desk::{Desk, Host, Lang, Message, Result, Severity, Viewpoint};
use report::{note, output};

const ANSWER_IS_NO: u8 = 1;
const UNUSABLE_INPUT: u8 = 2;

fn main() -> ExitCode {
    let cli = Cli::parse();
    let host = Host::system();
    let notes_in = cli.lang.unwrap_or(host.lang);
    Desk::new(host).and_then(|desk| Run { desk, lang: cli.lang, notes_in }.act(cli.action)).unwrap_or_else(
        |error| {
            note(&error.text(notes_in));
            ExitCode::from(UNUSABLE_INPUT)
        },
    )
}

struct Run {
    desk: Desk,
    lang: Option<Lang>,
    /// Notes and errors are for whoever is at the terminal, whatever the incident's language.
    notes_in: Lang,
}

impl Run {
    fn act(&self, action: Action) -> Result<ExitCode> {
        let anywhere = Viewpoint { lang: self.lang, period: None };
        match action {
            Action::Forms { json } => output(&report::forms(&self.desk.run(ListForms {}, anywhere)?, json))?,
            Action::Blank { code, pdf } => self.print(Subject::Blank { code }, pdf, anywhere)?,
            Action::Demo { file } => self.desk.run(CreateDemo { path: file }, anywhere)?,
            Action::Sign { target, pointer, name, drawing } => {
                self.desk.run(SignPointer { pointer, name, drawing }, self.open(target)?)?
            }
            Action::Act { target, form, action } => {
                self.desk.run(
                    RunAction { form: FormRef::Named { name: form }, key: action },
                    self.open(target)?,
                )?;
            }
            Action::UpdateForms { file } => {
                self.desk.open(file)?;
                self.desk
                    .run(UpdateOwnForms {}, anywhere)?
                    .iter()
                    .try_for_each(|code| output(&format!("{code}\n")))?;
            }
            Action::Import(import) => self.import(import)?,
            Action::Export(export) => self.export(export)?,
            Action::Set { target, pointer, value, all_periods } => {
                let from = self.open(target)?;
                self.desk
                    .run(SetValue { pointer, text: value, all_periods }, from)?
                    .inspect(|text| note(text));
            }
            Action::Check { target, json } => {
                let checked = self.desk.run(Check {}, self.open(target)?)?;
                output(&report::findings(&checked, json))?;
                if checked.findings.iter().any(|finding| finding.severity == Severity::Error) {
                    return Ok(ExitCode::from(ANSWER_IS_NO));
                }
            }
            Action::Plan { target, pdf, draft: _ } => self.print(Subject::Plan, pdf, self.open(target)?)?,
            Action::Print { target, form, pdf } => {
                self.print(Subject::Code { code: form }, pdf, self.open(target)?)?
            }
        }
        Ok(ExitCode::SUCCESS)
    }

    fn open(&self, target: Target) -> Result<Viewpoint> {
        self.desk.open(target.file)?;
        Ok(Viewpoint { lang: self.lang, period: target.period })
    }

    fn print(&self, subject: Subject, pdf: Pdf, from: Viewpoint) -> Result<()> {
        let printing = Printing { subject, lang: self.lang, paper: pdf.paper };
        let written = self.desk.run(WritePdf { printing, output: pdf.output }, from)?;
        if written.errors > 0 {
            note(&Message::new("plan-has-errors").counting("count", written.errors).text(self.notes_in));
        }
        if written.missing_glyphs {
            note(&Message::new("printed-missing-glyph").text(self.notes_in));
        }
        Ok(())
    }
}
