// Flexible GMRES (Saad, 1993): the preconditioned vectors are kept, so M may change at every step.
import { axpy, dot, norm, scaleInto } from "@loewner/linalg/vectors";
import { type Cycle, checkCount, Iteration } from "../iteration.ts";
import type { KrylovOperator, KrylovOptions, KrylovResult } from "../types.ts";

/** The options of `gmres`. */
export interface GmresOptions extends KrylovOptions {
  /** The iterations between restarts; each keeps two vectors. Default 50. */
  readonly restart?: number;
}

/** min ‖β e₁ − H y‖ for a Hessenberg matrix H that grows by columns. */
class LeastSquares {
  private readonly columns: number[][] = [];
  private readonly rotations: [number, number][] = [];
  private readonly rotated: number[];

  constructor(beta: number) {
    this.rotated = [beta];
  }

  /** Gives the new least residual, or nothing if the column depends on the earlier ones. */
  append(h: number[]): number | undefined {
    const k = this.columns.length;
    const length = Math.hypot(...h);
    this.rotations.forEach(([c, s], j) => {
      [h[j], h[j + 1]] = [c * h[j] + s * h[j + 1], c * h[j + 1] - s * h[j]];
    });
    const pivot = Math.hypot(h[k], h[k + 1]);
    if (!(pivot > 1e-15 * length)) return undefined;
    const [c, s] = [h[k] / pivot, h[k + 1] / pivot];
    h[k] = pivot;
    this.columns.push(h);
    this.rotations.push([c, s]);
    this.rotated.push(-s * this.rotated[k]);
    this.rotated[k] *= c;
    return Math.abs(this.rotated[k + 1]);
  }

  solve(): number[] {
    const y = this.rotated.slice(0, -1);
    for (let j = y.length - 1; j >= 0; j--) {
      y[j] /= this.columns[j][j];
      for (let i = 0; i < j; i++) y[i] -= this.columns[j][i] * y[j];
    }
    return y;
  }
}

/** Solves A x = b for any square A. */
export function gmres(
  a: KrylovOperator,
  b: ArrayLike<number>,
  options: GmresOptions = {},
): KrylovResult {
  const { restart = 50 } = options;
  checkCount("restart", restart);
  const cycle: Cycle = (state) => {
    const beta = norm(state.r);
    const leastSquares = new LeastSquares(beta);
    const v = [state.vector(0)];
    const z: Float64Array[] = [];
    scaleInto(1 / beta, state.r, v[0]);
    let outcome: ReturnType<Cycle> | undefined;
    for (let k = 0; k < restart && outcome === undefined; k++) {
      z[k] = options.preconditioner ? state.vector(2 * k + 1) : v[k];
      if (options.preconditioner) state.precondition(v[k], z[k]);
      const w = state.vector(2 * k + 2);
      state.multiply(z[k], w);
      const h = v.map((earlier) => {
        const coefficient = dot(earlier, w);
        axpy(-coefficient, earlier, w);
        return coefficient;
      });
      const length = norm(w);
      scaleInto(1 / length, w, w);
      v.push(w);
      const residual = leastSquares.append([...h, length]);
      outcome = residual === undefined ? "breakdown" : state.advance(residual);
    }
    for (const [k, y] of leastSquares.solve().entries()) axpy(y, z[k], state.x);
    return outcome ?? "restart";
  };
  return new Iteration(a, b, options, ["restart"]).run(cycle, 1e-3);
}
