//! The wall display: a second window that can read the public board and nothing else.

use icsdesk_desk::{Desk, Message, Result, Viewpoint};
use serde_json::{Value, json};
use tauri::{Manager, WebviewUrl, WebviewWindow, WebviewWindowBuilder};

use crate::dispatch::PRODUCT;

pub const LABEL: &str = "wall";

pub fn answer(desk: &Desk, window: &WebviewWindow, name: &str, from: Viewpoint) -> Result<Value> {
    match name {
        "wall" | "revision" => desk.dispatch(name, json!({}), from),
        "close_wall" => window.destroy().map(|()| Value::Null).map_err(failed),
        _ => Err(Message::new("command-unknown").with("detail", name)),
    }
}

/// Full screen, on another monitor than the main window's if there is one.
pub fn show(main: &WebviewWindow, period: Option<usize>) -> Result<Value> {
    let place = format!("#wall/{}", period.map(|number| number.to_string()).unwrap_or_default());
    if let Some(open) = main.get_webview_window(LABEL) {
        return open
            .eval(format!("location.hash = '{place}'"))
            .and_then(|()| open.set_focus())
            .map(|()| Value::Null)
            .map_err(failed);
    }
    let own = main.current_monitor().ok().flatten().map(|monitor| *monitor.position());
    let monitors = main.available_monitors().unwrap_or_default();
    let mut builder = WebviewWindowBuilder::new(
        main.app_handle(),
        LABEL,
        WebviewUrl::App(format!("index.html{place}").into()),
    )
    .title(PRODUCT);
    if let Some(monitor) = monitors.iter().min_by_key(|monitor| Some(*monitor.position()) == own) {
        let (at, size) = (
            monitor.position().to_logical(monitor.scale_factor()),
            monitor.size().to_logical(monitor.scale_factor()),
        );
        builder = builder.position(at.x, at.y).inner_size(size.width, size.height);
    }
    builder.fullscreen(true).build().map(|_| Value::Null).map_err(failed)
}

fn failed(error: tauri::Error) -> Message {
    Message::new("wall-failed").with("detail", error)
}
