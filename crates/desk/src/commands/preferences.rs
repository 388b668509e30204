//! This computer's preferences.

use icsdesk_forms::names::is_blank;
use icsdesk_forms::typed::read_zone;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::settings::{Looks, Recent};
use crate::{Command, Desk, Lang, Result, Viewpoint, lock};

#[derive(Deserialize, TS)]
pub struct GetStatus {}

#[derive(Serialize, TS)]
pub struct Status {
    pub language: Lang,
    pub author: Option<String>,
    pub recent: Vec<Recent>,
    pub looks: Looks,
    pub is_open: bool,
    /// This computer's clock, as `2026-05-02 06:00`.
    pub now: String,
}

impl Command for GetStatus {
    type Output = Status;

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<Status> {
        let settings = lock(&desk.settings).clone();
        let now = (desk.host.now)().with_timezone(&read_zone(&desk.host.time_zone).unwrap_or(chrono_tz::UTC));
        Ok(Status {
            language: settings.language.unwrap_or(desk.host.lang),
            author: settings.author,
            recent: settings.recent,
            looks: settings.looks,
            is_open: lock(&desk.session).is_some(),
            now: now.format("%Y-%m-%d %H:%M").to_string(),
        })
    }
}

#[derive(Deserialize, TS)]
pub struct SetPreferences {
    pub language: Lang,
    pub author: Option<String>,
}

impl Command for SetPreferences {
    type Output = ();

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<()> {
        desk.change_settings(|settings| {
            settings.language = Some(self.language);
            settings.author = self.author.filter(|author| !is_blank(author));
        })
    }
}

#[derive(Deserialize, TS)]
pub struct SetLooks {
    pub looks: Looks,
}

impl Command for SetLooks {
    type Output = ();

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<()> {
        desk.change_settings(|settings| settings.looks = self.looks)
    }
}
