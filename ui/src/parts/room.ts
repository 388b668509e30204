/** Whether a list this tall would be cut off under an element, and has more room above it. */
export function opensUpward(anchor: Element | null, height: number): boolean {
  const own = anchor?.getBoundingClientRect();
  const around = anchor?.closest("main, dialog .content")?.getBoundingClientRect();
  if (!own || !around) return false;
  return around.bottom - own.bottom < height && own.top - around.top > height;
}
