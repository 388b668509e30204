// From a cell on screen to an edit for the desk, and to the findings shown beside it.

import type { Address, Cell, Content, Finding, SetCell } from "../api/generated";
import { keyOf } from "../state/address";
import { app } from "../state/app.svelte";
import { isAboutBlank } from "../state/findings";

export function save(
  cell: Pick<Cell, "at" | "preset">,
  text: string,
  how: Partial<SetCell> = {},
  shown = text,
): void {
  if (!cell.at) return;
  const form = app.editor?.is_form ? app.editor.doc : null;
  const usual = {
    preset: cell.preset,
    replaces: null,
    typing: false,
    form,
    all_periods: app.allPeriods,
    fills: [],
  };
  app.saver.enqueue({ ...usual, at: cell.at, text, ...how }, app.viewpoint, shown);
}

/** The findings at an address, but for blanks that nobody has had the chance to fill. */
export function findingsAt(at: Address | null): Finding[] {
  if (!at) return [];
  const key = keyOf(at);
  const due = (finding: Finding): boolean =>
    !isAboutBlank(finding) ||
    (finding.doc === app.editor?.doc && (app.showAllFindings || app.visited.has(key)));
  return app.findingsAt[key]?.filter(due) ?? [];
}

export function findingsIn(content: Content): Finding[] {
  return content.is === "cell" ? findingsAt(content.at) : [];
}

export function hasFindings(content: Content | undefined): boolean {
  if (content?.is === "table")
    return findingsAt(content.at).length > 0 || content.rows.some((row) => row.cells.some(hasFindings));
  if (content?.is === "group" || content?.is === "signature") return content.members.some(hasFindings);
  return content !== undefined && findingsIn(content).length > 0;
}
