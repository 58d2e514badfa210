/*
 * A cell as a vector: the upper triangle of each block, with √2 on the entries off the diagonal, so
 * that inner products are kept. Linear maps of cells are small dense matrices in these coordinates.
 */
import type { BlockScaling } from "@loewner/ipm-sdp/nonlinear";
import type { Layup } from "./layup.ts";

const triangle = (n: number): number => (n * (n + 1)) / 2;

export class Packing {
  /** The length of a packed cell, and where each block starts in it. */
  readonly length: number;
  readonly starts: readonly number[];
  /** The length of a packed section, which holds one packed block for each part. */
  readonly sectionLength: number;
  /** The packed identity. */
  readonly identity: Float64Array;
  /** Where each coordinate lies in a cell, where its mirror image does, and its factor. */
  readonly place: Int32Array;
  readonly mirror: Int32Array;
  readonly weight: Float64Array;
  private readonly layup: Layup;
  /** For each coordinate of a section, that of the cell which feeds it, and its part. */
  private readonly source: Int32Array;
  private readonly part: Int32Array;
  private readonly g: Float64Array;
  private readonly omega: Float64Array;

  constructor(layup: Layup) {
    const { orders, parts } = layup;
    const pairs = orders.flatMap((n, b) =>
      Array.from({ length: n * n }, (_, k) => [k % n, Math.floor(k / n)])
        .filter(([a, c]) => a <= c)
        .map(([a, c]) => [layup.starts[b] + a + c * n, layup.starts[b] + c + a * n]),
    );
    this.layup = layup;
    this.length = pairs.length;
    this.starts = orders.map((_, b) => orders.slice(0, b).reduce((sum, n) => sum + triangle(n), 0));
    this.place = Int32Array.from(pairs, ([place]) => place);
    this.mirror = Int32Array.from(pairs, ([, mirror]) => mirror);
    this.identity = Float64Array.from(pairs, ([place, mirror]) => Number(place === mirror));
    this.weight = this.identity.map((diagonal) => (diagonal ? 1 : Math.SQRT2));
    const feeds = parts.flatMap(({ block }, part) =>
      Array.from({ length: triangle(orders[block]) }, (_, k) => [this.starts[block] + k, part]),
    );
    this.sectionLength = feeds.length;
    this.source = Int32Array.from(feeds, ([source]) => source);
    this.part = Int32Array.from(feeds, ([, part]) => part);
    this.g = new Float64Array(orders[0] ** 2);
    this.omega = new Float64Array(orders[0] ** 2);
  }

  pack(cells: Float64Array, at: number, out: Float64Array, to = 0): void {
    const { length, place, weight } = this;
    for (let k = 0; k < length; k++) out[to + k] = weight[k] * cells[at + place[k]];
  }

  unpack(packed: Float64Array, from: number, cells: Float64Array, at: number): void {
    const { length, place, mirror, weight } = this;
    for (let k = 0; k < length; k++) {
      const value = packed[from + k] / weight[k];
      cells[at + place[k]] = value;
      cells[at + mirror[k]] = value;
    }
  }

  /** Writes the packed sections that `count` packed cells make with these moments, times `scale`. */
  lift(
    moments: Float64Array,
    scale: number,
    packed: Float64Array,
    count: number,
    out: Float64Array,
    to: number,
  ): void {
    const { length, sectionLength, source, part } = this;
    for (let r = 0; r < sectionLength; r++) {
      const factor = scale * moments[part[r]];
      for (let j = 0, from = source[r], at = to + r; j < count; j++, from += length) {
        out[at + j * sectionLength] = factor * packed[from];
      }
    }
  }

  /** Writes T with T Tᵀ = 𝒲, the scaling of a cell. */
  root(scaling: BlockScaling, cell: number, t: Float64Array): void {
    const { orders } = this.layup;
    if (orders.length > 1) t.fill(0);
    for (let b = 0; b < orders.length; b++) {
      scaling.factors(cell * orders.length + b, this.g, this.omega);
      this.congruence(b, this.g, this.omega, t);
    }
  }

  /** Writes one block's part of the matrix of V ↦ G (√Ω ∘ V) Gᵀ. */
  congruence(block: number, g: Float64Array, omega: Float64Array, t: Float64Array): void {
    const { length, weight } = this;
    const s = this.layup.orders[block];
    const start = this.starts[block];
    for (let c = 0, k = start; c < s; c++) {
      for (let a = 0; a <= c; a++, k++) {
        const root = 0.5 * weight[k] * Math.sqrt(omega[a + c * s]);
        for (let q = 0, row = start; q < s; q++) {
          const ga = root * g[q + a * s];
          const gc = root * g[q + c * s];
          for (let p = 0; p <= q; p++, row++) {
            t[row + k * length] = weight[row] * (g[p + a * s] * gc + g[p + c * s] * ga);
          }
        }
      }
    }
  }
}
