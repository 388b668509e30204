//! The files that are generated from Rust must not go stale. `scripts/generate` rewrites them.

use std::path::Path;

fn assert_current(path: &str, expected: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path);
    if std::env::var_os("ICSDESK_GENERATE").is_some() {
        std::fs::write(&path, expected).expect("the file can be written");
    }
    let found = std::fs::read_to_string(&path).unwrap_or_default().replace("\r\n", "\n");
    assert!(found == expected, "{} is stale: run scripts/generate", path.display());
}

#[test]
fn typescript_types_are_current() {
    assert_current("ui/src/api/generated.ts", &icsdesk_desk::commands::typescript());
}

#[test]
fn json_schemas_are_current() {
    for (name, schema) in icsdesk_forms::schema::published() {
        assert_current(&format!("forms-schema/{name}"), &format!("{schema:#}\n"));
    }
}
