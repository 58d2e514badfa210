import { InputError } from "@loewner/linalg/input";
import type { AlgebraicProblem } from "@loewner/model";
import { Differentiable, type Graph, type Tape } from "@loewner/model/graph";
import { type Layout, layOut } from "./layout.ts";
import { writeExpression } from "./write-expression.ts";

/** For each row and then each objective, the coefficient of every column that occurs in it. */
function coefficients(graph: Graph, { rows, objectives, columnOf }: Layout) {
  const functions = [...rows, ...objectives];
  const byColumn = functions.map(() => new Map<number, number>());
  const { row, column } = new Differentiable(
    graph,
    functions.map(({ rest }) => rest),
  ).jacobianPattern;
  for (let q = 0; q < row.length; q++) byColumn[row[q]].set(columnOf[column[q]], 0);
  return functions.map(({ linear: { nodes, weights } }, i) => {
    for (const [k, node] of nodes.entries())
      byColumn[i].set(columnOf[graph.constant[node]], weights[k]);
    return [...byColumn[i]].sort((a, b) => a[0] - b[0]);
  });
}

/** The operations that are used more than once. They become defined variables. */
function sharedNodes({ size, start, child, outputs }: Tape): number[] {
  const uses = new Int32Array(size);
  for (const node of outputs) uses[node]++;
  for (let e = 0; e < start[size]; e++) uses[child[e]]++;
  return Array.from(uses.keys()).filter((node) => uses[node] > 1 && start[node + 1] > start[node]);
}

function boundLine(lower: number, upper: number): string {
  if (lower === upper) return `4 ${lower}`;
  if (lower === -Infinity) return upper === Infinity ? "3" : `1 ${upper}`;
  return upper === Infinity ? `2 ${lower}` : `0 ${lower} ${upper}`;
}

function header(
  graph: Graph,
  layout: Layout,
  entries: readonly number[],
  shared: number,
): string[] {
  const { rows, objectives, order, counts } = layout;
  const kinds = rows.map(({ lower, upper }) => boundLine(lower, upper)[0]);
  const [ranges, equalities] = ["0", "4"].map((kind) => kinds.filter((k) => k === kind).length);
  const [curvedRows, curvedObjectives] = [rows, objectives].map(
    (list) => list.findLastIndex(({ rest }) => graph.degree[rest] > 0) + 1,
  );
  const total = (list: readonly number[]) => list.reduce((a, b) => a + b, 0);
  const { nonlinear } = counts;
  return [
    "g3 1 1 0",
    ` ${order.length} ${rows.length} ${objectives.length} ${ranges} ${equalities}\t# variables, constraints, objectives, ranges, equalities`,
    ` ${curvedRows} ${curvedObjectives}\t# nonlinear constraints, objectives`,
    " 0 0\t# network constraints",
    ` ${nonlinear} ${nonlinear} ${nonlinear}\t# nonlinear variables in constraints, objectives, both`,
    " 0 0 0 1\t# network variables, functions, arithmetic, flags",
    ` 0 ${counts.linearIntegers} ${counts.nonlinearIntegers} 0 0\t# binary, integer, nonlinear integer variables`,
    ` ${total(entries.slice(0, rows.length))} ${total(entries.slice(rows.length))}\t# Jacobian, gradient entries`,
    " 0 0\t# longest names",
    ` ${shared} 0 0 0 0\t# defined variables`,
  ];
}

function writeExpressions(layout: Layout, shared: number[], sense: string, lines: string[]): void {
  const { tape, rows, order, columnOf } = layout;
  const numberOf = new Int32Array(tape.size).fill(-1);
  numberOf.set(tape.variables.map((j) => columnOf[j]));
  shared.forEach((node, k) => {
    lines.push(`V${order.length + k} 0 0`);
    writeExpression(tape, node, numberOf, lines);
    numberOf[node] = order.length + k;
  });
  tape.outputs.forEach((node, i) => {
    lines.push(i < rows.length ? `C${i}` : `O0 ${sense === "maximize" ? 1 : 0}`);
    writeExpression(tape, node, numberOf, lines);
  });
}

function writeLinearParts({ rows, order }: Layout, parts: [number, number][][], lines: string[]) {
  const inColumn = new Int32Array(order.length);
  for (const part of parts.slice(0, rows.length)) for (const [column] of part) inColumn[column]++;
  if (order.length > 0) lines.push(`k${order.length - 1}`);
  for (let column = 0, sum = 0; column + 1 < order.length; column++) {
    sum += inColumn[column];
    lines.push(`${sum}`);
  }
  parts.forEach((part, i) => {
    if (part.length > 0) lines.push(`${i < rows.length ? `J${i}` : "G0"} ${part.length}`);
    for (const [column, weight] of part) lines.push(`${column} ${weight}`);
  });
}

/**
 * The text of a .nl file. Second-order cones become constraints on norms, after the other rows. The
 * format fixes where integers stand, so they may move: `writeNlNames` gives the order.
 */
export function writeNl(problem: AlgebraicProblem): string {
  const { graph, lower, upper, start } = problem;
  const layout = layOut(problem);
  const { tape, rows, order } = layout;
  const parts = coefficients(graph, layout);
  const numbers = [tape.constant, tape.weight, ...parts.map((part) => part.map(([, w]) => w))];
  if (numbers.some((list) => list.some((value) => !Number.isFinite(value)))) {
    throw new InputError("a .nl file cannot hold a coefficient that is infinite or NaN");
  }
  const shared = sharedNodes(tape);
  const lines = header(
    graph,
    layout,
    parts.map((part) => part.length),
    shared.length,
  );
  writeExpressions(layout, shared, problem.sense, lines);
  const started = order.flatMap((j, column) => (start[j] === 0 ? [] : [`${column} ${start[j]}`]));
  if (started.length > 0) lines.push(`x${started.length}`, started.join("\n"));
  if (rows.length > 0)
    lines.push("r", rows.map((row) => boundLine(row.lower, row.upper)).join("\n"));
  if (order.length > 0) lines.push("b", order.map((j) => boundLine(lower[j], upper[j])).join("\n"));
  writeLinearParts(layout, parts, lines);
  return `${lines.join("\n")}\n`;
}

/** The texts of the .col and .row files that go with `writeNl`. */
export function writeNlNames(problem: AlgebraicProblem): { col: string; row: string } {
  const { constraints, cones, objective } = problem;
  const text = (names: string[]) => names.map((name) => `${name.replace(/\s+/g, " ")}\n`).join("");
  return {
    col: text(layOut(problem).order.map((j) => problem.nameOf?.(j) ?? `x[${j}]`)),
    row: text([
      ...Array.from(constraints.nodes, (_, i) => constraints.nameOf?.(i) ?? `constraint[${i}]`),
      ...cones.map(({ name }, k) => name ?? `cone[${k}]`),
      ...(objective === undefined ? [] : ["objective"]),
    ]),
  };
}
