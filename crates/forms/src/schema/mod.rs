//! The schema language. The doc comments here become the published JSON Schemas.

mod action;
mod adaptation;
mod check;
mod choice;
mod expr;
mod field;
mod form;
mod records;

pub use action::{Action, Destination, Step};
pub use adaptation::{Adaptation, Annex};
pub use check::{Check, Code, Severity};
pub use choice::{Choice, Standing, Symbol};
pub use expr::{Expr, Join, Op, Path, Pick, Root};
pub use field::{Carry, Field, FixedRow, Kind, ShowsApproval};
pub use form::{Block, Form, InPlan, Log, Origin, Per};
pub use records::{RecordKind, Records};

/// The JSON Schemas of the files in `forms-schema/`, by the name each is published under.
pub fn published() -> [(&'static str, serde_json::Value); 3] {
    [
        ("form.schema.json", schemars::schema_for!(Form).to_value()),
        ("adaptation.schema.json", schemars::schema_for!(Adaptation).to_value()),
        ("records.schema.json", schemars::schema_for!(Records).to_value()),
    ]
}
