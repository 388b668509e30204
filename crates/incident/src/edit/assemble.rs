//! Putting the plan together: what is in it, in what order, and what has been acknowledged.

use icsdesk_forms::schema::RecordKind;
use icsdesk_forms::{Message, Result};

use super::Edit;
use crate::{Address, DocId, Row, plan};

impl Edit<'_> {
    /// Sets cells of a row in one of the plan's own tables, starting the row if need be.
    pub fn put_in_plan(
        &mut self,
        period: &str,
        row: &str,
        cells: impl IntoIterator<Item = (impl AsRef<str>, String)>,
    ) -> Result<()> {
        let doc = DocId::records(RecordKind::Plan, Some(period));
        self.start_rows(&doc, row, &Row::new(), Some(period))?;
        cells.into_iter().for_each(|(key, value)| {
            self.put(Address::new(&doc, row, key.as_ref()), Some(value).filter(|value| !value.is_empty()))
        });
        Ok(())
    }

    fn part_ids(&self, period: &str, wanted: &str) -> Result<Vec<String>> {
        let ids: Vec<String> = plan::parts(&self.reader(), period).into_iter().map(|part| part.id).collect();
        if ids.iter().any(|id| id == wanted) {
            Ok(ids)
        } else {
            Err(Message::new("part-unknown").quoting("part", wanted).with("parts", ids.join(", ")))
        }
    }

    pub fn include_part(&mut self, period: &str, id: &str, included: bool) -> Result<()> {
        self.part_ids(period, id)?;
        self.put_in_plan(period, &format!("parts/{id}"), [("included", included.to_string())])
    }

    /// Puts a part just before another, or last. The cover and the contents stay first.
    pub fn move_part(&mut self, period: &str, id: &str, before: Option<&str>) -> Result<()> {
        let mut ids = self.part_ids(period, before.unwrap_or(id)).and(self.part_ids(period, id))?;
        ids.retain(|other| other != id);
        ids.insert(
            ids.iter().position(|other| Some(other.as_str()) == before).unwrap_or(ids.len()),
            id.to_owned(),
        );
        ids.retain(|id| id != plan::COVER && id != plan::CONTENTS);
        (1..).zip(ids).try_for_each(|(rank, id): (u32, _)| {
            self.put_in_plan(period, &format!("parts/{id}"), [("rank", rank.to_string())])
        })
    }

    /// Sets a warning aside, or brings it back.
    pub fn acknowledge(&mut self, period: &str, finding: &str, by: Option<&str>) -> Result<()> {
        let at = by.map(|_| self.now());
        self.put_in_plan(
            period,
            &format!("acknowledged/{finding}"),
            [("by", by.unwrap_or_default().to_owned()), ("at", at.unwrap_or_default())],
        )
    }
}
