import type { ConicProblem } from "@loewner/problem";
import { solve } from "loewner";
import type { Bench } from "../bench.ts";
import { BANDED_KINDS, bandedProblem } from "./banded-problems.ts";

const ORDER = 4000;

/** What may be added to the diagonal of S for it to count as semidefinite. */
const MARGIN = 1e-6;

/** Whether Σ Fᵢ xᵢ − F₀ is semidefinite, by an elimination that shares no code with the solver. */
function isFeasible({ blocks: [{ size }], entries }: ConicProblem, x: Float64Array): boolean {
  const { matrix, row, column, value } = entries;
  const height = 1 + row.reduce((most, i, e) => Math.max(most, Math.abs(i - column[e])), 0);
  const band = new Float64Array((size + height) * height);
  for (const [e, k] of matrix.entries()) {
    const place = Math.min(row[e], column[e]) * height + Math.abs(row[e] - column[e]);
    band[place] += value[e] * (k === 0 ? -1 : x[k - 1]);
  }
  for (let j = 0; j < size * height; j += height) {
    const pivot = band[j] + MARGIN;
    if (!(pivot > 0)) return false;
    for (let q = 1; q < height; q++) {
      for (let p = q; p < height; p++)
        band[j + q * height + p - q] -= (band[j + p] * band[j + q]) / pivot;
    }
  }
  return true;
}

/** Solves one problem with default options. */
export function measure(kind: string, order: number) {
  const problem = bandedProblem(kind, order);
  const { status, methods = [], iterations, dimacs, seconds, x } = solve(problem);
  const error = Math.max(...dimacs.map(Math.abs));
  return { status, methods, iterations, error, seconds, feasible: isFeasible(problem, x) };
}

async function inFreshProcess(bench: Bench, kind: string, order: number) {
  const script = `const { measure } = await import(${JSON.stringify(import.meta.url)});
    console.log(JSON.stringify(measure(${JSON.stringify(kind)}, ${order})));`;
  const words = [process.execPath, "--input-type=module", "-e", script];
  const { exitCode, stdout, stderr, megabytes } = await bench.run(words, { timeLimit: 300 });
  if (exitCode !== 0) throw new Error(`${kind} of order ${order} did not finish: ${stderr}`);
  return { ...(JSON.parse(stdout) as ReturnType<typeof measure>), megabytes };
}

export async function run(bench: Bench): Promise<void> {
  const [runs, growth] = [[], []] as (string | number)[][][];
  for (const kind of BANDED_KINDS.filter((name) => bench.selects(name))) {
    const pair = [];
    for (const order of [ORDER, 10 * ORDER]) {
      const each = await inFreshProcess(bench, kind, order);
      const { status, methods, iterations, error, feasible, seconds, megabytes } = each;
      const checks = [error.toExponential(0), feasible ? "yes" : "NO"];
      runs.push([
        kind,
        order,
        status,
        methods.join(", "),
        iterations,
        ...checks,
        seconds,
        megabytes ?? "?",
      ]);
      pair.push({ seconds, megabytes: megabytes ?? Number.NaN });
    }
    const [small, large] = pair;
    growth.push([kind, large.seconds / small.seconds, large.megabytes / small.megabytes]);
  }
  bench.table(
    "Banded problems with default options; the memory is that of the whole process",
    [
      "Problem",
      "Order",
      "Status",
      "Methods",
      "Iterations",
      "DIMACS error",
      "S ⪰ 0",
      "Seconds",
      "MB",
    ],
    runs,
  );
  bench.table("Growth at ten times the order", ["Problem", "Time", "Memory"], growth);
}
