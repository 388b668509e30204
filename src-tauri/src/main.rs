//! `icsdesk-app`: the window. It passes commands to the desk and knows nothing about incidents.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod dispatch;
mod drawing;
mod size;
mod wall;

use std::sync::LazyLock;

use dispatch::Shell;
use icsdesk_desk::commands::{GetOverview, GetStatus, OpenIncident};
use icsdesk_desk::{Desk, Host, Message, Viewpoint};
use tauri::{Manager, WindowEvent};

/// Checking and layout make a great many small allocations.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

static SHELL: LazyLock<Shell> = LazyLock::new(|| open_desk().unwrap_or_else(|error| fail(&error)));

fn main() {
    // SAFETY: this is the first thing that the program does.
    #[expect(unsafe_code)]
    unsafe {
        drawing::suit_the_machine()
    };
    icsdesk_desk::serve_templates_if_asked();
    run().unwrap_or_else(|error| fail(&error));
}

fn fail(error: &dyn std::error::Error) -> ! {
    eprintln!("icsdesk-app: {error}");
    std::process::exit(2)
}

/// The desk with the incident that the program was given, and what went wrong on the way.
fn open_desk() -> icsdesk_desk::Result<Shell> {
    let mut problems = Vec::new();
    // A broken form of the user's own must not keep anyone from the standard ones.
    let desk = Desk::new(Host::system()).or_else(|cause| {
        problems.push(Message::new("own-forms-refused").with_message("cause", cause));
        Desk::with_built_in_forms(Host::system())
    })?;
    if let Some(path) = std::env::args_os().nth(1) {
        problems.extend(desk.run(OpenIncident { path: path.into() }, Viewpoint::default()).err());
        // The page asks for this first, and then finds it worked out. It reports any failure itself.
        let lang = desk.run(GetStatus {}, Viewpoint::default())?.language;
        let _ = desk.run(GetOverview {}, Viewpoint { lang: Some(lang), period: None });
    }
    Ok(Shell::new(desk, problems))
}

fn run() -> tauri::Result<()> {
    // While the system sets the window up.
    std::thread::spawn(|| LazyLock::force(&SHELL));
    tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .setup(|app| {
            if let Some(window) = app.get_webview_window("main") {
                SHELL.retitle(&window);
                size::restore(&window, &SHELL.desk)?;
            }
            Ok(())
        })
        .on_window_event(|window, event| match event {
            _ if window.label() != "main" => {}
            WindowEvent::CloseRequested { .. } => size::remember(window, &SHELL.desk),
            // The wall display must not keep the program running.
            WindowEvent::Destroyed => window.app_handle().exit(0),
            _ => {}
        })
        .invoke_handler(tauri::generate_handler![dispatch::dispatch])
        .run(tauri::generate_context!())
}
