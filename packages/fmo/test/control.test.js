import { runStepsAsync } from "@loewner/problem";
import { describe, expect, it } from "vitest";
import { freeMaterialSteps, solveFreeMaterial } from "../src/index.ts";
import { cantilever, DOWN, expectConsistent, expectNear, PULL } from "./support.js";

const problem = cantilever([2, 1], [10, 6], [DOWN, PULL]);
const OPTIMUM = 88.028304;

describe("a run that ends early", () => {
  it.each([
    ["iteration-limit", { maxIterations: 0 }],
    ["iteration-limit", { maxIterations: 4 }],
    ["time-limit", { timeLimit: 0 }],
    ["stopped", { monitor: ({ iteration }) => iteration === 3 && "stop" }],
  ])("is %s, with a true design between true bounds", (status, options) => {
    const result = solveFreeMaterial(problem, options);
    expect(result.status).toBe(status);
    expectConsistent(problem, result);
    expect(result.volume).toBeLessThanOrEqual(0.666 * (1 + 1e-12));
    expect(result.lowerBound).toBeLessThan(OPTIMUM);
    expect(result.objective).toBeGreaterThan(OPTIMUM);
    expectNear(result.gap, 1 - result.lowerBound / result.objective);
  });

  it("obeys a signal", async () => {
    const control = new AbortController();
    const monitor = ({ iteration }) => iteration === 2 && control.abort();
    const result = await runStepsAsync(
      freeMaterialSteps(problem, { monitor, signal: control.signal }),
    );
    expect(result).toMatchObject({ status: "stopped", iterations: 2 });
  });

  it("is not optimal at a tolerance that rounding rules out", () => {
    const result = solveFreeMaterial(problem, { tolerance: 1e-18 });
    expect(result.status).toBe("inaccurate");
    expectNear(result.objective, OPTIMUM);
  });
});

describe("a checkpoint", () => {
  const saved = [];
  const whole = solveFreeMaterial(problem, {
    monitor: (progress) => saved.push(progress.checkpoint()),
  });

  it("resumes to the very same result", () => {
    const seen = [];
    const monitor = ({ iteration }) => seen.push(iteration);
    const resumed = solveFreeMaterial(problem, { start: saved[5], monitor });
    expect(seen[0]).toBe(5);
    expect(resumed.iterations).toBe(whole.iterations);
    expect(resumed.tensors).toEqual(whole.tensors);
  });

  it("of a result resumes at any alignment and under other options", () => {
    const bytes = solveFreeMaterial(problem, { tolerance: 1e-2 }).checkpoint();
    const start = Uint8Array.from([0, ...bytes]).subarray(1);
    const resumed = solveFreeMaterial(problem, { start, formulation: "dual" });
    expect(resumed.status).toBe("optimal");
    expectNear(resumed.objective, OPTIMUM);
  });

  it("is refused if damaged, foreign, newer, or of another problem", () => {
    const changed = (at) => saved[1].map((byte, k) => (k === at ? byte ^ 2 : byte));
    const resume =
      (start, of = problem) =>
      () =>
        freeMaterialSteps(of, { start });
    expect(resume(saved[1].subarray(0, 999))).toThrow(/cut short or damaged/);
    expect(resume(changed(500))).toThrow(/cut short or damaged/);
    expect(resume(changed(12))).toThrow(/cut short or damaged/);
    expect(resume(changed(4))).toThrow(/version 3/);
    expect(resume(new Uint8Array(5))).toThrow(/not a checkpoint/);
    for (const other of [
      { ...problem, subjectTo: { volumeFraction: 0.4 } },
      { ...problem, minimize: "worst-compliance" },
      { ...problem, bounds: [2e-4, 2] },
      cantilever([2, 1], [10, 6], [DOWN, [1, 1]]),
    ]) {
      expect(resume(saved[1], other)).toThrow(/another problem/);
    }
  });
});

describe("a warm start", () => {
  it("sets out near the earlier design, and reaches the new optimum", () => {
    const start = solveFreeMaterial(cantilever([2, 1], [10, 6], [DOWN]));
    const first = (options) => solveFreeMaterial(problem, { maxIterations: 0, ...options });
    expect(first({ start }).compliances[0]).toBeLessThan(first().compliances[0] / 2);
    expectNear(solveFreeMaterial(problem, { start }).objective, OPTIMUM);
  });

  it.each([0, -3, 50])("repairs tensors that are all %d", (value) => {
    const result = solveFreeMaterial(problem, { start: { tensors: new Array(540).fill(value) } });
    expect(result.status).toBe("optimal");
    expectNear(result.objective, OPTIMUM);
  });
});

describe("a compliance limit that cannot be met", () => {
  it.each([
    ["at any volume", { minimize: "volume", subjectTo: { compliance: 1.6 } }, 2, 1.25],
    ["narrowly", { minimize: "volume", subjectTo: { compliance: 1.9998 } }, 2, 1.0001],
    ["in the volume allowed", { subjectTo: { volume: 1, compliance: 0.004 } }, 4, 1000],
  ])("%s is infeasible, with the nearest design", (_, rest, compliance, excess) => {
    const bar = cantilever([2, 1], [6, 3], [PULL], rest);
    const result = solveFreeMaterial(bar);
    expect(result.status).toBe("infeasible");
    expect(result.reason).toContain(`has ${excess}`);
    expectNear(result.compliances[0], compliance);
    expectNear(result.violation + 1, excess);
    expectConsistent(bar, result);
  });

  it("is told from one that two loads can only just meet", () => {
    const two = (rest) => cantilever([2, 1], [6, 4], [DOWN, [4, 0]], rest);
    const least = solveFreeMaterial(two({ minimize: "worst-compliance", subjectTo: {} })).objective;
    const status = (share) =>
      solveFreeMaterial(two({ minimize: "volume", subjectTo: { compliance: share * least } }))
        .status;
    expect([0.999, 1.001].map(status)).toEqual(["infeasible", "optimal"]);
  });
});
