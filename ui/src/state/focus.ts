// Moving the focus to a cell, and never losing it.

import { tick } from "svelte";

const CONTROL = "textarea, input, button:not([tabindex='-1'])";

export function focusWithin(element: Element | null | undefined): boolean {
  const control = element?.querySelector<HTMLElement>(CONTROL);
  control?.focus();
  return Boolean(control);
}

function holderOf(key: string): Element | undefined {
  // A value shown twice is filled where it is shown last: a signature, not the heading drawn from it.
  return [...document.querySelectorAll(`[data-at="${CSS.escape(key)}"]`)].at(-1);
}

export function goToCell(key: string): void {
  const holder = holderOf(key);
  focusWithin(holder);
  holder?.scrollIntoView({ block: "center" });
}

/** Makes a change to the screen. If it moves the row being typed in, the focus follows. */
export async function keepingFocus(change: () => void): Promise<void> {
  const before = document.activeElement;
  const key = before?.closest<HTMLElement>("[data-at]")?.dataset.at;
  const caret =
    before instanceof HTMLTextAreaElement ? ([before.selectionStart, before.selectionEnd] as const) : null;
  change();
  await tick();
  if (key === undefined || document.activeElement !== document.body) return;
  focusWithin(holderOf(key));
  if (caret && document.activeElement instanceof HTMLTextAreaElement)
    document.activeElement.setSelectionRange(...caret);
}
