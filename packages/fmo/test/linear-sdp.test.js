import { isotropicTensor } from "@loewner/fem";
import { solveIpm } from "@loewner/ipm-sdp";
import { describe, expect, it } from "vitest";
import { linearSdp, solveFreeMaterial } from "../src/index.ts";
import { cantilever, compliancesOf, DOWN, expectNear, REFERENCES } from "./support.js";

const small = (rest) => cantilever([2, 1], [4, 2], [DOWN, [3, 0]], rest);
const fixed = [{ elements: [2, 7], tensor: isotropicTensor(2, 0.2, 0.3) }];

describe.each(["primal", "dual"])("the %s linear form", (form) => {
  function optimumOf(problem, options) {
    const sdp = linearSdp(problem, { form, ...options });
    const solution = solveIpm(sdp.problem);
    expect(["optimal", "inaccurate"]).toContain(solution.status);
    return { objective: sdp.objectiveScale * solution.objective, tensors: sdp.tensors(solution) };
  }

  it.each(REFERENCES)(
    "has the known optimum with %s, and gives its tensors",
    (_, make, optimum) => {
      const problem = make();
      const { objective, tensors } = optimumOf(problem);
      expectNear(objective, optimum);
      expectNear(
        compliancesOf(problem, tensors).reduce((sum, c) => sum + c),
        optimum,
        1e-5,
      );
    },
  );

  it.each([
    ["the worst case", { minimize: "worst-compliance" }],
    ["fixed material", { fixed }],
    ["least volume", { minimize: "volume", subjectTo: { compliance: [150, 60] }, fixed }],
    ["a weighted limit", { minimize: "volume", subjectTo: { weightedCompliance: 200 } }],
    ["a limit beside the objective", { subjectTo: { volume: 0.8, compliance: [Infinity, 55] } }],
  ])("agrees with the nonlinear method on %s", (_, rest) => {
    expectNear(optimumOf(small(rest)).objective, solveFreeMaterial(small(rest)).objective, 2e-6);
  });

  it("can be freed of the caller's units", () => {
    const problem = cantilever([2000, 1000], [4, 2], [[5, 0]], { bounds: [1e7, 1e11] });
    expectNear(optimumOf(problem, { dimensionless: true }).objective, (25 * 2) / 0.333e11);
  });
});
