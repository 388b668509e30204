import type { FormFamily } from "../api/generated";

/** Whether the plan has, or usually has, a form of this code. */
export function isInPlan({ info, copies }: FormFamily): boolean {
  return info.plan === "required" || info.plan === "if_filled" || copies.some((copy) => copy.in_plan);
}
