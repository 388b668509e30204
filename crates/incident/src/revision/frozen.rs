//! The values and schemas that a revision freezes, each as one file of gzipped JSON.

use std::collections::{BTreeMap, HashSet};
use std::io::{Read, Write};

use flate2::{Compression, read::GzDecoder, write::GzEncoder};
use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::{Catalog, Message, Result};
use serde::Serialize;

use crate::{Doc, DocId, Incident, Node, Reader, own_forms, plan};

/// A file from someone else could be made to unpack without end.
const LARGEST_UNPACKED: u64 = 200 << 20;

fn pack(value: &impl Serialize) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::default());
    // Writing to memory cannot fail.
    let _ = packer.write_all(&serde_json::to_vec(value).unwrap_or_default());
    packer.finish().unwrap_or_default()
}

/// The documents that a period's plan is printed from, and no more.
pub fn freeze(reader: &Reader, period: &str) -> Vec<u8> {
    let forms = plan::forms(reader, period);
    let records = RecordKind::ALL.map(|kind| DocId::records(kind, Some(period)));
    let ids = records
        .into_iter()
        .chain([DocId(own_forms::DOC.to_owned())])
        .chain(forms.iter().map(|form| form.doc().clone()));
    let mut docs: BTreeMap<String, Doc> =
        ids.map(|id| (id.0.clone(), reader.incident.doc(&id).clone())).collect();

    let named: HashSet<String> =
        forms.iter().flat_map(Node::named_resources).map(|unit| unit.uid().to_owned()).collect();
    let mut keep = |id: DocId, keep: &dyn Fn(&str) -> bool| {
        docs.get_mut(&id.0)
            .map(|doc| *doc = doc.rows().clone().into_iter().filter(|(row, _)| keep(row)).collect())
    };
    keep(DocId::records(RecordKind::Resources, None), &|row| {
        row.split('/').nth(1).is_some_and(|uid| named.contains(uid))
    });
    keep(DocId::records(RecordKind::Plan, Some(period)), &|row| !row.starts_with("revisions/"));
    pack(&docs)
}

pub fn thaw(packed: &[u8]) -> Result<Incident> {
    let mut json = Vec::new();
    let unpacked = GzDecoder::new(packed).take(LARGEST_UNPACKED).read_to_end(&mut json).ok();
    let docs: Option<BTreeMap<String, Doc>> = unpacked.and_then(|_| serde_json::from_slice(&json).ok());
    let mut incident = Incident::default();
    docs.ok_or_else(|| Message::new("revision-damaged"))?
        .into_iter()
        .for_each(|(id, doc)| incident.insert(DocId(id), doc));
    Ok(incident)
}

/// The built-in schemas. The incident's own are among its values.
pub fn schemas() -> Vec<u8> {
    pack(&Catalog::built_in_sources().collect::<BTreeMap<_, _>>())
}
