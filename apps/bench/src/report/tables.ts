import { problemName } from "../problems.ts";
import type { Results, Run } from "../results.ts";
import { allRows, completeRows, SHIFT, SUBSTANTIAL, summarise } from "./statistics.ts";

export type Cell = string | number | undefined;

/** Whole numbers as they are, and others to about three digits. */
function cellText(cell: Cell): string {
  if (typeof cell === "string") return cell.replace(/[|<*_`\\]/g, "\\$&");
  if (cell === undefined || !Number.isFinite(cell)) return "";
  if (Number.isInteger(cell) || Math.abs(cell) >= 100) return cell.toFixed(0);
  return Math.abs(cell) < 1e-3 ? cell.toExponential(1) : cell.toPrecision(3);
}

/** A Markdown table that also lines up as plain text. */
export function table(columns: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const texts = [columns, ...rows].map((row) => columns.map((_, k) => cellText(row[k])));
  const widths = columns.map((_, k) => Math.max(3, ...texts.map((row) => row[k].length)));
  const rule = widths.map((width, k) => "-".repeat(width - 1) + (k === 0 ? "-" : ":"));
  const line = (row: string[]) =>
    `| ${row.map((text, k) => (k === 0 ? text.padEnd(widths[k]) : text.padStart(widths[k]))).join(" | ")} |`;
  return [texts[0], rule, ...texts.slice(1)].map(line).join("\n");
}

const errorText = ({ error }: Run) =>
  error === undefined || error === Number.MAX_VALUE ? "" : error.toExponential(1);

const outcomeText = (run: Run) =>
  [run.verdict === "solved" ? "" : (run.cut ?? run.verdict), errorText(run)].join(" ").trim() ||
  run.verdict;

export function progressLine(run: Run): string {
  const memory = run.megabytes === undefined ? "" : `, ${run.megabytes.toFixed(0)} MB`;
  const bound = run.bound === undefined ? "" : `(needs over ${cellText(run.bound)} s)`;
  const verdict = `${run.cut ?? run.verdict} ${errorText(run)}${bound}`.trim();
  return `${problemName(run.file)}, ${run.solver}: ${verdict}, ${run.seconds.toFixed(2)} s${memory}${run.note ? ` (${run.note})` : ""}`;
}

const runCells = (run?: Run): Cell[] => [
  run?.bound === undefined ? run?.seconds : `> ${cellText(run.bound)}`,
  run?.megabytes && Math.round(run.megabytes),
  run ? outcomeText(run) : "not run",
];

function fileTable({ solvers }: Results, rows: readonly Run[][]): string {
  return table(
    ["File", ...solvers.flatMap(({ name }) => [`${name}, s`, "MB", "Error"])],
    rows.map((row) => [
      problemName(row[0].file),
      ...solvers.flatMap(({ name }) => runCells(row.find(({ solver }) => solver === name))),
    ]),
  );
}

function summaryTable(results: Results): string {
  const { files, substantialFiles, solvers } = summarise(results);
  const baseline = results.solvers[0].name;
  const rows: [string, Exclude<keyof (typeof solvers)[0], "name">][] = [
    [`Solved to ${results.tolerance}`, "solved"],
    ["Inaccurate", "inaccurate"],
    ["… but called optimal", "overclaimed"],
    ["Local or unverified", "other"],
    ["Failed or out of time", "failed"],
    ["Wrong answers", "wrong"],
    [`Geometric mean, shifted by ${SHIFT} s`, "shiftedMean"],
    [`Time / ${baseline}'s, where that is ≥ ${SUBSTANTIAL} s (${substantialFiles} files)`, "ratio"],
    ["Peak memory, MB", "megabytes"],
    [`Most memory above 2 × ${baseline}'s, MB`, "megabytesOverTwiceBaseline"],
  ];
  return table(
    [`${files} files`, ...solvers.map(({ name }) => name)],
    rows.map(([label, key]) => [label, ...solvers.map((solver) => solver[key])]),
  );
}

export function reportText(results: Results, summary = summaryTable(results)): string {
  const limits = results.solvers.map(({ name, timeLimit }) => `${name} ${timeLimit} s`).join(", ");
  const rows = results.race ? allRows(results) : completeRows(results);
  const kept = new Set(rows.map(([{ file }]) => file));
  const dropped = [...new Set(results.runs.map(({ file }) => file))].filter(
    (file) => !kept.has(file),
  );
  const reason = results.baselineFirst
    ? "the baseline ran out of time, or a run is missing"
    : "a run is missing";
  const paragraphs = [
    `${results.machine}. Threads: ${results.threads}. Time limits: ${limits}.`,
    fileTable(results, rows),
    ...(dropped.length > 0
      ? [`Left out, since ${reason}: ${dropped.map(problemName).join(", ")}.`]
      : []),
    summary,
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
