//! How the webview draws.

const SWITCH: &str = "WEBKIT_DISABLE_DMABUF_RENDERER";

/// Without a graphics card, WebKitGTK imitates one, and each frame takes ten times as long as it need.
/// Its setting for this comes too late for a window that is open, and stops the mouse wheel.
///
/// # Safety
/// It changes the environment, so no other thread may have started.
#[expect(unsafe_code)]
pub unsafe fn suit_the_machine() {
    let mut devices = std::fs::read_dir("/dev/dri").into_iter().flatten().flatten();
    let has_card = devices.any(|device| device.file_name().to_string_lossy().starts_with("render"));
    if cfg!(target_os = "linux") && !has_card && std::env::var_os(SWITCH).is_none() {
        // SAFETY: the caller has started no thread.
        unsafe { std::env::set_var(SWITCH, "1") };
    }
}
