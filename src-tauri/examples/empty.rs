//! An empty Tauri window, against which `scripts/bench` measures the real one's start.

use tauri::WebviewUrl;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut context = tauri::generate_context!();
    for window in &mut context.config_mut().app.windows {
        window.url = WebviewUrl::External("about:blank".parse()?);
    }
    Ok(tauri::Builder::default().run(context)?)
}
