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
    let cli = Cli::parse();
    let host = Host::system();
    let notes_in = cli.lang.unwrap_or(host.lang);
    let run = Desk::new(host).map(|desk| Run { desk, lang: cli.lang, notes_in });
    run.and_then(|run| run.act(cli.action)).unwrap_or_else(|error| {
        note(&error.text(notes_in));
        ExitCode::from(UNUSABLE_INPUT)
    })
}

struct Run {
    desk: Desk,
    lang: Option<Lang>,
    /// Notes and errors are for whoever is at the terminal, whatever the incident's language.
    notes_in: Lang,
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

    fn anywhere(&self) -> Viewpoint {
        Viewpoint { lang: self.lang, period: None }
    }

    fn open(&self, target: Target) -> Result<Viewpoint> {
        self.desk.open(target.file)?;
        Ok(Viewpoint { lang: self.lang, period: target.period })
    }

    fn note(&self, message: Message) {
        note(&message.text(self.notes_in));
    }
}
