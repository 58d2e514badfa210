export * from "./dense/index.ts";
export { InputError } from "./input.ts";
export * from "./kernels/index.ts";
export type { DenseMatrix, LinearOperator, SparseMatrix } from "./matrix.ts";
export * from "./sparse/index.ts";
