//! The one Tauri command.

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use icsdesk_desk::{Desk, Message, Viewpoint};
use serde::Serialize;
use serde_json::{Value, json};
use tauri::WebviewWindow;

use crate::{SHELL, wall};

pub const PRODUCT: &str = "ICS Desk";

pub struct Shell {
    pub desk: Desk,
    /// What went wrong before the window could say so.
    startup_problems: Vec<Message>,
    /// The only file that the page may ask the system to open.
    last_pdf: Mutex<Option<PathBuf>>,
    title: Mutex<String>,
}

#[derive(Serialize)]
pub struct Failure {
    code: &'static str,
    message: String,
}

#[tauri::command]
pub async fn dispatch(
    window: WebviewWindow,
    name: String,
    input: Value,
    from: Viewpoint,
) -> Result<Value, Failure> {
    let work = tauri::async_runtime::spawn_blocking(move || {
        let shell = &*SHELL;
        if window.label() == wall::LABEL {
            return wall::answer(&shell.desk, &window, &name, from);
        }
        let answer = if name == "show_wall" {
            wall::show(&window, from.period)
        } else {
            shell.answer(&name, input, from)
        };
        // Long work holds the incident, and its progress must not wait for that.
        if name != "progress" {
            shell.retitle(&window);
        }
        answer
    });
    let answer =
        work.await.unwrap_or_else(|error| Err(Message::new("command-unknown").with("detail", error)));
    answer.map_err(|error| Failure { code: error.id(), message: error.text(from.lang.unwrap_or_default()) })
}

impl Shell {
    pub fn new(desk: Desk, startup_problems: Vec<Message>) -> Self {
        Self { desk, startup_problems, last_pdf: Mutex::default(), title: Mutex::default() }
    }

    fn answer(&self, name: &str, input: Value, from: Viewpoint) -> Result<Value, Message> {
        let last_pdf = || self.last_pdf.lock().unwrap_or_else(PoisonError::into_inner);
        match name {
            "startup_problems" => Ok(self
                .startup_problems
                .iter()
                .map(|problem| problem.text(from.lang.unwrap_or_default()))
                .collect()),
            "show_pdf" => {
                let path = last_pdf().clone().ok_or_else(|| Message::new("file-missing"))?;
                let opened = tauri_plugin_opener::open_path(path, None::<&str>);
                opened.map(|()| json!(null)).map_err(|_| Message::new("viewer-failed"))
            }
            "write_pdf" => {
                let output = input["output"].as_str().map(PathBuf::from);
                let answer = self.desk.dispatch(name, input, from)?;
                *last_pdf() = output.filter(|path| {
                    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pdf"))
                });
                Ok(answer)
            }
            _ => self.desk.dispatch(name, input, from),
        }
    }

    /// Puts the incident's name in the window's title.
    pub fn retitle(&self, window: &WebviewWindow) {
        let mut shown = self.title.lock().unwrap_or_else(PoisonError::into_inner);
        let name = self.desk.incident_name().unwrap_or_default().replace(char::is_control, " ");
        let title = if name.trim().is_empty() { PRODUCT.to_owned() } else { format!("{name} – {PRODUCT}") };
        if *shown != title && window.set_title(&title).is_ok() {
            *shown = title;
        }
    }
}
