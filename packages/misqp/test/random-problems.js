/** A seeded source of whole numbers from `low` to `high`. */
export function dice(seed) {
  let state = seed >>> 0;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
}

export const list = (length, entry) => Array.from({ length }, (_, k) => entry(k));
export const dot = (a, b) => Array.from(a).reduce((sum, entry, k) => sum + entry * b[k], 0);

/** A convex problem with small whole data, so that ties and dependent rows are common. */
export function randomQuadratic(
  roll,
  n,
  { rank = roll(0, n + 2), width = 3, feasible = true } = {},
) {
  const factor = list(n, () => list(rank, () => roll(-2, 2)));
  const lower = list(n, () => roll(-2, 1));
  const upper = lower.map((bound) => bound + roll(1, width));
  const inside = lower.map((bound, j) => roll(bound, upper[j]));
  const constraints = list(roll(0, n + 2), () => {
    const coefficients = list(n, () => roll(-3, 3) * roll(0, 1));
    const value = dot(coefficients, inside) + (feasible ? 0 : roll(-2, 2));
    const kind = roll(0, 5);
    if (kind === 0) return { coefficients, lower: value, upper: value };
    if (kind === 1) return { coefficients, lower: value - roll(0, 2), upper: value + 0.5 };
    return { coefficients, lower: value - roll(0, 5) / 2 };
  });
  const hessian = factor.map((a) => factor.map((b) => dot(a, b)));
  return { hessian, objective: list(n, () => roll(-20, 20) / 2), constraints, lower, upper };
}

export const valueAt = ({ hessian, objective }, x) =>
  dot(objective, x) +
  0.5 *
    dot(
      x,
      hessian.map((row) => dot(row, x)),
    );

export const satisfies = ({ constraints, lower, upper }, x, slack = 1e-8) =>
  x.every((value, j) => value >= lower[j] - slack && value <= upper[j] + slack) &&
  constraints.every(({ coefficients, lower = -Infinity, upper = Infinity }) => {
    const value = dot(coefficients, x);
    return value >= lower - slack && value <= upper + slack;
  });

/** Every whole point between two corners. */
export function* wholePoints(lower, upper) {
  const point = [...lower];
  for (let j = 0; j < point.length; ) {
    yield point;
    for (j = 0; j < point.length && ++point[j] > upper[j]; j++) point[j] = lower[j];
  }
}
