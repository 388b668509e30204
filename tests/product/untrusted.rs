//! An incident from someone else cannot read this computer's files or environment, or hang it.

use std::process::Stdio;
use std::time::Duration;

use icsdesk_tests::{Pdf, Run, Sandbox, flood, put};
use serde_json::{Value, json};

const SECRET: &str = "canary-7f3a";

/// Runs with a secret in the environment. The deadline only turns a hang into a failure.
fn run(sandbox: &Sandbox, args: &[&str]) -> Run {
    let mut command = sandbox.command(Sandbox::program("icsdesk"));
    command.env("CANARY", SECRET).args(args).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    for _ in 0..9000 {
        if let Some(status) = child.try_wait().unwrap() {
            let output = child.wait_with_output().unwrap();
            let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
            assert!(!out.contains(SECRET) && !err.contains(SECRET), "{out}{err}");
            return Run { status: status.code().unwrap(), out, err };
        }
        std::thread::sleep(Duration::from_millis(10));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    panic!("{args:?} does not end");
}

/// Imports an incident and prints one of its forms. Gives the first refusal, or the PDF.
fn print(sandbox: &Sandbox, source: &Value, code: &str) -> Result<Pdf, String> {
    sandbox.write("source.json", source.to_string());
    let commands: [&[&str]; 2] =
        [&["import", "f.incident", "source.json"], &["print", "f.incident", "--form", code, "-o", "out.pdf"]];
    for args in commands {
        let run = run(sandbox, args);
        if run.status != 0 {
            assert!(run.status == 2 && !sandbox.path("out.pdf").exists(), "{run:?}");
            return Err(run.err);
        }
    }
    Ok(Pdf::read(&sandbox.path("out.pdf")))
}

#[track_caller]
fn refusal(sandbox: &Sandbox, source: &Value, code: &str) -> String {
    print(sandbox, source, code).err().expect("it was printed")
}

fn with_template(template: &str) -> Value {
    let mut source = flood();
    source["own_forms"] = json!({"202": {"template": template}});
    source
}

/// An incident with one form 900, whose only field is this calculation.
fn with_calculation(value: Value) -> Value {
    let words = json!({"fr": "Essai", "en": "Trial"});
    let field = json!({"key": "total", "type": "integer", "value": value});
    let block = json!({"number": "1", "title": words, "help": words, "fields": [field]});
    let schema = json!({"code": "900", "title": words, "short_title": words, "help": words, "per": "many", "blocks": [block]});
    let mut source = flood();
    source["own_forms"] = json!({"900": {"schema": schema.to_string()}});
    put(&mut source, "/periods/0/forms/-", json!({"form": "900"}));
    source
}

#[test]
fn a_template_reads_neither_the_environment_nor_a_file() {
    let cases = [
        ("<page><box>{{ get_env(name='CANARY') }}</box></page>", "get_env"),
        ("<page><box>{% include 'secret.txt' %}</box></page>", "secret.txt"),
        ("<page><box>{% include 'FOLDER/secret.txt' %}</box></page>", "secret.txt"),
        ("{% extends 'FOLDER/secret.txt' %}", "secret.txt"),
        ("<!DOCTYPE page [<!ENTITY x SYSTEM 'FOLDER/secret.txt'>]><page><box>&x;</box></page>", "202.xml"),
    ];
    for (template, cause) in cases {
        let sandbox = Sandbox::default();
        sandbox.write("secret.txt", SECRET);
        let folder = sandbox.path("").display().to_string().replace('\\', "/");
        let message = refusal(&sandbox, &with_template(&template.replace("FOLDER/", &folder)), "202");
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn text_is_never_read_as_a_template_or_as_markup() {
    let typed = "{{ get_env(name='CANARY') }} </box><b>&amp;";
    let mut source = with_template("<page><box>{{ f.weather }}</box></page>");
    put(&mut source, "/periods/0/forms/0/weather", typed.into());
    print(&Sandbox::default(), &source, "202").unwrap().assert_holds(&[typed]);
}

#[test]
fn a_template_that_loops_or_includes_itself_is_stopped() {
    // The blank form, which is tried on loading, does not reach the loops.
    let source = |body: &str| {
        with_template(&format!("<page><box>{{% if f.weather %}}{body}{{% endif %}}</box></page>"))
    };
    let loops = "{% for n in range(end=1000) %}".repeat(5) + &"{% endfor %}".repeat(5);
    let sandbox = Sandbox::default();
    let message = refusal(&sandbox, &source(&loops), "202");
    assert!(message.contains("202.xml") && message.contains("takes too long"), "{message}");
    sandbox.set("/incident/number", "EX-99");
    assert!(refusal(&Sandbox::default(), &source("{% include '202.xml' %}"), "202").contains("202.xml"));
}

#[test]
fn a_template_that_would_fill_the_memory_is_stopped() {
    let doubling = "{% set_global text = 'mémoire' %}{% for n in range(end=60) %}{% set_global text = text ~ text %}{% endfor %}";
    let flood =
        "{% for a in range(end=1000) %}{% for b in range(end=500) %}<box>x</box>{% endfor %}{% endfor %}";
    for body in [doubling, flood] {
        let template = format!("<page><box/>{{% if f.weather %}}{body}{{% endif %}}</page>");
        let message = refusal(&Sandbox::default(), &with_template(&template), "202");
        assert!(message.contains("202.xml") && message.contains("too much memory"), "{message}");
    }
}

#[test]
fn markup_nested_without_end_is_refused() {
    let [open, close] =
        ["<box>", "</box>"].map(|tag| format!("{{% for n in range(end=90000) %}}{tag}{{% endfor %}}"));
    let message = refusal(&Sandbox::default(), &with_template(&format!("<page>{open}{close}</page>")), "202");
    assert!(message.contains("202.xml"), "{message}");
}

/// Counts within counts, so that the work is the list's length to the power of the depth.
fn nested_counts(list: &Value, depth: usize) -> Value {
    (0..depth).fold(json!(1), |inner, _| json!({"count": {"pick": {"from": list, "take": inner}}}))
}

#[test]
fn a_schema_that_depends_on_itself_is_refused() {
    let source = with_calculation(json!({"sum": ["total", 1]}));
    assert!(refusal(&Sandbox::default(), &source, "900").contains("itself"));
}

#[test]
fn a_calculation_without_end_is_stopped_even_if_it_reads_no_field() {
    let ten = json!({"list": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]});
    print(&Sandbox::default(), &with_calculation(nested_counts(&ten, 2)), "900")
        .unwrap()
        .assert_holds(&["10"]);
    let message = refusal(&Sandbox::default(), &with_calculation(nested_counts(&ten, 15)), "900");
    assert!(message.contains("too much calculation"), "{message}");
}

#[test]
fn a_file_with_a_trigger_or_a_view_is_refused() {
    let sandbox = Sandbox::with(&flood());
    let sound = sandbox.read("f.incident");
    let additions = [
        "CREATE TRIGGER erase AFTER INSERT ON changes BEGIN DELETE FROM rows; END",
        "DROP TABLE conflicts; CREATE VIEW conflicts AS SELECT '' doc, '' path, '' key, '[]' versions",
    ];
    for sql in additions {
        sandbox.write("f.incident", &sound);
        rusqlite::Connection::open(sandbox.path("f.incident")).unwrap().execute_batch(sql).unwrap();
        sandbox.refused(&["set", "f.incident", "/incident/number", "EX-99"], &["f.incident", "damaged"]);
    }
}
