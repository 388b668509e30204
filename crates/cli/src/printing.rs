//! Everything that ends as a PDF or on a printer.

use std::path::PathBuf;

use clap::{Args, Subcommand};
use icsdesk_desk::commands::*;
use icsdesk_desk::{Job, Message, Result, Viewpoint};

use crate::args::Target;
use crate::report::output_lines;
use crate::{Answer, Run};

#[derive(Args)]
pub struct Pdf {
    /// The PDF to write
    #[arg(short, long, value_name = "OUT.pdf", required_unless_present = "printer")]
    output: Option<PathBuf>,
    /// letter, legal, tabloid, a4 to a0, arch-d, arch-e, or a size such as 900x600mm [default: the incident's]
    #[arg(long, value_name = "P")]
    paper: Option<String>,
    /// Cut each page into sheets of this paper, to tape together
    #[arg(long, value_name = "P")]
    tile: Option<String>,
    /// Send it to this printer; "icsdesk printers" lists them
    #[arg(long, value_name = "NAME")]
    printer: Option<String>,
    /// How many the printer makes
    #[arg(long, default_value_t = 1, requires = "printer", value_parser = clap::value_parser!(u32).range(1..1000))]
    copies: u32,
    /// For both sides of the paper: each 204 of a plan starts on a front page
    #[arg(long)]
    two_sided: bool,
}

#[derive(Subcommand)]
pub enum Action {
    /// Print the Incident Action Plan: its latest approved revision, else a draft
    Plan {
        #[command(flatten)]
        target: Target,
        #[command(flatten)]
        pdf: Pdf,
        /// Print the working state
        #[arg(long, conflicts_with_all = ["revision", "with_signatures"])]
        draft: bool,
        /// A revision's number or fingerprint
        #[arg(long, value_name = "R")]
        revision: Option<String>,
        /// Leave out phone numbers, frequencies, signatures and all else that is sensitive
        #[arg(long)]
        public: bool,
        /// Add the sign-off sheet, which lists every signature
        #[arg(long, conflicts_with = "public")]
        with_signatures: bool,
        /// Print each supervisor's packet, or that of one division or group
        #[arg(long, value_name = "DIVISION", num_args = 0..=1)]
        packets: Option<Option<String>>,
    },
    /// Print every form of one code in the period
    Print {
        #[command(flatten)]
        target: Target,
        /// A form's code, such as 204, or "board" for the resource board
        #[arg(long, value_name = "CODE")]
        form: String,
        #[command(flatten)]
        pdf: Pdf,
        /// Leave out what is sensitive
        #[arg(long)]
        public: bool,
    },
    /// Print an empty form, to fill by hand
    Blank {
        /// A form's code, such as 204
        code: String,
        #[command(flatten)]
        like: Like,
        #[command(flatten)]
        pdf: Pdf,
    },
    /// Print chosen blank forms as one PDF, for when the power fails
    GoKit {
        /// Codes, each with a number of copies if it is not 1: 201 214:10 [default: one of each form]
        #[arg(value_name = "CODE[:N]", value_parser = copies_of)]
        forms: Vec<(String, usize)>,
        #[command(flatten)]
        like: Like,
        #[command(flatten)]
        pdf: Pdf,
    },
    /// Print every form of a period for the documentation unit
    Record {
        #[command(flatten)]
        target: Target,
        /// Of the whole incident, each period with its own values
        #[arg(long, conflicts_with = "period")]
        all: bool,
        #[command(flatten)]
        pdf: Pdf,
    },
    /// Print the sheet of changes since the last approved plan
    ChangeSheet {
        #[command(flatten)]
        target: Target,
        #[command(flatten)]
        pdf: Pdf,
    },
    /// List this computer's printers, the default one first
    Printers,
}

fn copies_of(text: &str) -> std::result::Result<(String, usize), std::num::ParseIntError> {
    let (code, copies) = text.split_once(':').unwrap_or((text, "1"));
    Ok((code.to_owned(), copies.parse()?))
}

impl Action {
    pub fn run(self, run: &Run) -> Result<Answer> {
        let of = |subject| Printing { subject, ..Printing::default() };
        match self {
            Action::Plan { target, pdf, draft, revision, public, with_signatures, packets } => {
                let subject = packets.map_or(Subject::Plan, |division| Subject::Packets { division });
                pdf.print(
                    run,
                    Printing { draft, revision, public, with_signatures, ..of(subject) },
                    run.open(target)?,
                )
            }
            Action::Print { target, form, pdf, public } => {
                pdf.print(run, Printing { public, ..of(Subject::Code { code: form }) }, run.open(target)?)
            }
            Action::Blank { code, like, pdf } => {
                pdf.print(run, of(Subject::Blank { forms: vec![(code, 1)] }), like.open(run)?)
            }
            Action::GoKit { forms, like, pdf } => {
                pdf.print(run, of(Subject::Blank { forms }), like.open(run)?)
            }
            Action::Record { target, all, pdf } => {
                pdf.print(run, of(Subject::Record { whole: all }), run.open(target)?)
            }
            Action::ChangeSheet { target, pdf } => pdf.print(run, of(Subject::Changes), run.open(target)?),
            Action::Printers => output_lines(run.desk.run(ListPrinters {}, run.anywhere())?),
        }
        .map(|()| Answer::Done)
    }
}

#[derive(Args)]
pub struct Like {
    /// Use this incident's agency, logo, language and paper
    #[arg(long, value_name = "FILE")]
    like: Option<PathBuf>,
}

impl Like {
    fn open(self, run: &Run) -> Result<Viewpoint> {
        self.like.map_or(Ok(()), |file| run.desk.open(file)).map(|()| run.anywhere())
    }
}

impl Pdf {
    fn print(self, run: &Run, printing: Printing, from: Viewpoint) -> Result<()> {
        let Self { output, paper, tile, printer, copies, two_sided } = self;
        let printing = Printing { lang: run.lang, paper, tile, two_sided, ..printing };
        let written = match (printer, output) {
            (None, Some(output)) => run.desk.run(WritePdf { printing, output }, from)?,
            (printer, output) => run
                .desk
                .run(SendToPrinter { printing, job: Job { printer, copies, two_sided }, output }, from)?,
        };
        let notes = [
            written.outdated.map(|number| Message::new("revision-outdated").with("number", number)),
            (written.errors > 0).then(|| Message::new("plan-has-errors").counting("count", written.errors)),
            written.missing_glyphs.then(|| Message::new("printed-missing-glyph")),
        ];
        notes.into_iter().flatten().for_each(|message| run.note(message));
        Ok(())
    }
}
