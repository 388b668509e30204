//! What forms mean: schemas and their loading, typed values, calculations and field rules.
//!
//! Nothing here reads a file, a clock or an incident. Values arrive through [`calc::Place`].

pub mod calc;
pub mod catalog;
mod lang;
mod message;
pub mod names;
pub mod rules;
pub mod schema;
pub mod typed;

pub use catalog::{Catalog, Glossary, SourceFile};
pub use lang::{Lang, Words};
pub use message::{Message, Result};
