// Lines through points, as the desk keeps them: `10,20 30,40;50,60`, from 0 to 1000.

export type Point = [number, number];

export function readStrokes(text: string): Point[][] {
  const point = (pair: string): Point => {
    const [x = 0, y = 0] = pair.split(",").map(Number);
    return [x || 0, y || 0];
  };
  return text.split(";").flatMap((stroke) => (stroke.trim() ? [stroke.trim().split(/\s+/).map(point)] : []));
}

export function writeStrokes(strokes: Point[][]): string {
  return strokes.map((stroke) => stroke.map(([x, y]) => `${x},${y}`).join(" ")).join(";");
}

/** SVG path data. A lone point is drawn to itself, which a round cap makes a dot. */
export function pathOf(strokes: Point[][]): string {
  return strokes
    .map((stroke) => `M${stroke[0]?.join(" ")}${stroke.map((point) => `L${point.join(" ")}`).join("")}`)
    .join("");
}

/** Where a pointer is on a drawing that is 1000 wide and `height` high. */
export function pointOf(event: MouseEvent, surface: Element, height: number): Point {
  const box = surface.getBoundingClientRect();
  const within = (value: number, most: number): number => Math.round(Math.min(Math.max(value, 0), most));
  return [
    within(((event.clientX - box.left) / box.width) * 1000, 1000),
    within(((event.clientY - box.top) / box.height) * height, height),
  ];
}

/** Adds a point unless it is too near the last to be seen. */
export function extended(stroke: Point[], point: Point): Point[] {
  const last = stroke.at(-1);
  return last && Math.hypot(point[0] - last[0], point[1] - last[1]) < 3 ? stroke : [...stroke, point];
}

/** Moves points together, as far as keeps them all on the drawing. */
export function shifted(points: Point[], [byX, byY]: Point, height: number): Point[] {
  const bound = (by: number, values: number[], most: number): number =>
    Math.min(Math.max(by, -Math.min(...values)), most - Math.max(...values));
  const x = bound(
    byX,
    points.map((point) => point[0]),
    1000,
  );
  const y = bound(
    byY,
    points.map((point) => point[1]),
    height,
  );
  return points.map((point) => [point[0] + x, point[1] + y]);
}
