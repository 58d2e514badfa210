import { expect, test } from "vitest";
import { profileSvg } from "../src/report/profile.ts";
import { performanceRatios, summarise } from "../src/report/statistics.ts";
import { reportText } from "../src/report/tables.ts";

const run = (file, solver, seconds, verdict = "solved", megabytes = 10) => ({
  file,
  solver,
  seconds,
  verdict,
  megabytes,
  claim: "optimal",
});

const results = {
  machine: "a machine",
  threads: 2,
  tolerance: 1e-7,
  baselineFirst: true,
  solvers: ["base", "<new>"].map((name) => ({ name, timeLimit: 63 })),
  runs: [
    ...[run("a", "base", 1), run("a", "<new>", 0.25, "inaccurate", 50)],
    ...[run("b", "base", 7), run("b", "<new>", 1, "wrong")],
    ...[run("c", "base", 0.5), run("c", "<new>", 1.5)],
    run("d", "base", 63, "timeout"),
  ],
};

test("means charge failures at the limit, and ratios skip what is quick for the baseline", () => {
  const { files, substantialFiles, solvers } = summarise(results);
  expect([files, substantialFiles]).toEqual([3, 2]);
  expect(solvers[0].shiftedMean).toBeCloseTo(Math.cbrt(2 * 8 * 1.5) - 1, 12);
  expect(solvers[1].shiftedMean).toBeCloseTo(Math.cbrt(1.25 * 64 * 2.5) - 1, 12);
  expect(solvers[1].ratio).toBeCloseTo(Math.sqrt(0.25 * 9), 12);
  expect(solvers[1]).toMatchObject({
    solved: 1,
    wrong: 1,
    overclaimed: 1,
    megabytesOverTwiceBaseline: 30,
  });
  expect(reportText(results)).toMatch(/Left out.*: d\./);
});

test("the profile never credits a failure, and keeps names as text", () => {
  expect(performanceRatios(results)).toEqual([
    [1, 1, 4],
    [1, 3, Number.POSITIVE_INFINITY],
  ]);
  expect(profileSvg(results)).toContain("&#60;new&#62;");
  expect(profileSvg(results)).not.toMatch(/NaN|Infinity/);
});
