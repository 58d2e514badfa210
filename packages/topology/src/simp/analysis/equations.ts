/** The stiffness equations, by a factorisation or by conjugate gradients with multigrid. */
import { multigridLayout, type Structure } from "@loewner/fem";
import {
  choleskySolver,
  type Kernels,
  type LinearSystem,
  type SparseMatrix,
} from "@loewner/linalg";
import {
  aggregationMultigrid,
  conjugateGradient,
  geometricMultigrid,
  krylovWorkspace,
  type Multigrid,
} from "@loewner/pcg";
import { checkName } from "../../check.ts";
import type { SimpOptions } from "../types.ts";
import { SolidPart } from "./solid-part.ts";

export interface Equations {
  readonly name: string;
  readonly krylovIterations: number;
  /** Takes the matrix's present values. `solid` lists the elements that are not void. */
  update(solid: Int32Array): void;
  /** K⁻¹ f for each force. An iterative method begins at `guesses`, and ends at this residual. */
  solve(
    forces: readonly Float64Array[],
    tolerance: number,
    guesses?: readonly Float64Array[],
  ): Float64Array[];
}

/** The equations of some design could not be solved. */
export class AnalysisFailure extends Error {}

/** `auto` factors if that costs no more than a solve by multigrid, per entry of the matrix, and fits. */
const MOST_FLOPS_PER_ENTRY = 2e4;
const MOST_FACTOR_BYTES = 3e9;
/** On a box, multigrid wins from about this many unknowns, by dimension. */
const GRID_UNKNOWNS = { 2: 400_000, 3: 12_000 };
/** On a plane box it can win from here on, but not with thin members or many loads. */
const TRIAL_UNKNOWNS = 50_000;
/** There a factor costs about this many iterations, and multigrid may fall this far behind. */
const ITERATIONS_PER_FACTOR = 16;
const MOST_DEBT = 60;
const MOST_KRYLOV_ITERATIONS = 2000;
/** Rounding can hold the residual of a design of high contrast above the tolerance, but not above this. */
const ACCEPTABLE_RESIDUAL = 1e-4;

function direct(name: string, system: LinearSystem, K: SparseMatrix): Equations {
  return {
    name,
    krylovIterations: 0,
    update() {
      const { status } = system.factor(K);
      if (status !== "factored")
        throw new AnalysisFailure(`the stiffness matrix is ${status.replaceAll("-", " ")}`);
    },
    solve(forces) {
      const all = new Float64Array(K.rows * forces.length);
      for (const [l, force] of forces.entries()) all.set(force, l * K.rows);
      if (!system.solve(all))
        throw new AnalysisFailure(`the linear solver "${name}" did not converge`);
      return forces.map((_, l) => all.subarray(l * K.rows, (l + 1) * K.rows));
    },
  };
}

function iterative(structure: Structure, K: SparseMatrix, kernels: Kernels): Equations {
  const workspace = krylovWorkspace();
  let preconditioner: Multigrid;
  const equations = {
    name: "cg",
    krylovIterations: 0,
    update() {
      if (!preconditioner) {
        const layout = { ...multigridLayout(structure), kernels };
        preconditioner =
          "elements" in layout ? geometricMultigrid(K, layout) : aggregationMultigrid(K, layout);
      } else if (!preconditioner.update(K)) {
        throw new AnalysisFailure("the stiffness matrix is not positive definite");
      }
    },
    solve: (
      forces: readonly Float64Array[],
      tolerance: number,
      guesses: readonly Float64Array[] = [],
    ) =>
      forces.map((force, l) => {
        const options = {
          preconditioner,
          workspace,
          tolerance,
          maxIterations: MOST_KRYLOV_ITERATIONS,
        };
        const found = conjugateGradient(preconditioner.operator, force, {
          ...options,
          start: guesses[l],
        });
        equations.krylovIterations += found.iterations;
        if (found.residual <= Math.max(tolerance, ACCEPTABLE_RESIDUAL)) return found.x;
        throw new AnalysisFailure(
          `conjugate gradients ended at a residual of ${found.residual.toExponential(1)}; try the linear solver "cholesky"`,
        );
      }),
  };
  return equations;
}

/** Keeps to `krylov` until it has cost more than factorisations would have, or fails. */
function whileCheaper(krylov: Equations, factored: () => Equations): Equations {
  let present = krylov;
  let debt = 0;
  return {
    get name() {
      return present.name;
    },
    get krylovIterations() {
      return krylov.krylovIterations;
    },
    update(solid) {
      debt = Math.max(0, debt - ITERATIONS_PER_FACTOR);
      present.update(solid);
    },
    solve(forces, tolerance, guesses) {
      if (present === krylov && debt <= MOST_DEBT) {
        const before = krylov.krylovIterations;
        try {
          return krylov.solve(forces, tolerance, guesses);
        } catch (error) {
          if (!(error instanceof AnalysisFailure)) throw error;
        } finally {
          debt += krylov.krylovIterations - before;
        }
      }
      if (present === krylov) {
        present = factored();
        present.update(new Int32Array());
      }
      return present.solve(forces, tolerance, guesses);
    },
  };
}

/** Tries the solid part first, where a rough answer will do and there is a guess for the void. */
function solidFirst(whole: Equations, part: SolidPart): Equations {
  let isUsable = false;
  let pending: Int32Array | undefined;
  return {
    get name() {
      return whole.name;
    },
    get krylovIterations() {
      return whole.krylovIterations;
    },
    update(solid) {
      isUsable = part.update(solid);
      pending = solid;
    },
    solve(forces, tolerance, guesses) {
      if (isUsable && tolerance >= ACCEPTABLE_RESIDUAL && guesses?.length === forces.length) {
        const found = forces.map((force, l) => part.solve(force, guesses[l], tolerance));
        if (found.every((u) => u !== undefined)) return found;
      }
      if (pending) whole.update(pending);
      pending = undefined;
      return whole.solve(forces, tolerance, guesses);
    },
  };
}

function wholeEquations(
  structure: Structure,
  K: SparseMatrix,
  choice: NonNullable<SimpOptions["linearSolver"]>,
  kernels: Kernels,
): Equations {
  if (typeof choice === "object" && typeof choice?.analyse === "function") {
    return direct(choice.name, choice.analyse(K), K);
  }
  checkName('option "linearSolver"', choice, ["auto", "cholesky", "cg"]);
  const { grid, dimension } = structure.mesh;
  if (choice === "cg" || (choice === "auto" && grid && K.rows > GRID_UNKNOWNS[dimension])) {
    return iterative(structure, K, kernels);
  }
  const analyse = () => choleskySolver({ kernels }).analyse(K);
  if (choice === "auto" && grid && K.rows > TRIAL_UNKNOWNS) {
    return whileCheaper(iterative(structure, K, kernels), () => direct("cholesky", analyse(), K));
  }
  const system = analyse();
  const cheap =
    system.flops <= MOST_FLOPS_PER_ENTRY * K.values.length && system.bytes <= MOST_FACTOR_BYTES;
  return cheap || choice === "cholesky"
    ? direct("cholesky", system, K)
    : iterative(structure, K, kernels);
}

export const chooseEquations: typeof wholeEquations = (structure, K, choice, kernels) => {
  const whole = wholeEquations(structure, K, choice, kernels);
  return choice === "auto" ? solidFirst(whole, new SolidPart(structure, K, kernels)) : whole;
};
