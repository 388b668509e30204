// Pasting many cells from a spreadsheet.

import type { Address, Content } from "../api/generated";
import { app } from "../state/app.svelte";
import { notices } from "../state/notices.svelte";
import { save } from "./edit";

/** Spreadsheets copy tabs and line ends, and quote a cell that holds either. */
export function readGrid(text: string): string[][] {
  const grid: string[][] = [[]];
  const cells = text
    .replace(/\r\n?/g, "\n")
    .replace(/\n$/, "")
    .matchAll(/(?:"((?:[^"]|"")*(?:[\t\n]|"")(?:[^"]|"")*)"(?=\t|\n|$)|([^\t\n]*))(\t|\n|$)/g);
  for (const [, quoted, bare, end] of cells) {
    grid.at(-1)?.push(quoted?.replaceAll('""', '"') ?? bare ?? "");
    if (end === "") break;
    if (end === "\n") grid.push([]);
  }
  return grid;
}

/** Saves each text in the cell at the same place of `targets`, as one step to undo. */
export function pasteGrid(grid: string[][], targets: (Content | undefined)[][]): void {
  const pairs = grid.flatMap((texts, row) =>
    texts.map((text, column) => ({ text, cell: targets[row]?.[column] })),
  );
  const kept = pairs.flatMap(({ text, cell }) =>
    cell?.is === "cell" && cell.at ? [{ text, cell, at: cell.at }] : [],
  );
  const lost = pairs.filter(({ text }) => text.trim()).length - kept.filter(({ text }) => text.trim()).length;
  const [first, ...others] = kept;
  const focused = document.activeElement;
  // A cell being typed in would write its own text over the pasted one when it is left.
  if (focused instanceof HTMLElement) focused.blur();
  const fills = others.map(({ at, text }): [Address, string] => [at, text]);
  if (first) save(first.cell, first.text, { fills, preset: kept.at(-1)?.cell.preset });
  if (focused instanceof HTMLElement) focused.focus();
  if (lost > 0) notices.warn(app.t.pasteTooWide(lost));
}
