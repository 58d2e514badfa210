import { InputError } from "@loewner/linalg/input";
import {
  checkSize,
  derive,
  describe,
  Grid,
  matrixShape,
  nodesIn,
  type Rank,
  SCALAR,
  sparseGrid,
  tabulate,
  vectorShape,
} from "./grid.ts";

/** One position, or those from the first of a pair up to the second. A missing end is the edge. */
export type Index = number | readonly [first?: number, end?: number];

function span(index: Index, length: number, a: Grid, what: string): [number, number] {
  const range: readonly unknown[] | undefined = Array.isArray(index) ? index : undefined;
  const [first = 0, end = length] = range ?? [
    index ?? null,
    typeof index === "number" ? index + 1 : null,
  ];
  if (
    typeof first === "number" &&
    typeof end === "number" &&
    Number.isInteger(first) &&
    Number.isInteger(end)
  ) {
    if (first >= 0 && first <= end && end <= length) return [first, end];
  }
  const shown = range
    ? `the ${what} range ${String(first)}:${String(end)}`
    : `${what} ${String(index)}`;
  throw new InputError(`${shown} is not in ${describe(a)}; positions count from 0`);
}

/** An entry, a row, a column or a block. Each single position takes one rank away. */
export function pick(a: Grid, i: Index, j?: Index): Grid {
  const { entries, graph } = a;
  if (j === undefined) {
    if (a.rank === 2 && a.rows > 1 && a.columns > 1)
      throw new InputError(`${describe(a)} needs a row and a column`);
    if (typeof i === "number" && entries[i] !== undefined)
      return new Grid(SCALAR, graph, [entries[i]]);
    const [first, end] = span(i, a.size, a, "index");
    const [rows, columns] = a.columns > 1 ? [1, end - first] : [end - first, 1];
    return new Grid({ rank: 1, rows, columns }, graph, entries.slice(first, end));
  }
  const [[top, bottom], [left, right]] = [
    span(i, a.rows, a, "row"),
    span(j, a.columns, a, "column"),
  ];
  const rank = ((typeof i === "number" ? 0 : 1) + (typeof j === "number" ? 0 : 1)) as Rank;
  const shape = { rank, rows: bottom - top, columns: right - left };
  return new Grid(
    shape,
    graph,
    tabulate(shape, (p, q) => entries[top + p + (left + q) * a.rows]),
  );
}

/** The diagonal of a matrix, or the diagonal matrix of a vector. */
export function diagonal(a: Grid): Grid {
  const { entries, graph, size } = a;
  if (a.rank === 2) {
    const shape = vectorShape(Math.min(a.rows, a.columns));
    return new Grid(
      shape,
      graph,
      tabulate(shape, (i) => entries[i + i * a.rows]),
    );
  }
  const shape = matrixShape(size, size);
  if (graph)
    return new Grid(
      shape,
      graph,
      tabulate(shape, (i, j) => (i === j ? entries[i] : graph.zero)),
    );
  const counting = entries.map((_, i) => i);
  return sparseGrid(shape, { row: counting, column: counting, value: entries });
}

const isZero = (a: Grid) => a.rank === 0 && !a.graph && a.entries[0] === 0;

/** The common height or width of some blocks. A plain 0 takes any size. */
function extent(blocks: readonly Grid[], side: "rows" | "columns", where: string): number {
  const sized = blocks.filter((block) => !isZero(block));
  const odd = sized.find((block) => block[side] !== sized[0][side]);
  if (odd === undefined) return sized.length > 0 ? sized[0][side] : 1;
  throw new InputError(
    `${where} has ${describe(sized[0])} and ${describe(odd)}, which differ in ${side}`,
  );
}

/** Joins rows of blocks. One row or one column of scalars and vectors gives a vector. */
export function assemble(blocks: readonly (readonly Grid[])[]): Grid {
  const ragged = blocks.findIndex((row) => row.length !== blocks[0].length);
  if (ragged >= 0) {
    throw new InputError(
      `block row ${ragged} has ${blocks[ragged].length} blocks, but row 0 has ${blocks[0].length}`,
    );
  }
  const heights = blocks.map((row, r) => extent(row, "rows", `block row ${r}`));
  const widths = (blocks[0] ?? []).map((_, c) =>
    extent(
      blocks.map((row) => row[c]),
      "columns",
      `block column ${c}`,
    ),
  );
  const [rows, columns] = [heights, widths].map((sizes) => sizes.reduce((a, b) => a + b, 0));
  checkSize("the block matrix", rows, columns);
  const all = blocks.flat();
  const rank = (rows === 1 || columns === 1) && all.every((block) => block.rank < 2) ? 1 : 2;
  return derive({ rank, rows, columns }, all, (graph) => {
    const nodes = new Array<number>(rows * columns).fill(graph.zero);
    for (let r = 0, top = 0; r < heights.length; top += heights[r++]) {
      for (let c = 0, left = 0; c < widths.length; left += widths[c++]) {
        const block = blocks[r][c];
        nodesIn(graph, block).forEach((node, k) => {
          nodes[top + (k % block.rows) + (left + Math.floor(k / block.rows)) * rows] = node;
        });
      }
    }
    return nodes;
  });
}
