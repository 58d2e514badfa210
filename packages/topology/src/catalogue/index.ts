export { catalogueSteps, solveCatalogue } from "./solve.ts";
export type * from "./types.ts";
