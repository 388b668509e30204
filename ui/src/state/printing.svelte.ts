// Writing a PDF, and what Ctrl+P prints.

import type { Printing, Written } from "../api/generated";
import { askWhereToSave } from "./actions";
import { app } from "./app.svelte";
import { dialogs } from "./dialogs.svelte";
import { notices } from "./notices.svelte";

/** Something to print, and a name for its file. */
type Printable = [Printing, string];

let onScreen: Printable | null = null;

/** Says what Ctrl+P prints for as long as the calling screen is shown. */
export function offerPrinting(printable: () => Printable | null): void {
  $effect(() => {
    const own = (onScreen = printable());
    return () => {
      if (onScreen === own) onScreen = null;
    };
  });
}

export function thePlan(how: Partial<Printing> = {}): Printable {
  return [
    { subject: { is: "plan" }, ...how },
    app.t.planFileName(app.overview?.name ?? "", app.overview?.period ?? 1),
  ];
}

export async function print(printing: Printing, name: string): Promise<void> {
  if (await app.saver.flush()) dialogs.show({ is: "print", printing, name });
}

export const printScreen = (): Promise<void> => print(...(onScreen ?? thePlan()));

export function inPrintLanguage(printing: Printing): Printing {
  return {
    ...printing,
    lang: app.printLang ?? (printing.subject.is === "blank" ? (app.overview?.print_lang ?? app.lang) : null),
  };
}

export function caveats({ errors, outdated }: Written): string[] {
  return [
    errors > 0 && app.t.exportedWithErrors(errors),
    outdated !== null && app.t.outdated(outdated),
  ].filter((text) => text !== false);
}

export const showPdf = (): Promise<unknown> => notices.attempt(() => app.ask("show_pdf", {}));

/** Resolves to whether a file was written. */
export async function exportPdf(printing: Printing, name: string): Promise<boolean> {
  if (!(await app.saver.flush())) return false;
  const output = await notices.attempt(() =>
    askWhereToSave(app.t.exportTitle, { name: app.t.pdfFiles, extension: "pdf" }, name),
  );
  if (!output) return false;
  dialogs.close();
  const written = await notices.attempt(() =>
    app.ask("write_pdf", { printing: inPrintLanguage(printing), output }),
  );
  if (written) {
    const text = [app.t.exported(output, written.pages), ...caveats(written)].join(". ");
    notices.tell(text, { label: app.t.openPdf, run: () => void showPdf() });
  }
  return written !== undefined;
}
