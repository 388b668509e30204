//! An incident: its records and forms, the links between them, their checks, and the plan.
//!
//! Nothing here reads a file or a clock. [`Incident`] is the raw data, [`Reader`] gives it meaning
//! through the schemas, and [`Edit`] changes it and lists the changes for the store.

mod address;
pub mod changes;
pub mod chart;
pub mod check;
mod doc;
mod edit;
mod incident;
mod order;
pub mod own_forms;
pub mod plan;
mod read;
pub mod revision;
mod whole;

pub use address::{Address, DocId, DocKind, child_path};
pub use doc::{Change, Conflict, Doc, Row, Version, cell};
pub use edit::{Carried, Edit, Edited, Reach, Typed, World, sha256};
pub use incident::Incident;
pub use read::{Node, Reader, Recall, Signing};
pub use whole::Whole;
