import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasProgram } from "../../../test/support/data.js";
import { design, designSdpa } from "../src/design/index.ts";

const third = { volumeFraction: 0.333 };
const arm = (rest) => ({
  version: 1,
  mesh: { box: [2, 1], elements: [6, 3] },
  supports: [{ where: { x: 0 }, fix: ["x", "y"] }],
  loadCases: [{ loads: [{ where: { x: 2 }, force: [0, -1] }] }],
  masses: [{ where: { x: 2 }, mass: 0.2 }],
  material: { model: "free", bounds: [1e-4, 1] },
  subjectTo: { ...third, eigenvalue: 0.04 },
  ...rest,
});
const highest = (rest) => arm({ loadCases: [], maximize: "eigenvalue", subjectTo: third, ...rest });
const solid = {
  mesh: { box: [2, 1, 1], elements: [3, 2, 1] },
  supports: [{ where: { x: 0 }, fix: ["x", "y", "z"] }],
  loadCases: [{ loads: [{ where: { x: 2 }, force: [0, 0, -1] }] }],
  subjectTo: { ...third, eigenvalue: 0.018 },
};

test.skipIf(!hasProgram("csdp")).each([
  ["least compliance", arm()],
  ["least volume", arm({ minimize: "volume", subjectTo: { compliance: 150, eigenvalue: 0.04 } })],
  ["the greatest eigenvalue", highest({ material: { ...arm().material, density: 0 } })],
  ["a solid", arm(solid)],
])("CSDP confirms %s on the export", (_, file) => {
  const folder = mkdtempSync(join(tmpdir(), "eigenfrequency-"));
  const text = designSdpa(file);
  writeFileSync(join(folder, "design.dat-s"), text);
  const { stdout } = spawnSync("csdp", ["design.dat-s"], { cwd: folder, encoding: "utf8" });
  rmSync(folder, { recursive: true });
  const scale = Number(/is (\S+) times this optimum/.exec(text)[1]);
  const optimum = scale * Number(/^Dual objective value: *(\S+)/m.exec(stdout)[1]);
  const { status, objective } = design(file);
  expect(status).toBe("optimal");
  expect(Math.abs(objective / optimum - 1)).toBeLessThan(1e-5);
});

test.each([arm(), arm(solid)])("the modes are reported, drawn and written", (file) => {
  const result = design(file);
  const files = new Map(result.files());
  expect(result.summary().eigenvalues[0]).toBeGreaterThan(file.subjectTo.eigenvalue * (1 - 1e-7));
  expect(files.get("design.vtu")).toContain('Name="vibration_4"');
  const drawn = ["material", "vibration-1", "vibration-4"].map((name) => files.get(`${name}.svg`));
  expect(drawn[1]).toContain("Mode 1, eigenvalue");
  expect(new Set(drawn).size).toBe(3);
});

test("a greatest eigenvalue needs no load, and has an upper bound", () => {
  const result = design(highest());
  const rows = new Map(result.rows());
  expect(result.status).toBe("optimal");
  expect(result.summary().upperBound / result.objective).toBeCloseTo(1, 6);
  expect([rows.has("upper bound"), rows.has("lower bound")]).toEqual([true, false]);
  const beyond = design(arm({ subjectTo: { ...third, eigenvalue: 2 * result.objective } }));
  expect(beyond.status).toBe("infeasible");
  expect(beyond.eigenvalues[0] / result.objective).toBeCloseTo(1, 4);
});

test("a checkpoint of an iterate resumes the design", () => {
  let start;
  const whole = design(arm(), {
    monitor(progress) {
      if (progress.iteration === 5) start = progress.checkpoint();
    },
  });
  const resumed = design(arm(), { start });
  expect(resumed.status).toBe("optimal");
  expect(resumed.objective / whole.objective).toBeCloseTo(1, 6);
});

test.each([
  [
    /uncertainty.* does not apply/,
    () => design(arm({ uncertainty: { along: 0.01, across: 0.3 } })),
  ],
  [/at least one load case/, () => design(arm({ loadCases: [] }))],
  [/masses\[0\].*sits on a support/, () => design(arm({ masses: [{ where: { x: 0 }, mass: 1 }] }))],
  [/only in the form "primal"/, () => designSdpa(arm(), { form: "dual" })],
])("refuses: %s", (message, run) => expect(run).toThrow(message));
