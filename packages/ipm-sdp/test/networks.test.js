// The least cost Σ ℓ² x of conductances x ≥ 0 that bring the resistance between two nodes down to 1 is
// the square of the shortest path between them. The data are those of a truss, in one dimension.
import { createKernels, defaultKernels } from "@loewner/linalg";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dualCheck, primalViolation, randomNumbers } from "../../../test/support/conic.js";
import { nt, solveIpm } from "../src/index.ts";

/** Nodes 0 … n, each joined to those within `reach`. Node 0 is grounded; its row holds the resistance. */
function network(seed, n, reach) {
  const random = randomNumbers(seed);
  const edges = [];
  for (let i = 1; i <= n; i++) {
    for (let j = Math.max(0, i - reach); j < i; j++) {
      edges.push({ i, j, length: ((i - j) * (2 + random())) / n });
    }
  }
  const list = edges.flatMap(({ i, j }, k) => [
    [k + 1, 1, k, k, 1],
    [k + 1, 0, i, i, 1],
    ...(j > 0
      ? [
          [k + 1, 0, j, j, 1],
          [k + 1, 0, i, j, -1],
        ]
      : []),
  ]);
  list.push([0, 0, 0, 0, -1], [0, 0, n, 0, -1]);
  const part = (k, Type) => Type.from(list, (entry) => entry[k]);
  const [matrix, block, row, column] = [0, 1, 2, 3].map((k) => part(k, Int32Array));
  const problem = {
    kind: "conic",
    objective: Float64Array.from(edges, ({ length }) => length ** 2),
    blocks: [
      { cone: "semidefinite", size: n + 1 },
      { cone: "diagonal", size: edges.length },
    ],
    entries: { matrix, block, row, column, value: part(4, Float64Array) },
  };
  const distance = Array.from({ length: n + 1 }, (_, i) => (i === 0 ? 0 : Infinity));
  for (let round = 0; round < n; round++) {
    for (const { i, j, length } of edges) {
      distance[i] = Math.min(distance[i], distance[j] + length);
      distance[j] = Math.min(distance[j], distance[i] + length);
    }
  }
  return { problem, optimum: distance[n] ** 2 };
}

function expectShortest({ problem, optimum }, options) {
  const result = solveIpm(problem, { finish: false, ...options });
  expect(result.status).toBe("optimal");
  expect(Math.abs(result.objective / optimum - 1)).toBeLessThan(2e-6);
  return result;
}

/** Kernels that record the orders that they factor and invert. */
function watched() {
  const base = defaultKernels();
  const orders = { cholesky: [0], choleskyInverse: [0] };
  const kernels = { name: base.name, threads: 1 };
  for (const name of ["gemm", "gemmLower", "syrk", "trsm", "symv", "symmetricEigen"]) {
    kernels[name] = base[name].bind(base);
  }
  for (const name of Object.keys(orders)) {
    kernels[name] = (n, ...rest) => orders[name].push(n) && base[name](n, ...rest);
  }
  return { kernels, largest: (name) => Math.max(...orders[name]) };
}

describe.each(["sparse", "dense"])("a %s slack", (slackStorage) => {
  it("finds shortest paths, with a dual that proves them", () => {
    const sizes = [fc.integer({ min: 3, max: 40 }), fc.integer({ min: 2, max: 5 })];
    const property = fc.property(fc.nat(), ...sizes, (...parameters) => {
      const instance = network(...parameters);
      const { x, dual } = expectShortest(instance, { slackStorage });
      const { value, violation } = dualCheck(instance.problem, dual);
      expect(Math.abs(value / instance.optimum - 1)).toBeLessThan(2e-6);
      expect(violation + primalViolation(instance.problem, x)).toBeLessThan(1e-6);
    });
    fc.assert(property, { numRuns: 20 });
  });

  it("starts from a rough solution", () => {
    const instance = network(1, 70, 3);
    const cold = expectShortest(instance, { slackStorage });
    const start = solveIpm(instance.problem, { slackStorage, tolerance: 1e-4 });
    const warm = expectShortest(instance, { slackStorage, start });
    expect(warm.iterations).toBeLessThan(cold.iterations);
  });
});

it("never inverts a large sparse slack in full", () => {
  const { kernels, largest } = watched();
  expectShortest(network(2, 250, 3), { kernels });
  expect(largest("cholesky")).toBeGreaterThanOrEqual(251);
  expect(largest("choleskyInverse")).toBe(0);
});

it("solves with a sparse slack on two threads of the embedded kernels", () => {
  expectShortest(network(3, 210, 2), { kernels: createKernels({ name: "wasm", threads: 2 }) });
});

it("factors no Schur complement where the variables are many and the dual has rank one", () => {
  const instance = network(4, 60, 60);
  const { kernels, largest } = watched();
  expectShortest(instance, { kernels });
  expect(largest("cholesky")).toBeLessThan(instance.problem.objective.length / 2);
});

it("refuses a storage that it does not know, or cannot use with the direction", () => {
  const { problem } = network(5, 4, 2);
  expect(() => solveIpm(problem, { slackStorage: "banded" })).toThrow(/"slackStorage" must be/);
  expect(() => solveIpm(problem, { slackStorage: "sparse", direction: nt })).toThrow(/needs.*hkm/);
});
