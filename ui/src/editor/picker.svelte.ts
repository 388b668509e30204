// The state of one cell's pick list.

import type { Address, Options, PickOption } from "../api/generated";
import { app } from "../state/app.svelte";
import { plain } from "../state/plain";
import { matching } from "./options";

/** An option, or null for "add what was typed as a new record". */
export type Entry = PickOption | null;

type Typing = "choice" | "record" | "text";

export class Picker {
  isOpen = $state(false);
  query = $state("");
  /** The entry that the arrows have reached, or how one is to be found for what is typed. */
  #highlight = $state<number | Typing>(-1);
  #all = $state.raw<Options>({ options: [], creates: null });

  readonly entries = $derived.by((): Entry[] => {
    const found = matching(this.#all.options, this.query);
    const isNew = plain(this.query) !== "" && plain(found[0]?.label ?? "") !== plain(this.query);
    return this.#all.creates && isNew ? [...found, null] : found;
  });

  /** The entry that Tab or Enter takes, or -1. */
  get index(): number {
    const [query, first] = [plain(this.query), this.entries[0]];
    if (typeof this.#highlight === "number") return this.#highlight;
    // Free text must stay as typed.
    if (query === "" || this.#highlight === "text") return -1;
    if (this.#highlight === "choice" || !first || plain(first.label) === query) return 0;
    // TAC-1 is a new channel and not the start of TAC-10, but 263 is AP-263.
    const number = /\d+$/.exec(query)?.[0];
    const fits = (entry: Entry): boolean => !entry || !number || entry.label.split(/\D+/).includes(number);
    return this.entries.findIndex(fits);
  }

  get createLabel(): string {
    const { creates } = this.#all;
    const kind =
      creates === "resources" || creates === "channels" || creates === "divisions" ? creates : "other";
    return app.t.createRecord[kind](this.query.trim());
  }

  load(at: Address): void {
    // Without its list a cell still takes what is typed.
    const none: Options = { options: [], creates: null };
    void app.ask("options", { at }).then(
      (options) => void (this.#all = options),
      () => void (this.#all = none),
    );
  }

  open(query: string, index: number): void {
    [this.query, this.#highlight, this.isOpen] = [query, index, true];
  }

  suggest(query: string, typing: Typing): void {
    [this.query, this.#highlight, this.isOpen] = [query, typing, true];
  }

  step(by: number): void {
    const count = this.entries.length;
    if (count > 0) this.#highlight = this.index < 0 && by < 0 ? count - 1 : (this.index + by + count) % count;
  }
}
