import { type StepLengths, scratchMatrix } from "./point.ts";
import { choleskyAlong } from "./small-matrix.ts";
import type { PrimalDualPoint } from "./types.ts";

const RESOLUTION = 1e-3;
const SHORTEST = 1e-12;

function scalarReach(x: Float64Array, dx: Float64Array, limit: number): number {
  let reach = limit;
  for (let j = 0; j < x.length; j++) {
    if (Number.isNaN(dx[j])) return 0;
    if (x[j] + reach * dx[j] < 0) reach = -x[j] / dx[j];
  }
  return reach;
}

/** One Cholesky test clears nearly every block; the few that shorten the step are bisected. */
function matrixReach(orders: Int32Array, x: Float64Array, dx: Float64Array, limit: number): number {
  const factor = scratchMatrix(orders);
  let reach = limit;
  for (let i = 0, offset = 0; i < orders.length; offset += orders[i] * orders[i], i++) {
    if (choleskyAlong(orders[i], x, dx, offset, reach, factor)) continue;
    let outside = reach;
    reach = 0;
    while (outside - reach > RESOLUTION * outside) {
      if (outside < SHORTEST) return 0;
      const middle = 0.5 * (reach + outside);
      if (choleskyAlong(orders[i], x, dx, offset, middle, factor)) reach = middle;
      else outside = middle;
    }
  }
  return reach;
}

/** The longest shares of a step, up to 1, that go at most `fraction` of the way to the boundary. */
export function stepLengths(
  orders: Int32Array,
  point: PrimalDualPoint,
  step: PrimalDualPoint,
  fraction: number,
): StepLengths {
  const slacks = scalarReach(point.slacks, step.slacks, 1 / fraction);
  const multipliers = scalarReach(point.multipliers, step.multipliers, 1 / fraction);
  return {
    primal: fraction * matrixReach(orders, point.matrices, step.matrices, slacks),
    dual:
      fraction * matrixReach(orders, point.matrixMultipliers, step.matrixMultipliers, multipliers),
  };
}
