//! Questions that change nothing: which forms there are, and how work is getting on.

use std::sync::atomic::Ordering;

use icsdesk_forms::schema::{Form, InPlan, Per};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::loaded::Span;
use crate::{Command, Desk, Lang, Result, Viewpoint};

#[derive(Deserialize, TS)]
pub struct ListForms {}

#[derive(Clone, Serialize, TS)]
pub struct FormInfo {
    pub code: String,
    pub title: String,
    pub short_title: String,
    pub help: String,
    pub per: Per,
    pub plan: InPlan,
    /// It is drawn wholly from records, and prints without being started.
    pub always: bool,
    pub featured: bool,
    pub wall_chart: bool,
    pub is_log: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[ts(as = "Option<bool>", optional)]
    pub unlisted: bool,
}

impl FormInfo {
    pub(super) fn of(form: &Form, lang: Lang) -> Self {
        let [title, short_title, help] =
            [&form.title, &form.short_title, &form.help].map(|words| words.get(lang).to_owned());
        Self {
            code: form.code.clone(),
            title,
            short_title,
            help,
            per: form.per,
            plan: form.plan,
            always: form.always,
            featured: form.featured,
            wall_chart: form.wall_chart,
            is_log: form.log.is_some(),
            unlisted: form.unlisted,
        }
    }
}

impl Command for ListForms {
    type Output = Vec<FormInfo>;

    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Vec<FormInfo>> {
        Ok(desk
            .kit()
            .catalog
            .forms
            .iter()
            .filter(|form| !form.unlisted)
            .map(|form| FormInfo::of(form, desk.lang(from)))
            .collect())
    }
}

/// A number that rises whenever the incident changes, here or in another program.
#[derive(Deserialize, TS)]
pub struct GetRevision {}

impl Command for GetRevision {
    type Output = u32;

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<u32> {
        desk.with_session(|session| session.snapshot(None, Span::Shared).map(|_| session.revision))
    }
}

/// How many parts long work has done. All long work stops for as long as `cancel` stands.
#[derive(Deserialize, TS)]
pub struct GetProgress {
    pub cancel: bool,
}

impl Command for GetProgress {
    type Output = usize;

    fn run(self, desk: &Desk, _: Viewpoint) -> Result<usize> {
        desk.cancelled.store(self.cancel, Ordering::Relaxed);
        Ok(desk.progress.swap(0, Ordering::Relaxed))
    }
}
