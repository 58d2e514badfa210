import { analyse, createStructure, elementStrains, loadVector } from "@loewner/fem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solveCatalogue, trussMesh } from "../src/index.ts";

const largest = (values) => Math.max(...Array.from(values, Math.abs));

/** Bars from the ceiling y = 1 down to a joint at the origin. */
function hanger(anchors, forces) {
  const nodes = [[0, 0], ...anchors.map((x) => [x, 1])];
  const mesh = trussMesh({ nodes, bars: anchors.map((_, k) => [0, k + 1]) });
  const structure = createStructure(mesh, [{ where: { y: 1 }, fix: ["x", "y"] }]);
  const loadCases = forces.map((force) => ({
    force: loadVector(structure, [{ where: { y: 0 }, force }]),
  }));
  return { structure, loadCases };
}

const sections = [3, 0.5, 1, 1.5, 2, 4, 6];
const pair = { ...hanger([-1, 1], [[1, -3]]), sections, subjectTo: { stress: 1 } };

test("each bar of a determinate truss takes the least section that bears its force", () => {
  const part = fc.integer({ min: -40, max: 40 }).map((tenths) => tenths / 10 + 0.013);
  fc.assert(
    fc.property(part, part, (fx, fy) => {
      const result = solveCatalogue({ ...pair, ...hanger([-1, 1], [[fx, fy]]) });
      const forces = [(fx - fy) / Math.SQRT2, -(fx + fy) / Math.SQRT2];
      const sizes = forces.map((f) => Math.min(...sections.filter((a) => a >= Math.abs(f))));
      expect(result.status).toBe("locally-optimal");
      expect([...result.sizes]).toEqual(sizes);
      for (const e of [0, 1]) expect(result.stresses[0][e]).toBeCloseTo(forces[e] / sizes[e], 9);
    }),
    { numRuns: 5 },
  );
});

test("three bars under two loads: as light as the best of all 343 choices", () => {
  const loads = [
    [3, -2],
    [-1, -4],
  ];
  const { structure, loadCases } = hanger([-1, 0, 2], loads);
  const subjectTo = { stress: 1.2, displacement: 2 };
  const forces = loadCases.map(({ force }) => force);
  const holds = (sizes) =>
    analyse(structure, Float64Array.from(sizes), forces).displacements.every(
      (u) => largest(u) <= 2 && largest(elementStrains(structure, u)) <= 1.2,
    );
  const volumes = sections
    .flatMap((a) => sections.flatMap((b) => sections.map((c) => [a, b, c])))
    .filter(holds)
    .map(([a, b, c]) => Math.SQRT2 * a + b + Math.sqrt(5) * c);
  const result = solveCatalogue({ structure, loadCases, sections, subjectTo });
  expect(holds(result.sizes)).toBe(true);
  expect(result.volume).toBeCloseTo(Math.min(...volumes), 9);
});

test("the bars of a group share the section that the most loaded needs", () => {
  expect([...solveCatalogue(pair).sizes]).toEqual([3, 1.5]);
  expect([...solveCatalogue({ ...pair, groups: [[0, 1]] }).sizes]).toEqual([3, 3]);
});

test("a list of one section is checked, and a start off the list is moved on to it", () => {
  expect(solveCatalogue({ ...pair, sections: [4] }).stress).toBeCloseTo(Math.SQRT1_2, 9);
  const result = solveCatalogue(pair, { start: { sizes: [0.1, 100] } });
  expect([...result.sizes]).toEqual([3, 1.5]);
});

test("sections that are all too weak end with the violation", () => {
  const result = solveCatalogue({ ...pair, sections: [0.5, 1, 2] });
  expect(result.status).toBe("locally-infeasible");
  expect(result.violation).toBeCloseTo(Math.SQRT2 - 1, 9);
});

describe("bad input", () => {
  test.each([
    [{ sections: [] }, /at least one cross-section/],
    [{ sections: [1, 0] }, /sections\[1\] is 0/],
    [{ sections: [1, Number.NaN] }, /sections\[1\] is NaN/],
    [{ groups: [[0, 2]] }, /groups\[0\] names bar 2/],
    [{ groups: [[0], [1, 0]] }, /bar 0 is in groups\[0\] and again in groups\[1\]/],
    [{ subjectTo: {} }, /needs a stress or a displacement/],
    [{ subjectTo: { stres: 1 } }, /did you mean "stress"/],
    [{ subjectTo: { stress: -1 } }, /subjectTo.stress must be a positive/],
    [hanger([1], [[1, -1]]), /mechanism: node 0 at \(0, 0\)/],
  ])("%#", (change, message) => {
    expect(() => solveCatalogue({ ...pair, ...change })).toThrow(message);
  });
});
