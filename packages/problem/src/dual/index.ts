export { dualProblem } from "./dual-form.ts";
export { mapProgress } from "./map-progress.ts";
export { schurOrders } from "./rows.ts";
export { viaDualSteps } from "./via-dual.ts";
