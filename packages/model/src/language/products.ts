import { InputError } from "@loewner/linalg/input";
import type { Graph } from "../graph/graph.ts";
import { multiplyEntries } from "./entrywise.ts";
import {
  checkSize,
  commonGraph,
  derive,
  describe,
  eachNonzero,
  Grid,
  nodesIn,
  type Rank,
  SCALAR,
  type Shape,
  sparseGrid,
  tabulate,
} from "./grid.ts";

export function transpose(a: Grid): Grid {
  const shape = { rank: a.rank, rows: a.columns, columns: a.rows };
  if (a.nonzeros) {
    return sparseGrid(shape, { ...a.nonzeros, row: a.nonzeros.column, column: a.nonzeros.row });
  }
  const { entries } = a;
  return new Grid(
    shape,
    a.graph,
    tabulate(shape, (i, j) => entries[j + i * a.rows]),
  );
}

/** The nodes of A B for a constant A, at a cost that follows its nonzeros. */
function constantProduct(graph: Graph, shape: Shape, a: Grid, b: Grid): number[] {
  const rows = Array.from({ length: a.rows }, () => ({
    at: [] as number[],
    weights: [] as number[],
  }));
  eachNonzero(a, (i, j, value) => {
    rows[i].at.push(j);
    rows[i].weights.push(value);
  });
  const right = nodesIn(graph, b);
  return tabulate(shape, (i, j) =>
    graph.linear(
      rows[i].at.map((k) => right[k + j * b.rows]),
      rows[i].weights,
    ),
  );
}

function multiplyOut(shape: Shape, a: Grid, b: Grid): Grid {
  if (a.graph && !b.graph) {
    const flipped = { rank: shape.rank, rows: shape.columns, columns: shape.rows };
    return transpose(multiplyOut(flipped, transpose(b), transpose(a)));
  }
  return derive(shape, [a, b], (graph) => {
    if (!a.graph) return constantProduct(graph, shape, a, b);
    const [left, right] = [a.entries, b.entries];
    const terms = new Array<number>(a.columns);
    return tabulate(shape, (i, j) => {
      for (let k = 0; k < a.columns; k++)
        terms[k] = graph.product(left[i + k * a.rows], right[k + j * b.rows]);
      return graph.linear(terms);
    });
  });
}

/** The matrix product. An operand with a single entry scales the other. */
export function multiply(a: Grid, b: Grid): Grid {
  if (a.rank === 0 || b.rank === 0) return multiplyEntries(a, b);
  if (a.columns !== b.rows) {
    if (a.size === 1 || b.size === 1) return multiplyEntries(a, b);
    const hint = a.rank === 1 && b.rank === 1 ? "; use dot, or an entry-by-entry product" : "";
    throw new InputError(`cannot multiply ${describe(a)} by ${describe(b)}${hint}`);
  }
  const keepsRows = a.rank === 2 || a.rows > 1;
  const keepsColumns = b.rank === 2 || b.columns > 1;
  const rank = ((keepsRows ? 1 : 0) + (keepsColumns ? 1 : 0)) as Rank;
  const shape = { rank, rows: a.rows, columns: b.columns };
  if (rank < 2) return multiplyOut(shape, a, b);
  // Waiting lets trace(A B) cost n² and not n³. The factors are made now, so waits never nest.
  const [left, right] = [a, b].map((f) => (f.factors ? new Grid(f, f.graph, f.entries) : f));
  for (const factor of [left, right]) if (!factor.graph) eachNonzero(factor, () => {});
  checkSize("the product", shape.rows, shape.columns);
  const product = new Grid(
    shape,
    commonGraph([a, b]),
    () => multiplyOut(shape, left, right).entries,
  );
  product.factors = [left, right];
  return product;
}

/** Σ aᵢⱼ bᵢⱼ, or with `flipped` Σ aᵢⱼ bⱼᵢ. */
function pairUp(a: Grid, b: Grid, flipped: boolean): Grid {
  if (a.graph ? !b.graph : b.nonzeros && !a.nonzeros) return pairUp(b, a, flipped);
  const place = (i: number, j: number) => (flipped ? j + i * a.columns : i + j * a.rows);
  return derive(SCALAR, [a, b], (graph) => {
    const right = nodesIn(graph, b);
    if (a.graph) {
      const left = a.entries;
      return [
        graph.linear(
          tabulate(a, (i, j) => graph.product(left[i + j * a.rows], right[place(i, j)])),
        ),
      ];
    }
    const [nodes, weights]: number[][] = [[], []];
    eachNonzero(a, (i, j, value) => {
      nodes.push(right[place(i, j)]);
      weights.push(value);
    });
    return [graph.linear(nodes, weights)];
  });
}

export function innerProduct(a: Grid, b: Grid): Grid {
  const vectors = a.rank === 1 && b.rank === 1 && a.size === b.size;
  if (vectors || (a.rows === b.rows && a.columns === b.columns)) return pairUp(a, b, false);
  throw new InputError(`cannot take the inner product of ${describe(a)} and ${describe(b)}`);
}

export function traceOf(a: Grid): Grid {
  if (a.rows !== a.columns)
    throw new InputError(`the trace needs a square matrix, not ${describe(a)}`);
  if (a.factors) return pairUp(...a.factors, true);
  return derive(SCALAR, [a], (graph) => {
    const nodes = nodesIn(graph, a);
    return [graph.linear(Array.from({ length: a.rows }, (_, i) => nodes[i + i * a.rows]))];
  });
}

/** Σ xₖ Fₖ for constants Fₖ of one shape, at a cost that follows their nonzeros. */
export function combine(x: Grid, parts: readonly Grid[]): Grid {
  if (x.size !== parts.length || x.size === 0) {
    throw new InputError(`cannot combine ${parts.length} matrices by ${describe(x)}`);
  }
  const [shape] = parts;
  return derive(shape, [x], (graph) => {
    const factors = nodesIn(graph, x);
    const sums = new Map<number, { nodes: number[]; weights: number[] }>();
    parts.forEach((part, k) => {
      if (part.graph) throw new InputError(`matrix ${k} of a linear combination must be constant`);
      if (part.rows !== shape.rows || part.columns !== shape.columns) {
        throw new InputError(
          `cannot combine ${describe(shape)} and ${describe(part)} (matrix ${k})`,
        );
      }
      eachNonzero(part, (i, j, value) => {
        const sum = sums.get(i + j * shape.rows) ?? { nodes: [], weights: [] };
        sums.set(i + j * shape.rows, sum);
        sum.nodes.push(factors[k]);
        sum.weights.push(value);
      });
    });
    const nodes = new Array<number>(shape.size).fill(graph.zero);
    for (const [k, sum] of sums) nodes[k] = graph.linear(sum.nodes, sum.weights);
    return nodes;
  });
}
