/**
 * Facial reduction (Borwein and Wolkowicz, 1981), for the faces that the pattern of the data shows
 * (Zhu, Pataki and Tran-Dinh, 2019). Rows of S or of Y that can only be zero leave that side with no
 * interior point. They are removed, and on the way back the other side gets as large a diagonal in
 * them as it needs.
 */
import type { Kernels } from "@loewner/linalg";
import { axpy, maxAbs } from "@loewner/linalg/vectors";
import { firstRows, matrixSizes, slackAt, zeroBlocks } from "../blocks.ts";
import { expandPoint } from "../compact/expand.ts";
import { coneViolation } from "../cones.ts";
import { canonicalProblem, EntryList } from "../entries.ts";
import type { ConicBlock, ConicProblem } from "../types.ts";
import { type Face, findFace } from "./find-face.ts";
import { inversePositions, positions, type Reduction, type StepOutcome } from "./reduction.ts";

/** No finite diagonal may be enough, so this DIMACS error is allowed. The size goes as its inverse. */
const ALLOWED_ERROR = 2e-8;

/** The powers of two between which the size of the diagonal is sought. */
const LEAST_POWER = -40;
const MOST_POWER = 100;

/** The least power of two t that brings A + t D within `allowed` of the cones. */
function leastWeight(
  blocks: readonly ConicBlock[],
  a: readonly Float64Array[],
  d: readonly Float64Array[],
  allowed: number,
  kernels: Kernels,
): number {
  const touched = Array.from(positions(blocks.length, (b) => maxAbs(d[b]) > 0));
  const fits = (t: number): boolean =>
    touched.every((b) => {
      const { cone, size: n } = blocks[b];
      const sum = a[b].map((entry, p) => entry + t * d[b][p]);
      if (cone !== "semidefinite") return coneViolation([blocks[b]], [sum], "slack", kernels) === 0;
      for (let p = 0; p < sum.length; p += n + 1) sum[p] += allowed;
      return kernels.cholesky(n, sum, n);
    });
  let [low, high] = [LEAST_POWER, MOST_POWER];
  while (high - low > 1) {
    const middle = Math.round((low + high) / 2);
    if (fits(2 ** middle)) high = middle;
    else low = middle;
  }
  return high < MOST_POWER ? 2 ** high : 0;
}

/** Copies between the kept rows of a block and the smaller block that they make. */
function copyKept(
  block: ConicBlock,
  kept: Int32Array,
  full: Float64Array,
  part: Float64Array,
  isBack: boolean,
): Float64Array {
  const isMatrix = block.cone === "semidefinite";
  for (let q = 0; q < (isMatrix ? kept.length : 1); q++) {
    for (let p = 0; p < kept.length; p++) {
      const [there, here] = [kept[p] + (isMatrix ? kept[q] * block.size : 0), p + q * kept.length];
      if (isBack) full[there] = part[here];
      else part[here] = full[there];
    }
  }
  return isBack ? full : part;
}

/** The problem without the face's rows. Where S must vanish, its entries become a last block of equalities. */
function restricted(problem: ConicProblem, face: Face, kept: readonly Int32Array[]) {
  const { blocks, entries } = problem;
  const place = kept.map((rows, b) => inversePositions(rows, blocks[b].size));
  const list = new EntryList(entries.value.length);
  const equalities = new Map<string, number>();
  const sources: number[] = [];
  for (const [e, b] of entries.block.entries()) {
    const [k, value] = [entries.matrix[e], entries.value[e]];
    const [i, j] = [place[b][entries.row[e]], place[b][entries.column[e]]];
    if (i >= 0 && j >= 0) list.add(k, b, i, j, value);
    if ((i >= 0 && j >= 0) || face.side === "dual") continue;
    const key = `${b} ${entries.row[e]} ${entries.column[e]}`;
    const r = equalities.get(key) ?? sources.push(e) - 1;
    equalities.set(key, r);
    list.add(k, blocks.length, r, r, value);
  }
  const smaller = blocks.map(({ cone }, b): ConicBlock => ({ cone, size: kept[b].length }));
  smaller.push({ cone: "zero", size: sources.length });
  return {
    problem: canonicalProblem({ ...problem, blocks: smaller, entries: list.toEntries() }),
    sources,
  };
}

function onFace(given: ConicProblem, face: Face, kernels: Kernels): Reduction {
  const { blocks, entries } = given;
  const first = firstRows(blocks);
  const kept = blocks.map(({ size }, b) => positions(size, (i) => !face.rows[first[b] + i]));
  const { problem, sources } = restricted(given, face, kept);
  const embed = (parts: readonly Float64Array[], into: readonly Float64Array[]): Float64Array[] =>
    blocks.map((block, b) => copyKept(block, kept[b], into[b], parts[b], true));

  const completeDual = (dual: Float64Array[], multipliers: Float64Array): void => {
    for (const [r, e] of sources.entries()) {
      const [b, i, j] = [entries.block[e], entries.row[e], entries.column[e]];
      dual[b][i + j * blocks[b].size] = dual[b][j + i * blocks[b].size] = multipliers[r] / 2;
    }
    const units = zeroBlocks(blocks);
    for (const [b, { size: n }] of blocks.entries()) {
      for (let i = 0; i < n; i++) if (face.rows[first[b] + i]) units[b][i * (n + 1)] = 1;
    }
    const allowed = ALLOWED_ERROR * (1 + maxAbs(given.objective));
    const t = leastWeight(blocks, dual, units, allowed, kernels);
    for (const [b, unit] of units.entries()) axpy(t, unit, dual[b]);
  };
  const completeSlack = (x: Float64Array, slack: Float64Array[]): void => {
    const growth = slackAt(given, face.direction, 0);
    const allowed = ALLOWED_ERROR * (1 + matrixSizes(given)[0]);
    const t = leastWeight(blocks, slack, growth, allowed, kernels);
    axpy(t, face.direction, x);
    for (const [b, part] of growth.entries()) axpy(t, part, slack[b]);
  };
  const shrink = (values: readonly Float64Array[]): Float64Array[] =>
    zeroBlocks(problem.blocks).map((part, b) =>
      b < blocks.length ? copyKept(blocks[b], kept[b], values[b], part, false) : part,
    );
  return {
    problem,
    restore(iterate, weight) {
      const point = expandPoint(problem, iterate, kernels);
      const x = point.x.slice();
      const isDual = face.side === "dual";
      const implied = isDual || !iterate.slack ? slackAt(given, x, weight) : zeroBlocks(blocks);
      const slack = iterate.slack ? embed(iterate.slack, implied) : implied;
      const dual = embed(point.dual, zeroBlocks(blocks));
      if (isDual) completeSlack(x, slack);
      else completeDual(dual, point.dual[blocks.length]);
      return { x, slack, dual };
    },
    reduce: ({ x, slack, dual }) => ({ x, slack: shrink(slack), dual: shrink(dual) }),
  };
}

/** Restricts a problem to a face of its cones, if its pattern shows one. */
export function reduceToFace(problem: ConicProblem, kernels: Kernels): StepOutcome {
  const face = findFace(problem);
  return face && onFace(problem, face, kernels);
}
