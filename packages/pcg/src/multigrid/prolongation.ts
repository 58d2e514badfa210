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

/** fine ← fine + P coarse. */
export function prolong(p: Prolongation, coarse: Float64Array, fine: Float64Array): void {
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
