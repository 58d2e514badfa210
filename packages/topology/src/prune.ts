/** An interior method leaves a thread of every bar. Removing them shows the truss as it is. */
import { dot, maxAbs } from "@loewner/linalg/vectors";
import { type Outcome, type Run, type Verified, verify } from "./outcome.ts";
import type { Program } from "./program.ts";

/** Bars below one of these shares of the thickest are removed, the greatest share first. */
const THREADS = [1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8];

export const hasVanishingBars = ({ model, lower, upper }: Program) =>
  model.structure.strains.size === 1 && lower.some((least, e) => least === 0 && upper[e] > 0);

/** The volume of the bars below `least` goes to the others, as far as their bounds allow. */
function without({ model, lower, upper }: Program, sizes: Float64Array, least: number) {
  const { volumes } = model.structure;
  const kept = sizes.map((size, e) => (size < least && lower[e] === 0 ? 0 : size));
  const room = kept.map((size, e) => Math.min(size, upper[e] - size));
  const share = Math.min(1, (dot(sizes, volumes) - dot(kept, volumes)) / dot(room, volumes) || 0);
  return kept.map((size, e) => Math.min(upper[e], size + share * room[e]));
}

/** The truss with the fewest bars that is as good as the whole. It may be a mechanism under other loads. */
export function pruned(program: Program, outcome: Outcome, run: Run): Verified {
  const whole = verify(program, outcome, run);
  if (typeof outcome.ending === "object" || whole.status.endsWith("infeasible")) return whole;
  let tried = -1;
  for (const share of THREADS) {
    const sizes = without(program, outcome.sizes, share * maxAbs(outcome.sizes));
    const count = sizes.filter((size) => size > 0).length;
    if (count === tried) continue;
    tried = count;
    const result = verify(program, { ...outcome, sizes }, run);
    const isAsGood =
      result.objective <= whole.objective * (1 + run.tolerance) &&
      result.violation <= Math.max(whole.violation, run.tolerance) &&
      result.status === whole.status;
    const isSound = result.compliances.every(Number.isFinite);
    if (isSound && (isAsGood || result.status.endsWith("optimal"))) return result;
  }
  return whole;
}
