import { amplOptions, writeSol } from "@loewner/formats";
import { InputError, nearestName } from "@loewner/linalg/input";
import { solveAsync } from "loewner";
import manifest from "../../package.json" with { type: "json" };
import { parseArguments } from "../arguments.ts";
import type { Arguments, Flag } from "../command.ts";
import { checkOutput, readInput, writeOutput } from "../files.ts";
import { numberFlag } from "../flags.ts";
import { untilInterrupted } from "../interrupt.ts";
import { readNlFile } from "../other-formats.ts";
import { progressTable } from "../progress.ts";
import { printSummary } from "../summary.ts";
import { command as solve, solveOptions } from "./solve.ts";

/** The flags of `solve` that concern files and printing have no place in this protocol. */
const NOT_OPTIONS = [
  "json",
  "solution",
  "start",
  "report",
  "progress",
  "quiet",
  "repeated-entries",
];

const OPTIONS: Readonly<Record<string, Flag>> = {
  ...Object.fromEntries(Object.entries(solve.flags).filter(([key]) => !NOT_OPTIONS.includes(key))),
  objno: { value: "N", help: "the objective to use, from 1; 0 for none" },
  outlev: { value: ["0", "1"], help: "1 prints the iteration table" },
  wantsol: { value: "N", help: "has no effect: the .sol file is always written" },
};

/** The names by which other solvers' users know some options. */
const ALIASES: Readonly<Record<string, string>> = {
  tol: "tolerance",
  maxit: "max-iterations",
  maxiter: "max-iterations",
  timelim: "time-limit",
};

/** `time_limit`, `time-limit` and `timeLimit` are one name. */
const plain = (name: string) => name.toLowerCase().replace(/[-_]/g, "");

function flagOf(name: string): string {
  const keys = Object.keys(OPTIONS);
  const alias = Object.hasOwn(ALIASES, plain(name)) ? ALIASES[plain(name)] : undefined;
  const key = alias ?? keys.find((each) => plain(each) === plain(name));
  if (key) return key;
  const nearest = nearestName(
    name,
    keys.map((each) => each.replaceAll("-", "_")),
  );
  throw new InputError(`unknown option "${name}"; did you mean "${nearest}"?`);
}

/** The options in the environment, and then those on the command line, which prevail. */
function readOptions(words: readonly string[]): Arguments {
  const pairs = [[process.env.loewner_options ?? ""], words].flatMap(amplOptions);
  const flags = pairs.map(([name, value]) => `--${flagOf(name)}=${value}`);
  const given = parseArguments("STUB -AMPL", { ...solve, operands: [], flags: OPTIONS }, flags);
  const table = given.flags.get("outlev") === "1" ? "progress" : "quiet";
  return { ...given, flags: new Map(given.flags).set(table, "") };
}

/**
 * Answers `loewner STUB -AMPL [name=value ...]`: solves STUB.nl and writes STUB.sol. The exit code is
 * 0 whatever the status, since a modelling system takes any other for a crash and reads no result.
 */
export async function runForAmpl(words: readonly string[]): Promise<number> {
  const [first, ...rest] = words.filter((word) => word !== "-AMPL");
  if (first === undefined) throw new InputError("STUB is missing; usage: loewner STUB -AMPL");
  const stub = first.replace(/\.nl$/, "");
  const [path, solPath] = [`${stub}.nl`, `${stub}.sol`];
  const given = readOptions(rest);
  const options = solveOptions(given);
  const objective = numberFlag(given, "objno", "a whole number, zero or more");
  const problem = readNlFile(path, readInput(path), objective);
  checkOutput(solPath, [path]);
  return untilInterrupted(async (signal) => {
    const result = await solveAsync(problem, { ...options, monitor: progressTable(given), signal });
    writeOutput(solPath, writeSol(problem, result, `Loewner ${manifest.version}`));
    printSummary(result, given);
    return 0;
  });
}
