/** The flags that a job may carry: those of its command that name no file and print nothing. */
import type { Flag } from "../command.ts";
import { DESIGN_STRATEGY_FLAGS } from "../commands/design.ts";
import { STRATEGY_FLAGS } from "../commands/solve.ts";
import { KERNEL_FLAGS, LIMIT_FLAGS, READING_FLAGS } from "../flags.ts";

const COMMON = { ...LIMIT_FLAGS, kernels: KERNEL_FLAGS.kernels };

export const JOB_FLAGS: Readonly<Record<"solve" | "design", Readonly<Record<string, Flag>>>> = {
  solve: { ...STRATEGY_FLAGS, ...COMMON, ...READING_FLAGS },
  design: { ...DESIGN_STRATEGY_FLAGS, ...COMMON },
};

function merged(name: string): Flag {
  const [solve, design] = [JOB_FLAGS.solve[name], JOB_FLAGS.design[name]];
  if (!solve) return { ...design, help: `designs: ${design.help}` };
  if (typeof solve.value !== "object" || typeof design?.value !== "object") return solve;
  return { ...solve, value: [...new Set([...solve.value, ...design.value])] };
}

/** The flags of either kind of job. */
export const ANY_JOB_FLAGS = Object.fromEntries(
  Object.keys({ ...JOB_FLAGS.solve, ...JOB_FLAGS.design }).map((name) => [name, merged(name)]),
);
