export { sparseFromDense, sparseFromTriplets, sparseToDense, type Triplets } from "./build.ts";
export type {
  CholeskySystem,
  FactorResult,
  Inertia,
  LinearSolver,
  LinearSystem,
  SymmetricMatrix,
  SymmetricPattern,
} from "./linear-solver.ts";
export {
  sparseMultiply,
  sparseMultiplyTransposed,
  sparseOperator,
  sparseTranspose,
} from "./products.ts";
