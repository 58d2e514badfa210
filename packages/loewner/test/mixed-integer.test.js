import { readFileSync } from "node:fs";
import { readProblem } from "@loewner/formats";
import { toNonlinear } from "@loewner/model";
import { linearConstraints, quadraticFunction } from "@loewner/problem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dataPath, hasData, references } from "../../../test/support/data.js";
import { solve } from "../src/index.ts";

const read = (...parts) => readProblem(readFileSync(dataPath(...parts)));

/** Blocks given by the dense coefficients of each row: its constant, then one for each variable. */
function withRows(objective, blocks, integers) {
  const entries = { matrix: [], block: [], row: [], column: [], value: [] };
  for (const [b, { rows, places }] of blocks.entries()) {
    for (const [i, row] of rows.entries()) {
      for (const [k, value] of row.entries()) {
        const [r, c] = places?.[i] ?? [i, i];
        const entry = { matrix: k, block: b, row: r, column: c, value: k === 0 ? -value : value };
        if (value !== 0) for (const key in entry) entries[key].push(entry[key]);
      }
    }
  }
  const typed = Object.entries(entries).map(([key, list]) => [
    key,
    (key === "value" ? Float64Array : Int32Array).from(list),
  ]);
  return {
    kind: "conic",
    objective: Float64Array.from(objective),
    blocks: blocks.map(({ cone, rows, size = rows.length }) => ({ cone, size })),
    entries: Object.fromEntries(typed),
    integers: Int32Array.from(integers),
  };
}

describe("mixed-integer conic problems", () => {
  test("equal enumeration over a disc, as a cone and as a matrix", () => {
    const tenths = (min, max) => fc.integer({ min, max }).map((k) => k / 10 + 0.013);
    const numbers = [tenths(-30, 30), tenths(-30, 30), tenths(2, 30), tenths(-9, 9), tenths(-9, 9)];
    const property = fc.property(...numbers, (a, b, radius, c, d) => {
      let least = Infinity;
      for (let x = -7; x <= 7; x++) {
        for (let y = -7; y <= 7; y++) {
          if (Math.hypot(x - a, y - b) <= radius) least = Math.min(least, c * x + d * y);
        }
      }
      const cone = {
        cone: "second-order",
        rows: [
          [radius, 0, 0],
          [-a, 1, 0],
          [-b, 0, 1],
        ],
      };
      const matrix = {
        cone: "semidefinite",
        size: 2,
        places: [
          [0, 0],
          [1, 0],
          [1, 1],
        ],
        rows: [
          [radius - a, 1, 0],
          [-b, 0, 1],
          [radius + a, -1, 0],
        ],
      };
      for (const block of [cone, matrix]) {
        const result = solve(withRows([c, d], [block], [0, 1]));
        expect(result.status).toBe(least < Infinity ? "optimal" : "infeasible");
        if (least === Infinity) continue;
        expect(result.objective).toBeCloseTo(least, 5);
        expect(result.bound).toBeLessThanOrEqual(least + 1e-9);
      }
    });
    fc.assert(property, { numRuns: 20 });
  });

  test("a singular matrix that rounded data makes barely indefinite is feasible", () => {
    const matrix = {
      cone: "semidefinite",
      size: 2,
      places: [
        [0, 0],
        [1, 0],
        [1, 1],
      ],
      rows: [
        [1, 0],
        [-1 / 3, 1.333333334],
        [1, 0],
      ],
    };
    const result = solve(withRows([-1], [matrix], [0]));
    expect(result).toMatchObject({ status: "optimal", objective: -1 });
  });

  test("an unbounded relaxation is unbounded only beside an integer point", () => {
    const wedge = {
      cone: "second-order",
      rows: [
        [0, 1, 0],
        [0, 0, 1],
      ],
    };
    const result = solve(withRows([-1, 0], [wedge], [0, 1]));
    expect(result.status).toBe("unbounded");
    expect(result.ray[0]).toBeGreaterThan(Math.abs(result.ray[1]));
    const half = { cone: "zero", rows: [[-1, 0, 2]] };
    expect(solve(withRows([-1, 0], [wedge, half], [0, 1])).status).toBe("infeasible");
  });

  test.skipIf(!hasData).each([
    ["dialects/scipsdp_example_small.dat-s", -8],
    ["dialects/scipsdp_example_tightenmatrices.dat-s", -9],
    ["conic/cbf/micp/expdesign_A_8_4.cbf", 5.936822204],
    ["conic/cbf/misocp/estein4_A.cbf", 0.8013654953],
  ])("%s has its published value", (file, value) => {
    const result = solve(read(file));
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(value, 5);
  });
});

describe("nonlinear problems with integers", () => {
  const knapsack = {
    kind: "nonlinear",
    variables: 3,
    lower: 0,
    upper: 3,
    integers: [0, 1, 2],
    sense: "maximize",
    objective: quadraticFunction({ constant: 1, linear: [5, 4, 3] }),
    constraints: linearConstraints({ matrix: [[4, 3, 2]], upper: 9 }),
  };

  test("a linear one is proved optimal, unless it is to be a black box", () => {
    const proved = solve(knapsack);
    expect(proved).toMatchObject({ status: "optimal", solver: "branch-and-bound", objective: 14 });
    expect(proved.bound).toBeCloseTo(14, 4);
    const searched = solve(knapsack, { derivatives: "differences" });
    expect(searched).toMatchObject({ status: "locally-optimal", solver: "misqp", objective: 14 });
  });

  test("a solver that cannot keep integers refuses them", () => {
    expect(() => solve(knapsack, { solver: "penalty-barrier" })).toThrow(/no integer variables/);
  });

  test.skipIf(!hasData).each([
    ["alan.nl", "optimal", 2.925],
    ["meanvarx.nl", "optimal", 14.36923211],
    ["st_testgr3.nl", "optimal", -20.59],
    ["nvs21.nl", "locally-optimal", -5.6847825],
    ["st_e15.nl", "locally-optimal", 7.667180069],
  ])("%s ends %s at its published value", (file, status, value) => {
    const result = solve(read("minlp", file));
    expect(result.status).toBe(status);
    expect(result.objective).toBeCloseTo(value, 4);
  });

  const small = references("minlp").filter((row) => row.discrete > 0 && row.variables <= 100);
  test.skipIf(!hasData)(
    "no black box of MINLPLib is called at a forbidden point",
    () => {
      const forbidden = [];
      for (const { file, variables } of small) {
        const problem = toNonlinear(read("minlp", file));
        const { lower, upper, integers, objective } = problem;
        let calls = 0;
        const value = (x) => {
          calls++;
          const inside = x.every((entry, j) => entry >= lower[j] && entry <= upper[j]);
          if (inside && integers.every((j) => Number.isInteger(x[j]))) return objective.value(x);
          forbidden.push(file);
          throw new Error("a forbidden point");
        };
        const options = { derivatives: "differences", maxIterations: variables > 50 ? 2 : 25 };
        expect(solve({ ...problem, objective: { value } }, options).evaluations).toBe(calls);
      }
      expect(forbidden).toEqual([]);
    },
    120_000,
  );
});
