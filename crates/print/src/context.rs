//! What a template can read. `docs/templates.md` lists it.

use std::collections::BTreeMap;

use icsdesk_forms::Lang;
use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::names::fold;
use icsdesk_forms::schema::{Block, Field, Form, Kind, Origin, RecordKind, ShowsApproval, Symbol};
use icsdesk_forms::typed::{self, Anchor, Scalar};
use icsdesk_incident::revision::{Approval, Revision};
use icsdesk_incident::{Node, Reader, Signing, chart};
use serde_json::json;
use tera::value::{Key, Map};

use crate::templates::Context;

pub fn of_form(top: &Node, form: &Form, approved: Option<&Revision>) -> Context {
    let (reader, lang) = (top.reader(), top.reader().lang());
    let mut labels = BTreeMap::new();
    add_labels(&form.fields, "", lang, &mut labels);
    let numbered =
        form.blocks.iter().filter_map(|block| Some((block.number.as_ref()?, heading(block, lang))));
    let outline = form.blocks.iter().map(|block| {
        json!({"number": block.number, "annex": block.origin == Origin::Annex, "heading": heading(block, lang), "fields": outline(form.fields_of(block), lang)})
    });
    let mut context = Context::default();
    context.insert_value("f", values(top, approved));
    context.insert("label", &labels);
    context.insert("block", &numbered.collect::<BTreeMap<_, _>>());
    context.insert("blocks", &outline.collect::<Vec<_>>());
    context.insert("code", &reader.form_code(form));
    context.insert("symbols", &symbols(top));
    context.insert(
        "title",
        &format!("{} ({})", form.title.get(lang), reader.form_code(form).replace(' ', "\u{a0}")),
    );
    context
}

pub fn heading(block: &Block, lang: Lang) -> String {
    let number = block.number.as_ref().map(|number| format!("{number}. "));
    number.unwrap_or_default() + block.title.get(lang)
}

/// The map symbols that a sketch can place, by tool.
fn symbols<'r>(node: &Node<'r>) -> BTreeMap<&'r str, &'r Symbol> {
    let tools = node
        .reader()
        .catalog
        .records
        .sketch
        .iter()
        .flat_map(|marks| &marks.fields)
        .flat_map(|column| &column.choices);
    tools.filter_map(|tool| Some((tool.value.as_str(), tool.symbol.as_ref()?))).collect()
}

fn add_labels<'f>(fields: &'f [Field], prefix: &str, lang: Lang, labels: &mut BTreeMap<String, &'f str>) {
    for field in fields {
        let path = format!("{prefix}{}", field.key);
        labels.extend(
            field.choices.iter().map(|choice| (format!("{path}={}", choice.value), choice.label.get(lang))),
        );
        add_labels(&field.fields, &format!("{path}."), lang, labels);
        labels.insert(path, field.label(lang));
    }
}

fn outline(fields: &[Field], lang: Lang) -> Vec<serde_json::Value> {
    let describe = |field: &Field| {
        json!({
            "key": field.key,
            "label": field.label(lang),
            "type": field.kind(),
            "width": field.width.unwrap_or(10).max(1),
            "fixed": !field.rows.is_empty(),
        "given": field.has_given_rows(),
            "fields": outline(&field.fields, lang),
        })
    };
    fields.iter().filter(|field| !field.print_only).map(describe).collect()
}

/// A place's fields as they are shown, with its name under `item`, and under `raw` the values
/// that templates test: true or false, a choice's stored value, or "" for a blank.
pub fn values<'r>(node: &Node<'r>, approved: Option<&Revision>) -> tera::Value {
    let rows = |rows: Vec<Node<'r>>| rows.iter().map(|row| values(row, None)).collect::<Vec<_>>().into();
    let (mut shown, mut raw) = (Map::new(), Map::new());
    for field in node.fields() {
        let value = match field.kind() {
            Kind::Table if !node.applies(field) => Vec::<tera::Value>::new().into(),
            Kind::Table if field.offer.is_some() => rows(node.rows(field)),
            Kind::Table => rows(node.filled_rows(field)),
            Kind::Group | Kind::Signature | Kind::Sketch => {
                approval(node, field, approved).unwrap_or_else(|| values(&node.group(field), None))
            }
            Kind::Chart => tera::Value::from_serializable(&chart::at(node, field)),
            Kind::Seal => tera::Value::from_serializable(&node.signing()),
            kind => {
                let value = node.value(field);
                if matches!(kind, Kind::YesNo | Kind::Tick | Kind::Choice) {
                    raw.insert(Key::from(field.key.clone()), raw_value(&value));
                }
                node.show(field, &value).into()
            }
        };
        shown.insert(Key::from(field.key.clone()), value);
    }
    shown.insert(Key::from("item"), node.name().into());
    shown.insert(Key::from("raw"), raw.into());
    shown.into()
}

/// The plan's approval, in a signature block that shows it.
fn approval<'r>(node: &Node<'r>, field: &'r Field, approved: Option<&Revision>) -> Option<tera::Value> {
    let (revision, own) = (approved?, node.group(field));
    let is_own = own.signing() == Signing::Signed
        || (field.approval? == ShowsApproval::IfBlank && own.get("name").is_filled());
    let reader = node.reader();
    let people = reader.list(RecordKind::Organization, node.period());
    let position = people
        .iter()
        .find(|person| fold(&person.name()) == fold(&revision.approval.name))
        .map(|person| person.text_of("position"));
    let seal = if revision.approval.is_on_paper() { "approved_on_paper" } else { "approved" };
    let shown = json!({"name": revision.approval.name, "position": position.unwrap_or_default(), "at": moment(reader, &revision.approval.at), "drawing": "", "seal": seal});
    (!is_own).then(|| tera::Value::from_serializable(&shown))
}

/// A stored date and time, as people read it.
pub fn moment(reader: &Reader, stored: &str) -> String {
    typed::read_or_keep(&Field::of_kind(Kind::DateTime), stored, reader.locale, Anchor::None)
        .shown(reader.locale)
}

pub fn of_revision(reader: &Reader, revision: &Revision) -> serde_json::Value {
    let signer = |approval: &Approval| json!({"name": approval.name, "at": moment(reader, &approval.at), "key": approval.key.get(..16).unwrap_or_default()});
    json!({
        "number": revision.number,
        "fingerprint": revision.short_fingerprint(),
        "override_reason": reader.published(&revision.override_reason),
        "approver": signer(&revision.approval),
        "cosigners": revision.cosigners.iter().map(signer).collect::<Vec<_>>(),
    })
}

fn raw_value(value: &Value<Node>) -> tera::Value {
    match value {
        Value::One(Scalar::Bool(value)) => (*value).into(),
        Value::One(scalar) => scalar.stored().into(),
        _ => "".into(),
    }
}
