//! What a signature vouches for, and whether the form still says that.
//!
//! A seal holds a digest of what the form showed. On a form outside the plan it also holds the
//! drawn and calculated values, which the form then keeps showing, so that a report never drifts.
//! The plan's forms follow their records instead: a 204 must not keep a frequency that has changed.

use std::collections::BTreeMap;
use std::rc::Rc;

use icsdesk_forms::Lang;
use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::schema::{Field, InPlan, Kind};
use icsdesk_forms::typed::{self, Anchor, Scalar};
use serde::{Deserialize, Serialize};

use super::node::Frame;
use super::{Node, Reader};
use crate::{Address, chart, sha256};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, ts_rs::TS)]
#[serde(rename_all = "snake_case")]
pub enum Signing {
    Unsigned,
    Signed,
    /// The form no longer says what was signed.
    Changed,
}

#[derive(Serialize, Deserialize)]
struct Seal {
    digest: String,
    #[serde(default, flatten)]
    snapshot: Snapshot,
}

/// Cells are named as in JSON, from the top of the form.
#[derive(Default, Clone, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Snapshot {
    /// The keys of the form's fields that it covers.
    keys: Vec<String>,
    values: BTreeMap<String, String>,
    /// The values that read otherwise in English.
    english: BTreeMap<String, String>,
    /// The keys of the rows of tables that have one for each of something.
    rows: BTreeMap<String, Vec<String>>,
}

impl Reader<'_> {
    /// A seal for the signature at an address, over what its form shows now.
    pub(crate) fn seal(&self, signature: &Address, period: Option<&str>) -> Option<String> {
        let [french, english] = Lang::ALL.map(|lang| self.in_language(lang));
        let top = french.open(&signature.doc, period)?;
        let (holder, field) = top.find(signature)?;
        let mut snapshot = Snapshot::default();
        if top.form()?.plan == InPlan::Never {
            let mut translated = Snapshot::default();
            snapshot.keys = covered(&top, field).map(|field| field.key.clone()).collect();
            snapshot.take(&top, &top, field);
            let top = english.open(&signature.doc, period)?;
            translated.take(&top, &top, field);
            translated.values.retain(|key, value| snapshot.values.get(key) != Some(value));
            snapshot.english = translated.values;
        }
        serde_json::to_string(&Seal { digest: holder.group(field).digest(), snapshot }).ok()
    }
}

/// The fields of a form that a signature vouches for. Other signatures come and go freely.
fn covered<'r>(top: &Node<'r>, signature: &'r Field) -> impl Iterator<Item = &'r Field> + use<'r> {
    top.fields()
        .iter()
        .filter(|field| signature.covers.is_empty() || signature.covers.contains(&field.key))
        .filter(|field| counts(field))
}

fn counts(field: &Field) -> bool {
    !field.unsigned && !matches!(field.kind(), Kind::Signature | Kind::Seal)
}

/// A spelling that depends on neither the language nor the uids.
fn written<'r>(node: &Node<'r>, field: &'r Field) -> String {
    match node.value(field) {
        _ if field.kind() == Kind::Chart => {
            serde_json::to_string(&chart::at(node, field)).unwrap_or_default()
        }
        Value::One(scalar) => scalar.stored(),
        other => other.shown(node.locale()),
    }
}

impl Snapshot {
    fn take<'r>(&mut self, top: &Node<'r>, node: &Node<'r>, signature: &'r Field) {
        let fields: Vec<&Field> = if node.parent().is_none() {
            covered(top, signature).collect()
        } else {
            node.fields().iter().filter(|field| counts(field)).collect()
        };
        for field in fields {
            if field.each.is_some() {
                self.rows
                    .insert(node.cell_name(field), node.filled_rows(field).iter().map(Place::key).collect());
            }
            if field.kind().is_container() {
                node.inner(field).iter().for_each(|inner| self.take(top, inner, signature));
            } else if !field.is_stored() || node.stored(field).is_none() {
                self.values.extend(
                    Some((node.cell_name(field), written(node, field))).filter(|(_, text)| !text.is_empty()),
                );
            }
        }
    }
}

impl<'r> Node<'r> {
    /// The group, or the rows, of a field that applies.
    pub fn inner(&self, field: &'r Field) -> Vec<Self> {
        let rows = self.value(field).items().into_iter();
        rows.filter_map(|value| if let Value::Row(inner) = value { Some(inner) } else { None }).collect()
    }

    fn form_top_node(&self) -> &Self {
        self.outward().last().unwrap_or(self)
    }

    /// A cell's pointer from the top of its form.
    fn cell_name(&self, field: &Field) -> String {
        let (Some(parent), Some(owner)) = (self.parent(), self.owner()) else { return field.key.clone() };
        let row = match owner.kind() {
            Kind::Table if owner.has_given_rows() => self.uid().to_owned(),
            Kind::Table => self.index().unwrap_or_default().to_string(),
            _ => String::new(),
        };
        format!("{}/{row}/{}", parent.cell_name(owner), field.key)
    }

    fn snapshot_of(&self, field: &Field) -> Option<&Snapshot> {
        let snapshot = self.0.frozen.as_deref()?;
        let owners = || [field].into_iter().chain(self.outward().filter_map(Node::owner));
        (owners().all(counts) && owners().last().is_some_and(|top| snapshot.keys.contains(&top.key)))
            .then_some(snapshot)
    }

    /// Whether a field's value comes from a signature's snapshot.
    pub(super) fn is_frozen(&self, field: &Field) -> bool {
        self.snapshot_of(field).is_some() && !(field.is_stored() && self.stored(field).is_some())
    }

    pub(crate) fn frozen_text(&self, field: &Field) -> Option<&str> {
        let (snapshot, name) = (self.snapshot_of(field)?, self.cell_name(field));
        let english = snapshot.english.get(&name).filter(|_| self.reader().lang() == Lang::En);
        english.or(snapshot.values.get(&name)).map(String::as_str)
    }

    pub(super) fn frozen_value(&self, field: &Field) -> Value<Self> {
        let text = self.frozen_text(field).unwrap_or_default();
        Value::One(match typed::read_or_keep(field, text, self.locale(), Anchor::None) {
            Scalar::Invalid(text) => Scalar::Text(text),
            value => value,
        })
    }

    pub(super) fn frozen_rows(&self, table: &Field) -> Option<Vec<&str>> {
        let rows = self.snapshot_of(table).filter(|_| table.each.is_some())?.rows.get(&self.cell_name(table));
        Some(rows.into_iter().flatten().map(String::as_str).collect())
    }

    fn seal(&self) -> Option<Option<Seal>> {
        self.stored(self.field("seal")?).map(|json| serde_json::from_str(json).ok())
    }

    /// Of a signature: its own name, position, time and drawing, and all that it covers.
    fn digest(&self) -> String {
        fn add<'r>(node: &Node<'r>, field: &'r Field, lines: &mut Vec<(String, String)>) {
            match field.kind().is_container() {
                true => node.inner(field).iter().for_each(|inner| {
                    inner
                        .fields()
                        .iter()
                        .filter(|field| counts(field))
                        .for_each(|field| add(inner, field, lines))
                }),
                false => lines.push((field.key.clone(), written(node, field))),
            }
        }
        let (top, mut lines) = (self.form_top_node(), Vec::new());
        self.owner()
            .into_iter()
            .flat_map(|signature| covered(top, signature))
            .for_each(|field| add(top, field, &mut lines));
        self.fields().iter().filter(|field| counts(field)).for_each(|field| add(self, field, &mut lines));
        // Without blanks, so that a field which a later version adds breaks no signature.
        lines.retain(|(_, text)| !text.is_empty());
        sha256(&serde_json::to_vec(&lines).unwrap_or_default())
    }

    /// Of a signature.
    pub fn signing(&self) -> Signing {
        let Some(seal) = self.seal() else { return Signing::Unsigned };
        let (Some(seal), Some(form), Some(holder), Some(field)) =
            (seal, self.form(), self.parent(), self.owner())
        else {
            return Signing::Changed;
        };
        let french = self.reader().in_language(Lang::Fr);
        let top = Node::form_top(&french, self.doc().clone(), form, self.period())
            .frozen_as(Some(Rc::new(seal.snapshot)));
        let same = top
            .find(&holder.address(field))
            .is_some_and(|(holder, field)| holder.group(field).digest() == seal.digest);
        if same { Signing::Signed } else { Signing::Changed }
    }

    fn frozen_as(self, snapshot: Option<Rc<Snapshot>>) -> Self {
        match snapshot.filter(|snapshot| !snapshot.keys.is_empty()) {
            None => self,
            frozen => Self(Rc::new(Frame { frozen, ..(*self.0).clone() })),
        }
    }

    /// The top of a form, showing what its standing signatures froze.
    pub(super) fn with_what_was_signed(self) -> Self {
        if self.form().is_none_or(|form| form.plan != InPlan::Never) {
            return self;
        }
        let snapshot = self.reader().once(&self.reader().frozen, self.doc().clone(), || {
            let mut all = Snapshot::default();
            self.add_standing_seals(&mut all);
            Some(Rc::new(all))
        });
        self.frozen_as(snapshot)
    }

    /// Enters only the tables that can hold a signature, and so never reads a long log.
    fn add_standing_seals(&self, all: &mut Snapshot) {
        for field in self.fields().iter().filter(|field| field.is_stored() && has_seal(field)) {
            match field.kind() {
                Kind::Table => self.stored_rows(field).iter().for_each(|row| row.add_standing_seals(all)),
                Kind::Seal => {
                    if let Some(Seal { snapshot, .. }) =
                        self.seal().flatten().filter(|_| self.signing() == Signing::Signed)
                    {
                        all.keys.extend(snapshot.keys);
                        all.values.extend(snapshot.values);
                        all.english.extend(snapshot.english);
                        all.rows.extend(snapshot.rows);
                    }
                }
                _ => self.group(field).add_standing_seals(all),
            }
        }
    }
}

fn has_seal(field: &Field) -> bool {
    field.kind() == Kind::Seal || field.fields.iter().any(has_seal)
}
