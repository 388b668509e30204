//! Finds the forms and periods that one copy removed while another worked in them. Their contents
//! are in other Automerge documents than the mark of removal, so only a digest can tell.

use icsdesk_incident::{Address, Conflict, DocId, Row, Whole, cell};
use rusqlite::Connection;

use crate::error::Outcome;
use crate::{damaged, history, plain};

pub fn add_conflicts(connection: &Connection) -> Outcome {
    let mut select =
        connection.prepare("SELECT doc, path, cells FROM rows WHERE path = '' OR doc = 'periods'")?;
    let tops: Vec<(String, String, String)> =
        select.query_map([], |row| row.try_into())?.collect::<Result<_, _>>()?;
    for (doc, row, cells) in tops.into_iter().filter(|(.., cells)| cells.contains(cell::REMOVED)) {
        let cells: Row = serde_json::from_str(&cells).map_err(damaged)?;
        let at = Address::new(&DocId(doc), &row, cell::REMOVED);
        let (Some(whole), Some(seen), true) =
            (Whole::at(&at), cells.get(cell::SEEN), cells.contains_key(cell::REMOVED))
        else {
            continue;
        };
        if whole.digest(plain::load(connection, whole.prefix())?.iter()) != *seen {
            conflict(connection, at, &whole)?
                .map_or(Ok(()), |conflict| plain::put_conflict(connection, &conflict))?;
        }
    }
    Ok(())
}

/// Names the latest edit, by someone other than who removed it if there is one.
fn conflict(connection: &Connection, at: Address, whole: &Whole) -> Outcome<Option<Conflict>> {
    let removals = history::versions(connection, &at.doc.0)?.into_iter();
    let removals = removals.filter(|(own, version)| *own == at && version.value.is_some());
    let Some((_, removal)) = removals.max_by_key(|(_, version)| (version.time, version.author.clone()))
    else {
        return Ok(None);
    };
    let edits = history::versions(connection, whole.prefix())?.into_iter();
    let edits = edits.filter(|(own, _)| whole.has(&own.doc) && !cell::is_internal(&own.key));
    let edit = edits.max_by_key(|(own, edit)| {
        (edit.author != removal.author, edit.time, edit.author.clone(), own.clone())
    });
    Ok(edit.map(|(_, edit)| Conflict { at, versions: vec![removal, edit] }))
}
