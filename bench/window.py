"""A program's window on a display of its own, driven through WebKit's WebDriver on loopback."""

import json
import os
import socket
import subprocess
import time
import urllib.request
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

# What each measurement in the page can use.
PRELUDE = """
const done = arguments[0];
const send = (name, input = {}) => __TAURI_INTERNALS__.invoke("dispatch", {name, input, from: {lang: "en", period: null}});
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const until = async (test) => { while (!test()) await pause(2); };
const one = (selector) => document.querySelector(selector);
const go = (label) => [...document.querySelectorAll("nav button")].find((own) => own.textContent.includes(label)).click();
const type = (box, text) => { box.value = text; box.dispatchEvent(new Event("input", {bubbles: true})); };
const timed = async (work) => { const start = performance.now(); await work(); return performance.now() - start; };
"""


class Window:
    def __init__(self, driver: subprocess.Popen[bytes], port: int) -> None:
        self.driver = driver
        self.url = f"http://127.0.0.1:{port}/session"

    def post(self, path: str, body: object) -> Any:
        request = urllib.request.Request(self.url + path, json.dumps(body).encode())
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=90) as answer:
            return json.load(answer)["value"]

    def start(self, program: Path, arguments: list[str], ready: str) -> float:
        """Returns the seconds until something that matches `ready` has been drawn."""
        began = time.perf_counter()
        options = {"webkitgtk:browserOptions": {"binary": str(program), "args": arguments}, "timeouts": {"script": 60_000}}
        self.url += "/" + self.post("", {"capabilities": {"alwaysMatch": options}})["sessionId"]
        self.run(f"await until(() => one({ready!r})); await frame();")
        return time.perf_counter() - began

    def run(self, script: str) -> Any:
        wrapped = f"{PRELUDE} (async () => {{ {script} }})().then(done, (error) => done({{error: error.message}}))"
        result = self.post("/execute/async", {"script": wrapped, "args": []})
        if isinstance(result, dict) and "error" in result:
            raise RuntimeError(result["error"])
        return result

    def mebibytes(self) -> float:
        """The proportional set size of the program and its web processes."""
        total = 0
        for process in Path("/proc").glob("[0-9]*"):
            try:
                if int(process.name) != self.driver.pid and os.getsid(int(process.name)) == self.driver.pid:
                    total += int((process / "smaps_rollup").read_text().split("Pss:")[1].split()[0])
            except (OSError, IndexError):
                continue
        return total / 1024


@contextmanager
def window(environment: dict[str, str]) -> Iterator[Window]:
    quiet: dict[str, Any] = {"stderr": subprocess.DEVNULL, "start_new_session": True}
    screen = subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24"], stdout=subprocess.PIPE, **quiet)
    assert screen.stdout
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    own = {"DISPLAY": f":{int(screen.stdout.readline())}", "TAURI_WEBVIEW_AUTOMATION": "true", "NO_AT_BRIDGE": "1"}
    own["DBUS_SESSION_BUS_ADDRESS"] = "disabled:"
    driver = subprocess.Popen(["WebKitWebDriver", f"--port={port}"], env=environment | own, **quiet)
    time.sleep(0.4)
    try:
        yield Window(driver, port)
    finally:
        os.killpg(driver.pid, 9)
        screen.terminate()
