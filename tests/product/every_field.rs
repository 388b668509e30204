//! No field of a schema is lost on the way to paper.

use std::collections::BTreeSet;

use icsdesk_tests::{Sandbox, project_file, put, squeezed};
use serde_json::{Value, json};

/// Fields that are meant not to print, as `CODE/key/key`, each with its reason.
const UNPRINTED: &[(&str, &str)] = &[
    ("204/this_list", "serves the check that a resource is on one 204"),
    ("204/resources/sheet", "serves the same check"),
    ("209/agencies", "block 48 on screen; on paper each agency heads its row"),
    ("213RR/logistics_at", "the time of `logistics_by`, which prints"),
    ("213RR/finance_at", "the time of `finance_by`, which prints"),
    ("215/columns/unmet", "serves the `unmet-need` check"),
    ("220/frequencies/function", "the function that a fix gives the channel on the 205"),
    ("224/factors/is_other", "tells which row makes `other_factor` mandatory"),
    ("224/leader_date", "the time of `leader_signature`, which prints"),
    ("224/rated_date", "the time of `rated_by`, which prints"),
    ("225/rated", "a count of progress on screen"),
];

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn read(path: &str) -> String {
    std::fs::read_to_string(project_file(path)).unwrap()
}

/// Each listed form's code and top-level fields.
fn schemas() -> Vec<(String, Vec<Value>)> {
    let files = project_file("forms-schema/sgc").read_dir().unwrap();
    let schemas = files
        .map(|file| serde_json::from_slice::<Value>(&std::fs::read(file.unwrap().path()).unwrap()).unwrap());
    let listed = schemas.filter(|schema| schema["unlisted"] != true).map(|schema| {
        let fields = list(&schema["blocks"]).iter().flat_map(|block| list(&block["fields"]));
        (schema["code"].as_str().unwrap().to_owned(), fields.cloned().collect())
    });
    let listed: Vec<_> = listed.collect();
    assert_eq!(listed.len(), 26);
    listed
}

fn key(field: &Value) -> &str {
    field["key"].as_str().or_else(|| field["from"].as_str()?.rsplit('.').next()).unwrap()
}

fn is_stored_text(field: &Value) -> bool {
    let stored = field["from"].is_null() && field["value"].is_null();
    stored && (field["type"] == "text" || field["type"] == "narrative")
}

/// Writes a marker in every stored text. The rows of a table that follows a list share theirs.
struct Marker {
    paths: Vec<String>,
    resources: Vec<String>,
}

impl Marker {
    fn text(index: usize) -> String {
        format!("Zq{index:03}")
    }

    fn mark(&mut self, path: String) -> Value {
        let index = self.paths.iter().position(|known| *known == path).unwrap_or_else(|| {
            self.paths.push(path);
            self.paths.len() - 1
        });
        Self::text(index).into()
    }

    fn fill(&mut self, row: &mut Value, fields: &[Value], path: &str) {
        for field in fields {
            let (key, path) = (key(field), format!("{path}/{}", key(field)));
            if is_stored_text(field) {
                row[key] = self.mark(path);
            } else if field["type"] == "signature" {
                let [name, position] = ["name", "position"].map(|part| self.mark(format!("{path}/{part}")));
                row[key] = json!({"name": name, "position": position});
            } else if field["type"] == "group" {
                self.fill(&mut row[key], list(&field["fields"]), &path);
            } else if field["type"] == "table" && holds_text(field) {
                self.fill_table(&mut row[key], field, &path);
            }
        }
    }

    fn fill_table(&mut self, table: &mut Value, field: &Value, path: &str) {
        let columns = list(&field["fields"]);
        if field["bare"] == true {
            *table = json!([self.mark(path.to_owned())]);
        } else if field["rows"].is_array() {
            for name in list(&field["rows"]).iter().map(|row| row["key"].as_str().unwrap()) {
                self.fill(&mut table[name], columns, &format!("{path}/{name}"));
            }
        } else if field["each"].is_null() {
            if list(table).is_empty() {
                *table = json!([{}]);
            }
            self.fill(&mut table[0], columns, path);
        } else {
            // Which columns apply depends on the kind of resource.
            let names = if field["each"] == "$resources" {
                self.resources.clone()
            } else {
                table
                    .as_object()
                    .unwrap_or_else(|| panic!("the demo has no {path}"))
                    .keys()
                    .cloned()
                    .collect()
            };
            names.iter().for_each(|name| self.fill(&mut table[name], columns, path));
        }
    }
}

fn holds_text(field: &Value) -> bool {
    is_stored_text(field) || field["type"] == "signature" || list(&field["fields"]).iter().any(holds_text)
}

#[track_caller]
fn assert_only_exceptions(lost: Vec<&String>) {
    let lost: Vec<_> =
        lost.into_iter().filter(|path| UNPRINTED.iter().all(|(known, _)| known != path)).collect();
    assert!(lost.is_empty(), "these reach no page: {lost:#?}");
}

#[test]
fn every_stored_text_reaches_a_page_of_its_form() {
    let demo = Sandbox::default();
    demo.ok(&["demo", "f.incident", "--lang", "en"]);
    let mut source = demo.export();
    let person =
        json!({"uid": "r-person", "id": "J. Roy", "card": "personnel", "checked_in": "2026-05-03T06:00"});
    put(&mut source, "/resources/-", person);
    let resources =
        list(&source["resources"]).iter().map(|resource| resource["uid"].as_str().unwrap().to_owned());
    let mut marker = Marker { paths: Vec::new(), resources: resources.collect() };
    for (code, fields) in schemas() {
        let of_incident = list(&source["forms"]).iter().any(|form| form["form"] == code);
        let forms = source.pointer_mut(if of_incident { "/forms" } else { "/periods/2/forms" }).unwrap();
        let form = forms.as_array_mut().unwrap().iter_mut().find(|form| form["form"] == code);
        marker.fill(form.unwrap_or_else(|| panic!("the demo has no {code}")), &fields, &code);
    }
    assert!(marker.paths.len() > 200);
    // A 216 lists only the divisions of its own branch.
    for division in source["periods"][2]["divisions"].as_array_mut().unwrap() {
        division["branch"] = marker.mark("216/branch".to_owned());
    }

    let sandbox = Sandbox::with(&source);
    let commands: [&[&str]; 3] = [&["record"], &["print", "--form", "201"], &["print", "--form", "217A"]];
    let pages =
        commands.iter().flat_map(|command| sandbox.pdf(&[command, &["f.incident"][..]].concat()).pages);
    let pages: Vec<String> = pages.map(|page| squeezed(&page.text)).collect();
    let lost = marker.paths.iter().enumerate().filter(|(index, path)| {
        let title = format!("(ICS{})", path.split('/').next().unwrap());
        !pages.iter().any(|page| page.contains(&title) && page.contains(&Marker::text(*index)))
    });
    assert_only_exceptions(lost.map(|(_, path)| path).collect());
}

/// A form's template, with the components that it calls.
fn template(code: &str) -> String {
    let parts = project_file("templates/parts").read_dir().unwrap();
    let parts: String = parts.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect();
    let mut unused: Vec<&str> = parts.split("{% component ").skip(1).collect();
    let mut text = read(&format!("templates/sgc/{code}.xml"));
    let is_called = |text: &str, part: &str| text.contains(&format!("<{} ", part.split('(').next().unwrap()));
    while let Some(index) = unused.iter().position(|part| is_called(&text, part)) {
        text += unused.remove(index).split("{% endcomponent").next().unwrap();
    }
    text
}

/// The names in a text, less those of labels: printing a field's label is not printing the field.
fn names(text: &str) -> BTreeSet<String> {
    let mut pieces = text.split("label[");
    let first = pieces.next().into_iter();
    let values = first.chain(pieces.map(|piece| piece.split_once(']').map_or("", |(_, rest)| rest)));
    let words =
        values.flat_map(|piece| piece.split(|letter: char| !letter.is_alphanumeric() && letter != '_'));
    words.map(str::to_owned).collect()
}

/// Whole, or in two halves as in `row[band ~ "_tuning"]`.
fn is_named(key: &str, names: &BTreeSet<String>) -> bool {
    let in_halves = |(at, _)| names.contains(&key[..at]) && names.contains(&key[at..]);
    names.contains(key) || key.match_indices('_').any(in_halves)
}

fn flatten<'f>(fields: &'f [Value], path: &str, all: &mut Vec<(String, &'f Value)>) {
    for field in fields {
        let path = format!("{path}/{}", key(field));
        flatten(list(&field["fields"]), &path, all);
        all.push((path, field));
    }
}

#[test]
fn every_other_field_is_named_by_its_template_or_feeds_one_that_is() {
    let mut lost = Vec::new();
    for (code, fields) in schemas() {
        let mut printed = names(&template(&code));
        let mut waiting = Vec::new();
        flatten(&fields, &code, &mut waiting);
        while let Some(index) = waiting.iter().position(|(_, field)| is_named(key(field), &printed)) {
            let (_, field) = waiting.swap_remove(index);
            for source in ["value", "from", "default", "when", "each", "where"] {
                printed.extend(names(&field[source].to_string()));
            }
        }
        // A `from` field shows a record's value, which the form does not own, and a table of
        // records is a place to edit them.
        let own = waiting.into_iter().filter(|(_, field)| {
            field["from"].is_null() && field["adds"].is_null() && !is_stored_text(field)
        });
        lost.extend(own.map(|(path, _)| path));
    }
    assert_only_exceptions(lost.iter().collect());
}
