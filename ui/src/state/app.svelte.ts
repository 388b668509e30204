// What the window shows, and the one way it is kept in step with the desk.

import { tick } from "svelte";
import { SvelteSet } from "svelte/reactivity";
import type {
  Address,
  DocId,
  Editor,
  Finding,
  Lang,
  Looks,
  Overview,
  Status,
  Viewpoint,
} from "../api/generated";
import { Failure, send, type Input, type Name, type Output } from "../api/tauri";
import { en, type Texts } from "../i18n/en";
import { fr } from "../i18n/fr";
import { keyOf } from "./address";
import { goToCell, keepingFocus } from "./focus";
import { oneAtATime } from "./latest";
import { notices } from "./notices.svelte";
import { progress } from "./progress.svelte";
import { Saver } from "./saver.svelte";

export type Route =
  | { screen: "plan" | "review" | "board" | "sizeUp" | "charts" | "copies" | "cycle" }
  | { screen: "log"; code: string }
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
  /** The cell that the user was last led to, which must be on screen however long its table. */
  wanted = $state<string | null>(null);
  /** The cells of this screen that have been entered and left. */
  readonly visited = new SvelteSet<string>();
  /** How many edits have been saved, for what should not wait for the findings. */
  saves = $state(0);
  readonly saver = new Saver(
    (edit, from) => send("set_cell", edit, from),
    () => {
      this.saves++;
      void this.refresh();
    },
  );
  /** The findings that lead to each cell or table. */
  readonly findingsAt = $derived.by(() => {
    const byKey: Record<string, Finding[] | undefined> = {};
    for (const finding of this.overview?.findings ?? []) {
      if (finding.at && !finding.acknowledged) (byKey[keyOf(finding.at)] ??= []).push(finding);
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

  ask<N extends Name>(name: N, input: Input<N>, period = this.viewpoint.period): Promise<Output<N>> {
    return progress.watch(name, send(name, input, { lang: this.lang, period }));
  }

  /** Like `change`, for a caller that shows the failure itself. */
  async commit<N extends Name>(name: N, input: Input<N>, period?: number | null): Promise<Output<N>> {
    if (!(await this.saver.flush())) throw new Failure("unsaved", this.saver.failure ?? "");
    const output = await this.ask(name, input, period);
    await this.refresh();
    return output;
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
    await this.#resume(status.looks.last_place);
  }

  /** Goes back to where the user was when this incident was last open. */
  async #resume(place: Looks["last_place"]): Promise<void> {
    if (!place || place[0] !== this.overview?.path) return;
    const { period, route } = JSON.parse(place[1]) as { period: number | null; route: Route };
    await (period === null ? this.go(route) : this.showPeriod(period, route));
  }

  async setLooks(change: Partial<Looks>): Promise<void> {
    if (!this.status) return;
    const looks = { ...this.status.looks, ...change };
    this.status = { ...this.status, looks };
    // Looks that cannot be saved are not worth an interruption.
    await this.ask("set_looks", { looks }).catch(() => null);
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
    if (route.screen !== "editor") this.editor = null;
    notices.dismissNews();
    this.wanted = null;
    this.visited.clear();
    this.showAllFindings = this.allPeriods = false;
    await this.refresh();
    const place = JSON.stringify({ period: this.#period, route: this.route });
    if (this.overview) void this.setLooks({ last_place: [this.overview.path, place] });
  }

  /** The form that is behind the size-up has that screen for its editor. */
  routeTo(doc: DocId): Route {
    const isBehind = this.overview?.forms.some(
      ({ info, copies }) => info.unlisted && copies.some((copy) => copy.doc === doc),
    );
    return isBehind ? { screen: "sizeUp" } : { screen: "editor", doc };
  }

  open(doc: DocId): Promise<void> {
    return this.go(this.routeTo(doc));
  }

  async openAt(at: Address): Promise<void> {
    await this.open(at.doc);
    this.wanted = keyOf(at);
    await tick();
    goToCell(keyOf(at));
  }

  /** The number of the period that a form or list belongs to, if any. */
  periodOf(doc: DocId): number | null {
    const index = this.overview?.periods.findIndex(({ uid }) => doc.startsWith(`period/${uid}/`)) ?? -1;
    return index < 0 ? null : index + 1;
  }

  async goToFinding(finding: Finding): Promise<void> {
    this.#period = this.periodOf(finding.doc) ?? this.#period;
    await this.open(finding.doc);
    this.wanted = finding.at && keyOf(finding.at);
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
