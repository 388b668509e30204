//! What a cell's pick list offers.

use icsdesk_forms::calc::{Place, evaluate};
use icsdesk_forms::schema::{Kind, RecordKind};
use icsdesk_incident::{Address, Node};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::signers::signers;
use crate::loaded::Span;
use crate::{Command, Desk, Message, Result, View, Viewpoint};

#[derive(Deserialize, TS)]
pub struct GetOptions {
    pub at: Address,
}

#[derive(Serialize, TS)]
pub struct Options {
    pub options: Vec<PickOption>,
    /// The kind of record that other text can be added as.
    pub creates: Option<RecordKind>,
}

#[derive(Serialize, TS)]
pub struct PickOption {
    pub label: String,
    pub detail: String,
    /// What choosing it sets the cell to.
    pub text: String,
    /// Other cells that choosing it fills.
    pub fills: Vec<(Address, String)>,
}

impl PickOption {
    pub(super) fn plain(text: &str) -> Self {
        Self { label: text.to_owned(), detail: String::new(), text: text.to_owned(), fills: Vec::new() }
    }
}

impl Command for GetOptions {
    type Output = Options;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Options> {
        desk.read(from, Span::Period, |View { reader, period, .. }| {
            let found = reader.open(&self.at.doc, period).and_then(|top| top.find(&self.at));
            let (node, field) = found.ok_or_else(|| Message::new("edit-gone"))?;
            let lang = reader.lang();
            let mut options: Vec<PickOption> = match (field.record, node.owner()) {
                (Some(kind), _) => reader.list(kind, node.period()).iter().map(record).collect(),
                (_, Some(signature)) if signature.kind() == Kind::Signature => {
                    signers(desk, &node, signature)
                }
                _ if field.kind() == Kind::TimeZone => {
                    chrono_tz::TZ_VARIANTS.iter().map(|zone| PickOption::plain(zone.name())).collect()
                }
                _ => Vec::new(),
            };
            let choices = field.choices.iter();
            options.extend(choices.map(|choice| PickOption {
                text: choice.value.clone(),
                ..PickOption::plain(choice.label.get(lang))
            }));
            options.extend(field.accepts.iter().map(|words| PickOption::plain(words.get(lang))));
            let suggested = field.suggest.iter().flat_map(|suggest| evaluate(suggest, &node).items());
            options.extend(suggested.map(|value| PickOption::plain(&value.shown(reader.locale))));
            options.retain(|option| !option.label.is_empty());
            Ok(Options { options, creates: field.record })
        })
    }
}

fn record(record: &Node) -> PickOption {
    let summary = record.owner().and_then(|list| list.summary.as_ref());
    PickOption {
        label: record.name(),
        detail: summary.map(|summary| evaluate(summary, record).shown(record.locale())).unwrap_or_default(),
        text: record.handle(),
        fills: Vec::new(),
    }
}
