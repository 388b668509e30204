// Commands that can take more than half a second: how far they have got, and stopping them.

import { send, type Name } from "../api/tauri";

const ASKED_EVERY_MS = 500;

const LONG: Name[] = [
  "write_pdf",
  "send_to_printer",
  "import_file",
  "import_json",
  "export_json",
  "export_history",
  "merge",
  "verify",
];

const tell = (cancel: boolean): Promise<number> => send("progress", { cancel }, { lang: null, period: null });

class Progress {
  /** How many parts of the work under way are done. */
  done = $state<number | null>(null);
  /** The desk has heard the wish to stop. */
  isCancelling = $state(false);
  #isWished = false;

  async watch<T>(name: Name, work: Promise<T>): Promise<T> {
    if (!LONG.includes(name)) return work;
    let isRunning = true;
    const ask = async (): Promise<void> => {
      const done = await tell(this.#isWished);
      if (isRunning) this.done = Math.max(done, this.done ?? 0);
    };
    const asking = setInterval(() => void ask(), ASKED_EVERY_MS);
    try {
      return await work;
    } finally {
      clearInterval(asking);
      [isRunning, this.done, this.isCancelling] = [false, null, false];
      if (this.#isWished) await tell((this.#isWished = false));
    }
  }

  async cancel(): Promise<void> {
    this.#isWished = true;
    await tell(true);
    this.isCancelling = this.#isWished;
  }
}

export const progress = new Progress();
