import { choleskySolver, ldltSolver } from "@loewner/linalg";
import {
  fullStep,
  goldstein,
  levenbergMarquardt,
  lineSearchNewton,
  steihaug,
  trustRegion,
} from "@loewner/newton";
import { incompleteCholesky, lbfgsPreconditioner, symmetricGaussSeidel } from "@loewner/pcg";
import {
  logarithmicPenalty,
  reciprocalPenalty,
  solvePenaltyBarrier,
} from "@loewner/penalty-barrier";
import { dimacsErrors, polynomialMatrix } from "@loewner/problem";
import { describe, expect, test } from "vitest";
import { expectNear, hs71, inverseRootPenalty, nonlinear, petersen } from "./support.js";

const STRATEGIES = {
  defaults: () => ({}),
  "logarithmic penalties": () => ({
    matrixPenalty: logarithmicPenalty,
    scalarPenalty: logarithmicPenalty,
  }),
  "reciprocal scalar penalty": () => ({ scalarPenalty: reciprocalPenalty }),
  "Goldstein's rule": () => ({ innerSolver: lineSearchNewton({ lineSearch: goldstein }) }),
  "Levenberg-Marquardt": () => ({ innerSolver: levenbergMarquardt() }),
  "an exact trust region": () => ({ innerSolver: trustRegion() }),
  "Steihaug's method": () => ({
    innerSolver: trustRegion({ subproblem: steihaug }),
    linearSolver: "cg",
  }),
  "a given Cholesky": () => ({ linearSolver: choleskySolver({ storage: "sparse" }) }),
  "a given LDLᵀ": () => ({ linearSolver: ldltSolver() }),
  "the hybrid": () => ({ linearSolver: "hybrid" }),
  "an implicit Hessian": () => ({ hessian: "implicit" }),
  "an explicit Hessian": () => ({ linearSolver: "cg", hessian: "explicit" }),
  "a differenced Hessian": () => ({ hessian: "differences" }),
  "no preconditioner": () => ({ preconditioner: null }),
  "Gauss-Seidel": () => ({ preconditioner: symmetricGaussSeidel }),
  "incomplete Cholesky": () => ({ preconditioner: incompleteCholesky }),
  "L-BFGS": () => ({ preconditioner: lbfgsPreconditioner() }),
  "bounds by penalty": () => ({ bounds: "penalty" }),
};

describe.each(Object.entries(STRATEGIES))("with %s", (_, options) => {
  test("the Lovász number of the Petersen graph is 4", () => {
    const result = solvePenaltyBarrier(petersen, options());
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(4, 5);
    expect(Math.max(...dimacsErrors(petersen, result).map(Math.abs))).toBeLessThan(1e-7);
  });

  test("Hock and Schittkowski's problem 71 reaches its published optimum", () => {
    const result = solvePenaltyBarrier(hs71, options());
    expect(result.status).toBe("locally-optimal");
    expectNear(result.x, [1, 4.7429994, 3.8211503, 1.3794082]);
  });
});

test("full steps solve a linear problem", () => {
  const innerSolver = lineSearchNewton({ lineSearch: fullStep });
  expect(solvePenaltyBarrier(petersen, { innerSolver }).objective).toBeCloseTo(4, 5);
});

test("a penalty function and a preconditioner of one's own solve a problem", () => {
  let applications = 0;
  const damped = (matrix) => {
    const n = matrix.rows;
    const diagonal = Array.from({ length: n }, (_, i) => matrix.values[i + i * n]);
    const mean = diagonal.reduce((a, b) => a + b) / n;
    return {
      apply(r, z) {
        applications++;
        for (let i = 0; i < n; i++) z[i] = r[i] / (diagonal[i] + mean / 10);
      },
    };
  };
  const result = solvePenaltyBarrier(petersen, {
    matrixPenalty: inverseRootPenalty,
    preconditioner: damped,
  });
  expect(result.status).toBe("optimal");
  expect(result.objective).toBeCloseTo(4, 5);
  expect(applications).toBeGreaterThan(result.iterations);
});

describe("the derivatives of the augmented Lagrangian agree with differences of its value", () => {
  const terms = [
    {
      matrix: [
        [2, 0.3, 0],
        [0.3, 1, 0.2],
        [0, 0.2, 1],
      ],
    },
    {
      variables: [0, 1],
      matrix: [
        [1, 1, 0],
        [1, 0, -1],
        [0, -1, 2],
      ],
    },
    {
      variables: [2, 2],
      matrix: [
        [0, 0, 1],
        [0, -1, 0],
        [1, 0, 0],
      ],
    },
    {
      variables: [1],
      matrix: [
        [0, 1, 0],
        [1, 1, 0],
        [0, 0, -1],
      ],
    },
  ];
  const repeated = [
    {
      matrix: [
        [1, 0],
        [0, 1],
      ],
    },
    {
      variables: [3],
      matrix: [
        [1, 2],
        [2, 0],
      ],
    },
  ];
  const everything = nonlinear([0.4, 0.3, 0.5, 0], {
    lower: -2,
    objective: { value: ([a, b, c, d]) => 50 * (a * a + b * b + c * c + d * d) + a * b },
    constraints: {
      count: 2,
      lower: [0.2, 1],
      upper: [3, 1],
      values: ([a, b, c]) => [a * c, a + b * b + c],
    },
    cones: [{ size: 3, rotated: true, values: ([a, b, c]) => [a, 1 + b * b, c] }],
    matrixInequalities: [
      polynomialMatrix({ order: 3, terms }),
      { ...polynomialMatrix({ order: 3, terms }), strict: true },
      polynomialMatrix({ order: 2, terms: repeated }),
    ],
  });
  const d = Float64Array.of(0.3, -0.5, 0.7, 0.4);
  const along = (v) => d.reduce((sum, entry, i) => sum + entry * v[i], 0);

  test.each([reciprocalPenalty, logarithmicPenalty, inverseRootPenalty])(
    "$name",
    (matrixPenalty) => {
      const inspect = (linearSolver, hessian, look) => {
        const stay = () => ({ length: 0, decrement: Infinity });
        const begin = (merit) => () => look(merit) ?? stay();
        const innerSolver = { name: "inspector", begin };
        const options = { matrixPenalty, innerSolver, linearSolver, hessian, maxIterations: 1 };
        solvePenaltyBarrier(everything, options);
      };
      const seen = {};
      const [h, zero] = [1e-4, new Float64Array(4)];
      inspect("cholesky", undefined, (merit) => {
        // Steps of length zero bring the predicted multipliers to the implied ones.
        for (let k = 0; k < 20; k++) {
          merit.probe(zero, 1);
          merit.advance();
        }
        const [image, back] = [new Float64Array(4), new Float64Array(4)];
        merit.curvature.multiply(d, image);
        const shift = 1e3;
        seen.isDefinite = merit.curvature.solve(
          shift,
          image.map((v, i) => v + shift * d[i]),
          back,
        );
        Object.assign(seen, { back, slope: along(merit.gradient), curvature: along(image) });
      });
      inspect("cg", "implicit", (merit) => {
        const [ahead, behind] = [merit.probe(d, h), merit.probe(d, -h)];
        seen.first = (ahead - behind) / (2 * h);
        seen.second = (ahead - 2 * merit.value + behind) / h ** 2;
      });
      expect(seen.slope / seen.first).toBeCloseTo(1, 5);
      expect(seen.curvature / seen.second).toBeCloseTo(1, 4);
      expect(seen.isDefinite).toBe(true);
      expectNear(seen.back, [...d], 8);
    },
  );
});

test.each([
  [{ hesian: "implicit" }, /did you mean "hessian"/],
  [{ linearSolver: "lu" }, /"linearSolver" must be "auto" or .* not "lu"/],
  [
    { matrixPenalty: "reciprocal" },
    /"matrixPenalty" must be an object with value, slope, curvature/,
  ],
  [{ matrixPenalty: { ...reciprocalPenalty, slope: () => 2 } }, /slope\(0\) = 1/],
  [{ hessian: "implicit", linearSolver: "cholesky" }, /gives no matrix/],
])("refuses the options %j", (options, message) => {
  expect(() => solvePenaltyBarrier(petersen, options)).toThrow(message);
});
