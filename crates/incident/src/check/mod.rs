//! Findings: what is missing or wrong in a period, as data that leads to the field.

mod conflicts;
mod finding;
mod gaps;

use std::hash::Hash;

use icsdesk_forms::Message;
use icsdesk_forms::calc::{Place, Value, holds};
use icsdesk_forms::names::excerpt;
use icsdesk_forms::rules::{Breach, breaches};
use icsdesk_forms::schema::{Code, Field, Kind, RecordKind, Severity};
use icsdesk_forms::typed::Scalar;

use finding::identity;
pub use finding::{Finding, Fix};

use crate::{Address, DocId, Node, Reader, Signing, plan};

/// How many rows of a table are checked again when one of them changes.
const ROWS_A_PIECE: usize = 32;

/// Lists the characters of a text that cannot be printed.
pub type Unprintable<'a> = &'a dyn Fn(&str) -> Vec<char>;

/// The findings of a period and of what it shares with the rest of the incident, errors first.
pub fn check(reader: &Reader, period: Option<&str>, unprintable: Unprintable) -> Vec<Finding> {
    let mut checker = Checker { reader, unprintable, block: None, findings: Vec::new() };

    checker.conflicts(period);
    checker.piece("checked in twice", (), |checker| checker.checked_in_twice(period));
    checker.piece("incident", (), |checker| checker.fields(&reader.records(RecordKind::Incident, period)));
    if let Some(period) = period {
        checker.piece("period", (), |checker| checker.fields(&reader.period(period)));
        checker.piece("gaps", (), |checker| checker.gaps(period, &plan::parts(reader, period)));
    }
    let in_period = period.map(|_| reader.incident.forms(period)).unwrap_or_default();
    let mut forms: Vec<&DocId> = in_period.into_iter().chain(reader.incident.forms(None)).collect();
    forms.sort_by_key(|id| id.code());
    for id in forms {
        checker.piece(&id.0, (), |checker| match reader.open(id, period) {
            Some(form) => checker.form(&form),
            None => checker.unknown_form(id),
        });
    }
    let lists =
        [RecordKind::Organization, RecordKind::Divisions, RecordKind::Resources, RecordKind::Channels];
    for kind in lists.into_iter().chain(period.map(|_| RecordKind::Plan)) {
        checker.piece(kind.key(), (), |checker| checker.fields(&reader.records(kind, period)));
    }
    checker.piece("span of control", (), |checker| checker.span_of_control(period));

    let printed = plan::printed(reader, period);
    let set_aside = reader.incident.doc(&DocId::records(RecordKind::Plan, period));
    for finding in &mut checker.findings {
        finding.in_plan |= finding.doc.code().is_none() || printed.contains(&finding.doc);
        finding.acknowledged = finding.severity == Severity::Warning
            && set_aside.cell(&format!("acknowledged/{}", finding.id), "at").is_some();
    }
    checker.findings.sort_by_key(|finding| (finding.severity, !finding.in_plan));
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
    fn say(&self, message: Message) -> String {
        message.text(self.reader.lang())
    }

    /// Checks one part, unless the reader recalls its findings.
    fn piece(&mut self, name: &str, given: impl Hash, check: impl FnOnce(&mut Self)) {
        let found = self.reader.recall(&format!("findings of {name}"), given, || {
            let mut checker = Self { findings: Vec::new(), ..*self };
            check(&mut checker);
            checker.findings
        });
        self.findings.extend(found);
    }

    fn stored_rows(&mut self, node: &Node<'r>, table: &'r Field) {
        let name = format!("{} {}", node.doc().0, node.address(table).table_path());
        for (rank, uids) in node.stored_uids(table).chunks(ROWS_A_PIECE).enumerate() {
            self.piece(&format!("{name} {rank}"), uids, |checker| {
                let rows = uids.iter().map(|uid| node.row(table, uid));
                rows.filter(|row| !row.is_empty()).for_each(|row| checker.fields(&row));
            });
        }
    }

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
        let has_own_rules = field.required.is_some() || field.advised.is_some() || !field.checks.is_empty();
        let stored = node.stored(field);
        let is_idle =
            !has_own_rules && if field.kind().is_container() { !has_rules(field) } else { stored.is_none() };
        if is_idle || field.locked || !node.applies(field) {
            return;
        }
        let is_stored_table = field.kind() == Kind::Table && !field.has_given_rows();
        // A table's own rules ask only whether it has a row.
        let value = match is_stored_table {
            true => node.latest_rows(field).find(|row| !row.is_empty()).map_or(Value::BLANK, Value::Row),
            false => node.value(field),
        };
        for breach in breaches(field, &value, node) {
            let names_nothing = breach.check.is_none()
                && field.record.is_some()
                && matches!(value, Value::One(Scalar::Invalid(_)));
            let create = names_nothing.then(|| {
                (self.say(Message::new("fix-create")), Fix::CreateRecord { at: node.address(field) })
            });
            self.report(node, field, breach, create);
        }
        let advise = |code, message: Message| Breach {
            code,
            advice: message.with("label", field.label(node.locale().lang)).text(node.locale().lang),
            check: None,
        };
        if field.kind() == Kind::Signature && node.group(field).signing() == Signing::Changed {
            self.report(
                node,
                field,
                advise(Code::ChangedSinceSigning, Message::new("changed-since-signing")),
                None,
            );
        }
        if is_stored_table {
            return self.stored_rows(node, field);
        }
        for inner in value.items().into_iter().filter(|_| field.kind().is_container()) {
            if let Value::Row(inner) = inner {
                self.fields(&inner);
            }
        }
        let Some(stored) = stored.filter(|_| !field.kind().is_opaque()) else { return };
        if node.form().is_some() && self.reader.incident.cell(&node.address(field).unconfirmed()).is_some() {
            let confirm = (self.say(Message::new("fix-confirm")), Fix::Confirm { at: node.address(field) });
            self.report(node, field, advise(Code::NotReviewed, Message::new("not-reviewed")), Some(confirm));
        }
        let missing: Vec<String> = (self.unprintable)(stored)
            .iter()
            .take(5)
            .map(|letter| format!("{letter} (U+{:04X})", u32::from(*letter)))
            .collect();
        if !missing.is_empty() {
            self.report(
                node,
                field,
                advise(
                    Code::MissingGlyph,
                    Message::new("missing-glyph").with("characters", missing.join(", ")),
                ),
                None,
            );
        }
    }

    fn report(&mut self, node: &Node<'r>, field: &'r Field, breach: Breach, fix: Option<(String, Fix)>) {
        let (holder, target) = match (field.kind(), field.fields.first()) {
            (Kind::Signature, Some(name)) => (node.group(field), name),
            _ => node.target(field).unwrap_or((node.clone(), field)),
        };
        let pointer = match field.adds_to() {
            Some(kind) => {
                self.reader.records(kind, node.period()).pointer(self.reader.catalog.records.get(kind))
            }
            None => holder.pointer(target),
        };
        let message = match subject(node) {
            subject if subject.is_empty() => breach.advice,
            subject => {
                self.say(Message::new("finding-about").with("subject", subject).with("advice", breach.advice))
            }
        };
        let declared = breach.check.into_iter().flat_map(|check| {
            field.checks[check].fixes.iter().enumerate().map(move |(fix, action)| (check, fix, action))
        });
        let offered =
            declared.filter(|(.., action)| action.when.is_none() || holds(action.when.as_ref(), node));
        let fixes = offered.map(|(check, fix, action)| {
            (
                action.label.get(self.reader.lang()).to_owned(),
                Fix::Declared { field: node.address(field), check, fix },
            )
        });
        let fixes = fixes.chain(fix).collect();
        let at = holder.address(target);
        let id = identity(
            breach.code,
            &[
                &at.doc.0,
                &at.row,
                &at.key,
                holder.stored(target).unwrap_or_default(),
                &format!("{:?}", breach.check),
            ],
        );
        let finding = Finding { id, fixes, ..self.finding(node, breach.code, message, pointer, Some(at)) };
        self.findings.push(finding);
    }

    fn finding(
        &self,
        node: &Node,
        code: Code,
        message: String,
        pointer: String,
        at: Option<Address>,
    ) -> Finding {
        let form = node.form().map(|form| form.code.clone());
        let place = match (&form, self.block, node.record_kind()) {
            (Some(code), Some(block), _) => {
                self.say(Message::new("place-block").with("code", code).with("block", block))
            }
            (Some(code), None, _) => code.clone(),
            (None, _, kind) => self
                .reader
                .catalog
                .records
                .get(kind.unwrap_or(RecordKind::Incident))
                .label(self.reader.lang())
                .to_owned(),
        };
        let (id, block, doc) = (
            identity(code, &[&node.doc().0, node.row_path()]),
            self.block.map(str::to_owned),
            node.doc().clone(),
        );
        Finding {
            id,
            code,
            severity: code.severity(),
            form,
            block,
            message,
            pointer,
            place,
            doc,
            at,
            fixes: Vec::new(),
            acknowledged: false,
            in_plan: false,
        }
    }
}

/// The form, rows and groups that a place is within, by name: "Division B, AP-201".
pub fn subject(node: &Node) -> String {
    let lang = node.reader().lang();
    let name = |place: &Node| match (place.owner(), excerpt(&place.name())) {
        (Some(group), _) if group.kind() != Kind::Table => group.label(lang).to_owned(),
        (Some(_), name) if name.is_empty() => {
            let numbered = match place.record_kind() {
                Some(RecordKind::Periods) => Message::new("period-numbered"),
                _ => Message::new("row-numbered"),
            };
            place.index().map(|index| numbered.with("number", index + 1).text(lang)).unwrap_or_default()
        }
        (_, name) => name,
    };
    let mut names: Vec<String> = node.outward().map(name).filter(|name| !name.is_empty()).collect();
    names.reverse();
    names.join(", ")
}

/// Most drawn and calculated fields can break no rule, and need not be worked out.
fn has_rules(field: &Field) -> bool {
    let own = field.required.is_some() || field.advised.is_some() || !field.checks.is_empty();
    own || field.is_stored() || field.fields.iter().any(has_rules)
}
