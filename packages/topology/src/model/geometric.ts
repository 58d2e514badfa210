/**
 * The geometric stiffness of an element at unit size is linear in the displacement u, and has the
 * form g(u) ⊗ P: one number g for each pair of its nodes, times the projection across a bar, or
 * the identity in a sheet or solid.
 */
import type { Assembler, Structure } from "@loewner/fem";
import type { SparseMatrix } from "@loewner/linalg";
import { type Columns, gather, zeroColumns } from "./columns.ts";

interface Shape {
  /** g for a unit displacement of each of the element's unknowns in turn. */
  readonly couplings: Float64Array;
  /** The direction of a bar. */
  readonly axis?: Float64Array;
}

/** The pair of axes behind each Mandel component. */
const AXES = { 2: ["00", "11", "01"], 3: ["00", "11", "22", "12", "02", "01"] };

function barShape(B: Float64Array, stiffness: number): Shape {
  const couplings = Float64Array.from({ length: 4 * B.length }, (_, k) => {
    const sign = k % 4 === 0 || k % 4 === 3 ? 1 : -1;
    return sign * stiffness * B[k >> 2];
  });
  const slope = B.subarray(B.length / 2);
  const length = 1 / Math.hypot(...slope);
  return { couplings, axis: slope.map((entry) => entry * length) };
}

/** Adds w ∇Nₐ · σ ∇N_b at one quadrature point, whose strain matrix B also holds the ∇N. */
function addPoint(couplings: Float64Array, B: Float64Array, w: number, E: Float64Array, d: 2 | 3) {
  const s = AXES[d].length;
  const n = B.length / s;
  const p = n / d;
  const slope = (a: number, i: number) => B[i * n + a * d + i];
  AXES[d].forEach((axes, k) => {
    const [i, j] = Array.from(axes, Number);
    for (let c = 0; c < n; c++) {
      let stress = 0;
      for (let r = 0; r < s; r++) stress += E[k * s + r] * B[r * n + c];
      stress *= w * (i === j ? 0.5 : Math.SQRT1_2);
      for (let a = 0; a < p; a++) {
        for (let b = 0; b < p; b++) {
          const both = slope(a, i) * slope(b, j) + slope(a, j) * slope(b, i);
          couplings[(c * p + a) * p + b] += stress * both;
        }
      }
    }
  });
}

function shapeOf({ strains, mesh, unknownStart }: Structure, e: number, E: Float64Array): Shape {
  const { size: s, pointStart, matrixStart, matrices, weights } = strains;
  const h = strains.shapeOf[e];
  const n = unknownStart[e + 1] - unknownStart[e];
  const B = (g: number) => matrices.subarray(matrixStart[h] + g * s * n).subarray(0, s * n);
  const w = weights.subarray(pointStart[h], pointStart[h + 1]);
  if (s === 1) return barShape(B(0), E[0] / w.reduce((sum, share) => sum + share));
  const couplings = new Float64Array(n * (n / mesh.dimension) ** 2);
  for (let g = 0; g < w.length; g++) addPoint(couplings, B(g), w[g], E, mesh.dimension);
  return { couplings };
}

/** The form Σ vᵀ Gₑ(u) w, read as a function of any of its three arguments. */
export class GeometricStiffness {
  readonly #structure: Structure;
  readonly #shapes: Shape[] = [];
  readonly #pairStart: Int32Array;

  constructor(structure: Structure, tensor: Float64Array) {
    const { mesh, strains } = structure;
    this.#structure = structure;
    this.#pairStart = new Int32Array(mesh.elementCount + 1);
    for (let e = 0; e < mesh.elementCount; e++) {
      this.#shapes[strains.shapeOf[e]] ??= shapeOf(structure, e, tensor);
      const p = mesh.nodeStart[e + 1] - mesh.nodeStart[e];
      this.#pairStart[e + 1] = this.#pairStart[e] + p * p;
    }
  }

  /** One number for each pair of nodes of each element. */
  zeroPairs(): Float64Array {
    return new Float64Array(this.#pairStart[this.#structure.mesh.elementCount]);
  }

  /** g for each element's own displacements. */
  stresses(u: Columns): Float64Array {
    const { unknownStart, strains, mesh } = this.#structure;
    const g = this.zeroPairs();
    for (let e = 0; e < mesh.elementCount; e++) {
      const { couplings } = this.#shapes[strains.shapeOf[e]];
      const first = this.#pairStart[e];
      const end = this.#pairStart[e + 1];
      for (let c = unknownStart[e], at = 0; c < unknownStart[e + 1]; c++) {
        const share = u[c];
        for (let k = first; k < end; k++) g[k] += share * couplings[at++];
      }
    }
    return g;
  }

  /** The matrix Σ gₑ ⊗ Pₑ. */
  sum(assembler: Assembler, g: Float64Array): SparseMatrix {
    const { unknownStart, strains, mesh } = this.#structure;
    const d = mesh.dimension;
    const matrix = assembler.createMatrix();
    let local = new Float64Array(0);
    for (let e = 0, k = 0; e < mesh.elementCount; e++) {
      const { axis } = this.#shapes[strains.shapeOf[e]];
      const n = unknownStart[e + 1] - unknownStart[e];
      if (local.length !== n * n) local = new Float64Array(n * n);
      for (let a = 0; a < n; a += d) {
        for (let b = 0; b < n; b += d, k++) {
          for (let i = 0; i < d; i++) {
            const row = a + i + b * n;
            for (let j = 0; axis && j < d; j++) local[row + j * n] = -g[k] * axis[i] * axis[j];
            local[row + i * n] = g[k] * (axis ? 1 - axis[i] ** 2 : 1);
          }
        }
      }
      assembler.add(matrix.values, e, local);
    }
    return matrix;
  }

  /** The transpose of `stresses`: columns q with qₑ · uₑ = ⟨pairs, g(u)⟩ in each element. */
  forces(pairs: Float64Array): Columns {
    const { unknownStart, strains, mesh } = this.#structure;
    const q = zeroColumns(this.#structure);
    for (let e = 0; e < mesh.elementCount; e++) {
      const { couplings } = this.#shapes[strains.shapeOf[e]];
      const first = this.#pairStart[e];
      const end = this.#pairStart[e + 1];
      for (let c = unknownStart[e], at = 0; c < unknownStart[e + 1]; c++) {
        let sum = 0;
        for (let k = first; k < end; k++) sum += pairs[k] * couplings[at++];
        q[c] = sum;
      }
    }
    return q;
  }

  /** P v in each element. */
  across(v: Float64Array): Columns {
    const { strains, mesh } = this.#structure;
    const d = mesh.dimension;
    const parts = gather(this.#structure, v);
    for (let at = 0; strains.size === 1 && at < parts.length; at += d) {
      const { axis = [] } = this.#shapes[strains.shapeOf[Math.floor(at / (2 * d))]];
      let along = 0;
      for (let i = 0; i < d; i++) along += axis[i] * parts[at + i];
      for (let i = 0; i < d; i++) parts[at + i] -= along * axis[i];
    }
    return parts;
  }

  /** The columns Gₑ v, from `stresses(u)` and `across(v)`. */
  times(g: Float64Array, v: Columns): Columns {
    const { unknownStart, mesh } = this.#structure;
    const d = mesh.dimension;
    const columns = zeroColumns(this.#structure);
    for (let e = 0, k = 0; e < mesh.elementCount; e++) {
      const first = unknownStart[e];
      const end = unknownStart[e + 1];
      for (let a = first; a < end; a += d) {
        for (let b = first; b < end; b += d) {
          const share = g[k++];
          columns[a] += share * v[b];
          columns[a + 1] += share * v[b + 1];
          if (d === 3) columns[a + 2] += share * v[b + 2];
        }
      }
    }
    return columns;
  }

  /** Adds α vₐ · w_b to each pair of nodes, so that ⟨pairs, g(u)⟩ gains α vᵀ Gₑ(u) w. */
  addPairs(alpha: number, v: Columns, w: Columns, pairs: Float64Array): void {
    const { unknownStart, mesh } = this.#structure;
    const d = mesh.dimension;
    for (let e = 0, k = 0; e < mesh.elementCount; e++) {
      const first = unknownStart[e];
      const end = unknownStart[e + 1];
      for (let a = first; a < end; a += d) {
        for (let b = first; b < end; b += d) {
          const plane = v[a] * w[b] + v[a + 1] * w[b + 1];
          pairs[k++] += alpha * (d === 3 ? plane + v[a + 2] * w[b + 2] : plane);
        }
      }
    }
  }
}
