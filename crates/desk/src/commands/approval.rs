//! Approving a plan, signing it after someone else, and verifying what was approved.

use ed25519_dalek::SigningKey;
use icsdesk_forms::names::{fold, is_blank};
use icsdesk_incident::Reader;
use icsdesk_incident::revision::{self, Approval, Revision};
use icsdesk_print::Edition;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::RevisionView;
use crate::loaded::Span;
use crate::session::Step;
use crate::{Command, Desk, Finding, Message, Result, View, Viewpoint, editions, keys};

#[derive(Clone, Deserialize, TS)]
pub struct Signer {
    pub name: String,
    /// Records a signature made in ink, with no key.
    pub on_paper: bool,
    pub passphrase: Option<String>,
}

impl Signer {
    fn key(&self, desk: &Desk) -> Result<Option<SigningKey>> {
        (!self.on_paper)
            .then(|| keys::unlock(&desk.host.home, &self.name, self.passphrase.as_deref()))
            .transpose()
    }
}

/// Whether a signer has a key on this computer.
#[derive(Deserialize, TS)]
pub struct HasKey {
    pub name: String,
}

impl Command for HasKey {
    type Output = bool;

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<bool> {
        Ok(keys::exists(&desk.host.home, &self.name))
    }
}

#[derive(Deserialize, TS)]
pub struct Approve {
    pub signer: Signer,
    /// Why to approve in spite of errors.
    pub override_reason: Option<String>,
}

#[derive(Serialize, TS)]
#[serde(tag = "is", rename_all = "snake_case")]
pub enum Verdict {
    Approved { revision: RevisionView },
    Refused { errors: Vec<Finding> },
}

impl Command for Approve {
    type Output = Verdict;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Verdict> {
        if is_blank(&self.signer.name) {
            return Err(Message::new("sign-needs-name"));
        }
        if self.override_reason.as_deref().is_some_and(is_blank) {
            return Err(Message::new("override-needs-reason"));
        }
        let refusal = |View { kit, reader, period }: View| {
            period.ok_or_else(|| Message::new("period-none"))?;
            let errors: Vec<Finding> =
                kit.findings(reader, period).into_iter().filter(Finding::blocks_approval).collect();
            Ok((!errors.is_empty() && self.override_reason.is_none()).then_some(Verdict::Refused { errors }))
        };
        // Before asking for a passphrase, and again once nobody else can write.
        if let Some(refused) = desk.read(from, Span::Period, refusal)? {
            return Ok(refused);
        }
        let key = self.signer.key(desk)?;
        desk.edit_with(from, Span::Period, Step::Final, |edit, period, kit, store| {
            if let Some(refused) = refusal(View { kit, reader: &edit.reader(), period })? {
                return Ok(refused);
            }
            let period = period.unwrap_or_default();
            kit.keep_those_in_plan(edit, period);
            let (values, schemas) = (
                edit.add_blob(revision::freeze(&edit.reader_in(None), period)),
                edit.add_blob(revision::schemas()),
            );
            let reader = edit.reader_in(None);
            let draft = editions::draft(&reader, Some(period), None);
            let mut revision = Revision {
                uid: edit.new_uid(),
                number: draft.next_number.unwrap_or(1),
                approval: Approval::by(&self.signer.name, edit.now(), key.as_ref()),
                override_reason: self.override_reason.clone().unwrap_or_default().trim().to_owned(),
                language: reader.lang().code().to_owned(),
                paper: edit.incident().setting("paper").unwrap_or("letter").to_owned(),
                values,
                schemas,
                ..Revision::default()
            };
            revision.fingerprint = revision.digest(edit.incident(), period);
            let pdf = kit
                .printer
                .plan(&reader, period, &Edition { revision: Some(revision.clone()), ..draft })?
                .pdf(&|name| store.blob(name))?;
            revision.pdf = edit.add_blob(pdf);
            edit.approve(period, &revision, key.as_ref())?;
            Ok(Verdict::Approved { revision: RevisionView::of(&revision, &edit.reader()) })
        })
    }
}

#[derive(Deserialize, TS)]
pub struct Cosign {
    pub signer: Signer,
    /// A number or a fingerprint. The latest if absent.
    pub revision: Option<String>,
}

impl Command for Cosign {
    type Output = RevisionView;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<RevisionView> {
        let found = desk.read(from, Span::Period, |View { reader, period, .. }| {
            let period = period.ok_or_else(|| Message::new("period-none"))?;
            let revision = revision::find(reader.incident, period, self.revision.as_deref())?
                .ok_or_else(|| Message::new("revision-none"))?;
            let (checked, _) = revision::verify(reader.incident, period, &|name| desk.blob(name))?;
            let mut signers = [&revision.approval].into_iter().chain(&revision.cosigners);
            match () {
                () if is_blank(&self.signer.name) => Err(Message::new("sign-needs-name")),
                () if checked.iter().any(|(own, flaws)| own.uid == revision.uid && !flaws.is_empty()) => {
                    Err(Message::new("revision-damaged"))
                }
                () if signers.any(|signer| fold(&signer.name) == fold(&self.signer.name)) => {
                    Err(Message::new("already-signed").quoting("name", &self.signer.name))
                }
                () => Ok(revision.clone()),
            }
        });
        let (revision, key) = (found?, self.signer.key(desk)?);
        desk.edit(from, Span::Period, Step::Final, |edit, period| {
            edit.cosign(period.unwrap_or_default(), &revision, &self.signer.name, key.as_ref())?;
            Ok(RevisionView::of(&revision, &edit.reader()))
        })
    }
}

/// Checks the file, every revision and every signature.
#[derive(Deserialize, TS)]
pub struct Verify {}

#[derive(Default, Serialize, TS)]
pub struct Verified {
    pub sound: bool,
    pub lines: Vec<String>,
}

impl Command for Verify {
    type Output = Verified;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Verified> {
        let lang = desk.lang(from);
        let file = desk.with_session(|session| session.store.reading(|store| store.verify()));
        desk.go_on(0)?;
        let mut report = Verified {
            sound: file.is_ok(),
            lines: vec![file.err().unwrap_or(Message::new("verify-file-sound")).text(lang)],
        };
        let revisions =
            desk.read(Viewpoint { period: None, ..from }, Span::Whole, |View { reader, .. }| {
                let periods = reader.incident.all_periods();
                periods.into_iter().try_for_each(|period| {
                    desk.go_on(0).and_then(|()| report.period(desk, reader, period, lang))
                })
            });
        // Damage that keeps the revisions from being read has been reported above.
        revisions.or_else(|error| if report.sound { Err(error) } else { Ok(()) }).map(|()| report)
    }
}

impl Verified {
    fn period(&mut self, desk: &Desk, reader: &Reader, period: &str, lang: crate::Lang) -> Result<()> {
        let (revisions, sequence) = revision::verify(reader.incident, period, &|name| desk.blob(name))?;
        let number = reader.period_number(period);
        self.sound &= sequence.is_empty();
        self.lines.extend(sequence.into_iter().map(|flaw| flaw.with("period", number).text(lang)));
        for (revision, flaws) in revisions {
            let signer = |approval: &Approval| match approval.key.get(..16) {
                Some(key) => {
                    Message::new("verify-by-key").quoting("name", &approval.name).with("key", key).text(lang)
                }
                None => Message::new("verify-on-paper").quoting("name", &approval.name).text(lang),
            };
            let signers: Vec<String> =
                [&revision.approval].into_iter().chain(&revision.cosigners).map(signer).collect();
            self.sound &= flaws.is_empty();
            let verdicts = if flaws.is_empty() {
                vec![Message::new("verify-intact").with("signers", signers.join(", "))]
            } else {
                flaws
            };
            let line = Message::new("verify-revision")
                .with("period", number)
                .with("revision", revision.number)
                .with("fingerprint", revision.short_fingerprint());
            self.lines.extend(
                verdicts.into_iter().map(|verdict| line.clone().with_message("verdict", verdict).text(lang)),
            );
        }
        Ok(())
    }
}
