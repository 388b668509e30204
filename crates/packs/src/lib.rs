//! Agency packs: radio codes, run cards, ambulance priorities and command procedures.
//!
//! What a pack does is in its data. Nothing here reads a file or a clock: times are minutes on
//! whatever scale the caller chooses.

mod ambulance;
mod arrival;
mod command;
mod dispatch;
pub mod format;
mod load;
mod radio;
mod run_cards;
mod units;
mod verify;

pub use ambulance::{Due, UnitAvailability};
pub use arrival::{Arrival, LineArrival};
pub use command::Answers;
pub use dispatch::{Dispatch, RunCard, Urgency};
pub use format::{Pack, json_schema};
pub use load::Packs;
pub use radio::{FoundCode, Line, Outcome, Proposal, Reading, Reminder};
pub use run_cards::Zone;

use icsdesk_forms::{Lang, Message, Words};

fn words(text: impl Fn(Lang) -> String) -> Words {
    Words { fr: text(Lang::Fr), en: text(Lang::En) }
}

fn worded(message: &Message) -> Words {
    words(|lang| message.text(lang))
}

fn listed<'a>(choices: impl IntoIterator<Item = &'a String>) -> String {
    choices.into_iter().map(String::as_str).collect::<Vec<_>>().join(", ")
}

/// Whether a typed name is this one, whatever its case and spacing.
fn same(name: &str, typed: &str) -> bool {
    icsdesk_forms::names::fold(name) == icsdesk_forms::names::fold(typed)
}
