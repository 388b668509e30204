// Filtering a pick list as the user types.

import type { PickOption } from "../api/generated";
import { plain } from "../state/plain";

const MOST_SHOWN = 60;

/** The options that hold every word typed: an exact name first, then names that start with it. */
export function matching(options: PickOption[], typed: string): PickOption[] {
  const query = plain(typed);
  const words = query.split(/\s+/);
  const ranked = options.flatMap((option) => {
    const label = plain(option.label);
    const all = `${label} ${plain(option.detail)}`;
    const rank = label === query ? 0 : label.startsWith(query) ? 1 : label.includes(query) ? 2 : 3;
    return words.every((word) => all.includes(word)) ? [{ option, rank }] : [];
  });
  ranked.sort((one, other) => one.rank - other.rank);
  return ranked.slice(0, MOST_SHOWN).map(({ option }) => option);
}
