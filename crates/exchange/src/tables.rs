//! Any table of a form or of the records, as CSV or XLSX.

use icsdesk_forms::calc::{Place, Value};
use icsdesk_forms::schema::{Field, Kind, Root};
use icsdesk_forms::typed::Scalar;
use icsdesk_forms::{Lang, Message, Result};
use icsdesk_incident::Node;
use indexmap::IndexMap;
use rust_xlsxwriter::{Format, Workbook, XlsxError};

use crate::Report;
use crate::columns::{is_plain, label_at};
use crate::spelling::{guard, spell, value_at};
use crate::targets::Target;

/// The key of the table that has one row for each form, of the fields outside its tables.
const FIELDS: &str = "fields";

pub struct Table {
    pub key: String,
    pub title: String,
    headings: Vec<String>,
    rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn of_texts(headings: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> Self {
        let rows =
            rows.map(|row| row.into_iter().map(|text| Cell { text, number: None }).collect()).collect();
        Self { key: String::new(), title: String::new(), headings, rows }
    }
}

#[derive(Clone)]
struct Cell {
    text: String,
    number: Option<f64>,
}

/// A heading, and its cell on one row.
type Headed = (String, Cell);

fn headed(heading: String, value: &Value<Node>, node: &Node) -> Headed {
    let number = if let Value::One(Scalar::Number(number)) = value { Some(*number) } else { None };
    (heading, Cell { text: spell(value, node), number })
}

/// The tables of forms of one code, or of one list of records. The main one comes first.
pub fn tables(tops: &[Node]) -> Vec<Table> {
    let mut tables = IndexMap::new();
    let target = tops.first().and_then(|top| Target::of(&top.form()?.code));
    for top in tops {
        let lang = top.locale().lang;
        // Rows say which form they are from, in the columns by which an import finds it again.
        let named = |key: &String| {
            headed(label_at(top.fields(), key).get(lang).to_owned(), &value_at(top, key, None), top)
        };
        let lead: Vec<Headed> = match target {
            Some(target) => target.same_form.iter().map(named).collect(),
            None if tops.len() > 1 => vec![name_cell(Message::new("export-form").text(lang), top.name())],
            None => Vec::new(),
        };
        let cells = gather(top, "", &lead, &mut tables);
        if !cells.is_empty() {
            add_row(&mut tables, FIELDS, &Message::new("export-fields").text(lang), cells, true);
        }
    }
    let main = target.and_then(|target| target.lists.first()).map(|list| list.table.as_str());
    let mut tables: Vec<Table> = tables.into_values().collect();
    tables.sort_by_key(|table| {
        (
            Some(table.key.as_str()) != main,
            table.key == FIELDS,
            table.key.contains('.'),
            table.rows.is_empty(),
        )
    });
    tables
}

fn name_cell(heading: String, text: String) -> Headed {
    (heading, Cell { text, number: None })
}

/// Returns a place's own cells, and adds the rows of the tables within it to theirs.
fn gather(node: &Node, path: &str, lead: &[Headed], tables: &mut IndexMap<String, Table>) -> Vec<Headed> {
    let lang = node.locale().lang;
    let mut cells = Vec::new();
    // What a row draws from a record is worth having even where only the paper shows it.
    let wanted = |field: &&Field| {
        !field.print_only || (field.from.is_some() && is_plain(field) && !is_calculated(node, field))
    };
    for field in node.fields().iter().filter(wanted) {
        let (key, label) = (format!("{path}{}", field.key), field.label(lang));
        match field.kind() {
            Kind::Table => {
                let rows = node.filled_rows(field);
                // An empty table still has its headings.
                let blank = rows.is_empty().then(|| node.row(field, "_new"));
                for (row, is_real) in
                    rows.iter().map(|row| (row, true)).chain(blank.iter().map(|row| (row, false)))
                {
                    let name = Some(row.name()).filter(|name| !name.is_empty());
                    let name = name_cell(
                        label.to_owned(),
                        name.unwrap_or_else(|| spell(&row.start(&Root::Item), row)),
                    );
                    let within = [lead, std::slice::from_ref(&name)].concat();
                    let mut unused = IndexMap::new();
                    let own =
                        gather(row, &format!("{key}."), &within, if is_real { tables } else { &mut unused });
                    let needs_name = field.has_given_rows() && field.named_by.is_none();
                    add_row(
                        tables,
                        &key,
                        label,
                        [if needs_name { within } else { lead.to_vec() }, own].concat(),
                        is_real,
                    );
                }
            }
            Kind::Group | Kind::Signature => {
                let members = gather(&node.group(field), &format!("{key}."), lead, tables);
                cells.extend(
                    members.into_iter().map(|(heading, cell)| (format!("{label} – {heading}"), cell)),
                );
            }
            Kind::Chart => {}
            _ if is_plain(field) => cells.push(headed(label.to_owned(), &node.value(field), node)),
            _ => {}
        }
    }
    cells
}

/// Whether a drawn field only restates others, as a channel's frequencies on one line do.
fn is_calculated(node: &Node, field: &Field) -> bool {
    let kinds = node.fields().iter().filter_map(|reference| reference.record);
    let mut sources = kinds.filter_map(|kind| node.reader().catalog.records.get(kind).field(&field.key));
    sources.any(|source| source.value.is_some())
}

fn add_row(tables: &mut IndexMap<String, Table>, key: &str, title: &str, row: Vec<Headed>, is_real: bool) {
    let (headings, cells) = row.into_iter().unzip();
    let table = || Table { key: key.to_owned(), title: title.to_owned(), headings, rows: Vec::new() };
    tables.entry(key.to_owned()).or_insert_with(table).rows.extend(is_real.then_some(cells));
}

fn failed(detail: impl ToString) -> Message {
    Message::new("file-failed").with("detail", detail.to_string())
}

pub(crate) fn delimited(rows: &[Vec<String>], delimiter: u8) -> Result<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    rows.iter().try_for_each(|row| writer.write_record(row)).map_err(failed)?;
    writer.into_inner().map_err(failed)
}

/// The first table. French Excel splits on semicolons, since its decimal mark is the comma.
pub fn csv(tables: &[Table], lang: Lang, report: &mut Report) -> Result<Vec<u8>> {
    for other in tables.iter().skip(1).filter(|table| !table.rows.is_empty()) {
        report.note(Message::new("export-other-table").with("title", &other.title).with("key", &other.key));
    }
    let mut rows: Vec<Vec<String>> = Vec::new();
    if let Some(table) = tables.first() {
        rows.push(table.headings.iter().map(|heading| guard(heading)).collect());
        rows.extend(table.rows.iter().map(|row| row.iter().map(|cell| guard(&cell.text)).collect()));
    }
    Ok(["\u{feff}".as_bytes(), &delimited(&rows, if lang == Lang::Fr { b';' } else { b',' })?].concat())
}

/// One sheet for each table.
pub fn xlsx(tables: &[Table]) -> Result<Vec<u8>> {
    let mut workbook = Workbook::new();
    let mut names: Vec<String> = Vec::new();
    for (index, table) in tables.iter().enumerate() {
        let name: String =
            table.title.replace(['[', ']', ':', '*', '?', '/', '\\', '\''], " ").chars().take(27).collect();
        let name = name.trim().to_owned();
        let taken =
            name.is_empty() || name.eq_ignore_ascii_case("history") || names.contains(&name.to_lowercase());
        names.push(name.to_lowercase());
        let name = if taken { format!("{name} ({})", index + 1) } else { name };
        add_sheet(&mut workbook, &name, table).map_err(failed)?;
    }
    workbook.save_to_buffer().map_err(failed)
}

fn add_sheet(workbook: &mut Workbook, name: &str, table: &Table) -> std::result::Result<(), XlsxError> {
    // Text stays text even when its cell is edited.
    let (bold, text) = (Format::new().set_bold(), Format::new().set_num_format("@"));
    let wrapped = Format::new().set_text_wrap().set_quote_prefix();
    let sheet = workbook.add_worksheet().set_name(name)?;
    sheet.write_row_with_format(0, 0, &table.headings, &bold)?.set_freeze_panes(1, 0)?;
    for (row, cells) in (1..).zip(&table.rows) {
        for (column, cell) in (0..).zip(cells).filter(|(_, cell)| !cell.text.is_empty()) {
            let is_long = cell.text.len() > 60 || cell.text.contains('\n');
            match cell.number {
                Some(number) => sheet.write_number(row, column, number)?,
                None => sheet.write_string_with_format(
                    row,
                    column,
                    &cell.text,
                    if is_long { &wrapped } else { &text },
                )?,
            };
        }
    }
    sheet.set_autofit_max_width(420).autofit();
    Ok(())
}
