import { expect, test } from "vitest";
import { Saver } from "../src/state/saver.svelte";

const from = { lang: null, period: null };
const edit = (key, text, typing = true) => ({ at: { doc: "d", row: "", key }, text, typing });

function slowDesk() {
  const calls = [];
  const saver = new Saver(
    (sent) => new Promise((resolve, reject) => calls.push({ text: sent.text, resolve, reject })),
    () => {},
  );
  const answer = async (how = (call) => call.resolve()) => {
    how(calls.at(-1));
    await new Promise((resolve) => setTimeout(resolve));
  };
  return { saver, calls, answer };
}

test("keystrokes typed during a save go out as one, and nothing is called saved early", async () => {
  const { saver, calls, answer } = slowDesk();
  for (const text of ["a", "ab", "abc"]) saver.enqueue(edit("x", text), from);
  saver.enqueue(edit("y", "z"), from);
  await answer();
  await answer();
  expect(saver.state).toBe("saving");
  await answer();
  expect(calls.map(({ text }) => text)).toEqual(["a", "abc", "z"]);
  expect(saver.state).toBe("saved");
});

test("a failed edit stays on screen and is sent again", async () => {
  const { saver, calls, answer } = slowDesk();
  saver.enqueue(edit("x", "kept", false), from);
  await answer((call) => call.reject(new Error("The disk is full.")));
  saver.settling()();
  expect([saver.state, saver.failure, saver.drafts.get("d||x")]).toEqual([
    "notSaved",
    "The disk is full.",
    "kept",
  ]);
  const flushed = saver.flush();
  await answer();
  expect([await flushed, calls.length]).toEqual([true, 2]);
});

test("a view read before a later keystroke does not take that keystroke off the screen", async () => {
  const { saver, answer } = slowDesk();
  saver.enqueue(edit("x", "a"), from);
  await answer();
  const settle = saver.settling();
  saver.enqueue(edit("x", "ab"), from);
  settle();
  expect(saver.drafts.get("d||x")).toBe("ab");
});
