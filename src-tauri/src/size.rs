//! The main window opens at the size that it had when it was closed.

use icsdesk_desk::{Desk, WindowSize};
use tauri::{LogicalSize, WebviewWindow, Window};

pub fn restore(window: &WebviewWindow, desk: &Desk) -> tauri::Result<()> {
    match desk.settings().window {
        Some(WindowSize { maximized: true, .. }) => window.maximize(),
        Some(WindowSize { width, height, .. }) => {
            // The projector of yesterday may be gone today.
            let screen =
                window.current_monitor()?.map(|monitor| monitor.size().to_logical(monitor.scale_factor()));
            let screen = screen.unwrap_or(LogicalSize { width, height });
            window.set_size(LogicalSize::new(width.min(screen.width), height.min(screen.height)))
        }
        None => Ok(()),
    }
}

pub fn remember(window: &Window, desk: &Desk) {
    if let (Ok(size), Ok(scale), Ok(maximized)) =
        (window.inner_size(), window.scale_factor(), window.is_maximized())
    {
        let LogicalSize { width, height } = size.to_logical(scale);
        // A size that cannot be saved is no reason to hold the window open.
        let _ =
            desk.change_settings(|settings| settings.window = Some(WindowSize { width, height, maximized }));
    }
}
