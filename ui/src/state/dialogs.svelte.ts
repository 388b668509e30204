// Which dialog is open. The quick log has a place of its own, since it opens over any other.

import type { ActionView, Address, Card, DocId, Printing, Scope } from "../api/generated";

export type Shown =
  | { is: "palette" | "shortcuts" | "guide" | "packs" | "nextPeriod" | "transfer" }
  | { is: "print"; printing: Printing; name: string }
  | { is: "action"; doc: DocId; action: ActionView }
  | { is: "spread"; at: Address; text?: string }
  | { is: "library"; table: Address }
  | { is: "team"; card: Card; cards: Card[]; onmoved: () => void }
  | { is: "history"; scope: Scope }
  | { is: "cosign"; revision: string }
  | { is: "lines"; title: string; lines: string[] };

class Dialogs {
  shown = $state.raw<Shown | null>(null);
  showsQuickLog = $state(false);

  show(shown: Shown): void {
    this.shown = shown;
  }

  readonly close = (): void => {
    this.shown = null;
  };
}

export const dialogs = new Dialogs();
