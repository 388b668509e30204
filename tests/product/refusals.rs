//! Input that cannot be used gets a message that names the cause, and changes nothing.

use icsdesk_tests::{Sandbox, flood};

#[test]
fn malformed_json_creates_nothing() {
    let whole = flood().to_string();
    let deep = format!("{{\"incident\": {{}}, \"x\": {}", "[".repeat(100_000));
    let cases: [(&[u8], &str); 12] = [
        (b"", "empty"),
        (&whole.as_bytes()[..whole.find("resources").unwrap()], "cut short"),
        (b"{\n\"incident\": {,}}", "line 2, column 14"),
        (b"[1, 2]", "not an incident"),
        (b"{\"name\": \"package\"}", "not an incident"),
        (b"{\"format\": \"icsdesk/9\"}", "icsdesk/9"),
        (b"{\"incident\": {\"name\": \"A\", \"name\": \"B\"}}", "“name” appears twice"),
        (b"{\"incident\": {}, \"resources\": {\"id\": 1}}", "/resources must be a list"),
        (
            b"{\"incident\": {}, \"periods\": [{\"forms\": [{\"work\": \"x\"}]}]}",
            "/periods/0/forms/0 needs a form code",
        ),
        (b"{\"incident\": {\"uid\": \"../x\"}}", "/incident/uid"),
        (b"{\"incident\": {\"name\": \"\xc3\xa9\xff\"}}", "not valid UTF-8"),
        (deep.as_bytes(), "malformed"),
    ];
    let sandbox = Sandbox::default();
    for (json, cause) in cases {
        sandbox.write("bad.json", json);
        sandbox.refused(&["import", "new.incident", "bad.json"], &["bad.json", cause]);
    }
    sandbox.refused(&["import", "new.incident", "absent.json"], &["absent.json", "no such file"]);
    sandbox.refused(&["import", "new.incident", "absent.json", "--lang", "fr"], &["n’existe pas"]);
}

#[test]
fn a_file_that_is_not_an_incident_is_left_untouched() {
    let sandbox = Sandbox::with(&flood());
    let sound = sandbox.read("f.incident");
    sandbox.write("empty.incident", "");
    sandbox.write("cut.incident", &sound[..sound.len() / 2]);
    sandbox.write("newer.incident", &sound);
    rusqlite::Connection::open(sandbox.path("newer.incident"))
        .unwrap()
        .pragma_update(None, "user_version", 2)
        .unwrap();
    rusqlite::Connection::open(sandbox.path("other.db"))
        .unwrap()
        .execute("CREATE TABLE rows (x)", [])
        .unwrap();
    let cases = [
        ("source.json", "not an ICS Desk incident"),
        ("empty.incident", "not an ICS Desk incident"),
        ("other.db", "not an ICS Desk incident"),
        ("cut.incident", "damaged"),
        ("newer.incident", "newer ICS Desk"),
        ("absent.incident", "no such file"),
        (".", "a folder"),
    ];
    for (file, cause) in cases {
        for command in [
            &["check", file][..],
            &["export", file],
            &["plan", file, "-o", "plan.pdf"],
            &["set", file, "/incident/name", "X"],
        ] {
            sandbox.refused(command, &[file, cause]);
        }
    }
}

#[test]
fn an_unwritable_output_leaves_nothing_behind() {
    let sandbox = Sandbox::with(&flood());
    sandbox.write("folder/kept", "");
    sandbox.write("locked.pdf", "yesterday's plan");
    let mut permissions = sandbox.path("locked.pdf").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(sandbox.path("locked.pdf"), permissions).unwrap();
    let cases = [
        ("absent/out", "does not exist"),
        ("folder", "a folder"),
        ("locked.pdf", "read-only"),
        ("f.incident", "would be destroyed"),
        ("/dev/full", "disk is full"),
    ];
    for (output, cause) in cases {
        for command in [&["plan", "f.incident"][..], &["export", "f.incident"], &["blank", "204"]] {
            sandbox.refused(&[command, &["-o", output]].concat(), &[output, cause]);
        }
    }
    sandbox.refused(&["import", "f.incident", "source.json"], &["f.incident", "already exists"]);
    sandbox.refused(&["import", "absent/f.incident", "source.json"], &["absent", "does not exist"]);
}

#[test]
fn unknown_names_get_the_choices() {
    let mut source = flood();
    source["periods"][0]["forms"].as_array_mut().unwrap().pop();
    let sandbox = Sandbox::with(&source);
    sandbox.refused(&["blank", "999", "-o", "out.pdf"], &["999", "204, 205"]);
    sandbox.refused(&["print", "f.incident", "--form", "309", "-o", "out.pdf"], &["no 309"]);
    sandbox.refused(&["plan", "f.incident", "--paper", "b5", "-o", "out.pdf"], &["b5", "letter"]);
    sandbox.refused(&["check", "f.incident", "--period", "2"], &["no period 2"]);
    sandbox.refused(&["check", "f.incident", "--period", "0"], &["no period 0"]);
    sandbox.refused(&["check", "f.incident", "--lang", "de"], &["fr and en"]);
    let pointers = [
        ("incident/name", "starts with"),
        ("/incident/nom", "name, number"),
        ("/resources/99/leader", "list of 8"),
        ("/periods/0/forms/0/objectives", "a list or a group"),
        ("/periods/-/nothing", "nothing"),
        ("/periods/0/forms/2/total_persons", "no key"),
        ("/incident/name/first", "single value"),
    ];
    pointers.iter().for_each(|(pointer, cause)| {
        sandbox.refused(&["set", "f.incident", pointer, "x"], &["f.incident", pointer, cause])
    });
}

#[test]
fn what_cannot_be_done_names_the_file_and_changes_nothing() {
    let sandbox = Sandbox::with(&flood());
    let cases: [(&[&str], &str); 10] = [
        (&["remove", "f.incident", "/periods/0/forms/0/weather"], "not a row"),
        (&["remove", "f.incident", "/periods/0/forms/0/objectives"], "not a row"),
        (&["remove", "f.incident", "/periods/-"], "not a row"),
        (&["remove", "f.incident", "/incident"], "not a row"),
        (&["remove", "f.incident", "/resources/99"], "99"),
        (&["export", "f.incident", "--period", "1"], "--form"),
        (&["traffic", "f.incident", "--net", "Fantôme"], "Fantôme"),
        (&["act", "f.incident", "202", "fly"], "fly"),
        (&["fix", "f.incident", "zz"], "zz"),
        (&["restore", "f.incident", "zz"], "zz"),
    ];
    cases.into_iter().for_each(|(args, cause)| sandbox.refused(args, &["f.incident", cause]));
    sandbox.refused(&["import", "new.incident", "source.json", "--every-row"], &["source.json", "whole"]);
}
