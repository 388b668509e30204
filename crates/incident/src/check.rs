//! Findings: what is missing or wrong in a period, as data that leads to the field.

use icsdesk_forms::Message;
use icsdesk_forms::calc::Place;
use icsdesk_forms::names::excerpt;
use icsdesk_forms::rules::{Breach, breaches};
use icsdesk_forms::schema::{Code, Field, Form, InPlan, Kind, RecordKind, Severity};
use serde::Serialize;
use ts_rs::TS;

use crate::{Address, DocId, Node, Reader, Signing, plan};

#[derive(Debug, Clone, Serialize, TS)]
pub struct Finding {
    pub code: Code,
    pub severity: Severity,
    pub form: Option<String>,
    pub block: Option<String>,
    pub message: String,
    /// Into the incident's JSON.
    pub pointer: String,
    /// The form and block, or the list of records, in words.
    pub place: String,
    /// The form or list to open to fix it.
    pub doc: DocId,
    /// The cell or table to go to there.
    pub at: Option<Address>,
}

impl Finding {
    /// One that is about no form and no field.
    pub fn general(reader: &Reader, code: Code, message: &Message, pointer: &str) -> Self {
        Self {
            code,
            severity: code.severity(),
            form: None,
            block: None,
            message: message.text(reader.lang()),
            pointer: pointer.to_owned(),
            place: reader.catalog.records.incident.label(reader.lang()).to_owned(),
            doc: DocId::records(RecordKind::Incident, None),
            at: None,
        }
    }
}

/// Lists the characters of a text that cannot be printed.
pub type Unprintable<'a> = &'a dyn Fn(&str) -> Vec<char>;

/// The findings of a period and of what it shares with the rest of the incident, errors first.
pub fn check(reader: &Reader, period: Option<&str>, unprintable: Unprintable) -> Vec<Finding> {
    let mut checker = Checker { reader, unprintable, block: None, findings: Vec::new() };
    checker.fields(&reader.records(RecordKind::Incident, period));
    if let Some(period) = period {
        checker.fields(&reader.period(period));
        reader
            .catalog
            .forms
            .iter()
            .filter(|form| form.plan == InPlan::Required)
            .for_each(|form| checker.gaps(period, form));
    }
    let in_period = period.map(|_| reader.incident.forms(period)).unwrap_or_default();
    let mut forms: Vec<&DocId> = in_period.into_iter().chain(reader.incident.forms(None)).collect();
    forms.sort_by_key(|id| id.code());
    for id in forms {
        match reader.open(id, period) {
            Some(form) => checker.form(&form),
            None => checker.unknown_form(id),
        }
    }
    for kind in [RecordKind::Organization, RecordKind::Divisions, RecordKind::Resources, RecordKind::Channels]
    {
        checker.fields(&reader.records(kind, period));
    }
    checker.findings.sort_by_key(|finding| finding.severity);
    checker.findings
}

struct Checker<'r> {
    reader: &'r Reader<'r>,
    unprintable: Unprintable<'r>,
    /// The number of the block being checked.
    block: Option<&'r str>,
    findings: Vec<Finding>,
}

impl<'r> Checker<'r> {
    fn form(&mut self, top: &Node<'r>) {
        let Some(form) = top.form() else { return };
        for block in &form.blocks {
            self.block = block.number.as_deref();
            form.fields_of(block).iter().for_each(|field| self.field(top, field));
        }
        self.block = None;
    }

    fn fields(&mut self, node: &Node<'r>) {
        node.fields().iter().for_each(|field| self.field(node, field));
    }

    fn field(&mut self, node: &Node<'r>, field: &'r Field) {
        if !has_rules(field) || !node.applies(field) {
            return;
        }
        let value = node.value(field);
        for breach in breaches(field, &value, node) {
            self.report(node, field, breach);
        }
        if field.kind() == Kind::Signature && node.group(field).signing() == Signing::Changed {
            let advice = Message::new("changed-since-signing").with("label", field.label(self.reader.lang()));
            self.report(
                node,
                field,
                Breach {
                    code: Code::ChangedSinceSigning,
                    advice: advice.text(self.reader.lang()),
                    check: None,
                },
            );
        }
        if field.kind().is_container() {
            node.inner(field).iter().for_each(|inner| self.fields(inner));
        } else if let Some(missing) = node
            .stored(field)
            .filter(|_| !field.kind().is_opaque())
            .map(self.unprintable)
            .filter(|missing| !missing.is_empty())
        {
            let listed: Vec<String> = missing
                .iter()
                .take(5)
                .map(|letter| format!("{letter} (U+{:04X})", u32::from(*letter)))
                .collect();
            let advice = Message::new("missing-glyph")
                .with("label", field.label(self.reader.lang()))
                .with("characters", listed.join(", "));
            self.report(
                node,
                field,
                Breach { code: Code::MissingGlyph, advice: advice.text(self.reader.lang()), check: None },
            );
        }
    }

    fn report(&mut self, node: &Node<'r>, field: &'r Field, breach: Breach) {
        let (holder, target) = match (field.kind(), field.fields.first(), field.adds_to()) {
            (Kind::Signature, Some(name), _) => (node.group(field), name),
            _ => node.target(field).unwrap_or((node.clone(), field)),
        };
        let pointer = match field.adds_to() {
            Some(kind) => {
                self.reader.records(kind, node.period()).pointer(self.reader.catalog.records.get(kind))
            }
            None => holder.pointer(target),
        };
        let subject = self.subject(node);
        let message = match subject.is_empty() {
            true => breach.advice,
            false => Message::new("finding-about")
                .with("subject", subject)
                .with("advice", breach.advice)
                .text(self.reader.lang()),
        };
        self.push(node, breach.code, message, pointer, Some(holder.address(target)));
    }

    /// The form, rows and groups that a finding is within, by name: "Division B, AP-201".
    fn subject(&self, node: &Node) -> String {
        let lang = self.reader.lang();
        let mut names: Vec<String> = node
            .outward()
            .map(|place| match (place.owner(), excerpt(&place.name())) {
                (Some(group), _) if group.kind() != Kind::Table => group.label(lang).to_owned(),
                (Some(_), name) if name.is_empty() => {
                    let numbered = match place.record_kind() {
                        Some(RecordKind::Periods) => Message::new("period-numbered"),
                        _ => Message::new("row-numbered"),
                    };
                    place
                        .index()
                        .map(|index| numbered.with("number", index + 1).text(lang))
                        .unwrap_or_default()
                }
                (_, name) => name,
            })
            .filter(|name| !name.is_empty())
            .collect();
        names.reverse();
        names.join(", ")
    }

    fn push(&mut self, node: &Node, code: Code, message: String, pointer: String, at: Option<Address>) {
        let lang = self.reader.lang();
        let form = node.form().map(|form| form.code.clone());
        let place = match (&form, self.block, node.record_kind()) {
            (Some(code), Some(block), _) => {
                Message::new("place-block").with("code", code).with("block", block).text(lang)
            }
            (Some(code), None, _) => code.clone(),
            (None, _, kind) => {
                self.reader.catalog.records.get(kind.unwrap_or(RecordKind::Incident)).label(lang).to_owned()
            }
        };
        let (block, doc) = (self.block.map(str::to_owned), node.doc().clone());
        self.findings.push(Finding {
            code,
            severity: code.severity(),
            form,
            block,
            message,
            pointer,
            place,
            doc,
            at,
        });
    }

    /// The copies of a required form that nobody has started.
    fn gaps(&mut self, period: &str, form: &Form) {
        let (reader, lang) = (self.reader, self.reader.lang());
        let slots = plan::slots(reader, Some(period), form);
        if !slots.iter().any(Node::exists) {
            let message = if slots.is_empty() {
                Message::new("missing-form-no-division")
            } else {
                Message::new("missing-form")
            };
            let divisions = DocId::records(RecordKind::Divisions, Some(period));
            self.findings.push(Finding {
                code: Code::MissingForm,
                severity: Code::MissingForm.severity(),
                form: Some(form.code.clone()),
                block: None,
                message: message.with("code", &form.code).with_words("title", &form.title).text(lang),
                pointer: format!("{}/forms", reader.period(period).own_pointer()),
                place: form.code.clone(),
                doc: slots.first().map_or(divisions, |slot| slot.doc().clone()),
                at: None,
            });
        }
        for slot in slots.iter().filter(|slot| !slot.exists()) {
            let Some(division) = slot.division() else { continue };
            let message = Message::new("division-without-assignment")
                .quoting("division", &slot.name())
                .with("code", &form.code);
            self.push(
                slot,
                Code::DivisionWithoutAssignment,
                message.text(lang),
                division.own_pointer(),
                None,
            );
        }
    }

    /// A form that is kept in the file although no schema here describes it.
    fn unknown_form(&mut self, id: &DocId) {
        let (reader, code) = (self.reader, id.code().unwrap_or_default());
        let home = id.period().map(|period| reader.period(period).own_pointer()).unwrap_or_default();
        let index =
            reader.incident.forms(id.period()).iter().position(|other| *other == id).unwrap_or_default();
        let message = Message::new("form-without-schema").with("code", code);
        let finding =
            Finding::general(reader, Code::Invalid, &message, &format!("{home}/forms/{index}/form"));
        self.findings.push(Finding { form: Some(code.to_owned()), place: code.to_owned(), ..finding });
    }
}

/// Most drawn and calculated fields can break no rule, and need not be worked out.
fn has_rules(field: &Field) -> bool {
    let own = field.required.is_some() || field.advised.is_some() || !field.checks.is_empty();
    own || field.is_stored() || field.fields.iter().any(has_rules)
}
