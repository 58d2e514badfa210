import { readFileSync } from "node:fs";
import { fromFileOrder, readProblem } from "@loewner/formats";
import { defaultKernels } from "@loewner/linalg";
import { coneViolation, slackAt } from "@loewner/problem/toolkit";
import type { Bench } from "../bench.ts";
import { OBJECTIVE_TOLERANCE, problemName, readCsv } from "../problems.ts";

const TIME_LIMIT = 60;
const FEASIBLE = 1e-5;

/** The largest violation of a cone or of integrality at x, recomputed from the file. */
function violationAt(path: string, given: number[]): number {
  const file = readProblem(readFileSync(path));
  if (file.kind !== "conic-file") return Number.NaN;
  const { problem } = file;
  const x = fromFileOrder(file, given);
  return Math.max(
    coneViolation(problem.blocks, slackAt(problem, x), "slack", defaultKernels()),
    ...Array.from(problem.integers ?? [], (j) => Math.abs(x[j] - Math.round(x[j]))),
  );
}

async function measure(bench: Bench, path: string, published: string) {
  const timeLimit = bench.settings.timeLimit ?? TIME_LIMIT;
  const words = ["solve", path, "--json", "--time-limit", `${0.95 * timeLimit}`];
  const { stdout, seconds } = await bench.loewner(words, { timeLimit });
  const result: { status?: string; objective?: number; x?: number[]; iterations?: number } =
    JSON.parse(stdout || "{}");
  const { status = "no result", objective, x } = result;
  const violation = typeof objective === "number" && x ? violationAt(path, x) : Number.NaN;
  const error = Math.abs(Number(objective) - Number(published)) / (1 + Math.abs(Number(published)));
  const reached = status === published || (violation <= FEASIBLE && error <= OBJECTIVE_TOLERANCE);
  const claims = status === "optimal" || status === "infeasible";
  const verdict = reached ? "reached" : claims ? "wrong" : "missed";
  const values = [objective?.toPrecision(9), published, violation.toExponential(0)];
  const cells = [problemName(path), status, ...values, verdict, `${result.iterations}`];
  console.error(cells.join("  "));
  return { verdict, cells: [...cells, seconds] };
}

/** The mixed-integer SDPA and CBF files that have a known answer and lie within our cones. */
export async function run(bench: Bench): Promise<void> {
  const outcomes: Awaited<ReturnType<typeof measure>>[] = [];
  for (const set of ["dialects", "conic"]) {
    for (const row of readCsv(bench.data(set, "reference.csv"))) {
      const { file = "", objective, features, integers, cones, note } = row;
      const hasIntegers = features?.includes("INTEGER") ?? integers !== "0";
      if (!objective || !hasIntegers || /EXP|POW|rank-1/.test(`${cones} ${note}`)) continue;
      if (bench.selects(file))
        outcomes.push(await measure(bench, bench.data(set, file), objective));
    }
  }
  const count = (verdict: string) => outcomes.filter((each) => each.verdict === verdict).length;
  bench.table(
    `Mixed-integer conic files: ${count("reached")} of ${outcomes.length} reached, ${count("wrong")} wrong`,
    ["Problem", "Status", "Objective", "Published", "Violation", "Verdict", "Nodes", "Seconds"],
    outcomes.map((each) => each.cells),
  );
}
