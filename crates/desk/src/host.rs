//! What the desk needs from the machine, gathered so that tests can supply their own.

use std::path::PathBuf;

use chrono::{DateTime, Utc};
use icsdesk_forms::Lang;
use icsdesk_forms::typed::read_zone;

pub struct Host {
    /// The folder of settings and of the user's own forms.
    pub home: PathBuf,
    /// Where new incidents are proposed to go.
    pub documents: PathBuf,
    /// The author of changes until someone gives their name.
    pub user: String,
    /// `user` comes from `ICSDESK_AUTHOR`, and stands even if the settings have a name.
    pub user_is_given: bool,
    pub lang: Lang,
    pub time_zone: String,
    pub now: Box<dyn Fn() -> DateTime<Utc> + Send + Sync>,
    pub new_uid: Box<dyn Fn() -> String + Send + Sync>,
}

impl Host {
    pub fn system() -> Self {
        let variable = |name: &str| std::env::var(name).ok().filter(|value| !value.is_empty());
        let home = std::env::var_os("ICSDESK_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
        let french = sys_locale::get_locale().is_some_and(|locale| locale.starts_with("fr"));
        Self {
            home: home.unwrap_or_else(|| dirs::config_dir().unwrap_or_default().join("icsdesk")),
            documents: dirs::document_dir().or_else(dirs::home_dir).unwrap_or_default(),
            user_is_given: variable("ICSDESK_AUTHOR").is_some(),
            user: variable("ICSDESK_AUTHOR")
                .or_else(|| variable("USER"))
                .or_else(|| variable("USERNAME"))
                .unwrap_or_default(),
            lang: if french { Lang::Fr } else { Lang::En },
            time_zone: variable("TZ")
                .filter(|zone| read_zone(zone).is_some())
                .or_else(|| iana_time_zone::get_timezone().ok())
                .unwrap_or_else(|| "UTC".to_owned()),
            now: Box::new(Utc::now),
            new_uid: Box::new(random_uid),
        }
    }
}

/// Starts with a letter, so that a pointer never takes it for an index.
fn random_uid() -> String {
    format!("u{:016x}", getrandom::u64().expect("the system has a source of random numbers"))
}
