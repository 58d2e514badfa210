// SeDuMi's standard form (Sturm, 1999): minimise cᵀx subject to A x = b and x ∈ K, where x holds free
// variables, nonnegative ones, second-order cones, rotated ones and full matrices, in this order.
import type { Cone, ConicProblem } from "@loewner/problem";
import { EntryList } from "@loewner/problem/toolkit";
import { BlockBuilder } from "../block-builder.ts";
import { type ConicFile, variableOrder } from "../conic-file.ts";
import { MAX_DIMENSION, sizeRefusal } from "../limits.ts";
import { sortedEntries } from "../sorted-entries.ts";
import type { Fields } from "./fields.ts";
import type { MatMatrix } from "./values.ts";
import { writeMatVariables } from "./write.ts";

/** The fields of K, with the cone that a multiplier in each belongs to. */
const PARTS = [
  ["f", "zero"],
  ["l", "diagonal"],
  ["q", "second-order"],
  ["r", "rotated-second-order"],
  ["s", "semidefinite"],
] as const;

const MATRIX_NAMES = ["A", "At", "AT"];

export const isSedumi = (variables: Fields): boolean =>
  variables.isStruct("K") && MATRIX_NAMES.some((name) => variables.names().includes(name));

interface Part {
  readonly cone: Cone;
  readonly size: number;
}

const lengthOf = ({ cone, size }: Part) => (cone === "semidefinite" ? size * size : size);

function readCones(variables: Fields): Part[] {
  const K = variables.struct("K");
  for (const name of K.names()) {
    if (/complex$/.test(name) && K.sizes(name).length > 0) {
      K.fail(name, "asks for complex variables, which are not supported");
    }
    if (/^(e|ep|ed|p|z)$/.test(name) && K.has(name) && K.matrix(name).value.some((v) => v !== 0)) {
      K.fail(name, "asks for an exponential, power or complex cone, which is not supported");
    }
  }
  const parts = PARTS.flatMap(([name, cone]) => K.sizes(name).map((size) => ({ cone, size })));
  if (K.sizes("r").includes(1)) K.fail("r", "holds 1, but a rotated cone has 2 entries at least");
  const refusal = sizeRefusal(parts, true);
  if (refusal) variables.fail("K", `is refused: ${refusal}`);
  return parts;
}

/** A, whether the file holds it or its transpose, under either name. */
function readConstraints(variables: Fields, length: number): MatMatrix {
  const given = MATRIX_NAMES.filter((each) => variables.names().includes(each));
  const name = given.find((each) => variables.has(each)) ?? given[0];
  const matrix = variables.matrix(name);
  const { rows, columns, row, column } = matrix;
  const isTransposed = rows === length && (columns !== length || name !== "A");
  if (!isTransposed && columns !== length && rows + columns > 0) {
    variables.fail(name, `is ${rows} × ${columns}, but the cones of K hold ${length} variables`);
  }
  const A = isTransposed
    ? { ...matrix, rows: columns, columns: rows, row: column, column: row }
    : matrix;
  if (A.rows > MAX_DIMENSION) variables.fail(name, `has more than ${MAX_DIMENSION} constraints`);
  return A;
}

/** SeDuMi takes a plain 0, or nothing, for a vector of zeros. */
function vectorOrZero(variables: Fields, name: string, length: number): Float64Array {
  const { rows, columns, value } = variables.matrix(name);
  const isZero = rows * columns <= 1 && value.length === 0;
  return isZero ? new Float64Array(length) : variables.vector(name, length);
}

export function readSedumi(variables: Fields): ConicFile {
  const parts = readCones(variables);
  const length = parts.reduce((sum, part) => sum + lengthOf(part), 0);
  const A = readConstraints(variables, length);
  const b = vectorOrZero(variables, "b", A.rows);
  const hasCapital = !variables.has("c") && variables.has("C");
  const c = vectorOrZero(variables, hasCapital ? "C" : "c", length);
  const builder = new BlockBuilder();
  const { list, blocks } = builder;
  let count = 0;
  for (const { cone, size } of parts) {
    count = cone === "zero" ? count + size : builder.confine(count, cone, size);
  }
  const objective = new Float64Array(count);
  const fullMatrices = parts.filter(({ cone }) => cone === "semidefinite").map(({ size }) => size);
  const order = variableOrder(count, fullMatrices);
  for (let k = 0; k < length; k++) objective[order[k]] += c[k];
  if (A.rows > 0) {
    const { block } = builder.place("zero", A.rows);
    for (const [i, value] of b.entries()) if (value !== 0) list.add(0, block, i, i, value);
    for (const [e, i] of A.row.entries()) list.add(order[A.column[e]] + 1, block, i, i, A.value[e]);
  }
  const problem = { kind: "conic", objective, blocks, entries: list.toEntries() } as const;
  return { kind: "conic-file", format: "sedumi", sense: "minimize", fullMatrices, problem };
}

/**
 * Writes the standard form whose multipliers are the x of `problem`: minimise −⟨F₀, Y⟩ − offset
 * subject to ⟨Fᵢ, Y⟩ = cᵢ. Its optimum is the negative of the problem's.
 */
export function writeSedumiDual(problem: ConicProblem): Uint8Array {
  const { objective, offset = 0 } = problem;
  const K = new Map<string, number[]>();
  const startOf = new Float64Array(problem.blocks.length);
  // An offset takes a first free variable, which one more equality holds at 1.
  let length = offset === 0 ? 0 : 1;
  for (const [name, cone] of PARTS) {
    const sizes = name === "f" ? [length] : [];
    for (const [b, block] of problem.blocks.entries()) {
      if (block.cone !== cone) continue;
      startOf[b] = length;
      length += lengthOf(block);
      sizes.push(block.size);
    }
    K.set(name, name === "f" || name === "l" ? [sizes.reduce((sum, n) => sum + n, 0)] : sizes);
  }
  const list = new EntryList();
  const { matrix, block, row, column, value } = problem.entries;
  for (let e = 0; e < value.length; e++) {
    const { cone, size } = problem.blocks[block[e]];
    const n = cone === "semidefinite" ? size : 0;
    const add = (at: number) => list.add(matrix[e], 0, at, at, -value[e]);
    add(startOf[block[e]] + row[e] + n * column[e]);
    if (row[e] !== column[e]) add(startOf[block[e]] + column[e] + n * row[e]);
  }
  const b = Array.from(objective, (cost) => 0 - cost);
  if (offset !== 0) {
    list.add(0, 0, 0, 0, -offset);
    list.add(b.push(1), 0, 0, 0, 1);
  }
  const sorted = sortedEntries({
    kind: "conic",
    objective: Float64Array.from(b),
    blocks: [{ cone: "zero", size: length }],
    entries: list.toEntries(),
  });
  const split = sorted.matrix.lastIndexOf(0) + 1;
  const columnsOf = (start: number, end: number, columns: number): MatMatrix => ({
    kind: "matrix",
    rows: length,
    columns,
    row: sorted.row.subarray(start, end),
    column: sorted.matrix.slice(start, end).map((k) => Math.max(0, k - 1)),
    value: sorted.value.subarray(start, end),
  });
  const At = columnsOf(split, sorted.value.length, b.length);
  return writeMatVariables({ At, b, c: columnsOf(0, split, 1), K });
}
