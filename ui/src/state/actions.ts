// What buttons and shortcuts do when it takes more than one command.

import type { Address, DocId, Subject } from "../api/generated";
import { askFileToOpen, askFileToSave, type FileKind } from "../api/tauri";
import { keyOf } from "./address";
import { app } from "./app.svelte";
import { goToCell } from "./focus";
import { notices } from "./notices.svelte";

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
  await notices.attempt(async () => {
    const path = known ?? (await askFileToOpen(app.t.openIncident, incidentKind()));
    if (path === null) return;
    await app.ask("open_incident", { path });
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

export async function exportPdf(subject: Subject, name: string): Promise<void> {
  if (!(await app.saver.flush())) return;
  await notices.attempt(async () => {
    const output = await askWhereToSave(app.t.exportTitle, { name: app.t.pdfFiles, extension: "pdf" }, name);
    if (output === null) return;
    const printing = { subject, lang: app.printLang ?? app.overview?.print_lang ?? app.lang, paper: null };
    const { pages, errors } = await app.ask("write_pdf", { printing, output });
    const text = app.t.exported(output, pages) + (errors > 0 ? `. ${app.t.exportedWithErrors(errors)}` : "");
    notices.tell(text, {
      label: app.t.openPdf,
      run: () => void notices.attempt(() => app.ask("show_pdf", {})),
    });
  });
}

export function exportPlan(): Promise<void> {
  return exportPdf({ is: "plan" }, app.t.planFileName(app.overview?.name ?? "", app.overview?.period ?? 1));
}

export async function addForm(code: string): Promise<void> {
  const doc = await app.change("add_form", { code });
  if (doc !== undefined) await app.open(doc);
}

export async function addPeriod(): Promise<void> {
  const number = await app.change("add_period", {});
  if (number !== undefined) await app.showPeriod(number, { screen: "editor", doc: "periods" });
}

function offerUndo(): void {
  notices.tell(app.t.removed, { label: app.t.undo, run: () => void undo(false) });
}

export async function removeForm(doc: DocId): Promise<void> {
  if ((await app.change("remove_form", { doc })) === undefined) return;
  await app.go({ screen: "plan" });
  offerUndo();
}

export async function removeRow(table: Address, uid: string): Promise<void> {
  if ((await app.change("remove_row", { table, uid })) !== undefined) offerUndo();
}

/** Undoes or redoes, and shows where, so that nothing changes out of sight. */
export async function undo(redo: boolean): Promise<void> {
  const at = await app.change("undo", { redo });
  if (!at) return;
  const onScreen = document.querySelector(`[data-at^="${CSS.escape(`${at.doc}|`)}"]`) !== null;
  const period = app.overview?.periods.findIndex(({ uid }) => at.doc.startsWith(`period/${uid}/`)) ?? -1;
  if (period >= 0 && period + 1 !== app.overview?.period)
    await app.showPeriod(period + 1, { screen: "editor", doc: at.doc });
  else if (!onScreen) await app.open(at.doc);
  goToCell(keyOf(at));
}

export async function openDemo(): Promise<void> {
  await notices.attempt(async () => {
    const path = await app.ask("propose_path", { name: app.t.demoName, extension: "incident" });
    await app.ask("create_demo", { path });
    await openIncident(path);
  });
}
