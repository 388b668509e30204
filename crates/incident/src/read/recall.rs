//! Keeps answers from one state of an incident to the next, for as long as what they read is the
//! same. An edit then costs what it touches, whatever the incident's size.

use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{BuildHasher, Hash};
use std::rc::Rc;
use std::sync::Arc;

use icsdesk_forms::Lang;

use super::Reader;
use super::index::Indexes;
use super::trace::{Changed, Reads};
use crate::Incident;

/// Answers about one state of an incident. Those of one catalog must not be given to another.
#[derive(Default)]
pub struct Recall {
    incident: Incident,
    viewpoint: Option<(Lang, Option<String>)>,
    answers: Answers,
    indexes: Indexes,
}

pub(super) type Answers = HashMap<String, Answer>;

pub(super) struct Answer {
    value: Box<dyn Any + Send>,
    given: u64,
    reads: Arc<Reads>,
}

impl Reader<'_> {
    /// Does some work about a period with a reader that takes up, and then adds to, earlier answers.
    pub fn recalling<T>(
        &self,
        recall: &mut Recall,
        period: Option<&str>,
        work: impl FnOnce(&Reader) -> T,
    ) -> T {
        let viewpoint = Some((self.lang(), period.map(str::to_owned)));
        let Recall { incident, viewpoint: former, mut answers, indexes } = std::mem::take(recall);
        let mut reader = self.in_language(self.lang());
        (reader.trace, reader.answers) = (Some(Rc::default()), Some(RefCell::default()));

        let changed = (former == viewpoint).then(|| Changed::between(self.catalog, &incident, self.incident));
        if let Some(mut changed) = changed.flatten() {
            reader.take_up(indexes, &mut changed);
            let mut touches = changed.touches();
            answers.retain(|_, answer| !touches(&answer.reads));
            reader.answers = Some(answers.into());
        }

        let output = work(&reader);
        if !reader.gave_up() {
            let answers = reader.answers.unwrap_or_default().into_inner();
            let indexes = reader.indexes.into_inner();
            *recall = Recall { incident: self.incident.clone(), viewpoint, answers, indexes };
        }
        output
    }

    /// What `work` gives, which within [`Reader::recalling`] may be known already. It must read the
    /// incident through this reader's nodes only, and depend on nothing else but `name` and `given`.
    pub fn recall<T: Clone + Send + 'static>(
        &self,
        name: &str,
        given: impl Hash,
        work: impl FnOnce() -> T,
    ) -> T {
        let (Some(answers), Some(trace)) = (&self.answers, &self.trace) else { return work() };
        let given = foldhash::quality::FixedState::default().hash_one(given);
        if let Some(answer) = answers.borrow().get(name).filter(|answer| answer.given == given)
            && let Some(value) = answer.value.downcast_ref::<T>()
        {
            trace.include(&answer.reads);
            return value.clone();
        }
        let (value, reads) = trace.apart(work);
        trace.include(&reads);
        answers.borrow_mut().insert(name.to_owned(), Answer { value: Box::new(value.clone()), given, reads });
        value
    }
}
