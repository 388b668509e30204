// A row's other cells exist only once its record is known. Typing must not run on ahead of them.

const nextStop = (after: Element | null): HTMLElement | undefined => {
  const stops = [...document.querySelectorAll<HTMLElement>("main :is(textarea, input):enabled")].filter(
    (stop) => stop === after || stop.offsetParent !== null,
  );
  return stops[stops.findIndex((stop) => stop === after) + 1];
};

/** Holds what is typed until `work` is done, then puts it in the cells after `from`, Tab by Tab. */
export async function typeAhead(from: HTMLElement, work: Promise<unknown>): Promise<void> {
  const holder = Object.assign(document.createElement("textarea"), { className: "unseen" });
  holder.onkeydown = (event) => {
    if (event.key !== "Tab" && event.key !== "Enter") return;
    event.preventDefault();
    holder.value += event.key === "Tab" ? "\t" : "";
  };
  document.body.append(holder);
  holder.focus({ preventScroll: true });
  try {
    await work;
  } finally {
    const isWanted = document.activeElement === holder || holder.value !== "";
    holder.remove();
    let stop: HTMLElement | undefined = from;
    for (const text of isWanted ? holder.value.split("\t") : []) {
      stop = nextStop(stop ?? null);
      stop?.focus();
      if (text !== "") document.execCommand("insertText", false, text);
    }
  }
}
