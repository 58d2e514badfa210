export { type DenseCholesky, denseCholesky } from "./cholesky.ts";
export { denseMatrix, denseToRows, type MatrixLike } from "./convert.ts";
export { type DenseEigen, denseEigen, denseEigenvalues } from "./eigen.ts";
export { type DenseLdlt, denseLdlt } from "./ldlt.ts";
export { type DenseLu, denseLu } from "./lu.ts";
export type { DenseOptions } from "./operands.ts";
export { type DenseSvd, denseSvd } from "./svd.ts";
