import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { Evaluator } from "../graph/evaluator.ts";
import { record } from "../graph/tape.ts";
import { eachLowerEntry } from "../problem/triangle.ts";
import type { AlgebraicCone } from "../problem/types.ts";
import { commonShape, mapEntries, subtract } from "./entrywise.ts";
import {
  derive,
  describe,
  Grid,
  isMirrored,
  nodesIn,
  SCALAR,
  tabulate,
  vectorShape,
} from "./grid.ts";

/** lower ≤ body ≤ upper entry by entry, for constant bounds of the body's shape or of one entry. */
export interface Range {
  readonly cone?: undefined;
  readonly body: Grid;
  readonly lower: Grid;
  readonly upper: Grid;
}

/** The body lies in a cone. Of a matrix it holds the lower triangle. */
export interface Membership {
  readonly cone: AlgebraicCone["cone"];
  readonly body: Grid;
  readonly size: number;
  readonly strict?: boolean;
}

export interface MatrixInequalityOptions {
  /** Hold it at every iterate of the penalty-barrier method, whose start must then satisfy it. */
  readonly strict?: boolean;
}

/** What a constraint says, and where a model has put it. */
interface State {
  readonly condition: Range | Membership;
  owner?: object;
  /** Among the owner's runs of rows, or among its cones. */
  place: number;
}

export let stateOf: (constraint: Constraint) => State;

/** A relation between expressions. It takes effect when it is given to `Model.subjectTo`. */
export class Constraint {
  readonly #state: State;

  constructor(condition: Range | Membership) {
    this.#state = { condition, owner: undefined, place: 0 };
  }

  static {
    stateOf = (constraint) => constraint.#state;
  }
}

const [ZERO, NO_LOWER, NO_UPPER] = [0, -Infinity, Infinity].map(
  (value) => new Grid(SCALAR, undefined, [value]),
);

export function between(lower: Grid, body: Grid, upper: Grid): Constraint {
  if (lower.graph || upper.graph) {
    throw new InputError("the two ends of a range must be constants; write it as two constraints");
  }
  if (lower.entries.includes(Infinity) || upper.entries.includes(-Infinity)) {
    throw new InputError("nothing is at least Infinity, or at most -Infinity");
  }
  const widest = commonShape(lower, upper, "compare") === lower ? lower : upper;
  const shape = commonShape(body, widest, "compare");
  const spread = () =>
    new Grid(
      shape,
      body.graph,
      tabulate(shape, () => body.entries[0]),
    );
  return new Constraint({
    body: body.size === shape.rows * shape.columns ? body : spread(),
    lower,
    upper,
  });
}

export function compare(a: Grid, relation: "<=" | ">=" | "==", b: Grid): Constraint {
  const difference =
    b.graph !== undefined && (a.graph !== undefined || a.entries.every(Number.isFinite));
  if (b.graph && !difference)
    return compare(b, relation === "<=" ? ">=" : relation === ">=" ? "<=" : "==", a);
  const [body, bound] = difference ? [subtract(a, b, "compare"), ZERO] : [a, b];
  const lower = relation === "<=" ? NO_LOWER : bound;
  return between(lower, body, relation === ">=" ? NO_UPPER : bound);
}

/** The entries at a point with no pattern, where different formulas give different numbers. */
function sample(a: Grid): ArrayLike<number> {
  if (!a.graph) return a.entries;
  const evaluator = new Evaluator(record(a.graph, a.entries));
  const x: number[] = [];
  for (const j of evaluator.tape.variables)
    x[j] = 0.2 + 0.7 * (Math.abs(1e4 * Math.sin(j + 1)) % 1);
  evaluator.moveTo(x);
  return Array.from(evaluator.tape.outputs, (node) => evaluator.value[node]);
}

const [ROUNDING, ASYMMETRY] = [1e-14, 1e-9];

/** The lower triangle of the symmetric part. A matrix that is plainly not symmetric is refused. */
function lowerTriangle(a: Grid): Grid {
  const n = a.rows;
  const values = isMirrored(a) ? [] : Array.from(sample(a));
  const largest = values.reduce(
    (most, v) => (Number.isFinite(v) ? Math.max(most, Math.abs(v)) : most),
    0,
  );
  return derive(vectorShape((n * (n + 1)) / 2), [a], (graph) => {
    const [nodes, triangle] = [nodesIn(graph, a), [] as number[]];
    eachLowerEntry(n, (i, j) => {
      const [below, above] = [i + j * n, j + i * n];
      const gap =
        nodes[below] === nodes[above] || values.length === 0
          ? 0
          : Math.abs(values[below] - values[above]);
      if (gap > ASYMMETRY * largest) {
        throw new InputError(
          `a matrix inequality needs a symmetric matrix, but entries (${i}, ${j}) and (${j}, ${i}) differ`,
        );
      }
      const agree = gap === 0 || gap <= ROUNDING * Math.abs(values[below]);
      triangle.push(agree ? nodes[below] : graph.linear([nodes[below], nodes[above]], [0.5, 0.5]));
    });
    return triangle;
  });
}

/** A ⪰ B. Either side may be a plain 0. */
export function dominates(a: Grid, b: Grid, options: MatrixInequalityOptions): Constraint {
  rejectUnknownKeys(options, ["strict"]);
  const isZero = ({ rank, graph, entries }: Grid) => rank === 0 && !graph && entries[0] === 0;
  const fits = isZero(a) || isZero(b) || (a.rows === b.rows && a.columns === b.columns);
  if (!fits || a.rows !== a.columns || b.rows !== b.columns || a.size * b.size === 0) {
    const hint = a.rank === 0 || b.rank === 0 ? "; for a multiple of the identity, use eye" : "";
    throw new InputError(
      `a matrix inequality needs square matrices of one order, not ${describe(a)} and ${describe(b)}${hint}`,
    );
  }
  let difference = a;
  if (!isZero(b))
    difference = isZero(a) ? mapEntries(b, (g, node) => g.linear([node], [-1])) : subtract(a, b);
  return new Constraint({
    cone: "semidefinite",
    body: lowerTriangle(difference),
    size: difference.rows,
    ...options,
  });
}

/** Some scalars and then the entries of `tail` lie in a second-order cone. */
export function inCone(cone: Membership["cone"], heads: readonly Grid[], tail: Grid): Constraint {
  const wide = heads.find(({ size }) => size !== 1);
  if (wide) throw new InputError(`the bound of a cone must be a scalar, not ${describe(wide)}`);
  const [parts, size] = [[...heads, tail], heads.length + tail.size];
  const body = derive(vectorShape(size), parts, (graph) =>
    parts.flatMap((part) => nodesIn(graph, part)),
  );
  return new Constraint({ cone, body, size });
}
