export { sparseFromDense, sparseFromTriplets, sparseToDense, type Triplets } from "./build.ts";
export { checkSamePattern, checkSymmetricPattern } from "./checks.ts";
export { type CholeskyOptions, choleskySolver } from "./cholesky/solver.ts";
export { type Lanczos, type LanczosOptions, type LanczosResult, lanczos } from "./eigen/lanczos.ts";
export { type SparseEigen, type SparseEigenOptions, sparseEigen } from "./eigen/sparse-eigen.ts";
export { ldltSolver } from "./ldlt/solver.ts";
export type {
  CholeskySystem,
  FactorResult,
  Inertia,
  LinearSolver,
  LinearSystem,
  SymmetricMatrix,
  SymmetricPattern,
} from "./linear-solver.ts";
export { type SymbolicFactor, symbolicFactor } from "./ordering/symbolic.ts";
export type { DirectSolverOptions } from "./plan.ts";
export {
  sparseMultiply,
  sparseMultiplyTransposed,
  sparseOperator,
  sparseTranspose,
} from "./products.ts";
