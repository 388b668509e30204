// Times as the top bar and the plan screen word them. Forms get theirs ready-made from the desk.

import type { Lang } from "../api/generated";
import type { Texts } from "./en";

/** "Sat, May 2, 18:00 to Sun 06:00", from two local times such as `2026-05-02T18:00`. */
export function describeSpan([start, end]: [string, string], lang: Lang, texts: Texts): string {
  // The times are already the incident's, so no zone may shift them.
  const day = (local: string, options: Intl.DateTimeFormatOptions): string =>
    new Date(`${local}Z`).toLocaleDateString(`${lang}-CA`, { timeZone: "UTC", weekday: "short", ...options });
  const full = { day: "numeric", month: "short" } as const;
  const days = (Date.parse(end.slice(0, 10)) - Date.parse(start.slice(0, 10))) / 86_400_000;
  const endDay = days === 0 ? "" : days === 1 ? `${day(end, {})} ` : `${day(end, full)}, `;
  return texts.periodSpan(`${day(start, full)}, ${start.slice(11)}`, endDay + end.slice(11));
}

export function describeDuration(minutes: number, texts: Texts): string {
  if (minutes >= 48 * 60) return texts.days(Math.floor(minutes / (24 * 60)));
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, "0")}`;
}

/** The next 06:00 or 18:00 and the one after, from a time such as `2026-05-02 09:15`. */
export function nextShift(now: string): [string, string] {
  const halfDay = 43_200_000;
  const first =
    Math.ceil((Date.parse(`${now.replace(" ", "T")}Z`) - halfDay / 2) / halfDay) * halfDay + halfDay / 2;
  const written = (time: number): string => new Date(time).toISOString().slice(0, 16).replace("T", " ");
  return [written(first), written(first + halfDay)];
}
