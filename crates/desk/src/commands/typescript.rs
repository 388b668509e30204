//! Writes the commands' types for the window.

use std::collections::BTreeMap;

use ts_rs::{Config, TS, TypeVisitor};

use crate::Viewpoint;

#[derive(Default)]
pub struct File {
    config: Config,
    declarations: BTreeMap<String, String>,
    commands: String,
}

impl File {
    pub fn command<Input: TS + 'static, Output: TS + 'static>(&mut self, name: &str) {
        self.visit::<Input>();
        self.visit::<Output>();
        self.commands += &format!(
            "  {name}: {{ input: {}; output: {} }};\n",
            Input::name(&self.config),
            Output::name(&self.config)
        );
    }

    pub fn finish(mut self) -> String {
        self.visit::<Viewpoint>();
        let types: String =
            self.declarations.values().map(|declaration| format!("export {declaration}\n\n")).collect();
        format!(
            "// Generated from the commands in crates/desk by scripts/generate.\n\n{types}export interface Commands {{\n{}}}\n",
            self.commands
        )
    }
}

impl TypeVisitor for File {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        T::visit_generics(self);
        // Only types that could have a file of their own have a declaration.
        if T::output_path().is_some()
            && self.declarations.insert(T::ident(&self.config), T::decl(&self.config)).is_none()
        {
            T::visit_dependencies(self);
        }
    }
}
