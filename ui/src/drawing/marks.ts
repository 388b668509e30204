// A sketch's marks, from the rows of its table.

import type { Cell, Spec, Table } from "../api/generated";
import { readStrokes, type Point } from "./strokes";

export const SKETCH_HEIGHT = 750;
export const COLOURS: Record<string, string> = {
  black: "#000000",
  red: "#c01818",
  blue: "#1450c0",
  green: "#14782c",
};

export interface Mark {
  uid: string;
  tool: string;
  colour: string;
  points: Point[];
  text: string;
  cells: Record<string, Cell | undefined>;
}

export function marksOf(spec: Spec, table: Table): Mark[] {
  return table.rows.map((row) => {
    const cells: Mark["cells"] = {};
    spec.members.forEach(({ key }, index) => {
      const content = row.cells[index];
      if (content?.is === "cell") cells[key] = content;
    });
    const points = readStrokes(cells.points?.text ?? "").flat();
    return {
      uid: row.uid,
      tool: cells.tool?.choice ?? "",
      colour: cells.colour?.choice ?? "black",
      points,
      text: cells.text?.text ?? "",
      cells,
    };
  });
}

/** The three corners of an arrow's head, as SVG points. */
export function arrowHead(points: Point[]): string {
  const [[fromX, fromY] = [0, 0], [x, y] = [0, 0]] = [points[0], points.at(-1)];
  const angle = Math.atan2(y - fromY, x - fromX);
  return [
    `${x},${y}`,
    ...[0.4, -0.4].map((turn) => `${x - 22 * Math.cos(angle + turn)},${y - 22 * Math.sin(angle + turn)}`),
  ].join(" ");
}
