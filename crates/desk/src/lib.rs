//! The commands that the window and the command line share. Neither front end does anything to an
//! incident except through [`Desk::run`] or [`Desk::dispatch`].

mod backups;
pub mod commands;
mod editions;
mod files;
mod host;
mod keys;
mod kit;
mod loaded;
mod logs;
mod resources;
mod session;
mod settings;
mod spool;

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

pub use icsdesk_forms::schema::Severity;
pub use icsdesk_forms::{Lang, Message, Result};
pub use icsdesk_incident::changes::Difference;
pub use icsdesk_incident::check::Finding;
use icsdesk_incident::own_forms::OwnForm;
pub use icsdesk_incident::{Address, DocId};
use icsdesk_incident::{Edit, Incident, Reader, Recall, World};
pub use icsdesk_print::serve_templates_if_asked;
use icsdesk_store::{Pace, Stamp, Store};
use kit::Kit;
use serde::Deserialize;
use ts_rs::TS;

pub use host::Host;
use loaded::{Need, Span};
use session::{Session, Step};
pub use settings::{Settings, WindowSize};
pub use spool::Job;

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
    /// The built-in forms and the user's own. An open incident may bring others.
    users_kit: Arc<Kit>,
    settings: Mutex<Settings>,
    session: Mutex<Option<Session>>,
    /// What the last overview worked out, and with which forms.
    recall: Mutex<(Weak<Kit>, Recall)>,
    /// How far long work has got, and whether someone has asked it to stop.
    progress: AtomicUsize,
    cancelled: AtomicBool,
}

/// One state of the open incident, for a command that only reads.
#[derive(Clone, Copy)]
struct View<'r> {
    kit: &'r Arc<Kit>,
    reader: &'r Reader<'r>,
    period: Option<&'r str>,
}

/// What a panic interrupted was a copy, or a transaction that is rolled back, so the state is sound.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Desk {
    /// Loads the built-in forms and the user's own.
    pub fn new(host: Host) -> Result<Self> {
        Kit::of_user(Some(&host.home)).map(|kit| Self::with_kit(host, kit))
    }

    /// For carrying on when one of the user's own forms is broken.
    pub fn with_built_in_forms(host: Host) -> Result<Self> {
        Kit::of_user(None).map(|kit| Self::with_kit(host, kit))
    }

    fn with_kit(host: Host, kit: Kit) -> Self {
        let settings = Mutex::new(Settings::load(&host.home));
        Self {
            host,
            users_kit: Arc::new(kit),
            settings,
            session: Mutex::default(),
            recall: Mutex::default(),
            progress: AtomicUsize::new(0),
            cancelled: AtomicBool::new(false),
        }
    }

    pub fn run<C: Command>(&self, command: C, from: Viewpoint) -> Result<C::Output> {
        command.run(self, from).map_err(|error| match error.id() {
            "file-damaged" => {
                self.path().map_or(error.clone(), |path| backups::offered(&self.host.home, &path, error))
            }
            _ => error,
        })
    }

    /// Opens an incident without adding it to the recent ones, as a script would want.
    pub fn open(&self, path: PathBuf) -> Result<()> {
        *lock(&self.session) = Some(
            Session::open(&path, self.users_kit.clone())
                .map_err(|error| backups::offered(&self.host.home, &path, error))?,
        );
        Ok(())
    }

    pub fn settings(&self) -> Settings {
        lock(&self.settings).clone()
    }

    pub fn change_settings(&self, change: impl FnOnce(&mut Settings)) -> Result<()> {
        let mut settings = lock(&self.settings);
        change(&mut settings);
        settings.save(&self.host.home)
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

    fn path(&self) -> Option<PathBuf> {
        lock(&self.session).as_ref().map(|session| session.path().to_owned())
    }

    /// The language of an answer: the one asked for, else the open incident's, else the system's.
    pub fn lang(&self, from: Viewpoint) -> Lang {
        let own =
            |session: &mut Session| Ok(Reader::new(&session.kit().catalog, session.shared(), None).lang());
        from.lang.or_else(|| self.with_session(own).ok()).unwrap_or(self.host.lang)
    }

    /// Says which incident a message is about, unless it already names a file.
    pub fn about_file(&self, message: Message) -> Message {
        self.path()
            .filter(|_| !message.names_a_file())
            .map_or(message.clone(), |path| message.in_file(path.display()))
    }

    fn about_pointer(&self, message: Message, pointer: &str) -> Message {
        match self.path().filter(|_| !message.names_a_file()) {
            Some(path) => message.in_file(pointer).in_file(path.display()),
            None => message,
        }
    }

    /// For long work, between its steps and last of all before it writes anything.
    fn go_on(&self, done: usize) -> Result<()> {
        self.progress.store(done, Ordering::Relaxed);
        if self.cancelled.load(Ordering::Relaxed) { Err(Message::new("cancelled")) } else { Ok(()) }
    }

    /// The open incident's forms, or the user's if none is open.
    fn kit(&self) -> Arc<Kit> {
        lock(&self.session).as_ref().map_or_else(|| self.users_kit.clone(), Session::kit)
    }

    /// The user's own forms of which an incident keeps another version.
    fn newer_own_forms(&self, incident: &Incident) -> Vec<&OwnForm> {
        let kept = incident.own_forms();
        self.users_kit
            .own
            .iter()
            .filter(|own| kept.iter().any(|form| form.code == own.code && form != *own))
            .collect()
    }

    fn blob(&self, name: &str) -> Result<Option<Vec<u8>>> {
        self.with_session(|session| session.store.blob(name))
    }

    /// Works on a snapshot, so that edits need not wait for it.
    fn read<T>(
        &self,
        from: Viewpoint,
        need: impl Into<Need>,
        work: impl FnOnce(View) -> Result<T>,
    ) -> Result<T> {
        let (incident, kit) =
            self.with_session(|session| Ok((session.snapshot(from.period, need)?, session.kit())))?;
        let reader = Reader::new(&kit.catalog, &incident, from.lang);
        let outcome =
            work(View { kit: &kit, reader: &reader, period: incident.period_numbered(from.period)? });
        if reader.gave_up() { Err(Message::new("schema-endless")) } else { outcome }
    }

    /// Like [`Desk::read`], for what is asked again after every edit.
    fn read_recalling<T>(&self, from: Viewpoint, work: impl FnOnce(View) -> T) -> Result<T> {
        self.read(from, Span::Period, |View { kit, reader, period }| {
            let (used, recall) = &mut *lock(&self.recall);
            if !used.ptr_eq(&Arc::downgrade(kit)) {
                (*used, *recall) = (Arc::downgrade(kit), Recall::default());
            }
            Ok(reader.recalling(recall, period, |reader| work(View { kit, reader, period })))
        })
    }

    /// Makes one change, which is on the disk when this returns. `work` gets the period's uid.
    fn edit<T>(
        &self,
        from: Viewpoint,
        span: Span,
        step: Step,
        work: impl FnOnce(&mut Edit, Option<&str>) -> Result<T>,
    ) -> Result<T> {
        self.edit_with(from, span, step, |edit, period, _, _| work(edit, period))
    }

    fn edit_with<T>(
        &self,
        from: Viewpoint,
        need: impl Into<Need>,
        step: Step,
        work: impl FnOnce(&mut Edit, Option<&str>, &Arc<Kit>, &Store) -> Result<T>,
    ) -> Result<T> {
        let stamp = self.stamp();
        self.with_session(|session| {
            session.write(from.period, need, step, &stamp, |kit, store, incident| {
                let period = incident.period_numbered(from.period)?.map(str::to_owned);
                let mut edit = Edit::new(self.world(kit, from.lang), incident);
                let output = work(&mut edit, period.as_deref(), kit, store)?;
                if edit.gave_up() {
                    return Err(Message::new("schema-endless"));
                }
                kit.keep_those_used(&mut edit);
                Ok((output, edit.finish()))
            })
        })
    }

    fn world<'a>(&'a self, kit: &'a Kit, lang: Option<Lang>) -> World<'a> {
        World { catalog: &kit.catalog, lang, now: (self.host.now)(), new_uid: &*self.host.new_uid }
    }

    /// The name that the user has given, as opposed to their account's.
    fn named_author(&self) -> Option<String> {
        if self.host.user_is_given {
            Some(self.host.user.clone())
        } else {
            lock(&self.settings).author.clone()
        }
    }

    fn stamp(&self) -> Stamp {
        Stamp {
            author: self.named_author().unwrap_or_else(|| self.host.user.clone()),
            time: (self.host.now)().timestamp(),
        }
    }
}

fn pace(typing: bool) -> Pace {
    if typing { Pace::Typing } else { Pace::Done }
}
