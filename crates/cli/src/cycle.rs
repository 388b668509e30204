//! The planning cycle: checking a plan, assembling it, approving it and starting the next.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use icsdesk_desk::commands::*;
use icsdesk_desk::{Message, Result, Severity};

use crate::args::Target;
use crate::report::{self, note, output, output_lines};
use crate::{Answer, Run};

#[derive(Args)]
pub struct Who {
    /// The commander who signs
    #[arg(long)]
    name: String,
    /// Record a signature made in ink, with no key
    #[arg(long)]
    on_paper: bool,
}

#[derive(Subcommand)]
pub enum Action {
    /// List what is missing or wrong. Exits with 1 if there are errors
    Check {
        #[command(flatten)]
        target: Target,
        /// As a JSON array
        #[arg(long)]
        json: bool,
        /// With the warnings that were acknowledged
        #[arg(long)]
        all: bool,
    },
    /// Apply a finding's fix, or settle a conflict
    Fix {
        #[command(flatten)]
        target: Target,
        /// The finding's id, from "check"
        id: String,
        /// Which of its fixes, counted from 1
        #[arg(default_value_t = 1)]
        number: usize,
    },
    /// Set a warning aside
    Acknowledge {
        #[command(flatten)]
        target: Target,
        /// The finding's id, from "check"
        id: String,
        /// Bring it back
        #[arg(long)]
        undo: bool,
    },
    /// Add a PDF, PNG or JPEG to the plan
    Attach {
        #[command(flatten)]
        target: Target,
        path: PathBuf,
        /// [default: the file's name]
        #[arg(long, value_name = "T")]
        title: Option<String>,
        /// What the 202 lists it as
        #[arg(long, value_parser = ["map", "traffic_plan", "other"])]
        role: Option<String>,
        /// Keep it in the public copy
        #[arg(long)]
        public: bool,
    },
    /// List the plan's parts, or move one, put it in or leave it out
    Arrange {
        #[command(flatten)]
        target: Target,
        /// A part's id, or a form's code
        part: Option<String>,
        /// The part to put it before, or "" for the end
        #[arg(long, value_name = "PART", requires = "part")]
        before: Option<String>,
        #[arg(long, value_name = "true|false", requires = "part")]
        included: Option<bool>,
    },
    /// List what has changed since the last approved plan
    Changes {
        #[command(flatten)]
        target: Target,
    },
    /// Approve the next revision. Exits with 1 if errors refuse it
    Approve {
        #[command(flatten)]
        target: Target,
        #[command(flatten)]
        who: Who,
        /// Approve in spite of errors, for this reason
        #[arg(long = "override", value_name = "REASON")]
        reason: Option<String>,
    },
    /// Add a commander's signature to a revision
    Cosign {
        #[command(flatten)]
        target: Target,
        #[command(flatten)]
        who: Who,
        /// A revision's number or fingerprint [default: the latest]
        #[arg(long, value_name = "R")]
        revision: Option<String>,
    },
    /// Check the file, every revision and every signature. Exits with 1 if any is altered
    Verify {
        /// An .incident file
        file: PathBuf,
    },
    /// Start the next period from the last one
    NextPeriod {
        /// An .incident file
        file: PathBuf,
        /// From the last like shift: day from day, night from night
        #[arg(long)]
        like_shift: bool,
    },
}

impl Action {
    pub fn run(self, run: &Run) -> Result<Answer> {
        let desk = &run.desk;
        let signed = |message: Message, revision: RevisionView| {
            run.tell([message
                .with("number", revision.number)
                .with("fingerprint", revision.fingerprint)
                .text(run.language())])
        };
        match self {
            Action::Check { target, json, all } => {
                let mut checked = desk.run(Check {}, run.open(target)?)?;
                checked.findings.retain(|finding| all || !finding.acknowledged);
                output(&report::findings(&checked, json))?;
                let has_errors = checked.findings.iter().any(|finding| finding.severity == Severity::Error);
                return Ok(if has_errors { Answer::No } else { Answer::Done });
            }
            Action::Fix { target, id, number } => {
                let from = run.open(target)?;
                let finding = desk.run(Check {}, from)?.findings.into_iter().find(|finding| finding.id == id);
                let offered =
                    finding.ok_or_else(|| Message::new("finding-unknown").quoting("id", &id))?.fixes;
                let chosen = offered
                    .into_iter()
                    .nth(number.wrapping_sub(1))
                    .ok_or_else(|| Message::new("fix-unknown").with("number", number))?;
                desk.run(ApplyFixes { fixes: vec![chosen.1] }, from)?
            }
            Action::Acknowledge { target, id, undo } => {
                desk.run(Acknowledge { id, undo }, run.open(target)?)?
            }
            Action::Attach { target, path, title, role, public } => {
                desk.run(Attach { path, title, role, public }, run.open(target)?)?
            }
            Action::Arrange { target, part, before, included } => {
                let from = run.open(target)?;
                part.map_or(Ok(()), |part| desk.run(Arrange { part, included, before }, from))?;
                run.tell(desk.run(GetReview {}, from)?.parts.iter().map(report::part))
            }
            Action::Changes { target } => {
                let Review { since, changes, .. } = desk.run(GetReview {}, run.open(target)?)?;
                note(&since.ok_or_else(|| Message::new("changes-none"))?);
                changes.is_empty().then(|| run.note(Message::new("nothing-changed")));
                return output_lines(changes.iter().map(report::difference)).map(|()| Answer::Done);
            }
            Action::Approve { target, who, reason } => {
                let from = run.open(target)?;
                match who.signing(run, |signer| {
                    desk.run(Approve { signer, override_reason: reason.clone() }, from)
                })? {
                    Verdict::Approved { revision } => signed(Message::new("approved"), revision),
                    Verdict::Refused { errors } => {
                        run.note(Message::new("approval-refused"));
                        errors
                            .iter()
                            .for_each(|error| note(report::finding(error, run.language()).trim_end()));
                        return Ok(Answer::No);
                    }
                }
            }
            Action::Cosign { target, who, revision } => {
                let from = run.open(target)?;
                signed(
                    Message::new("cosigned"),
                    who.signing(run, |signer| desk.run(Cosign { signer, revision: revision.clone() }, from))?,
                )
            }
            Action::Verify { file } => {
                let verified = match desk.open(file) {
                    Err(damage) if matches!(damage.id(), "file-damaged" | "damaged-with-backup") => {
                        Verified { sound: false, lines: vec![damage.text(run.language())] }
                    }
                    opened => opened.and_then(|()| desk.run(Verify {}, run.anywhere()))?,
                };
                output_lines(verified.lines)?;
                return Ok(if verified.sound { Answer::Done } else { Answer::No });
            }
            Action::NextPeriod { file, like_shift } => {
                desk.open(file)?;
                let started = desk.run(NextPeriod { like_shift }, run.anywhere())?;
                started.notes.iter().for_each(|text| note(text));
                run.tell([started.summary])
            }
        }
        Ok(Answer::Changed)
    }
}

impl Who {
    /// Asks for the passphrase only once everything else is known to be in order.
    fn signing<T>(&self, run: &Run, sign: impl Fn(Signer) -> Result<T>) -> Result<T> {
        let with = |passphrase| sign(Signer { name: self.name.clone(), on_paper: self.on_paper, passphrase });
        let needed = match with(std::env::var("ICSDESK_PASSPHRASE").ok()) {
            Err(needed)
                if matches!(needed.id(), "passphrase-needed" | "passphrase-new")
                    && std::io::stdin().is_terminal() =>
            {
                needed
            }
            outcome => return outcome,
        };
        let ask = |prompt: Message| {
            rpassword::prompt_password(prompt.text(run.language()) + " ").map_err(|_| needed.clone())
        };
        let passphrase = ask(Message::new("passphrase-prompt").quoting("name", &self.name))?;
        if needed.id() == "passphrase-new" && ask(Message::new("passphrase-again"))? != passphrase {
            return Err(Message::new("passphrase-differs"));
        }
        with(Some(passphrase))
    }
}
