// What the window shows, and the one way it is kept in step with the desk.

import { tick } from "svelte";
import { SvelteSet } from "svelte/reactivity";
import type { DocId, Editor, Finding, Lang, Overview, Status, Viewpoint } from "../api/generated";
import { Failure, send, type Input, type Name, type Output } from "../api/tauri";
import { en, type Texts } from "../i18n/en";
import { fr } from "../i18n/fr";
import { keyOf } from "./address";
import { goToCell, keepingFocus } from "./focus";
import { oneAtATime } from "./latest";
import { notices } from "./notices.svelte";
import { Saver } from "./saver.svelte";

export type Route =
  | { screen: "plan" }
  | { screen: "planPreview" }
  | { screen: "forms"; code?: string }
  | { screen: "editor"; doc: DocId };

class App {
  status = $state.raw<Status | null>(null);
  overview = $state.raw<Overview | null>(null);
  editor = $state.raw<Editor | null>(null);
  route = $state.raw<Route>({ screen: "plan" });
  lang = $state<Lang>("en");
  /** Prints in another language than the incident's, until the incident is closed. */
  printLang = $state<Lang | null>(null);
  /** Whether blank fields show their findings although nobody has visited them. */
  showAllFindings = $state(false);
  /** Whether a change to a resource or a channel reaches past periods. */
  allPeriods = $state(false);
  /** The cells of this screen that have been entered and left. */
  readonly visited = new SvelteSet<string>();
  readonly saver = new Saver(
    (edit, from) => send("set_cell", edit, from),
    () => void this.refresh(),
  );
  /** The findings that lead to each cell or table. */
  readonly findingsAt = $derived.by(() => {
    const byKey: Record<string, Finding[] | undefined> = {};
    for (const finding of this.overview?.findings ?? []) {
      if (finding.at) (byKey[keyOf(finding.at)] ??= []).push(finding);
    }
    return byKey;
  });
  #period: number | null = null;

  get t(): Texts {
    return this.lang === "fr" ? fr : en;
  }

  get viewpoint(): Viewpoint {
    return { lang: this.lang, period: this.overview?.period ?? null };
  }

  ask<N extends Name>(name: N, input: Input<N>): Promise<Output<N>> {
    return send(name, input, this.viewpoint);
  }

  /** Runs a command that changes the incident, after all that was typed before it. */
  async change<N extends Name>(name: N, input: Input<N>): Promise<Output<N> | undefined> {
    if (!(await this.saver.flush())) return undefined;
    const output = await notices.attempt(() => this.ask(name, input));
    await this.refresh();
    return output;
  }

  /** To be called at the start, and whenever an incident is opened or closed. */
  async reset(): Promise<void> {
    const status = await this.ask("status", {});
    if (!this.status) this.lang = status.language;
    this.#period = this.printLang = this.overview = this.editor = null;
    this.route = { screen: "plan" };
    this.status = status;
    await this.refresh();
  }

  readonly refresh = oneAtATime(async () => {
    if (!this.status?.is_open) return;
    const { route, lang } = this;
    const period = this.#period;
    const settle = this.saver.settling();
    await notices.attempt(async () => {
      const overview = await send("overview", {}, { lang, period });
      const editor =
        route.screen === "editor" ? await readEditor(route.doc, { lang, period: overview.period }) : null;
      if (route !== this.route || period !== this.#period) return;
      this.#period = overview.period;
      await keepingFocus(() => {
        this.overview = overview;
        this.editor = editor;
        if (route.screen === "editor" && !editor) this.route = { screen: "plan" };
        settle();
      });
    });
  });

  async go(route: Route): Promise<void> {
    // Unsaved text must stay on screen.
    if (!(await this.saver.flush())) return;
    this.route = route;
    this.visited.clear();
    this.showAllFindings = this.allPeriods = false;
    await this.refresh();
  }

  open(doc: DocId): Promise<void> {
    return this.go({ screen: "editor", doc });
  }

  async goToFinding(finding: Finding): Promise<void> {
    await this.open(finding.doc);
    this.showAllFindings = true;
    await tick();
    if (finding.at) goToCell(keyOf(finding.at));
  }

  async showPeriod(number: number, route: Route = this.route): Promise<void> {
    if (!(await this.saver.flush())) return;
    this.#period = number;
    await this.go(route.screen === "editor" ? { ...route } : route);
  }

  async setPreferences(language: Lang, author: string | null): Promise<void> {
    await this.saver.flush();
    this.lang = language;
    if (this.status) this.status = { ...this.status, author };
    await Promise.all([
      notices.attempt(() => this.ask("set_preferences", { language, author })),
      this.refresh(),
    ]);
  }

  /** Picks up what another program, such as the command line, has changed. */
  async poll(): Promise<void> {
    if (!this.overview || this.saver.state !== "saved") return;
    const revision = await this.ask("revision", {}).catch(() => this.overview?.revision);
    if (revision !== this.overview?.revision) await this.refresh();
  }
}

/** Null if the form is not in the period shown. */
async function readEditor(doc: DocId, from: Viewpoint): Promise<Editor | null> {
  try {
    return await send("editor", { doc }, from);
  } catch (thrown) {
    if (Failure.from(thrown).code === "edit-gone") return null;
    throw thrown;
  }
}

export const app = new App();
