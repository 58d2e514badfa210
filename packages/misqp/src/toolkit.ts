/** Parts for those who write a `Relaxation`. Users of the solvers need none. */
export { type LinearSystem, propagateBounds } from "./qp/propagation.ts";
export type { Row } from "./rows.ts";
