/* The exact or approximate inverse of a matrix with the pattern of a stiffness matrix. */
import { type MultigridLayout, multigridLayout, type Structure } from "@loewner/fem";
import {
  choleskySolver,
  type Kernels,
  type LinearOperator,
  type LinearSolver,
  type LinearSystem,
  type SparseMatrix,
  sparseOperator,
} from "@loewner/linalg";
import { aggregationMultigrid, geometricMultigrid, type Preconditioner } from "@loewner/pcg";
import { componentPreconditioner } from "./component-preconditioner.ts";
import type { FreeMaterialOptions } from "./types.ts";

export interface Inverse {
  readonly name: string;
  /** Whether `apply` solves the system, or only preconditions it. */
  readonly exact: boolean;
  /** Takes the matrix's present values. False if they cannot be used. */
  update(): boolean;
  /** y ← A x. */
  multiply(x: Float64Array, y: Float64Array): void;
  /** z ← A⁻¹ r, or nearly so. */
  apply(r: Float64Array, z: Float64Array): void;
}

export type InverseOptions = Pick<
  FreeMaterialOptions,
  "linearSolver" | "preconditioner" | "direction"
> & {
  readonly kernels: Kernels;
};

/** A pivot this small against its diagonal entry is rounding, and its unknown is left at zero. */
const PIVOT_TOLERANCE = 1e-15;
/** `auto` factors a matrix if that costs no more than a step's Krylov iterations, and fits. */
const MOST_FLOPS_PER_ENTRY = 1e4;
const MOST_FACTOR_BYTES = 4e9;

function direct(name: string, system: LinearSystem, matrix: SparseMatrix): Inverse {
  const operator = sparseOperator(matrix);
  return {
    name,
    exact: true,
    update: () => system.factor(matrix).status === "factored",
    multiply: (x, y) => operator.apply(x, y),
    apply(r, z) {
      z.set(r);
      system.solve(z);
    },
  };
}

type Built = Preconditioner & { readonly operator?: LinearOperator };

function approximate(build: (matrix: SparseMatrix) => Built, matrix: SparseMatrix): Inverse {
  let preconditioner: Built;
  let operator = sparseOperator(matrix);
  return {
    name: "cg",
    exact: false,
    update() {
      if (preconditioner?.update) return preconditioner.update(matrix);
      if (!matrix.values.every(Number.isFinite)) return false;
      preconditioner = build(matrix);
      operator = preconditioner.operator ?? operator;
      return true;
    },
    multiply: (x, y) => operator.apply(x, y),
    apply: (r, z) => preconditioner.apply(r, z),
  };
}

/** The layout of several interleaved displacement fields. */
function interleaved(layout: MultigridLayout, fields: number): MultigridLayout {
  const unknowns = new Int32Array(layout.unknowns.length * fields).map((_, k) => {
    const unknown = layout.unknowns[Math.floor(k / fields)];
    return unknown < 0 ? -1 : unknown * fields + (k % fields);
  });
  if ("elements" in layout) return { ...layout, unknowns };
  const modes = layout.nearNullSpace;
  const rows = modes.rows * fields;
  const values = new Float64Array(rows * modes.columns * fields);
  for (let column = 0; column < modes.columns * fields; column++) {
    const from = Math.floor(column / fields) * modes.rows;
    for (let k = 0; k < modes.rows; k++) {
      values[column * rows + k * fields + (column % fields)] = modes.values[from + k];
    }
  }
  const nearNullSpace = { rows, columns: modes.columns * fields, values };
  return { components: layout.components * fields, unknowns, nearNullSpace };
}

function multigrid(
  structure: Structure,
  fields: number,
  matrix: SparseMatrix,
  kernels: Kernels,
): Built {
  const layout = { ...interleaved(multigridLayout(structure), fields), kernels };
  return "elements" in layout
    ? geometricMultigrid(matrix, layout)
    : aggregationMultigrid(matrix, layout);
}

/** Chooses how to solve with `matrix`, which couples `fields` displacement fields of a structure. */
export function inverseOf(
  matrix: SparseMatrix,
  structure: Structure,
  fields: number,
  { linearSolver = "auto", preconditioner = "multigrid", direction, kernels }: InverseOptions,
): Inverse {
  if (linearSolver !== "cg") {
    const solver: LinearSolver =
      typeof linearSolver === "string"
        ? choleskySolver({ kernels, pivotTolerance: PIVOT_TOLERANCE })
        : linearSolver;
    const system = solver.analyse(matrix);
    // Only a self-adjoint direction can be damped, as conjugate gradients need on a large mesh.
    const undamped = direction?.scaling(new Int32Array(0)).symmetric === false;
    const cheap = undamped || system.flops <= MOST_FLOPS_PER_ENTRY * matrix.values.length;
    if (linearSolver !== "auto" || (cheap && system.bytes <= MOST_FACTOR_BYTES)) {
      return direct(typeof linearSolver === "string" ? "cholesky" : solver.name, system, matrix);
    }
  }
  if (typeof preconditioner === "function") return approximate(preconditioner, matrix);
  const build = preconditioner === "multigrid" ? multigrid : componentPreconditioner;
  return approximate((a) => build(structure, fields, a, kernels), matrix);
}
