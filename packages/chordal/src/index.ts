export { chordalMethod } from "./method.ts";
export { type ChordalCost, chordalCost } from "./plan.ts";
