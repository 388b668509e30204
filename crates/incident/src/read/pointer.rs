//! Where a place is in the incident's JSON.

use icsdesk_forms::schema::{Field, Kind, RecordKind};

use super::Node;

impl Node<'_> {
    /// Where a field is in the incident's JSON.
    pub fn pointer(&self, field: &Field) -> String {
        match self.owner() {
            Some(table) if table.bare => self.own_pointer(),
            _ => format!("{}/{}", self.own_pointer(), field.key),
        }
    }

    /// Where this place is in the incident's JSON.
    pub fn own_pointer(&self) -> String {
        let incident = self.reader().incident;
        let step = |index: Option<usize>| index.map_or("-".to_owned(), |index| index.to_string());
        match (self.parent(), self.owner()) {
            (Some(parent), Some(owner)) if owner.kind() != Kind::Table => parent.pointer(owner),
            (Some(parent), Some(owner)) if owner.has_given_rows() => {
                format!("{}/{}", parent.pointer(owner), self.uid())
            }
            (Some(parent), Some(owner)) => format!("{}/{}", parent.pointer(owner), step(self.index())),
            _ => {
                let period = self.doc().period();
                let index = incident.periods().iter().position(|uid| Some(*uid) == period);
                let home = period.map(|_| format!("/periods/{}", step(index))).unwrap_or_default();
                match self.record_kind() {
                    Some(RecordKind::Incident) => "/incident".to_owned(),
                    Some(RecordKind::Plan) => home + "/plan",
                    Some(_) => home,
                    None => format!(
                        "{home}/forms/{}",
                        step(incident.forms(period).iter().position(|id| *id == self.doc()))
                    ),
                }
            }
        }
    }

    /// A row's place in its table, from 0.
    pub fn index(&self) -> Option<usize> {
        let table = self.parent()?.address(self.owner()?);
        self.reader().uids(&table).iter().position(|uid| &**uid == self.uid())
    }
}
