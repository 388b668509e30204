//! Finds a field whose value depends on itself.

use std::collections::{HashMap, HashSet};

use crate::schema::Field;

/// Fields are told apart by address, since keys repeat across tables and forms.
type Id = *const Field;

#[derive(Default)]
pub struct Dependencies {
    reads: HashMap<Id, Vec<Id>>,
    /// Each field's file and place, in the order the schemas give them.
    places: Vec<(Id, String, String)>,
}

impl Dependencies {
    pub fn add(&mut self, field: &Field, reads: &[&Field], file: &str, place: &str) {
        if !reads.is_empty() {
            self.reads.insert(field, reads.iter().map(|read| std::ptr::from_ref(*read)).collect());
            self.places.push((field, file.to_owned(), place.to_owned()));
        }
    }

    /// The file and place of the first field that is on a circle.
    pub fn first_circular(&self) -> Option<(&str, &str)> {
        let (_, file, place) = self.places.iter().find(|(field, ..)| self.reaches_itself(*field))?;
        Some((file, place))
    }

    fn reaches_itself(&self, start: Id) -> bool {
        let mut seen = HashSet::new();
        let mut waiting = vec![start];
        while let Some(field) = waiting.pop() {
            waiting.extend(self.reads.get(&field).into_iter().flatten().filter(|read| seen.insert(**read)));
        }
        seen.contains(&start)
    }
}
