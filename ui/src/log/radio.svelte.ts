// The line being typed, and those on their way to the disk. They outlive the screen that shows them.

import type { AddLine, Filed } from "../api/generated";
import { Failure } from "../api/tauri";
import { app } from "../state/app.svelte";
import { oneAtATime } from "../state/latest";

/** Checking a long log would compete with showing its new line. */
const FINDINGS_WAIT_MS = 150;

export const emptyLine = () => ({ time: "", from: "", to: "", text: "" });

class Radio {
  draft = $state(emptyLine());
  /** Which log of each form is in use. */
  readonly names = $state<Record<string, string | undefined>>({});
  unfiled = $state.raw<AddLine[]>([]);
  /** Why the first of them could not be filed. */
  failure = $state("");
  /** Filed, but not yet in the list that the desk sends. */
  unlisted = $state.raw<AddLine[]>([]);
  last = $state.raw<Filed | null>(null);

  /** Returns at once, so that the next line can be typed. */
  file(code: string, name: string | null): void {
    this.unfiled = [...this.unfiled, { ...this.draft, code, name, apply: false, in_period: false }];
    this.draft = { ...emptyLine(), to: this.draft.to };
    void this.send();
  }

  markListed(lines: AddLine[]): void {
    this.unlisted = this.unlisted.filter((line) => !lines.includes(line));
  }

  /** Gives the line that failed back to be corrected. */
  takeBack(): void {
    const [line, ...others] = this.unfiled;
    if (line) this.draft = { time: line.time ?? "", from: line.from, to: line.to, text: line.text };
    [this.unfiled, this.failure] = [others, ""];
    void this.send();
  }

  readonly send = oneAtATime(async () => {
    try {
      for (let line = this.unfiled[0]; line; line = this.unfiled[0]) {
        this.last = await app.ask("add_line", line);
        [this.unfiled, this.unlisted, this.failure] = [this.unfiled.slice(1), [...this.unlisted, line], ""];
      }
    } catch (thrown) {
      this.failure = Failure.from(thrown).message;
    }
    setTimeout(() => void app.refresh(), FINDINGS_WAIT_MS);
  });
}

export const radio = new Radio();
