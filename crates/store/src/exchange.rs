//! Giving and taking changes. A parcel knows nothing of files, so that it can also cross a network.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use automerge::ActorId;
use icsdesk_incident::{Doc, DocId, sha256};
use rusqlite::Connection;

use crate::error::Outcome;
use crate::{Blobs, blobs, damaged, history, plain, removals};

/// What a copy already has.
pub struct Inventory {
    changes: HashSet<(String, [u8; 32])>,
    blobs: HashSet<String>,
}

/// What another copy has besides.
pub struct Parcel {
    changes: Vec<(DocId, u32, Vec<u8>)>,
    blobs: Blobs,
}

/// For each author, how many of their changes were new, by document.
pub type Arrivals = BTreeMap<String, BTreeMap<DocId, usize>>;

pub fn inventory(connection: &Connection) -> Outcome<Inventory> {
    let changes = connection
        .prepare("SELECT doc, hash FROM changes")?
        .query_map([], |row| row.try_into())?
        .collect::<Result<_, _>>()?;
    let blobs = connection
        .prepare("SELECT sha256 FROM blobs")?
        .query_map([], |row| row.get(0))?
        .collect::<Result<_, _>>()?;
    Ok(Inventory { changes, blobs })
}

pub fn parcel(connection: &Connection, other: &Inventory) -> Outcome<Parcel> {
    let mut parcel = Parcel { changes: Vec::new(), blobs: Blobs::new() };
    let mut bytes = connection.prepare("SELECT bytes FROM changes WHERE seq = ?1")?;
    let mut select = connection.prepare("SELECT doc, hash, part, seq FROM changes ORDER BY seq")?;
    for row in select.query_map([], |row| <(String, [u8; 32], u32, i64)>::try_from(row))? {
        let (doc, hash, part, seq) = row?;
        if !other.changes.contains(&(doc.clone(), hash)) {
            parcel.changes.push((DocId(doc), part, bytes.query_row([seq], |row| row.get(0))?));
        }
    }
    // What was being typed when that laptop stopped. Its own file is left as it is.
    for (changes, stamp) in history::drafts(connection)? {
        let committed = history::commit(connection, &ActorId::random(), &changes, &stamp)?;
        parcel.changes.extend(
            committed.into_iter().map(|(doc, part, change)| (doc, part, change.raw_bytes().to_vec())),
        );
    }
    for name in inventory(connection)?.blobs.difference(&other.blobs) {
        parcel.blobs.extend(blobs::get(connection, name)?.map(|bytes| (name.clone(), bytes)));
    }
    Ok(parcel)
}

pub fn absorb(connection: &Connection, actor: &ActorId, parcel: Parcel) -> Outcome<Arrivals> {
    if let Some((name, _)) = parcel.blobs.iter().find(|(name, bytes)| sha256(bytes) != **name) {
        return Err(damaged(name));
    }
    blobs::put(connection, &parcel.blobs)?;
    history::record_drafts(connection, actor)?;
    let (mut arrivals, mut touched) = (Arrivals::new(), BTreeSet::new());
    for (doc, part, bytes) in parcel.changes {
        let mut change = automerge::Change::from_bytes(bytes).map_err(damaged)?;
        if history::insert(connection, &doc, part, &mut change)? {
            *arrivals
                .entry(change.message().unwrap_or_default().to_owned())
                .or_default()
                .entry(doc.clone())
                .or_default() += 1;
            touched.insert((doc, part));
        }
    }
    for (id, part) in touched {
        let mut doc = Doc::default();
        let conflicts = history::read(connection, &id, part, &mut doc)?;
        plain::replace(connection, &id, |row| history::is_in_part(&id, row, part), &doc, &conflicts)?;
    }
    removals::add_conflicts(connection)?;
    Ok(arrivals)
}
