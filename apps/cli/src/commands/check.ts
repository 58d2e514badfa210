import { InputError } from "@loewner/linalg/input";
import { checkSolution } from "loewner";
import type { Command } from "../command.ts";
import { JSON_FLAG, KERNEL_FLAGS, READING_FLAGS, RUN_FLAGS, runOptions } from "../flags.ts";
import { EXIT_CODES } from "../output.ts";
import { loadProblem } from "../problem-file.ts";
import { readSolution } from "../solution-file.ts";
import { printSummary } from "../summary.ts";

export const command: Command = {
  operands: ["FILE", "SOLUTION"],
  flags: { ...JSON_FLAG, tolerance: RUN_FLAGS.tolerance, ...KERNEL_FLAGS, ...READING_FLAGS },
  async run(given) {
    const [path, solutionPath] = given.operands;
    if (path === "-" && solutionPath === "-") {
      throw new InputError("only one file can be standard input");
    }
    const { tolerance, kernels, threads } = runOptions(given);
    const problem = await loadProblem(path, given);
    const solution = readSolution(solutionPath, problem);
    const check = checkSolution(problem, solution, { tolerance, kernels, threads });
    printSummary(check, given);
    return EXIT_CODES[check.status];
  },
};
