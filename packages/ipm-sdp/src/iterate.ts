import type { Kernels } from "@loewner/linalg";
import { axpy, dot, maxAbs, scaleInto } from "@loewner/linalg/vectors";
import type { ConicIterate, ConicPoint } from "@loewner/problem";
import { type BlockMap, BlockPattern, type SparseBlocks } from "@loewner/schur";
import type { ConeState, Side, WholeMatrices } from "./cones/cone.ts";
import { MatrixStep } from "./cones/matrix-step.ts";
import { diagonalCone, zeroCone } from "./cones/scalar.ts";
import { secondOrderCone } from "./cones/second-order.ts";
import { semidefiniteCone } from "./cones/semidefinite.ts";
import { sparseCone } from "./cones/sparse.ts";
import type { Direction } from "./directions/direction.ts";
import { createField, type Field } from "./field.ts";
import type { Step } from "./step.ts";

/** The step lengths of x and S, and of Y. */
export type Lengths = Record<Side, number>;

const MOST_RETREATS = 12;

/** In the scaled problem, a residual of S below this is rounding, and not worth a product. */
const NEGLIGIBLE = 1e-13;

/** The current point (x, S, Y), which stays inside its cones. */
export class Iterate {
  readonly map: BlockMap;
  readonly x: Float64Array;
  readonly slack: Field;
  readonly dual: Field;
  /** S⁻¹, once the cones are linearised. */
  readonly inverse: Field;
  /** As of the last `measure`: R = A x − F₀ − S, whether that is zero, and A*(Y) − c. */
  readonly residual: Field;
  feasible = false;
  readonly dualResidual: Float64Array;
  readonly cones: readonly ConeState[];
  /** Those of the cones that keep more than their views. */
  readonly wholes: readonly WholeMatrices[];
  readonly degree: number;
  readonly #point: ConicPoint;

  constructor(sparse: SparseBlocks, direction: Direction, kernels: Kernels, start?: ConicPoint) {
    const { map } = sparse;
    this.map = map;
    this.x = start?.x.slice() ?? new Float64Array(map.variables);
    this.slack = createField(map);
    this.dual = createField(map);
    this.inverse = createField(map);
    this.residual = createField(map);
    this.dualResidual = new Float64Array(map.variables);
    this.cones = this.#createCones(sparse, direction, kernels);
    this.wholes = this.cones.flatMap(({ whole }) => whole ?? []);
    const full = (side: Side) =>
      this.cones.map(({ whole }, b) => whole?.[side] ?? this[side].blocks[b]);
    this.#point = { x: this.x, slack: full("slack"), dual: full("dual") };
    if (start) this.#startAt(start);
    this.degree = this.cones.reduce((sum, cone) => sum + cone.degree, 0);
  }

  /** The average complementarity. */
  get μ(): number {
    return dot(this.slack.flat, this.dual.flat) / Math.max(1, this.degree);
  }

  /** Computes the residuals of a new point, and gives the point to be judged. */
  measure(): ConicIterate {
    const { map, x, slack, dual, dualResidual } = this;
    map.adjoint(dual.flat, dualResidual);
    axpy(-1, map.problem.objective, dualResidual);
    const r = this.residual.flat;
    scaleInto(-1, slack.flat, r);
    map.add(x, 1, r);
    this.feasible = maxAbs(r) < NEGLIGIBLE;
    if (this.feasible) r.fill(0);
    // A sparse S is judged far more quickly from x than from a full matrix.
    const implied = this.feasible && this.wholes.length > 0;
    return implied ? { x, dual: this.#point.dual, violation: 0 } : this.#point;
  }

  /** μ after a step. */
  μAfter(step: Step, { slack: α, dual: β }: Lengths): number {
    const [s, y, ds, dy] = [this.slack.flat, this.dual.flat, step.slack.flat, step.dual.flat];
    let sum = 0;
    for (let p = 0; p < s.length; p++) sum += (s[p] + α * ds[p]) * (y[p] + β * dy[p]);
    return Math.max(0, sum) / Math.max(1, this.degree);
  }

  /** out ← E(D), plus C if `corrected`, as for a `Linearisation`. */
  apply(d: Field, out: Field, corrected: boolean, partial: boolean): void {
    const { cones } = this;
    for (let b = 0; b < cones.length; b++) {
      cones[b].apply(d.blocks[b], out.blocks[b], corrected, partial);
    }
  }

  /** The given share of the way to the boundary, and at most a full step. */
  lengths(step: Step, share: number, accuracy: number): Lengths {
    const along = (side: Side): number => {
      let longest = 1 / share;
      for (let b = 0; b < this.cones.length; b++) {
        longest = this.cones[b].largestStep(side, step[side].blocks[b], longest, accuracy);
      }
      return longest < 1 / share ? share * longest : 1;
    };
    return { slack: along("slack"), dual: along("dual") };
  }

  /** Takes a step, shortened where rounding leaves the cone. Returns the lengths taken. */
  advance(step: Step, lengths: Lengths): Lengths {
    const slack = this.#advanceSide("slack", step.slack.flat, lengths.slack);
    axpy(slack, step.x, this.x);
    const dual = this.#advanceSide("dual", step.dual.flat, lengths.dual);
    return { slack, dual };
  }

  #startAt({ slack, dual }: ConicPoint): void {
    for (const [b, { whole }] of this.cones.entries()) {
      if (whole) whole.start(slack[b], dual[b]);
      else {
        if (this.map.blocks[b].cone !== "zero") this.slack.blocks[b].set(slack[b]);
        this.dual.blocks[b].set(dual[b]);
      }
    }
  }

  #advanceSide(side: Side, step: Float64Array, length: number): number {
    let taken = 0;
    for (let retreats = 0; retreats <= MOST_RETREATS; retreats++) {
      const next = retreats < MOST_RETREATS ? length * 0.9 ** (retreats * retreats) : 0;
      axpy(next - taken, step, this[side].flat);
      if (side === "dual") for (const whole of this.wholes) whole.move(next - taken);
      taken = next;
      if (this.cones.every((cone) => cone.factor(side))) break;
    }
    return taken;
  }

  #createCones({ blocks }: SparseBlocks, direction: Direction, kernels: Kernels): ConeState[] {
    const { map } = this;
    const longestCone = map.blocks.reduce(
      (most, { cone, size }) => (cone === "second-order" ? Math.max(most, size) : most),
      0,
    );
    const scratch = [0, 1, 2].map(() => new Float64Array(longestCone));
    const stepsByOrder = new Map<number, MatrixStep>();
    return map.blocks.map(({ cone, size }, index) => {
      const views = {
        index,
        size,
        slack: this.slack.blocks[index],
        dual: this.dual.blocks[index],
        inverse: this.inverse.blocks[index],
      };
      if (cone === "zero") return zeroCone(views);
      if (cone === "diagonal") return diagonalCone(views);
      if (cone !== "semidefinite") return secondOrderCone(views, scratch);
      const steps = stepsByOrder.get(size) ?? new MatrixStep(size, kernels);
      stepsByOrder.set(size, steps);
      const sparse = blocks[index];
      if (sparse) return sparseCone(views, sparse, steps, kernels);
      const pattern = new BlockPattern(map, index, kernels);
      return semidefiniteCone(views, { direction, pattern, steps, kernels });
    });
  }
}
