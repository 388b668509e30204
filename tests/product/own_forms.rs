//! A new form is one schema and, optionally, one template. Broken ones are refused by file and place.

use icsdesk_tests::{Sandbox, flood};
use serde_json::{Value, json};

fn both(text: &str) -> Value {
    json!({"fr": text, "en": text})
}

fn form(fields: Value) -> Value {
    let block = json!({"number": "1", "title": both("Bloc"), "help": both("Aide"), "fields": fields});
    json!({"code": "900", "title": both("Essai"), "short_title": both("Essai"), "help": both("Aide"), "per": "many", "blocks": [block]})
}

fn field(key: &str, kind: &str, more: Value) -> Value {
    let mut field = json!({"key": key, "type": kind, "label": both(key)});
    field.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    field
}

fn with_form(schema: &Value, forms: Value) -> Sandbox {
    let mut source = flood();
    source["periods"][0]["forms"].as_array_mut().unwrap().extend(forms.as_array().unwrap().clone());
    let sandbox = Sandbox::default();
    sandbox.write("home/forms-schema/900.json", schema.to_string());
    sandbox.write("source.json", source.to_string());
    assert_eq!(sandbox.ok(&["import", "f.incident", "source.json"]).err, "");
    sandbox
}

#[test]
fn a_field_that_does_not_apply_reads_as_blank_but_keeps_its_value() {
    let schema = form(json!([
        field("wet", "yes_no", json!({})),
        field("depth", "decimal", json!({"when": "wet", "required": true, "max": 9})),
        field("twice", "decimal", json!({"value": {"sum": ["depth", "depth"]}})),
    ]));
    let sandbox = with_form(&schema, json!([{"form": "900", "wet": true, "depth": "1,25"}]));
    let print = || sandbox.pdf(&["print", "f.incident", "--form", "900"]);
    print().assert_holds(&["Essai (SGC 900)", "depth 1,25", "twice 2,5"]);
    sandbox.set("/periods/0/forms/10/depth", "12");
    assert_eq!(sandbox.findings()[0]["code"], "invalid");
    sandbox.set("/periods/0/forms/10/wet", "no");
    assert!(sandbox.findings().is_empty() && !print().holds("12"));
    assert_eq!(sandbox.export()["periods"][0]["forms"][10]["depth"], "12");
}

#[test]
fn broken_schemas_are_refused_by_file_and_place() {
    let text = |more| json!([field("a", "text", more)]);
    let cases = [
        (json!([field("a", "colour", json!({}))]), "/blocks/0/fields/0/type", "colour"),
        (text(json!({"requierd": true})), "/blocks/0/fields/0", "requierd"),
        (text(json!({"label": {"fr": "Seul"}})), "/blocks/0/fields/0/label", "en"),
        (
            text(json!({"label": {"fr": " ", "en": "Alone"}})),
            "/blocks/0/fields/0/label",
            "French and English",
        ),
        (text(json!({"required": {"filled": "b"}})), "/blocks/0/fields/0/required", "nothing is named “b”"),
        (text(json!({"when": {"eval": "1"}})), "/blocks/0/fields/0/when", "eval"),
        (
            text(json!({"when": {"is": ["$resources.status", ["asleep"]]}})),
            "/blocks/0/fields/0/when",
            "asleep",
        ),
        (text(json!({"value": {"sum": ["$resources.leader"]}})), "/blocks/0/fields/0/value", "numbers"),
        (text(json!({"min": 1})), "/blocks/0/fields/0/min", "does not go with"),
        (json!([{"from": "$resources.leader"}]), "/blocks/0/fields/0/from", "one value"),
        (json!([field("a", "choice", json!({}))]), "/blocks/0/fields/0/choices", "missing"),
        (json!([field("uid", "text", json!({}))]), "/blocks/0/fields/0/key", "cannot be a key"),
        (json!([field("a", "text", json!({})), field("a", "date", json!({}))]), "/blocks/0/fields", "twice"),
        (
            json!([field("a", "text", json!({"value": "b"})), field("b", "text", json!({"when": "a"}))]),
            "/blocks/0/fields/0",
            "itself",
        ),
    ];
    let sandbox = Sandbox::default();
    for (fields, place, cause) in cases {
        sandbox.write("home/forms-schema/own.json", form(fields).to_string());
        sandbox.refused(&["forms"], &["own.json", place, cause]);
    }
    sandbox.write("home/forms-schema/own.json", "{\n\"code\": }");
    sandbox.refused(&["forms"], &["own.json", "line 2"]);
}

#[test]
fn broken_templates_are_refused_by_file_and_place() {
    let cases = [
        ("<page>\n{% if %}</page>", "202.xml:2:"),
        ("<page>\n\n{{ f.wether }}</page>", "202.xml:3:"),
        ("<page><box></page>", "well-formed"),
        ("<page><box/><box><blink/></box></page>", "page[1]/box[2]/blink[1]"),
        ("<page><box size=\"5\"/></page>", "“size” must be"),
        ("<page><table widths=\"1 1\"><row><box/></row></table></page>", "2 columns"),
        ("<page><row>lost</row></page>", "inside a <box>"),
    ];
    let sandbox = Sandbox::with(&flood());
    for (template, cause) in cases {
        sandbox.write("home/templates/202.xml", template);
        sandbox.refused(&["forms"], &["202.xml", cause]);
    }
    sandbox.write(
        "home/templates/202.xml",
        "<page title=\"{{ title }}\"><box>Ours: {{ f.weather }}</box></page>",
    );
    sandbox.pdf(&["plan", "f.incident"]).assert_holds(&["Ours: Pluie de 20 à 30 mm"]);
}
