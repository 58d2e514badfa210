import { InputError } from "@loewner/linalg/input";
import { choleskyAlong } from "./small-matrix.ts";
import type { PrimalDualPoint } from "./types.ts";

const PRIMAL = ["matrices", "slacks", "free"] as const;
const DUAL = ["matrixMultipliers", "multipliers", "freeMultipliers"] as const;
const PARTS = [...PRIMAL, ...DUAL];

/** Shares of a step: one for X, s and the free variables, one for the multipliers. */
export interface StepLengths {
  readonly primal: number;
  readonly dual: number;
}

/** Where each block starts in an array that holds `size(order)` entries of it, and where all end. */
export function blockStarts(orders: Int32Array, size: (order: number) => number): Int32Array {
  const starts = new Int32Array(orders.length + 1);
  for (let i = 0; i < orders.length; i++) starts[i + 1] = starts[i] + size(orders[i]);
  return starts;
}

/** Room for one matrix of the largest order. */
export function scratchMatrix(orders: Int32Array): Float64Array {
  return new Float64Array(orders.reduce((most, order) => Math.max(most, order), 0) ** 2);
}

export function clonePoint(point: PrimalDualPoint): PrimalDualPoint {
  return {
    matrices: Float64Array.from(point.matrices),
    matrixMultipliers: Float64Array.from(point.matrixMultipliers),
    slacks: Float64Array.from(point.slacks),
    multipliers: Float64Array.from(point.multipliers),
    free: Float64Array.from(point.free),
    freeMultipliers: Float64Array.from(point.freeMultipliers),
  };
}

export function copyPoint(from: PrimalDualPoint, to: PrimalDualPoint): void {
  for (const part of PARTS) to[part].set(from[part]);
}

function addMultiple(x: Float64Array, t: number, d: Float64Array): void {
  for (let k = 0; k < x.length; k++) x[k] += t * d[k];
}

export function advance(point: PrimalDualPoint, step: PrimalDualPoint, by: StepLengths): void {
  for (const part of PRIMAL) addMultiple(point[part], by.primal, step[part]);
  for (const part of DUAL) addMultiple(point[part], by.dual, step[part]);
}

/** Σ ⟨Xᵢ, Zᵢ⟩ + sᵀλ after a step. */
export function gapAfter(point: PrimalDualPoint, step: PrimalDualPoint, by: StepLengths): number {
  const { primal, dual } = by;
  const dot = (x: Float64Array, dx: Float64Array, z: Float64Array, dz: Float64Array): number => {
    let sum = 0;
    for (let k = 0; k < x.length; k++) sum += (x[k] + primal * dx[k]) * (z[k] + dual * dz[k]);
    return sum;
  };
  return (
    dot(point.matrices, step.matrices, point.matrixMultipliers, step.matrixMultipliers) +
    dot(point.slacks, step.slacks, point.multipliers, step.multipliers)
  );
}

export const gapAt = (point: PrimalDualPoint): number =>
  gapAfter(point, point, { primal: 0, dual: 0 });

/** Throws unless `point` has the shape of `model` and lies strictly inside the cones. */
export function checkStart(
  orders: Int32Array,
  point: PrimalDualPoint,
  model: PrimalDualPoint,
): void {
  const starts = blockStarts(orders, (n) => n * n);
  for (const part of PARTS) {
    const isMatrix = part === "matrices" || part === "matrixMultipliers";
    const wanted = isMatrix
      ? starts[orders.length]
      : model[part === "multipliers" ? "slacks" : part]?.length;
    const values = point[part];
    if (values === undefined) throw new InputError(`the start has no "${part}"`);
    if (values.length !== wanted) {
      throw new InputError(`start.${part} has ${values.length} entries, but needs ${wanted}`);
    }
    const signed = part === "slacks" || part === "multipliers";
    const bad = values.findIndex((value) => !Number.isFinite(value) || (signed && value <= 0));
    if (bad >= 0) {
      const need = signed ? "positive" : "finite";
      throw new InputError(`start.${part}[${bad}] is ${values[bad]}, but must be ${need}`);
    }
    if (!isMatrix) continue;
    const factor = scratchMatrix(orders);
    for (let i = 0; i < orders.length; i++) {
      if (choleskyAlong(orders[i], values, values, starts[i], 0, factor)) continue;
      throw new InputError(`block ${i} of start.${part} is not positive definite`);
    }
  }
}
