import {
  bestOfAll,
  depthFirst,
  type LinearConstraint,
  type MiqpOptions,
  mostFractional,
  type QuadraticProblem,
  solveMiqp,
} from "@loewner/misqp";
import type { Bench } from "../bench.ts";

type Draw = (low: number, high: number) => number;

const INSTANCES = 4;
const list = <T>(length: number, entry: (k: number) => T): T[] =>
  Array.from({ length }, (_, k) => entry(k));
const total = (numbers: number[]) => numbers.reduce((sum, value) => sum + value, 0);

function wholeNumbers(seed: number): Draw {
  let state = 7919 * seed;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + (state % (high - low + 1));
  };
}

/** x[amount] ≤ size · x[open]. */
const switched = (amount: number, open: number, size: number): LinearConstraint => ({
  variables: [amount, open],
  coefficients: [1, -size],
  upper: 0,
});

const FAMILIES: Record<string, (draw: Draw) => QuadraticProblem> = {
  "sparse knapsacks": (draw) => ({
    objective: list(50, () => -draw(10, 99)),
    constraints: list(20, () => {
      const coefficients = list(50, () => (draw(0, 6) === 0 ? draw(10, 99) : 0));
      return { coefficients, upper: Math.floor(total(coefficients) / 2) };
    }),
    lower: 0,
    upper: 1,
    integers: list(50, (j) => j),
  }),
  "fixed-charge transport": (draw) => {
    const [supply, demand] = [list(5, () => draw(30, 60)), list(7, () => draw(10, 25))];
    const arcs = list(35, (k) => ({ from: k % 5, to: Math.floor(k / 5) }));
    const flow = (picks: (arc: (typeof arcs)[0]) => boolean) =>
      list(70, (k) => Number(k < 35 && picks(arcs[k])));
    return {
      objective: list(70, (k) => (k < 35 ? draw(1, 8) : draw(50, 150))),
      constraints: [
        ...supply.map((upper, i) => ({ coefficients: flow((arc) => arc.from === i), upper })),
        ...demand.map((lower, j) => ({ coefficients: flow((arc) => arc.to === j), lower })),
        ...arcs.map((arc, k) => switched(k, 35 + k, supply[arc.from])),
      ],
      lower: 0,
      upper: list(70, (k) => (k < 35 ? Infinity : 1)),
      integers: list(35, (k) => 35 + k),
    };
  },
  "portfolios of five assets": (draw) => {
    const n = 20;
    const exposures = list(n, () => list(n, () => draw(-3, 9)));
    const covariance = (i: number, j: number) =>
      i < n && j < n ? total(exposures[i].map((entry, k) => entry * exposures[j][k])) : 0;
    return {
      hessian: list(2 * n, (i) => list(2 * n, (j) => covariance(i, j))),
      objective: list(2 * n, (k) => (k < n ? -draw(0, 50) : 0)),
      constraints: [
        { coefficients: list(2 * n, (k) => Number(k < n)), lower: 1, upper: 1 },
        { coefficients: list(2 * n, (k) => Number(k >= n)), upper: 5 },
        ...list(n, (k) => switched(k, n + k, 0.4)),
      ],
      lower: 0,
      upper: 1,
      integers: list(n, (k) => n + k),
    };
  },
};

const VARIANTS: Record<string, MiqpOptions> = {
  defaults: {},
  "no cuts": { cuts: false },
  "no warm starts": { warmStarts: 0 },
  "most fractional": { branching: mostFractional },
  "best of all": { selection: bestOfAll },
  "depth first": { selection: depthFirst },
};

/** What each part of the MIQP solver is worth, on seeded families of problems. */
export function run(bench: Bench): void {
  const timeLimit = bench.settings.timeLimit ?? 10;
  const rows = Object.entries(FAMILIES).flatMap(([family, make]) =>
    Object.entries(VARIANTS)
      .filter(([variant]) => bench.selects(`${family}, ${variant}`))
      .map(([variant, options]) => {
        const results = list(INSTANCES, (k) =>
          solveMiqp(make(wholeNumbers(k + 1)), { ...options, timeLimit }),
        );
        const sum = (field: "iterations" | "objective" | "seconds") =>
          total(results.map((result) => result[field]));
        const solved = results.filter((result) => result.status === "optimal").length;
        const objectives = sum("objective").toPrecision(8);
        return [family, variant, `${solved}`, objectives, `${sum("iterations")}`, sum("seconds")];
      }),
  );
  const columns = ["Family", "Options", "Optimal", "Objectives", "Nodes", "Seconds"];
  bench.table(`MIQP: sums over ${INSTANCES} problems of each family`, columns, rows);
}
