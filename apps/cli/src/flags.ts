import { InputError } from "@loewner/linalg/input";
import type { Arguments, Flag } from "./command.ts";

export const JSON_FLAG = { json: { help: "print the result as one JSON object" } };

export const READING_FLAGS = {
  "repeated-entries": { value: ["refuse", "add", "last"], help: "what an entry given twice means" },
} satisfies Record<string, Flag>;

export const KERNEL_FLAGS = {
  kernels: { value: ["auto", "native", "wasm"], help: "system BLAS, or the built-in WebAssembly" },
  threads: { value: "N", help: "threads to use (default: one for each core)" },
} satisfies Record<string, Flag>;

export const LIMIT_FLAGS = {
  tolerance: { value: "T", help: "the largest residual that counts as solved (default 1e-7)" },
  "max-iterations": { value: "N", help: "stop after this many iterations" },
  "time-limit": { value: "SECONDS", help: "stop after this time, with the best point so far" },
} satisfies Record<string, Flag>;

/** The flags of every command that runs a solver. */
export const RUN_FLAGS = {
  ...LIMIT_FLAGS,
  ...KERNEL_FLAGS,
  progress: { help: "print the iteration table even when it is piped" },
  quiet: { help: "print no iteration table" },
} satisfies Record<string, Flag>;

const NUMBER_KINDS = {
  "a positive number": (n: number) => n > 0 && n < Infinity,
  "a number, zero or more": (n: number) => n >= 0,
  "a whole number, zero or more": (n: number) => Number.isInteger(n) && n >= 0,
  "a whole number, one or more": (n: number) => Number.isInteger(n) && n >= 1,
};

export function numberFlag(
  { flags }: Arguments,
  name: string,
  kind: keyof typeof NUMBER_KINDS,
): number | undefined {
  const text = flags.get(name);
  if (text === undefined) return undefined;
  if (text.trim() !== "" && NUMBER_KINDS[kind](Number(text))) return Number(text);
  throw new InputError(`--${name} must be ${kind}, not "${text}"`);
}

/** The values of `KERNEL_FLAGS`, under the names of the options of `solve`. */
export function kernelOptions(given: Arguments) {
  return {
    kernels: given.flags.get("kernels") as "auto" | "native" | "wasm" | undefined,
    threads: numberFlag(given, "threads", "a whole number, one or more"),
  };
}

/** The values of `RUN_FLAGS` that a solver takes. */
export function runOptions(given: Arguments) {
  return {
    tolerance: numberFlag(given, "tolerance", "a positive number"),
    maxIterations: numberFlag(given, "max-iterations", "a whole number, zero or more"),
    timeLimit: numberFlag(given, "time-limit", "a number, zero or more"),
    ...kernelOptions(given),
  };
}
