// A row's other cells exist only once its record is known. Typing must not run on ahead of them.

const nextStop = (after: Element | null): HTMLElement | undefined => {
  const stops = [...document.querySelectorAll<HTMLElement>("main :is(textarea, input):enabled")].filter(
    (stop) => stop === after || stop.offsetParent !== null,
  );
  return stops[stops.findIndex((stop) => stop === after) + 1];
};

function replay(from: HTMLElement, keys: string): void {
  let stop: Element | null = from;
  for (const part of keys.split(/([\t\n])/).filter(Boolean)) {
    if (part === "\t") nextStop(stop)?.focus();
    else if (part === "\n")
      stop?.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true, cancelable: true }));
    else document.execCommand("insertText", false, part);
    stop = document.activeElement;
  }
}

/** Holds what is typed until `work` is done, then types it from the cell after `from`. */
export async function typeAhead(from: HTMLElement, work: Promise<unknown>): Promise<void> {
  const holder = Object.assign(document.createElement("textarea"), { className: "unseen" });
  holder.onkeydown = (event) => {
    if (event.key !== "Tab" && event.key !== "Enter") return;
    event.preventDefault();
    holder.value += event.key === "Tab" ? "\t" : "\n";
  };
  document.body.append(holder);
  holder.focus({ preventScroll: true });
  try {
    await work;
  } finally {
    const isWanted = document.activeElement === holder || holder.value !== "";
    holder.remove();
    if (isWanted) replay(from, `\t${holder.value}`);
  }
}
