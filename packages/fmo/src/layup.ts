/*
 * How designed material makes up an element's stiffness. The unit of design is a cell: one ply of
 * one element, with a few matrix blocks that share a trace. A solid has one ply and one block. A
 * laminate has a 3 × 3 in-plane and a 2 × 2 shear block in each ply (Weldeyesus and Stolpe, 2016).
 *
 * An element's section tensor is a sum of parts. Each takes one block of every ply, times that ply's
 * moment: ∫ dz for the membrane, ∫ z dz for the coupling, ∫ z² dz for bending, and κ ∫ dz for shear.
 */
import { SHEAR_CORRECTION } from "@loewner/fem";

/** A block of each cell, and the rows and columns at which its copies begin in the section. */
export interface Part {
  readonly block: number;
  readonly corners: readonly (readonly [number, number])[];
}

export interface Ply {
  /** 1 for a solid. */
  readonly thickness: number;
  /** One for each part. */
  readonly moments: Float64Array;
  /** With these, the identity makes the inverse of the section that it makes with `moments`. */
  readonly inverseMoments: Float64Array;
  /** Where the stress is greatest. With these as moments, the blocks squared give its norm squared. */
  readonly faces: readonly Float64Array[];
}

/** Which layers are known to be alike at an optimum, and so share a ply. */
export type Likeness = "none" | "mirrored" | "all";

export class Layup {
  /** The order of each block, where it starts in a cell, and the numbers in a cell. */
  readonly orders: readonly number[];
  readonly starts: readonly number[];
  readonly entries: number;
  /** Where the diagonal entries lie in a cell. */
  readonly diagonal: Int32Array;
  /** The order of the section tensor, padded to a multiple of 3. */
  readonly width: number;
  readonly parts: readonly Part[];
  readonly plies: readonly Ply[];
  /** The ply of each of the caller's layers. */
  readonly plyOf: readonly number[];
  /** For each term of the section: its place there, its source in the cell, and its part. */
  private readonly terms: Int32Array;

  constructor(orders: number[], width: number, parts: Part[], plies: Ply[], plyOf: number[]) {
    this.orders = orders;
    this.starts = orders.map((_, b) => orders.slice(0, b).reduce((sum, n) => sum + n * n, 0));
    this.entries = orders.reduce((sum, n) => sum + n * n, 0);
    this.diagonal = Int32Array.from(
      orders.flatMap((n, b) => Array.from({ length: n }, (_, k) => this.starts[b] + k * (n + 1))),
    );
    this.width = width;
    this.parts = parts;
    this.plies = plies;
    this.plyOf = plyOf;
    const terms: number[] = [];
    parts.forEach(({ block, corners }, part) => {
      const n = orders[block];
      for (const [row, column] of corners) {
        for (let k = 0; k < n * n; k++) {
          const place = row + (k % n) + (column + Math.floor(k / n)) * width;
          terms.push(place, this.starts[block] + k, part);
        }
      }
    });
    this.terms = Int32Array.from(terms);
  }

  trace(cells: Float64Array, at: number): number {
    const { diagonal } = this;
    let sum = 0;
    for (let k = 0; k < diagonal.length; k++) sum += cells[at + diagonal[k]];
    return sum;
  }

  /** Adds a multiple of the identity to a cell. */
  shift(cells: Float64Array, at: number, amount: number): void {
    const { diagonal } = this;
    for (let k = 0; k < diagonal.length; k++) cells[at + diagonal[k]] += amount;
  }

  /** Adds a cell with these moments to a section. */
  collect(moments: Float64Array, cells: Float64Array, at: number, section: Float64Array): void {
    const { terms } = this;
    for (let k = 0; k < terms.length; k += 3) {
      section[terms[k]] += moments[terms[k + 2]] * cells[at + terms[k + 1]];
    }
  }

  /** The adjoint of `collect`: adds `scale` times a cell's share of a product of strains to it. */
  distribute(
    moments: Float64Array,
    scale: number,
    product: Float64Array,
    cells: Float64Array,
    at: number,
  ): void {
    const { terms } = this;
    for (let k = 0; k < terms.length; k += 3) {
      cells[at + terms[k + 1]] += scale * moments[terms[k + 2]] * product[terms[k]];
    }
  }

  /** The section of an element whose cells begin at `at`, and lie `stride` apart. */
  section(cells: Float64Array, at: number, stride: number, out: Float64Array): void {
    const { plies } = this;
    for (let k = 0; k < out.length; k++) out[k] = 0;
    for (let p = 0; p < plies.length; p++)
      this.collect(plies[p].moments, cells, at + p * stride, out);
  }
}

export function solidLayup(size: number): Layup {
  const one = Float64Array.of(1);
  const ply = { thickness: 1, moments: one, inverseMoments: one, faces: [one] };
  return new Layup([size], size, [{ block: 0, corners: [[0, 0]] }], [ply], [0]);
}

// biome-ignore format: one row for each part
const SHELL_PARTS: Part[] = [
  { block: 0, corners: [[0, 0]] },
  { block: 0, corners: [[0, 3], [3, 0]] },
  { block: 0, corners: [[3, 3]] },
  { block: 1, corners: [[6, 6]] },
];

const faceAt = (z: number): Float64Array => Float64Array.of(1, z, z * z, SHEAR_CORRECTION ** 2);

function inverted([membrane, coupling, bending, shear]: Float64Array): Float64Array {
  const det = membrane * bending - coupling ** 2;
  return Float64Array.of(bending / det, -coupling / det, membrane / det, 1 / shear);
}

export function laminateLayup(layers: readonly number[], likeness: Likeness): Layup {
  const plyOf = layers.map(
    (_, l) => ({ none: l, mirrored: Math.min(l, layers.length - 1 - l), all: 0 })[likeness],
  );
  const plies: Ply[] = [];
  let bottom = -layers.reduce((sum, t) => sum + t) / 2;
  layers.forEach((t, l) => {
    const z = bottom + t / 2;
    const own = Float64Array.of(t, t * z, t * (z * z + (t * t) / 12), SHEAR_CORRECTION * t);
    const heights = likeness === "all" ? [0] : [bottom, bottom + t];
    const like: Ply | undefined = plies[plyOf[l]];
    const moments = own.map((moment, k) => moment + (like?.moments[k] ?? 0));
    plies[plyOf[l]] = {
      thickness: t + (like?.thickness ?? 0),
      moments,
      inverseMoments: inverted(moments),
      faces: like?.faces ?? heights.map(faceAt),
    };
    bottom += t;
  });
  return new Layup([3, 2], 9, SHELL_PARTS, plies, plyOf);
}
