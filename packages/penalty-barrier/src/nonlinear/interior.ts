import type { Kernels } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { expandSymmetric, type PreparedMatrix, type PreparedProblem } from "@loewner/problem";

function isDefinite(matrix: PreparedMatrix, x: Float64Array, kernels: Kernels): boolean {
  const entries = new Float64Array(matrix.map.size);
  matrix.map.values(x, entries);
  return kernels.cholesky(matrix.order, expandSymmetric(matrix, entries), matrix.order);
}

/** The nearest point at least `margin` (relative) inside a range. */
function inside(value: number, lower: number, upper: number, margin: number): number {
  const gap = (bound: number) =>
    Number.isFinite(bound) ? margin * Math.min(Math.max(1, Math.abs(bound)), upper - lower) : 0;
  return Math.min(Math.max(value, lower + gap(lower)), upper - gap(upper));
}

/**
 * A copy of x moved inside its bounds. A strict matrix variable that is not inside its eigenvalue
 * bounds becomes a multiple of the identity that is.
 */
export function moveInside(
  problem: PreparedProblem,
  x: Float64Array,
  margin: number,
  kernels: Kernels,
) {
  const moved = x.slice();
  for (const { first, pattern, range, lower, upper } of problem.matrixVariables) {
    if ([lower, upper].every((side) => !side?.strict || isDefinite(side, x, kernels))) continue;
    const diagonal = inside(0, ...range, 0.5);
    moved.set(
      Array.from(pattern.row, (i, k) => (i === pattern.column[k] ? diagonal : 0)),
      first,
    );
  }
  return moved.map((value, j) => inside(value, problem.lower[j], problem.upper[j], margin));
}

/** Throws an error that names the first strict constraint that x does not hold strictly. */
export function requireStrict(problem: PreparedProblem, x: Float64Array, kernels: Kernels): void {
  const refuse = (place: string): never => {
    throw new InputError(`${place} is strict, but does not hold strictly at the starting point`);
  };
  const { map, lower, upper, strict } = problem.constraints;
  const values = new Float64Array(map.size);
  if (strict.length > 0) map.values(x, values);
  for (const i of strict)
    if (!(lower[i] < values[i] && values[i] < upper[i])) refuse(`constraint ${i}`);
  const sides = problem.matrixVariables.flatMap(({ lower, upper }) => [lower, upper]);
  for (const matrix of [...problem.matrixInequalities, ...sides]) {
    if (matrix?.strict && !isDefinite(matrix, x, kernels)) refuse(matrix.map.place);
  }
}
