import { dirname } from "node:path";
import { InputError, nearestName } from "@loewner/linalg/input";
import { Bench, report } from "./bench.ts";
import { levelEnvironment } from "./process.ts";
import { readResults } from "./results.ts";
import { FLAG_HELP, parseSettings } from "./settings.ts";
import { SUITES } from "./suites/index.ts";

const HELP = `usage: bench run FILE|FOLDER... [options]   compare solvers on any files
       bench SUITE [options]
       bench report RESULTS.json            report again, without running anything

suites:
${Object.entries(SUITES)
  .map(([name, { summary }]) => `  ${name.padEnd(35)}${summary}`)
  .join("\n")}

options:
${FLAG_HELP}`;

async function dispatch(command: string, words: string[]): Promise<void> {
  if (command === "errors" || command === "call") {
    const { callModule, printErrors } = await import("./children.ts");
    const [first, second, third, ...rest] = words;
    return command === "errors"
      ? printErrors(first, second)
      : callModule(first, second, third, rest);
  }
  const settings = parseSettings(command, words);
  const { operands } = settings;
  if (command === "run") {
    await new Bench(settings).compare({ files: operands, solvers: ["loewner"] });
  } else if (command === "report") {
    if (operands.length !== 1) throw new InputError("report takes one results file");
    report(readResults(operands[0]), dirname(operands[0]));
  } else if (Object.hasOwn(SUITES, command)) {
    if (operands.length > 0 && !SUITES[command].takesFiles)
      throw new InputError(`a suite takes no files, but got "${operands[0]}"`);
    // A suite may measure in this process, which has loaded no BLAS yet.
    levelEnvironment(process.env, settings.threads);
    await (await SUITES[command].load()).run(new Bench(settings));
  } else {
    const nearest = nearestName(command, ["run", "report", ...Object.keys(SUITES)]);
    throw new InputError(`unknown command "${command}"; did you mean "${nearest}"?`);
  }
}

/** Runs the bench on the words of a command line, and gives the exit code. */
export async function main([command, ...words]: string[]): Promise<number> {
  if (command === undefined || command === "help" || [command, ...words].includes("--help")) {
    console.log(HELP);
    return 0;
  }
  try {
    await dispatch(command, words);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`bench: ${error.message}`);
    return 2;
  }
}
