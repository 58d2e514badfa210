import { dot, list } from "./random-problems.js";

const COVARIANCE = [
  [4, 3, -1, 0],
  [3, 6, 1, 0],
  [-1, 1, 10, 0],
  [0, 0, 0, 0],
];
const RETURNS = [8, 9, 12, 7, 0, 0, 0, 0];
const CHOSEN = [0, 0, 0, 0, 1, 1, 1, 1];

/** At most three of four assets (Mann, 1986), split into linear and evaluated rows as NAG does. */
export const portfolio = {
  variables: [
    ...list(4, () => ({ lower: 0, upper: 1000 })),
    ...list(4, () => ({ type: "binary" })),
  ],
  linear: [
    { variables: [0, 1, 2, 3], coefficients: [1, 1, 1, 1], lower: 1, upper: 1 },
    ...list(4, (j) => ({ variables: [j, j + 4], coefficients: [1, -1], upper: 0 })),
  ],
  constraints: [{ lower: 10, upper: 10 }, { upper: 3 }],
  evaluate: (x) => ({
    objective: dot(
      COVARIANCE.map((row) => dot(row, x)),
      x,
    ),
    constraints: [dot(RETURNS, x), dot(CHOSEN, x)],
  }),
  derivatives: (x) => ({
    gradient: [...COVARIANCE.map((row) => 2 * dot(row, x)), 0, 0, 0, 0],
    jacobian: [RETURNS, CHOSEN],
  }),
};

/** The optimum has k = 2 and x = √5, on the circle, where the multiplier is 1 − 3/√5. */
export const circle = {
  variables: [
    { lower: -5, upper: 5 },
    { type: "integer", lower: -4, upper: 4 },
  ],
  constraints: [{ upper: 9 }],
  evaluate: ([x, k]) => ({
    objective: (x - 3) ** 2 + (k - 2.6) ** 2,
    constraints: [x * x + k * k],
  }),
};
export const CIRCLE_OPTIMUM = (3 - Math.sqrt(5)) ** 2 + 0.36;

/** The problem, with a list of the points at which it is evaluated. */
export function watched(problem) {
  const calls = [];
  const evaluate = (x) => {
    calls.push([...x]);
    return problem.evaluate(x);
  };
  return { problem: { ...problem, evaluate }, calls };
}
