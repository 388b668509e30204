//! What the wall display shows.

use icsdesk_forms::calc::Place;
use icsdesk_forms::schema::RecordKind;
use icsdesk_incident::{Reader, plan};
use serde::Deserialize;
use ts_rs::TS;

use super::editor::{Editor, form_editor};
use crate::loaded::Span;
use crate::{Command, Desk, Message, Result, View, Viewpoint};

/// The board as the public may see it, in the print language. Anyone can walk past a wall.
/// Its subtitle is the mark of an exercise.
#[derive(Deserialize, TS)]
pub struct GetWall {}

impl Command for GetWall {
    type Output = Editor;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Editor> {
        desk.read(from, Span::Period, |View { reader, period, .. }| {
            let public = Reader::new(reader.catalog, reader.incident, from.lang).for_the_public();
            let board = reader.catalog.known_form("board")?;
            let is_exercise = public.records(RecordKind::Incident, period).get("exercise").holds();
            let stamp = is_exercise.then(|| Message::new("exercise-stamp").text(public.lang()));
            plan::slots(&public, period, board)
                .first()
                .map(|top| Editor { subtitle: stamp.unwrap_or_default(), ..form_editor(top, board) })
                .ok_or_else(|| Message::new("edit-gone"))
        })
    }
}
