//! Notes what a piece of work reads, so that it is done again only when that has changed.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};
use std::hash::BuildHasher;
use std::sync::Arc;

use crate::DocId;

/// Reads this few are copied into the work that uses them. More are shared.
const FEW: usize = 24;

/// One thing that an answer can depend on. `changed.rs` says which of them an edit touches.
#[derive(Hash)]
pub(super) enum Read<'a> {
    /// A row's cell, by its key, in any period. That of the position stands for the row's existence.
    Cell(&'a DocId, &'a str, &'a str),
    /// Which rows a table has, and their order.
    Rows(&'a DocId, &'a str),
    /// Whether anything is written in a row.
    RowContent(&'a DocId, &'a str),
    /// Whether anything is written in one of a row's groups.
    GroupContent(&'a DocId, &'a str),
    /// Which records have a folded name.
    Named(&'a DocId, &'a str),
    /// Which rows an index has for an identity.
    Indexed(&'a (Option<String>, String), &'a str),
}

impl Read<'_> {
    /// Two reads that share a mark only cause work to be done again.
    pub fn mark(&self) -> u64 {
        foldhash::quality::FixedState::default().hash_one(self)
    }
}

#[derive(Default)]
pub(super) struct Reads {
    /// Sorted, once the work is done.
    own: Vec<u64>,
    shared: Vec<Arc<Reads>>,
}

/// The marks of what has changed.
#[derive(Default)]
pub(super) struct Changed {
    pub marks: HashSet<u64>,
}

impl Changed {
    pub fn add(&mut self, read: Read) {
        self.marks.insert(read.mark());
    }

    /// A test of whether some work read anything that has changed.
    pub fn touches(&self) -> impl FnMut(&Reads) -> bool {
        let mut known = HashMap::new();
        move |reads| self.meets(reads, &mut known)
    }

    fn meets(&self, reads: &Reads, known: &mut HashMap<*const Reads, bool>) -> bool {
        if let Some(answer) = known.get(&std::ptr::from_ref(reads)) {
            return *answer;
        }
        let answer = self.marks.iter().any(|mark| reads.own.binary_search(mark).is_ok())
            || reads.shared.iter().any(|shared| self.meets(shared, known));
        known.insert(reads, answer);
        answer
    }
}

/// What each piece of work under way has read so far, innermost last.
#[derive(Default)]
pub(super) struct Trace(RefCell<Vec<Reads>>);

impl Trace {
    pub fn note(&self, read: Read) {
        if let Some(reads) = self.0.borrow_mut().last_mut() {
            reads.own.push(read.mark());
        }
    }

    /// Counts the reads of other work as read by the work under way.
    pub fn include(&self, other: &Arc<Reads>) {
        match self.0.borrow_mut().last_mut() {
            Some(reads) if other.own.len() <= FEW && other.shared.is_empty() => reads.own.extend(&other.own),
            Some(reads) => reads.shared.push(other.clone()),
            None => {}
        }
    }

    /// Does some work, and keeps what it read apart.
    pub fn apart<T>(&self, work: impl FnOnce() -> T) -> (T, Arc<Reads>) {
        self.0.borrow_mut().push(Reads::default());
        let output = work();
        let mut reads = self.0.borrow_mut().pop().unwrap_or_default();
        reads.own.sort_unstable();
        reads.own.dedup();
        reads.own.shrink_to_fit();
        reads.shared.sort_unstable_by_key(Arc::as_ptr);
        reads.shared.dedup_by_key(|shared| Arc::as_ptr(shared));
        (output, Arc::new(reads))
    }
}
