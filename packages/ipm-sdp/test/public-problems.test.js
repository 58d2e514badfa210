// SDPLIB (Borchers) and Kočvara's structural problems, against their published optima.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { dualCheck, primalViolation } from "../../../test/support/conic.js";
import { dataPath, hasData, references } from "../../../test/support/data.js";
import { readSdpa } from "../../formats/src/index.ts";
import { aho, dualHkm, hkm, nt, solveIpm } from "../src/index.ts";

const read = (set, name) => readSdpa(readFileSync(dataPath(set, `${name}.dat-s`)));

function expectPublished(set, name, options) {
  const published = Number(references(set).find(({ file }) => file === `${name}.dat-s`).objective);
  const result = solveIpm(read(set, name), options);
  expect(result.status).toBe("optimal");
  expect(Math.max(...result.dimacs.map(Math.abs))).toBeLessThanOrEqual(1e-7);
  expect(Math.abs(result.objective / published - 1)).toBeLessThan(1e-6);
}

describe.skipIf(!hasData)("public problems", () => {
  describe.each([hkm, nt, dualHkm, aho].map((d) => [d.name, d]))("by %s", (_, direction) => {
    it.each(["control1", "theta1", "truss4", "mcp100"])("%s", (name) => {
      expectPublished("sdplib", name, { direction });
    });
  });

  it.each([
    ["sdplib", "arch0"],
    ["sdplib", "control6"],
    ["sdplib", "gpp124-1"],
    ["sdplib", "gpp500-1"],
    ["sdplib", "qap5"],
    ["sdplib", "truss7"],
    ["structural", "buck2"],
    ["structural", "mater-1"],
    ["structural", "shmup1"],
    ["structural", "trto2"],
    ["structural", "trto4"],
  ])("%s/%s", (set, name) => expectPublished(set, name, { finish: false }));

  it("infp1 is infeasible", () => {
    const problem = read("sdplib", "infp1");
    const { status, certificate } = solveIpm(problem);
    expect(status).toBe("infeasible");
    expect(dualCheck(problem, certificate, 0).violation).toBeLessThan(1e-7);
  });

  it("infd1 is unbounded", () => {
    const problem = read("sdplib", "infd1");
    const { status, x, ray } = solveIpm(problem);
    expect(status).toBe("unbounded");
    expect(primalViolation(problem, x) + primalViolation(problem, ray, 0)).toBeLessThan(1e-7);
  });
});
