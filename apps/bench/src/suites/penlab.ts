import { readFileSync } from "node:fs";
import { readProblem } from "@loewner/formats";
import { denseEigenvalues } from "@loewner/linalg";
import { expandSymmetric, type NonlinearProblem, prepareNonlinear } from "@loewner/problem";
import type { Bench } from "../bench.ts";
import { problemFiles, problemName } from "../problems.ts";
import type { Cell } from "../report/tables.ts";

/** The least eigenvalue over all the matrix inequalities, from the file's data and x alone. */
function leastEigenvalue(problem: NonlinearProblem, x: Float64Array): number {
  const least = prepareNonlinear(problem).matrixInequalities.map((matrix) => {
    const { order, map } = matrix;
    const [entries, values] = [new Float64Array(map.size), new Float64Array(order * order)];
    map.values(x, entries);
    expandSymmetric(matrix, entries, values);
    return Math.min(...denseEigenvalues({ rows: order, columns: order, values }));
  });
  return Math.min(...least);
}

/** PENLAB's bilinear and polynomial matrix inequalities, each from the start that its file gives. */
export async function run(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const file of problemFiles([bench.data("control", "penlab")])) {
    const name = problemName(file);
    if (!/^[bp]mi/.test(name) || !bench.selects(name)) continue;
    const problem = readProblem(readFileSync(file)) as NonlinearProblem;
    const { stdout, seconds } = await bench.loewner(["solve", file, "--json"]);
    const result: { status?: string; objective?: number; x?: number[] } = JSON.parse(
      stdout || "{}",
    );
    const least = result.x && leastEigenvalue(problem, Float64Array.from(result.x));
    const values = [result.objective?.toPrecision(8), least?.toExponential(1)];
    rows.push([name, result.status ?? "no result", ...values, seconds]);
  }
  const solved = rows.filter(([, status]) => String(status).endsWith("optimal")).length;
  bench.table(
    `PENLAB's BMI and PMI files: ${solved} of ${rows.length} solved`,
    ["Problem", "Status", "Objective", "Least eigenvalue", "Seconds"],
    rows,
  );
}
