/** Multipliers of scalar inequalities, by block principal pivoting (Júdice and Pires, 1994). */
import { denseCholesky } from "@loewner/linalg";
import type { MultiplierCone } from "./dual.ts";

/** The Newton step Δ when every multiplier outside `free` goes to zero. */
function stepOn(free: number[], lambda: Float64Array, gradient: Float64Array, M: Float64Array) {
  const m = lambda.length;
  const step = lambda.map((value) => -value);
  if (free.length === 0) return step;
  for (const i of free) step[i] = 0;
  const rest = free.map((i) => step.reduce((sum, d, k) => sum - M[i * m + k] * d, gradient[i]));
  const solution = denseCholesky(free.map((i) => free.map((k) => M[i * m + k])))?.solve(rest);
  free.forEach((i, k) => {
    step[i] = solution ? solution[k] : rest[k] / M[i * m + i];
  });
  return step;
}

const project = (point: Float64Array) => point.map((value) => Math.max(0, value));

function newtonPoint(lambda: Float64Array, gradient: Float64Array, M: Float64Array): Float64Array {
  const m = lambda.length;
  const all = [...lambda.keys()];
  const isFree = all.map((i) => lambda[i] > 0 || gradient[i] > 0);
  for (let pivots = 0, fewest = m + 1; ; pivots++) {
    const free = all.filter((i) => isFree[i]);
    const step = stepOn(free, lambda, gradient, M);
    const wrong = all.filter((i) =>
      isFree[i]
        ? lambda[i] + step[i] < 0
        : step.reduce((sum, d, k) => sum - M[i * m + k] * d, gradient[i]) > 0,
    );
    if (wrong.length === 0 || pivots > 20 + 10 * m)
      return project(step.map((d, i) => lambda[i] + d));
    // Single exchanges, by Murty's rule, cannot cycle.
    for (const i of wrong.length < fewest ? wrong : wrong.slice(-1)) isFree[i] = !isFree[i];
    fewest = Math.min(fewest, wrong.length);
  }
}

/** Every multiplier is at least zero. */
export const orthant: MultiplierCone = { project, newtonPoint };
