// How narrow a table's columns can be before a word or a number would break in two.

import type { Spec, TableRow } from "../api/generated";

/** A cell's own padding and border, and a pixel to spare. */
const PADDING = 18;
const HEADING_PADDING = 12;
/** A longer word, such as an address on the web, may break. */
const LONGEST_WORD = 22;
const LEAST_FOR_PROSE = 110;

const ruler = document.createElement("canvas").getContext("2d");

function widestWord(texts: string[], font: string): number {
  const words = new Set(texts.flatMap((text) => text.split(/[ \n]/)));
  const longest = [...words].sort((one, other) => other.length - one.length).slice(0, 4);
  if (!ruler) return 0;
  ruler.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
  return Math.max(0, ...longest.map((word) => ruler.measureText(word.slice(0, LONGEST_WORD)).width));
}

/** In pixels. `hints` are what its blank cells can show. */
export function leastWidth(column: Spec, index: number, rows: TableRow[], hints: string[]): number {
  const texts = rows
    .map(({ cells }) => cells[index])
    .map((cell) => (cell?.is === "cell" ? cell.text || cell.default : ""));
  // Before anything is typed, so that the first frequency or date does not move the columns.
  const usual =
    { frequency: "888.8888", date: "2888-88-88", date_time: "2888-88-88" }[column.kind as string] ?? "";
  const content = widestWord([...texts, ...hints, usual], "14px") + PADDING;
  const heading = widestWord([column.label], "600 12px") + HEADING_PADDING;
  return Math.ceil(Math.max(content, heading, column.kind === "narrative" ? LEAST_FOR_PROSE : 0));
}
