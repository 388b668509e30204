//! A field: its type, where its value comes from, and its rules.

use std::collections::BTreeMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Check, Choice, Expr, Path, RecordKind};
use crate::{Lang, Words};

/// One value, group of values or table.
#[derive(Debug, Clone, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Field {
    /// The name in JSON, calculations and templates: lower-case letters, digits and `_`.
    /// Defaults to the last key of `from`.
    pub key: String,
    /// Left out on a field that has `from`, which takes the type of what it shows.
    #[serde(rename = "type")]
    pub(crate) kind: Option<Kind>,
    /// Defaults to the block's title for a block's only field, else to the label of `from`.
    pub label: Option<Words>,
    pub help: Option<Words>,

    /// Shows a value that is kept elsewhere. Editing it here edits it there.
    pub from: Option<Path>,
    /// Calculates the value, which users then cannot edit.
    pub value: Option<Expr>,
    /// The value for as long as the field is left blank.
    pub default: Option<Expr>,
    /// Typed in for the user when the form or the row is started. May read `$now`.
    pub initial: Option<Expr>,
    /// The field applies only when this holds. Otherwise it reads as blank but keeps its value.
    pub when: Option<Expr>,

    /// A blank is an error when this holds.
    pub required: Option<Expr>,
    /// A blank is a warning when this holds.
    pub advised: Option<Expr>,
    /// Further rules, each with its own message.
    pub checks: Vec<Check>,
    /// The least number allowed.
    pub min: Option<f64>,
    /// The greatest number allowed.
    pub max: Option<f64>,
    /// Shows a `decimal` with its thousands apart, and its cents in two digits.
    pub money: bool,

    /// What a `choice` can be.
    pub choices: Vec<Arc<Choice>>,
    /// Shows a `choice` as a row of buttons, as a rating scale is on paper.
    pub scale: bool,
    /// What a `reference` refers to.
    pub record: Option<RecordKind>,
    /// A `choice`, `reference` or `phone` also takes any other text without a finding.
    pub open: bool,
    /// Texts that a `reference` takes in place of a record, such as "TBD".
    pub accepts: Vec<Words>,
    /// Texts offered while typing.
    pub suggest: Option<Expr>,
    /// Whether what it is drawn from has suggestions, set at load.
    #[serde(skip)]
    pub(crate) suggests: bool,
    /// For a `signature`, the positions that usually sign, offered first.
    pub signers: Vec<String>,
    /// For a `signature`, the keys of the form's fields that it vouches for. All of them if empty.
    pub covers: Vec<String>,
    /// For a `signature`, when an approved plan prints its approval there.
    pub approval: Option<ShowsApproval>,
    /// Users can remove rows of this table, but add them by some other means.
    pub closed: bool,
    /// Only the program writes it.
    pub locked: bool,
    /// On a form for each division, the editor offers to copy it to the others.
    pub spreads: bool,
    /// May change without putting any signature in doubt.
    pub unsigned: bool,
    /// For a `date_time`, a time typed without a date is the next one after this.
    pub after: Option<Expr>,
    /// For a `date_time`, a time typed without a date falls in the period, and prints without one
    /// when the period lies within a day.
    pub in_period: bool,

    /// The members of a `group`, or the columns of a `table`.
    pub fields: Vec<Field>,
    /// A `table` with one stored column, written in JSON as a plain list of its values.
    pub bare: bool,
    /// The rows of a `table` that always has the same ones. Each row's `item` is its key.
    pub rows: Vec<FixedRow>,
    /// The `table` has one row for each of these, which its columns read as `item`.
    pub each: Option<Expr>,
    /// With `each`, keeps only the rows for which this holds.
    #[serde(rename = "where")]
    pub filter: Option<Expr>,
    /// With `each`, sorts the rows by this. Choices sort in the order they are declared.
    pub order_by: Option<Expr>,
    /// With `each` over records, users add and remove records here. A new one gets these values.
    pub adds: Option<BTreeMap<String, String>>,
    /// With `adds`, a `choice` field of the records: each choice that none has gets an empty row.
    pub offer: Option<String>,
    /// The column that names a row of a `table`.
    pub named_by: Option<String>,
    /// A few words about a record, shown beside its name in pick lists.
    pub summary: Option<Expr>,

    /// Personal or operational detail that is not for the public.
    pub sensitive: bool,
    /// What becomes of the value when the form is carried into a new period.
    pub carry: Carry,
    /// On a resource or a channel, a change reaches every period, past ones too.
    pub timeless: bool,
    /// On a record, each change to this field adds a row to the record's table with this key. The
    /// row gets the new value under this field's key, and its other cells from their `initial`.
    pub logged_in: Option<String>,
    /// On a table, what can be done with one of its rows, each offered as a button.
    pub actions: Vec<super::Action>,
    /// On a table, the column that keeps what a row's other cells said before they were corrected.
    pub originals: Option<String>,
    /// On a table, the columns that are saved to the library and reused on other incidents.
    pub library: Vec<String>,
    /// A column that the editor shows only when its row is unfolded.
    pub detail: bool,
    /// The share of a table's width that a column takes, against 10 for the others.
    pub width: Option<u16>,
    /// Calculated for the template, and not shown in the editor.
    pub print_only: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// A short text.
    Text,
    /// Any number of paragraphs.
    Narrative,
    Integer,
    Decimal,
    /// Yes, no, or not answered.
    YesNo,
    /// A box that is ticked or not.
    Tick,
    Choice,
    Date,
    Time,
    DateTime,
    /// A name from the IANA database, such as `America/Toronto`.
    TimeZone,
    Phone,
    /// In megahertz.
    Frequency,
    Latitude,
    Longitude,
    /// One of the shared records.
    Reference,
    Group,
    /// Who prepared or approved the form: a group of `name`, `position`, `at`, `drawing` and `seal`.
    Signature,
    /// A drawing: a group of a `picture` and a table of `marks`.
    Sketch,
    /// Lines through points, as `10,20 30,40;50,60 70,80`.
    Strokes,
    /// A PNG or a JPEG, kept in the incident file.
    Picture,
    /// What the program keeps for itself, such as a digest or a signing key.
    Token,
    /// What a form showed when it was signed.
    Seal,
    /// The organization chart, laid out from the records.
    Chart,
    Table,
}

#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FixedRow {
    pub key: String,
    pub label: Words,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Carry {
    #[default]
    Keep,
    /// Kept, but perishable: someone must confirm it.
    Confirm,
    Drop,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ShowsApproval {
    Always,
    /// Unless the block names someone.
    IfBlank,
}

impl Kind {
    /// Holds other fields rather than a value.
    pub fn is_container(self) -> bool {
        self.is_group() || self == Kind::Table
    }

    pub fn is_group(self) -> bool {
        matches!(self, Kind::Group | Kind::Signature | Kind::Sketch)
    }

    /// Kept as text, but not text that people read or type.
    pub fn is_opaque(self) -> bool {
        matches!(self, Kind::Strokes | Kind::Picture | Kind::Seal | Kind::Token)
    }

    pub fn is_number(self) -> bool {
        matches!(self, Kind::Integer | Kind::Decimal | Kind::Latitude | Kind::Longitude)
    }
}

impl Field {
    pub fn of_kind(kind: Kind) -> Self {
        Self { kind: Some(kind), ..Self::default() }
    }

    pub fn kind(&self) -> Kind {
        self.kind.unwrap_or(Kind::Text)
    }

    pub fn label(&self, lang: Lang) -> &str {
        self.label.as_ref().map_or(&self.key, |label| label.get(lang))
    }

    pub fn field(&self, key: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.key == key)
    }

    /// Whether anything typed is kept under this field's own key.
    pub fn is_stored(&self) -> bool {
        if self.kind().is_container() {
            self.fields.iter().any(Field::is_stored)
        } else {
            self.from.is_none() && self.value.is_none() && self.kind() != Kind::Chart
        }
    }

    /// A table whose rows are given by the schema or by `each`, rather than added by users.
    pub fn has_given_rows(&self) -> bool {
        self.each.is_some() || !self.rows.is_empty()
    }

    /// Of a table that lists resources: the column in which they are named.
    pub fn resource_column(&self) -> Option<&Field> {
        let names = |column: &&Field| column.record == Some(RecordKind::Resources) && column.is_stored();
        self.fields.iter().find(names).filter(|_| self.kind() == Kind::Table)
    }

    /// Whether the editor has a list to offer.
    pub fn has_options(&self) -> bool {
        self.suggests
            || self.suggest.is_some()
            || matches!(self.kind(), Kind::Choice | Kind::Reference | Kind::TimeZone)
    }

    /// The one stored column of a `bare` table.
    pub fn bare_column(&self) -> Option<&Field> {
        self.fields.iter().find(|column| self.bare && column.is_stored())
    }

    /// The records that users add to and remove from through this table.
    pub fn adds_to(&self) -> Option<RecordKind> {
        match (&self.adds, &self.each) {
            (Some(_), Some(Expr::Path(path))) => path.whole_list(),
            _ => None,
        }
    }
}
