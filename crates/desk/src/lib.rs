//! The commands that the window and the command line share. Neither front end does anything to an
//! incident except through [`Desk::run`] or [`Desk::dispatch`].

pub mod commands;
mod files;
mod host;
mod session;
mod settings;

use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};

pub use icsdesk_forms::schema::Severity;
use icsdesk_forms::{Catalog, SourceFile};
pub use icsdesk_forms::{Lang, Message, Result};
pub use icsdesk_incident::check::Finding;
pub use icsdesk_incident::{Address, DocId};
use icsdesk_incident::{Edit, Incident, Reader};
use icsdesk_print::Printer;
use icsdesk_store::{Pace, Stamp};
use serde::Deserialize;
use ts_rs::TS;

pub use host::Host;
use session::{Session, Span, Step};
pub use settings::Settings;

/// Where a command is given from.
#[derive(Debug, Clone, Copy, Default, Deserialize, TS)]
pub struct Viewpoint {
    /// The language of the answer. The incident's own if absent.
    pub lang: Option<Lang>,
    /// Counted from 1. The last period if absent.
    pub period: Option<usize>,
}

pub trait Command {
    type Output;
    fn run(self, desk: &Desk, from: Viewpoint) -> Result<Self::Output>;
}

pub struct Desk {
    host: Host,
    catalog: Catalog,
    printer: Printer,
    settings: Mutex<Settings>,
    session: Mutex<Option<Session>>,
}

/// What a panic interrupted was a copy, or a transaction that is rolled back, so the state is sound.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Desk {
    /// Loads the built-in forms and the user's own.
    pub fn new(host: Host) -> Result<Self> {
        let forms = files::sources(&host.home.join("forms-schema"), "json")?;
        let templates = files::sources(&host.home.join("templates"), "xml")?;
        Self::with_forms(host, &forms, &templates)
    }

    /// For carrying on when one of the user's own forms is broken.
    pub fn with_built_in_forms(host: Host) -> Result<Self> {
        Self::with_forms(host, &[], &[])
    }

    fn with_forms(host: Host, forms: &[SourceFile], templates: &[SourceFile]) -> Result<Self> {
        let catalog = Catalog::load(forms)?;
        let printer = Printer::load(&catalog, templates)?;
        let settings = Mutex::new(Settings::load(&host.home));
        Ok(Self { host, catalog, printer, settings, session: Mutex::default() })
    }

    pub fn run<C: Command>(&self, command: C, from: Viewpoint) -> Result<C::Output> {
        command.run(self, from)
    }

    /// Opens an incident without adding it to the recent ones, as a script would want.
    pub fn open(&self, path: PathBuf) -> Result<()> {
        *lock(&self.session) = Some(Session::open(&path)?);
        Ok(())
    }

    /// The name of the open incident, which may be blank.
    pub fn incident_name(&self) -> Option<String> {
        let name =
            |session: &mut Session| Ok(session.shared().setting("name").unwrap_or_default().to_owned());
        self.with_session(name).ok()
    }

    fn with_session<T>(&self, work: impl FnOnce(&mut Session) -> Result<T>) -> Result<T> {
        work(lock(&self.session).as_mut().ok_or_else(|| Message::new("incident-not-open"))?)
    }

    /// Works on a snapshot, so that edits need not wait for it. `work` gets the period's uid.
    fn read<T>(
        &self,
        from: Viewpoint,
        span: Span,
        work: impl for<'r> FnOnce(&'r Reader<'r>, Option<&str>) -> Result<T>,
    ) -> Result<T> {
        let incident: Incident =
            self.with_session(|session| session.snapshot(&self.catalog, from.period, span))?;
        work(&Reader::new(&self.catalog, &incident, from.lang), incident.period_numbered(from.period)?)
    }

    /// Makes one undoable change, which is on the disk when this returns.
    fn edit<T>(
        &self,
        from: Viewpoint,
        span: Span,
        step: Step,
        work: impl FnOnce(&mut Edit, Option<&str>) -> Result<T>,
    ) -> Result<T> {
        let stamp = self.stamp();
        self.with_session(|session| {
            session.write(&self.catalog, from.period, span, step, &stamp, |incident| {
                let period = incident.period_numbered(from.period)?.map(str::to_owned);
                let mut edit = Edit::new(&self.catalog, incident, from.lang, &*self.host.new_uid);
                Ok((work(&mut edit, period.as_deref())?, edit))
            })
        })
    }

    fn stamp(&self) -> Stamp {
        let author = lock(&self.settings).author.clone();
        Stamp {
            author: author.unwrap_or_else(|| self.host.user.clone()),
            time: (self.host.now)().timestamp(),
        }
    }
}

fn pace(typing: bool) -> Pace {
    if typing { Pace::Typing } else { Pace::Done }
}
