//! What this computer remembers between runs.

use std::path::{Path, PathBuf};

use icsdesk_forms::{Lang, Result};
use icsdesk_store::io_message;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

const FILE: &str = "settings.json";
const MOST_RECENT: usize = 8;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// The language of the window.
    pub language: Option<Lang>,
    pub author: Option<String>,
    pub recent: Vec<Recent>,
    pub looks: Looks,
    pub window: Option<WindowSize>,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize, TS)]
#[serde(default)]
pub struct Looks {
    /// As the system is, if absent.
    pub dark: Option<bool>,
    /// In percent.
    pub zoom: Option<u16>,
    /// The incident last worked on, and the window's own note of where in it.
    pub last_place: Option<(String, String)>,
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct WindowSize {
    pub width: f64,
    pub height: f64,
    pub maximized: bool,
}

#[derive(Debug, Clone, Serialize, Deserialize, TS)]
pub struct Recent {
    pub path: PathBuf,
    pub name: String,
}

impl Settings {
    /// Unreadable settings must not keep anyone from their incident, so they start afresh.
    pub fn load(home: &Path) -> Self {
        std::fs::read(home.join(FILE))
            .ok()
            .and_then(|json| serde_json::from_slice(&json).ok())
            .unwrap_or_default()
    }

    pub(crate) fn save(&self, home: &Path) -> Result<()> {
        std::fs::create_dir_all(home).map_err(|error| io_message(&error).in_file(home.display()))?;
        crate::files::write(&home.join(FILE), &serde_json::to_vec_pretty(self).unwrap_or_default())
    }

    pub(crate) fn remember(&mut self, path: &Path, name: String) {
        // JSON cannot hold a path that is not Unicode.
        let Some(path) = std::path::absolute(path).ok().filter(|path| path.to_str().is_some()) else {
            return;
        };
        self.recent.retain(|recent| recent.path != path);
        self.recent.insert(0, Recent { path, name });
        self.recent.truncate(MOST_RECENT);
    }
}
