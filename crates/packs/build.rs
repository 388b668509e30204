fn main() {
    // `include_dir!` does not tell Cargo when a file is added to the folder.
    println!("cargo::rerun-if-changed=../../forms-schema/packs");
}
