import { expect, test } from "vitest";
import { paceWatcher } from "../src/pace.ts";
import { allowance, byCost } from "../src/race.ts";
import { standings, standingsText } from "../src/report/standings.ts";
import { reportText } from "../src/report/tables.ts";

const race = { peers: ["base", "rival"], contender: "ours" };
const run = (file, solver, seconds, verdict = "solved") => ({ file, solver, seconds, verdict });
const cut = (file, solver, why, bound) => ({ ...run(file, solver, 1, "stopped"), cut: why, bound });
const resultsOf = (runs) => ({
  machine: "a machine",
  threads: 2,
  tolerance: 1e-6,
  race,
  solvers: ["base", "rival", "ours"].map((name) => ({ name, timeLimit: 100 })),
  runs,
});

test("a peer runs until it is beaten or far behind, and ours to the limit", () => {
  const limits = { timeLimit: 100, patience: 10 };
  const allowed = (name, ...row) => allowance(name, row, race, limits);
  const [quick, slow] = [run("a", "ours", 1), run("a", "ours", 8)];
  expect(allowed("base", quick)).toEqual({ seconds: 10, cut: "outrun" });
  expect(allowed("base", slow, run("a", "rival", 2))).toEqual({ seconds: 24, cut: "outrun" });
  expect(allowed("rival", slow, run("a", "base", 5))).toEqual({ seconds: 5, cut: "beaten" });
  const short = [run("a", "ours", 1, "inaccurate"), run("a", "base", 5, "inaccurate")];
  expect(allowed("rival", ...short)).toEqual({ seconds: 100 });
  expect(allowed("ours", run("a", "base", 5))).toEqual({ seconds: 100 });
});

test("files go from cheap to costly", () => {
  const runs = [run("a", "ours", 5), run("b", "ours", 3, "inaccurate"), run("c", "ours", 1)];
  expect(byCost(["d", "a", "b", "c"], runs, race)).toEqual(["c", "a", "b", "d"]);
});

test("the pace never predicts a later end than twelve iterations take", () => {
  for (const pace of [0.1, 1, 7]) {
    const soonest = paceWatcher(/^Iter/gm);
    let predicted = 0;
    for (let seconds = 0.25; seconds < 3 * pace; seconds += 0.25) {
      predicted = soonest("Iter\n".repeat(Math.floor(seconds / pace)), seconds);
      expect(predicted).toBeLessThanOrEqual(13 * pace);
    }
    if (pace === 7) expect(predicted).toBeGreaterThan(80);
  }
});

test("a stopped peer gives a bound, which can only raise the mean and is no failure", () => {
  const results = resultsOf([
    ...[run("a", "base", 8), run("a", "rival", 4), run("a", "ours", 1)],
    ...[cut("b", "base", "outrun", 20), cut("b", "rival", "outrun", 20), run("b", "ours", 1)],
    ...[cut("c", "base", "outrun", 18), cut("c", "rival", "outrun", 18), run("c", "ours", 6)],
    ...[run("d", "base", 0.5), cut("d", "rival", "beaten", 0.5), run("d", "ours", 1)],
  ]);
  const [base, ours] = standings(results, race);
  expect(ours).toMatchObject({ files: 3, bounds: 2, worst: { file: "c", isBound: true } });
  expect(ours.ratioToBest).toBeCloseTo(Math.sqrt(1 / 4 / 3), 12);
  expect(ours.ratioToBaseline).toBeCloseTo(Math.sqrt(1 / 8 / 3), 12);
  expect(base).toMatchObject({ stopped: 2, missed: [] });
  expect(reportText(results, "")).toMatch(/\| b +\| +> 20 \|/);
});

test("a file that only a peer solves costs the limit, and one without peers is named", () => {
  const results = resultsOf([
    ...[run("a", "base", 2), cut("a", "rival", "beaten", 2), run("a", "ours", 1, "inaccurate")],
    run("b", "ours", 3),
  ]);
  const [, ours] = standings(results, race);
  expect(ours).toMatchObject({ run: 2, solved: 1, missed: ["a"], ratioToBest: expect.closeTo(50) });
  expect(standingsText(results, race)).toContain("Not yet run by every peer: b.");
});
