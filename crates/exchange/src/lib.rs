//! Incidents in and out of other file formats.

pub mod chirp;
mod columns;
mod incoming;
pub mod json;
pub mod limits;
pub mod radio;
pub mod sheet;
pub mod source;
mod spelling;
pub mod tables;
pub mod take;
pub mod targets;
pub mod text;

pub use incoming::{Incoming, Report};
