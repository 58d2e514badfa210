import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Bench } from "../bench.ts";
import { runProcess } from "../process.ts";
import type { Cell } from "../report/tables.ts";
import { SELF_WEIGHT, SIMP } from "../simp/cases.ts";

const WORKER = fileURLToPath(new URL("../simp/worker.js", import.meta.url));
/** A design that reaches this is reported with the status `time-limit`. */
const TIME_LIMIT = 600;
/** The time for a design's picture and its recheck. */
const GRACE = 300;
const COLUMNS = [
  ...["Design", "Elements", "Status", "Objective", "Optimality", "Iterations", "s"],
  ...["s per iteration", "MB", "Separate analysis"],
];

const suite = (title: string, cases: object) => ({
  async run(bench: Bench): Promise<void> {
    const { out, threads, timeLimit = TIME_LIMIT } = bench.settings;
    mkdirSync(out, { recursive: true });
    const rows: Cell[][] = [];
    for (const name of Object.keys(cases).filter((each) => bench.selects(each))) {
      const words = [process.execPath, WORKER, name, out, String(timeLimit)];
      const outcome = await runProcess(words, { threads, timeLimit: timeLimit + GRACE });
      const cause = outcome.timedOut ? "out of time" : /^\w*Error.*/m.exec(outcome.stderr)?.[0];
      const failure = COLUMNS.map((_, k) => [name, "", cause ?? "crashed"][k] ?? "");
      rows.push(outcome.exitCode === 0 ? JSON.parse(outcome.stdout) : failure);
      console.error(rows.at(-1)?.join("  "));
    }
    bench.table(title, COLUMNS, rows);
  },
});

export const simp = suite("SIMP and catalogue sizing", SIMP);
export const selfWeight = suite("Worst-case self-weight", SELF_WEIGHT);
