//! Finds any alteration of a revision.

use ed25519_dalek::{Signature, VerifyingKey};
use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::{Message, Result};

use super::{Approval, Revision, all, thaw, unhex};
use crate::{DocId, Incident, sha256};

type Blob<'a> = &'a dyn Fn(&str) -> Result<Option<Vec<u8>>>;
/// A revision and its flaws.
type Examined = (Revision, Vec<Message>);

/// For each revision of a period, what is wrong with it, and what is wrong with their sequence.
pub fn verify(incident: &Incident, period: &str, blob: Blob) -> Result<(Vec<Examined>, Vec<Message>)> {
    let revisions = all(incident, period);
    let kept = incident.doc(&DocId::records(RecordKind::Plan, Some(period))).all_uids("revisions").len();
    let follows = revisions
        .iter()
        .scan(0, |last, revision| {
            Some((1..=std::mem::replace(last, revision.number) + 1).contains(&revision.number))
        })
        .all(|follows| follows);
    let sequence =
        (!follows || kept != revisions.len()).then(|| Message::new("verify-missing")).into_iter().collect();
    let checked = revisions
        .into_iter()
        .map(|revision| flaws(&revision, incident, period, blob).map(|flaws| (revision, flaws)));
    Ok((checked.collect::<Result<_>>()?, sequence))
}

fn flaws(revision: &Revision, incident: &Incident, period: &str, blob: Blob) -> Result<Vec<Message>> {
    let intact = |name: &str| blob(name).map(|bytes| bytes.filter(|bytes| sha256(bytes) == name));
    let mut flaws = Vec::new();
    flaws.extend(
        (revision.digest(incident, period) != revision.fingerprint).then(|| Message::new("verify-record")),
    );
    flaws.extend(intact(&revision.pdf)?.is_none().then(|| Message::new("verify-pdf")));
    let values = intact(&revision.values)?.and_then(|packed| thaw(&packed).ok());
    flaws.extend(
        (values.is_none() || intact(&revision.schemas)?.is_none()).then(|| Message::new("verify-values")),
    );
    let plan = values.as_ref().map(|values| values.doc(&DocId::records(RecordKind::Plan, Some(period))));
    for cells in plan.into_iter().flat_map(|plan| plan.rows_under("attachments")).map(|(_, cells)| cells) {
        if let Some(file) = cells.get("file").filter(|_| !cells.contains_key(crate::cell::REMOVED)) {
            flaws.extend(intact(file)?.is_none().then(|| {
                Message::new("verify-attachment")
                    .quoting("title", cells.get("title").map_or("", String::as_str))
            }));
        }
    }
    let forged = [&revision.approval]
        .into_iter()
        .chain(&revision.cosigners)
        .filter(|approval| !holds(approval, revision));
    flaws.extend(forged.map(|approval| Message::new("verify-signature").quoting("name", &approval.name)));
    Ok(flaws)
}

fn holds(approval: &Approval, revision: &Revision) -> bool {
    let statement = approval.statement(revision);
    if approval.is_on_paper() {
        return approval.proof == sha256(&statement);
    }
    let key = unhex(&approval.key).and_then(|key| VerifyingKey::from_bytes(&key).ok());
    key.zip(unhex(&approval.proof))
        .is_some_and(|(key, proof)| key.verify_strict(&statement, &Signature::from_bytes(&proof)).is_ok())
}

/// Whether a revision's record and signatures are as they were made. Its files are not read.
pub fn is_as_signed(revision: &Revision, incident: &Incident, period: &str) -> bool {
    revision.digest(incident, period) == revision.fingerprint
        && [&revision.approval].into_iter().chain(&revision.cosigners).all(|one| holds(one, revision))
}
