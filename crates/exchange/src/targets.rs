//! Where each import goes and what its headings mean, as `forms-schema/exchange/` declares it.

use std::collections::HashMap;
use std::sync::LazyLock;

use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::{Message, Result, Words};
use indexmap::IndexMap;
use serde::Deserialize;

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub struct Target {
    pub form: String,
    vocabulary: String,
    /// The fields that tell one form of this code from another.
    pub(crate) same_form: Vec<String>,
    /// A file that gives none of them goes to the period's first form, rather than to a new one.
    pub(crate) or_first: bool,
    /// A spreadsheet fills the first.
    pub(crate) lists: Vec<List>,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct List {
    pub table: String,
    pub records: Option<Records>,
    /// The reference by which a row of the form names its record. Without one, it is the record.
    pub through: Option<String>,
    pub identity: Vec<String>,
    pub told_apart_by: Vec<String>,
    /// A row with none of these is no row of the list.
    pub needs: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Records {
    pub kind: RecordKind,
    pub identity: Vec<String>,
    /// What tells apart records of the same name.
    pub told_apart_by: Vec<String>,
    /// What stands in for a missing name.
    pub named_after: Option<String>,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Vocabulary {
    /// By column, the likeliest heading first.
    pub synonyms: HashMap<String, Vec<String>>,
    /// Columns that hold part of a field, such as `time:date`.
    pub parts: IndexMap<String, Words>,
    pub tones: Vec<String>,
    /// By column and choice, other ways to write that choice.
    pub values: HashMap<String, HashMap<String, Vec<String>>>,
}

/// The files are part of the program, and every test of an import reads them.
pub(crate) fn built_in<T: serde::de::DeserializeOwned>(json: &str) -> T {
    serde_json::from_str(json).expect("the files of forms-schema/exchange are valid")
}

static TARGETS: LazyLock<Vec<Target>> =
    LazyLock::new(|| built_in(include_str!("../../../forms-schema/exchange/targets.json")));
static VOCABULARIES: LazyLock<HashMap<String, Vocabulary>> =
    LazyLock::new(|| built_in(include_str!("../../../forms-schema/exchange/headings.json")));

impl Target {
    pub fn of(code: &str) -> Option<&'static Self> {
        TARGETS.iter().find(|target| target.form.eq_ignore_ascii_case(code.trim()))
    }

    /// Those that take a spreadsheet.
    pub fn for_sheets() -> impl Iterator<Item = &'static Self> {
        TARGETS.iter().filter(|target| !target.lists.is_empty())
    }

    pub(crate) fn for_sheet(code: Option<&str>) -> Result<&'static Self> {
        code.and_then(Self::of).filter(|target| !target.lists.is_empty()).ok_or_else(|| {
            let codes: Vec<&str> = Self::for_sheets().map(|target| target.form.as_str()).collect();
            Message::new("import-needs-form").with("codes", codes.join(", "))
        })
    }

    /// The records that a spreadsheet of this kind adds to.
    pub fn records(&self) -> Option<RecordKind> {
        Some(self.lists.first()?.records.as_ref()?.kind)
    }

    pub(crate) fn vocabulary(&self) -> &'static Vocabulary {
        static NONE: LazyLock<Vocabulary> = LazyLock::new(Vocabulary::default);
        VOCABULARIES.get(&self.vocabulary).unwrap_or(&NONE)
    }
}

impl List {
    /// Whether the form keeps rows of its own, rather than only showing records.
    pub fn has_own_rows(&self) -> bool {
        self.records.is_none() || self.through.is_some()
    }
}
