import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { dataPath, hasData } from "../../../test/support/data.js";
import { readProblem, solve } from "../src/index.ts";

// Minimisations that stay rough make the multipliers of this frequency assignment problem diverge.
it.skipIf(!hasData)("conjugate gradients approach the published 10.8 of fap09", () => {
  const problem = readProblem(readFileSync(dataPath("conic", "dimacs", "fap09.mat")));
  const result = solve(problem, { tolerance: 1e-4 });
  expect(result).toMatchObject({ status: "optimal", solver: "penalty-barrier" });
  expect(result.objective).toBeCloseTo(10.8, 1);
});
