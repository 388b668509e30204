//! What the wall display shows.

use icsdesk_incident::{Reader, plan};
use serde::Deserialize;
use ts_rs::TS;

use super::editor::{Editor, form_editor};
use crate::session::Span;
use crate::{Command, Desk, Message, Result, View, Viewpoint};

/// The board as the public may see it, in the print language. Anyone can walk past a wall.
#[derive(Deserialize, TS)]
pub struct GetWall {}

impl Command for GetWall {
    type Output = Editor;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Editor> {
        desk.read(from, Span::Period, |View { reader, period, .. }| {
            let public = Reader::new(reader.catalog, reader.incident, from.lang).for_the_public();
            let board = reader.catalog.known_form("board")?;
            plan::slots(&public, period, board)
                .first()
                .map(|top| form_editor(top, board))
                .ok_or_else(|| Message::new("edit-gone"))
        })
    }
}
