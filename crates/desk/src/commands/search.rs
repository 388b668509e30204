//! Finding a resource, a person, a log line or any other text in a period.

use icsdesk_forms::names::{excerpt, plain};
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::Address;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::copies::name_of;
use crate::loaded::Span;
use crate::{Command, Desk, Result, View, Viewpoint};

const MOST_HITS: usize = 30;

#[derive(Deserialize, TS)]
pub struct Search {
    pub text: String,
}

#[derive(Serialize, TS)]
pub struct Hit {
    pub text: String,
    pub place: String,
    pub at: Address,
}

impl Command for Search {
    type Output = Vec<Hit>;

    /// Records come first, and then each form's latest lines.
    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<Hit>> {
        let wanted = plain(&self.text);
        desk.read(from, Span::Period, |View { reader, period, .. }| {
            let lists = [
                RecordKind::Resources,
                RecordKind::Organization,
                RecordKind::Divisions,
                RecordKind::Channels,
            ];
            let docs =
                period.into_iter().map(Some).chain([None]).flat_map(|home| reader.incident.forms(home));
            let forms = docs
                .filter_map(|doc| reader.open(doc, period))
                .filter(|top| top.form().is_some_and(|form| !form.unlisted));
            let mut hits = Vec::new();
            for top in lists.map(|kind| reader.records(kind, period)).into_iter().chain(forms) {
                let mut found = Vec::new();
                top.each_stored(&mut |node, field| {
                    let text =
                        node.stored(field).filter(|_| !field.kind().is_opaque()).map(|_| node.text(field));
                    found.extend(
                        text.filter(|text| plain(text).contains(&wanted))
                            .map(|text| (text, node.address(field))),
                    );
                });
                let place = name_of(reader, top.doc());
                hits.extend(found.into_iter().rev().take(MOST_HITS - hits.len()).map(|(text, at)| Hit {
                    text: excerpt(&text),
                    place: place.clone(),
                    at,
                }));
                if hits.len() == MOST_HITS {
                    break;
                }
            }
            Ok(hits)
        })
    }
}
