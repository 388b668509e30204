//! Incidents in and out of other file formats.

pub mod json;
pub mod text;
