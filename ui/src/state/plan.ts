import type { DocId, FormCopy, FormFamily } from "../api/generated";
import { app } from "./app.svelte";

/** Whether the plan has, or usually has, a form of this code. */
export function isInPlan({ info, copies }: FormFamily): boolean {
  return info.plan === "required" || info.plan === "if_filled" || copies.some((copy) => copy.in_plan);
}

export function familyOf(doc: DocId | null): FormFamily | undefined {
  return app.overview?.forms.find(({ copies }) => copies.some((copy) => copy.doc === doc));
}

/** The period's other forms of the same code. */
export function siblingsOf(doc: DocId): FormCopy[] {
  return familyOf(doc)?.copies.filter((copy) => copy.doc !== doc) ?? [];
}
