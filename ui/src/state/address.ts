import type { Address } from "../api/generated";

export function keyOf(at: Address): string {
  return `${at.doc}|${at.row}|${at.key}`;
}

/** The address of a cell in one row of a table. */
export function cellIn(table: Address, uid: string, key: string): Address {
  return { doc: table.doc, row: [table.row, table.key, uid].filter(Boolean).join("/"), key };
}

/** New rows are named here, so that typing in one never waits for an answer. */
export function newUid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return `u${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** The cell that has the focus, if any. */
export function focusedCell(): Address | null {
  const key = document.activeElement?.closest<HTMLElement>("[data-at]")?.dataset.at;
  const [doc, row, field] = key?.split("|") ?? [];
  return doc === undefined ? null : { doc, row: row ?? "", key: field ?? "" };
}
