import { conicProblem } from "@loewner/problem";
import fc from "fast-check";
import { expect, test } from "vitest";
import { logarithmicPenalty, solvePenaltyBarrier } from "../src/index.ts";
import { nonlinear, square } from "./support.js";

const [ORDER, VARIABLES] = [4, 3];
const integers = (count) =>
  fc.array(fc.integer({ min: -5, max: 5 }), { minLength: count, maxLength: count, size: "max" });
const inner = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

/** Σ Fᵢ xᵢ − F₀ ⪰ 0, and a row that makes its inner product with a definite Y negative. */
const contradictions = fc
  .record({
    entries: fc.tuple(...Array(VARIABLES + 1).fill(integers(ORDER ** 2))),
    v: integers(ORDER),
    objective: integers(VARIABLES),
    cone: fc.constantFrom("zero", "diagonal"),
  })
  .map(({ entries, v, objective, cone }) => {
    const symmetric = (a) => square(ORDER, (i, j) => a[ORDER * Math.max(i, j) + Math.min(i, j)]);
    const [constant, ...coefficients] = entries.map(symmetric);
    const y = square(ORDER, (i, j) => v[i] * v[j] + Number(i === j)).flat();
    const row = coefficients.map((F) => -inner(F.flat(), y));
    const bound = 20 - inner(constant.flat(), y);
    return { objective, constant, coefficients, cone, row, bound };
  });

test.each([
  ["reciprocal", {}],
  ["logarithmic", { matrixPenalty: logarithmicPenalty }],
])("a planted contradiction is refuted with the %s penalty", (_, options) => {
  const property = fc.property(contradictions, (planted) => {
    const { objective, constant, coefficients, cone, row, bound } = planted;
    const constraints = [
      { cone: "semidefinite", coefficients, constant },
      { cone, coefficients: row.map((a) => [a]), constant: [bound] },
    ];
    const result = solvePenaltyBarrier(conicProblem({ objective, constraints }), options);
    expect(result.status).toBe("infeasible");
    const [Y, [y]] = result.certificate;
    expect(inner(constant.flat(), Y) + bound * y).toBeCloseTo(1, 8);
    for (const [i, F] of coefficients.entries()) {
      expect(inner(F.flat(), Y) + row[i] * y).toBeCloseTo(0, 6);
    }
  });
  fc.assert(property, { numRuns: 40, seed: 1 });
});

test("and when it is given by callbacks", () => {
  const property = fc.property(contradictions, (planted) => {
    const { objective, constant, coefficients, cone, row, bound } = planted;
    const matrix = (x) =>
      square(ORDER, (i, j) =>
        coefficients.reduce((s, F, k) => s + F[i][j] * x[k], -constant[i][j]),
      );
    const problem = nonlinear([0, 0, 0], {
      objective: { value: (x) => inner(objective, x), gradient: () => objective, linear: true },
      constraints: {
        count: 1,
        lower: bound,
        upper: cone === "zero" ? bound : Infinity,
        values: (x) => [inner(row, x)],
        jacobian: () => [row],
        linear: true,
      },
      matrixInequalities: [
        { order: ORDER, values: matrix, jacobian: () => coefficients.flat(2), linear: true },
      ],
    });
    expect(solvePenaltyBarrier(problem).status).toBe("infeasible");
  });
  fc.assert(property, { numRuns: 25, seed: 1 });
});

test("a ray planted inside two second-order cones is found", () => {
  const cones = fc.tuple(integers(12), integers(12));
  const property = fc.property(cones, integers(2), (entries, costs) => {
    // The first variable moves each slack into its cone, and lowers the objective.
    const constraints = entries.map((a) => ({
      cone: "second-order",
      coefficients: [[1 + Math.hypot(a[1], a[2]), a[1], a[2]], a.slice(3, 6), a.slice(6, 9)],
      constant: a.slice(9),
    }));
    const objective = [-1, ...costs];
    const { status, ray } = solvePenaltyBarrier(conicProblem({ objective, constraints }));
    expect(status).toBe("unbounded");
    expect(inner(objective, ray)).toBeCloseTo(-1, 8);
    for (const { coefficients } of constraints) {
      const [head, ...tail] = [0, 1, 2].map((r) =>
        coefficients.reduce((sum, F, k) => sum + F[r] * ray[k], 0),
      );
      expect(head - Math.hypot(...tail)).toBeGreaterThan(-1e-6);
    }
  });
  fc.assert(property, { numRuns: 30, seed: 1 });
});
