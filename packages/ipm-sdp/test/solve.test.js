import { choleskySolver, createKernels } from "@loewner/linalg";
import { conicProblem, InputError, runStepsAsync } from "@loewner/problem";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  dualCheck,
  plantedProblem,
  primalViolation,
  randomNumbers,
} from "../../../test/support/conic.js";
import { aho, dualHkm, hkm, ipmSteps, nt, solveIpm } from "../src/index.ts";
import { overshoot } from "../src/overshoot.ts";
import { StallWatch } from "../src/stall.ts";

const directions = [hkm, nt, dualHkm, aho].map((direction) => [direction.name, direction]);

function planted(...parameters) {
  const { description, optimum } = plantedProblem(...parameters);
  return { problem: conicProblem(description), optimum };
}

function expectSolved({ problem, optimum }, result) {
  expect(result.status).toBe("optimal");
  const dual = dualCheck(problem, result.dual);
  for (const value of [result.objective, dual.value]) {
    expect(Math.abs(value - optimum)).toBeLessThan(2e-6 * (1 + Math.abs(optimum)));
  }
  expect(primalViolation(problem, result.x)).toBeLessThan(2e-6);
  expect(dual.violation).toBeLessThan(1e-5);
}

const block = fc.record({
  cone: fc.constantFrom("semidefinite", "diagonal", "second-order", "rotated-second-order"),
  size: fc.integer({ min: 2, max: 6 }),
});
const medium = planted(1, 12, [
  { cone: "semidefinite", size: 8 },
  { cone: "diagonal", size: 6 },
]);

describe.each(directions)("the %s direction", (_, direction) => {
  it("finds planted optima over all cones, with equalities", () => {
    const shape = [fc.nat(), fc.integer({ min: 1, max: 8 }), fc.nat(2)];
    const blocks = fc.array(block, { minLength: 1, maxLength: 4 });
    const property = fc.property(...shape, blocks, (seed, variables, equalities, blocks) => {
      const zero = equalities > 0 ? [{ cone: "zero", size: equalities }] : [];
      const instance = planted(seed, variables, [...blocks, ...zero]);
      expectSolved(instance, solveIpm(instance.problem, { direction }));
    });
    fc.assert(property, { numRuns: 60 });
  });

  it("solves a sparse block large enough for Lanczos, in few iterations", () => {
    const instance = planted(2, 10, [{ cone: "semidefinite", size: 60 }], 0.01);
    const result = solveIpm(instance.problem, { direction });
    expectSolved(instance, result);
    expect(result.iterations).toBeLessThan(25);
  });
});

describe("structure", () => {
  /** Minimise Σ xᵢ subject to [xᵢ 1; 1 xᵢ₊₁] ⪰ 0 around a ring, with further entries. */
  function ring(m, blocks = [], more = []) {
    const list = Array.from({ length: m }, (_, b) => [
      [b + 1, b, 0, 0, 1],
      [((b + 1) % m) + 1, b, 1, 1, 1],
      [0, b, 1, 0, -1],
    ]).flat();
    const part = (k, Type) => Type.from([...list, ...more], (entry) => entry[k]);
    const [matrix, block, row, column] = [0, 1, 2, 3].map((k) => part(k, Int32Array));
    return {
      kind: "conic",
      objective: new Float64Array(m).fill(1),
      blocks: [...Array(m).fill({ cone: "semidefinite", size: 2 }), ...blocks],
      entries: { matrix, block, row, column, value: part(4, Float64Array) },
    };
  }
  const m = 2000;
  const all = (entry) => Array.from({ length: m }, (_, i) => entry(i));

  it("solves thousands of tiny blocks", () => {
    const result = solveIpm(ring(m));
    expect(result.status).toBe("optimal");
    expect(result.objective / m).toBeCloseTo(1, 6);
  });

  it("keeps one long inequality out of a sparse Schur complement", () => {
    const sum = [[0, m, 0, 0, 3 * m], ...all((i) => [i + 1, m, 0, 0, 1])];
    const result = solveIpm(ring(m, [{ cone: "diagonal", size: 1 }], sum));
    expect(result.status).toBe("optimal");
    expect(result.objective / m).toBeCloseTo(3, 6);
  });

  it("keeps one long cone out of it too", () => {
    // ‖x − 5‖ ≤ √m holds the mean of x at 4 or more.
    const entries = all((i) => [
      [i + 1, m, i + 1, i + 1, 1],
      [0, m, i + 1, i + 1, 5],
    ]).flat();
    const ball = [[0, m, 0, 0, -Math.sqrt(m)], ...entries];
    const result = solveIpm(ring(m, [{ cone: "second-order", size: m + 1 }], ball));
    expect(result.status).toBe("optimal");
    expect(result.objective / m).toBeCloseTo(4, 6);
  });

  it("refuses a Schur complement that cannot fit, with its size", () => {
    const count = 400_000;
    const n = 900;
    const column = new Int32Array(count);
    const row = new Int32Array(count);
    for (let e = 0, j = 0; e < count; j++) {
      for (let i = j; i < n && e < count; i++, e++) [row[e], column[e]] = [i, j];
    }
    const matrix = row.map((_, e) => e + 1);
    const value = new Float64Array(count).fill(1);
    const entries = { matrix, block: new Int32Array(count), row, column, value };
    const blocks = [{ cone: "semidefinite", size: n }];
    const problem = { kind: "conic", objective: value, blocks, entries };
    expect(() => solveIpm(problem, { linearSolver: choleskySolver() })).toThrow(
      /too large: its Schur complement.* 1\.28 TB/,
    );
  });
});

describe("problems with no solution", () => {
  const seeds = fc.nat();
  const blocks = [{ cone: "semidefinite", size: 5 }];

  it("proves infeasibility", () => {
    const property = fc.property(seeds, (seed) => {
      // Ask for an objective below the optimum.
      const { description, optimum } = plantedProblem(seed, 4, blocks);
      const coefficients = description.objective.map((c) => [-c]);
      const cut = { cone: "diagonal", coefficients, constant: [0.5 - optimum] };
      const constraints = [...description.constraints, cut];
      const problem = conicProblem({ objective: [1, -1, 0.5, 0], constraints });
      const result = solveIpm(problem);
      expect(result.status).toBe("infeasible");
      const check = dualCheck(problem, result.certificate, 0);
      expect(check.value).toBeCloseTo(1, 9);
      expect(check.violation).toBeLessThan(1e-6);
    });
    fc.assert(property, { numRuns: 30 });
  });

  it("proves unboundedness with a ray and a feasible point", () => {
    const property = fc.property(seeds, (seed) => {
      const { description } = plantedProblem(seed, 4, blocks);
      const problem = conicProblem({ ...description, objective: [-1, 0.3, 0, 2] });
      const { status, x, ray } = solveIpm(problem);
      expect(status).toBe("unbounded");
      expect(primalViolation(problem, x)).toBeLessThan(1e-6);
      expect(primalViolation(problem, ray, 0)).toBeLessThan(1e-6);
      expect(-ray[0] + 0.3 * ray[1] + 2 * ray[3]).toBeCloseTo(-1, 9);
    });
    fc.assert(property, { numRuns: 30 });
  });
});

describe("control of a run", () => {
  const { problem } = medium;
  const cold = solveIpm(problem);

  it("starts warm from a rough solution, a full one, or x alone", () => {
    const rough = solveIpm(problem, { tolerance: 1e-3 });
    const warm = solveIpm(problem, { start: rough });
    expectSolved(medium, warm);
    expect(warm.iterations).toBeLessThan(cold.iterations);
    expect(solveIpm(problem, { start: cold }).iterations).toBe(0);
    expectSolved(medium, solveIpm(problem, { start: [...cold.x].map((v) => v - 3) }));
  });

  it("reports each iteration, and stops when the monitor asks", () => {
    const seen = [];
    const monitor = ({ iteration }) => (seen.push(iteration) > 3 ? "stop" : undefined);
    expect(solveIpm(problem, { monitor })).toMatchObject({ status: "stopped", iterations: 3 });
    expect(seen).toEqual([0, 1, 2, 3]);
  });

  it("keeps its limits, and returns a point with its errors", () => {
    const result = solveIpm(problem, { maxIterations: 4 });
    expect(result).toMatchObject({ status: "iteration-limit", iterations: 4 });
    expect(Math.max(...result.dimacs)).toBeGreaterThan(1e-7);
    expect(solveIpm(problem, { timeLimit: 0 }).status).toBe("time-limit");
  });

  it("can be awaited and aborted", async () => {
    const controller = new AbortController();
    const monitor = ({ iteration }) => iteration === 2 && controller.abort();
    const result = await runStepsAsync(ipmSteps(problem, { signal: controller.signal, monitor }));
    expect(result).toMatchObject({ status: "stopped", iterations: 2 });
  });

  it("never calls an unreachable tolerance optimal", () => {
    const result = solveIpm(problem, { tolerance: 1e-30 });
    expect(result.status).toBe("inaccurate");
    expect(result.objective).toBeCloseTo(medium.optimum, 7);
  });

  it("takes other kernels and linear solvers", () => {
    const kernels = createKernels({ name: "wasm" });
    const linearSolver = choleskySolver({ storage: "sparse" });
    expectSolved(medium, solveIpm(problem, { kernels, linearSolver }));
  });

  it("names a bad option", () => {
    expect(() => solveIpm(problem, { tolerence: 1 })).toThrow(/did you mean "tolerance"/);
    expect(() => solveIpm(problem, { direction: "nt" })).toThrow(InputError);
    expect(() => solveIpm(problem, { start: [1] })).toThrow(/start.x has 1 numbers.* needs 12/);
    expect(() => solveIpm({ ...problem, integers: Int32Array.of(0) })).toThrow(/integer/);
  });
});

it("refutes many small blocks that are all far from feasible", () => {
  // Each block asks for a matrix of trace zero to exceed the identity.
  const property = fc.property(fc.nat(), fc.integer({ min: 5, max: 60 }), (seed, count) => {
    const random = randomNumbers(seed);
    const constraints = Array.from({ length: count }, () => {
      const [c, s] = [random(), random()];
      const turned = (a, b) => [
        [a, b],
        [b, -a],
      ];
      const constant = [
        [1, 0],
        [0, 1],
      ];
      return { cone: "semidefinite", coefficients: [turned(c, s), turned(-s, c)], constant };
    });
    const problem = conicProblem({ objective: [random(), random()], constraints });
    const { status, certificate, iterations } = solveIpm(problem, { finish: false });
    expect(status).toBe("infeasible");
    expect(dualCheck(problem, certificate, 0).violation).toBeLessThan(1e-7);
    expect(iterations).toBeLessThan(30);
  });
  fc.assert(property, { numRuns: 10 });
});

describe("the end of a run", () => {
  const errors = (residual, gap) => ({
    error: Math.max(residual, Math.abs(gap)),
    errors: [residual, 0, 0, 0, gap, Math.abs(gap)],
  });

  it("takes a step back to where the residual meets the gap, if both pass there", () => {
    expect(overshoot(errors(0, 1.6), errors(1.6, 0), 1)).toBe(0.5);
    expect(overshoot(errors(0, 3), errors(3, 0), 1)).toBe(0);
    expect(overshoot(errors(0, 1.6), errors(0.9, 0), 1)).toBe(0);
  });

  it("bears with short steps for longer than with spoilt ones", () => {
    const idleIterations = (spoilt) => {
      const watch = new StallWatch();
      let count = 0;
      while (!watch.stalled(errors(0, 1e-5), 1e-8, spoilt)) count++;
      return count;
    };
    expect(idleIterations(false)).toBeGreaterThan(3 * idleIterations(true));
  });
});
