import type { Pattern } from "./tiles.ts";

/** The interpolation P from a coarse level, with a row for each fine tile. */
export interface Prolongation extends Pattern {
  readonly fineTile: number;
  readonly coarseTile: number;
  readonly coarseSize: number;
  /** Whether each entry is one number, times the identity, or a whole tile stored by rows. */
  readonly scalar: boolean;
  readonly values: Float64Array;
}

function prolongTriples(p: Prolongation, coarse: Float64Array, fine: Float64Array): void {
  const { rowStart, column, values } = p;
  for (let i = 0, q = 0; i + 1 < rowStart.length; i++) {
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    for (const end = rowStart[i + 1]; q < end; q++) {
      const j = 3 * column[q];
      s0 += values[q] * coarse[j];
      s1 += values[q] * coarse[j + 1];
      s2 += values[q] * coarse[j + 2];
    }
    fine[3 * i] += s0;
    fine[3 * i + 1] += s1;
    fine[3 * i + 2] += s2;
  }
}

function restrictTriples(p: Prolongation, fine: Float64Array, coarse: Float64Array): void {
  const { rowStart, column, values } = p;
  for (let i = 0, q = 0; i + 1 < rowStart.length; i++) {
    const f0 = fine[3 * i];
    const f1 = fine[3 * i + 1];
    const f2 = fine[3 * i + 2];
    for (const end = rowStart[i + 1]; q < end; q++) {
      const j = 3 * column[q];
      const weight = values[q];
      coarse[j] += weight * f0;
      coarse[j + 1] += weight * f1;
      coarse[j + 2] += weight * f2;
    }
  }
}

/** fine ← fine + P coarse. */
export function prolong(p: Prolongation, coarse: Float64Array, fine: Float64Array): void {
  if (p.scalar && p.fineTile === 3) {
    prolongTriples(p, coarse, fine);
    return;
  }
  const { rowStart, column, values, fineTile: t, coarseTile: u } = p;
  for (let i = 0; i + 1 < rowStart.length; i++) {
    for (let r = 0; r < t; r++) {
      let sum = 0;
      for (let q = rowStart[i], end = rowStart[i + 1]; q < end; q++) {
        const j = column[q] * u;
        if (p.scalar) sum += values[q] * coarse[j + r];
        else for (let c = 0; c < u; c++) sum += values[(q * t + r) * u + c] * coarse[j + c];
      }
      fine[i * t + r] += sum;
    }
  }
}

/** coarse ← Pᵀ fine. */
export function restrict(p: Prolongation, fine: Float64Array, coarse: Float64Array): void {
  const { rowStart, column, values, fineTile: t, coarseTile: u } = p;
  coarse.fill(0);
  if (p.scalar && t === 3) {
    restrictTriples(p, fine, coarse);
    return;
  }
  for (let i = 0; i + 1 < rowStart.length; i++) {
    for (let r = 0; r < t; r++) {
      const value = fine[i * t + r];
      for (let q = rowStart[i], end = rowStart[i + 1]; q < end; q++) {
        const j = column[q] * u;
        if (p.scalar) coarse[j + r] += values[q] * value;
        else for (let c = 0; c < u; c++) coarse[j + c] += values[(q * t + r) * u + c] * value;
      }
    }
  }
}
