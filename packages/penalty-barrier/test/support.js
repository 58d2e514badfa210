import { conicProblem } from "@loewner/problem";
import { expect } from "vitest";

export const nonlinear = (start, rest) => ({
  kind: "nonlinear",
  variables: start.length,
  start,
  ...rest,
});

export function expectNear(actual, expected, digits = 5) {
  expect(Array.from(actual)).toEqual(expected.map((value) => expect.closeTo(value, digits)));
}

export const square = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => Number(entry(i, j))));

/** The least t for which t I − J + Σ xₑ Eₑ is semidefinite. */
export function lovasz(n, edges) {
  const edge = ([a, b]) => square(n, (i, j) => (i === a && j === b) || (i === b && j === a));
  const coefficients = [square(n, (i, j) => i === j), ...edges.map(edge)];
  return conicProblem({
    objective: [1, ...edges.map(() => 0)],
    constraints: [{ cone: "semidefinite", coefficients, constant: square(n, () => 1) }],
  });
}

export const petersen = lovasz(
  10,
  [0, 1, 2, 3, 4].flatMap((i) => [
    [i, (i + 1) % 5],
    [i, i + 5],
    [i + 5, ((i + 2) % 5) + 5],
  ]),
);

/** Problem 71 of Hock and Schittkowski, whose optimum is 17.0140173. */
export const hs71 = nonlinear([1, 5, 5, 1], {
  lower: 1,
  upper: 5,
  objective: {
    value: ([a, b, c, d]) => a * d * (a + b + c) + c,
    gradient: ([a, b, c, d]) => [d * (2 * a + b + c), a * d, a * d + 1, a * (a + b + c)],
  },
  constraints: {
    count: 2,
    lower: [25, 40],
    upper: [Infinity, 40],
    values: ([a, b, c, d]) => [a * b * c * d, a * a + b * b + c * c + d * d],
    jacobian: ([a, b, c, d]) => [
      [b * c * d, a * c * d, a * b * d, a * b * c],
      [2 * a, 2 * b, 2 * c, 2 * d],
    ],
  },
});

/** A penalty function that the package does not have. */
export const inverseRootPenalty = {
  name: "inverse-root",
  limit: 1,
  value: (t) => 2 / Math.sqrt(1 - t) - 2,
  slope: (t) => (1 - t) ** -1.5,
  curvature: (t) => 1.5 * (1 - t) ** -2.5,
};
