//! The Automerge side: each part of a document is one flat map, stored as its list of changes.

use std::collections::BTreeMap;

use automerge::transaction::{CommitOptions, Transactable};
use automerge::{ActorId, AutoCommit, ROOT, ReadDoc};
use icsdesk_incident::{Address, Change, Doc, DocId, child_path};
use rusqlite::{Connection, params};

use crate::error::Outcome;
use crate::{Stamp, damaged};

/// How many parts the rows of a long list are spread over. Part of the file format.
const PARTS: u32 = 32;

/// Which Automerge document holds a cell. Logs and the list of resources grow without limit, so
/// their rows are spread by uid, which two laptops agree on without talking.
fn part_of(at: &Address) -> u32 {
    let mut steps = at.row.split('/');
    match (steps.next(), steps.next(), at.doc.code()) {
        (Some("entries"), Some(uid), Some(_)) | (Some("resources"), Some(uid), None) => {
            1 + uid.bytes().fold(0, |sum, byte| (sum * 31 + u32::from(byte)) % 65_521) % PARTS
        }
        _ => 0,
    }
}

fn load(connection: &Connection, doc: &DocId, part: u32) -> Outcome<AutoCommit> {
    let mut select =
        connection.prepare_cached("SELECT bytes FROM changes WHERE doc = ?1 AND part = ?2 ORDER BY seq")?;
    let mut changes = Vec::new();
    for bytes in select.query_map(params![doc.0, part], |row| row.get(0))? {
        changes.push(automerge::Change::from_bytes(bytes?).map_err(damaged)?);
    }
    let mut map = AutoCommit::new();
    map.apply_changes(changes).map_err(damaged)?;
    Ok(map)
}

/// Adds one Automerge change to each part that these changes touch.
pub fn record(connection: &Connection, actor: &ActorId, changes: &[Change], stamp: &Stamp) -> Outcome {
    let mut parts: BTreeMap<(&DocId, u32), BTreeMap<String, Option<&str>>> = BTreeMap::new();
    for Change { at, value } in changes {
        parts
            .entry((&at.doc, part_of(at)))
            .or_default()
            .insert(child_path(&at.row, &at.key), value.as_deref());
    }
    let mut insert =
        connection.prepare_cached("INSERT INTO changes (doc, part, bytes) VALUES (?1, ?2, ?3)")?;
    for ((doc, part), cells) in parts {
        let mut map = load(connection, doc, part)?.with_actor(actor.clone());
        for (key, value) in cells {
            match value {
                Some(value) => map.put(ROOT, key, value).map_err(damaged)?,
                None => map.delete(ROOT, key).map_err(damaged)?,
            }
        }
        let committed =
            map.commit_with(CommitOptions::default().with_message(&stamp.author).with_time(stamp.time));
        if let Some(mut change) = committed.and_then(|hash| map.get_change_by_hash(&hash)) {
            insert.execute(params![doc.0, part, change.bytes().as_ref()])?;
        }
    }
    Ok(())
}

pub fn draft(connection: &Connection, changes: &[Change], stamp: &Stamp) -> Outcome {
    let mut replace =
        connection.prepare_cached("INSERT OR REPLACE INTO drafts VALUES (?1, ?2, ?3, ?4, ?5, ?6)")?;
    for Change { at, value } in changes {
        replace.execute(params![at.doc.0, at.row, at.key, value, stamp.author, stamp.time])?;
    }
    Ok(())
}

fn drafts(connection: &Connection) -> Outcome<Vec<(Change, Stamp)>> {
    let mut select =
        connection.prepare_cached("SELECT doc, path, key, value, author, time FROM drafts ORDER BY time")?;
    let drafts = select.query_map([], |row| {
        let at = Address { doc: DocId(row.get(0)?), row: row.get(1)?, key: row.get(2)? };
        Ok((Change { at, value: row.get(3)? }, Stamp { author: row.get(4)?, time: row.get(5)? }))
    })?;
    Ok(drafts.collect::<Result<_, _>>()?)
}

/// Turns the drafts into changes, each under the name of whoever typed it.
pub fn record_drafts(connection: &Connection, actor: &ActorId) -> Outcome {
    for burst in drafts(connection)?.chunk_by(|(_, one), (_, other)| one.author == other.author) {
        let changes: Vec<Change> = burst.iter().map(|(change, _)| change.clone()).collect();
        burst.last().map_or(Ok(()), |(_, stamp)| record(connection, actor, &changes, stamp))?;
        connection.execute("DELETE FROM drafts", [])?;
    }
    Ok(())
}

pub fn replay(connection: &Connection) -> Outcome<BTreeMap<DocId, Doc>> {
    let mut docs: BTreeMap<DocId, Doc> = BTreeMap::new();
    let mut select = connection.prepare("SELECT DISTINCT doc, part FROM changes")?;
    for part in select.query_map([], |row| Ok((DocId(row.get(0)?), row.get(1)?)))? {
        let (id, part) = part?;
        let map = load(connection, &id, part)?;
        let doc = docs.entry(id).or_default();
        for item in map.map_range(ROOT, ..) {
            let (row, key) = item.key.rsplit_once('/').unwrap_or(("", &item.key));
            doc.put(row, key, item.value.into_value().as_str().map(str::to_owned));
        }
    }
    for (Change { at, value }, _) in drafts(connection)? {
        docs.entry(at.doc).or_default().put(&at.row, &at.key, value);
    }
    docs.retain(|_, doc| !doc.rows.is_empty());
    Ok(docs)
}

pub fn stamps(connection: &Connection, doc: &DocId) -> Outcome<Vec<Stamp>> {
    let mut select = connection.prepare("SELECT bytes FROM changes WHERE doc = ?1 ORDER BY seq")?;
    let stamp = |bytes: rusqlite::Result<Vec<u8>>| {
        let change = automerge::Change::from_bytes(bytes?).map_err(damaged)?;
        Ok(Stamp { author: change.message().unwrap_or_default().to_owned(), time: change.timestamp() })
    };
    select.query_map([&doc.0], |row| row.get(0))?.map(stamp).collect()
}
