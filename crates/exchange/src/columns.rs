//! The fields that a list can take from a file, and the headings that name each.

use icsdesk_forms::names::plain;
use icsdesk_forms::schema::{Field, Form};
use icsdesk_forms::{Catalog, Lang, Result, Words};

use crate::incoming::split_part;
use crate::targets::{List, Target};

pub struct Column {
    pub key: String,
    pub label: Words,
    /// As [`heading_key`] spells them, the likeliest first.
    pub headings: Vec<String>,
}

/// A heading without its case, accents, punctuation, block number or unit.
pub fn heading_key(heading: &str) -> String {
    let plain = plain(heading);
    let words = plain.split(|letter: char| !letter.is_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !matches!(*word, "" | "mhz" | "hz")).collect();
    let numbered = words.len() > 1 && words[0].bytes().all(|byte| byte.is_ascii_digit());
    words[usize::from(numbered)..].join(" ")
}

/// A field of a form or row by its keys, such as `prepared_by.name`.
pub fn field_at<'f>(fields: &'f [Field], path: &str) -> Option<&'f Field> {
    let (key, rest) = path.split_once('.').unwrap_or((path, ""));
    let field = fields.iter().find(|field| field.key == key)?;
    if rest.is_empty() { Some(field) } else { field_at(&field.fields, rest) }
}

/// A field's name, after its group's or its block's where its own would not be enough.
pub fn label_at(fields: &[Field], path: &str) -> Words {
    let ends = path.match_indices('.').map(|(at, _)| at).chain([path.len()]);
    let steps: Vec<&Field> = ends.filter_map(|end| field_at(fields, &path[..end])).collect();
    let words = |lang| steps.iter().map(|field| field.label(lang)).collect::<Vec<_>>().join(" – ");
    Words { fr: words(Lang::Fr), en: words(Lang::En) }
}

pub fn is_plain(field: &Field) -> bool {
    !field.kind().is_container() && !field.kind().is_opaque()
}

/// The fields that keep a list's values: those of the form's own rows, and those of the record.
pub fn fields_of<'c>(catalog: &'c Catalog, form: &'c Form, list: &List) -> (Vec<&'c Field>, Vec<&'c Field>) {
    let kept = |field: &&Field| field.is_stored() && is_plain(field);
    let table = field_at(&form.fields, &list.table).filter(|_| list.has_own_rows());
    let own: Vec<&Field> = table.into_iter().flat_map(|table| &table.fields).filter(kept).collect();
    let record = list.records.iter().flat_map(|records| &catalog.records.get(records.kind).fields);
    let record = record.filter(kept).filter(|field| own.iter().all(|own| own.key != field.key)).collect();
    (own, record)
}

/// What a spreadsheet's columns can be matched with.
pub fn columns(catalog: &Catalog, target: &Target) -> Result<Vec<Column>> {
    let (form, vocabulary) = (catalog.known_form(&target.form)?, target.vocabulary());
    let Some(list) = target.lists.first() else { return Ok(Vec::new()) };
    let (own, record) = fields_of(catalog, form, list);
    let of_form = target.same_form.iter().filter_map(|key| field_at(&form.fields, key));
    // The forms that show the same records have their own titles for the same columns.
    let alike =
        Target::for_sheets().filter(|other| other.records().is_some() && other.records() == target.records());
    let titled: Vec<&Field> = alike
        .filter_map(|other| field_at(&catalog.form(&other.form)?.fields, &other.lists.first()?.table))
        .flat_map(|table| &table.fields)
        .collect();
    let column = |key: &str, label: Words| {
        let titles = titled.iter().filter(|field| field.key == key).filter_map(|field| field.label.as_ref());
        let titles = titles.chain([&label]).flat_map(|label| [label.fr.as_str(), label.en.as_str()]);
        let own: Vec<String> = titles.chain([key]).map(heading_key).collect();
        let synonyms: Vec<String> =
            vocabulary.synonyms.get(key).into_iter().flatten().map(|word| heading_key(word)).collect();
        // A title comes first, unless the synonyms give it its rank.
        let unranked: Vec<String> = own.into_iter().filter(|title| !synonyms.contains(title)).collect();
        Column { key: key.to_owned(), label, headings: [unranked, synonyms].concat() }
    };
    let mut columns = Vec::new();
    for field in record.into_iter().chain(own).chain(of_form) {
        if list.through.as_ref() != Some(&field.key) {
            columns.push(column(&field.key, label_at(std::slice::from_ref(field), &field.key)));
            let parts = vocabulary.parts.iter().filter(|(key, _)| split_part(key).0 == field.key);
            for (key, label) in parts {
                let mut part = column(key, label.clone());
                part.headings.retain(|heading| *heading != heading_key(key));
                columns.push(part);
            }
        }
    }
    Ok(columns)
}
