//! Turns what SQLite and the system report into messages that name the cause.

use std::io::ErrorKind;
use std::path::Path;

use icsdesk_forms::Message;
use rusqlite::ErrorCode;

/// A message that does not yet say which file it is about.
pub struct Failure(pub Message);

pub type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    pub fn about(self, path: &Path) -> Message {
        self.0.in_file(path.display())
    }
}

pub fn io_message(error: &std::io::Error) -> Message {
    match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => Message::new("file-missing"),
        ErrorKind::AlreadyExists => Message::new("file-exists"),
        ErrorKind::IsADirectory => Message::new("file-is-folder"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => Message::new("file-forbidden"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            Message::new("disk-full")
        }
        _ => Message::new("file-failed").with("detail", error),
    }
}

impl From<std::io::Error> for Failure {
    fn from(error: std::io::Error) -> Self {
        Self(io_message(&error))
    }
}

impl From<rusqlite::Error> for Failure {
    fn from(error: rusqlite::Error) -> Self {
        let moved = error
            .sqlite_error()
            .is_some_and(|error| error.extended_code.get() == rusqlite::ffi::SQLITE_READONLY_DBMOVED);
        Self(match error.sqlite_error_code() {
            _ if moved => Message::new("file-moved"),
            Some(ErrorCode::DiskFull) => Message::new("disk-full"),
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => Message::new("file-busy"),
            Some(ErrorCode::ReadOnly | ErrorCode::PermissionDenied | ErrorCode::CannotOpen) => {
                Message::new("file-forbidden")
            }
            Some(ErrorCode::SystemIoFailure | ErrorCode::OutOfMemory | ErrorCode::TooBig) => {
                Message::new("file-failed").with("detail", error)
            }
            _ => return crate::damaged(error),
        })
    }
}
