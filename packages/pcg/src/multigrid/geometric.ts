// Geometric multigrid on a box: every other plane of nodes is kept, with multilinear interpolation.
import type { SparseMatrix } from "@loewner/linalg";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { checkCount, checkPositive } from "../iteration.ts";
import { FinestMatrix } from "./finest.ts";
import {
  type Coarsener,
  MULTIGRID_OPTIONS,
  type Multigrid,
  type MultigridOptions,
  multigrid,
} from "./hierarchy.ts";
import type { Prolongation } from "./prolongation.ts";
import { tileFor } from "./tiles.ts";

/** The box that `geometricMultigrid` coarsens, and its options. */
export interface GeometricMultigridOptions extends MultigridOptions {
  /** The number of elements along each axis. */
  readonly elements: readonly number[];
  /** The sides of an element. Default: all equal. */
  readonly spacing?: readonly number[];
  /**
   * For each node of the box, the first axis running fastest, the rows of its unknowns; -1 for one
   * that is fixed or cut out.
   */
  readonly unknowns: ArrayLike<number>;
}

/** Axes with elements this much longer than the shortest wait: smoothing is poor along them. */
const ASPECT_LIMIT = 1.6;

/** For each fine index, its coarse indices and their weights. */
type Interpolation = [index: number, weight: number][][];

function keepAll(count: number): Interpolation {
  return Array.from({ length: count }, (_, i) => [[i, 1]]);
}

/** Joins pairs of elements. Of an odd number, the longest that can stays single. */
function halve(planes: readonly number[]): { kept: number[]; interpolation: Interpolation } {
  const elements = planes.length - 1;
  const length = (e: number) => planes[e + 1] - planes[e];
  let single = elements % 2 === 1 ? 0 : elements;
  for (let e = single + 2; e < elements; e += 2) if (length(e) >= length(single)) single = e;
  const kept: number[] = [];
  const interpolation = planes.map((plane, i): Interpolation[number] => {
    if ((i <= single ? i : i - 1) % 2 === 0) return [[kept.push(plane) - 1, 1]];
    const share = length(i - 1) / (length(i - 1) + length(i));
    return [
      [kept.length - 1, 1 - share],
      [kept.length, share],
    ];
  });
  return { kept, interpolation };
}

/** The Kronecker product of interpolations, the first running fastest. */
function tensorProduct(factors: readonly Interpolation[], tile: number): Prolongation {
  let rowStart = Int32Array.of(0, 1);
  let column = Int32Array.of(0);
  let values = Float64Array.of(1);
  let coarseSize = 1;
  for (const factor of factors) {
    const inner = { rowStart, column, values, rows: rowStart.length - 1 };
    rowStart = new Int32Array(inner.rows * factor.length + 1);
    column = new Int32Array(inner.column.length * factor.flat().length);
    values = new Float64Array(column.length);
    for (let row = 0, end = 0; row + 1 < rowStart.length; rowStart[++row] = end) {
      const i = row % inner.rows;
      for (const [index, weight] of factor[Math.floor(row / inner.rows)]) {
        for (let p = inner.rowStart[i]; p < inner.rowStart[i + 1]; p++, end++) {
          column[end] = index * coarseSize + inner.column[p];
          values[end] = weight * inner.values[p];
        }
      }
    }
    coarseSize *= factor[factor.length - 1][0][0] + 1;
  }
  return { rowStart, column, values, coarseSize, fineTile: tile, coarseTile: tile, scalar: true };
}

/** `axes` holds the positions of the planes of nodes. */
function boxCoarsener(axes: number[][], components: number): Coarsener {
  const tile = tileFor(components);
  const spacing = (planes: number[]) =>
    planes.length > 2 ? planes[planes.length - 1] / (planes.length - 1) : Number.POSITIVE_INFINITY;
  return () => {
    const shortest = Math.min(...axes.map(spacing));
    if (!Number.isFinite(shortest)) return undefined;
    const factors = axes.map((planes, axis) => {
      if (spacing(planes) > ASPECT_LIMIT * shortest) return keepAll(planes.length);
      const { kept, interpolation } = halve(planes);
      axes[axis] = kept;
      return interpolation;
    });
    return { prolongation: tensorProduct([keepAll(components / tile), ...factors], tile) };
  };
}

/** Multigrid for a positive definite matrix on the nodes of a box, of any element counts. */
export function geometricMultigrid(
  matrix: SparseMatrix,
  options: GeometricMultigridOptions,
): Multigrid {
  rejectUnknownKeys(options, ["elements", "spacing", "unknowns", ...MULTIGRID_OPTIONS]);
  const { elements, spacing = elements.map(() => 1), unknowns } = options;
  for (const [axis, count] of elements.entries()) {
    checkCount(`elements[${axis}]`, count);
    checkPositive(`spacing[${axis}]`, spacing[axis] ?? Number.NaN);
  }
  const nodes = elements.reduce((product, count) => product * (count + 1), 1);
  const components = unknowns.length / nodes;
  if (!(Number.isInteger(components) && components >= 1)) {
    throw new InputError(
      `unknowns has ${unknowns.length} entries for the ${nodes} nodes of the box`,
    );
  }
  const axes = elements.map((n, axis) =>
    Array.from({ length: n + 1 }, (_, i) => i * spacing[axis]),
  );
  const finest = new FinestMatrix(matrix, unknowns, components);
  return multigrid(matrix, finest, boxCoarsener(axes, components), options);
}
