// The one list of the window's commands, from which the menu, the shortcuts and Ctrl+K are made.

import { closeWindow, setMenu } from "../api/tauri";
import { imports } from "./imports.svelte";
import type { Texts } from "../i18n/en";
import * as actions from "./actions";
import { focusedCell } from "./address";
import { app, type Route } from "./app.svelte";
import { dialogs, type Shown } from "./dialogs.svelte";
import { notices } from "./notices.svelte";
import { exportPdf, printScreen, thePlan } from "./printing.svelte";

const ZOOMS = [75, 90, 100, 110, 125, 150, 175, 200];

export interface Command {
  label: string;
  run: () => unknown;
  /** As it is shown, such as `Ctrl+K`. */
  keys?: string;
  /** Further words that find it. */
  about?: string;
  /** A line is drawn above it in the menu. */
  divides?: boolean;
  /** It also works with no incident open. */
  always?: boolean;
}

const go = (route: Route) => (): Promise<void> => app.go(route);
const show = (shown: Shown) => (): void => dialogs.show(shown);
export const showWall = (): Promise<unknown> => notices.attempt(() => app.ask("show_wall", {}));

function zoom(step: number): Promise<void> {
  const index = ZOOMS.indexOf(app.status?.looks.zoom ?? 100) + step;
  return app.setLooks({ zoom: ZOOMS[Math.max(0, Math.min(ZOOMS.length - 1, index))] });
}

function showFieldHistory(): void {
  const at = focusedCell();
  dialogs.show({ is: "history", scope: at ? { is: "cell", at } : { is: "period" } });
}

function byMenu(t: Texts): Record<keyof Texts["menus"], Command[]> {
  return {
    file: [
      { label: t.openIncident, keys: "Ctrl+O", always: true, run: () => actions.openIncident() },
      { label: t.importJson, always: true, run: actions.importJson },
      { label: t.importFile, divides: true, run: () => imports.choose() },
      { label: t.importPasted, run: () => imports.paste("") },
      { label: t.giveCopy, divides: true, run: actions.giveCopy },
      { label: t.bringCopy, run: actions.bringCopy },
      { label: t.exportJson, divides: true, run: actions.exportJson },
      { label: t.exportPlan, keys: "Ctrl+E", run: () => exportPdf(...thePlan()) },
      { label: t.print, keys: "Ctrl+P", run: printScreen },
      { label: t.closeIncident, divides: true, run: actions.closeIncident },
      { label: t.quit, keys: "Ctrl+Q", always: true, run: closeWindow },
    ],
    edit: [
      { label: t.undo, keys: "Ctrl+Z", run: () => actions.undo(false) },
      { label: t.redo, keys: "Ctrl+Y", run: () => actions.undo(true) },
      { label: t.find, divides: true, keys: "Ctrl+K", run: show({ is: "palette" }) },
      { label: t.quickLog, keys: "Ctrl+L", run: () => (dialogs.showsQuickLog = true) },
      { label: t.fieldHistory, keys: "Ctrl+H", run: showFieldHistory },
      { label: t.attach, divides: true, run: () => actions.attach() },
      { label: t.transfer, run: show({ is: "transfer" }) },
      { label: t.startNextPeriod, run: show({ is: "nextPeriod" }) },
    ],
    view: [
      { label: t.actionPlan, keys: "Ctrl+1", run: go({ screen: "plan" }) },
      { label: t.sizeUp, keys: "Ctrl+2", run: go({ screen: "sizeUp" }) },
      { label: t.board, keys: "Ctrl+3", run: go({ screen: "board" }) },
      { label: t.reviewAndApprove, keys: "Ctrl+4", run: go({ screen: "review" }) },
      { label: t.allForms, divides: true, run: go({ screen: "forms" }) },
      { label: t.charts, about: [t.goKit, t.packets, t.record].join(" "), run: go({ screen: "charts" }) },
      { label: t.historyAndCopies, run: go({ screen: "copies" }) },
      { label: t.wallDisplay, run: showWall },
      { label: t.lightTheme, divides: true, always: true, run: () => app.setLooks({ dark: false }) },
      { label: t.darkTheme, always: true, run: () => app.setLooks({ dark: true }) },
      { label: t.zoomIn, divides: true, keys: "Ctrl++", always: true, run: () => zoom(1) },
      { label: t.zoomOut, keys: "Ctrl+-", always: true, run: () => zoom(-1) },
      { label: t.actualSize, keys: "Ctrl+0", always: true, run: () => app.setLooks({ zoom: 100 }) },
    ],
    help: [
      { label: t.guide, keys: "F1", always: true, run: show({ is: "guide" }) },
      { label: t.planningCycle, run: go({ screen: "cycle" }) },
      { label: t.packs, always: true, run: show({ is: "packs" }) },
      { label: t.shortcuts, always: true, run: show({ is: "shortcuts" }) },
    ],
  };
}

export const allCommands = (): Command[] => Object.values(byMenu(app.t)).flat();

const isOffered = (command: Command): boolean => command.always === true || app.overview !== null;

export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey) return;
  const key = event.key === "=" ? "+" : event.key.toUpperCase();
  const keys =
    event.ctrlKey || event.metaKey ? `Ctrl+${key === "Z" && event.shiftKey ? "Y" : key}` : event.key;
  // A box that is not a form's cell has only its own typing to undo.
  const isOwnBox =
    event.target instanceof HTMLInputElement &&
    event.target.type === "text" &&
    event.target.value !== "" &&
    !event.target.closest("[data-saved]");
  const command = allCommands().find((own) => own.keys === keys && isOffered(own));
  const passes = keys === "Ctrl+L" || (dialogs.showsQuickLog && /^Ctrl\+[ZY]$/.test(keys));
  const isCovered = document.querySelector("dialog") !== null && !passes;
  if (!command || isCovered || (isOwnBox && /^Ctrl\+[ZY]$/.test(keys))) return;
  event.preventDefault();
  void command.run();
}

/** The page hears the shortcuts itself, so the menu only names them. */
export function showMenu(): Promise<void> {
  const entry = (command: Command) => ({
    text: command.keys ? `${command.label}  (${command.keys})` : command.label,
    enabled: isOffered(command),
    divides: command.divides === true,
    action: () => void command.run(),
  });
  const menus = Object.entries(byMenu(app.t)) as [keyof Texts["menus"], Command[]][];
  return setMenu(menus.map(([name, commands]) => ({ text: app.t.menus[name], items: commands.map(entry) })));
}
