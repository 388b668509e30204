//! One binary for all the product's tests, since each would otherwise be linked on its own.

mod checks;
mod editing;
mod exchange;
mod exchange_out;
mod exchange_samples;
mod exchange_window;
mod json;
mod own_forms;
mod plan;
mod random_content;
mod refusals;
mod scenarios;
mod window;
