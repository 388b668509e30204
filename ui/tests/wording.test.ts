import { expect, test } from "vitest";
import { matching } from "../src/editor/options";
import { en } from "../src/i18n/en";
import { fr } from "../src/i18n/fr";
import { describeDuration, describeSpan, nextShift } from "../src/i18n/time";

test("pick lists ignore accents and put the closest name first", () => {
  const options = [
    { label: "AP-20", detail: "Équipe de relève" },
    { label: "Grande équipe", detail: "" },
    { label: "EQUIPE-1", detail: "" },
    { label: "BUS", detail: "" },
  ];
  expect(matching(options, "équi").map(({ label }) => label)).toEqual(["EQUIPE-1", "Grande équipe", "AP-20"]);
  expect(matching(options, "releve ap")).toEqual([options[0]]);
});

test("a new incident is offered the next shift", () => {
  expect(nextShift("2026-12-31 19:10")).toEqual(["2027-01-01 06:00", "2027-01-01 18:00"]);
  expect(nextShift("2026-05-02 06:01")).toEqual(["2026-05-02 18:00", "2026-05-03 06:00"]);
});

test("a period names its end day only when that is another day", () => {
  expect(describeSpan(["2026-05-02T18:00", "2026-05-03T06:00"], "fr", fr)).toBe(
    "sam. 2 mai, 18:00 à dim. 06:00",
  );
  expect(describeSpan(["2026-05-02T06:00", "2026-05-02T18:00"], "en", en)).toBe("Sat, May 2, 06:00 to 18:00");
  expect([45, 125, 4400].map((minutes) => describeDuration(minutes, en))).toEqual([
    "45 min",
    "2 h 05",
    "3 days",
  ]);
});
