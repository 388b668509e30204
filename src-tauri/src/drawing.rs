//! How the webview draws.

use tauri::WebviewWindow;

/// Forms need no graphics card. Where WebKitGTK has to imitate one, each frame takes ten times as long.
#[cfg(target_os = "linux")]
pub fn without_graphics_card(window: &WebviewWindow) -> tauri::Result<()> {
    use webkit2gtk::{HardwareAccelerationPolicy, SettingsExt, WebViewExt};
    window.with_webview(|webview| {
        if let Some(settings) = webview.inner().settings() {
            settings.set_hardware_acceleration_policy(HardwareAccelerationPolicy::Never);
        }
    })
}

/// The other systems' webviews choose well by themselves.
#[cfg(not(target_os = "linux"))]
pub fn without_graphics_card(_: &WebviewWindow) -> tauri::Result<()> {
    Ok(())
}
