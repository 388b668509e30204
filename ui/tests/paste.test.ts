import { expect, test, vi } from "vitest";
import { readGrid } from "../src/editor/paste";

vi.mock("../src/state/app.svelte", () => ({}));

test.each([
  ["one", [["one"]]],
  [
    "a\tb\r\nc\td\r\n",
    [
      ["a", "b"],
      ["c", "d"],
    ],
  ],
  [
    "a\t\tc\n\t\n",
    [
      ["a", "", "c"],
      ["", ""],
    ],
  ],
  ['"two\nlines"\t"say ""hi"""\n', [["two\nlines", 'say "hi"']]],
  ['6" hose\t"quoted" word', [['6" hose', '"quoted" word']]],
])("%j is read as a spreadsheet wrote it", (text, grid) => {
  expect(readGrid(text)).toEqual(grid);
});
