//! All the schemas in use. Loading refuses a broken one, by file and place.

mod actions;
mod adapt;
mod complete;
mod cycles;
mod shape;
mod verify;

use std::sync::Arc;

use include_dir::{Dir, include_dir};
use serde::de::DeserializeOwned;

use crate::schema::{Adaptation, Form, Records};
use crate::{Message, Result};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../forms-schema");
const RECORDS_FILE: &str = "records.json";
const EDITION: &str = "sgc";

/// A schema or template that someone else has read from disk.
#[derive(Debug, Clone, PartialEq)]
pub struct SourceFile {
    /// How errors name it.
    pub path: String,
    pub text: String,
}

#[derive(Debug, Clone)]
pub struct Catalog {
    pub records: Records,
    /// In the order of their codes, which is their order in the plan.
    pub forms: Vec<Form>,
    /// The user's files that add or adapt a form, each with that form's code.
    pub user_files: Vec<(String, SourceFile)>,
    pub glossary: Option<Arc<dyn Glossary>>,
    /// The file of each form, for errors.
    files: Vec<String>,
}

/// Explains radio codes. The packs that do so are loaded apart from the schemas.
pub trait Glossary: std::fmt::Debug + Send + Sync {
    fn meaning(&self, pack: &str, message: &str, lang: crate::Lang) -> String;
}

/// Something wrong in a schema, at a JSON Pointer.
struct Flaw {
    place: String,
    cause: Message,
}

type Checked<T = ()> = std::result::Result<T, Flaw>;

impl Flaw {
    fn at(place: impl Into<String>, cause: Message) -> Self {
        Self { place: place.into(), cause }
    }

    fn in_file(self, file: &str) -> Message {
        Message::new("schema-broken")
            .with("place", self.place)
            .with_message("cause", self.cause)
            .in_file(file)
    }
}

impl Catalog {
    /// The built-in forms and the user's own.
    pub fn load(user_forms: &[SourceFile]) -> Result<Self> {
        let embedded = |file: &include_dir::File| SourceFile {
            path: format!("forms-schema/{}", file.path().display()),
            text: file.contents_utf8().unwrap_or_default().to_owned(),
        };
        let records_file = BUILT_IN.get_file(RECORDS_FILE).map(embedded);
        let records =
            parse(&records_file.ok_or_else(|| Message::new("file-missing").in_file(RECORDS_FILE))?)?;
        let built_in: Vec<_> =
            BUILT_IN.get_dir(EDITION).into_iter().flat_map(Dir::files).map(embedded).collect();

        let mut forms: Vec<(Form, String)> = Vec::new();
        let mut user_files = Vec::new();
        let (adaptations, whole): (Vec<_>, Vec<_>) =
            user_forms.iter().partition(|file| adapt::is_adaptation(file));
        for (index, file) in built_in.iter().chain(whole).enumerate() {
            let mut form: Form = parse(file)?;
            if let Some((_, other)) =
                forms.iter().find(|(other, _)| other.code.eq_ignore_ascii_case(&form.code))
            {
                let cause = Message::new("schema-code-taken").with("code", &form.code).with("other", other);
                return Err(Flaw::at("/code", cause).in_file(&file.path));
            }
            form.blocks
                .iter_mut()
                .enumerate()
                .for_each(|(index, block)| block.written_at.1 = format!("/blocks/{index}"));
            user_files.extend((index >= built_in.len()).then(|| (form.code.clone(), file.clone())));
            forms.push((form, file.path.clone()));
        }
        for file in adaptations {
            let adaptation: Adaptation = parse(file)?;
            let refuse = |cause| Flaw::at("/extends", cause).in_file(&file.path);
            let found =
                forms.iter_mut().find(|(form, _)| form.code.eq_ignore_ascii_case(adaptation.extends.trim()));
            let (form, _) = found.ok_or_else(|| refuse(verify::unknown_key(&adaptation.extends)))?;
            if let Some((code, other)) = user_files.iter().find(|(code, _)| *code == form.code) {
                return Err(refuse(
                    Message::new("schema-code-taken").with("code", code).with("other", &other.path),
                ));
            }
            adapt::apply(form, adaptation, &file.path).map_err(|flaw| flaw.in_file(&file.path))?;
            user_files.push((form.code.clone(), file.clone()));
        }
        forms.iter_mut().for_each(|(form, _)| form.gather_fields());
        forms.sort_by(|(one, _), (other, _)| one.code.cmp(&other.code));
        let (forms, files) = forms.into_iter().unzip();

        let mut catalog = Catalog { records, forms, user_files, glossary: None, files };
        complete::complete(&mut catalog);
        for (index, looks_back) in verify::verify(&catalog)?.into_iter().enumerate() {
            catalog.forms[index].looks_back = looks_back;
        }
        Ok(catalog)
    }

    /// The text of the records' schema and of each built-in form's, by file.
    pub fn built_in_sources() -> impl Iterator<Item = (String, &'static str)> {
        let files = BUILT_IN
            .get_file(RECORDS_FILE)
            .into_iter()
            .chain(BUILT_IN.get_dir(EDITION).into_iter().flat_map(Dir::files));
        files.map(|file| {
            (file.path().to_string_lossy().replace('\\', "/"), file.contents_utf8().unwrap_or_default())
        })
    }

    /// The form with this code, in any case.
    pub fn form(&self, code: &str) -> Option<&Form> {
        self.forms.iter().find(|form| form.code.eq_ignore_ascii_case(code.trim()))
    }

    /// Like [`Catalog::form`], with an error that lists the choices.
    pub fn known_form(&self, code: &str) -> Result<&Form> {
        self.form(code).ok_or_else(|| {
            let codes: Vec<&str> =
                self.forms.iter().filter(|form| !form.unlisted).map(|form| form.code.as_str()).collect();
            Message::new("form-unknown").quoting("code", code).with("codes", codes.join(", "))
        })
    }
}

fn parse<T: DeserializeOwned>(file: &SourceFile) -> Result<T> {
    let mut json = serde_json::Deserializer::from_str(file.text.trim_start_matches('\u{feff}'));
    let refuse = |place: String, detail: &serde_json::Error| {
        let place = if place.is_empty() { "/".to_owned() } else { place };
        Flaw::at(place, Message::new("schema-syntax").with("detail", detail)).in_file(&file.path)
    };
    let parsed = serde_path_to_error::deserialize(&mut json).map_err(|error| {
        let steps = error.path().iter().map(|step| format!("/{}", step.to_string().trim_matches(['[', ']'])));
        refuse(steps.collect(), error.inner())
    })?;
    json.end().map_err(|error| refuse(String::new(), &error))?;
    Ok(parsed)
}
