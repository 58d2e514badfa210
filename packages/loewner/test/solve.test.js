import { readFileSync } from "node:fs";
import { checkSolution, InputError, readProblem, solve, solveAsync, solveSteps } from "loewner";
import { loadSolveSteps } from "loewner/lazy";
import { describe, expect, it } from "vitest";

const pentagon = readProblem(
  readFileSync(new URL("../../../examples/pentagon.dat-s", import.meta.url)),
);

/** The point of the unit disc nearest to (3, 4). */
const disc = {
  kind: "nonlinear",
  variables: 2,
  objective: {
    value: ([x, y]) => (x - 3) ** 2 + (y - 4) ** 2,
    gradient: ([x, y]) => [2 * (x - 3), 2 * (y - 4)],
  },
  constraints: {
    count: 1,
    upper: 1,
    values: ([x, y]) => [x * x + y * y],
    jacobian: ([x, y]) => [2 * x, 2 * y],
  },
};

describe("options that name a strategy", () => {
  it.each([
    ...["nt", "hkm", "dual-hkm", "aho"].map((direction) => [{ direction }, "ipm"]),
    [{ linearSolver: "cholesky", kernels: "wasm", threads: 1 }, "ipm"],
    [{ solver: "penalty-barrier", form: "dual" }, "penalty-barrier"],
    ...[
      ...["cg", "hybrid"].map((linearSolver) => ({ linearSolver })),
      ...["explicit", "implicit", "differences"].map((hessian) => ({ hessian })),
      ...["none", "diagonal", "sgs", "lbfgs"].map((preconditioner) => ({ preconditioner })),
      ...["reciprocal", "logarithmic"].map((penalty) => ({ penalty })),
      ...["newton", "levenberg-marquardt", "trust-region"].map((innerSolver) => ({ innerSolver })),
    ].map((options) => [options, "penalty-barrier"]),
  ])("%j runs %s", async (options, solver) => {
    const expected = { status: "optimal", solver, objective: expect.closeTo(Math.sqrt(5), 5) };
    expect(solve(pentagon, options)).toMatchObject(expected);
    const steps = await loadSolveSteps(pentagon, options);
    let step = steps.next();
    while (!step.done) step = steps.next();
    expect(step.value).toMatchObject(expected);
  });

  it.each([
    [pentagon, { tolerence: 1 }, /did you mean "tolerance"/],
    [pentagon, { direction: "dualHkm" }, /did you mean "dual-hkm"/],
    [pentagon, { direction: "nt", hessian: "implicit" }, /"direction" \(nt\) does not apply/],
    [pentagon, { solver: "ipm", linearSolver: "cg" }, /needs the solver "penalty-barrier"/],
    [pentagon, { solver: "misqp" }, /takes no conic problems/],
    [pentagon, { start: [1, 2] }, /has 2 numbers; the problem needs 6/],
    [pentagon, { start: 3 }, /"start" must be/],
    [disc, { solver: "ipm" }, /linear conic problems alone/],
    [{ ...disc, integers: [0] }, { solver: "penalty-barrier" }, /no integer variables/],
    ["problem.dat-s", {}, /solve takes/],
  ])("refuses case %#", (problem, options, cause) => {
    expect(() => solve(problem, options)).toThrow(cause);
    expect(() => solve(problem, options)).toThrow(InputError);
  });
});

it("picks the solver by the kind of problem", () => {
  const integers = Int32Array.of(0);
  const cases = [
    [disc, "penalty-barrier", 16],
    [
      { ...disc, constraints: { ...disc.constraints, upper: 2 }, integers, lower: -5, upper: 5 },
      "misqp",
      13,
    ],
    [{ ...pentagon.problem, integers }, "branch-and-bound", 3],
  ];
  for (const [problem, solver, objective] of cases) {
    expect(solve(problem)).toMatchObject({ solver, objective: expect.closeTo(objective, 4) });
  }
});

it("gives one answer blocking, awaited and step by step, and calls the monitor once a step", async () => {
  const seen = [];
  const { x, iterations } = solve(pentagon, {
    monitor: ({ iteration }) => void seen.push(iteration),
  });
  expect(seen).toEqual(Array.from({ length: iterations + 1 }, (_, k) => k));
  expect((await solveAsync(pentagon)).x).toEqual(x);
  expect([...solveSteps(pentagon)].filter(Boolean).map(({ iteration }) => iteration)).toEqual(seen);
});

it("stops when the monitor or the signal says so", async () => {
  const monitor = ({ iteration }) => iteration === 2 && "stop";
  expect(solve(pentagon, { monitor, form: "dual" })).toMatchObject({
    status: "stopped",
    iterations: 2,
  });
  expect((await solveAsync(disc, { signal: AbortSignal.abort() })).status).toBe("stopped");
});

describe("checkSolution", () => {
  it("judges a nonlinear point by its multipliers, or else for feasibility", () => {
    const x = [0.6, 0.8];
    const statuses = [
      { x, multipliers: { constraints: [-4] } },
      { x, multipliers: { constraints: [-1] } },
      x,
      [1, 1],
    ];
    expect(statuses.map((solution) => checkSolution(disc, solution).status)).toEqual([
      "locally-optimal",
      "failed",
      "feasible",
      "failed",
    ]);
  });

  it("demands whole numbers of integers", () => {
    const problem = { ...pentagon.problem, integers: Int32Array.of(0) };
    expect(checkSolution(problem, [5.5, 0, 0, 0, 0, 0])).toMatchObject({
      status: "failed",
      violation: 0.5,
    });
  });

  it("is not fooled by the scale of the data", () => {
    // Minimise x subject to 1e-9 x ≥ 1e-9 and x ≥ 0: at x = 0, all six errors are below 1e-8.
    const tiny = readProblem("1\n1\n-2\n1\n0 1 1 1 1e-9\n1 1 1 1 1e-9\n1 1 2 2 1\n");
    const check = checkSolution(tiny, { x: [0], dual: [[0, 1]] });
    expect(Math.max(...check.dimacs)).toBeLessThan(1e-8);
    expect(check.status).toBe("inaccurate");
    // 1e-9 x ≥ 1 is feasible, although Y = 1 nearly gives ⟨F₁, Y⟩ = 0.
    const far = readProblem("1\n1\n-1\n1\n0 1 1 1 1\n1 1 1 1 1e-9\n");
    expect(checkSolution(far, { x: [0], dual: [[1]] }).status).toBe("failed");
  });
});
