import { existsSync } from "node:fs";
import { basename, delimiter, join, resolve } from "node:path";
import { InputError } from "@loewner/linalg/input";
import { BENCH, LOEWNER } from "../paths.ts";
import type { ProcessOutcome } from "../process.ts";
import { PEERS } from "./peers.ts";
import type { Claim, Solver } from "./solver.ts";

const SHORTHANDS = new Map([
  ["native", "loewner --kernels native"],
  ["wasm", "loewner --kernels wasm"],
]);

export const isInstalled = (program: string) =>
  (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));

/** The claim in the JSON object on the last line of the output. */
function readJson({ stdout }: ProcessOutcome): Claim {
  try {
    const { status, objective, iterations } = JSON.parse(
      stdout.slice(Math.max(0, stdout.lastIndexOf("\n{"))),
    );
    return { claim: String(status), objective: objective ?? undefined, iterations };
  } catch {
    return { claim: "failed" };
  }
}

function createSolver(program: string, flags: string[]): Solver {
  if (program === "loewner") {
    return {
      command: ({ file, solution }) => [
        ...LOEWNER,
        "solve",
        file,
        "--json",
        "--solution",
        solution,
        ...flags,
      ],
      read: readJson,
    };
  }
  const peer = PEERS.get(program);
  if (peer) {
    if (isInstalled(program)) return peer.create(flags);
    throw new InputError(`${program} is not installed; Debian has it in ${peer.debian}`);
  }
  if (!/\.[cm]?js$/.test(program)) {
    const known = ["loewner", ...SHORTHANDS.keys(), ...PEERS.keys()].join(", ");
    throw new InputError(`unknown solver "${program}"; give one of ${known}, or a module FILE.js`);
  }
  if (!existsSync(program)) throw new InputError(`${program}: no such module`);
  return {
    command: ({ file, solution }) => [...BENCH, "call", resolve(program), file, solution, ...flags],
    read: readJson,
  };
}

/** A solver from its description, `[NAME=]PROGRAM [FLAGS]`. */
export function chooseSolver(description: string): {
  name: string;
  command: string;
  solver: Solver;
} {
  const [, label, rest] = /^\s*(?:([^\s=]+)=)?(.*)$/s.exec(description) ?? [];
  const [given, ...more] = rest.trim().split(/\s+/);
  const [program, ...flags] = [...(SHORTHANDS.get(given)?.split(" ") ?? [given]), ...more];
  return {
    name: label ?? [basename(given), ...more].join(" "),
    command: [program, ...flags].join(" "),
    solver: createSolver(program, flags),
  };
}
