export { product, rotate, solve, symv } from "./jobs";
export { useScratch } from "./scratch";
export { allowBlocking, serve } from "./team";
export { cholesky, choleskyInverse } from "./triangle";
export { addProduct, addTransposedProduct, solveBackward, solveForward } from "./vector";
