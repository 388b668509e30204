//! The plain copy of the current values: one SQL row for each row of a document.

use std::collections::BTreeMap;
use std::sync::Arc;

use icsdesk_incident::{Address, Change, Conflict, Doc, DocId, Row};
use rusqlite::{Connection, OptionalExtension, params};

use crate::damaged;
use crate::error::Outcome;

/// Finds a log's last line at once. [`ALL_BUT_EARLIER_LINES`] must spell its terms the same way.
pub const LINES_INDEX: &str = "
    CREATE INDEX lines_in_order ON rows (doc, json_extract(cells, '$._position') + 0)
    WHERE substr(path, 1, 8) = 'entries/' AND path NOT GLOB '*/*/*';";

const ALL_BUT_EARLIER_LINES: &str = "
    SELECT doc, path, cells FROM rows WHERE doc = ?1 AND path < 'entries/'
    UNION ALL SELECT doc, path, cells FROM rows WHERE doc = ?1 AND path >= 'entries0'
    UNION ALL SELECT * FROM (
        SELECT doc, path, cells FROM rows WHERE doc = ?1 AND substr(path, 1, 8) = 'entries/' AND path NOT GLOB '*/*/*'
        ORDER BY json_extract(cells, '$._position') + 0 DESC LIMIT 1
    )";

fn select(connection: &Connection, sql: &str, given: &str) -> Outcome<BTreeMap<DocId, Doc>> {
    let mut select = connection.prepare_cached(sql)?;
    let mut rows = select.query([given])?;
    let mut docs: BTreeMap<DocId, Vec<(String, Arc<Row>)>> = BTreeMap::new();
    while let Some(row) = rows.next()? {
        let cells: Row = serde_json::from_str(row.get_ref(2)?.as_str().map_err(damaged)?).map_err(damaged)?;
        docs.entry(DocId(row.get(0)?)).or_default().push((row.get(1)?, cells.into()));
    }
    Ok(docs.into_iter().map(|(id, rows)| (id, Doc::from_iter(rows))).collect())
}

pub fn load(connection: &Connection, prefix: &str) -> Outcome<BTreeMap<DocId, Doc>> {
    select(connection, "SELECT doc, path, cells FROM rows WHERE doc >= ?1 AND doc < ?1 || char(127)", prefix)
}

pub fn load_cut(
    connection: &Connection,
    prefix: &str,
    is_log: impl Fn(&DocId) -> bool,
) -> Outcome<BTreeMap<DocId, Doc>> {
    // From one document to the next by the key, which steps over their rows.
    let mut ids = connection.prepare_cached(
        "WITH RECURSIVE docs (id) AS (
            SELECT min(doc) FROM rows WHERE doc >= ?1
            UNION SELECT (SELECT min(doc) FROM rows WHERE doc > id) FROM docs WHERE id < ?1 || char(127)
        ) SELECT id FROM docs WHERE id < ?1 || char(127)",
    )?;
    let mut docs = BTreeMap::new();
    for id in ids.query_map([prefix], |row| row.get(0).map(DocId))? {
        let id = id?;
        let sql = if is_log(&id) {
            ALL_BUT_EARLIER_LINES
        } else {
            "SELECT doc, path, cells FROM rows WHERE doc = ?1"
        };
        docs.extend(select(connection, sql, &id.0)?);
    }
    Ok(docs)
}

pub fn apply(connection: &Connection, changes: &[Change]) -> Outcome {
    let mut by_row: BTreeMap<(&str, &str), Vec<&Change>> = BTreeMap::new();
    for change in changes {
        by_row.entry((&change.at.doc.0, &change.at.row)).or_default().push(change);
    }
    let mut select = connection.prepare_cached("SELECT cells FROM rows WHERE doc = ?1 AND path = ?2")?;
    let mut replace = connection.prepare_cached("INSERT OR REPLACE INTO rows VALUES (?1, ?2, ?3)")?;
    let mut delete = connection.prepare_cached("DELETE FROM rows WHERE doc = ?1 AND path = ?2")?;
    let has_conflicts = connection.prepare_cached("SELECT 1 FROM conflicts")?.exists([])?;
    for ((doc, path), changes) in by_row {
        let stored: Option<String> = select.query_row([doc, path], |row| row.get(0)).optional()?;
        let mut cells: Row =
            stored.map_or(Ok(Row::new()), |json| serde_json::from_str(&json)).map_err(damaged)?;
        for Change { at, value } in changes {
            if has_conflicts {
                connection
                    .prepare_cached("DELETE FROM conflicts WHERE doc = ?1 AND path = ?2 AND key = ?3")?
                    .execute([doc, path, &at.key])?;
            }
            match value {
                Some(value) => cells.insert(at.key.clone(), value.clone()),
                None => cells.remove(&at.key),
            };
        }
        match cells.is_empty() {
            true => delete.execute([doc, path])?,
            false => replace.execute(params![doc, path, serde_json::to_string(&cells).map_err(damaged)?])?,
        };
    }
    Ok(())
}

pub fn conflicts(connection: &Connection) -> Outcome<Vec<Conflict>> {
    let mut select = connection.prepare_cached("SELECT doc, path, key, versions FROM conflicts")?;
    let conflict = |row: rusqlite::Result<(String, String, String, String)>| {
        let (doc, row, key, versions) = row?;
        Ok(Conflict {
            at: Address { doc: DocId(doc), row, key },
            versions: serde_json::from_str(&versions).map_err(damaged)?,
        })
    };
    select.query_map([], |row| row.try_into())?.map(conflict).collect()
}

/// Replaces the rows of a document that `is_own` accepts, and their conflicts.
pub fn replace(
    connection: &Connection,
    id: &DocId,
    is_own: impl Fn(&str) -> bool,
    doc: &Doc,
    conflicts: &[Conflict],
) -> Outcome {
    for table in ["rows", "conflicts"] {
        let mut select = connection.prepare_cached(&format!("SELECT path FROM {table} WHERE doc = ?1"))?;
        let paths: Vec<String> = select.query_map([&id.0], |row| row.get(0))?.collect::<Result<_, _>>()?;
        for path in paths.iter().filter(|path| is_own(path)) {
            connection
                .prepare_cached(&format!("DELETE FROM {table} WHERE doc = ?1 AND path = ?2"))?
                .execute([&id.0, path])?;
        }
    }
    for (path, cells) in doc.rows() {
        let cells = serde_json::to_string(cells).map_err(damaged)?;
        connection
            .prepare_cached("INSERT OR REPLACE INTO rows VALUES (?1, ?2, ?3)")?
            .execute([&id.0, path, &cells])?;
    }
    conflicts.iter().try_for_each(|conflict| put_conflict(connection, conflict))
}

pub fn put_conflict(connection: &Connection, Conflict { at, versions }: &Conflict) -> Outcome {
    let versions = serde_json::to_string(versions).map_err(damaged)?;
    connection
        .prepare_cached("INSERT OR REPLACE INTO conflicts VALUES (?1, ?2, ?3, ?4)")?
        .execute([&at.doc.0, &at.row, &at.key, &versions])?;
    Ok(())
}
