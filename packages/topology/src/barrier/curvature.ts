/** The Hessian of the barrier function, known by its products, in coordinates that suit each element. */
import type { Structure } from "@loewner/fem";
import { axpy, dot } from "@loewner/linalg/vectors";
import type { Curvature } from "@loewner/newton";
import { conjugateGradient, type Preconditioner } from "@loewner/pcg";
import { addProjections, combination } from "../model/columns.ts";
import type { Part } from "./part.ts";
import { solveEach } from "./point.ts";
import type { Preconditioners } from "./preconditioner.ts";

export interface Hessian {
  readonly structure: Structure;
  /** The curvature of the bounds; infinite for a fixed element. */
  readonly diagonal: Float64Array;
  readonly parts: readonly Part[];
  /** The size of the objective, by which the merit function is divided. */
  readonly unit: number;
  /** The importance below which a field is too slight to factor. */
  readonly slight: number;
  readonly isConvex: boolean;
}

/** Conjugate gradients stop at this share of the first residual, in the preconditioner's norm. */
const FORCING = 1e-2;
const MOST_PRODUCTS = 150;

export class BarrierCurvature implements Curvature {
  /** The change of each size for a unit of its coordinate. */
  readonly scales: Float64Array;
  readonly #hessian: Hessian;
  readonly #preconditioners: Preconditioners;
  #inverse: { shift: number; apply: (r: Float64Array) => Float64Array } | undefined;

  constructor(hessian: Hessian, preconditioners: Preconditioners) {
    this.#hessian = hessian;
    this.#preconditioners = preconditioners;
    const bound = hessian.diagonal.slice();
    for (const field of hessian.parts.flatMap(({ fields }) => fields)) axpy(1, field.bound, bound);
    this.scales = bound.map((curvature) => Math.sqrt(hessian.unit / curvature));
  }

  multiply(v: Float64Array, out: Float64Array): void {
    const { structure, diagonal, parts, unit } = this.#hessian;
    const { scales } = this;
    const x = new Float64Array(v.length);
    for (let e = 0; e < v.length; e++) x[e] = scales[e] * v[e];
    out.fill(0);
    for (const { fields, rows, addProduct } of parts) {
      for (const { gradient, weight } of rows) axpy(weight * dot(gradient, x), gradient, out);
      if (addProduct) addProduct(x, out);
      else if (fields.length > 0) {
        const pushes = fields.map(({ columns }) => combination(structure, columns, x));
        solveEach(fields[0].system, pushes).forEach((response, f) => {
          addProjections(structure, 1, fields[f].columns, response, out);
        });
      }
    }
    for (let e = 0; e < v.length; e++) {
      out[e] = scales[e] === 0 ? v[e] : (scales[e] * (out[e] + diagonal[e] * x[e])) / unit;
    }
  }

  preconditioner(shift = 0): Preconditioner {
    const { diagonal, parts, unit, slight } = this.#hessian;
    const { scales } = this;
    if (this.#inverse?.shift !== shift) {
      const D = diagonal.map((entry, e) => entry + (shift * unit) / (scales[e] ** 2 || 1));
      const fields = parts.flatMap((part) => part.fields);
      const rows = parts.flatMap((part) => part.rows);
      this.#inverse = { shift, apply: this.#preconditioners.build(D, fields, rows, slight) };
    }
    const { apply } = this.#inverse;
    return {
      apply(r, z) {
        for (let e = 0; e < r.length; e++) z[e] = scales[e] && r[e] / scales[e];
        const x = apply(z);
        for (let e = 0; e < r.length; e++) z[e] = scales[e] ? (unit * x[e]) / scales[e] : r[e];
      },
    };
  }

  solve(shift: number, b: Float64Array, out: Float64Array): boolean {
    const inverse = this.preconditioner(shift);
    let first: number | undefined;
    const preconditioner = {
      // A zero ends the iteration, as soon as the residual is small in the norm that matters.
      apply(r: Float64Array, z: Float64Array) {
        inverse.apply(r, z);
        first ??= dot(r, z);
        if (dot(r, z) < FORCING ** 2 * first) z.fill(0);
      },
    };
    const product = (v: Float64Array, image: Float64Array) => {
      this.multiply(v, image);
      axpy(shift, v, image);
    };
    const options = { preconditioner, out, tolerance: 0, maxIterations: MOST_PRODUCTS };
    const { status, iterations } = conjugateGradient(product, b, options);
    // Steps taken before negative curvature shows still descend, and a shift costs a factorisation.
    const isUsable = status !== "negative-curvature" || this.#hessian.isConvex || iterations > 1;
    return isUsable && dot(b, out) > 0;
  }
}
