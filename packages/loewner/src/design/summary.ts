import type { DesignResult } from "./design.ts";

const FIGURES = [
  "status",
  "reason",
  "objective",
  "lowerBound",
  "gap",
  "violation",
  "compliances",
  "volume",
  "elements",
  "iterations",
  "seconds",
  "solver",
  "linearSolver",
  "krylovIterations",
  "kernels",
  "timings",
] as const;

type Figures = Pick<DesignResult, (typeof FIGURES)[number]>;

/** The figures of a result, without its fields. */
export const designSummary = (result: DesignResult) =>
  Object.fromEntries(FIGURES.map((name) => [name, result[name]])) as Figures;

const digits = (value: number, count = 8) => String(Number(value.toPrecision(count)));

/** The same figures for a reader, as names and values. */
export function designRows(result: DesignResult): [string, string][] {
  const { file, status, reason, gap, violation, structure } = result;
  const rows: [string, string | false | undefined][] = [
    ["status", status],
    ["reason", reason],
    ["objective", `${digits(result.objective)} (${file.minimize ?? "compliance"})`],
    [
      "lower bound",
      Number.isFinite(gap) && `${digits(result.lowerBound)} (relative gap ${gap.toExponential(1)})`,
    ],
    ["violation", violation > 0 && status !== "optimal" && violation.toExponential(1)],
    ["compliances", result.compliances.map((value) => digits(value)).join(", ")],
    ["volume", digits(result.volume)],
    ["elements", `${result.elements} (${structure.unknownCount} unknown displacements)`],
    ["iterations", String(result.iterations)],
    ["seconds", result.seconds.toFixed(2)],
    ["solver", `${result.solver} with ${result.linearSolver}, on ${result.kernels} kernels`],
  ];
  return rows.filter((row): row is [string, string] => typeof row[1] === "string");
}
