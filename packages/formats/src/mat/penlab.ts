// The bmidata and pmidata structures of PENLAB (Fiala, Kočvara and Stingl, 2013): minimise
// cᵀx + ½ xᵀH x subject to lbx ≤ x ≤ ubx, lbg ≤ B x ≤ ubg and Σⱼ x^(midx(:, j)) Qⱼ ⪰ 0 for each A{k}.
import {
  linearConstraints,
  type MatrixInequality,
  type NonlinearProblem,
  polynomialMatrix,
  quadraticFunction,
} from "@loewner/problem";
import { MAX_DIMENSION } from "../limits.ts";
import type { Fields } from "./fields.ts";

const MAX_ORDER = 20_000;
const MAX_DEGREE = 100;

/** Mirror images may differ by this share of the largest entry, as those of a computed matrix do. */
const ROUNDING = 1e-10;

export const isPenlab = (data: Fields): boolean => data.has("Nx");

/** The lower triangle of a symmetric matrix. */
function symmetricMatrix(fields: Fields, name: string, order: number) {
  const { rows, columns, row, column, value } = fields.matrix(name);
  if (rows !== order || columns !== order) {
    fields.fail(name, `is ${rows} × ${columns}, but it must be ${order} × ${order}`);
  }
  const at = new Map(Array.from(value, (v, k) => [row[k] + order * column[k], v]));
  const largest = value.reduce((most, v) => Math.max(most, Math.abs(v)), 0);
  for (const [k, v] of value.entries()) {
    const mirror = at.get(column[k] + order * row[k]) ?? 0;
    if (Math.abs(v - mirror) <= ROUNDING * largest) continue;
    const [i, j] = [row[k] + 1, column[k] + 1];
    fields.fail(name, `is not symmetric: (${i}, ${j}) is ${v} but (${j}, ${i}) is ${mirror}`);
  }
  const isLower = (_: number, k: number) => row[k] >= column[k];
  return { row: row.filter(isLower), column: column.filter(isLower), value: value.filter(isLower) };
}

function readInequality(data: Fields, variables: number): MatrixInequality {
  const Q = data.cell("Q");
  const names = Q.names();
  const midx = data.matrix("midx");
  if (names.length === 0) data.fail("Q", "is empty");
  if (midx.columns !== names.length) {
    data.fail("midx", `has ${midx.columns} columns, but Q has ${names.length} matrices`);
  }
  if (midx.rows > MAX_DEGREE) data.fail("midx", `has a degree above the limit of ${MAX_DEGREE}`);
  const factors = names.map((): number[] => []);
  for (const [k, index] of midx.value.entries()) {
    if (!Number.isInteger(index) || index < 0 || index > variables) {
      data.fail("midx", `holds ${index}, which is out of range: it must be from 0 to ${variables}`);
    }
    if (index > 0) factors[midx.column[k]].push(index - 1);
  }
  const order = Q.matrix(names.find((name) => Q.has(name)) ?? names[0]).rows;
  if (order < 1 || order > MAX_ORDER) data.fail("Q", `has order ${order}, not 1 to ${MAX_ORDER}`);
  const terms = names.flatMap((name, k) =>
    Q.has(name) ? { variables: factors[k], matrix: symmetricMatrix(Q, name, order) } : [],
  );
  return polynomialMatrix({ order, terms });
}

function readInequalities(data: Fields, variables: number): MatrixInequality[] {
  const A = data.has("A") ? data.cell("A") : undefined;
  const inequalities = A?.names().map((name) => readInequality(A.struct(name), variables)) ?? [];
  const declared = data.has("Na") ? data.vector("Na", 1)[0] : inequalities.length;
  if (declared !== inequalities.length) {
    data.fail("Na", `is ${declared}, but A holds ${inequalities.length} matrix inequalities`);
  }
  return inequalities;
}

export function readPenlab(data: Fields): NonlinearProblem {
  const [variables] = data.vector("Nx", 1);
  if (!Number.isInteger(variables) || variables < 1 || variables > MAX_DIMENSION) {
    data.fail(
      "Nx",
      `is ${variables}, which is out of range: it must be from 1 to ${MAX_DIMENSION}`,
    );
  }
  const vector = (name: string) => (data.has(name) ? data.vector(name, variables) : undefined);
  const bound = (name: string, length: number) => {
    if (!data.has(name)) return undefined;
    const values = data.vector(name, undefined, true);
    return values.length === 1 ? values[0] : data.vector(name, length, true);
  };
  const B = data.has("B") ? data.matrix("B") : undefined;
  if (B && (B.columns !== variables || B.rows > MAX_DIMENSION)) {
    data.fail("B", `is ${B.rows} × ${B.columns}, but there are ${variables} variables`);
  }
  const quadratic = data.has("H") ? symmetricMatrix(data, "H", variables) : undefined;
  const matrixInequalities = readInequalities(data, variables);
  return {
    kind: "nonlinear",
    variables,
    start: vector("xinit"),
    lower: bound("lbx", variables),
    upper: bound("ubx", variables),
    objective: quadraticFunction({ linear: vector("c") ?? new Float64Array(variables), quadratic }),
    constraints:
      B &&
      linearConstraints({
        matrix: { row: B.row, column: B.column, value: B.value },
        count: B.rows,
        lower: bound("lbg", B.rows),
        upper: bound("ubg", B.rows),
      }),
    matrixInequalities,
    convex: !quadratic?.value.length && matrixInequalities.every(({ linear }) => linear === true),
  };
}
