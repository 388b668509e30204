//! The real window on a display of its own, driven through WebKit's WebDriver. The system's file
//! dialogs are outside WebDriver's reach, and are typed into with xdotool.

use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::process::{Child, Stdio};
use std::sync::{Mutex, MutexGuard};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::Sandbox;

/// Generous, since it is reached only on a failure.
const PATIENCE: Duration = Duration::from_secs(40);

/// The key under which WebDriver passes an element.
const ELEMENT: &str = "element-6066-11e4-a52e-4f735466cecf";

/// Waits until something is so.
#[track_caller]
pub fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        match attempt() {
            Some(found) => return found,
            None => assert!(start.elapsed() < PATIENCE, "gave up waiting for {what}"),
        }
        std::thread::sleep(Duration::from_millis(40));
    }
}

/// Ends a helper process when the test ends, however it ends.
pub struct Helper(pub Child);

impl Drop for Helper {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub struct Window<'s> {
    sandbox: &'s Sandbox,
    agent: ureq::Agent,
    session: String,
    display: String,
    _helpers: [Helper; 2],
    _turn: MutexGuard<'static, ()>,
}

impl<'s> Window<'s> {
    pub fn open(sandbox: &'s Sandbox, args: &[&str]) -> Self {
        // Several windows at once would only starve each other.
        static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());
        let turn = ONE_AT_A_TIME.lock().unwrap_or_else(|poisoned| poisoned.into_inner());

        let mut screen = sandbox.command("Xvfb");
        screen.args(["-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]);
        let mut screen =
            Helper(screen.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("Xvfb is needed"));
        let display =
            format!(":{}", BufReader::new(screen.0.stdout.take().unwrap()).lines().next().unwrap().unwrap());

        let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
        let mut driver = sandbox.command("WebKitWebDriver");
        driver.arg(format!("--port={port}")).env("DISPLAY", &display).env("GDK_BACKEND", "x11");
        driver.envs([
            ("TAURI_WEBVIEW_AUTOMATION", "true"),
            ("NO_AT_BRIDGE", "1"),
            ("GSETTINGS_BACKEND", "memory"),
        ]);
        driver.env("DBUS_SESSION_BUS_ADDRESS", "disabled:").env("TZ", "America/Toronto");
        let driver = Helper(
            driver.stdout(Stdio::null()).stderr(Stdio::null()).spawn().expect("WebKitWebDriver is needed"),
        );

        let config = ureq::Agent::config_builder()
            .proxy(None)
            .http_status_as_error(false)
            .timeout_global(Some(PATIENCE));
        let session = format!("http://127.0.0.1:{port}/session");
        let mut window = Self {
            sandbox,
            agent: config.build().into(),
            session,
            display,
            _helpers: [driver, screen],
            _turn: turn,
        };
        let options = json!({"binary": Sandbox::program("icsdesk-app"), "args": args});
        let request = json!({"capabilities": {"alwaysMatch": {"webkitgtk:browserOptions": options}}});
        let started = eventually("the window", || window.post("", &request).ok());
        window.session += &format!("/{}", started["sessionId"].as_str().unwrap());
        window.find("header");
        // The menu bar comes last, and moves the page under the pointer.
        eventually("the menu", || {
            (window.script("return innerHeight < screen.height", json!([])) == true).then_some(())
        });
        window.focus("ICS Desk$");
        window
    }

    fn post(&self, path: &str, body: &Value) -> Result<Value, String> {
        let mut response = self
            .agent
            .post(format!("{}{path}", self.session))
            .send_json(body)
            .map_err(|error| error.to_string())?;
        let mut answer: Value = response
            .body_mut()
            .with_config()
            .limit(50_000_000)
            .read_json()
            .map_err(|error| error.to_string())?;
        if response.status().is_success() { Ok(answer["value"].take()) } else { Err(answer.to_string()) }
    }

    pub fn script(&self, script: &str, args: Value) -> Value {
        self.post("/execute/sync", &json!({"script": script, "args": args})).unwrap()
    }

    /// A selector is XPath if it starts with `/` or `(`, else CSS.
    fn try_find(&self, selector: &str) -> Option<String> {
        let using = if selector.starts_with(['/', '(']) { "xpath" } else { "css selector" };
        let found = self.post("/element", &json!({"using": using, "value": selector})).ok()?;
        Some(found.as_object()?.values().next()?.as_str()?.to_owned())
    }

    #[track_caller]
    pub fn find(&self, selector: &str) -> String {
        eventually(selector, || self.try_find(selector))
    }

    pub fn has(&self, selector: &str) -> bool {
        self.try_find(selector).is_some()
    }

    #[track_caller]
    pub fn click(&self, selector: &str) {
        // The driver's own scrolling disagrees with the page's scroll padding, and then misses.
        const AIM: &str = "arguments[0].scrollIntoView({block: 'center'}); window.missed = arguments[0].tagName !== 'OPTION';
            arguments[0].addEventListener('click', () => (window.missed = false), {once: true, capture: true})";
        eventually(selector, || {
            let id = self.try_find(selector)?;
            self.post("/execute/sync", &json!({"script": AIM, "args": [{ELEMENT: id}]})).ok()?;
            self.post(&format!("/element/{id}/click"), &json!({})).ok()?;
            // The driver reports no failure when the page has moved between its aim and the button's release.
            let missed = self.post("/execute/sync", &json!({"script": "return window.missed", "args": []}));
            (missed != Ok(true.into())).then_some(())
        });
    }

    /// Clicks the first button with this text.
    #[track_caller]
    pub fn press(&self, text: &str) {
        self.click(&format!("//button[contains(normalize-space(.), \"{text}\")]"));
    }

    /// Goes to a screen from the side bar, and waits for it.
    #[track_caller]
    pub fn go(&self, label: &str, title: &str) {
        self.click(&format!("//nav//button[span[. = \"{label}\"]]"));
        self.find(&format!("//h1[contains(., \"{title}\")]"));
    }

    /// Types where the focus is. `\t` is Tab and `\n` is Enter.
    pub fn keys(&self, text: &str) {
        let key = |letter| match letter {
            '\t' => '\u{e004}',
            '\n' => '\u{e007}',
            letter => letter,
        };
        // To the keyboard and not to an element, which could lose the focus or be gone meanwhile.
        let strokes = text
            .chars()
            .flat_map(|letter| ["keyDown", "keyUp"].map(|way| json!({"type": way, "value": key(letter)})));
        let keyboard = json!({"type": "key", "id": "keyboard", "actions": strokes.collect::<Vec<_>>()});
        self.post("/actions", &json!({"actions": [keyboard]})).unwrap();
    }

    /// Clicks a field and types over what it holds.
    #[track_caller]
    pub fn fill(&self, selector: &str, text: &str) {
        // The page can still be settling from the last edit, and move under the pointer.
        eventually(selector, || {
            self.click(selector);
            let field = json!({ELEMENT: self.try_find(selector)?});
            let focused = self.script("return document.activeElement === arguments[0]", json!([field]));
            (focused == true).then_some(())
        });
        self.script("document.activeElement.select()", json!([]));
        self.keys(text);
    }

    /// A shortcut as xdotool names it, such as `ctrl+z`.
    pub fn shortcut(&self, keys: &str) {
        self.xdotool(&["key", keys]).unwrap();
    }

    /// All that the page says, with what its fields hold.
    pub fn text(&self) -> String {
        let script = "return document.body.innerText + [...document.querySelectorAll('textarea, input')].map(field => '\\n' + field.value).join('')";
        self.script(script, json!([])).as_str().unwrap().to_owned()
    }

    #[track_caller]
    pub fn sees(&self, texts: &[&str]) {
        texts.iter().for_each(|text| eventually(text, || self.text().contains(text).then_some(())));
    }

    /// The label of the field that has the focus.
    pub fn focused(&self) -> String {
        self.script("return document.activeElement.getAttribute('aria-label') ?? ''", json!([]))
            .as_str()
            .unwrap()
            .to_owned()
    }

    #[track_caller]
    pub fn saved(&self) {
        self.find("#save-state.saved");
    }

    pub fn xdotool(&self, args: &[&str]) -> Option<String> {
        let output = self
            .sandbox
            .command("xdotool")
            .args(args)
            .env("DISPLAY", &self.display)
            .output()
            .expect("xdotool is needed");
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    fn titled(&self, pattern: &str) -> Option<String> {
        Some(self.xdotool(&["search", "--onlyvisible", "--name", pattern])?.lines().next()?.to_owned())
    }

    /// There is no window manager to hand the keyboard to a window.
    #[track_caller]
    fn focus(&self, pattern: &str) {
        eventually(pattern, || self.xdotool(&["windowfocus", "--sync", &self.titled(pattern)?]));
    }

    pub fn title(&self) -> String {
        self.titled("ICS Desk$").and_then(|id| self.xdotool(&["getwindowname", &id])).unwrap_or_default()
    }

    /// Gives a file of the sandbox to the system's file dialog.
    #[track_caller]
    pub fn answer_dialog(&self, title: &str, name: &str) {
        let path = self.sandbox.path(name);
        self.focus(title);
        eventually("the dialog to take the file", || {
            self.xdotool(&["key", "ctrl+l", "ctrl+a"]);
            self.xdotool(&["type", "--delay", "4", path.to_str().unwrap()]);
            // The dialog looks the path up as it is typed, and ignores Enter until it has.
            std::thread::sleep(Duration::from_millis(400));
            self.xdotool(&["key", "Return"]);
            let closed = |_: &u32| {
                std::thread::sleep(Duration::from_millis(100));
                self.titled(title).is_none()
            };
            (0..40).find(closed)
        });
        self.focus("ICS Desk$");
    }

    /// Types on the real keyboard, which is the only way to follow the focus from key to key.
    pub fn typewrite(&self, text: &str) {
        self.xdotool(&["type", "--delay", "15", &text.replace('\n', "\r")]).unwrap();
    }

    #[track_caller]
    pub fn has_focus(&self, selector: &str) {
        eventually(selector, || {
            (self.script("return document.activeElement.matches(arguments[0])", json!([selector])) == true)
                .then_some(())
        });
    }

    /// Goes somewhere with Ctrl+K.
    #[track_caller]
    pub fn seek(&self, text: &str) {
        self.shortcut("ctrl+k");
        self.has_focus("[role=combobox]");
        self.keys(&format!("{text}\n"));
        eventually("Ctrl+K to close", || (!self.has("[role=combobox]")).then_some(()));
    }

    /// Presses the pointer at the first of these places of an element and lifts it at the last.
    pub fn drag(&self, places: &[(&str, i32, i32)]) {
        let to = |(selector, x, y): &(&str, i32, i32)| json!({"type": "pointerMove", "duration": 30, "origin": {ELEMENT: self.find(selector)}, "x": x, "y": y});
        self.script(
            "arguments[0].scrollIntoView({block: 'center'})",
            json!([{ELEMENT: self.find(places[0].0)}]),
        );
        let mut actions: Vec<Value> = places.iter().map(to).collect();
        actions.insert(1, json!({"type": "pointerDown", "button": 0}));
        actions.push(json!({"type": "pointerUp", "button": 0}));
        self.post("/actions", &json!({"actions": [{"type": "pointer", "id": "mouse", "actions": actions}]}))
            .unwrap();
    }

    /// Goes over to the program's other window.
    pub fn switch(&self) {
        let get = |path: &str| {
            self.agent
                .get(format!("{}{path}", self.session))
                .call()
                .unwrap()
                .body_mut()
                .read_json::<Value>()
                .unwrap()["value"]
                .take()
        };
        let other = eventually("another window", || {
            get("/window/handles").as_array()?.iter().find(|handle| **handle != get("/window")).cloned()
        });
        self.post("/window", &json!({"handle": other})).unwrap();
    }

    /// Fails on any serious or critical finding of axe-core. Leaves a picture in `screens/` beside the programs.
    #[track_caller]
    pub fn audit(&self, name: &str) {
        if self.script("return typeof axe", json!([])) == "undefined" {
            self.script(
                &std::fs::read_to_string(crate::project_file("ui/node_modules/axe-core/axe.min.js")).unwrap(),
                json!([]),
            );
        }
        let script = "const done = arguments[0]; axe.run({resultTypes: ['violations']}).then(({violations}) => done(violations
            .filter(({impact}) => impact === 'serious' || impact === 'critical').map(({id, nodes}) => `${id}: ${nodes[0].html}`)), (error) => done([`${error}`]))";
        let findings = self.post("/execute/async", &json!({"script": script, "args": []})).unwrap();
        let folder = Sandbox::program("icsdesk-app").with_file_name("screens");
        std::fs::create_dir_all(&folder).unwrap();
        std::fs::write(folder.join(format!("{name}.png")), self.screenshot().unwrap()).unwrap();
        assert_eq!(findings, json!([]), "{name}");
    }

    pub fn screenshot(&self) -> Option<Vec<u8>> {
        use base64::Engine;
        let mut response = self.agent.get(format!("{}/screenshot", self.session)).call().ok()?;
        let answer: Value = response.body_mut().read_json().ok()?;
        base64::prelude::BASE64_STANDARD.decode(answer["value"].as_str()?).ok()
    }
}

impl Drop for Window<'_> {
    fn drop(&mut self) {
        if let Some(picture) = std::thread::panicking().then(|| self.screenshot()).flatten() {
            let path = Sandbox::program("icsdesk-app").with_file_name(format!(
                "failed-{}.png",
                std::thread::current().name().unwrap_or_default().replace("::", "-")
            ));
            eprintln!("The window as it was: {} ({:?})", path.display(), std::fs::write(&path, picture));
        }
        let _ = self.agent.delete(&self.session).call();
    }
}
