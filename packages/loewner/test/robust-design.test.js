import { readFileSync } from "node:fs";
import { design, readDesign } from "loewner/design";
import { expect, test } from "vitest";

const example = (name) =>
  readDesign(readFileSync(new URL(`../../../examples/designs/${name}.json`, import.meta.url)));
const fan = example("robust-fan");

test("a file with uncertainty gives its rounds, as figures, pictures and a file", () => {
  const result = design(fan);
  expect(result.status).toBe("optimal");
  expect(result.objective).toBeCloseTo(1.9, 2);
  expect(Object.keys(result.pictures())).toEqual(
    expect.arrayContaining(["comparison", "angles-1"]),
  );
  const { version, rounds } = JSON.parse(new Map(result.files()).get("rounds.json"));
  expect([version, rounds[0].vulnerability]).toEqual([1, "Infinity"]);
  const sideways = rounds[2].loads.map(({ total }) => Math.round(total[1]));
  expect(sideways.toSorted((a, b) => a - b)).toEqual([-3, 0, 3]);
});

test("the checkpoint brings back all added loads in one round", () => {
  const first = design(fan);
  const again = design(fan, { start: first.checkpoint() });
  expect(again.rounds.map(({ loads }) => loads.length)).toEqual([1, 3]);
  expect(again.objective).toBeCloseTo(first.objective, 6);
});

test("no rounds assess the nominal design, and zero uncertainty gives it", () => {
  const assessed = design({ ...fan, uncertainty: { across: 0.3, rounds: 0 } });
  expect([assessed.status, assessed.vulnerability]).toEqual(["iteration-limit", Infinity]);
  const certain = design({ ...fan, uncertainty: { across: 0 } });
  expect([certain.status, certain.vulnerability]).toEqual(["optimal", 1]);
  expect(certain.objective).toBeCloseTo(1, 6);
});

test("the ground structure of 55 nodes is robust after two rounds", () => {
  const { status, rounds, compliances } = design(example("robust-tie"));
  expect([status, rounds.length, rounds[0].vulnerability]).toEqual(["optimal", 3, Infinity]);
  // A straight tie: (force × length)² / volume.
  expect(rounds[0].compliances[0]).toBeCloseTo(10, 5);
  expect(compliances[0]).toBeGreaterThan(10);
});

test.each([
  [{ uncertainty: { across: -1 } }, /uncertainty\.across/],
  [{ loadCases: [{ loads: [{ gravity: [0, -1] }] }] }, /uncertainty needs a load/],
  [{ loadCases: [fan.loadCases[0], { ...fan.loadCases[0], weight: 2 }] }, /different weights/],
])("refuses %j", (change, message) => {
  expect(() => design({ ...fan, ...change })).toThrow(message);
});
