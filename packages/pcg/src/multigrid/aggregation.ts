// Smoothed aggregation (Vaněk, Mandel and Brezina, 1996). The aggregates and the tentative
// prolongation T depend on the pattern alone; P = (I − ω D⁻¹ A) T follows the values.
import type { DenseMatrix, SparseMatrix } from "@loewner/linalg";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { axpy, dot, norm, scaleInto } from "@loewner/linalg/vectors";
import { checkCount } from "../iteration.ts";
import { isFiniteArray } from "../lower-triangle.ts";
import { aggregate } from "./aggregates.ts";
import { FinestMatrix } from "./finest.ts";
import {
  type Coarsener,
  MULTIGRID_OPTIONS,
  type Multigrid,
  type MultigridOptions,
  multigrid,
} from "./hierarchy.ts";
import type { Prolongation } from "./prolongation.ts";
import { smoothedProlongation } from "./smoothed-prolongation.ts";
import { buildPattern, type TileMatrix, tileFor } from "./tiles.ts";

/** The options of `aggregationMultigrid`. */
export interface AggregationMultigridOptions extends MultigridOptions {
  /** The unknowns of a node. Default 1. */
  readonly components?: number;
  /** For each node the rows of its unknowns, or -1 for a fixed one. Default: the rows in order. */
  readonly unknowns?: ArrayLike<number>;
  /** Vectors of little energy, such as rigid motions. Default: a constant in each component. */
  readonly nearNullSpace?: DenseMatrix;
}

/** Orthonormalises the columns in place, and gives R by columns. Dependent ones become zero. */
function orthonormalise(columns: readonly Float64Array[]): Float64Array[] {
  return columns.map((column, j) => {
    const r = new Float64Array(columns.length);
    const before = norm(column);
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < j; k++) {
        const coefficient = dot(columns[k], column);
        axpy(-coefficient, columns[k], column);
        r[k] += coefficient;
      }
    }
    r[j] = norm(column) > 1e-10 * before ? norm(column) : 0;
    scaleInto(r[j] > 0 ? 1 / r[j] : 0, column, column);
    return r;
  });
}

/** T with orthonormal columns, and the coarse modes that it maps to the fine ones. */
function tentativeProlongation(a: TileMatrix, components: number, modes: readonly Float64Array[]) {
  const [t, u] = [a.tile, tileFor(modes.length)];
  const [fineTiles, coarseTiles] = [components / t, modes.length / u];
  const { count, aggregateOf } = aggregate(a, fineTiles);
  const coarseSize = count * coarseTiles;
  const members: number[][] = Array.from({ length: count }, () => []);
  const pattern = buildPattern(a.size, coarseSize, (i, add) => {
    const k = aggregateOf[Math.floor(i / fineTiles)];
    if (k < 0) return;
    for (let r = 0; r < t; r++) members[k].push(i * t + r);
    for (let c = 0; c < coarseTiles; c++) add(k * coarseTiles + c);
  });
  const values = new Float64Array(pattern.column.length * t * u);
  const coarseModes = modes.map(() => new Float64Array(count * modes.length));
  for (const [k, slots] of members.entries()) {
    const q = modes.map((mode) => new Float64Array(slots.map((slot) => mode[slot])));
    for (const [j, r] of orthonormalise(q).entries()) {
      coarseModes[j].set(r, k * modes.length);
      for (let row = 0; row < slots.length; row++) {
        const tile = pattern.rowStart[Math.floor(slots[row] / t)] + Math.floor(j / u);
        values[(tile * t + (slots[row] % t)) * u + (j % u)] = q[j][row];
      }
    }
  }
  const shape = { fineTile: t, coarseTile: u, coarseSize, scalar: false };
  const tentative: Prolongation = { ...pattern, ...shape, values };
  return { tentative, coarseModes };
}

function aggregationCoarsener(fineComponents: number, fineModes: Float64Array[]): Coarsener {
  let [components, modes] = [fineComponents, fineModes];
  return (a) => {
    const { tentative, coarseModes } = tentativeProlongation(a, components, modes);
    if (coarseModes[0].length > 0.8 * modes[0].length) return undefined;
    [components, modes] = [modes.length, coarseModes];
    return smoothedProlongation(a, tentative);
  };
}

function modesInSlots(finest: FinestMatrix, components: number, given: DenseMatrix | undefined) {
  const n = finest.slotOf.length;
  if (
    given &&
    !(given.rows === n && given.columns >= 1 && given.values.length === n * given.columns)
  ) {
    const shape = `${given.rows} × ${given.columns} with ${given.values.length} values`;
    throw new InputError(`nearNullSpace must have ${n} rows and some columns, but is ${shape}`);
  }
  if (given && !isFiniteArray(given.values)) throw new InputError("nearNullSpace is not finite");
  return Array.from({ length: given?.columns ?? components }, (_, j) => {
    const mode = new Float64Array(finest.tiles.size * finest.tiles.tile);
    if (given) finest.toSlots(given.values.subarray(j * n), mode);
    else for (const slot of finest.slotOf) if (slot % components === j) mode[slot] = 1;
    return mode;
  });
}

/** Algebraic multigrid for a positive definite matrix on any mesh. */
export function aggregationMultigrid(
  matrix: SparseMatrix,
  options: AggregationMultigridOptions = {},
): Multigrid {
  rejectUnknownKeys(options, ["components", "unknowns", "nearNullSpace", ...MULTIGRID_OPTIONS]);
  const { components = 1, unknowns = new Int32Array(matrix.rows).map((_, i) => i) } = options;
  checkCount("components", components);
  if (unknowns.length % components !== 0) {
    throw new InputError(`${unknowns.length} unknowns make no whole nodes of ${components}`);
  }
  const finest = new FinestMatrix(matrix, unknowns, components);
  const modes = modesInSlots(finest, components, options.nearNullSpace);
  return multigrid(matrix, finest, aggregationCoarsener(components, modes), options);
}
