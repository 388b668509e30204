// Messages at the foot of the window. An error stays until it is dismissed.

import { Failure } from "../api/tauri";

export interface Notice {
  id: number;
  text: string;
  isError: boolean;
  /** With a revision, it is offered only until the incident changes again. */
  action?: { label: string; run: () => void; revision?: number };
}

const NEWS_LASTS_MS = 12_000;

class Notices {
  list = $state.raw<Notice[]>([]);
  #count = 0;

  tell(text: string, action?: Notice["action"]): void {
    const id = ++this.#count;
    this.dismissNews();
    this.list = [...this.list, { id, text, isError: false, action }];
    setTimeout(() => this.dismiss(id), NEWS_LASTS_MS);
  }

  warn(text: string, action?: Notice["action"]): void {
    this.list = [
      ...this.list.filter((notice) => notice.text !== text),
      { id: ++this.#count, text, isError: true, action },
    ];
  }

  dismissNews(): void {
    this.list = this.list.filter((notice) => notice.isError);
  }

  dismiss(id: number): void {
    this.list = this.list.filter((notice) => notice.id !== id);
  }

  /** Runs something that the user asked for, and says why if it fails. */
  async attempt<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (thrown) {
      this.warn(Failure.from(thrown).message);
      return undefined;
    }
  }
}

export const notices = new Notices();
