//! Loading and rendering templates.

use std::collections::BTreeMap;
use std::sync::{Arc, mpsc};
use std::time::Duration;

use icsdesk_forms::{Lang, Message, Result, SourceFile, Words};
use include_dir::{Dir, include_dir};
use tera::{Context, Tera};

use crate::text::escape_for_markup;

static FORMS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../templates/sgc");
static PARTS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../templates/parts");

pub const ADDED_BLOCK: &str = "templates/parts/added-block.xml";
pub const ANNEX: &str = "templates/parts/annex.xml";
const GENERIC: &str = "templates/parts/generic.xml";
const LONGEST_RENDERING: Duration = Duration::from_secs(8);
const LARGEST_MARKUP: usize = 50 << 20;
const WORDS: &str = "words.json";

pub struct Templates {
    tera: Arc<Tera>,
    /// Some template is not built in, and so could run without end.
    has_own: bool,
    /// The name of each form's template, by the form's code in upper case.
    by_code: BTreeMap<String, String>,
    words: BTreeMap<String, Words>,
}

/// The code of the form that a template is for: its file's name.
pub fn code_of(path: &str) -> String {
    let stem = std::path::Path::new(path).file_stem().unwrap_or_default();
    stem.to_string_lossy().to_uppercase()
}

impl Templates {
    /// A user's template takes the place of the built-in one of the same name.
    pub fn load(user_templates: &[SourceFile]) -> Result<Self> {
        let embedded = |dir: &'static Dir, folder: &'static str| {
            let files = dir
                .files()
                .filter(|file| file.path().extension().is_some_and(|extension| extension == "xml"));
            files.map(move |file| {
                (
                    format!("templates/{folder}/{}", file.path().display()),
                    file.contents_utf8().unwrap_or_default(),
                )
            })
        };
        let own =
            user_templates.iter().map(|file| (file.path.clone(), file.text.trim_start_matches('\u{feff}')));
        let is_replaced = |path: &str| user_templates.iter().any(|file| code_of(&file.path) == code_of(path));
        let standard = embedded(&FORMS, "sgc").filter(|(path, _)| !is_replaced(path));
        let forms: Vec<(String, &str)> = standard.chain(own).collect();
        let by_code = forms.iter().map(|(path, _)| (code_of(path), path.clone())).collect();

        let mut tera = Tera::new();
        // Every name ends with "", so no template escapes being escaped.
        tera.autoescape_on([""]);
        tera.set_escape_fn(escape_for_markup);
        tera.add_raw_templates(embedded(&PARTS, "parts").chain(forms)).map_err(broken)?;
        let words = PARTS.get_file(WORDS).map(|file| file.contents()).unwrap_or_default();
        let words = serde_json::from_slice(words).map_err(|error| broken(error).in_file(WORDS))?;
        Ok(Self { tera: Arc::new(tera), has_own: !user_templates.is_empty(), by_code, words })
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
        if !self.has_own {
            return self.tera.render(name, context).map_err(broken);
        }
        let (tera, context, template, (sender, answer)) =
            (self.tera.clone(), context.clone(), name.to_owned(), mpsc::channel());
        // Tera cannot be interrupted, so a template that loops is left to itself.
        std::thread::spawn(move || {
            let mut output = Bounded(Vec::new());
            let _ = sender
                .send(tera.render_to(&template, &context, &mut output).map(|()| output.0).map_err(broken));
        });
        let markup = answer
            .recv_timeout(LONGEST_RENDERING)
            .map_err(|_| Message::new("template-endless").in_file(name))??;
        String::from_utf8(markup).map_err(broken)
    }
}

struct Bounded(Vec<u8>);

impl std::io::Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        if self.0.len() + bytes.len() > LARGEST_MARKUP {
            Err(std::io::ErrorKind::FileTooLarge.into())
        } else {
            self.0.write(bytes)
        }
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// Tera's own report names the file, the line and the column.
fn broken(error: impl ToString) -> Message {
    Message::new("template-broken").with("detail", error.to_string().trim_start_matches("error: "))
}
