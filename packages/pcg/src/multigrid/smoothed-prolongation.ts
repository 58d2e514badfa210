import { dot, fillRandom, norm, scaleInto } from "@loewner/linalg/vectors";
import type { Coarsening } from "./hierarchy.ts";
import type { LevelMatrix } from "./level-matrix.ts";
import type { Prolongation } from "./prolongation.ts";
import { addTile, addTileProduct } from "./tile-products.ts";
import { findEntry, multiplyPatterns, symmetrisePattern } from "./tiles.ts";

const POWER_STEPS = 10;

/** A lower bound on the spectral radius of D⁻¹ A, by the power method. */
function spectralRadius(a: LevelMatrix): number {
  const { tile: t, inverse, x, r } = a;
  const z = new Float64Array(x.length);
  fillRandom(z, 1);
  let radius = 1;
  for (let step = 0; step < POWER_STEPS && norm(z) > 0; step++) {
    scaleInto(1 / norm(z), z, x);
    a.multiplyNegated();
    z.fill(0);
    for (let i = 0; i < a.size; i++) {
      addTileProduct(t, 1, t, inverse, i * t * t, false, r, i * t, z, i * t);
    }
    radius = Math.max(radius, -dot(r, z) / dot(r, x) || 0);
  }
  return radius;
}

/** P = (I − ω D⁻¹ A) T. The tiles in a row of T lie side by side. */
export function smoothedProlongation(a: LevelMatrix, tentative: Prolongation): Coarsening {
  const { fineTile: t, coarseTile: u, rowStart, column, values: from } = tentative;
  const area = t * u;
  const pattern = multiplyPatterns(symmetrisePattern(a), tentative, tentative.coarseSize);
  const values = new Float64Array(pattern.column.length * area);
  const tile = new Float64Array(area);

  /** Adds tile e of A, or its transpose, times row j of T, to row i of P. */
  const addProduct = (i: number, e: number, transposed: boolean, j: number) => {
    if (rowStart[j] === rowStart[j + 1]) return;
    let to = findEntry(pattern, i, column[rowStart[j]]);
    for (let q = rowStart[j]; q < rowStart[j + 1]; q++, to++) {
      addTileProduct(t, u, t, a.values, e * t * t, transposed, from, q * area, values, to * area);
    }
  };
  const update = () => {
    const omega = 4 / (3 * spectralRadius(a));
    values.fill(0);
    for (let i = 0; i < a.size; i++) {
      for (let e = a.rowStart[i]; e < a.rowStart[i + 1]; e++) {
        addProduct(i, e, false, a.column[e]);
        if (a.column[e] !== i) addProduct(a.column[e], e, true, i);
      }
    }
    for (let i = 0; i < a.size; i++) {
      for (let at = pattern.rowStart[i] * area; at < pattern.rowStart[i + 1] * area; at += area) {
        for (let k = 0; k < area; k++) {
          tile[k] = -omega * values[at + k];
          values[at + k] = 0;
        }
        addTileProduct(t, u, t, a.inverse, i * t * t, false, tile, 0, values, at);
      }
      for (let q = rowStart[i]; q < rowStart[i + 1]; q++) {
        addTile(area, 1, from, q * area, values, findEntry(pattern, i, column[q]) * area);
      }
    }
  };
  return { prolongation: { ...tentative, ...pattern, values }, update };
}
