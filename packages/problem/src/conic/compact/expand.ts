import type { Kernels } from "@loewner/linalg";
import { requireMemory } from "../../memory.ts";
import { slackAt, totalLength } from "../blocks.ts";
import type { ConicIterate, ConicPoint, ConicProblem, DualBlock } from "../types.ts";
import { expandBlock } from "./completion.ts";
import { isCompact } from "./matrix.ts";

/** An array whose elements are made when they are first read. */
function lazyBlocks(count: number, make: (b: number) => Float64Array): readonly Float64Array[] {
  const made: Float64Array[] = [];
  const blocks: Float64Array[] = [];
  for (let b = 0; b < count; b++) {
    Object.defineProperty(blocks, b, { enumerable: true, get: () => (made[b] ??= make(b)) });
  }
  return blocks;
}

/** Y with full matrices. A compact one takes its time and memory only when it is read. */
export function expandDual(dual: readonly DualBlock[], kernels: Kernels): readonly Float64Array[] {
  if (!dual.some(isCompact)) return dual as readonly Float64Array[];
  return lazyBlocks(dual.length, (b) => expandBlock(dual[b], kernels));
}

/** An iterate with S and Y in full, each made when it is first read. */
export function expandPoint(
  problem: ConicProblem,
  { x, slack, dual }: ConicIterate,
  kernels: Kernels,
): ConicPoint {
  if (slack) return { x, slack, dual: expandDual(dual, kernels) };
  const at = x.slice();
  let implied: Float64Array[] | undefined;
  const block = (b: number): Float64Array => {
    if (!implied) requireMemory(8 * totalLength(problem.blocks), "the slack in full");
    implied ??= slackAt(problem, at);
    return implied[b];
  };
  return { x, slack: lazyBlocks(dual.length, block), dual: expandDual(dual, kernels) };
}
