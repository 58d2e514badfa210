import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { hasProgram } from "../../../test/support/data.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const built = existsSync(path("../dist/main.js")) && existsSync(path("../../cli/dist"));

describe.skipIf(!built)("the bench", () => {
  const folder = mkdtempSync(join(tmpdir(), "bench-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  // Minimise x + y with x y ≥ 1 and x ≥ 2: the optimum is 2.5.
  write(
    "tiny.dat-s",
    "2\n2\n2 -2\n1 1\n0 1 1 2 1\n1 1 1 1 1\n2 1 2 2 1\n1 2 1 1 1\n2 2 2 2 1\n0 2 1 1 2\n",
  );
  const answer = (x) => `export default () => ({ status: "optimal", objective: 2.5, x: [${x}],
    slack: [[2, -1, -1, 0.5], [0, 0.5]], dual: [[0.25, 0.5, 0.5, 1], [0.75, 0]] })`;
  write("exact.mjs", answer([2, 0.5]));
  write("liar.mjs", answer([1, 1.5]));
  write("crash.mjs", "export default () => { throw new Error('no idea') }");
  write("hang.mjs", "export default () => new Promise(() => setInterval(() => {}, 100))");

  function bench(line) {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [path("../bin/bench.js"), ...line.split(" ")],
      { cwd: folder, encoding: "utf8" },
    );
    const runs = () =>
      JSON.parse(readFileSync(join(folder, "bench-results/run/results.json"))).runs;
    return { status, stdout, stderr, runs };
  }

  test("judges by the solution file, resumes, and reports again", () => {
    const line =
      "run . --threads 1 --solver loewner --solver exact.mjs --solver liar.mjs --solver crash.mjs --solver h=hang.mjs --time-limit h=0.3";
    const first = bench(line);
    const runs = first.runs();
    expect(runs.map(({ verdict }) => verdict)).toEqual([
      "solved",
      "solved",
      "wrong",
      "failed",
      "timeout",
    ]);
    expect(runs[0].objective).toBeCloseTo(2.5, 6);
    expect(runs[3].note).toContain("no idea");
    expect(bench("report bench-results/run/results.json").stdout).toBe(first.stdout);
    const again = bench(`${line} --redo exact.mjs`);
    expect(again.stderr.trim().split("\n")).toEqual([
      expect.stringContaining("tiny, exact.mjs: solved"),
    ]);
    expect(bench(`${line} --resume --threads 2`).stderr).toContain("cannot resume: threads was 1");
  });

  test("runs nothing else on a file that the baseline does not finish", () => {
    const { runs } = bench(
      "run tiny.dat-s --solver hang.mjs --solver loewner --baseline-first --time-limit 0.2",
    );
    expect(runs().map(({ solver }) => solver)).toEqual(["hang.mjs"]);
  });

  for (const peer of ["csdp", "sdpa", "dsdp5"]) {
    test.skipIf(!hasProgram(peer))(`reads the solution of ${peer}`, () => {
      const [run] = bench(`run tiny.dat-s --solver ${peer} --threads 1 --tolerance 1e-6`).runs();
      expect(run.verdict).toBe("solved");
      expect(run.objective).toBeCloseTo(2.5, 5);
      expect(run.iterations).toBeGreaterThan(3);
    });
  }

  test.each([
    ["run . --solver mosek", 'unknown solver "mosek"'],
    ["run . --exclude tiny", "no problem file"],
    ["run . --time-limit wasm=3", 'no solver is called "wasm"'],
    ["run nowhere", "nowhere: no such file"],
    ["sdq", 'did you mean "sdp"'],
  ])("refuses %s", (line, message) => {
    expect(bench(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
