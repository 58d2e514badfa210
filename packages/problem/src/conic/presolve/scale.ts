import { maxAbs } from "@loewner/linalg/vectors";
import { firstRows, zeroBlocks } from "../blocks.ts";
import { isCompact, scaledCompact } from "../compact/matrix.ts";
import type { ConicBlock, ConicPoint, ConicProblem, DualBlock } from "../types.ts";
import { positions, type Reduction } from "./reduction.ts";

/** A reduction that also multiplies the objective by a constant. */
export interface Scaling extends Reduction {
  readonly objectiveScale: number;
}

const PASSES = 10;

/** Powers of two scale without rounding. */
const powerOfTwo = (size: number): number => 2 ** Math.round(Math.log2(size));

/** A scalar bound may be this many times looser than the other constants before it is scaled down. */
const LOOSE = 1e4;

/**
 * Two kinds of row take their scale from F₀. A matrix row with no variable, as in [a bᵀ; b K(x)],
 * asks for K of about b²/a, and is brought to that level. A loose bound, such as x ≤ 1e20, must not
 * set the level at all.
 */
function scaleByConstants(
  { blocks, entries }: ConicProblem,
  first: Int32Array,
  roots: Float64Array,
  rowSize: Float64Array,
): void {
  const { matrix, block, row, column, value } = entries;
  const constants = positions(value.length, (e) => matrix[e] === 0);
  const rowOf = (e: number): number => first[block[e]] + row[e];
  const columnOf = (e: number): number => first[block[e]] + column[e];
  const size = (e: number): number => Math.abs(value[e]) * roots[rowOf(e)] * roots[columnOf(e)];
  const isLoose = (e: number): boolean => blocks[block[e]].cone === "diagonal" && value[e] < 0;

  const corner = new Float64Array(roots.length);
  for (const e of constants) {
    if (row[e] === column[e] && rowSize[rowOf(e)] === 0) corner[rowOf(e)] = size(e);
  }
  let level = 0;
  for (const e of constants) {
    const [a, b] = [corner[rowOf(e)], corner[columnOf(e)]];
    if (isLoose(e) || (a > 0 && b > 0)) continue;
    level = Math.max(level, a + b > 0 ? size(e) ** 2 / (a + b) : size(e));
  }
  if (level === 0) return;
  for (const e of constants) {
    if (isLoose(e)) roots[rowOf(e)] *= Math.sqrt(Math.min(1, (LOOSE * level) / size(e)));
  }
  for (const [r, a] of corner.entries()) if (a > 0) roots[r] *= Math.sqrt(level / a);
}

/**
 * Equilibrates F₁ … Fₘ in the manner of Ruiz (2001): entry (r, s) of Fᵢ is multiplied by
 * √(rows[r] rows[s]) · matrices[i], which keeps every cone, until the largest entry of each row and
 * each matrix is near 1. Returns √rows.
 */
function equilibrate(problem: ConicProblem, first: Int32Array) {
  const { blocks } = problem;
  const { matrix, block, row, column, value } = problem.entries;
  const roots = new Float64Array(first[blocks.length]).fill(1);
  const matrices = new Float64Array(problem.objective.length + 1).fill(1);
  const rowSize = new Float64Array(roots.length);
  const matrixSize = new Float64Array(matrices.length);
  for (let pass = 0, settled = false; pass < PASSES && !settled; pass++) {
    rowSize.fill(0);
    matrixSize.fill(0);
    for (let e = 0; e < value.length; e++) {
      if (matrix[e] === 0) continue;
      const r = first[block[e]] + row[e];
      const s = first[block[e]] + column[e];
      const size = Math.abs(value[e]) * roots[r] * roots[s] * matrices[matrix[e]];
      if (size > rowSize[r]) rowSize[r] = size;
      if (size > rowSize[s]) rowSize[s] = size;
      if (size > matrixSize[matrix[e]]) matrixSize[matrix[e]] = size;
    }
    for (const [b, { cone }] of blocks.entries()) {
      if (cone !== "second-order") continue;
      const sizes = rowSize.subarray(first[b], first[b + 1]);
      sizes.fill(maxAbs(sizes));
    }
    settled = true;
    const rescale = (factors: Float64Array, sizes: Float64Array, power: number): void => {
      for (let k = 0; k < sizes.length; k++) {
        if (sizes[k] === 0) continue;
        if (sizes[k] < 0.5 || sizes[k] > 2) settled = false;
        factors[k] *= sizes[k] ** -power;
      }
    };
    rescale(roots, rowSize, 0.25);
    rescale(matrices, matrixSize, 0.5);
  }
  scaleByConstants(problem, first, roots, rowSize);
  return { roots: roots.map(powerOfTwo), matrices: matrices.map(powerOfTwo) };
}

const NO_BLOCK: ConicBlock = { cone: "zero", size: 0 };

/** Each block's entry (i, j) times factor · roots[i] · roots[j], in fresh arrays. */
function scaleBlocks<T extends DualBlock>(
  blocks: readonly ConicBlock[],
  values: readonly T[],
  roots: Float64Array,
  factor: number,
): T[] {
  const first = firstRows(blocks);
  const full = zeroBlocks(blocks.map((block, b) => (isCompact(values[b]) ? NO_BLOCK : block)));
  return values.map((from: DualBlock, b) => {
    const { cone, size: n } = blocks[b];
    const shift = first[b];
    if (isCompact(from)) return scaledCompact(from, factor, roots.subarray(shift));
    const to = full[b];
    for (let j = 0; j < n; j++) {
      const right = factor * roots[shift + j];
      if (cone !== "semidefinite") to[j] = from[j] * roots[shift + j] * right;
      else for (let i = 0; i < n; i++) to[i + j * n] = from[i + j * n] * roots[shift + i] * right;
    }
    return to;
  }) as T[];
}

/** Scales rows, variables, c and F₀ to unit size. Restored points never share the given arrays. */
export function scaleProblem(problem: ConicProblem): Scaling {
  const { blocks } = problem;
  const { matrix, block, row, column } = problem.entries;
  const first = firstRows(blocks);
  const { roots, matrices } = equilibrate(problem, first);
  const value = problem.entries.value.slice();
  let constantSize = 0;
  for (let e = 0; e < value.length; e++) {
    const r = first[block[e]];
    value[e] *= roots[r + row[e]] * roots[r + column[e]] * matrices[matrix[e]];
    if (matrix[e] === 0) constantSize = Math.max(constantSize, Math.abs(value[e]));
  }
  const cost = problem.objective.map((c, i) => c * matrices[i + 1]);
  const primalUnit = powerOfTwo(constantSize || 1);
  const dualUnit = powerOfTwo(maxAbs(cost) || 1);
  for (let e = 0; e < value.length; e++) if (matrix[e] === 0) value[e] /= primalUnit;

  const inverseRoots = roots.map((root) => 1 / root);
  const objectiveScale = 1 / (primalUnit * dualUnit);
  return {
    problem: {
      ...problem,
      objective: cost.map((c) => c / dualUnit),
      offset: (problem.offset ?? 0) * objectiveScale,
      entries: { ...problem.entries, value },
    },
    objectiveScale,
    restore: ({ x, slack, dual }) => ({
      x: x.map((v, i) => v * matrices[i + 1] * primalUnit),
      slack: slack && scaleBlocks(blocks, slack, inverseRoots, primalUnit),
      dual: scaleBlocks(blocks, dual, roots, dualUnit),
    }),
    reduce: ({ x, slack, dual }): ConicPoint => ({
      x: x.map((v, i) => v / matrices[i + 1] / primalUnit),
      slack: scaleBlocks(blocks, slack, roots, 1 / primalUnit),
      dual: scaleBlocks(blocks, dual, inverseRoots, 1 / dualUnit),
    }),
  };
}
