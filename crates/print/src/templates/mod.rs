//! Loading and rendering templates.

mod worker;

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use icsdesk_forms::{Lang, Message, Result, SourceFile, Words};
use include_dir::{Dir, include_dir};
use serde::Serialize;
use tera::Tera;

use crate::text::escape_for_markup;
use worker::Worker;
pub use worker::serve_templates_if_asked;

static FORMS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../templates/sgc");
static PARTS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../templates/parts");

pub const ADDED_BLOCK: &str = "templates/parts/added-block.xml";
pub const ANNEX: &str = "templates/parts/annex.xml";
const GENERIC: &str = "templates/parts/generic.xml";
const WORDS: &str = "words.json";

/// What a template can read, by name.
#[derive(Clone, Default, Serialize)]
pub struct Context(BTreeMap<String, tera::Value>);

impl Context {
    pub fn insert(&mut self, name: &str, value: &(impl Serialize + ?Sized)) {
        self.insert_value(name, tera::Value::from_serializable(value));
    }

    pub fn insert_value(&mut self, name: &str, value: tera::Value) {
        self.0.insert(name.to_owned(), value);
    }
}

pub struct Templates {
    /// Has only what is built in.
    tera: Tera,
    own: Vec<SourceFile>,
    worker: Mutex<Option<Worker>>,
    /// The name of each form's template, by the form's code in upper case.
    by_code: BTreeMap<String, String>,
    words: BTreeMap<String, Words>,
}

/// The code of the form that a template is for: its file's name.
pub fn code_of(path: &str) -> String {
    let stem = std::path::Path::new(path).file_stem().unwrap_or_default();
    stem.to_string_lossy().to_uppercase()
}

fn embedded(dir: &'static Dir, folder: &'static str) -> impl Iterator<Item = (String, &'static str)> {
    let files =
        dir.files().filter(|file| file.path().extension().is_some_and(|extension| extension == "xml"));
    files.map(move |file| {
        (format!("templates/{folder}/{}", file.path().display()), file.contents_utf8().unwrap_or_default())
    })
}

/// The built-in templates, and these others by name, which take the place of those of the same form.
fn engine(own: &[(String, String)]) -> tera::TeraResult<Tera> {
    let is_replaced = |path: &str| own.iter().any(|(own, _)| code_of(own) == code_of(path));
    let standard = embedded(&FORMS, "sgc").filter(|(path, _)| !is_replaced(path));
    let own = own.iter().map(|(path, text)| (path.clone(), text.trim_start_matches('\u{feff}')));
    let mut tera = Tera::new();
    // Every name ends with "", so no template escapes being escaped.
    tera.autoescape_on([""]);
    tera.set_escape_fn(escape_for_markup);
    tera.add_raw_templates(
        embedded(&PARTS, "parts").chain(standard).collect::<Vec<_>>().into_iter().chain(own),
    )?;
    Ok(tera)
}

impl Templates {
    /// A user's template takes the place of the built-in one of the same name.
    pub fn load(own: &[SourceFile]) -> Result<Self> {
        let paths =
            embedded(&FORMS, "sgc").map(|(path, _)| path).chain(own.iter().map(|file| file.path.clone()));
        let by_code = paths.map(|path| (code_of(&path), path)).collect();
        let words = PARTS.get_file(WORDS).map(|file| file.contents()).unwrap_or_default();
        let words = serde_json::from_slice(words).map_err(|error| broken(error).in_file(WORDS))?;
        let tera = engine(&[]).map_err(broken)?;
        Ok(Self { tera, own: own.to_vec(), worker: Mutex::default(), by_code, words })
    }

    /// A form without a template of its own prints in the generic layout. One named `CODE-wall`
    /// takes over on large paper.
    pub fn name_for(&self, code: &str, is_large: bool) -> &str {
        let named = |suffix: &str| self.by_code.get(&format!("{}{suffix}", code.to_uppercase()));
        named("-WALL").filter(|_| is_large).or(named("")).map_or(GENERIC, String::as_str)
    }

    /// The wording that all templates share, and a form's own.
    pub fn words<'w>(
        &'w self,
        own: impl IntoIterator<Item = (&'w String, &'w Words)>,
        lang: Lang,
    ) -> BTreeMap<&'w str, &'w str> {
        self.words.iter().chain(own).map(|(key, words)| (key.as_str(), words.get(lang))).collect()
    }

    pub fn render(&self, name: &str, context: &Context) -> Result<String> {
        if self.own.iter().all(|file| file.path != name) {
            let mut values = tera::Context::new();
            context.0.iter().for_each(|(name, value)| values.insert_value(name.clone(), value.clone()));
            return self.tera.render(name, &values).map_err(broken);
        }
        let mut kept = self.worker.lock().unwrap_or_else(PoisonError::into_inner);
        let worker = match kept.take_if(Worker::is_running) {
            Some(running) => running,
            None => Worker::start(&self.own)?,
        };
        kept.insert(worker).render(name, context)
    }
}

/// Tera's own report names the file, the line and the column.
fn broken(error: impl ToString) -> Message {
    Message::new("template-broken").with("detail", error.to_string().trim_start_matches("error: "))
}
