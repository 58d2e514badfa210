import { basename } from "node:path";
import { InputError } from "@loewner/linalg/input";
import { type Progress, runStepsAsync } from "@loewner/problem";
import { CHOICES, loadSolveSteps, type SolveOptions } from "loewner/lazy";
import type { Arguments, Command, Flag } from "../command.ts";
import { checkOutput, inputName, isStandardOutput, writeOutput } from "../files.ts";
import { JSON_FLAG, READING_FLAGS, RUN_FLAGS, runOptions } from "../flags.ts";
import { untilInterrupted } from "../interrupt.ts";
import { EXIT_CODES } from "../output.ts";
import { loadProblem } from "../problem-file.ts";
import { progressTable } from "../progress.ts";
import { readSolution, solutionContent } from "../solution-file.ts";
import { printSummary } from "../summary.ts";

const STRATEGY_HELP: Readonly<Record<keyof typeof CHOICES, string>> = {
  solver: "default: by the kind and size of the problem",
  form: "conic problems: solve the problem or its dual (default: the smaller)",
  direction: "ipm: the search direction",
  linearSolver: "penalty-barrier: how to solve for the Newton step",
  hessian: "penalty-barrier: how conjugate gradients multiply by the Hessian",
  preconditioner: "penalty-barrier: of conjugate gradients",
  penalty: "penalty-barrier: the matrix penalty function",
  innerSolver: "penalty-barrier: the method of each minimisation",
  derivatives: "nonlinear problems: differences treats the file as a black box",
};

const STRATEGIES = Object.keys(CHOICES) as (keyof typeof CHOICES)[];

const flagName = (option: string) => option.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`);

const strategyFlag = (name: keyof typeof CHOICES): [string, Flag] => [
  flagName(name),
  { value: CHOICES[name], help: STRATEGY_HELP[name] },
];

export const STRATEGY_FLAGS = Object.fromEntries(STRATEGIES.map(strategyFlag));

/** The options of `solve` that flags of the same names set. */
export function solveOptions(given: Arguments): SolveOptions {
  const strategies = STRATEGIES.map((name) => [name, given.flags.get(flagName(name))]);
  return { ...runOptions(given), ...Object.fromEntries(strategies) };
}

async function run(given: Arguments): Promise<number> {
  const [path] = given.operands;
  const [startPath, solutionPath, reportPath] = ["start", "solution", "report"].map((name) =>
    given.flags.get(name),
  );
  const options = solveOptions(given);
  if (path === "-" && startPath === "-")
    throw new InputError("only one file can be standard input");
  const outputs = [solutionPath, reportPath].filter((output) => output !== undefined);
  for (const output of outputs) checkOutput(output, [path]);
  if (solutionPath !== undefined && solutionPath === reportPath) {
    throw new InputError("--solution and --report name the same file");
  }
  const problem = await loadProblem(path, given);
  const start = startPath === undefined ? undefined : readSolution(startPath, problem);
  const table = progressTable(given);
  const history: Progress[] = [];
  const monitor = (progress: Progress) => {
    table?.(progress);
    if (reportPath) history.push(progress);
  };
  return untilInterrupted(async (signal) => {
    const steps = await loadSolveSteps(problem, { ...options, start, monitor, signal });
    const result = await runStepsAsync(steps);
    // The result comes first, so that a file which cannot be written does not take it along.
    if (!outputs.some(isStandardOutput)) printSummary(result, given);
    if (solutionPath) writeOutput(solutionPath, solutionContent(solutionPath, problem, result));
    if (reportPath) {
      const { solveReport } = await import("../solve-report.ts");
      writeOutput(reportPath, solveReport(basename(inputName(path)), result, history));
    }
    return EXIT_CODES[result.status];
  });
}

export const command: Command = {
  operands: ["FILE"],
  flags: {
    ...JSON_FLAG,
    solution: { value: "FILE", help: "write the solution: CSDP's format for SDPA, else JSON" },
    start: { value: "FILE", help: "start from a solution" },
    report: { value: "FILE.html", help: "write a page with the result and its convergence" },
    ...STRATEGY_FLAGS,
    ...RUN_FLAGS,
    ...READING_FLAGS,
  },
  run,
};
