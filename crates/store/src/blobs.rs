//! Files kept inside the incident. Each is named by its SHA-256, and never changes.

use rusqlite::{Connection, OptionalExtension, params};

use crate::Blobs;
use crate::error::Outcome;

pub fn put(connection: &Connection, blobs: &Blobs) -> Outcome {
    for (name, bytes) in blobs {
        connection
            .prepare_cached("INSERT OR IGNORE INTO blobs VALUES (?1, ?2)")?
            .execute(params![name, bytes])?;
    }
    Ok(())
}

pub fn get(connection: &Connection, name: &str) -> Outcome<Option<Vec<u8>>> {
    Ok(connection
        .query_row("SELECT bytes FROM blobs WHERE sha256 = ?1", [name], |row| row.get(0))
        .optional()?)
}
