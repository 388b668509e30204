// What can be done with one row of a table. What cannot is absent.

import type { Spec, Table, TableRow } from "../api/generated";
import { removeRow, runRowAction } from "../state/actions";
import { app } from "../state/app.svelte";
import { focusRow } from "./grid";

type Run = () => unknown;

export interface RowCommands extends Partial<Record<"up" | "down" | "insert" | "duplicate" | "remove", Run>> {
  /** Those that the schema declares, with their labels. */
  declared: [string, Run][];
}

export function rowCommands(
  spec: Spec,
  table: Table,
  row: TableRow,
  place: number,
  element: () => HTMLElement,
): RowCommands {
  const { adding, rows } = table;
  const { uid } = row;
  if (!adding || !row.exists) return { declared: [] };
  const move = (before: string | null) => () => app.change("move_row", { table: adding.table, uid, before });
  const insert = (copy: boolean) => async () => {
    await app.change("insert_row", { table: adding.table, uid, copy });
    focusRow(copy ? element().nextElementSibling : element().previousElementSibling, 0);
  };
  const grows = adding.can_move && !adding.is_closed;
  return {
    up: adding.can_move && place > 0 ? move(rows[place - 1]?.uid ?? null) : undefined,
    down: adding.can_move && place + 1 < rows.length ? move(rows[place + 2]?.uid ?? null) : undefined,
    insert: grows ? insert(false) : undefined,
    duplicate: grows ? insert(true) : undefined,
    remove: () => {
      if (element().contains(document.activeElement)) focusRow(element().nextElementSibling, 0);
      return removeRow(adding.table, uid);
    },
    declared: spec.actions.map(([key, label]) => [label, () => runRowAction(table.at, uid, key)]),
  };
}
