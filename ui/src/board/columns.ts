import type { Board, Card } from "../api/generated";

export interface Column {
  /** A status, or a place. */
  key: string;
  title: string;
  count: number;
  /** Each with those of its members that are in the same column. */
  cards: [Card, Card[]][];
}

export function columnsOf(
  board: Board,
  byDivision: boolean,
  fits: (card: Card) => boolean,
  unassigned: string,
): Column[] {
  const places = [...new Set(["", ...board.divisions, ...board.cards.map(({ place }) => place)])];
  const headings = byDivision ? places.map((place) => [place, place || unassigned] as const) : board.statuses;
  const fitting = board.cards.filter(fits);
  return headings.map(([key, title]) => {
    const here = fitting.filter((card) => (byDivision ? card.place : card.status) === key);
    const teams = new Map(here.filter(({ team }) => team === null).map((card) => [card.uid, [] as Card[]]));
    const alone = here.filter((card) => card.team === null || !teams.get(card.team)?.push(card));
    return { key, title, count: here.length, cards: alone.map((card) => [card, teams.get(card.uid) ?? []]) };
  });
}
