import { advance, copyPoint, gapAt } from "./point.ts";
import type { Move } from "./stepper.ts";
import type { PrimalDualPoint } from "./types.ts";

const SUFFICIENT_DECREASE = 1e-5;
const MOST_HALVINGS = 30;

/**
 * Halves a move until the sum of the residual and the gap falls; undefined if it never does. Both
 * lengths become the shorter, since only then does the Newton step reduce every residual.
 */
export function backtrack(
  residual: (point: PrimalDualPoint) => number,
  point: PrimalDualPoint,
  move: Move,
  trial: PrimalDualPoint,
): Move | undefined {
  const merit = (at: PrimalDualPoint): number => residual(at) + gapAt(at);
  const before = merit(point);
  let length = Math.min(move.primal, move.dual);
  for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++, length /= 2) {
    const shortened = { step: move.step, primal: length, dual: length };
    copyPoint(point, trial);
    advance(trial, move.step, shortened);
    if (merit(trial) <= (1 - SUFFICIENT_DECREASE * length) * before) return shortened;
  }
  return undefined;
}
