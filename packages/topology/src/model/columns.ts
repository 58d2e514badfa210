/**
 * A matrix with one column for each element, whose entries lie on that element's unknowns. They
 * are stored in the order of `structure.unknowns`; those on fixed unknowns are ignored.
 */
import type { Structure } from "@loewner/fem";

export type Columns = Float64Array;

export const zeroColumns = ({ unknowns }: Structure): Columns => new Float64Array(unknowns.length);

/** Each element's part of a vector. */
export function gather({ unknowns }: Structure, v: Float64Array): Columns {
  const parts = new Float64Array(unknowns.length);
  for (let k = 0; k < unknowns.length; k++) if (unknowns[k] >= 0) parts[k] = v[unknowns[k]];
  return parts;
}

/** out ← out + α B x. */
export function addCombination(
  { unknowns, unknownStart }: Structure,
  alpha: number,
  B: Columns,
  x: Float64Array,
  out: Float64Array,
): void {
  for (let e = 0, k = 0; e < x.length; e++) {
    const share = alpha * x[e];
    for (const end = unknownStart[e + 1]; k < end; k++) {
      if (unknowns[k] >= 0) out[unknowns[k]] += share * B[k];
    }
  }
}

/** out ← out + α Bᵀ v. */
export function addProjections(
  { unknowns, unknownStart }: Structure,
  alpha: number,
  B: Columns,
  v: Float64Array,
  out: Float64Array,
): void {
  for (let e = 0, k = 0; e < out.length; e++) {
    let sum = 0;
    for (const end = unknownStart[e + 1]; k < end; k++) {
      if (unknowns[k] >= 0) sum += B[k] * v[unknowns[k]];
    }
    out[e] += alpha * sum;
  }
}

/** B x. */
export function combination(structure: Structure, B: Columns, x: Float64Array): Float64Array {
  const out = new Float64Array(structure.unknownCount);
  addCombination(structure, 1, B, x, out);
  return out;
}

/** Bᵀ v. */
export function projections(structure: Structure, B: Columns, v: Float64Array): Float64Array {
  const out = new Float64Array(structure.mesh.elementCount);
  addProjections(structure, 1, B, v, out);
  return out;
}

/** B ← B diag(x). */
export function scaledColumns({ unknownStart }: Structure, B: Columns, x: Float64Array): Columns {
  for (let e = 0, k = 0; e < x.length; e++) for (; k < unknownStart[e + 1]; k++) B[k] *= x[e];
  return B;
}
