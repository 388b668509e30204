//! The fictional incident that a newcomer explores.

use std::path::PathBuf;

use serde::Deserialize;
use serde_json::Value;
use ts_rs::TS;

use super::file::import;
use crate::{Command, Desk, Lang, Message, Result, Viewpoint};

/// The incident JSON, in which any text may be `{"fr": …, "en": …}`. Under `demo_signatures`, the
/// pointers of the blocks that are signed, each with its drawing.
const DEMO: &str = include_str!("../../../../demo/incident.json");

/// Creates the demonstration incident, in the viewpoint's language.
#[derive(Deserialize, TS)]
pub struct CreateDemo {
    pub path: PathBuf,
}

impl Command for CreateDemo {
    type Output = ();

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<()> {
        let mut demo: Value =
            serde_json::from_str(DEMO).map_err(|error| Message::new("file-failed").with("detail", error))?;
        translate(&mut demo, from.lang.unwrap_or(Lang::Fr));
        let signatures =
            demo.as_object_mut().and_then(|demo| demo.shift_remove("demo_signatures")).unwrap_or_default();
        let created = import(desk, &self.path, &demo.to_string(), |edit| {
            signatures.as_object().into_iter().flatten().try_for_each(|(pointer, drawing)| {
                let at = edit.locate(pointer, "")?.ok_or_else(|| Message::new("sign-not-a-signature"))?;
                let last = edit.incident().periods().last().map(|uid| (*uid).to_owned());
                edit.sign(&at, drawing.as_str().unwrap_or_default(), last.as_deref())
            })
        });
        created?.map(|_| ())
    }
}

fn translate(value: &mut Value, lang: Lang) {
    match value {
        Value::Object(members)
            if members.len() == 2 && members.contains_key("fr") && members.contains_key("en") =>
        {
            *value = members[lang.code()].take();
        }
        Value::Object(members) => members.values_mut().for_each(|member| translate(member, lang)),
        Value::Array(items) => items.iter_mut().for_each(|item| translate(item, lang)),
        _ => {}
    }
}
