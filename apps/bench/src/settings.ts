import { join } from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "@loewner/linalg/input";
import { defaultData } from "./paths.ts";

export const FLAG_HELP = `  --solver '[NAME=]PROGRAM [FLAGS]'  loewner, native, wasm, csdp, sdpa, dsdp5 or a module FILE.js;
                                     repeat it; the first is the baseline
  --also '[NAME=]PROGRAM [FLAGS]'    one more solver, beside a suite's own
  --patience SECONDS                 fastest: stop a peer after this time, once we are far ahead
  --budget SECONDS                   begin no further run after this time, and report
  --time-limit [NAME=]SECONDS        for every solver, or for one
  --baseline-first                   leave out the files on which the baseline runs out of time
  --include REGEX, --exclude REGEX   select files by name or path
  --threads N                        for every solver (default 2)
  --tolerance T                      the largest DIMACS error that counts as solved (mostly 1e-7)
  --out DIR                          where results go (default bench-results/COMMAND)
  --resume                           keep the runs already in DIR
  --redo NAME                        resume, but run this solver again on the selected files
  --redis URL                        batch suites: run the jobs through this queue
  --data DIR                         the public test problems (default LOEWNER_DATA or ../shared/data)`;

const one = { type: "string" } as const;
const many = { type: "string", multiple: true } as const;
const flag = { type: "boolean" } as const;
const FLAGS = {
  solver: many,
  also: many,
  patience: one,
  budget: one,
  "time-limit": many,
  "baseline-first": flag,
  include: many,
  exclude: many,
  threads: one,
  tolerance: one,
  out: one,
  resume: flag,
  redo: many,
  data: one,
  redis: one,
};

function asUsageError<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new InputError((error as Error).message);
  }
}

function positive(name: string, text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InputError(`--${name} must be a positive number, not "${text}"`);
}

export function parseSettings(command: string, args: string[]) {
  const { values, positionals } = asUsageError(() =>
    parseArgs({ args, options: FLAGS, allowPositionals: true }),
  );
  const patterns = (texts: string[] = []) =>
    texts.map((text) => asUsageError(() => new RegExp(text)));
  const threads = positive("threads", values.threads ?? "2");
  if (!Number.isInteger(threads))
    throw new InputError(`--threads must be a whole number, not ${threads}`);
  const limits = (values["time-limit"] ?? []).map((text) => {
    const at = text.lastIndexOf("=");
    return [text.slice(0, Math.max(at, 0)), positive("time-limit", text.slice(at + 1))] as const;
  });
  return {
    operands: positionals,
    solvers: values.solver ?? [],
    also: values.also ?? [],
    patience: values.patience === undefined ? undefined : positive("patience", values.patience),
    budget: values.budget === undefined ? undefined : positive("budget", values.budget),
    timeLimit: new Map(limits).get(""),
    timeLimits: new Map(limits.filter(([name]) => name !== "")),
    baselineFirst: values["baseline-first"],
    include: patterns(values.include),
    exclude: patterns(values.exclude),
    threads,
    tolerance: values.tolerance === undefined ? undefined : positive("tolerance", values.tolerance),
    out: values.out ?? join("bench-results", command),
    resume: values.resume === true || values.redo !== undefined,
    redo: values.redo ?? [],
    redis: values.redis,
    data: values.data ?? defaultData(),
  };
}

export type Settings = Readonly<ReturnType<typeof parseSettings>>;

/** Whether a case, known by any of these names, passes `--include` and `--exclude`. */
export function isSelected({ include, exclude }: Settings, names: readonly string[]): boolean {
  const matches = (pattern: RegExp) => names.some((name) => pattern.test(name));
  return (include.length === 0 || include.some(matches)) && !exclude.some(matches);
}
