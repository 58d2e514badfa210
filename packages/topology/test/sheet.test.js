import { boxMesh, loadVector } from "@loewner/fem";
import { expect, test } from "vitest";
import { analyseTopology, solveTopology } from "../src/index.ts";
import { denseAnalysis } from "./dense-analysis.js";
import { expectRatio, loaded, sheet } from "./structures.js";

const pushed = (cells, subjectTo) => ({
  ...sheet(cells, [-2, 0]),
  material: { young: 2, poisson: 0.2 },
  bounds: [0, 40],
  minimize: "volume",
  subjectTo: { compliance: 1, ...subjectTo },
});

test.each([
  [
    [2, 1],
    [6, 3],
  ],
  [
    [2, 1, 1],
    [4, 2, 2],
  ],
])("an evenly pulled box %j has compliance L² / V", (box, cells) => {
  const force = box.map((_, i) => (i === 0 ? 1 : 0));
  const problem = loaded(boxMesh(box, cells), { x: 0 }, { where: { x: 2 }, force });
  const result = solveTopology({
    ...problem,
    material: { poisson: 0 },
    subjectTo: { volume: 0.5 },
  });
  expect(result.status).toBe("optimal");
  expectRatio(result.objective, 8);
});

test("the limit on vibration is met exactly in a separate analysis", () => {
  const problem = pushed([10, 4], { eigenvalue: 0.3 });
  const result = solveTopology(problem);
  expect(result.status).toBe("optimal");
  const check = denseAnalysis(problem, result.sizes);
  expectRatio(check.eigenvalue, 0.3);
  expectRatio(check.compliances[0], 1);
});

test("the limit on buckling is met exactly in a separate analysis, and both methods agree", () => {
  const problem = { ...pushed([6, 4], { bucklingFactor: 0.4 }), bounds: [0.01, 40] };
  const volumes = ["barrier", "penalty-barrier"].map((method) => {
    const result = solveTopology(problem, { method });
    expect(result.status).toBe("locally-optimal");
    expectRatio(denseAnalysis(problem, result.sizes).bucklingFactor, 0.4);
    return result.volume;
  });
  expectRatio(...volumes);
});

test("a sheet that is too thin for its limit on buckling is not called optimal", () => {
  const result = solveTopology(pushed([10, 4], { bucklingFactor: 10 }));
  expect(result.status).toBe("locally-infeasible");
  expect(result.bucklingFactor).toBeLessThan(10);
});

test("a region of almost no material has no modes of its own", () => {
  // A long flap, were it given its mass, would swing far more slowly than the stub that holds it.
  const body = (length) => loaded(boxMesh([length, 1], [2 * length, 2]), { x: 0 });
  const sizes = Array.from({ length: 32 }, (_, e) => (e % 16 < 2 ? 1 : 1e-9));
  const lowest = (options) =>
    analyseTopology(body(8), sizes, { eigenvalues: 1, ...options }).eigenvalues[0];
  const stub = denseAnalysis(body(1), [1, 1, 1, 1]).eigenvalue;
  expectRatio(lowest(), stub);
  expect(lowest({ voidShare: 0 })).toBeLessThan(0.01 * stub);
});

test("the sheet of 800 elements has the published optimum of shmup4", () => {
  const { structure } = sheet([40, 20]);
  const force = loadVector(structure, [
    { where: { x: 1.95, y: 0.5 }, force: [1, 0] },
    { where: { x: 2, y: 0.5 }, force: [2, 0] },
  ]);
  const result = solveTopology({
    structure,
    loadCases: [{ force }],
    material: { young: 2, poisson: 0 },
    massMatrix: "lumped",
    bounds: [0, 50],
    minimize: "volume",
    subjectTo: { compliance: 1, eigenvalue: 0.16 },
  });
  expect(result.status).toBe("optimal");
  expectRatio(400 * result.volume, 7992.534, 1e-5);
});
