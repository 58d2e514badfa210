import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { solveMisqp, solveMisqpAsync, startMisqp } from "../src/index.ts";
import { fileJournal } from "../src/node.ts";
import { CIRCLE_OPTIMUM, circle, portfolio, watched } from "./examples.js";

const essentials = ({ status, x, evaluations }) => ({ status, x, evaluations });
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

describe("solveMisqpAsync", () => {
  test("fills the concurrency and no more, and the order of the answers changes nothing", async () => {
    let [running, most, count] = [0, 0, 0];
    async function evaluate(x) {
      most = Math.max(most, ++running);
      await pause(count++ % 3);
      running--;
      return portfolio.evaluate(x);
    }
    const result = await solveMisqpAsync({ ...portfolio, evaluate }, { concurrency: 3 });
    expect(most).toBe(3);
    expect(essentials(result)).toEqual(essentials(solveMisqp(portfolio)));
  });

  test("a rejected promise is a failed point, and a malformed answer is an error", async () => {
    const evaluate = (x) => (x[1] === 3 ? Promise.reject(new Error("crash")) : circle.evaluate(x));
    const result = await solveMisqpAsync({ ...circle, evaluate });
    expect(result.objective).toBeCloseTo(CIRCLE_OPTIMUM, 6);
    expect(result.warnings[0]).toContain("crash");
    await expect(solveMisqpAsync({ ...circle, evaluate: async () => "1" })).rejects.toThrow(
      /object/,
    );
  });

  test("an abort does not wait for an evaluation that never ends", async () => {
    const controller = new AbortController();
    let count = 0;
    const evaluate = (x) =>
      ++count < 6 ? circle.evaluate(x) : new Promise(() => controller.abort());
    const result = await solveMisqpAsync({ ...circle, evaluate }, { signal: controller.signal });
    expect(result).toMatchObject({ status: "stopped", evaluations: 5 });
    expect(result.objective).toBeLessThan(circle.evaluate([0, 0]).objective);
  });
});

describe("ask and tell", () => {
  test("takes copies of its requests in any order, and matches the blocking call", () => {
    const { evaluate, derivatives, ...outline } = portfolio;
    const run = startMisqp({ ...outline, derivatives: true });
    for (let requests = run.ask(); requests.length > 0; requests = run.ask()) {
      const { kind, x } = requests.at(-1);
      run.tell({ kind, x: [...x] }, kind === "values" ? evaluate(x) : derivatives(x));
    }
    expect(essentials(run.finish())).toEqual(essentials(solveMisqp(portfolio)));
  });

  test("refuses an answer that was not asked for, and can be ended early", () => {
    const run = startMisqp({ variables: circle.variables, constraints: circle.constraints });
    const [first] = run.ask();
    run.tell(first, circle.evaluate(first.x));
    expect(() => run.tell(first, circle.evaluate(first.x))).toThrow(/no request/);
    expect(run.finish()).toMatchObject({ status: "stopped", evaluations: 1, x: first.x });
  });
});

describe("a journal", () => {
  const folder = mkdtempSync(join(tmpdir(), "misqp-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const failing = {
    ...portfolio,
    evaluate: (x) => (x[4] + x[5] === 0 ? Number.NaN : portfolio.evaluate(x)),
  };

  test("resumes a run, cut off in mid-line, without repeating an evaluation", () => {
    const path = join(folder, "resumed.jsonl");
    const { problem, calls } = watched(failing);
    solveMisqp(problem, { journal: fileJournal(path), maxEvaluations: 17 });
    appendFileSync(path, '{"kind":"val');
    const resumed = solveMisqp(problem, { journal: fileJournal(path) });
    expect(essentials(resumed)).toEqual(essentials(solveMisqp(failing)));
    expect(resumed.resumedEvaluations).toBe(17);
    expect(resumed.failedEvaluations).toBeGreaterThan(0);
    solveMisqp(problem, { journal: fileJournal(path) });
    expect(calls.length).toBe(resumed.evaluations);
  });

  test("of another problem, damaged, or not a journal at all, is refused and left alone", () => {
    const path = join(folder, "refused.jsonl");
    const open = (problem) => () =>
      solveMisqp(problem, { journal: fileJournal(path), maxEvaluations: 2 });
    open(circle)();
    expect(open(portfolio)).toThrow(/refused.jsonl, line 1: .* other variables/);
    appendFileSync(path, '{"kind":"values","x":[1],"answer":[0,0]}\n');
    expect(open(circle)).toThrow(/line 4: damaged entry/);
    for (const text of ["my notes", "my notes\nand more"]) {
      writeFileSync(path, text);
      expect(open(circle)).toThrow(/not a journal/);
      expect(readFileSync(path, "utf8")).toBe(text);
    }
  });
});
