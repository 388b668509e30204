use std::path::Path;

use icsdesk_desk::{Desk, Host, Lang, Result, Viewpoint};
use serde_json::Value;

/// A desk whose settings are in this folder, and whose clock is off by so many days.
pub fn desk(folder: &Path, user: &str, days_off: i64) -> Desk {
    let now = Box::new(move || chrono::Utc::now() + chrono::TimeDelta::days(days_off));
    let host = Host { home: folder.join(user), user: user.to_owned(), now, ..Host::system() };
    Desk::with_built_in_forms(host).expect("the built-in forms load")
}

pub const ENGLISH: Viewpoint = Viewpoint { lang: Some(Lang::En), period: None };

/// Runs a command as the window does.
pub fn ask(desk: &Desk, name: &str, input: Value) -> Result<Value> {
    desk.dispatch(name, input, ENGLISH)
}
