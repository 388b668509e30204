//! A line is added without loading its log, and nothing that follows can tell.

#![allow(clippy::unwrap_used)]

mod common;

use common::{ask, desk};
use icsdesk_desk::Desk;
use serde_json::{Value, json};

fn add(desk: &Desk, text: &str) {
    let line = json!({"from": "A-1", "to": "PC", "text": text, "apply": false, "in_period": false});
    ask(desk, "add_line", line).unwrap();
}

fn lines(desk: &Desk) -> Vec<Value> {
    let log = ask(desk, "log", json!({"unit": "", "limit": 99, "current": true})).unwrap();
    log["lines"].as_array().unwrap().iter().map(|line| line["text"].clone()).collect()
}

#[test]
fn a_log_is_whole_and_in_order_whatever_was_loaded_when_its_lines_were_added() {
    // Without a period, the log is among what every command loads.
    for periods in [json!([]), json!([{"from": "2020-05-02T06:00", "to": "2020-05-02T18:00"}])] {
        let folder = tempfile::tempdir().unwrap();
        let (path, source) = (folder.path().join("f.incident"), folder.path().join("source.json"));
        std::fs::write(&source, json!({"incident": {"name": "Fire"}, "periods": periods}).to_string())
            .unwrap();
        let [window, terminal] = ["Ana", "Ben"].map(|user| desk(folder.path(), user, 0));
        ask(&window, "import_json", json!({"path": path, "source": source})).unwrap();
        let texts: Vec<String> = (0..12).map(|number| number.to_string()).collect();
        for text in &texts[..10] {
            terminal.open(path.clone()).unwrap();
            add(&terminal, text);
        }
        window.open(path).unwrap();
        add(&window, "10");
        assert_eq!(lines(&window), texts[..11]);
        add(&window, "11");
        ask(&window, "undo", json!({"redo": false})).unwrap();
        assert_eq!(lines(&terminal), texts[..11]);
        ask(&window, "undo", json!({"redo": true})).unwrap();
        assert_eq!(lines(&terminal), texts);
        let verdict = ask(&window, "verify", json!({})).unwrap();
        assert_eq!(verdict["sound"], true, "{verdict}");
    }
}
