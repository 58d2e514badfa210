import { denseEigen, denseLu } from "@loewner/linalg";
import fc from "fast-check";
import { inverse, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { aho, dualHkm, hkm, nt, solveNonlinearSdp } from "../src/nonlinear/index.ts";

const DIRECTIONS = [nt, hkm, dualHkm, aho];
const matrixOf = (n, values) => Matrix.from1DArray(n, n, Array.from(values));
const flat = (matrix) => Float64Array.from(matrix.to1DArray());
const sym = (a) => Matrix.add(a, a.transpose()).div(2);
const inner = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const none = new Float64Array(0);

function spectral(a, f) {
  const { values, vectors } = denseEigen(a.to2DArray());
  const q = matrixOf(a.rows, vectors.values);
  return q
    .transpose()
    .mmul(Matrix.diag(Array.from(values, f)))
    .mmul(q);
}

/** P of Monteiro and Zhang for each direction. */
const SYMMETRISERS = {
  aho: (x) => Matrix.eye(x.rows),
  hkm: (_, z) => spectral(z, Math.sqrt),
  "dual-hkm": (x) => spectral(x, (v) => v ** -0.5),
  nt(x, z) {
    const root = spectral(x, Math.sqrt);
    const w = root.mmul(spectral(sym(root.mmul(z).mmul(root)), (v) => v ** -0.5)).mmul(root);
    return spectral(sym(w), (v) => v ** -0.5);
  },
};

const squares = (n, count) =>
  fc.array(
    fc
      .array(fc.integer({ min: -9, max: 9 }), { minLength: n * n, maxLength: n * n })
      .map((values) => matrixOf(n, values).div(5)),
    { minLength: count, maxLength: count },
  );
const definite = (a) => a.mmul(a.transpose()).add(Matrix.eye(a.rows).mul(0.1));
const pair = (x, z) => ({ matrices: flat(x), matrixMultipliers: flat(z) });

describe.each(DIRECTIONS)("the direction $name", (direction) => {
  const cases = fc.integer({ min: 1, max: 6 }).chain((n) => squares(n, 5));

  it("solves the symmetrised equation X Z = μ I to second order", () => {
    fc.assert(
      fc.property(cases, ([a, b, ...steps]) => {
        const n = a.rows;
        const [x, z] = [a, b].map(definite);
        const [dz, px, pz] = steps.map(sym);
        const scaling = direction.scaling(Int32Array.of(n));
        expect(scaling.update(pair(x, z))).toBe(true);
        const [target, image] = [new Float64Array(n * n), new Float64Array(n * n)];
        scaling.target(0.7, pair(px, pz), target);
        scaling.apply(0, flat(dz), image);
        const dx = matrixOf(n, target).sub(matrixOf(n, image));
        const product = x.mmul(z).add(x.mmul(dz)).add(dx.mmul(z)).add(px.mmul(pz));
        const p = SYMMETRISERS[direction.name](x, z);
        const residual = sym(p.mmul(product).mmul(inverse(p))).sub(Matrix.eye(n).mul(0.7));
        expect(residual.norm()).toBeLessThan(1e-7);
      }),
      { numRuns: 40 },
    );
  });

  it("has factors that give X, and its own map if that is self-adjoint", () => {
    fc.assert(
      fc.property(cases, ([a, b, c]) => {
        const n = a.rows;
        const scaling = direction.scaling(Int32Array.of(n));
        scaling.update(pair(definite(a), definite(b)));
        const [columns, omega, image] = [0, 1, 2].map(() => new Float64Array(n * n));
        scaling.factors(0, columns, omega);
        scaling.apply(0, flat(sym(c)), image);
        const gt = matrixOf(n, columns);
        const g = gt.transpose();
        expect(g.mmul(gt).sub(definite(a)).norm()).toBeLessThan(1e-10);
        if (!scaling.symmetric) return;
        const map = g.mmul(gt.mmul(sym(c)).mmul(g).mul(matrixOf(n, omega))).mmul(gt);
        expect(map.sub(matrixOf(n, image)).norm()).toBeLessThan(1e-8);
      }),
      { numRuns: 20 },
    );
  });
});

/** Minimise Σ ⟨Cᵢ, Xᵢ⟩ subject to Σ ‖Xᵢ‖² ≤ 1, with a dense system in (ΔZ, Δλ). */
function onBall(costs) {
  const orders = costs.map((c) => c.rows);
  const c = Float64Array.from(costs.flatMap((cost) => cost.to1DArray()));
  const identity = Float64Array.from(orders.flatMap((n) => Matrix.eye(n).to1DArray()));
  const size = c.length;
  const stationarity = (p) =>
    c.map((v, k) => v + 2 * p.multipliers[0] * p.matrices[k] - p.matrixMultipliers[k]);
  const excess = (p) => inner(p.matrices, p.matrices) - 1 + p.slacks[0];
  let at;
  let w;
  let lu;
  return {
    orders,
    convex: true,
    start: {
      matrices: identity,
      matrixMultipliers: identity,
      slacks: Float64Array.of(1),
      multipliers: Float64Array.of(1),
      free: none,
      freeMultipliers: none,
    },
    assess: (p, gap) => ({
      objective: inner(c, p.matrices),
      infeasibility: Math.abs(excess(p)),
      optimality: Math.max(gap, Math.hypot(...stationarity(p))),
    }),
    residual: (p) => Math.hypot(excess(p), ...stationarity(p)),
    factor(p, scaling) {
      at = p;
      w = Matrix.zeros(size, size);
      let first = 0;
      orders.forEach((n, block) => {
        for (let k = 0; k < n * n; k++) {
          const v = flat(sym(matrixOf(n, new Float64Array(n * n).with(k, 1))));
          scaling.apply(block, v, v);
          w.setSubMatrix(Matrix.columnVector(v), first, first + k);
        }
        first += n * n;
      });
      const x = Matrix.columnVector(p.matrices);
      const [lambda] = p.multipliers;
      const system = Matrix.zeros(size + 1, size + 1)
        .setSubMatrix(Matrix.mul(w, 2 * lambda).add(Matrix.eye(size)), 0, 0)
        .setSubMatrix(Matrix.mul(x, -2), 0, size)
        .setSubMatrix(x.transpose().mmul(w).mul(2), size, 0)
        .set(size, size, p.slacks[0] / lambda);
      lu = denseLu(system.to2DArray());
      return true;
    },
    solve({ matrices: r, scalars }, step) {
      const [lambda] = at.multipliers;
      const y = lu.solve([
        ...stationarity(at).map((value, k) => value + 2 * lambda * r[k]),
        excess(at) + 2 * inner(at.matrices, r) + scalars[0] / lambda,
      ]);
      const dz = y.slice(0, size);
      step.matrixMultipliers.set(dz);
      step.matrices.set(r.map((value, k) => value - inner(dz, w.getRow(k))));
      step.multipliers[0] = y[size];
      step.slacks[0] = (scalars[0] - at.slacks[0] * y[size]) / lambda;
      return true;
    },
  };
}

describe("the method", () => {
  const costs = [matrixOf(2, [0, 3, 3, 0]), matrixOf(1, [-4]), Matrix.diag([1, 2, 3])];

  it.each(DIRECTIONS)("finds minus the norm of the negative parts, by $name", (direction) => {
    const blocks = fc.tuple(...[1, 2, 3].map((n) => squares(n, 1).map(([a]) => sym(a))));
    fc.assert(
      fc.property(blocks, (random) => {
        const all = [...random, matrixOf(1, [-1])];
        const result = solveNonlinearSdp(onBall(all), { direction });
        const parts = all.map((cost) => spectral(cost, (v) => Math.min(v, 0)).norm());
        expect(result.status, result.reason).toBe("optimal");
        expect(result.objective).toBeCloseTo(-Math.hypot(...parts), 5);
      }),
      { numRuns: 10 },
    );
  });

  it("resumes from the point of a stopped run, and claims no more than it knows", () => {
    const stopped = solveNonlinearSdp(onBall(costs), { maxIterations: 3 });
    expect(stopped).toMatchObject({ status: "iteration-limit", iterations: 3 });
    const result = solveNonlinearSdp({ ...onBall(costs), convex: false }, { start: stopped.point });
    expect(result.status).toBe("locally-optimal");
    expect(result.objective).toBeCloseTo(-5, 6);
  });

  it.each([
    ["factor", () => false, /could not be factored/],
    ["solve", () => false, /no step/],
    ["solve", (_, step) => Boolean(step.matrices.fill(Number.NaN)), /no step/],
    ["assess", () => ({ objective: 0, infeasibility: Number.NaN, optimality: 0 }), /not finite/],
  ])("fails with a reason when the caller's %s does", (name, broken, reason) => {
    const result = solveNonlinearSdp({ ...onBall(costs), [name]: broken });
    expect(result.status).toBe("failed");
    expect(result.reason).toMatch(reason);
  });

  it("refuses a start outside the cones, and a direction that is only a name", () => {
    const problem = onBall(costs);
    const from = (change) => () =>
      solveNonlinearSdp(problem, { start: { ...problem.start, ...change } });
    expect(from({ matrices: problem.start.matrices.with(4, -1) })).toThrow(
      /block 1 of start.matrices/,
    );
    expect(from({ slacks: Float64Array.of(0) })).toThrow(/slacks\[0\] is 0/);
    expect(from({ matrices: none })).toThrow(/has 0 entries, but needs 14/);
    expect(() => solveNonlinearSdp(problem, { direction: "nt" })).toThrow(/"direction"/);
  });
});
