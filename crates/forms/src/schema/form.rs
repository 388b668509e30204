//! A form: its identity, its place in the plan and its numbered blocks.

use std::collections::BTreeMap;
use std::ops::Range;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Action, Expr, Field, Kind, RecordKind};
use crate::Words;

/// One ICS form.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Form {
    /// Lets a text editor find this JSON Schema.
    #[serde(rename = "$schema", default)]
    pub json_schema: Option<String>,
    /// The form's number, such as `204` or `215A`.
    pub code: String,
    /// The title on paper.
    pub title: Words,
    /// A word or two for menus.
    pub short_title: Words,
    /// What the form is for, who prepares it and who receives it.
    pub help: Words,
    /// How many of this form there are.
    pub per: Per,
    /// Whether the form is part of the Incident Action Plan.
    #[serde(default)]
    pub plan: InPlan,
    /// The form is drawn wholly from records, and so prints although nobody has started it.
    #[serde(default)]
    pub always: bool,
    /// The side bar lists it even before it is started.
    #[serde(default)]
    pub featured: bool,
    /// Every supervisor's packet has it.
    #[serde(default)]
    pub in_packets: bool,
    /// Blank copies of it are handed out at the end of the plan and of each packet.
    #[serde(default)]
    pub handout: bool,
    /// It is offered as a wall chart.
    #[serde(default)]
    pub wall_chart: bool,
    /// It is a chart and nothing else, and so is not listed among the forms.
    #[serde(default)]
    pub unlisted: bool,
    /// The whole form is left out of public copies.
    #[serde(default)]
    pub sensitive: bool,
    /// The form is carried into the next period.
    #[serde(default)]
    pub carried: bool,
    /// What tells one copy of the form from the others.
    #[serde(default)]
    pub name: Option<Expr>,
    /// Extra wording for the form's template, read there as `word.KEY`.
    #[serde(default)]
    pub words: BTreeMap<String, Words>,
    pub blocks: Vec<Block>,
    /// What the form can do to the rest of the incident, each offered as a button.
    #[serde(default)]
    pub actions: Vec<Action>,
    /// Makes the form a log, to which lines are added from anywhere.
    #[serde(default)]
    pub log: Option<Log>,
    /// The title of the annex that an adaptation adds.
    #[serde(skip)]
    pub annex: Option<Words>,
    /// The fields of all the blocks, gathered at load: keys are unique across a form.
    #[serde(skip)]
    pub fields: Vec<Field>,
    /// Whether a calculation reads `$previous` or `$all`, and so needs this form from other periods.
    #[serde(skip)]
    pub looks_back: bool,
}

/// Which fields make a form a log, by their keys.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Log {
    /// Tells this log from the others, and from one period to the next.
    pub name: String,
    /// Holds the id of a pack of radio codes.
    pub pack: Option<String>,
    /// Who keeps the log. A new one starts with the name that the user has given.
    pub keeper: Option<String>,
    /// The table of lines. What follows are its columns.
    pub lines: String,
    pub time: String,
    pub text: String,
    /// A radio log's sender and receiver.
    pub parties: Option<(String, String)>,
}

/// A numbered box of the paper form.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Block {
    /// The number on paper, such as `6` or `2A`. Left out where the paper has none.
    #[serde(default)]
    pub number: Option<String>,
    pub title: Words,
    pub help: Words,
    /// The records (`organization`) or the form (`205`) that the block draws on, offered as a link.
    #[serde(default)]
    pub see: Option<String>,
    /// The block's fields. Loading moves them to the form's own list.
    pub(crate) fields: Vec<Field>,
    #[serde(skip)]
    pub(crate) span: Range<usize>,
    #[serde(skip)]
    pub origin: Origin,
    /// Where it is written, for errors: its file if not the form's, and its JSON Pointer.
    #[serde(skip)]
    pub(crate) written_at: (Option<String>, String),
}

/// What an adaptation has to do with a block.
#[derive(Debug, Clone, Default, PartialEq)]
pub enum Origin {
    #[default]
    Standard,
    /// It was added, after the block with this number.
    AddedAfter(String),
    Annex,
    Omitted,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum Per {
    /// One for the whole incident.
    Incident,
    /// One for each operational period.
    Period,
    /// One for each division or group of a period. The form needs a reference to `divisions`.
    Division,
    /// As many as users add to a period.
    Many,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema, TS)]
#[serde(rename_all = "snake_case")]
pub enum InPlan {
    /// The plan is incomplete without it.
    Required,
    /// It joins the plan once something is written on it.
    IfFilled,
    /// It joins the plan when someone includes it.
    Optional,
    #[default]
    Never,
}

impl Form {
    pub fn fields_of(&self, block: &Block) -> &[Field] {
        self.fields.get(block.span.clone()).unwrap_or_default()
    }

    /// The field that says which division a form is for.
    pub fn division_field(&self) -> Option<&Field> {
        self.fields.iter().find(|field| field.is_stored() && field.record == Some(RecordKind::Divisions))
    }

    /// The first signature, which on every published form is the preparer's.
    pub fn preparer_field(&self) -> Option<&Field> {
        self.fields.iter().find(|field| field.kind() == Kind::Signature)
    }

    pub(crate) fn gather_fields(&mut self) {
        for block in &mut self.blocks {
            let start = self.fields.len();
            let alone = block.fields.iter().filter(|field| !field.print_only).count() == 1;
            for mut field in block.fields.drain(..) {
                if alone && field.label.is_none() {
                    field.label = Some(block.title.clone());
                }
                self.fields.push(field);
            }
            block.span = start..self.fields.len();
        }
    }
}
