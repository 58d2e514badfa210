import { describe, expect, it } from "vitest";
import { dataPath, hasData, references } from "../../../test/support/data.js";
import { useCommand } from "./support.js";

const { json } = useCommand();

const CODES = { optimal: 0, infeasible: 3, unbounded: 3, inaccurate: 4 };

describe.skipIf(!hasData).each(["ipm", "penalty-barrier"])("awkward files by %s", (solver) => {
  it.each(references("awkward"))("$name is $status", ({ name, status, objective }) => {
    const result = json(["solve", dataPath("awkward", `${name}.dat-s`), "--solver", solver]);
    if (status === "refused") {
      expect(result).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(`${name}.dat-s, line \\d+: `),
      });
      return;
    }
    expect(status.split("|")).toContain(result.status);
    expect(result.code).toBe(CODES[result.status]);
    const allowed = status.includes("|") ? 1e-3 : 2e-6;
    if (objective) expect(Math.abs(result.objective - objective)).toBeLessThan(allowed);
  });
});

describe.skipIf(!hasData)("dialects", () => {
  const quick = references("dialects").filter(
    ({ file, objective }) => objective && !/MkP|TT/.test(file),
  );
  it.each(quick)("$file gives $objective", ({ file, objective }) => {
    const expected =
      objective === "infeasible"
        ? { status: objective }
        : { status: "optimal", objective: expect.closeTo(Number(objective), 4) };
    expect(json(["solve", dataPath("dialects", file)])).toMatchObject(expected);
  });
});
