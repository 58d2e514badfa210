import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { judge } from "../src/judge.ts";
import { findReference } from "../src/problems.ts";

const five = { objective: 5, rounding: 0 };

test.each([
  [{ claim: "optimal", objective: 5, error: 1e-8 }, five, "solved"],
  [{ claim: "failed", objective: 7, error: 1e-8 }, undefined, "solved"],
  [{ claim: "optimal", objective: 5, error: 1e-6 }, five, "inaccurate"],
  [{ claim: "optimal", objective: 5, error: 0.1 }, five, "wrong"],
  [{ claim: "optimal", objective: 5.1, error: 1e-9 }, five, "wrong"],
  [{ claim: "optimal", objective: 5.1, error: 1e-9 }, { objective: 5, rounding: 1 }, "solved"],
  [{ claim: "inaccurate", objective: 5.1, error: 1e-4 }, five, "inaccurate"],
  [{ claim: "inaccurate", objective: 5, error: 0.1 }, five, "failed"],
  [{ claim: "optimal", objective: 5, error: 1e-9 }, { status: "infeasible" }, "wrong"],
  [{ claim: "infeasible" }, { status: "infeasible" }, "solved"],
  [{ claim: "unbounded" }, { status: "infeasible" }, "wrong"],
  [{ claim: "infeasible" }, five, "wrong"],
  [{ claim: "infeasible" }, undefined, "unverified"],
  [{ claim: "optimal", objective: 5 }, undefined, "unverified"],
  [{ claim: "optimal" }, five, "wrong"],
  [{ claim: "locally-optimal", objective: 6 }, five, "local"],
  [{ claim: "locally-optimal", objective: 4 }, { ...five, improvable: "min" }, "solved"],
  [{ claim: "locally-optimal", objective: 4 }, { ...five, improvable: "max" }, "local"],
  [{ claim: "iteration-limit", objective: 5 }, five, "failed"],
])("%j against %j is %s", (evidence, reference, verdict) => {
  expect(judge(evidence, reference, 1e-7)).toBe(verdict);
});

test("references come from the nearest table, unless a second solver contradicts them", () => {
  const folder = mkdtempSync(join(tmpdir(), "references-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "deep"));
  const table = `file,source,objective,csdp_objective
deep/a.dat-s,"quoted, with a comma",1.25,1.2500001
b.dat-s,,4.6e+01,45.2
c.dat-s,,330.1,362.4
d.dat-s,,unbounded,`;
  writeFileSync(join(folder, "reference.csv"), table);
  const names = ["deep/a", "b", "c", "d", "e"];
  expect(names.map((name) => findReference(join(folder, `${name}.dat-s`)))).toEqual([
    { objective: 1.25, rounding: 0 },
    { objective: 46, rounding: 1 },
    undefined,
    { status: "unbounded" },
    undefined,
  ]);
});
