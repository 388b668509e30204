import type { DocId, Finding } from "../api/generated";

export interface Tally {
  errors: number;
  warnings: number;
}

export function tally(findings: Finding[], docs?: DocId[]): Tally {
  const own = findings.filter(({ doc, acknowledged }) => !acknowledged && (docs?.includes(doc) ?? true));
  const errors = own.filter((finding) => finding.severity === "error").length;
  return { errors, warnings: own.length - errors };
}

/** A finding about something not yet done, which an untouched form does not show. */
export function isAboutBlank(finding: Finding): boolean {
  return finding.code === "required" || finding.code === "advised";
}

/** Only these are looked at when a plan is approved. */
export const isAboutPlan = ({ in_plan, code }: Finding): boolean => in_plan || code === "conflict";
