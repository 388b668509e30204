//! The schema language. The doc comments here become the published JSON Schemas.

mod expr;
mod field;
mod form;
mod records;

pub use expr::{Expr, Join, Op, Path, Pick, Root};
pub use field::{Carry, Check, Choice, Code, Field, FixedRow, Kind, Severity};
pub use form::{Block, Form, InPlan, Per};
pub use records::{RecordKind, Records};

/// The JSON Schemas of the files in `forms-schema/`, by the name each is published under.
pub fn published() -> [(&'static str, serde_json::Value); 2] {
    [
        ("form.schema.json", schemars::schema_for!(Form).to_value()),
        ("records.schema.json", schemars::schema_for!(Records).to_value()),
    ]
}
