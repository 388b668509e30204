//! Approved revisions of a period's plan. `docs/approval.md` says what a signature proves.

mod frozen;
mod verify;

use ed25519_dalek::{Signer, SigningKey};
use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::{Message, Result};
use serde_json::json;

pub use frozen::{freeze, schemas, thaw};
pub use verify::{is_as_signed, verify};

use crate::{Doc, DocId, Edit, Incident, sha256};

/// Someone's approval of a revision: with their key, or on paper if `key` is empty.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Approval {
    pub name: String,
    /// As a `date_time` keeps it.
    pub at: String,
    /// In hexadecimal.
    pub key: String,
    /// The Ed25519 signature or, on paper, a digest that shows accidental damage.
    pub proof: String,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Revision {
    pub uid: String,
    pub number: usize,
    pub approval: Approval,
    /// Why it was approved in spite of errors.
    pub override_reason: String,
    pub language: String,
    pub paper: String,
    /// The SHA-256 of each of the three files that it froze.
    pub values: String,
    pub schemas: String,
    pub pdf: String,
    /// The digest of all the above but the PDF, which prints the start of it.
    pub fingerprint: String,
    pub cosigners: Vec<Approval>,
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

pub fn unhex<const N: usize>(text: &str) -> Option<[u8; N]> {
    let byte = |index: usize| u8::from_str_radix(text.get(2 * index..2 * index + 2)?, 16).ok();
    (0..text.len().div_ceil(2)).map(byte).collect::<Option<Vec<u8>>>()?.try_into().ok()
}

impl Approval {
    pub fn by(name: &str, at: String, key: Option<&SigningKey>) -> Self {
        Self {
            name: name.trim().to_owned(),
            at,
            key: key.map(|key| hex(key.verifying_key().as_bytes())).unwrap_or_default(),
            proof: String::new(),
        }
    }

    pub fn is_on_paper(&self) -> bool {
        self.key.is_empty()
    }

    fn read(doc: &Doc, row: &str) -> Self {
        let [name, at, key, proof] =
            ["name", "at", "key", "proof"].map(|key| doc.cell(row, key).unwrap_or_default().to_owned());
        Self { name, at, key, proof }
    }

    fn statement(&self, revision: &Revision) -> Vec<u8> {
        json!(["icsdesk approval 1", revision.fingerprint, revision.pdf, self.name, self.at, self.key])
            .to_string()
            .into_bytes()
    }

    fn cells(mut self, revision: &Revision, key: Option<&SigningKey>) -> [(&'static str, String); 4] {
        let statement = self.statement(revision);
        self.proof = key.map_or_else(|| sha256(&statement), |key| hex(&key.sign(&statement).to_bytes()));
        [("name", self.name), ("at", self.at), ("key", self.key), ("proof", self.proof)]
    }
}

impl Revision {
    pub fn short_fingerprint(&self) -> &str {
        self.fingerprint.get(..10).unwrap_or_default()
    }

    pub fn digest(&self, incident: &Incident, period: &str) -> String {
        let Approval { name, at, key, .. } = &self.approval;
        let facts = json!([
            "icsdesk revision 1",
            incident.uid(),
            period,
            self.number,
            name,
            at,
            key,
            self.override_reason,
            self.language,
            self.paper,
            self.values,
            self.schemas
        ]);
        sha256(facts.to_string().as_bytes())
    }
}

/// By number. Two laptops can each have approved the same number, and both are kept.
pub fn all(incident: &Incident, period: &str) -> Vec<Revision> {
    let doc = incident.doc(&DocId::records(RecordKind::Plan, Some(period)));
    let read = |uid: &str| {
        let row = format!("revisions/{uid}");
        let cell = |key| doc.cell(&row, key).unwrap_or_default().to_owned();
        let cosigners = doc
            .uids(&format!("{row}/cosigners"))
            .into_iter()
            .map(|uid| Approval::read(doc, &format!("{row}/cosigners/{uid}")));
        Revision {
            uid: uid.to_owned(),
            number: cell("number").parse().unwrap_or_default(),
            approval: Approval::read(doc, &row),
            override_reason: cell("override_reason"),
            language: cell("language"),
            paper: cell("paper"),
            values: cell("values"),
            schemas: cell("schemas"),
            pdf: cell("pdf"),
            fingerprint: cell("fingerprint"),
            cosigners: cosigners.collect(),
        }
    };
    let mut revisions: Vec<Revision> = doc.uids("revisions").into_iter().map(read).collect();
    revisions.sort_by(|one, other| (one.number, &one.approval.at).cmp(&(other.number, &other.approval.at)));
    revisions
}

/// The revision with this number or this start of a fingerprint, or else the latest.
pub fn find(incident: &Incident, period: &str, wanted: Option<&str>) -> Result<Option<Revision>> {
    let mut revisions = all(incident, period);
    let Some(wanted) = wanted.map(|wanted| wanted.trim().to_lowercase()) else { return Ok(revisions.pop()) };
    let is_wanted = |revision: &&Revision| {
        revision.number.to_string() == wanted
            || (wanted.len() >= 6 && revision.fingerprint.starts_with(&wanted))
    };
    let known: Vec<String> = revisions
        .iter()
        .map(|revision| format!("{} ({})", revision.number, revision.short_fingerprint()))
        .collect();
    match revisions.iter().filter(is_wanted).collect::<Vec<_>>()[..] {
        [only] => Ok(Some(only.clone())),
        _ if known.is_empty() => Err(Message::new("revision-none")),
        _ => Err(Message::new("revision-unknown")
            .quoting("revision", &wanted)
            .with("revisions", known.join(", "))),
    }
}

impl Edit<'_> {
    /// Signs and keeps a revision whose files have been added.
    pub fn approve(&mut self, period: &str, revision: &Revision, key: Option<&SigningKey>) -> Result<()> {
        let facts = [
            ("number", revision.number.to_string()),
            ("override_reason", revision.override_reason.clone()),
            ("language", revision.language.clone()),
            ("paper", revision.paper.clone()),
            ("values", revision.values.clone()),
            ("schemas", revision.schemas.clone()),
            ("pdf", revision.pdf.clone()),
            ("fingerprint", revision.fingerprint.clone()),
        ];
        self.put_in_plan(
            period,
            &format!("revisions/{}", revision.uid),
            facts.into_iter().chain(revision.approval.clone().cells(revision, key)),
        )
    }

    pub fn cosign(
        &mut self,
        period: &str,
        revision: &Revision,
        name: &str,
        key: Option<&SigningKey>,
    ) -> Result<()> {
        let cells = Approval::by(name, self.now(), key).cells(revision, key);
        self.put_in_plan(period, &format!("revisions/{}/cosigners/{}", revision.uid, self.new_uid()), cells)
    }
}
