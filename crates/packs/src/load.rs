//! All the packs in use. Loading refuses a broken one, by file and place.

use icsdesk_forms::{Message, Result, SourceFile};
use include_dir::{Dir, include_dir};

use crate::{Pack, listed, same, verify};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../forms-schema/packs");

#[derive(Debug, Clone)]
pub struct Packs(Vec<Pack>);

impl Packs {
    /// The built-in packs and the user's own, which replace those of the same id.
    pub fn load(user: &[SourceFile]) -> Result<Self> {
        let mut packs: Vec<Pack> = Vec::new();
        for file in user {
            let pack = parse(&file.path, &file.text)?;
            if let Some((_, other)) = packs.iter().zip(user).find(|(other, _)| same(&other.id, &pack.id)) {
                let cause =
                    Message::new("schema-code-taken").with("code", &pack.id).with("other", &other.path);
                return Err(refuse(&file.path, "/id", cause));
            }
            packs.push(pack);
        }
        for file in BUILT_IN.files() {
            let path = format!("forms-schema/packs/{}", file.path().display());
            let pack = parse(&path, file.contents_utf8().unwrap_or_default())?;
            if !packs.iter().any(|own| same(&own.id, &pack.id)) {
                packs.push(pack);
            }
        }
        packs.sort_by(|one, other| one.id.cmp(&other.id));
        Ok(Self(packs))
    }

    pub fn get(&self, id: &str) -> Result<&Pack> {
        self.0.iter().find(|pack| same(&pack.id, id)).ok_or_else(|| {
            let choices = listed(self.0.iter().map(|pack| &pack.id));
            Message::new("pack-unknown").quoting("name", id).with("choices", choices)
        })
    }

    /// In the order of their ids.
    pub fn all(&self) -> &[Pack] {
        &self.0
    }
}

fn parse(path: &str, text: &str) -> Result<Pack> {
    let mut json = serde_json::Deserializer::from_str(text.trim_start_matches('\u{feff}'));
    let syntax = |error: &serde_json::Error| Message::new("schema-syntax").with("detail", error);
    let pack = serde_path_to_error::deserialize(&mut json).map_err(|error| {
        let steps = error.path().iter().map(|step| format!("/{}", step.to_string().trim_matches(['[', ']'])));
        refuse(path, &steps.collect::<String>(), syntax(error.inner()))
    })?;
    json.end().map_err(|error| refuse(path, "", syntax(&error)))?;
    verify::pack(&pack).map_err(|(place, cause)| refuse(path, &place, cause))?;
    Ok(pack)
}

fn refuse(path: &str, place: &str, cause: Message) -> Message {
    let place = if place.is_empty() { "/" } else { place };
    Message::new("schema-broken").with("place", place).with_message("cause", cause).in_file(path)
}

impl icsdesk_forms::Glossary for Packs {
    fn meaning(&self, pack: &str, message: &str, lang: icsdesk_forms::Lang) -> String {
        let codes = self.get(pack).map(|pack| pack.read(message, "", &[]).codes).unwrap_or_default();
        codes
            .iter()
            .map(|code| format!("{} = {}", code.code, code.meaning.get(lang)))
            .collect::<Vec<_>>()
            .join("; ")
    }
}
