//! The rules of each form, as data in `tests/scenarios/`. Their figures are worked out by hand in
//! each scenario's `why`, and never copied from the program's output.
//!
//! A scenario is the flood sample with the values of `given` (by JSON Pointer, where `-` appends),
//! and then `steps`. Each step has one of:
//! - `run`: a command line without the program and the file, and optionally its `status`;
//! - `findings`: all the findings of `form`, each as "code block";
//! - `print`: a form's code, with what it `holds` and `lacks`, its `pages`, and its `lang`;
//! - `export`: values by JSON Pointer.

use icsdesk_tests::{Sandbox, flood, project_file, put};
use serde_json::Value;

fn texts(list: &Value) -> Vec<&str> {
    list.as_array().into_iter().flatten().map(|text| text.as_str().unwrap()).collect()
}

fn step(sandbox: &Sandbox, step: &Value) {
    if let [command, rest @ ..] = &texts(&step["run"])[..] {
        let run = sandbox.run(&[&[*command, "f.incident"], rest].concat());
        assert_eq!(i64::from(run.status), step["status"].as_i64().unwrap_or(0), "{run:?}");
    } else if step["findings"].is_array() {
        let own = sandbox.findings().into_iter().filter(|finding| finding["form"] == step["form"]);
        let mut found: Vec<String> = own
            .map(|finding| ["code", "block"].map(|key| finding[key].as_str().unwrap_or("-")).join(" "))
            .collect();
        let mut expected = texts(&step["findings"]);
        found.sort();
        expected.sort();
        assert_eq!(found, expected);
    } else if let Some(code) = step["print"].as_str() {
        let pdf = sandbox.pdf(&[
            "print",
            "f.incident",
            "--form",
            code,
            "--lang",
            step["lang"].as_str().unwrap_or("en"),
        ]);
        pdf.assert_legible();
        pdf.assert_holds(&texts(&step["holds"]));
        texts(&step["lacks"]).iter().for_each(|text| assert!(!pdf.holds(text), "{text:?} is printed"));
        step["pages"].as_u64().inspect(|pages| assert_eq!(pdf.pages.len() as u64, *pages));
    } else {
        let export = sandbox.export();
        for (pointer, expected) in step["export"].as_object().expect("a step of a known kind") {
            assert_eq!(export.pointer(pointer).unwrap_or(&Value::Null), expected, "{pointer}");
        }
    }
}

#[test]
fn every_scenario_holds() {
    let files: Vec<_> =
        project_file("tests/scenarios").read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!files.is_empty());
    for file in files {
        for scenario in serde_json::from_slice::<Vec<Value>>(&std::fs::read(&file).unwrap()).unwrap() {
            let mut source = flood();
            for change in scenario["given"].as_array().into_iter().flatten() {
                put(&mut source, change[0].as_str().unwrap(), change[1].clone());
            }
            let sandbox = Sandbox::with(&source);
            for (number, each) in (1..).zip(scenario["steps"].as_array().unwrap()) {
                eprintln!("{}: {}, step {number}", file.display(), scenario["name"]);
                step(&sandbox, each);
            }
        }
    }
}
