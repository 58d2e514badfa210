import { choleskySolver, type LinearSolver, sparseMultiply } from "@loewner/linalg";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { createAssembler } from "./assembly.ts";
import { stiffnessMatrix } from "./stiffness.ts";
import { checkVector, type Structure } from "./structure.ts";

export interface AnalysisOptions {
  /** Default: sparse Cholesky. */
  readonly linearSolver?: LinearSolver;
}

/** One entry for each load case. */
export interface Analysis {
  readonly displacements: Float64Array[];
  /** fᵀu. */
  readonly compliances: number[];
  /** ‖f − K u‖ / ‖f‖, recomputed from the matrix. */
  readonly residuals: number[];
}

/** Assembles the stiffness, factors it, and solves K u = f for each load vector. */
export function analyse(
  structure: Structure,
  tensors: ArrayLike<number>,
  loads: readonly ArrayLike<number>[],
  options: AnalysisOptions = {},
): Analysis {
  rejectUnknownKeys(options, ["linearSolver"]);
  for (const f of loads) checkVector(structure, f);
  const K = stiffnessMatrix(createAssembler(structure), tensors);
  const system = (options.linearSolver ?? choleskySolver()).analyse(K);
  const { status } = system.factor(K);
  if (status !== "factored") {
    throw new InputError(
      `the stiffness matrix is ${status.replaceAll("-", " ")}: check the tensors, and that the structure is no mechanism`,
    );
  }
  const analysis: Analysis = { displacements: [], compliances: [], residuals: [] };
  const product = new Float64Array(K.rows);
  for (const f of loads) {
    const u = Float64Array.from(f);
    system.solve(u);
    sparseMultiply(K, u, product);
    let [work, error, size] = [0, 0, 0];
    for (let i = 0; i < u.length; i++) {
      work += f[i] * u[i];
      error += (f[i] - product[i]) ** 2;
      size += f[i] ** 2;
    }
    analysis.displacements.push(u);
    analysis.compliances.push(work);
    analysis.residuals.push(size === 0 ? 0 : Math.sqrt(error / size));
  }
  return analysis;
}
