// Moving between a table's cells from the keyboard.

import { focusWithin } from "../state/focus";

/** Focuses a column of a row, or else the row's first cell that takes the focus. */
export function focusRow(row: Element | null, column: number): boolean {
  const cells = [...(row?.querySelectorAll(":scope > .cells > [role=cell]") ?? [])];
  const moved = focusWithin(cells[column]) || cells.some(focusWithin);
  if (moved && document.activeElement instanceof HTMLTextAreaElement) document.activeElement.select();
  return moved;
}

/** Whether an arrow key has no line left to go to within the control. */
export function leavesControl(target: EventTarget | null, down: boolean): boolean {
  if (target instanceof HTMLInputElement) return target.type !== "radio";
  if (!(target instanceof HTMLTextAreaElement)) return false;
  const isOneLine = target.scrollHeight < 2 * parseFloat(getComputedStyle(target).lineHeight) + 4;
  return isOneLine || (down ? target.selectionEnd === target.value.length : target.selectionStart === 0);
}
