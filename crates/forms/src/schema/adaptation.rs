//! An agency's adaptation of a form.

use schemars::JsonSchema;
use serde::Deserialize;

use super::Block;
use crate::Words;

/// Extends a form for one agency, as the forms manual allows.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Adaptation {
    /// Lets a text editor find this JSON Schema.
    #[serde(rename = "$schema", default)]
    pub json_schema: Option<String>,
    /// The code of the form that is adapted.
    pub extends: String,
    /// For whom it is adapted. The form's title will say so.
    pub adapted_for: Words,
    /// Sub-blocks to add, each numbered as one of the form's blocks and a letter: `2A`.
    #[serde(default)]
    pub blocks: Vec<Block>,
    /// The numbers of blocks that the agency does not use. A block with a mandatory field stays.
    #[serde(default)]
    pub omit: Vec<String>,
    #[serde(default)]
    pub annex: Option<Annex>,
}

/// Further pages, whose blocks are numbered on from the form's last.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Annex {
    pub title: Words,
    pub blocks: Vec<Block>,
}
