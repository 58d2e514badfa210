import type { DesignResult } from "./result.ts";

const FIGURES = [
  "status",
  "reason",
  "objective",
  "lowerBound",
  "gap",
  "violation",
  "compliances",
  "volume",
  "eigenvalues",
  "bucklingFactor",
  "stress",
  "vulnerability",
  "elements",
  "iterations",
  "seconds",
  "solver",
  "linearSolver",
  "krylovIterations",
  "kernels",
  "timings",
] as const satisfies readonly (keyof DesignResult)[];

/** JSON has no infinity, and `null` would pass for zero in a comparison. */
export const spelt = (value?: number) => (value === Infinity ? "Infinity" : value);

/** The figures that a result has, without its fields. */
export function summaryOf(result: DesignResult): Record<string, unknown> {
  const plain = {
    ...result,
    eigenvalues: result.eigenvalues && Array.from(result.eigenvalues),
    bucklingFactor: spelt(result.bucklingFactor),
    vulnerability: spelt(result.vulnerability),
  };
  const given = FIGURES.filter((name) => plain[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, plain[name]]));
}

/** A number as the summary shows it. */
export const digits = (value: number, count = 8) => String(Number(value.toPrecision(count)));

const list = (values: ArrayLike<number> = []) =>
  Array.from(values, (value) => digits(value)).join(", ");

/** Once a robust design has added loads, it minimises the largest compliance. */
function aimOf({ file, rounds = [] }: DesignResult): string {
  const aim = file.maximize ?? file.minimize ?? "compliance";
  return aim === "compliance" && rounds.length > 1 ? "worst-compliance" : aim;
}

const SUCCESSES = ["optimal", "locally-optimal"];

/** The same figures for a reader, with a route's own rows among them. */
export function rowsOf(result: DesignResult, own: [string, string][] = []): [string, string][] {
  const { status, gap = Number.NaN, lowerBound = Number.NaN, violation = 0 } = result;
  const figure = (value?: number) => value !== undefined && digits(value);
  const using = result.linearSolver ? ` with ${result.linearSolver}` : "";
  const rows: [string, string | false | undefined][] = [
    ["status", status],
    ["reason", result.reason],
    ["objective", `${digits(result.objective)} (${aimOf(result)})`],
    [
      "lower bound",
      Number.isFinite(gap + lowerBound) &&
        `${digits(lowerBound)} (relative gap ${gap.toExponential(1)})`,
    ],
    ["violation", violation > 0 && !SUCCESSES.includes(status) && violation.toExponential(1)],
    ["compliances", list(result.compliances)],
    ["volume", digits(result.volume)],
    ["eigenvalues", list(result.eigenvalues)],
    ["buckling factor", figure(result.bucklingFactor)],
    ["peak stress", figure(result.stress)],
    ["vulnerability", figure(result.vulnerability)],
    ...own,
    ["elements", `${result.elements} (${result.structure.unknownCount} unknown displacements)`],
    ["iterations", String(result.iterations)],
    ["seconds", result.seconds.toFixed(2)],
    ["solver", `${result.solver}${using}, on ${result.kernels} kernels`],
  ];
  return rows.filter((row): row is [string, string] => Boolean(row[1]));
}
