// The state of one cell's pick list.

import type { Address, Options, PickOption } from "../api/generated";
import { app } from "../state/app.svelte";
import { plain } from "../state/plain";
import { matching } from "./options";

/** An option, or null for "add what was typed as a new record". */
export type Entry = PickOption | null;

export class Picker {
  isOpen = $state(false);
  /** The highlighted entry, or -1. */
  index = $state(-1);
  query = $state("");
  #all = $state.raw<Options>({ options: [], creates: null });

  readonly entries = $derived.by((): Entry[] => {
    const found = matching(this.#all.options, this.query);
    const isNew = plain(this.query) !== "" && plain(found[0]?.label ?? "") !== plain(this.query);
    return this.#all.creates && isNew ? [...found, null] : found;
  });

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
    this.query = query;
    this.index = index;
    this.isOpen = true;
  }

  step(by: number): void {
    const count = this.entries.length;
    if (count > 0) this.index = this.index < 0 && by < 0 ? count - 1 : (this.index + by + count) % count;
  }
}
