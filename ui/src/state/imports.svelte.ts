// The files and pasted rows that are waiting to be previewed, however they arrived.

import type { ImportFrom } from "../api/generated";
import { askFileToOpen } from "../api/tauri";
import { attach, openIncident } from "./actions";
import { app } from "./app.svelte";
import { notices } from "./notices.svelte";

const EXTENSIONS = ["tsv", "txt", "xlsx", "xlsm", "ods", "xml", "205", "213", "214", "309"];

class Imports {
  waiting = $state.raw<ImportFrom[]>([]);

  async choose(): Promise<void> {
    const kind = { name: app.t.importableFiles, extension: "csv", others: EXTENSIONS };
    const path = await notices.attempt(() => askFileToOpen(app.t.importFile, kind));
    if (path) await this.#add([{ is: "file", path }]);
  }

  paste(text: string): Promise<void> {
    return this.#add([{ is: "pasted", text }]);
  }

  async drop(paths: string[]): Promise<void> {
    const incident = paths.find((path) => /\.incident$/i.test(path));
    if (app.overview) await this.#sort(paths);
    else if (incident) await openIncident(incident);
    else notices.warn(app.t.openBeforeImport);
  }

  /** Goes on to the next, once this one is imported or given up. */
  finish(source: ImportFrom): void {
    this.waiting = this.waiting.filter((other) => other !== source);
  }

  /** PDFs and pictures join the plan. */
  async #sort(paths: string[]): Promise<void> {
    for (const path of paths)
      await (/\.(pdf|png|jpe?g)$/i.test(path) ? attach(path) : this.#add([{ is: "file", path }]));
  }

  async #add(sources: ImportFrom[]): Promise<void> {
    // The preview must count against all that has been typed.
    if (await app.saver.flush()) this.waiting = [...this.waiting, ...sources];
  }
}

export const imports = new Imports();
