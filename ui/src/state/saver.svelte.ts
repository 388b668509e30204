// Sends edits to the desk one at a time, in order, and holds on to each until it is on the disk.

import { SvelteMap } from "svelte/reactivity";
import type { SetCell, Viewpoint } from "../api/generated";
import { keyOf } from "./address";

interface Waiting {
  edit: SetCell;
  from: Viewpoint;
}

export class Saver {
  /** What cells must show until the desk's own view has caught up, by address. */
  readonly drafts = new SvelteMap<string, string>();
  /** Why the first waiting edit could not be saved. */
  failure = $state<string | null>(null);
  /** Set while a cell holds text that it will send only when it is left. */
  held = $state.raw<(() => void) | null>(null);
  #waiting = $state.raw<Waiting[]>([]);
  #running: Promise<void> | null = null;
  readonly #save: (edit: SetCell, from: Viewpoint) => Promise<unknown>;
  readonly #afterSaving: () => void;

  constructor(save: (edit: SetCell, from: Viewpoint) => Promise<unknown>, afterSaving: () => void) {
    this.#save = save;
    this.#afterSaving = afterSaving;
  }

  get state(): "saved" | "saving" | "editing" | "notSaved" {
    if (this.failure !== null) return "notSaved";
    if (this.#waiting.length > 0) return "saving";
    return this.held ? "editing" : "saved";
  }

  enqueue(edit: SetCell, from: Viewpoint, shown = edit.text): void {
    this.drafts.set(keyOf(edit.at), shown);
    const last = this.#waiting.at(-1);
    const inFlight = this.#running !== null && this.#waiting.length === 1;
    const supersedes = last && !inFlight && last.edit.typing && keyOf(last.edit.at) === keyOf(edit.at);
    this.#waiting = [...(supersedes ? this.#waiting.slice(0, -1) : this.#waiting), { edit, from }];
    this.#running ??= this.#drain();
  }

  /** Resolves to whether everything typed so far is saved. Also tries again after a failure. */
  async flush(): Promise<boolean> {
    this.held?.();
    if (this.#waiting.length > 0) await (this.#running ??= this.#drain());
    return this.#waiting.length === 0;
  }

  discard(): void {
    if (this.#running) return;
    this.#waiting = [];
    this.failure = null;
    this.drafts.clear();
  }

  /** To be called before reading the desk's view. Calling the result drops the drafts that view covers. */
  settling(): () => void {
    const unsaved = this.#waiting.map(({ edit }) => keyOf(edit.at));
    const saved = [...this.drafts].filter(([key]) => !unsaved.includes(key));
    return () => {
      for (const [key, text] of saved) if (this.drafts.get(key) === text) this.drafts.delete(key);
    };
  }

  async #drain(): Promise<void> {
    try {
      for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
        await this.#save(next.edit, next.from);
        this.#waiting = this.#waiting.slice(1);
        this.failure = null;
        this.#afterSaving();
      }
    } catch (thrown) {
      this.failure = thrown instanceof Error ? thrown.message : String(thrown);
    }
    this.#running = null;
  }
}
