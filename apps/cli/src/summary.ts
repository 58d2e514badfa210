import type { DimacsErrors, KktResiduals, Result } from "@loewner/problem";
import type { Arguments } from "./command.ts";
import { print, printRows, type Row, residual, rounded, toJson } from "./output.ts";

/** What the command shows of any solver's result, or of a check. */
export interface Summary extends Partial<Result> {
  readonly status: Result["status"];
  readonly solver?: string;
  readonly choice?: string;
  readonly kernels?: string;
  readonly dualObjective?: number;
  readonly dimacs?: DimacsErrors;
  readonly residuals?: KktResiduals;
  readonly violation?: number;
  readonly bound?: number;
  readonly gap?: number;
  readonly evaluations?: number;
  readonly warnings?: readonly string[];
  readonly ray?: Float64Array;
}

const FIELDS = [
  "status",
  "reason",
  "warnings",
  "objective",
  "dualObjective",
  "bound",
  "gap",
  "iterations",

  "evaluations",
  "seconds",
  "solver",
  "choice",
  "kernels",
  "dimacs",
  "residuals",
  "violation",
  "timings",
  "x",
  "ray",
] as const;

const SHOWN_VARIABLES = 8;

const some = <T>(value: T | undefined, format: (value: T) => string) =>
  value === undefined ? undefined : format(value);

function firstVariables(x: Float64Array): string {
  const shown = Array.from(x.subarray(0, SHOWN_VARIABLES), (value) => rounded(value, 7)).join(" ");
  const rest = ` ... (${x.length} in all: see --json or --solution)`;
  return x.length > SHOWN_VARIABLES ? shown + rest : shown;
}

const kktText = (residuals: KktResiduals) =>
  Object.entries(residuals)
    .map(
      ([name, value]) =>
        `${name.replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`)} ${residual(value)}`,
    )
    .join(", ");

/** The rows for a reader. A problem with no optimum has no objective or errors worth showing. */
export function summaryRows(summary: Summary): Row[] {
  const { status, reason, iterations, evaluations, seconds, solver, kernels } = summary;
  const point: Partial<Summary> = status === "infeasible" || status === "unbounded" ? {} : summary;
  return [
    ["status", status],
    ["reason", reason],
    ...(summary.warnings ?? []).map((warning): Row => ["warning", warning]),
    ["objective", some(point.objective, rounded)],
    ["bound", some(point.bound, rounded)],
    ["DIMACS errors", some(point.dimacs, (errors) => errors.map(residual).join(" "))],
    ["residuals", some(point.residuals, kktText)],
    ["violation", some(point.violation, residual)],
    ["iterations", iterations],
    ["evaluations", evaluations],
    ["seconds", some(seconds, (value) => value.toFixed(3))],
    ["solver", solver && `${solver}, on ${kernels} kernels`],
    ["chosen because", summary.choice],
    ["x", point.x?.length ? firstVariables(point.x) : undefined],
  ];
}

/** The fields of `--json`. */
export const summaryFields = (summary: Summary) =>
  Object.fromEntries(FIELDS.map((field) => [field, summary[field]]));

/** Prints a result for a reader, or with `--json` as one object. */
export function printSummary(summary: Summary, { flags }: Arguments): void {
  if (!flags.has("json")) printRows(summaryRows(summary));
  else print(toJson(summaryFields(summary)));
}
