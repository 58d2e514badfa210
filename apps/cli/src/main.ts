import { InputError, nearestName } from "@loewner/linalg/input";
import manifest from "../package.json" with { type: "json" };
import { describeFlags, parseArguments, usage } from "./arguments.ts";
import type { Command } from "./command.ts";
import { command as solve } from "./commands/solve.ts";
import { EXIT_BAD_INPUT, print, tell } from "./output.ts";

interface Entry {
  readonly summary: string;
  readonly load: () => Promise<{ readonly command: Command }>;
}

const COMMANDS: Readonly<Record<string, Entry>> = {
  solve: {
    summary: "solve the problem in an SDPA, CBF, MATLAB or AMPL .nl file",
    load: async () => ({ command: solve }),
  },
  design: {
    summary: "find the best structure for a design file, with pictures",
    load: () => import("./commands/design.ts"),
  },
  batch: {
    summary: "run many files, or a sweep of settings, here or through Redis",
    load: () => import("./commands/batch.ts"),
  },
  worker: {
    summary: "run the jobs that batches put into Redis",
    load: () => import("./commands/worker.ts"),
  },
  check: {
    summary: "recompute the residuals of anyone's solution",
    load: () => import("./commands/check.ts"),
  },
  convert: {
    summary: "write a problem in another format",
    load: () => import("./commands/convert.ts"),
  },
  info: {
    summary: "show the kernels and threads in use, and how to get faster ones",
    load: () => import("./commands/info.ts"),
  },
};

const overview = () => `Usage: loewner COMMAND [options]

${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`)
  .join("\n")}

"loewner help COMMAND" lists a command's options. A FILE of - is standard input.
AMPL, Pyomo and JuMP call it as "loewner STUB -AMPL".
Exit codes: 0 solved, 2 bad input, 3 infeasible or unbounded, 4 no answer within the tolerance.`;

function entryOf(name: string): Entry {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name];
  const guess = /[./\\]/.test(name) ? `solve ${name}` : nearestName(name, Object.keys(COMMANDS));
  throw new InputError(`unknown command "${name}"; did you mean "loewner ${guess}"?`);
}

async function help(name: string | undefined): Promise<string> {
  if (name === undefined || isHelp(name)) return overview();
  const { summary, load } = entryOf(name);
  const { command } = await load();
  const sentence = `${summary[0].toUpperCase()}${summary.slice(1)}.`;
  return `Usage: ${usage(name, command)}\n\n${sentence}\n\n${describeFlags(command)}`;
}

const isHelp = (word: string) => word === "--help" || word === "-h";

async function dispatch(words: readonly string[]): Promise<number> {
  const [name, ...rest] = words;
  if (name === undefined) {
    tell(overview());
    return EXIT_BAD_INPUT;
  }
  if (words.includes("-AMPL")) return (await import("./commands/ampl.ts")).runForAmpl(words);
  if (["--version", "-v", "-V"].includes(name)) print(`loewner ${manifest.version}`);
  else if (name === "help" || isHelp(name)) print(await help(rest[0]));
  else if (rest.some(isHelp)) print(await help(name));
  else {
    const { command } = await entryOf(name).load();
    return await command.run(parseArguments(name, command, rest));
  }
  return 0;
}

/** Runs the command line, and gives its exit code. Only a fault of our own throws. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    return await dispatch(words);
  } catch (error) {
    const isOutOfMemory = error instanceof RangeError && /allocation failed/.test(error.message);
    if (!(error instanceof InputError) && !isOutOfMemory) throw error;
    tell(`loewner: ${isOutOfMemory ? "the problem is too large for the memory" : error.message}`);
    return EXIT_BAD_INPUT;
  }
}
