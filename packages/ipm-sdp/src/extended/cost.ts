import type { ConicProblem } from "@loewner/problem";
import { programOf } from "./program.ts";

/** The matrix products of one iteration on one block, and its cost in bookkeeping. */
const PRODUCTS = 20;
const BLOCK_OVERHEAD = 10_000;

/** A sliced product costs this much for each entry, and this share of its multiplications. */
const SLICING = 15;
const KERNEL_SHARE = 0.05;

const productWork = (n: number): number =>
  Math.min(n ** 3, SLICING * n * n + KERNEL_SHARE * n ** 3);

const factorWork = (n: number): number => Math.min(n ** 3 / 6, productWork(n) / 6 + n ** 3 / 30);

/**
 * The cost of one iteration, in double-double multiplications or their like. Beyond `enough` it may
 * be understated.
 */
export function iterationWork(problem: ConicProblem, enough = Number.POSITIVE_INFINITY): number {
  const [m, p] = [problem.objective.length, problem.blocks[0].size];
  let work = factorWork(m) + factorWork(p) + (m * p * (m + p)) / 2 + SLICING * m * m;
  for (const [b, { size: n }] of problem.blocks.entries()) {
    if (b < 2) work += n * BLOCK_OVERHEAD;
    else work += BLOCK_OVERHEAD + PRODUCTS * productWork(n) + 2 * factorWork(n) + n ** 3 / 3;
  }
  if (work > enough) return work;
  return programOf(problem).blocks.reduce((sum, block) => sum + block.schurWork, work);
}
