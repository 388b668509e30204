//! A folder of its own for each test, and the command line run inside it.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::Pdf;

pub fn project_file(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// A small fictional incident.
pub fn flood() -> Value {
    serde_json::from_str(include_str!("../data/flood.json")).unwrap()
}

/// Sets the value at a JSON Pointer, where a last step of `-` appends to a list.
pub fn put(source: &mut Value, pointer: &str, value: Value) {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    match (source.pointer_mut(parent).unwrap(), key) {
        (Value::Array(items), "-") => items.push(value),
        (Value::Array(items), _) => items[key.parse::<usize>().unwrap()] = value,
        (parent, _) => parent[key] = value,
    }
}

pub struct Sandbox(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Default for Sandbox {
    fn default() -> Self {
        Self(tempfile::tempdir().unwrap())
    }
}

impl Sandbox {
    /// With this incident imported as `f.incident`.
    pub fn with(incident: &Value) -> Self {
        let sandbox = Self::default();
        sandbox.write("source.json", incident.to_string());
        sandbox.ok(&["import", "f.incident", "source.json"]);
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// Hidden files too.
    pub fn files(&self) -> Vec<String> {
        let entries = self.0.path().read_dir().unwrap();
        let mut names: Vec<String> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// One of the built programs.
    pub fn program(name: &str) -> PathBuf {
        let path = std::env::current_exe().unwrap().parent().unwrap().with_file_name(name);
        assert!(path.exists(), "{} is not built: run `cargo build --workspace` first", path.display());
        path
    }

    /// A command that sees nothing of the user's own settings.
    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("HOME", self.0.path()).env("ICSDESK_HOME", self.path("home"));
        command.env("CUPS_SERVER", self.path("cups.sock")).env_remove("ICSDESK_PASSPHRASE");
        command.env("LC_ALL", "C.UTF-8").env_remove("LANGUAGE").env_remove("XDG_CONFIG_HOME");
        command
    }

    pub fn run(&self, args: &[&str]) -> Run {
        let output = self.command(Self::program("icsdesk")).args(args).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }

    #[track_caller]
    pub fn ok(&self, args: &[&str]) -> Run {
        let run = self.run(args);
        assert_eq!(run.status, 0, "{args:?}: {run:?}");
        run
    }

    /// Expects exit 2 with these words in the message, and every file as it was.
    #[track_caller]
    pub fn refused(&self, args: &[&str], words: &[&str]) {
        let state = || {
            self.files()
                .into_iter()
                .map(|name| (std::fs::read(self.path(&name)).ok(), name))
                .collect::<Vec<_>>()
        };
        let before = state();
        let run = self.run(args);
        assert_eq!((run.status, run.out.as_str()), (2, ""), "{args:?}: {run:?}");
        assert!(words.iter().all(|word| run.err.contains(word)), "{args:?}: {words:?} not in {:?}", run.err);
        assert!(before == state(), "{args:?} changed something: {:?}", self.files());
    }

    #[track_caller]
    pub fn set(&self, pointer: &str, value: &str) {
        self.ok(&["set", "f.incident", pointer, value]);
    }

    pub fn export(&self) -> Value {
        serde_json::from_str(&self.ok(&["export", "f.incident"]).out).unwrap()
    }

    /// The findings of the last period, in English.
    pub fn findings(&self) -> Vec<Value> {
        let run = self.run(&["check", "f.incident", "--json", "--lang", "en"]);
        let findings: Vec<Value> = serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{run:?}"));
        assert_eq!(run.status, i32::from(findings.iter().any(|finding| finding["severity"] == "error")));
        findings
    }

    /// Runs a command that writes a PDF, and reads that back.
    #[track_caller]
    pub fn pdf(&self, args: &[&str]) -> Pdf {
        self.ok(&[args, &["-o", "out.pdf"]].concat());
        Pdf::read(&self.path("out.pdf"))
    }
}
