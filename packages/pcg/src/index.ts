export { type KrylovSolverOptions, type KrylovSystem, krylovSolver } from "./krylov-solver.ts";
export { type ConjugateGradientOptions, conjugateGradient } from "./methods/conjugate-gradient.ts";
export { type GmresOptions, gmres } from "./methods/gmres.ts";
export { minres } from "./methods/minres.ts";
export { qmr } from "./methods/qmr.ts";
export { type AggregationMultigridOptions, aggregationMultigrid } from "./multigrid/aggregation.ts";
export { type GeometricMultigridOptions, geometricMultigrid } from "./multigrid/geometric.ts";
export type { Multigrid } from "./multigrid/hierarchy.ts";
export { diagonalPreconditioner } from "./preconditioners/diagonal.ts";
export { symmetricGaussSeidel } from "./preconditioners/gauss-seidel.ts";
export { incompleteCholesky } from "./preconditioners/incomplete-cholesky.ts";
export { lbfgsPreconditioner } from "./preconditioners/lbfgs.ts";
export type {
  KrylovMethod,
  KrylovOperator,
  KrylovOptions,
  KrylovResult,
  KrylovStatus,
  MatrixPreconditioner,
  Preconditioner,
} from "./types.ts";
export { type KrylovWorkspace, krylovWorkspace } from "./workspace.ts";
