import type { Kernels } from "@loewner/linalg";
import { requireMemory } from "@loewner/problem/toolkit";
import type { BlockMap } from "@loewner/schur";
import type { Program } from "../program.ts";
import {
  freeProjection,
  nonnegativeProjection,
  type Projection,
  secondOrderProjection,
} from "./projection.ts";
import { SemidefiniteProjection } from "./semidefinite.ts";

/** The arrays of the size of S, those of the projections and of the eigenvalue routine included. */
const ARRAYS = 11;

function projectionOf(map: BlockMap, b: number, kernels: Kernels): Projection {
  const { cone, size } = map.blocks[b];
  if (cone === "semidefinite") return new SemidefiniteProjection(map, b, kernels);
  if (cone === "zero") return freeProjection;
  return cone === "diagonal" ? nonnegativeProjection(size) : secondOrderProjection(size);
}

/**
 * F(x) = cᵀx + (‖Y‖² − ‖U‖²) / 2σ, where Y = Π(U − σ S(x)) is the multiplier that x implies. Its
 * gradient is c − A*Y, and σ A* Π′ A serves as its Hessian.
 */
export class QuadraticLagrangian {
  σ = 1;
  /** S, U and Y, each with its blocks end to end. */
  readonly slack: Float64Array;
  readonly multiplier: Float64Array;
  readonly implied: Float64Array;
  /** A*Y − c, which is −∇F. */
  readonly descent: Float64Array;
  objective = 0;
  /** F; after `recentre`, a bound on it from above. */
  value = 0;
  /** ‖Y − U‖. S is within this, divided by σ, of a point of the cones that is orthogonal to Y. */
  move = 0;
  /** σ ‖S‖ / ‖Y‖. */
  stiffness = 0;
  /** ⟨U, Y − U⟩. */
  #along = 0;
  readonly #program: Program;
  readonly #change: Float64Array;
  readonly #image: Float64Array;
  readonly #blocks: {
    projection: Projection;
    d: Float64Array;
    out: Float64Array;
    y: Float64Array;
  }[];

  constructor(program: Program, kernels: Kernels) {
    const map = program.jacobian;
    requireMemory(8 * ARRAYS * map.length, "the multipliers of the semismooth Newton method");
    const field = () => new Float64Array(map.length);
    this.slack = field();
    this.multiplier = field();
    this.implied = field();
    this.descent = new Float64Array(map.variables);
    this.#program = program;
    this.#change = field();
    this.#image = field();
    const [d, out, y] = [this.#change, this.#image, this.implied].map((flat) => map.views(flat));
    this.#blocks = map.blocks.map((_, b) => {
      return { projection: projectionOf(map, b, kernels), d: d[b], out: out[b], y: y[b] };
    });
  }

  evaluate(x: Float64Array): void {
    const { σ, slack, multiplier: u, implied: y, descent } = this;
    const { jacobian } = this.#program;
    this.objective = this.#program.evaluate(x, slack);
    subtractMultiple(u, σ, slack, this.#change);
    for (const block of this.#blocks) block.projection.project(block.d, block.y);
    this.#measure();
    this.value = this.objective + (2 * this.#along + this.move ** 2) / (2 * σ);
    jacobian.adjoint(y, descent);
    subtractMultiple(descent, 1, jacobian.problem.objective, descent);
  }

  /**
   * Sets U to Y and multiplies σ by `ratio`, with no new projection. The argument of Π is then
   * E = ratio · (Y − the old U) away from a point whose projection is still Y. So `descent` is
   * corrected to first order, by A* Π′ E, and ‖Y + E‖ bounds the new ‖Y‖.
   */
  recentre(ratio: number): void {
    const { multiplier: u, implied: y, descent } = this;
    subtractMultiple(y, 1, u, this.#change);
    u.set(y);
    this.σ *= ratio;
    const growth = 2 * ratio * (this.#along + this.move ** 2) + (ratio * this.move) ** 2;
    this.value = this.objective + growth / (2 * this.σ);
    for (const { projection } of this.#blocks) projection.stretch(ratio);
    const correction = new Float64Array(descent.length);
    this.#pullBack(correction);
    subtractMultiple(descent, -ratio, correction, descent);
  }

  /** out ← A* Π′ A v. */
  multiply(v: Float64Array, out: Float64Array): void {
    this.#program.jacobian.apply(v, 0, this.#change);
    this.#pullBack(out);
  }

  /** Roughly the diagonal of A* Π′ A. */
  diagonal(out: Float64Array): void {
    const { problem, blocks, entryStart } = this.#program.jacobian;
    const { matrix, row, column, value } = problem.entries;
    out.fill(0);
    for (const [b, { projection, out: shares }] of this.#blocks.entries()) {
      const stride = blocks[b].cone === "semidefinite" ? blocks[b].size : 0;
      projection.shares(shares);
      for (let e = entryStart[b]; e < entryStart[b + 1]; e++) {
        const share = shares[row[e] + column[e] * stride];
        out[matrix[e] - 1] += (stride > 0 ? 2 : 1) * value[e] * value[e] * share;
      }
    }
  }

  /** All inner products in one pass. */
  #measure(): void {
    const { slack, multiplier: u, implied: y } = this;
    let moves = 0;
    let along = 0;
    let slacks = 0;
    let multipliers = 0;
    for (let k = 0; k < y.length; k++) {
      const change = y[k] - u[k];
      moves += change * change;
      along += u[k] * change;
      slacks += slack[k] * slack[k];
      multipliers += y[k] * y[k];
    }
    this.move = Math.sqrt(moves);
    this.stiffness = this.σ * Math.sqrt(slacks / multipliers);
    this.#along = along;
  }

  #pullBack(out: Float64Array): void {
    for (const block of this.#blocks) block.projection.multiply(block.d, block.out);
    this.#program.jacobian.adjoint(this.#image, out);
  }
}

/** out ← a − factor · b. */
function subtractMultiple(a: Float64Array, factor: number, b: Float64Array, out: Float64Array) {
  for (let k = 0; k < out.length; k++) out[k] = a[k] - factor * b[k];
}
