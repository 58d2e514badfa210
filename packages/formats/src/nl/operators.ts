import { type Graph, Op } from "@loewner/model/graph";

/** The operator of the file for each operation of the graph that has one. */
export const CODES: ReadonlyMap<number, number> = new Map([
  [Op.product, 2],
  [Op.quotient, 3],
  [Op.generalPower, 5],
  [Op.floor, 13],
  [Op.ceil, 14],
  [Op.abs, 15],
  [Op.less, 22],
  [Op.lessOrEqual, 23],
  [Op.equal, 24],
  [Op.tanh, 37],
  [Op.tan, 38],
  [Op.sqrt, 39],
  [Op.sinh, 40],
  [Op.sin, 41],
  [Op.log, 43],
  [Op.exp, 44],
  [Op.cosh, 45],
  [Op.cos, 46],
  [Op.atanh, 47],
  [Op.atan2, 48],
  [Op.atan, 49],
  [Op.asinh, 50],
  [Op.asin, 51],
  [Op.acosh, 52],
  [Op.acos, 53],
]);

export interface Operator {
  /** "listed": the count follows the operator. */
  readonly arguments: number | "listed";
  /** Its value jumps, so the last bit of its arguments matters. */
  readonly jumps?: boolean;
  build(graph: Graph, nodes: readonly number[], exact: boolean): number;
}

const not = (g: Graph, a: number) => g.apply(Op.equal, a, g.zero);
const or = (g: Graph, a: number, b: number) => g.select(a, g.number(1), b);
const and = (g: Graph, a: number, b: number) => g.select(a, b, g.zero);

function wholeQuotient(g: Graph, a: number, b: number): number {
  const q = g.quotient(a, b, true);
  return g.select(g.apply(Op.less, q, g.zero), g.apply(Op.ceil, q), g.apply(Op.floor, q));
}

const fixed = (count: number, build: Operator["build"]) => ({ arguments: count, build });
const jumping = (count: number, build: Operator["build"]) => ({
  ...fixed(count, build),
  jumps: true,
});
const listed = (build: Operator["build"]): Operator => ({ arguments: "listed", build });

const COMPOSED: Readonly<Record<number, Operator>> = {
  0: fixed(2, (g, nodes) => g.linear(nodes)),
  1: fixed(2, (g, nodes) => g.linear(nodes, [1, -1])),
  3: fixed(2, (g, [a, b], exact) => g.quotient(a, b, exact)),
  4: jumping(2, (g, [a, b]) => g.linear([a, g.product(b, wholeQuotient(g, a, b))], [1, -1])),
  6: fixed(2, (g, nodes) => g.apply(Op.max, g.linear(nodes, [1, -1]), g.zero)),
  11: listed((g, nodes) => nodes.reduce((a, b) => g.apply(Op.min, a, b))),
  12: listed((g, nodes) => nodes.reduce((a, b) => g.apply(Op.max, a, b))),
  16: fixed(1, (g, nodes) => g.linear(nodes, [-1])),
  20: fixed(2, (g, [a, b]) => or(g, a, b)),
  21: fixed(2, (g, [a, b]) => and(g, a, b)),
  28: jumping(2, (g, [a, b]) => g.apply(Op.lessOrEqual, b, a)),
  29: jumping(2, (g, [a, b]) => g.apply(Op.less, b, a)),
  30: jumping(2, (g, [a, b]) => not(g, g.apply(Op.equal, a, b))),
  34: fixed(1, (g, [a]) => not(g, a)),
  35: fixed(3, (g, [a, b, c]) => g.select(a, b, c)),
  42: fixed(1, (g, [a]) => g.linear([g.apply(Op.log, a)], [Math.LOG10E])),
  54: listed((g, nodes) => g.linear(nodes)),
  55: jumping(2, (g, [a, b]) => wholeQuotient(g, a, b)),
  70: listed((g, nodes) => nodes.reduce((a, b) => and(g, a, b))),
  71: listed((g, nodes) => nodes.reduce((a, b) => or(g, a, b))),
};

/** The operators that we read, by their number. */
export function operatorTable(): readonly (Operator | undefined)[] {
  const table: Operator[] = [];
  for (const [op, code] of CODES) {
    table[code] = {
      arguments: op < Op.abs ? 2 : 1,
      jumps: op >= Op.less && op <= Op.ceil && op !== Op.abs,
      build: (graph, nodes) => graph.apply(op, nodes[0], nodes[1]),
    };
  }
  return Object.assign(table, COMPOSED);
}

export const PIECEWISE_LINEAR = 64;

/** The operators that we refuse. */
export const UNSUPPORTED: Readonly<Record<number, string>> = {
  56: "precision",
  57: "round",
  58: "trunc",
  59: "count",
  60: "numberof",
  61: "numberof",
  62: "atleast",
  63: "atmost",
  65: "symbolic if",
  66: "exactly",
  67: "not atleast",
  68: "not atmost",
  69: "not exactly",
  72: "implies",
  73: "iff",
  74: "alldiff",
  75: "not alldiff",
};
