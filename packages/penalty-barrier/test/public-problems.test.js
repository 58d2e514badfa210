import { readFileSync } from "node:fs";
import { readNl, readProblem, readSdpa } from "@loewner/formats";
import { toNonlinear } from "@loewner/model";
import { describe, expect, test } from "vitest";
import { dataPath, hasData, references } from "../../../test/support/data.js";
import { solvePenaltyBarrier } from "../src/index.ts";

const read = (...parts) => readFileSync(dataPath(...parts));
const relativeError = (value, reference) => (value - reference) / Math.max(1, Math.abs(reference));

describe.skipIf(!hasData)("public problems", () => {
  const awkward = references("awkward").filter(
    ({ name, status }) => status !== "refused" && !name.startsWith("integer"),
  );
  test.each(awkward)("awkward: $name", ({ name, status, objective }) => {
    const result = solvePenaltyBarrier(readSdpa(read("awkward", `${name}.dat-s`)));
    expect(status.split("|")).toContain(result.status);
    const allowed = status.includes("|") ? 1e-3 : 1e-6;
    if (objective)
      expect(Math.abs(relativeError(result.objective, Number(objective)))).toBeLessThan(allowed);
  });

  test.each([
    ...["control1", "theta1", "truss4", "truss5", "qap5", "mcp100", "infp1", "infd1"].map(
      (name) => ["sdplib", name],
    ),
    ...["buck1", "trto2", "vibra1", "shmup1", "mater-1"].map((name) => ["structural", name]),
  ])("%s: %s", (set, name) => {
    const { objective } = references(set).find(({ file }) => file === `${name}.dat-s`);
    const result = solvePenaltyBarrier(readSdpa(read(set, `${name}.dat-s`)));
    const hasValue = !Number.isNaN(Number(objective));
    expect(result.status).toBe(hasValue ? "optimal" : objective);
    if (hasValue)
      expect(Math.abs(relativeError(result.objective, Number(objective)))).toBeLessThan(1e-5);
  });

  test("Hock and Schittkowski: 95% are solved, and 85% reach the published value", () => {
    const rows = references("nlp").filter(
      ({ file, objective }) => file.startsWith("hs/") && objective,
    );
    const results = rows.map(({ file }) =>
      solvePenaltyBarrier(toNonlinear(readNl(read("nlp", file)))),
    );
    const isSolved = ({ status }) => status.endsWith("optimal");
    const reached = results.filter(
      (r, k) => isSolved(r) && relativeError(r.objective, Number(rows[k].objective)) < 1e-5,
    );
    expect(results.filter(isSolved).length / rows.length).toBeGreaterThanOrEqual(0.95);
    expect(reached.length / rows.length).toBeGreaterThanOrEqual(0.85);
  });

  test.each([
    ["pmi_AC1", -0.871],
    ["pmi_NN4", -18.7],
  ])("%s reaches the value that Fiala, Kočvara and Stingl (2013) give", (name, published) => {
    const result = solvePenaltyBarrier(readProblem(read("control", "penlab", `${name}.mat`)));
    expect(result.status).toBe("locally-optimal");
    expect(Number(result.objective.toPrecision(3))).toBe(published);
  });
});
