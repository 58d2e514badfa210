import { choleskySolver, ldltSolver } from "@loewner/linalg";
import { EntryList } from "@loewner/problem/toolkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solvePenaltyBarrier } from "../src/index.ts";
import { nonlinear } from "./support.js";

/** The least Σ tₖ with ‖xₖ − aₖ‖ ≤ tₖ and xₖ ≥ 0, which is the sum of the norms of min(aₖ, 0). */
function distances(points) {
  const list = new EntryList();
  const objective = [];
  let rows = 0;
  for (const [k, a] of points.entries()) {
    list.add(objective.push(1), k + 1, 0, 0, 1);
    for (const [i, value] of a.entries()) {
      const variable = objective.push(0);
      list.add(variable, k + 1, i + 1, i + 1, 1);
      list.add(0, k + 1, i + 1, i + 1, value);
      list.add(variable, 0, rows, rows++, 1);
    }
  }
  const cones = points.map((a) => ({ cone: "second-order", size: a.length + 1 }));
  return {
    kind: "conic",
    objective: Float64Array.from(objective),
    blocks: [{ cone: "diagonal", size: rows }, ...cones],
    entries: list.toEntries(),
  };
}

const wave = (n, phase) => Array.from({ length: n }, (_, i) => Math.sin(phase + 1.7 * i));
const distance = (a) => Math.hypot(...a.map((value) => Math.min(0, value)));

test("a long cone leaves the Newton systems sparse", () => {
  const a = wave(1500, 0);
  const patterns = [];
  const linearSolver = {
    name: "watched",
    analyse(pattern) {
      patterns.push(pattern);
      return ldltSolver().analyse(pattern);
    },
  };
  const result = solvePenaltyBarrier(distances([a]), { linearSolver });
  expect(result.status).toBe("optimal");
  expect(result.objective).toBeCloseTo(distance(a), 4);
  expect(patterns.at(-1).rowIndex.length).toBeLessThan(4 * a.length);
});

test("long and short cones together, with a border and without", () => {
  const cone = fc.tuple(fc.constantFrom(5, 98, 99, 250), fc.integer({ min: 0, max: 9 }));
  const cones = fc.array(cone, { minLength: 1, maxLength: 3 });
  const property = fc.property(cones, fc.boolean(), (shapes, bordered) => {
    const points = shapes.map(([n, phase]) => wave(n, phase));
    const options = bordered ? {} : { linearSolver: choleskySolver() };
    const result = solvePenaltyBarrier(distances(points), options);
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(
      points.reduce((sum, a) => sum + distance(a), 0),
      4,
    );
  });
  fc.assert(property, { numRuns: 6, seed: 3 });
});

test("a long cone of a nonlinear problem, whose Jacobian changes", () => {
  const n = 400;
  const indices = Array.from({ length: n }, (_, i) => i);
  // The most Σ xᵢ with Σ sinh² xᵢ ≤ 1.
  const cone = {
    size: n + 1,
    values: (x) => [1, ...x.map(Math.sinh)],
    jacobianPattern: { row: indices.map((i) => i + 1), column: indices },
    jacobian: (x) => x.map(Math.cosh),
    hessianPattern: { row: indices, column: indices },
    hessian: (x, weights) => x.map((v, i) => weights[i + 1] * Math.sinh(v)),
  };
  const objective = {
    value: (x) => -x.reduce((a, b) => a + b),
    gradient: () => Array(n).fill(-1),
    linear: true,
  };
  const result = solvePenaltyBarrier(nonlinear(wave(n, 0), { objective, cones: [cone] }));
  expect(result.status).toBe("locally-optimal");
  expect(result.objective).toBeCloseTo(-n * Math.asinh(1 / Math.sqrt(n)), 4);
});
