import type { Work } from "../work.ts";
import { ConvexSolver } from "./convex.ts";
import type { Program } from "./program.ts";
import { type Inequality, roundingCuts } from "./rounding-cuts.ts";

/** A program, and a solver that has just solved it. */
export interface Root {
  readonly program: Program;
  readonly solver: ConvexSolver;
}

const MOST_ROUNDS = 10;
/** The rounds end when one raises the bound by less than this share of what all have. */
const LEAST_PROGRESS = 0.02;

function withCuts(program: Program, cuts: readonly Inequality[]): Program {
  return {
    ...program,
    rows: [...program.rows, ...cuts.map((cut) => cut.row)],
    lower: Float64Array.from([...program.lower, ...cuts.map(() => -Infinity)]),
    upper: Float64Array.from([...program.upper, ...cuts.map((cut) => cut.limit)]),
    penalty: Float64Array.from([...program.penalty, ...cuts.map(() => Infinity)]),
  };
}

/** Adds rounds of cuts for as long as they raise the bound, and drops those that go slack. */
export function* cutRoot(first: Root, integers: Int32Array, tolerance: number): Work<Root> {
  const original = first.program;
  const isInteger = new Uint8Array(original.gradient.length);
  for (const j of integers) isInteger[j] = 1;
  let root = first;
  let cuts: Inequality[] = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { x, multipliers, value } = root.solver;
    const binding = multipliers.filter((lambda, k) => k < original.lower.length || lambda !== 0);
    cuts = cuts.filter((_, k) => multipliers[original.lower.length + k] !== 0);
    const kept = cuts.length;
    for (const cut of roundingCuts(original, isInteger, x)) {
      if (cut) cuts.push(cut);
      yield;
    }
    if (cuts.length === kept) break;
    const program = withCuts(original, cuts);
    const solver = new ConvexSolver(program, tolerance);
    solver.restart(binding);
    if ((yield* solver.solve()) !== "optimal") break;
    const gain = solver.value - value;
    if (gain <= 1e-9 * Math.abs(value)) break;
    root = { program, solver };
    if (gain < LEAST_PROGRESS * (solver.value - first.solver.value)) break;
  }
  return root;
}
