//! One binary for all the product's tests, since each would otherwise be linked on its own.

mod checks;
mod editing;
mod json;
mod own_forms;
mod plan;
mod random_content;
mod refusals;
mod scenarios;
mod window;
