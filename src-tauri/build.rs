//! Builds the interface, so that `cargo build` and `cargo install` need no step before them.

use std::path::Path;
use std::process::Command;

fn main() {
    let ui = Path::new("../ui");
    let outside = ["../docs/guide.en.md", "../docs/guide.fr.md", "../forms-schema/cycle.json"];
    for input in ["src", "index.html", "package-lock.json", "vite.config.ts"].into_iter().chain(outside) {
        println!("cargo::rerun-if-changed={}", ui.join(input).display());
    }
    if !ui.join("node_modules").is_dir() {
        npm(ui, &["ci"]);
    }
    npm(ui, &["run", "build"]);
    tauri_build::build();
}

fn npm(folder: &Path, args: &[&str]) {
    let program = if cfg!(windows) { "npm.cmd" } else { "npm" };
    let status = Command::new(program).args(args).current_dir(folder).stdout(std::io::stderr()).status();
    assert!(
        status.expect("building the window needs Node and npm").success(),
        "npm {} failed",
        args.join(" ")
    );
}
