"""Measures the release build, and prints the table of docs/performance.md."""

import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from incidents import LARGE, TYPICAL, Size, incident
from window import Window, window

PROGRAMS = Path(sys.argv[1]).resolve()
RUNS = 5
TYPST_SOURCE = """#set page(paper: "us-letter", margin: 36pt)
#set text(font: "Liberation Sans", size: 9pt)
#table(columns: (56pt, 66pt, 34pt, 66pt, 34pt, 1fr), table.header[Heure][De][N°][À][N°][Message],
  ..json("rows.json").map(row => (row.time.slice(11), row.from, "", row.to, "", row.message)).flatten())
"""
EDITS = """
go("All forms"); await pause(500);
const {forms} = await send("overview"), {cards} = await send("board"), times = [];
const docsOf = (code) => forms.find(({info}) => info.code === code).copies.map(({doc}) => doc);
const [lists, [log]] = [docsOf("204"), docsOf("309")];
const kinds = [
  (n) => [lists[n % lists.length], "", "work", `Texte ${n}`],
  (n) => [lists[n % lists.length], `resources/new${n}`, "resource", cards.at(-1 - n).id],
  (n) => ["resources", `resources/${cards[n].uid}`, "leader", `Chef ${n}`],
  (n) => ["resources", `resources/${cards[n].uid}`, "status", "assigned"],
  (n) => [log, `entries/new${n}`, "message", `Message ${n}`],
];
for (let edit = 0; edit < 100; edit++) {
  const [doc, row, key, text] = kinds[edit % kinds.length](Math.floor(edit / kinds.length));
  const cell = {at: {doc, row, key}, text, preset: {}, typing: false, all_periods: false, fills: []};
  times.push(await timed(async () => { await send("set_cell", cell); await send("overview"); }));
}
return times.sort((a, b) => a - b)[94];
"""
KEYSTROKES = """
go("Assignments"); await until(() => one("aside img") && one("[data-key=work] textarea")); await pause(800);
const box = one("[data-key=work] textarea"), times = [];
box.focus();
for (let key = 0; key < 11; key++) {
  const before = one("aside img").src;
  times.push(await timed(async () => { type(box, box.value + "m"); await until(() => one("aside img").src !== before); }));
  await pause(200);
}
return times.sort((a, b) => a - b)[5];
"""
NARRATIVE = """
go("Objectives"); await until(() => one("[data-key=weather] textarea"));
const box = one("[data-key=weather] textarea");
box.focus();
for (let key = 1; key <= 500; key++) { type(box, "vent fort ".repeat(50).slice(0, key)); await pause(12); }
box.blur(); await pause(200); await until(() => one("#save-state.saved"));
"""
TEXT = 'return timed(async () => { document.body.innerHTML = "<p><button>Plan</button> ✓</p>"; await frame(); await frame(); });'
SETTLED = 'await until(() => one("table.grid")); await pause(500);'
BOARD = 'return timed(async () => { go("Resource board"); await until(() => one("[data-card]")); await frame(); });'
LOG = """
const opening = await timed(async () => { go("Radio log"); await until(() => one(".lines .typed")); await frame(); });
const [shown, saved, median] = [[], [], (times) => times.sort((a, b) => a - b)[3]];
for (let line = 0; line < 7; line++) {
  await pause(300);
  type(one("[name=time]"), "1200"); type(one("[name=message]"), `Essai ${line}`);
  saved.push(await timed(async () => {
    shown.push(await timed(async () => { one(".entry .primary").click(); await until(() => one(".lines").textContent.includes(`Essai ${line}`)); await frame(); }));
    await until(() => [...document.querySelectorAll(".lines .typed")].at(-1).textContent === `Essai ${line}`);
  }));
}
return [opening, median(shown), median(saved)];
"""


def environment() -> dict[str, str]:
    return os.environ | {"ICSDESK_HOME": tempfile.mkdtemp(dir="."), "LC_ALL": "C.UTF-8"}


def measure(*command: str | Path, runs: int = RUNS) -> tuple[float, float]:
    """The median seconds and the most mebibytes of a whole process."""
    results = []
    for _ in range(runs):
        began = time.perf_counter()
        # GNU time, since a child of this process would start with this process's own peak.
        run = subprocess.run(["/usr/bin/time", "-f", "%M", *command], env=SHARED, capture_output=True, check=True)
        results.append((time.perf_counter() - began, int(run.stderr.split()[-1]) / 1024))
    return statistics.median(seconds for seconds, _ in results), max(memory for _, memory in results)


def medians(once: Callable[[], Sequence[float]]) -> list[float]:
    return [statistics.median(column) for column in zip(*(once() for _ in range(RUNS)))]


def icsdesk(*arguments: str, runs: int = RUNS) -> tuple[float, float]:
    return measure(PROGRAMS / "icsdesk", *arguments, runs=runs)


def make(name: str, size: Size) -> str:
    Path("source.json").write_text(json.dumps(incident(size)))
    icsdesk("import", f"{name}.incident", "source.json", runs=1)
    return f"{name}.incident"


def row(work: str, target: str, result: str, met: bool) -> None:
    print(f"| {work} | {target} | {result} | {'yes' if met else '**no**'} |", flush=True)


def long_log() -> None:
    size = Size(1, 50, 1, 3000)
    own = icsdesk("print", make("log", size), "--form", "309", "-o", "out.pdf")
    Path("rows.json").write_text(json.dumps(incident(size)["periods"][0]["forms"][-1]["entries"]))
    Path("log.typ").write_text(TYPST_SOURCE)
    typst = measure(sys.executable, "-c", "import typst; typst.compile('log.typ', output='typst.pdf')", runs=3)
    faster, share = typst[0] / own[0], own[1] / typst[1]
    figures = f"{own[0]:.2f} s, {own[1]:.0f} MiB; Typst {typst[0]:.2f} s, {typst[1]:.0f} MiB: {faster:.1f} × faster"
    row("309 of 3,000 lines to PDF", "5 × faster than Typst, in a third of its memory", figures, faster >= 5 and share <= 1 / 3)


def commands(large: str) -> None:
    seconds, memory = icsdesk("plan", large, "-o", "out.pdf")
    size = Path("out.pdf").stat().st_size / 1e6
    row("Large plan to PDF", "0.5 s, 100 MiB, 1 MB", f"{seconds:.2f} s, {memory:.0f} MiB, {size:.2f} MB", seconds <= 0.5 and memory <= 100 and size < 1)
    alone = icsdesk("plan", make("alone", replace(LARGE, periods=1)), "-o", "out.pdf")[0]
    row("The same plan with 1 period in place of 70", "the same time", f"{alone:.2f} s", seconds < 1.25 * alone)
    seconds = icsdesk("check", large)[0]
    row("`check`, large", "0.15 s", f"{seconds:.2f} s", seconds <= 0.15)
    shutil.copy(large, "other.incident")
    seconds = icsdesk("next-period", "other.incident", runs=1)[0]
    row("Next period, large", "1 s", f"{seconds:.2f} s", seconds <= 1)
    icsdesk("next-period", "other.incident", runs=1)
    lines = "".join(f"2026-08-05 18:{line % 60:02d},U-0001,PC,Message {line}\n" for line in range(400))
    Path("day.csv").write_text("Time,From,To,Message\n" + lines)
    icsdesk("import", "other.incident", "day.csv", "--as", "309", runs=1)
    shutil.copy(large, "merged.incident")
    seconds = icsdesk("merge", "merged.incident", "other.incident", runs=1)[0]
    row("Merging two periods and 400 log lines, large", "1 s", f"{seconds:.2f} s", seconds <= 1)


def growth() -> None:
    cases = [
        ("rows", Size(1, 50, 1, 300), "log.incident", ["print", "--form", "309"]),
        ("divisions", Size(4, 150, 1, 200), "alone.incident", ["plan"]),
        ("periods", replace(TYPICAL, periods=1), make("ten", replace(TYPICAL, periods=10)), ["record", "--all"]),
    ]
    for what, small, tenfold, (command, *options) in cases:
        before, after = (icsdesk(command, file, *options, "-o", "out.pdf") for file in (make(what, small), tenfold))
        slower, larger = after[0] / before[0], after[1] / before[1]
        row(f"Ten times the {what} (`{command}`)", "12 × time and memory", f"{slower:.1f} ×, {larger:.1f} ×", max(slower, larger) <= 12)


def opened(shown: Window, file: str) -> float:
    return shown.start(PROGRAMS / "icsdesk-app", [str(Path(file).resolve())], "main header button")


def start(large: str) -> None:
    def once() -> tuple[float, ...]:
        with window(environment()) as shown:
            empty = shown.start(PROGRAMS / "examples/empty", [], "body"), shown.mebibytes()
            drawn = empty[0] + shown.run(TEXT) / 1000, shown.mebibytes()
        with window(environment()) as shown:
            return opened(shown, large), shown.mebibytes(), *empty, *drawn

    own_time, own, empty_time, empty, drawn_time, drawn = medians(once)
    figures = f"{own_time:.2f} s, {own:.0f} MiB; empty {empty_time:.2f} s, {empty:.0f} MiB"
    figures += f", or with a line of text {drawn_time:.2f} s, {drawn:.0f} MiB"
    row("Start with the large incident", "1.3 × an empty Tauri window", figures, max(own_time / empty_time, own / empty) <= 1.3)


def edits(large: str) -> None:
    def slow_edit(file: str) -> float:
        with window(environment()) as shown:
            opened(shown, shutil.copy(file, "kept.incident"))
            return float(shown.run(SETTLED + EDITS))

    usual = make("typical", TYPICAL)
    typical, edit = medians(lambda: [slow_edit(usual), slow_edit(large)])
    row("One edit saved and checked, large, 95th percentile", "30 ms, 1.5 × typical", f"{edit:.0f} ms; typical {typical:.0f} ms", edit <= min(30, 1.5 * typical))
    with window(environment()) as shown:
        opened(shown, usual)
        shown.run(SETTLED)
        before = Path(usual).stat().st_size
        shown.run(NARRATIVE)
        grown = (Path(usual).stat().st_size - before) / 1000
        row("Typing 500 characters", "100 KB of file growth", f"{grown:.0f} KB", grown < 100)
    with window(environment()) as shown:
        opened(shown, large)
        shown.run(SETTLED)
        preview = shown.run(KEYSTROKES)
        row("Keystroke to preview, large, median", "150 ms", f"{preview:.0f} ms", preview <= 150)
        board = shown.run(BOARD)
        row("Opening a board of 1,500 resources", "0.3 s", f"{board / 1000:.2f} s", board <= 300)


def logs() -> None:
    def once(file: str) -> list[float]:
        with window(environment()) as shown:
            opened(shown, shutil.copy(file, "kept.incident"))
            return list(shown.run(SETTLED + LOG))

    def command(file: str) -> float:
        return icsdesk("log", shutil.copy(file, "kept.incident"), "--from", "U-0001", "--to", "PC", "Essai", runs=9)[0] * 1000

    files = [make(f"lines-{lines}", Size(1, 50, 1, lines)) for lines in (10, 10_000)]
    times = medians(lambda: [taken for file in files for taken in once(file)])
    opening = times[3]
    row("Opening a log of 10,000 lines", "0.3 s", f"{opening / 1000:.2f} s", opening <= 300)
    commands = medians(lambda: [command(file) for file in files])
    works = [("A new line drawn in that log", times[1::3]), ("That line saved and listed", times[2::3]), ("`log` on that log", commands)]
    for work, (few, many) in works:
        figures = f"{many:.0f} ms; with 10 lines {few:.0f} ms"
        row(f"{work}, median", "as with 10 lines, within a frame (17 ms)", figures, many <= few + 17)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(dir=PROGRAMS) as folder:
        os.chdir(folder)
        SHARED = environment()
        print("| Work | Target | Measured | Met |\n|---|---|---|---|")
        long_log()
        large_file = make("large", LARGE)
        commands(large_file)
        growth()
        start(large_file)
        edits(large_file)
        logs()
