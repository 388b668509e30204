import { untrack } from "svelte";
import type { Input, Name, Output } from "../api/tauri";
import { app } from "./app.svelte";
import { oneAtATime } from "./latest";
import { notices } from "./notices.svelte";

export interface Loaded<T> {
  readonly value: T | undefined;
  readonly reload: () => Promise<void>;
}

/** A command's answer, asked for again whenever its input or the incident changes. Null asks nothing. */
export function loaded<N extends Name>(name: N, input: () => Input<N> | null): Loaded<Output<N>> {
  let value = $state.raw<Output<N>>();
  const wanted = $derived(JSON.stringify([input(), app.lang, app.overview?.revision, app.overview?.period]));
  const reload = oneAtATime(async () => {
    const given = input();
    value = given === null ? undefined : await notices.attempt(() => app.ask(name, given));
  });
  $effect(() => {
    if (wanted) untrack(() => void reload());
  });
  return {
    get value() {
      return value;
    },
    reload,
  };
}
