//! The Automerge side: each part of a document is one flat map, stored as its list of changes.

use std::collections::{BTreeMap, HashMap, HashSet};

use automerge::transaction::{CommitOptions, Transactable};
use automerge::{ActorId, AutoCommit, ROOT, ReadDoc, ScalarValue};
use icsdesk_incident::{Address, Change, Conflict, Doc, DocId, Version, cell, child_path};
use rusqlite::{Connection, params};

use crate::error::Outcome;
use crate::part::{Part, address};
use crate::{Stamp, damaged};

/// How many parts the rows of a long list are spread over. Part of the file format.
const PARTS: u32 = 32;

/// The uid of the row that holds a cell, if it is in a log or the list of resources, which grow
/// without limit.
fn in_long_list(at: &Address) -> Option<&str> {
    let mut steps = at.row.split('/');
    match (steps.next()?, at.doc.code()) {
        ("entries", Some(_)) | ("resources", None) => steps.next(),
        _ => None,
    }
}

/// Which Automerge document holds a cell. Rows are spread by uid, which two laptops agree on
/// without talking.
fn part_of(at: &Address) -> u32 {
    let hash = |uid: &str| uid.bytes().fold(0, |sum, byte| (sum * 31 + u32::from(byte)) % 65_521);
    in_long_list(at).map_or(0, |uid| 1 + hash(uid) % PARTS)
}

pub fn load(connection: &Connection, doc: &DocId, part: u32) -> Outcome<AutoCommit> {
    let mut select =
        connection.prepare_cached("SELECT bytes FROM changes WHERE doc = ?1 AND part = ?2 ORDER BY seq")?;
    let mut changes = Vec::new();
    for bytes in select.query_map(params![doc.0, part], |row| row.get(0))? {
        changes.push(automerge::Change::from_bytes(bytes?).map_err(damaged)?);
    }
    let mut map = AutoCommit::new();
    if !changes.is_empty() {
        map.apply_changes_batch(changes).map_err(damaged)?;
    }
    Ok(map)
}

/// Returns whether it was new.
pub fn insert(
    connection: &Connection,
    doc: &DocId,
    part: u32,
    change: &mut automerge::Change,
) -> Outcome<bool> {
    let mut insert = connection
        .prepare_cached("INSERT OR IGNORE INTO changes (doc, part, hash, bytes) VALUES (?1, ?2, ?3, ?4)")?;
    Ok(insert.execute(params![doc.0, part, change.hash().0, change.bytes().as_ref()])? > 0)
}

/// Values by their key in a part.
type Cells<'c> = BTreeMap<String, Option<&'c str>>;

fn by_part(changes: &[Change]) -> BTreeMap<(&DocId, u32), Cells<'_>> {
    let mut parts: BTreeMap<_, Cells> = BTreeMap::new();
    for Change { at, value } in changes {
        parts
            .entry((&at.doc, part_of(at)))
            .or_default()
            .insert(child_path(&at.row, &at.key), value.as_deref());
    }
    parts
}

/// `None` if nothing changes.
fn put(mut map: AutoCommit, cells: Cells, stamp: &Stamp) -> Outcome<Option<automerge::Change>> {
    let is_new = map.get_heads().is_empty();
    for (key, value) in cells {
        let had_it = !is_new && map.get(ROOT, &key).map_err(damaged)?.is_some();
        // A blank is written as a value, or clearing a cell would lose to an edit in silence.
        // Before a removal that is being confirmed it makes Automerge record the confirmation.
        if had_it && (value.is_none() || key.ends_with(cell::REMOVED)) {
            map.put(ROOT, &key, ScalarValue::Null).map_err(damaged)?;
        }
        value.map_or(Ok(()), |value| map.put(ROOT, &key, value)).map_err(damaged)?;
    }
    let hash = map.commit_with(CommitOptions::default().with_message(&stamp.author).with_time(stamp.time));
    Ok(hash.and_then(|hash| map.get_change_by_hash(&hash)))
}

/// One Automerge change for each part that these changes touch.
pub fn commit(
    connection: &Connection,
    actor: &ActorId,
    changes: &[Change],
    stamp: &Stamp,
) -> Outcome<Vec<(DocId, u32, automerge::Change)>> {
    let mut committed = Vec::new();
    for ((doc, part), cells) in by_part(changes) {
        let change = put(load(connection, doc, part)?.with_actor(actor.clone()), cells, stamp)?;
        committed.extend(change.map(|change| (doc.clone(), part, change)));
    }
    Ok(committed)
}

/// Records rows that have no past. Their change depends on no other, so no history is loaded and a
/// line costs the same however long its log. Returns the other changes.
pub fn record_new_rows(
    connection: &Connection,
    changes: &[Change],
    new_uids: &HashSet<String>,
    stamp: &Stamp,
) -> Outcome<Vec<Change>> {
    let is_new = |change: &Change| in_long_list(&change.at).is_some_and(|uid| new_uids.contains(uid));
    let (new, others): (Vec<Change>, _) = changes.iter().cloned().partition(is_new);
    for ((doc, part), cells) in by_part(&new) {
        // An actor's changes must follow one another, so this one has an actor of its own.
        let change = put(AutoCommit::new().with_actor(ActorId::random()), cells, stamp)?;
        change.map(|mut change| insert(connection, doc, part, &mut change)).transpose()?;
    }
    Ok(others)
}

pub fn record(connection: &Connection, actor: &ActorId, changes: &[Change], stamp: &Stamp) -> Outcome {
    let committed = commit(connection, actor, changes, stamp)?;
    committed
        .into_iter()
        .try_for_each(|(doc, part, mut change)| insert(connection, &doc, part, &mut change).map(|_| ()))
}

pub fn draft(connection: &Connection, changes: &[Change], stamp: &Stamp) -> Outcome {
    let mut replace =
        connection.prepare_cached("INSERT OR REPLACE INTO drafts VALUES (?1, ?2, ?3, ?4, ?5, ?6)")?;
    for Change { at, value } in changes {
        replace.execute(params![at.doc.0, at.row, at.key, value, stamp.author, stamp.time])?;
    }
    Ok(())
}

pub fn drop_drafts(connection: &Connection, changes: &[Change]) -> Outcome {
    let mut delete =
        connection.prepare_cached("DELETE FROM drafts WHERE doc = ?1 AND path = ?2 AND key = ?3")?;
    for Change { at, .. } in changes {
        delete.execute([&at.doc.0, &at.row, &at.key])?;
    }
    Ok(())
}

/// The bursts of typing that are not yet changes, each with whoever typed it.
pub fn drafts(connection: &Connection) -> Outcome<Vec<(Vec<Change>, Stamp)>> {
    let mut select =
        connection.prepare_cached("SELECT doc, path, key, value, author, time FROM drafts ORDER BY time")?;
    let drafts = select.query_map([], |row| {
        let at = Address { doc: DocId(row.get(0)?), row: row.get(1)?, key: row.get(2)? };
        Ok((Change { at, value: row.get(3)? }, Stamp { author: row.get(4)?, time: row.get(5)? }))
    })?;
    let drafts: Vec<(Change, Stamp)> = drafts.collect::<Result<_, _>>()?;
    let bursts = drafts.chunk_by(|(_, one), (_, other)| one.author == other.author);
    Ok(bursts
        .filter_map(|burst| {
            Some((burst.iter().map(|(change, _)| change.clone()).collect(), burst.last()?.1.clone()))
        })
        .collect())
}

pub fn record_drafts(connection: &Connection, actor: &ActorId) -> Outcome {
    for (changes, stamp) in drafts(connection)? {
        record(connection, actor, &changes, &stamp)?;
        connection.execute("DELETE FROM drafts", [])?;
    }
    Ok(())
}

/// The parts of the documents whose id starts with a prefix.
fn parts(connection: &Connection, prefix: &str) -> Outcome<Vec<(DocId, u32)>> {
    let mut select = connection
        .prepare_cached("SELECT DISTINCT doc, part FROM changes WHERE doc >= ?1 AND doc < ?1 || char(127)")?;
    Ok(select.query_map([prefix], |row| Ok((DocId(row.get(0)?), row.get(1)?)))?.collect::<Result<_, _>>()?)
}

/// What one part says, and its conflicts.
pub fn read(connection: &Connection, id: &DocId, part: u32, doc: &mut Doc) -> Outcome<Vec<Conflict>> {
    Ok(Part::new(load(connection, id, part)?).read_into(id, doc))
}

pub fn is_in_part(id: &DocId, row: &str, part: u32) -> bool {
    part_of(&Address::new(id, row, "")) == part
}

pub fn replay(connection: &Connection) -> Outcome<BTreeMap<DocId, Doc>> {
    let mut docs: BTreeMap<DocId, Doc> = BTreeMap::new();
    for (id, part) in parts(connection, "")? {
        read(connection, &id, part, docs.entry(id.clone()).or_default())?;
    }
    for Change { at, value } in drafts(connection)?.into_iter().flat_map(|(changes, _)| changes) {
        docs.entry(at.doc).or_default().put(&at.row, &at.key, value);
    }
    docs.retain(|_, doc| !doc.rows().is_empty());
    Ok(docs)
}

/// Every value that the cells of some documents have had, in the order they reached this file.
pub fn versions(connection: &Connection, prefix: &str) -> Outcome<Vec<(Address, Version)>> {
    let mut arrival =
        connection.prepare_cached("SELECT hash, seq FROM changes WHERE doc = ?1 AND part = ?2")?;
    let mut written = Vec::new();
    for (id, part) in parts(connection, prefix)? {
        let ranks: HashMap<[u8; 32], i64> =
            arrival.query_map(params![id.0, part], |row| row.try_into())?.collect::<Result<_, _>>()?;
        let part = Part::new(load(connection, &id, part)?);
        written.extend(part.history().map(|(change, key, version)| {
            (ranks.get(&change.0).copied(), (address(&id, key), version.clone()))
        }));
    }
    written.sort_by_key(|(rank, _)| *rank);
    let mut versions: Vec<_> = written.into_iter().map(|(_, version)| version).collect();
    for (changes, Stamp { author, time }) in drafts(connection)? {
        let own = changes.into_iter().filter(|change| change.at.doc.0.starts_with(prefix));
        versions
            .extend(own.map(|Change { at, value }| (at, Version { value, author: author.clone(), time })));
    }
    Ok(versions)
}
