import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pointMassVector } from "@loewner/fem";
import { afterAll, describe, expect, test } from "vitest";
import { hasProgram } from "../../../test/support/data.js";
import { writeSdpa } from "../../formats/src/index.ts";
import { solveIpm } from "../../ipm-sdp/src/index.ts";
import { linearSdp, solveTopology } from "../src/index.ts";
import { expectRatio, grid, lacedColumn, sheet } from "./structures.js";

const folder = mkdtempSync(join(tmpdir(), "loewner-topology-"));
afterAll(() => rmSync(folder, { recursive: true }));

const truss = grid([3, 2], [0, -1], [2, 0]);
const plate = sheet([6, 4], [0, -1], [2, 0]);
const each = (base, change) => base.loadCases.map((loadCase, l) => ({ ...loadCase, ...change(l) }));
const masses = pointMassVector(truss.structure, [{ where: { x: 2, y: 1 }, mass: 1 }]);

const PROBLEMS = {
  "the laced column": { ...lacedColumn(), subjectTo: { compliance: 1 } },
  "a truss under weighted loads": {
    ...truss,
    loadCases: each(truss, (l) => ({ weight: 1 + 2 * l })),
    subjectTo: { volume: 1 },
  },
  "a truss with a mass": {
    ...truss,
    masses,
    minimize: "worst-compliance",
    subjectTo: { volume: 1, eigenvalue: 0.008 },
  },
  "a stiff truss": { ...truss, material: { young: 2e11 }, subjectTo: { volume: 1e-3 } },
  "a truss under its own weight": {
    ...truss,
    masses,
    loadCases: each(truss, () => ({ gravity: [0, -0.2] })),
    minimize: "volume",
    subjectTo: { compliance: [200, 100] },
  },
  "a sheet with a fixed corner": {
    ...plate,
    bounds: [0.01, 1],
    fixed: [{ elements: [5], size: 1 }],
    subjectTo: { volumeFraction: 0.4 },
  },
  "a sheet with a limit on vibration": {
    ...plate,
    minimize: "volume",
    subjectTo: { weightedCompliance: 100, eigenvalue: 0.15 },
  },
};

describe.each(Object.entries(PROBLEMS))("the export of %s", (name, problem) => {
  const result = solveTopology(problem);
  const { problem: sdp, objectiveScale } = linearSdp(problem);

  test("has the same optimum by the interior-point method", () => {
    expect(result.status).toBe("optimal");
    expectRatio(objectiveScale * solveIpm(sdp).objective, result.objective, 2e-6);
  });

  test.skipIf(!hasProgram("csdp"))("has the same optimum by CSDP", () => {
    const file = join(folder, `${name}.dat-s`);
    writeFileSync(file, writeSdpa(sdp));
    const { stdout } = spawnSync("csdp", [file], { cwd: folder, encoding: "utf8" });
    const value = objectiveScale * Number(/Dual objective value: *(\S+)/.exec(stdout)[1]);
    expectRatio(value, result.objective);
    expect(result.lowerBound).toBeLessThan(value * (1 + 1e-7));
  });
});

test("a limit on buckling has no export", () => {
  const problem = { ...lacedColumn(), subjectTo: { bucklingFactor: 1 } };
  expect(() => linearSdp(problem)).toThrow(/not convex/);
});
