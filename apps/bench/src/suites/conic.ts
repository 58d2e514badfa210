import type { Bench } from "../bench.ts";
import { OBJECTIVE_TOLERANCE, problemName, readCsv } from "../problems.ts";
import type { Cell } from "../report/tables.ts";

type Row = ReturnType<typeof readCsv>[number];

const TIME_LIMIT = 180;

/** Our objective in the terms of the published table, whose notes say how the two differ. */
function asPublished(objective: number, note = ""): number {
  if (note.includes("sign may differ")) return Math.abs(objective);
  const [scaled, divisor = 1] = /table value = -\(min c'x\)(?:\/(\d+))?/.exec(note) ?? [];
  return scaled ? -objective / Number(divisor) : objective;
}

/** Whether a value is the published one, to the tolerance or to its last printed decimal. */
function reaches(value: number, published: string): boolean {
  const decimals = /\.(\d*[1-9]\d*)$/.exec(published)?.[1].length;
  const printed = decimals === undefined ? 0 : 0.5 * 10 ** -decimals;
  const allowed = Math.max(printed, OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(Number(published))));
  return Math.abs(value - Number(published)) <= allowed;
}

async function measure(bench: Bench, { file = "", objective = "", note }: Row): Promise<Cell[]> {
  const timeLimit = bench.settings.timeLimit ?? TIME_LIMIT;
  // The solver stops itself a little early, so that a slow run still shows its best point.
  const words = [
    "solve",
    bench.data("conic", file),
    "--json",
    "--time-limit",
    `${0.9 * timeLimit}`,
  ];
  const { stdout, seconds, megabytes } = await bench.loewner(words, { timeLimit });
  const result: { status?: string; objective?: number; dimacs?: number[] } = JSON.parse(
    stdout || "{}",
  );
  const value = asPublished(result.objective ?? Number.NaN, note);
  const error = result.dimacs && Math.max(...result.dimacs.map(Math.abs));
  const isReached = objective.includes("infeasible")
    ? result.status === "infeasible"
    : reaches(value, objective);
  const verdict = objective === "" ? undefined : isReached ? "yes" : "no";
  const shown = [value.toPrecision(9), objective, verdict, error?.toExponential(0)];
  return [problemName(file), result.status ?? "no result", ...shown, seconds, megabytes];
}

/** The continuous SeDuMi and CBF files, by the command's own choice of solver and form. */
export async function run(bench: Bench): Promise<void> {
  const rows: Cell[][] = [];
  for (const row of readCsv(bench.data("conic", "reference.csv"))) {
    if (row.integers !== "0" || !bench.selects(row.file ?? "")) continue;
    rows.push(await measure(bench, row));
    console.error(rows.at(-1)?.slice(0, 6).join("  "));
  }
  const columns = ["Problem", "Status", "Objective", "Published", "Reached", "Largest error"];
  const verdicts = rows.map((row) => row[columns.indexOf("Reached")]).filter(Boolean);
  const reached = verdicts.filter((verdict) => verdict === "yes").length;
  const title = `Continuous conic files: ${reached} of ${verdicts.length} published answers reached`;
  bench.table(title, [...columns, "Seconds", "MB"], rows);
}
