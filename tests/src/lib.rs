//! Drives the built programs as users do, and reads their PDFs back with other programs.

mod pdf;
mod sandbox;
mod window;

pub use pdf::{Pdf, Word, squeezed};
pub use sandbox::{Run, Sandbox, flood, project_file, put};
pub use window::{Helper, Window, eventually};
