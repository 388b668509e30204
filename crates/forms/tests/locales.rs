//! French and English are equals: every message exists in both, with the same arguments.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_syntax::ast::{Entry, Resource};

/// The arguments of each message.
fn messages(source: &str) -> BTreeMap<String, BTreeSet<String>> {
    let resource = fluent_syntax::parser::parse(source).expect("the file is valid Fluent");
    let arguments = |entry: &Entry<&str>| {
        let Entry::Message(message) = entry else { return None };
        let text = fluent_syntax::serializer::serialize(&Resource { body: vec![entry.clone()] });
        let names = text
            .split("{ $")
            .skip(1)
            .map(|rest| rest.chars().take_while(|letter| letter.is_alphabetic()).collect());
        Some((message.id.name.to_owned(), names.collect()))
    };
    resource.body.iter().filter_map(arguments).collect()
}

fn ids_used(folder: &Path, ids: &mut BTreeSet<String>) {
    for path in folder.read_dir().expect("the folder is there").flatten().map(|entry| entry.path()) {
        if path.is_dir() && !path.ends_with("tests") {
            ids_used(&path, ids);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = std::fs::read_to_string(path).expect("the file is text");
            ids.extend(
                source
                    .split("Message::new(\"")
                    .skip(1)
                    .filter_map(|rest| Some(rest.split_once('"')?.0.to_owned())),
            );
        }
    }
}

#[test]
fn both_languages_have_exactly_the_messages_that_the_code_uses() {
    let english = messages(include_str!("../../../locales/en.ftl"));
    assert_eq!(english, messages(include_str!("../../../locales/fr.ftl")));
    let mut used = BTreeSet::new();
    for folder in ["..", "../../src-tauri/src"] {
        ids_used(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &mut used);
    }
    let written: BTreeSet<String> = english.into_keys().collect();
    assert_eq!(written.symmetric_difference(&used).collect::<Vec<_>>(), Vec::<&String>::new());
}
