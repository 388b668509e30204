// What buttons and shortcuts do when it takes more than one command.

import type { Address, DocId, FormFamily } from "../api/generated";
import { Failure, askFileToOpen, askFileToSave, type FileKind } from "../api/tauri";
import { keyOf } from "./address";
import { app, type Route } from "./app.svelte";
import { dialogs } from "./dialogs.svelte";
import { goToCell } from "./focus";
import { notices } from "./notices.svelte";
import { familyOf } from "./plan";

export const incidentKind = (): FileKind => ({ name: app.t.incidentFiles, extension: "incident" });
const jsonKind = (): FileKind => ({ name: app.t.jsonFiles, extension: "json" });

export async function askWhereToSave(title: string, kind: FileKind, name: string): Promise<string | null> {
  const path = await askFileToSave(
    title,
    kind,
    await app.ask("propose_path", { name, extension: kind.extension }),
  );
  const hasExtension = path === null || /\.[^\\/. ]{1,8}$/.test(path);
  return hasExtension ? path : `${path}.${kind.extension}`;
}

export async function openIncident(known?: string): Promise<void> {
  if (!(await app.saver.flush())) return;
  await notices.attempt(async () => {
    const path = known ?? (await askFileToOpen(app.t.openIncident, incidentKind()));
    if (path === null) return;
    try {
      await app.ask("open_incident", { path });
    } catch (thrown) {
      if (Failure.from(thrown).code !== "damaged-with-backup") throw thrown;
      return notices.warn(`${path} – ${app.t.damagedFile}`, {
        label: app.t.useBackup,
        run: () => void recover(path),
      });
    }
    await app.reset();
  });
}

export async function importJson(): Promise<void> {
  await notices.attempt(async () => {
    const source = await askFileToOpen(app.t.importJson, jsonKind());
    const name = source?.replace(/^.*[\\/]|\.json$/gi, "");
    const path = name === undefined ? null : await askWhereToSave(app.t.chooseWhere, incidentKind(), name);
    if (source === null || path === null) return;
    for (const note of await app.ask("import_json", { path, source })) notices.warn(note);
    await openIncident(path);
  });
}

export async function closeIncident(): Promise<void> {
  if (!(await app.saver.flush())) return;
  await notices.attempt(async () => {
    await backUp(true);
    await app.ask("close_incident", {});
    await app.reset();
  });
}

export async function exportJson(): Promise<void> {
  if (!(await app.saver.flush())) return;
  await notices.attempt(async () => {
    const output = await askWhereToSave(app.t.exportJson, jsonKind(), app.overview?.name ?? "");
    if (output === null) return;
    await app.ask("export_json", { output });
    notices.tell(app.t.written(output));
  });
}

export async function addForm(code: string): Promise<void> {
  const doc = await app.change("add_form", { code });
  if (doc !== undefined) await app.open(doc);
}

export async function addPeriod(): Promise<void> {
  const number = await app.change("add_period", {});
  if (number !== undefined) await app.showPeriod(number, { screen: "editor", doc: "periods" });
}

/** Says what has just been done, with a button that takes back that and nothing later. */
export function offerUndo(text: string): void {
  notices.tell(text, { label: app.t.undo, run: () => void undo(false), revision: app.overview?.revision });
}

export async function removeForm(doc: DocId): Promise<void> {
  if ((await app.change("remove_form", { doc })) === undefined) return;
  await app.go({ screen: "plan" });
  offerUndo(app.t.removed);
}

export async function removeRow(table: Address, uid: string): Promise<void> {
  if ((await app.change("remove_row", { table, uid })) !== undefined) offerUndo(app.t.removed);
}

/** Undoes or redoes, and shows where, so that nothing changes out of sight. */
export async function undo(redo: boolean): Promise<void> {
  const at = await app.change("undo", { redo });
  if (!at) return;
  const onScreen = document.querySelector(`[data-at^="${CSS.escape(`${at.doc}|`)}"]`) !== null;
  const period = app.periodOf(at.doc) ?? app.overview?.period;
  const route = onScreen ? app.route : screenOf(at);
  if (period && period !== app.overview?.period) await app.showPeriod(period, route);
  else if (JSON.stringify(route) !== JSON.stringify(app.route) && !dialogs.showsQuickLog) await app.go(route);
  goToCell(keyOf(at));
  notices.tell(redo ? app.t.redone : app.t.undone);
}

/** Where a cell is usually worked on, keeping to the present screen if that shows it. */
function screenOf({ doc, row }: Address): Route {
  const { info } = familyOf(doc) ?? {};
  const { screen } = app.route;
  if (doc === "resources" && (screen === "board" || screen === "log" || screen === "sizeUp"))
    return app.route;
  if (info?.is_log) return { screen: "log", code: info.code };
  if (doc.endsWith("/plan") && row !== "") return screen === "review" ? app.route : { screen: "plan" };
  return app.routeTo(doc);
}

export async function openDemo(): Promise<void> {
  await notices.attempt(async () => {
    const path = await app.ask("propose_path", { name: app.t.demoName, extension: "incident" });
    await app.ask("create_demo", { path });
    await openIncident(path);
  });
}

async function recover(damaged: string): Promise<void> {
  await notices.attempt(async () => {
    const name = `${damaged.replace(/^.*[\\/]|\.incident$/gi, "")} (${app.t.recovered})`;
    const path = await askWhereToSave(app.t.useBackup, incidentKind(), name);
    if (path === null) return;
    await app.ask("recover", { damaged, path });
    await openIncident(path);
  });
}

export async function backUp(at_once: boolean): Promise<void> {
  if (app.overview) await notices.attempt(() => app.ask("back_up", { path: null, at_once }));
}

/** Carries on in a new file, to which what could not be saved then goes. */
export async function saveElsewhere(): Promise<void> {
  await notices.attempt(async () => {
    const path = await askWhereToSave(app.t.saveElsewhere, incidentKind(), app.overview?.name ?? "");
    if (path === null) return;
    await app.ask("save_elsewhere", { path });
    if (await app.saver.flush()) notices.tell(app.t.written(path));
    await app.refresh();
  });
}

export async function giveCopy(): Promise<void> {
  await notices.attempt(async () => {
    const path = await askWhereToSave(app.t.giveCopy, incidentKind(), app.overview?.name ?? "");
    if (path === null) return;
    await app.commit("give_copy", { path });
    notices.tell(app.t.written(path));
  });
}

export async function bringCopy(): Promise<void> {
  await notices.attempt(async () => {
    const path = await askFileToOpen(app.t.bringCopy, incidentKind());
    if (path === null) return;
    const { lines, conflicts } = await app.commit("merge", { path });
    if (conflicts > 0) await app.go({ screen: "copies" });
    dialogs.show({ is: "lines", title: app.t.arrived, lines });
  });
}

export async function attach(known?: string): Promise<void> {
  const kind = { name: app.t.attachmentFiles, extension: "pdf", others: ["png", "jpg", "jpeg"] };
  const path = known ?? (await notices.attempt(() => askFileToOpen(app.t.attach, kind)));
  if (path && (await app.change("attach", { path, title: null, role: null, public: false })) !== undefined)
    await app.go({ screen: "plan" });
}

export async function runRowAction(
  table: Address,
  uid: string,
  key: string,
  period?: number | null,
): Promise<void> {
  const doc = await notices.attempt(() => app.commit("run_row_action", { table, uid, key }, period));
  if (!doc) return;
  dialogs.close();
  await (period ? app.showPeriod(period, { screen: "editor", doc }) : app.open(doc));
}

/** Goes to the screen on which a form of this code is worked on. */
export async function openFamily({ info, copies }: FormFamily): Promise<void> {
  const first = info.per === "many" ? undefined : copies[0];
  if (info.is_log) await app.go({ screen: "log", code: info.code });
  else await (first ? app.open(first.doc) : app.go({ screen: "forms", code: info.code }));
}
