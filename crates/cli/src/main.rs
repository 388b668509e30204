//! `icsdesk`: turns arguments into desk commands, and their answers into text and an exit status.

mod args;
mod copies;
mod cycle;
mod exchange;
mod field;
mod forms;
mod printing;
mod report;

use std::process::ExitCode;

use args::{Action, Cli, Target};
use clap::Parser;
use icsdesk_desk::commands::BackUp;
use icsdesk_desk::{Desk, Host, Lang, Message, Result, Viewpoint};
use report::note;

const UNUSABLE_INPUT: u8 = 2;

enum Answer {
    Done,
    /// Done, and the incident is no longer as it was last backed up.
    Changed,
    No,
}

/// Checking and layout make a great many small allocations.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    icsdesk_desk::serve_templates_if_asked();
    let cli = Cli::parse();
    let host = Host::system();
    // A refusal is for whoever is at the terminal, and may come before any incident is open.
    let refusals_in = cli.lang.unwrap_or(host.lang);
    let run = Desk::new(host).map(|desk| Run { desk, lang: cli.lang });
    let outcome = run.and_then(|run| run.act(cli.action).map_err(|error| run.desk.about_file(error)));
    outcome.unwrap_or_else(|error| {
        note(&error.text(refusals_in));
        ExitCode::from(UNUSABLE_INPUT)
    })
}

struct Run {
    desk: Desk,
    lang: Option<Lang>,
}

impl Run {
    fn act(&self, action: Action) -> Result<ExitCode> {
        let answer = match action {
            Action::Forms(action) => action.run(self),
            Action::Printing(action) => action.run(self),
            Action::Field(action) => action.run(self),
            Action::Cycle(action) => action.run(self),
            Action::Copies(action) => action.run(self),
        };
        match answer? {
            Answer::No => return Ok(ExitCode::FAILURE),
            Answer::Changed => self
                .desk
                .run(BackUp { path: None, at_once: false }, self.anywhere())
                .unwrap_or_else(|failure| self.note(failure)),
            Answer::Done => {}
        }
        Ok(ExitCode::SUCCESS)
    }

    /// Of results and notes.
    fn language(&self) -> Lang {
        self.desk.lang(self.anywhere())
    }

    fn anywhere(&self) -> Viewpoint {
        Viewpoint { lang: self.lang, period: None }
    }

    fn open(&self, target: Target) -> Result<Viewpoint> {
        self.desk.open(target.file)?;
        Ok(Viewpoint { lang: self.lang, period: target.period })
    }

    /// Says what a command has done. If that cannot be written, the work is done all the same.
    fn tell(&self, lines: impl IntoIterator<Item = String>) {
        report::output_lines(lines).unwrap_or_else(|failure| self.note(failure));
    }

    fn note(&self, message: Message) {
        note(&message.text(self.language()));
    }
}
