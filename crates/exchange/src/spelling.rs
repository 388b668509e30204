//! Values as they are written for other programs.

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::typed::Scalar;
use icsdesk_incident::Node;

/// As people read it, but with dates year first, so that no reader has to guess.
pub fn spell(value: &Value<Node>, node: &Node) -> String {
    match value {
        Value::One(at @ (Scalar::Moment(_) | Scalar::Date(_))) => at.stored().replace('T', " "),
        other => other.shown(node.locale()),
    }
}

/// A field by its keys. Where a row has no such field, that of the record it names `through`.
pub fn value_at<'r>(node: &Node<'r>, path: &str, through: Option<&str>) -> Value<Node<'r>> {
    let mut start = Value::Row(node.clone());
    if let Some(reference) = through.filter(|_| node.field(path).is_none()) {
        start = node.get(reference);
        // A name that matches no record is still a name.
        let list = node.field(reference).and_then(|field| field.record);
        let name = list.and_then(|kind| node.reader().catalog.records.get(kind).named_by.as_deref());
        if name == Some(path) && !matches!(start, Value::Row(_)) {
            return start;
        }
    }
    path.split('.').fold(start, |value, key| value.step(key, node.locale()))
}

const STARTS_A_FORMULA: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// Puts an apostrophe before what a spreadsheet would run as a formula.
pub fn guard(text: &str) -> String {
    match text.trim_start_matches(['\'', ' ']).starts_with(STARTS_A_FORMULA) {
        true => format!("'{text}"),
        false => text.to_owned(),
    }
}

pub fn unguard(text: &str) -> &str {
    let guarded = |rest: &&str| rest.trim_start_matches(['\'', ' ']).starts_with(STARTS_A_FORMULA);
    text.strip_prefix('\'').filter(guarded).unwrap_or(text)
}
