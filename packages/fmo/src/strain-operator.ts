/*
 * The loops over one element's quadrature points. A strain or stress field of an element is a
 * column-major matrix with a row for each point and a column for each Mandel component, and each row
 * carries the square root of its point's weight, so that integrals are plain sums. The loops take
 * three components at a time, so a shell's eight are padded with a ninth that is zero.
 */
import type { Model } from "./model.ts";

export class StrainOperator {
  /** B for each shape: a row for each local unknown, and a column for each entry of a field. */
  readonly matrices: readonly Float64Array[];
  /** The most unknowns of an element, and the most entries of a field. */
  readonly mostUnknowns: number;
  readonly fieldSize: number;
  private readonly size: number;
  private readonly shapeOf: Int32Array;
  private readonly pointStart: Int32Array;
  private readonly unknownStart: Int32Array;
  private readonly unknowns: Int32Array;
  private readonly local: Float64Array;

  constructor({ structure, size: given, layup: { width: size }, strainScale }: Model) {
    const { shapeCount, shapeOf, pointStart, weights, matrixStart, matrices } = structure.strains;
    const scaled = new Float64Array((matrices.length / given) * size);
    let mostUnknowns = 0;
    let mostPoints = 0;
    this.matrices = Array.from({ length: shapeCount }, (_, h) => {
      const b = scaled.subarray(
        (matrixStart[h] / given) * size,
        (matrixStart[h + 1] / given) * size,
      );
      const points = pointStart[h + 1] - pointStart[h];
      const n = b.length / (points * size);
      for (let g = 0, from = matrixStart[h]; g < points; g++) {
        const root = Math.sqrt(weights[pointStart[h] + g] * strainScale);
        for (let a = 0; a < given; a++) {
          for (let j = 0; j < n; j++) b[j + n * (g + points * a)] = root * matrices[from++];
        }
      }
      mostUnknowns = Math.max(mostUnknowns, n);
      mostPoints = Math.max(mostPoints, points);
      return b;
    });
    this.mostUnknowns = mostUnknowns;
    this.fieldSize = mostPoints * size;
    this.size = size;
    this.shapeOf = shapeOf;
    this.pointStart = pointStart;
    this.unknownStart = structure.unknownStart;
    this.unknowns = structure.unknowns;
    this.local = new Float64Array(mostUnknowns);
  }

  matrixOf(e: number): Float64Array {
    return this.matrices[this.shapeOf[e]];
  }

  /** The element's unknowns, fixed ones included. */
  unknownCount(e: number): number {
    return this.unknownStart[e + 1] - this.unknownStart[e];
  }

  points(e: number): number {
    const h = this.shapeOf[e];
    return this.pointStart[h + 1] - this.pointStart[h];
  }

  /** The strain of element e under column l of displacements that have `loads` entries to a row. */
  strain(
    e: number,
    u: Float64Array,
    loads: number,
    l: number,
    out: Float64Array,
    at: number,
  ): void {
    const { local, unknowns } = this;
    const first = this.unknownStart[e];
    const n = this.unknownStart[e + 1] - first;
    const b = this.matrices[this.shapeOf[e]];
    for (let j = 0; j < n; j++) {
      const unknown = unknowns[first + j];
      local[j] = unknown < 0 ? 0 : u[unknown * loads + l];
    }
    for (let column = 0, r = at; column < b.length; column += 3 * n, r += 3) {
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      for (let j = 0, k = column; j < n; j++, k++) {
        const x = local[j];
        s0 += b[k] * x;
        s1 += b[k + n] * x;
        s2 += b[k + n + n] * x;
      }
      out[r] = s0;
      out[r + 1] = s1;
      out[r + 2] = s2;
    }
  }

  /** Adds `scale` times the nodal forces of a stress in element e to column l of `forces`. */
  addForces(
    e: number,
    scale: number,
    stress: Float64Array,
    forces: Float64Array,
    loads: number,
    l: number,
  ): void {
    const { unknowns } = this;
    const first = this.unknownStart[e];
    const n = this.unknownStart[e + 1] - first;
    const b = this.matrices[this.shapeOf[e]];
    // Two unknowns at a time; where their number is odd, the last is taken twice.
    for (let j = 0; j < n; j += 2) {
      const next = j + 1 < n ? 1 : 0;
      let f0 = 0;
      let f1 = 0;
      for (let k = j, r = 0; k < b.length; k += 3 * n, r += 3) {
        const x = stress[r];
        const y = stress[r + 1];
        const z = stress[r + 2];
        f0 += b[k] * x + b[k + n] * y + b[k + n + n] * z;
        f1 += b[k + next] * x + b[k + n + next] * y + b[k + n + n + next] * z;
      }
      const p = unknowns[first + j];
      const q = next ? unknowns[first + j + 1] : -1;
      if (p >= 0) forces[p * loads + l] += scale * f0;
      if (q >= 0) forces[q * loads + l] += scale * f1;
    }
  }

  /** out ← X E, for an X of `count` rows. If X is a strain and E a tensor, that is the stress. */
  times(
    count: number,
    x: Float64Array,
    at: number,
    tensors: Float64Array,
    offset: number,
    out: Float64Array,
  ): void {
    const s = this.size;
    for (let c = 0; c < s; c += 3) {
      for (let g = 0, to = c * count; g < count; g++, to++) {
        let s0 = 0;
        let s1 = 0;
        let s2 = 0;
        for (let a = 0, p = at + g, q = offset + c * s; a < s; a++, p += count, q++) {
          const value = x[p];
          s0 += value * tensors[q];
          s1 += value * tensors[q + s];
          s2 += value * tensors[q + s + s];
        }
        out[to] = s0;
        out[to + count] = s1;
        out[to + count + count] = s2;
      }
    }
  }

  /** Adds `scale` times the integral of sym(x yᵀ) over the element to a matrix. */
  addOuter(
    points: number,
    scale: number,
    x: Float64Array,
    xAt: number,
    y: Float64Array,
    yAt: number,
    out: Float64Array,
    offset: number,
  ): void {
    const s = this.size;
    const half = 0.5 * scale;
    for (let c = 0; c < s; c++) {
      for (let a = 0; a < s; a += 3) {
        let s0 = 0;
        let s1 = 0;
        let s2 = 0;
        for (let g = 0, p = xAt + a * points, q = yAt + c * points; g < points; g++, p++, q++) {
          const value = y[q];
          s0 += x[p] * value;
          s1 += x[p + points] * value;
          s2 += x[p + points + points] * value;
        }
        const down = offset + a + c * s;
        const across = offset + c + a * s;
        out[down] += half * s0;
        out[down + 1] += half * s1;
        out[down + 2] += half * s2;
        out[across] += half * s0;
        out[across + s] += half * s1;
        out[across + s + s] += half * s2;
      }
    }
  }
}

/** Faster than `fill` on a few numbers. */
export function clear(values: Float64Array): void {
  for (let k = 0; k < values.length; k++) values[k] = 0;
}

export function dotAt(
  n: number,
  x: Float64Array,
  xAt: number,
  y: Float64Array,
  yAt: number,
): number {
  let sum = 0;
  for (let k = 0; k < n; k++) sum += x[xAt + k] * y[yAt + k];
  return sum;
}

export function trace(n: number, matrices: Float64Array, offset: number): number {
  let sum = 0;
  for (let k = 0; k < n; k++) sum += matrices[offset + k * (n + 1)];
  return sum;
}
