import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { design, designSteps, readDesign } from "../src/design/index.ts";

const readFile = (name) =>
  readFileSync(new URL(`../../../examples/designs/${name}`, import.meta.url));
const example = (name) => readDesign(readFile(`${name}.json`));
const coarse = (name, elements) => {
  const file = example(name);
  return { ...file, mesh: { ...file.mesh, elements } };
};

test.each(["mbb-beam", "l-bracket", "simp-column", "arch", "arch-any-direction", "disc"])(
  "the example %s is accepted, and its first design has a compliance",
  (name) => {
    const { compliances } = design(example(name), { readFile, maxIterations: 0 });
    expect(Math.min(...compliances)).toBeGreaterThan(0);
  },
);

test("the STL of a solid is closed, and holds the design's volume", () => {
  const result = design(coarse("simp-cantilever-3d", [10, 5, 5]), { maxIterations: 15 });
  const [, stl] = [...result.files()].find(([name]) => name === "design.stl");
  const view = new DataView(stl.buffer, stl.byteOffset);
  const edges = new Map();
  let volume = 0;
  for (let t = 0; t < view.getUint32(80, true); t++) {
    const [a, b, c] = [1, 2, 3].map((corner) =>
      [0, 1, 2].map((i) => view.getFloat32(84 + 50 * t + 12 * corner + 4 * i, true)),
    );
    for (const i of [0, 1, 2]) {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3];
      volume += (a[i] * (b[j] * c[k] - b[k] * c[j])) / 6;
    }
    for (const [p, q] of [
      [a, b],
      [b, c],
      [c, a],
    ]) {
      edges.set(`${p} ${q}`, (edges.get(`${p} ${q}`) ?? 0) + 1);
      edges.set(`${q} ${p}`, (edges.get(`${q} ${p}`) ?? 0) - 1);
    }
  }
  expect(new Set(edges.values())).toEqual(new Set([0]));
  expect(Math.abs(volume - result.volume)).toBeLessThan(3 * 0.2 ** 3);
});

describe("worst-case self-weight", () => {
  const beam = coarse("l-beam", [10, 10]);

  test("the worst acceleration, as a gravity, gives the reported compliance", () => {
    const result = design(beam, { maxIterations: 6 });
    const { uncertainty: _, ...plain } = beam;
    const loadCases = [{ loads: [{ gravity: result.accelerations[0] }] }];
    const again = design({ ...plain, loadCases }, { start: result, maxIterations: 0 });
    expect(again.objective / result.objective).toBeCloseTo(1, 8);
    expect(Object.keys(result.pictures())).toContain("angles");
  });

  test.each([
    [{ uncertainty: { acceleration: [1, 1], across: 0.1 } }, /uncertainty.across does not apply/],
    [{ uncertainty: { acceleration: [1, -1] } }, /acceleration/],
    [{ subjectTo: { volumeFraction: 0.3, eigenvalue: 1 } }, /subjectTo.eigenvalue does not apply/],
    [{ loadCases: [{ weight: 2, loads: [{ gravity: [0, 1] }] }] }, /loadCases\[0\].weight/],
  ])("bad input %#", (change, message) => {
    expect(() => designSteps({ ...beam, ...change })).toThrow(message);
  });
});

describe("listed sections", () => {
  const tenBar = example("ten-bar");

  test("the ten-bar truss is within 1% of the best published weight, 5,490.74 lb", () => {
    const result = design(tenBar);
    const { status, mass, stress, displacement } = result.summary();
    expect(status).toBe("locally-optimal");
    expect(Math.abs(mass / 5490.74 - 1)).toBeLessThan(0.01);
    expect(stress).toBeLessThanOrEqual(25);
    expect(displacement).toBeLessThanOrEqual(2);
    for (const section of result.amounts) expect(tenBar.material.sections).toContain(section);
  });

  test.each([
    [{ minimize: "compliance" }, /minimize "compliance" does not apply to a truss of listed/],
    [{ minimize: undefined }, /needs "minimize": "volume"/],
    [{ subjectTo: { compliance: 1 } }, /subjectTo.compliance does not apply/],
    [{ material: { ...tenBar.material, groups: [[10]] } }, /groups\[0\] names bar 10/],
  ])("bad input %#", (change, message) => {
    expect(() => designSteps({ ...tenBar, ...change })).toThrow(message);
  });
});
