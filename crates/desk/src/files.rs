//! Reading users' files and writing results, with errors that name the file.

use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;

use icsdesk_exchange::text::decode;
use icsdesk_forms::{Message, Result, SourceFile};
use icsdesk_store::{io_message, is_incident, temporary_beside};

/// Well above real use: a map is a few megabytes, and a month of a large incident about twenty.
const LARGEST_INPUT: u64 = 200 << 20;

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(LARGEST_INPUT + 1).read_to_end(&mut bytes));
    match read.map_err(|error| io_message(&error)) {
        Ok(size) if size as u64 > LARGEST_INPUT => {
            Err(Message::new("file-too-large").with("most", LARGEST_INPUT >> 20))
        }
        outcome => outcome.map(|_| bytes),
    }
    .map_err(|cause| cause.in_file(path.display()))
}

/// A file's text, and a note if its encoding had to be assumed.
pub fn read_text(path: &Path) -> Result<(String, Option<Message>)> {
    decode(&read(path)?).map_err(|cause| cause.in_file(path.display()))
}

/// The files with one extension in a folder, by name. A folder that is not there has none.
pub fn sources(folder: &Path, extension: &str) -> Result<Vec<SourceFile>> {
    if !folder.is_dir() {
        return Ok(Vec::new());
    }
    let entries = folder.read_dir().map_err(|error| io_message(&error).in_file(folder.display()))?;
    let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        // The JSON Schemas that guide a text editor may sit beside the forms.
        name.ends_with(&format!(".{extension}")) && !name.ends_with(".schema.json") && !name.starts_with('.')
    });
    paths.sort();
    paths
        .iter()
        .map(|path| Ok(SourceFile { path: path.display().to_string(), text: read_text(path)?.0 }))
        .collect()
}

/// Writes a file whole or leaves what was there. Never writes over an incident.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes).map_err(|cause| cause.in_file(path.display()))
}

fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let failed = |error: std::io::Error| io_message(&error);
    match path.metadata() {
        // A device or a pipe is written to, never replaced.
        Ok(existing) if !existing.is_file() && !existing.is_dir() => {
            return std::fs::write(path, bytes).map_err(failed);
        }
        Ok(existing) if existing.is_file() && existing.permissions().readonly() => {
            return Err(Message::new("file-forbidden"));
        }
        Ok(_) if is_incident(path).unwrap_or_default() => return Err(Message::new("output-is-incident")),
        _ => {}
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let mut temporary = temporary_beside(&path)?;
    temporary.as_file_mut().write_all(bytes).and_then(|()| temporary.as_file().sync_all()).map_err(failed)?;
    temporary.persist(&path).map(|_| ()).map_err(|refused| failed(refused.error))
}

/// A file name made from users' text that is safe on every system.
pub fn safe_name(text: &str, extension: &str) -> String {
    let spaced = text.replace(|letter: char| letter.is_control() || r#"/\:*?"<>|"#.contains(letter), " ");
    let name: String = spaced.split_whitespace().collect::<Vec<_>>().join(" ").chars().take(60).collect();
    let name = name.trim_matches(['.', ' ']);
    let stem = name.split('.').next().unwrap_or_default().to_uppercase();
    let device = matches!(
        stem.trim_end_matches(|last: char| last.is_ascii_digit()),
        "CON" | "PRN" | "AUX" | "NUL" | "COM" | "LPT"
    );
    match name {
        "" => format!("incident.{extension}"),
        _ if device => format!("_{name}.{extension}"),
        _ => format!("{name}.{extension}"),
    }
}
