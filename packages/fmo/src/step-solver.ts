/* Newton steps from the reduced system, by whichever solver was chosen for it. */
import type { BlockScaling, Complementarity, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import { gmres } from "@loewner/pcg";
import { BorderedSolver } from "./bordered-solver.ts";
import { Damping } from "./damping.ts";
import type { Inverse } from "./inverse.ts";
import type { Iterate } from "./iterate.ts";
import { NewtonSystem } from "./newton-system.ts";
import type { ReducedMatrix } from "./reduced-matrix.ts";
import type { Stopwatch } from "./stopwatch.ts";

/** The energy of a Krylov solver's error may be this share of the gap, */
const LOOSEST = 1e-6;
/** and this share of the relative gap if that is less: K(E) is as soft as μ, and magnifies it. */
const TIGHTENING = 0.01;
const MOST_GMRES_ITERATIONS = 100;

const isFiniteVector = (x: Float64Array): boolean => Number.isFinite(dot(x, x));

export class StepSolver {
  private readonly iterate: Iterate;
  private readonly reduced: ReducedMatrix;
  private readonly stopwatch: Stopwatch;
  private readonly newton: NewtonSystem;
  private readonly solver: BorderedSolver;
  private readonly right: Float64Array;
  private readonly solution: Float64Array;
  private readonly damping: Damping | undefined;
  private symmetric = true;

  constructor(
    iterate: Iterate,
    reduced: ReducedMatrix,
    inverse: Inverse,
    kernels: Kernels,
    stopwatch: Stopwatch,
  ) {
    const { layup, shares } = iterate.model;
    this.iterate = iterate;
    this.reduced = reduced;
    this.stopwatch = stopwatch;
    this.newton = new NewtonSystem(iterate);
    this.solver = new BorderedSolver(inverse, this.newton.border, reduced.matrix.rows, kernels);
    this.right = new Float64Array(this.newton.order);
    this.solution = new Float64Array(this.newton.order);
    this.damping = inverse.exact ? undefined : new Damping(layup, shares.length, kernels);
  }

  get krylovIterations(): number {
    return this.solver.krylovIterations;
  }

  /** `lagging` says that the proven gap has fallen behind the complementarity. */
  factor(scaling: BlockScaling, lagging: boolean): boolean {
    const { stopwatch } = this;
    const damping = scaling.symmetric ? this.damping : undefined;
    this.symmetric = scaling.symmetric;
    damping?.update(this.iterate, lagging);
    stopwatch.time("assembly", () => this.reduced.assemble(scaling, damping));
    stopwatch.time("elements", () => this.newton.update(scaling, damping));
    return stopwatch.time("factorisation", () => this.solver.update());
  }

  solve(sides: Complementarity, step: PrimalDualPoint): boolean {
    const { newton, right, solution, stopwatch } = this;
    stopwatch.time("elements", () => newton.rightHandSide(sides, step, right));
    if (!isFiniteVector(right)) return false;
    stopwatch.time("solves", () => this.solveReduced(sides.predictor !== undefined));
    if (!isFiniteVector(solution)) return false;
    stopwatch.time("elements", () => newton.recover(solution, sides, step));
    return true;
  }

  /** A corrector's solution is near its predictor's, and sets out from it. */
  private solveReduced(corrector: boolean): void {
    const { newton, solver, right, solution, iterate } = this;
    const gap = iterate.complementarity();
    const share = Math.min(LOOSEST, (TIGHTENING * gap) / iterate.objectiveSize());
    if (this.symmetric) {
      solver.solve(right, solution, () => share * gap, corrector);
      return;
    }
    // The assembled matrix is that of a symmetric direction nearby, and preconditions this one.
    const apply = (r: Float64Array, z: Float64Array) => {
      if (isFiniteVector(r)) solver.solve(r, z, (first) => LOOSEST * first, false);
      else z.fill(Number.NaN);
    };
    gmres((y, out) => newton.multiply(y, out), right, {
      preconditioner: { apply },
      tolerance: share,
      maxIterations: MOST_GMRES_ITERATIONS,
      out: solution,
    });
  }
}
