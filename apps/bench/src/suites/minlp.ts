import { readFileSync } from "node:fs";
import { readNl } from "@loewner/formats";
import { toNonlinear } from "@loewner/model";
import { prepareNonlinear } from "@loewner/problem";
import type { Bench } from "../bench.ts";
import { problemName, readCsv } from "../problems.ts";

type Row = ReturnType<typeof readCsv>[number];

const TIME_LIMIT = 60;
const MOST_SMALL = 100;
const FEASIBLE = 1e-6;
const NEAR = 1e-4;

/** The objective and the largest violation at x, recomputed from the file. */
function recompute(path: string, x: Float64Array) {
  const problem = prepareNonlinear(toNonlinear(readNl(readFileSync(path))));
  const { constraints } = problem;
  const [objective, values] = [new Float64Array(1), new Float64Array(constraints.map.size)];
  problem.objective.values(x, objective);
  constraints.map.values(x, values);
  const violation = Math.max(
    ...x.map((value, j) => Math.max(problem.lower[j] - value, value - problem.upper[j])),
    ...values.map((value, i) =>
      Math.max(constraints.lower[i] - value, value - constraints.upper[i]),
    ),
    ...Array.from(problem.integers, (j) => Math.abs(x[j] - Math.round(x[j]))),
  );
  return { objective: objective[0], violation, sign: problem.sign };
}

async function measure(bench: Bench, row: Row, derivatives: string) {
  const timeLimit = bench.settings.timeLimit ?? TIME_LIMIT;
  const path = bench.data("minlp", row.file ?? "");
  const limit = ["--time-limit", `${0.95 * timeLimit}`];
  const words = ["solve", path, "--json", "--derivatives", derivatives, ...limit];
  const { stdout, seconds } = await bench.loewner(words, { timeLimit });
  const result: { status?: string; x?: (number | null)[]; evaluations?: number } = JSON.parse(
    stdout || "{}",
  );
  const x = new Float64Array(Number(row.variables)).map((_, j) => result.x?.[j] ?? Number.NaN);
  const { objective, violation, sign } = recompute(path, x);
  const known = Number.parseFloat(row.objective ?? "");
  const feasible = violation <= FEASIBLE;
  const reached = feasible && sign * (objective - known) <= NEAR * Math.max(1, Math.abs(known));
  const { status = "no result", evaluations = Infinity } = result;
  const verdict = reached ? "reached" : feasible ? "feasible" : "infeasible";
  const values = [objective.toPrecision(8), known.toPrecision(8)];
  const cells = [problemName(path), row.variables, status, ...values, verdict, `${evaluations}`];
  console.error(cells.join("  "));
  return { feasible, reached, evaluations, cells: [...cells, seconds] };
}

async function tabulate(bench: Bench, large: boolean, derivatives: string): Promise<void> {
  const outcomes: Awaited<ReturnType<typeof measure>>[] = [];
  for (const row of readCsv(bench.data("minlp", "reference.csv"))) {
    if (row.discrete === "0" || Number(row.variables) > MOST_SMALL !== large) continue;
    if (bench.selects(row.file ?? "")) outcomes.push(await measure(bench, row, derivatives));
  }
  const count = (field: "feasible" | "reached") => outcomes.filter((each) => each[field]).length;
  const median = outcomes.map((each) => each.evaluations).sort((a, b) => a - b)[
    outcomes.length >> 1
  ];
  bench.table(
    `MINLPLib, ${large ? "over" : "up to"} ${MOST_SMALL} variables, derivatives ${derivatives}: ` +
      `of ${outcomes.length}, ${count("reached")} reached and ${count("feasible")} feasible; ` +
      `median ${median} evaluations`,
    [
      "Problem",
      "Variables",
      "Status",
      "Objective",
      "Best known",
      "Verdict",
      "Evaluations",
      "Seconds",
    ],
    outcomes.map((each) => each.cells),
  );
}

/** The files with integers and up to 100 variables, as black boxes. */
export const small = { run: (bench: Bench) => tabulate(bench, false, "differences") };

/** The larger files, with exact derivatives. */
export const large = { run: (bench: Bench) => tabulate(bench, true, "exact") };
