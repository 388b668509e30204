const REDRAW_MS = 250;

/** Without a graphics card, WebDriver's screenshot waits until something is drawn again. */
export function keepDrawing(): void {
  const dot = document.body.appendChild(document.createElement("div"));
  Object.assign(dot.style, { position: "fixed", inset: "0 auto auto 0", width: "1px", height: "1px" });
  setInterval(() => (dot.style.background = dot.style.background ? "" : "#0001"), REDRAW_MS);
}
