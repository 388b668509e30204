<script lang="ts">
  import { untrack } from "svelte";
  import { describeSpan } from "../i18n/time";
  import Dialog from "../parts/Dialog.svelte";
  import { app } from "../state/app.svelte";
  import { dialogs } from "../state/dialogs.svelte";
  import { loaded } from "../state/loaded.svelte";
  import { notices } from "../state/notices.svelte";

  const last = untrack(() => app.overview?.periods.length ?? 0);
  const review = loaded("review", () => (last > 0 ? {} : null));
  let like_shift = $state(false);
  const times = loaded("next_times", () => ({ like_shift }));

  async function onconfirm(): Promise<void> {
    const { number, summary, notes } = await app.commit("next_period", { like_shift });
    dialogs.close();
    // The first period has no times to follow on from.
    await app.showPeriod(number, last === 0 ? { screen: "editor", doc: "periods" } : { screen: "plan" });
    if (notes.length > 0)
      dialogs.show({ is: "lines", title: app.t.period(number), lines: [summary, ...notes] });
    else if (last > 0) notices.tell(summary);
  }
</script>

<Dialog
  title={last > 0 ? app.t.nextPeriodTitle : app.t.addPeriod}
  confirm={app.t.start}
  {onconfirm}
  onclose={dialogs.close}
>
  <p>
    <strong>{app.t.period(last + 1)}</strong>
    {#if times.value}· {describeSpan(times.value, app.lang, app.t)}
      <span class="muted">{app.t.timesCanChange}</span>{/if}
  </p>
  <p>{app.t.nextPeriodHint}</p>
  {#if review.value?.like_shift}
    <label class="option">
      <input type="radio" value={false} bind:group={like_shift} />
      {app.t.fromLast(last)}
    </label>
    <label class="option">
      <input type="radio" value={true} bind:group={like_shift} />
      {app.t.fromLikeShift(review.value.like_shift)}
    </label>
  {/if}
</Dialog>
