import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import {
  checkCount,
  checkIndices,
  checkLength,
  checkPattern,
  finiteVector,
  isList,
  lowerTriangle,
  MAX_ENTRIES,
  packSymmetric,
} from "./checks.ts";
import type { Constraints, MatrixInequality, Pattern, SmoothFunction } from "./types.ts";

/**
 * A matrix as an array of rows, as an object that can give one (such as an ml-matrix matrix), or by
 * its nonzeros. Of a symmetric matrix's nonzeros, one off the diagonal stands for its mirror image
 * too, and repeats add up.
 */
export type MatrixData =
  | readonly ArrayLike<number>[]
  | { to2DArray(): number[][] }
  | (Pattern & { readonly value: ArrayLike<number> });

interface Nonzeros {
  readonly rows: number | undefined;
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly value: Float64Array;
}

function nonzeros(data: MatrixData, symmetric: boolean, place: string, order?: number): Nonzeros {
  if (typeof data !== "object" || data === null) throw new InputError(`${place} must be a matrix`);
  if ("to2DArray" in data) return nonzeros(data.to2DArray(), symmetric, place, order);
  if ("value" in data) {
    const pattern = checkPattern(data, order ?? MAX_ENTRIES, order ?? MAX_ENTRIES, place);
    const value = finiteVector(data.value, pattern.row.length, `${place}.value`);
    return { rows: undefined, ...pattern, value };
  }
  if (!isList(data)) throw new InputError(`${place} must be rows, or { row, column, value }`);
  if (order !== undefined) checkLength(data, order, place);
  const rows = data.length;
  const columns = symmetric ? rows : (data[0]?.length ?? 0);
  const full = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    full.set(finiteVector(data[i], columns, `${place}[${i}]`), i * columns);
  }
  const places = Int32Array.from(full, (_, k) => k);
  const { row, column } = symmetric
    ? lowerTriangle(rows, place)
    : { row: places.map((k) => Math.floor(k / columns)), column: places.map((k) => k % columns) };
  const value = symmetric ? new Float64Array(row.length) : full;
  if (symmetric) packSymmetric(full, rows, value, place);
  const kept = (_: number, k: number) => value[k] !== 0;
  return { rows, row: row.filter(kept), column: column.filter(kept), value: value.filter(kept) };
}

/** constant + linearᵀx + ½ xᵀ quadratic x. The matrix is symmetric, and may be indefinite. */
export function quadraticFunction(data: {
  readonly constant?: number;
  readonly linear?: ArrayLike<number>;
  readonly quadratic?: MatrixData;
}): SmoothFunction {
  rejectUnknownKeys(data, ["constant", "linear", "quadratic"], "key of a quadratic function");
  const [constant] = finiteVector([data.constant ?? 0], 1, "constant");
  const c = data.linear && finiteVector(data.linear, data.linear.length, "linear");
  const { row, column, value } = nonzeros(data.quadratic ?? [], true, "quadratic");
  return {
    linear: value.length === 0,
    quadratic: true,
    value(x) {
      if (c) checkLength(c, x.length, "the linear part of the quadratic function");
      let sum = constant;
      if (c) for (let j = 0; j < c.length; j++) sum += c[j] * x[j];
      for (let k = 0; k < value.length; k++) {
        sum += (row[k] === column[k] ? 0.5 : 1) * value[k] * x[row[k]] * x[column[k]];
      }
      return sum;
    },
    gradient(x, out) {
      if (c) out.set(c);
      for (let k = 0; k < value.length; k++) {
        out[row[k]] += value[k] * x[column[k]];
        if (row[k] !== column[k]) out[column[k]] += value[k] * x[row[k]];
      }
    },
    hessianPattern: { row, column },
    hessian: (_, out) => out.set(value),
  };
}

/** lower ≤ matrix · x ≤ upper. `count` is needed only where nothing else gives the row count. */
export function linearConstraints(data: {
  readonly matrix: MatrixData;
  readonly count?: number;
  readonly lower?: number | ArrayLike<number>;
  readonly upper?: number | ArrayLike<number>;
}): Constraints {
  rejectUnknownKeys(data, ["matrix", "count", "lower", "upper"], "key of linear constraints");
  const { lower, upper } = data;
  const { rows, row, column, value } = nonzeros(data.matrix, false, "matrix");
  const listed = [lower, upper].find((bound) => typeof bound === "object")?.length;
  return {
    count: data.count ?? rows ?? listed ?? row.reduce((most, i) => Math.max(most, i + 1), 0),
    lower,
    upper,
    linear: true,
    values(x, out) {
      for (let k = 0; k < value.length; k++) out[row[k]] += value[k] * x[column[k]];
    },
    jacobianPattern: { row, column },
    jacobian: (_, out) => out.set(value),
  };
}

/** Numbers the distinct pairs that it is shown. */
function pairNumbering() {
  const numbers = new Map<number, Map<number, number>>();
  const pattern = { row: [] as number[], column: [] as number[] };
  const numberOf = (i: number, j: number): number => {
    const row = numbers.get(i) ?? new Map<number, number>();
    numbers.set(i, row);
    if (!row.has(j)) {
      row.set(j, pattern.row.length);
      pattern.row.push(i);
      pattern.column.push(j);
    }
    return row.get(j) as number;
  };
  const symmetricNumberOf = (i: number, j: number) => numberOf(Math.max(i, j), Math.min(i, j));
  return { pattern, numberOf, symmetricNumberOf };
}

/** The product of x over `variables`, leaving out those at up to two positions. */
function monomial(x: Float64Array, variables: Int32Array, skip = -1, alsoSkip = -1): number {
  let product = 1;
  for (let a = 0; a < variables.length; a++) {
    if (a !== skip && a !== alsoSkip) product *= x[variables[a]];
  }
  return product;
}

/**
 * Σ (product of the term's variables) · matrix ⪰ 0: a linear, bilinear or polynomial matrix
 * inequality. The constant term has no variables, and a power repeats its variable.
 */
export function polynomialMatrix(data: {
  readonly order: number;
  readonly terms: readonly {
    readonly variables?: ArrayLike<number>;
    readonly matrix: MatrixData;
  }[];
}): MatrixInequality {
  rejectUnknownKeys(data, ["order", "terms"], "key of a polynomial matrix");
  const order = checkCount(data.order, "order", 1);
  if (!Array.isArray(data.terms)) throw new InputError("terms must be an array");
  const [entries, first, second] = [pairNumbering(), pairNumbering(), pairNumbering()];
  const terms = data.terms.map((term, t) => {
    rejectUnknownKeys(term, ["variables", "matrix"], `key of terms[${t}]`);
    const variables = checkIndices(term.variables ?? [], MAX_ENTRIES, `terms[${t}].variables`);
    const { row, column, value } = nonzeros(term.matrix, true, `terms[${t}].matrix`, order);
    const entry = row.map((i, k) => entries.symmetricNumberOf(i, column[k]));
    const slopes = Array.from(variables, (j) => entry.map((e) => first.numberOf(e, j)));
    const curvatures = Array.from(variables, (i, a) =>
      variables.subarray(0, a).map((j) => second.symmetricNumberOf(i, j)),
    );
    return { variables, value, entry, slopes, curvatures };
  });
  return {
    order,
    pattern: entries.pattern,
    linear: terms.every(({ variables }) => variables.length < 2),
    values(x, out) {
      for (const { variables, value, entry } of terms) {
        const factor = monomial(x, variables);
        for (let k = 0; k < value.length; k++) out[entry[k]] += factor * value[k];
      }
    },
    jacobianPattern: first.pattern,
    jacobian(x, out) {
      for (const { variables, value, slopes } of terms) {
        slopes.forEach((slots, a) => {
          const factor = monomial(x, variables, a);
          for (let k = 0; k < value.length; k++) out[slots[k]] += factor * value[k];
        });
      }
    },
    hessianPattern: second.pattern,
    hessian(x, weights, out) {
      for (const { variables, value, entry, curvatures } of terms) {
        let weight = 0;
        for (let k = 0; k < value.length; k++) weight += weights[entry[k]] * value[k];
        curvatures.forEach((slots, a) => {
          for (let b = 0; b < a; b++) {
            const times = variables[a] === variables[b] ? 2 : 1;
            out[slots[b]] += times * weight * monomial(x, variables, a, b);
          }
        });
      }
    },
  };
}
