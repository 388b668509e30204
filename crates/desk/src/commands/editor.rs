//! A form or a list of records as the window's one generic editor shows it.

use icsdesk_forms::calc::{Place, Value, holds};
use icsdesk_forms::schema::{Action, Block, Choice, Field, Form, Kind, Origin, RecordKind, Symbol};
use icsdesk_forms::typed::Scalar;
use icsdesk_incident::chart::{self, Post};
use icsdesk_incident::{Address, DocId, Node, Reader, Row, Signing, plan};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use ts_rs::TS;

use crate::loaded::Span;
use crate::{Command, Desk, Lang, Message, Result, View, Viewpoint};

#[derive(Deserialize, TS)]
pub struct GetEditor {
    pub doc: DocId,
}

#[derive(Serialize, TS)]
pub struct Editor {
    pub doc: DocId,
    pub title: String,
    pub subtitle: String,
    pub help: String,
    pub is_form: bool,
    pub started: bool,
    /// Changes here hold from this period onward, unless the user says otherwise.
    pub by_period: bool,
    pub blocks: Vec<BlockView>,
    pub actions: Vec<ActionView>,
}

#[derive(Serialize, TS)]
pub struct ActionView {
    pub key: String,
    pub label: String,
    pub help: Option<String>,
    pub ready: bool,
}

#[derive(Serialize, TS)]
pub struct BlockView {
    pub number: Option<String>,
    pub title: String,
    pub help: String,
    /// The title of what the block draws on, and where that is.
    pub see: Option<(String, DocId)>,
    pub specs: Vec<Spec>,
    /// One for each spec.
    pub contents: Vec<Content>,
}

/// What is the same about a field in every row.
#[derive(Serialize, TS)]
pub struct Spec {
    pub key: String,
    pub label: String,
    pub help: Option<String>,
    pub kind: Kind,
    pub width: u16,
    /// Whether there is a list to pick from.
    pub picks: bool,
    /// Only the name of a record will do.
    pub names_record: bool,
    /// A column that is shown only when its row is unfolded.
    pub detail: bool,
    /// It can be copied to the other divisions' forms.
    pub spreads: bool,
    /// Its rows can be kept in the library.
    pub library: bool,
    /// The keys and labels of what can be done with a row.
    pub actions: Vec<(String, String)>,
    /// The choices of a rating scale, or the tools of a sketch.
    pub buttons: Vec<ChoiceView>,
    pub members: Vec<Spec>,
}

#[derive(Serialize, TS)]
pub struct ChoiceView {
    pub value: String,
    pub label: String,
    pub short: String,
    pub symbol: Option<Symbol>,
}

#[derive(Serialize, TS)]
#[serde(tag = "is", rename_all = "snake_case")]
pub enum Content {
    Cell(Cell),
    Group {
        members: Vec<Content>,
    },
    Signature {
        at: Address,
        members: Vec<Content>,
        signing: Signing,
        drawing: String,
    },
    Chart {
        top: Post,
    },
    Table(Table),
    /// The field does not apply.
    Absent,
}

#[derive(Serialize, TS)]
pub struct Cell {
    /// Where edits go. Absent if the cell cannot be edited.
    pub at: Option<Address>,
    pub text: String,
    /// The value for as long as the cell is blank.
    pub default: String,
    pub answer: Option<bool>,
    /// The stored value of a choice.
    pub choice: Option<String>,
    /// The value is a record's, and other forms show it too.
    pub drawn: bool,
    pub required: bool,
    pub preset: Row,
}

#[derive(Serialize, TS)]
pub struct Table {
    pub at: Address,
    pub required: bool,
    /// Absent if users cannot add or remove rows.
    pub adding: Option<Adding>,
    pub rows: Vec<TableRow>,
}

#[derive(Serialize, TS)]
pub struct Adding {
    /// The table that new rows go into.
    pub table: Address,
    pub preset: Row,
    /// For each column, the key that typing there sets in a new row.
    pub keys: Vec<Option<String>>,
    pub can_move: bool,
    /// Rows come from elsewhere, and can only be removed here.
    pub is_closed: bool,
}

#[derive(Serialize, TS)]
pub struct TableRow {
    pub uid: String,
    /// The heading of a row that the schema fixes.
    pub label: Option<String>,
    pub exists: bool,
    pub cells: Vec<Content>,
}

impl Command for GetEditor {
    type Output = Editor;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Editor> {
        desk.read(from, Span::Period, |View { reader, period, .. }| {
            let here = self.doc.period().is_none_or(|own| Some(own) == period);
            let top =
                reader.open(&self.doc, period).filter(|_| here).ok_or_else(|| Message::new("edit-gone"))?;
            Ok(match top.form() {
                Some(form) => form_editor(&top, form),
                None => records_editor(&top, top.record_kind().unwrap_or(RecordKind::Incident)),
            })
        })
    }
}

pub(super) fn form_editor<'r>(top: &Node<'r>, form: &'r Form) -> Editor {
    let (reader, lang) = (top.reader(), top.reader().lang());
    let block = |block: &Block| BlockView {
        number: block.number.clone(),
        title: block.title.get(lang).to_owned(),
        help: block.help.get(lang).to_owned(),
        see: block.see.as_deref().and_then(|see| source(reader, see, top.period())),
        specs: specs(form.fields_of(block), lang),
        contents: contents(top, form.fields_of(block)),
    };
    let action = |action: &Action| ActionView {
        key: action.key.clone(),
        label: action.label.get(lang).to_owned(),
        help: action.help.as_ref().map(|help| help.get(lang).to_owned()),
        ready: top.exists() && (action.when.is_none() || holds(action.when.as_ref(), top)),
    };
    let name = Some(top.name()).filter(|name| !name.is_empty());
    Editor {
        doc: top.doc().clone(),
        title: name.unwrap_or_else(|| form.short_title.get(lang).to_owned()),
        subtitle: format!("{} · {}", reader.form_code(form), form.title.get(lang)),
        help: form.help.get(lang).to_owned(),
        is_form: true,
        started: top.exists(),
        by_period: false,
        blocks: form
            .blocks
            .iter()
            .filter(|block| block.origin != Origin::Omitted)
            .map(block)
            .filter(|block| !block.specs.is_empty())
            .collect(),
        actions: form.actions.iter().map(action).collect(),
    }
}

fn records_editor(top: &Node, kind: RecordKind) -> Editor {
    let (reader, lang) = (top.reader(), top.reader().lang());
    let list = reader.catalog.records.get(kind);
    let title = list.label(lang).to_owned();
    let (specs, contents) = (specs(top.fields(), lang), contents(top, top.fields()));
    Editor {
        doc: top.doc().clone(),
        title: title.clone(),
        subtitle: list.help.as_ref().map(|help| help.get(lang).to_owned()).unwrap_or_default(),
        help: String::new(),
        is_form: false,
        started: true,
        by_period: kind.changes_by_period() && reader.incident.periods().len() > 1,
        blocks: vec![BlockView { number: None, title, help: String::new(), see: None, specs, contents }],
        actions: Vec::new(),
    }
}

fn source(reader: &Reader, see: &str, period: Option<&str>) -> Option<(String, DocId)> {
    if let Some(kind) = RecordKind::from_key(see) {
        return Some((
            reader.catalog.records.get(kind).label(reader.lang()).to_owned(),
            DocId::records(kind, period),
        ));
    }
    let form = reader.catalog.form(see)?;
    let title = format!("{} ({})", form.short_title.get(reader.lang()), form.code);
    Some((title, plan::slots(reader, period, form).first()?.doc().clone()))
}

fn on_screen(fields: &[Field]) -> impl Iterator<Item = &Field> {
    fields.iter().filter(|field| {
        !field.print_only && !field.locked && !matches!(field.kind(), Kind::Seal | Kind::Token)
    })
}

fn specs(fields: &[Field], lang: Lang) -> Vec<Spec> {
    let button = |choice: &Arc<Choice>| ChoiceView {
        value: choice.value.clone(),
        label: choice.label.get(lang).to_owned(),
        short: choice.short.as_ref().unwrap_or(&choice.label).get(lang).to_owned(),
        symbol: choice.symbol.clone(),
    };
    let spec = |field: &Field| {
        let mut members = specs(&field.fields, lang);
        members.iter_mut().take(1).for_each(|name| name.picks |= field.kind() == Kind::Signature);
        Spec {
            key: field.key.clone(),
            label: field.label(lang).to_owned(),
            help: field.help.as_ref().map(|help| help.get(lang).to_owned()),
            kind: field.kind(),
            width: field.width.unwrap_or(10),
            picks: field.has_options(),
            names_record: field.record.is_some() && !field.open,
            detail: field.detail,
            spreads: field.spreads,
            library: !field.library.is_empty(),
            actions: field
                .actions
                .iter()
                .map(|action| (action.key.clone(), action.label.get(lang).to_owned()))
                .collect(),
            buttons: field.choices.iter().filter(|_| field.scale).map(button).collect(),
            members,
        }
    };
    on_screen(fields).map(spec).collect()
}

fn contents<'r>(node: &Node<'r>, fields: &'r [Field]) -> Vec<Content> {
    let content = |field: &'r Field| match field.kind() {
        _ if !node.applies(field) => Content::Absent,
        Kind::Table => Content::Table(table(node, field)),
        Kind::Chart => Content::Chart { top: chart::at(node, field) },
        Kind::Signature => {
            let signature = node.group(field);
            let (members, signing) = (contents(&signature, &field.fields), signature.signing());
            Content::Signature {
                at: node.address(field),
                members,
                signing,
                drawing: signature.text_of("drawing"),
            }
        }
        Kind::Group | Kind::Sketch => Content::Group { members: contents(&node.group(field), &field.fields) },
        _ => cell(node, field).map_or(Content::Absent, Content::Cell),
    };
    on_screen(fields).map(content).collect()
}

fn cell<'r>(node: &Node<'r>, field: &'r Field) -> Option<Cell> {
    let value = node.value(field);
    let answer = if let Value::One(Scalar::Bool(answer)) = value { Some(answer) } else { None };
    let signer =
        node.owner().filter(|owner| owner.kind() == Kind::Signature && owner.fields[0].key == field.key);
    let required = holds(signer.unwrap_or(field).required.as_ref(), node);
    let shown = node.show(field, &value);
    let choice =
        if let Value::One(Scalar::Choice(choice)) = &value { Some(choice.value.clone()) } else { None };
    let mut cell = Cell {
        at: None,
        choice,
        text: shown,
        default: String::new(),
        answer,
        drawn: field.from.is_some(),
        required,
        preset: Row::new(),
    };
    // A division's form is that division's for good: it is removed with it, and named after it.
    let settled =
        node.parent().is_none() && field.record == Some(RecordKind::Divisions) && node.division().is_some();
    if let Some((holder, target)) = node.target(field).filter(|_| !settled) {
        if !holder.applies(target) {
            return None;
        }
        if holder.stored(target).is_none() {
            cell.default = std::mem::take(&mut cell.text);
        }
        cell.drawn &= node.item().is_none();
        cell.at = Some(holder.address(target));
        let adding = node.owner().and_then(|table| table.adds.clone()).filter(|_| !holder.exists());
        cell.preset = adding.into_iter().flatten().chain(holder.preset().clone()).collect();
    }
    Some(cell)
}

fn table<'r>(node: &Node<'r>, field: &'r Field) -> Table {
    let records = field
        .adds_to()
        .map(|kind| (node.reader().table_of(kind, node.period()), node.reader().catalog.records.get(kind)));
    let key_in_new_row = |column: &Field| {
        let stored = match (&records, &column.from) {
            (Some((_, list)), Some(path)) => {
                path.steps.first().filter(|_| path.steps.len() == 1).and_then(|key| list.field(key))?
            }
            (Some(_), None) => return None,
            (None, _) => column,
        };
        let applies = stored.when.is_none()
            || field.adds.as_ref().is_some_and(|preset| node.would_apply(field, stored, preset));
        (stored.is_stored() && applies && !stored.kind().is_container()).then(|| stored.key.clone())
    };
    let adding = (records.is_some() || !field.has_given_rows()).then(|| Adding {
        is_closed: field.closed,
        table: records.as_ref().map_or_else(|| node.address(field), |(table, _)| table.clone()),
        preset: field.adds.clone().unwrap_or_default(),
        keys: on_screen(&field.fields).map(key_in_new_row).collect(),
        can_move: field.order_by.is_none()
            && !field.closed
            && node.record_kind() != Some(RecordKind::Periods),
    });
    let row = |row: Node<'r>| TableRow {
        uid: row.uid().to_owned(),
        label: (!field.rows.is_empty()).then(|| row.name()),
        exists: row.item().unwrap_or(&row).exists(),
        cells: contents(&row, &field.fields),
    };
    Table {
        at: node.address(field),
        required: holds(field.required.as_ref(), node),
        adding,
        rows: node.rows(field).into_iter().map(row).collect(),
    }
}
