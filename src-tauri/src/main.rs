//! `icsdesk-app`: the window. It passes commands to the desk and knows nothing about incidents.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod dispatch;
mod size;
mod wall;

use std::process::ExitCode;

use dispatch::Shell;
use icsdesk_desk::commands::OpenIncident;
use icsdesk_desk::{Desk, Host, Message, Viewpoint};
use tauri::{Manager, WindowEvent};

/// Checking and layout make a great many small allocations.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    icsdesk_desk::serve_templates_if_asked();
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("icsdesk-app: {error}");
            ExitCode::from(2)
        }
    }
}

fn run() -> Result<(), Box<dyn std::error::Error>> {
    let mut problems = Vec::new();
    // A broken form of the user's own must not keep anyone from the standard ones.
    let desk = Desk::new(Host::system()).or_else(|cause| {
        problems.push(Message::new("own-forms-refused").with_message("cause", cause));
        Desk::with_built_in_forms(Host::system())
    })?;
    if let Some(path) = std::env::args_os().nth(1) {
        problems.extend(desk.run(OpenIncident { path: path.into() }, Viewpoint::default()).err());
    }
    tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .manage(Shell::new(desk, problems))
        .setup(|app| {
            if let Some(window) = app.get_webview_window("main") {
                app.state::<Shell>().retitle(&window);
                size::restore(&window, &app.state::<Shell>().desk)?;
            }
            Ok(())
        })
        .on_window_event(|window, event| match event {
            _ if window.label() != "main" => {}
            WindowEvent::CloseRequested { .. } => size::remember(window, &window.state::<Shell>().desk),
            // The wall display must not keep the program running.
            WindowEvent::Destroyed => window.app_handle().exit(0),
            _ => {}
        })
        .invoke_handler(tauri::generate_handler![dispatch::dispatch])
        .run(tauri::generate_context!())?;
    Ok(())
}
