//! The incident JSON: a whole incident as one document, in the keys that its schemas give.

mod export;
mod import;
mod strict;

pub use export::export;
pub use import::{Source, import};

const FORMAT: &str = "icsdesk/1";

/// The group under which the unknown keys at the top of the JSON are kept, on the incident.
const TOP_LEVEL: &str = "_top.";

/// Beside lists of plain values: the uids of their rows, by key, unless they are numbered.
const ROW_UIDS: &str = "uids";
/// The keys whose text was carried into the period and is not yet confirmed.
const UNCONFIRMED: &str = "unconfirmed";

/// The cell that keeps an unknown key of a row or group. Slashes would read as a path.
fn unknown_cell(prefix: &str, key: &str) -> String {
    format!("{prefix}{}{}", icsdesk_incident::cell::UNKNOWN, escape(key))
}

/// As a step of a JSON Pointer.
fn escape(key: &str) -> String {
    key.replace('~', "~0").replace('/', "~1")
}

fn unescape(step: &str) -> String {
    step.replace("~1", "/").replace("~0", "~")
}
