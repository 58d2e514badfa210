import { join } from "node:path";
import { type Evidence, judge } from "./judge.ts";
import { paceWatcher } from "./pace.ts";
import { BENCH } from "./paths.ts";
import { findReference } from "./problems.ts";
import { inTemporaryFolder, runProcess } from "./process.ts";
import type { Allowance } from "./race.ts";
import type { Entrant, Results, Run } from "./results.ts";
import { isInstalled } from "./solvers/choose.ts";
import type { Solver, Task } from "./solvers/solver.ts";

const CHECK_TIME_LIMIT = 3600;

/** The line of an error output that says most. */
function complaint(text: string): string | undefined {
  const lines = text.trim().split("\n");
  return (lines.find((line) => /^\w*Error/.test(line)) ?? lines.at(-1))?.slice(0, 300) || undefined;
}

/** The objective and error of the solution file. One that cannot be read has the worst error. */
async function recompute({
  file,
  solution,
  threads,
}: Task): Promise<Partial<Evidence> & { note?: string }> {
  const check = await runProcess([...BENCH, "errors", file, solution], {
    threads,
    timeLimit: CHECK_TIME_LIMIT,
  });
  return check.exitCode === 0
    ? JSON.parse(check.stdout)
    : { error: Number.MAX_VALUE, note: complaint(check.stderr) };
}

/** Runs one solver on one file, and judges its answer. */
export function attempt(
  file: string,
  solver: Solver,
  entrant: Entrant,
  { threads, tolerance, race }: Results,
  { seconds: timeLimit, cut }: Allowance,
): Promise<Run> {
  return inTemporaryFolder(async (folder) => {
    const task = { file, solution: join(folder, "solution"), threads };
    // A peer's pace shows only if its output is not held back in a buffer.
    const line = race && isInstalled("stdbuf") ? solver.iterationLine : undefined;
    const words = [...(line ? ["stdbuf", "-oL"] : []), ...solver.command(task)];
    const soonest = line && cut !== "beaten" ? paceWatcher(line) : undefined;
    let isTooSlow = false;
    const watch =
      soonest &&
      ((output: string, seconds: number) => {
        isTooSlow = soonest(output, seconds) > timeLimit;
        return isTooSlow;
      });
    const outcome = await runProcess(words, { threads, timeLimit, folder, watch });
    const measured = {
      file,
      solver: entrant.name,
      seconds: outcome.seconds,
      megabytes: outcome.megabytes,
    };
    if (outcome.timedOut && (cut || isTooSlow)) {
      return {
        ...measured,
        claim: "stopped",
        verdict: "stopped",
        cut: cut ?? "hopeless",
        bound: timeLimit,
      };
    }
    if (outcome.timedOut) return { ...measured, claim: "time-limit", verdict: "timeout" };
    const said = solver.read(outcome, task);
    const noOptimum = said.claim === "infeasible" || said.claim === "unbounded";
    const evidence = noOptimum
      ? { ...said, objective: undefined }
      : { ...said, ...(await recompute(task)) };
    const verdict = judge(evidence, findReference(file), tolerance);
    const note = verdict === "failed" ? complaint(outcome.stderr) : undefined;
    return { ...measured, ...evidence, verdict, ...(note && { note }) };
  });
}
