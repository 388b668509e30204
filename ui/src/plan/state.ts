import type { Review } from "../api/generated";
import { app } from "../state/app.svelte";

/** Whether the plan is approved or a draft, in words. */
export function stateOf({ revisions, is_approved }: Review): string {
  const last = revisions.at(-1)?.number ?? 0;
  return is_approved ? app.t.approvedState(last) : last > 0 ? app.t.draftOf(last + 1) : app.t.draft;
}
