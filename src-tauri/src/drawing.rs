//! How the webview draws.

use tauri::WebviewWindow;

/// Without a graphics card, WebKitGTK imitates one, and each frame takes ten times as long as it need.
#[cfg(target_os = "linux")]
pub fn suit_the_machine(window: &WebviewWindow) -> tauri::Result<()> {
    use webkit2gtk::{HardwareAccelerationPolicy, SettingsExt, WebViewExt};
    let mut devices = std::fs::read_dir("/dev/dri").into_iter().flatten().flatten();
    if devices.any(|device| device.file_name().to_string_lossy().starts_with("render")) {
        return Ok(());
    }
    window.with_webview(|webview| {
        if let Some(settings) = webview.inner().settings() {
            settings.set_hardware_acceleration_policy(HardwareAccelerationPolicy::Never);
        }
    })
}

/// The other systems' webviews choose well by themselves.
#[cfg(not(target_os = "linux"))]
pub fn suit_the_machine(_: &WebviewWindow) -> tauri::Result<()> {
    Ok(())
}
