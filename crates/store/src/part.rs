//! One Automerge document: what it now says, where two copies disagree, and who wrote what.

use std::collections::{HashMap, HashSet};

use automerge::legacy::{Key, OpId};
use automerge::{AutoCommit, ChangeHash, ROOT, ReadDoc};
use icsdesk_incident::{Address, Conflict, Doc, DocId, Version, cell};

/// One writing of one cell.
struct Write {
    id: OpId,
    key: String,
    version: Version,
    /// The writes that it replaced.
    replaced: Vec<OpId>,
    change: ChangeHash,
}

pub struct Part {
    map: AutoCommit,
    /// Causes before their effects.
    writes: Vec<Write>,
    by_key: HashMap<String, Vec<usize>>,
    parents: HashMap<ChangeHash, Vec<ChangeHash>>,
}

pub fn address(doc: &DocId, key: &str) -> Address {
    let (row, key) = key.rsplit_once('/').unwrap_or(("", key));
    Address::new(doc, row, key)
}

/// Order and bookkeeping: either side's will do.
fn is_immaterial(at: &Address) -> bool {
    let in_plan = at.doc.0.ends_with("/plan") && (at.key == "rank" || at.row.starts_with("acknowledged/"));
    cell::is_internal(&at.key) || in_plan || (at.doc.0 == "periods" && at.key == "started_at")
}

impl Part {
    pub fn new(mut map: AutoCommit) -> Self {
        let (mut writes, mut parents) = (Vec::new(), HashMap::new());
        for change in map.get_changes(&[]) {
            parents.insert(change.hash(), change.deps().to_vec());
            let (author, time) = (change.message().unwrap_or_default().to_owned(), change.timestamp());
            for (counter, op) in (change.start_op().get()..).zip(change.decode().operations) {
                if let (Key::Map(key), Some(value)) = (&op.key, op.primitive_value()) {
                    writes.push(Write {
                        id: OpId(counter, change.actor_id().clone()),
                        key: key.to_string(),
                        version: Version {
                            value: value.as_str().map(str::to_owned),
                            author: author.clone(),
                            time,
                        },
                        replaced: op.pred.iter().cloned().collect(),
                        change: change.hash(),
                    });
                }
            }
        }
        let mut by_key: HashMap<String, Vec<usize>> = HashMap::new();
        writes
            .iter()
            .enumerate()
            .for_each(|(index, write)| by_key.entry(write.key.clone()).or_default().push(index));
        Self { map, writes, by_key, parents }
    }

    pub fn history(&self) -> impl Iterator<Item = (ChangeHash, &str, &Version)> {
        self.writes.iter().map(|write| (write.change, write.key.as_str(), &write.version))
    }

    fn of_key(&self, key: &str) -> impl Iterator<Item = &Write> + Clone {
        self.by_key.get(key).into_iter().flatten().map(|index| &self.writes[*index])
    }

    /// The writes that nothing has replaced, Automerge's winner last.
    fn current(&self, key: &str) -> Vec<&Write> {
        let ids =
            self.map.get_all(ROOT, key).unwrap_or_default().into_iter().filter_map(|(_, id)| match id {
                automerge::ObjId::Id(counter, actor, _) => Some(OpId(counter, actor)),
                automerge::ObjId::Root => None,
            });
        ids.filter_map(|id| self.of_key(key).find(|write| write.id == id)).collect()
    }

    fn descends(&self, later: ChangeHash, earlier: ChangeHash) -> bool {
        let (mut waiting, mut seen) = (vec![later], HashSet::new());
        while let Some(change) = waiting.pop() {
            waiting.extend(
                self.parents.get(&change).into_iter().flatten().filter(|parent| seen.insert(**parent)),
            );
        }
        later == earlier || seen.contains(&earlier)
    }

    /// The writes by which other copies, unaware of this one, made the very same change. That is
    /// what happens to every cell when two laptops both start the next period.
    fn twins<'p>(&'p self, write: &'p Write) -> impl Iterator<Item = &'p Write> {
        self.of_key(&write.key).filter(move |other| {
            let alike = other.version.value == write.version.value
                && (other.replaced == write.replaced
                    || other.replaced.is_empty()
                    || write.replaced.is_empty());
            alike && !self.descends(write.change, other.change) && !self.descends(other.change, write.change)
        })
    }

    /// The values that are still in the running, the one to show last. A value drops out when its
    /// twin has been replaced: one side has moved on from what both wrote, and the other has not.
    fn contenders(&self, key: &str) -> Vec<&Write> {
        let current = self.current(key);
        if current.len() < 2 {
            return current;
        }
        let is_current = |write: &Write| current.iter().any(|other| other.id == write.id);
        let mut standing: Vec<&Write> =
            current.iter().copied().filter(|write| self.twins(write).all(is_current)).collect();
        if standing.is_empty() {
            standing.clone_from(&current);
        }
        let repeated = |index: usize| {
            standing[index + 1..].iter().any(|later| later.version.value == standing[index].version.value)
        };
        (0..standing.len()).filter(|index| !repeated(*index)).map(|index| standing[index]).collect()
    }

    /// Adds its cells to a document. Returns its conflicts.
    pub fn read_into(&self, id: &DocId, doc: &mut Doc) -> Vec<Conflict> {
        let mut conflicts = Vec::new();
        for key in self.map.keys(ROOT) {
            let (at, contenders) = (address(id, &key), self.contenders(&key));
            let Some(shown) = contenders.last() else { continue };
            doc.put(&at.row, &at.key, shown.version.value.clone());
            if at.key == cell::REMOVED && shown.version.value.is_some() {
                conflicts.extend(
                    self.edited_meanwhile(&at.row, &key)
                        .map(|edit| Conflict { at, versions: vec![shown.version.clone(), edit.clone()] }),
                );
            } else if contenders.len() > 1 && !is_immaterial(&at) {
                conflicts.push(Conflict {
                    at,
                    versions: contenders.iter().map(|write| write.version.clone()).collect(),
                });
            }
        }
        conflicts.retain(|conflict| {
            conflict.at.key == cell::REMOVED || doc.cell(&conflict.at.row, cell::REMOVED).is_none()
        });
        conflicts
    }

    /// An edit within a row that whoever removed the row had not seen.
    fn edited_meanwhile(&self, row: &str, removal_key: &str) -> Option<&Version> {
        let (removals, prefix) =
            (self.current(removal_key), if row.is_empty() { String::new() } else { format!("{row}/") });
        let within = self.writes.iter().filter(|write| {
            write.key.starts_with(&prefix)
                && !cell::is_internal(write.key.rsplit('/').next().unwrap_or_default())
        });
        let unseen = within.filter(|write| {
            removals.iter().all(|removal| !self.descends(removal.change, write.change))
                && self.twins(write).next().is_none()
        });
        unseen.max_by_key(|write| (write.id.0, &write.id.1)).map(|write| &write.version)
    }
}
