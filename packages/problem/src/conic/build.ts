import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { checkBlock, checkConicProblem, checkSymmetric } from "./check.ts";
import { EntryList } from "./entries.ts";
import type { Cone, ConicBlock, ConicProblem } from "./types.ts";

/** A vector, or a matrix as an array of rows or in ml-matrix's form. `null` is all zeros. */
export type BlockData =
  ArrayLike<number> | readonly ArrayLike<number>[] | { to2DArray(): number[][] } | null;

/** Σ coefficients[i] · x[i] − constant lies in the cone. */
export interface ConicConstraint {
  readonly cone: Cone;
  readonly coefficients: readonly BlockData[];
  readonly constant?: BlockData;
}

/** What `conicProblem` takes: a problem in plain arrays. */
export interface ConicDescription {
  readonly objective: ArrayLike<number>;
  readonly constraints: readonly ConicConstraint[];
  readonly offset?: number;
  readonly integers?: ArrayLike<number>;
}

function flatten(data: NonNullable<BlockData>, cone: Cone, name: string): [number, number[]] {
  const items = Array.from<number | ArrayLike<number>>(
    "to2DArray" in Object(data) ? (data as { to2DArray(): number[][] }).to2DArray() : (data as []),
  );
  const isMatrix = cone === "semidefinite";
  const width = isMatrix ? items.length : 1;
  const values = items.flatMap((item, i) => {
    const numbers = typeof item === "object" && item !== null ? Array.from(item) : [item];
    if (numbers.length !== width) {
      const shape = isMatrix ? `a square matrix of order ${width}` : "a vector";
      throw new InputError(
        `${name} must be ${shape}, but its row ${i} has ${numbers.length} numbers`,
      );
    }
    const j = numbers.findIndex((value) => !Number.isFinite(value));
    if (j >= 0) throw new InputError(`${name}[${i}]${isMatrix ? `[${j}]` : ""} is ${numbers[j]}`);
    return numbers;
  });
  if (isMatrix) checkSymmetric(width, values, name);
  return [items.length, values];
}

function addConstraint(list: EntryList, b: number, constraint: ConicConstraint): ConicBlock {
  const { cone, coefficients, constant } = constraint;
  checkBlock({ cone, size: 2 }, `constraints[${b}]`);
  let size: number | undefined;
  for (const [k, data] of [constant, ...coefficients].entries()) {
    if (data === null || data === undefined) continue;
    const name = `constraints[${b}].${k === 0 ? "constant" : `coefficients[${k - 1}]`}`;
    const [n, values] = flatten(data, cone, name);
    size ??= n;
    if (n !== size) throw new InputError(`${name} has size ${n}, but the block has size ${size}`);
    for (const [p, value] of values.entries()) {
      const [i, j] = cone === "semidefinite" ? [p % n, Math.floor(p / n)] : [p, p];
      if (value !== 0 && i >= j) list.add(k, b, i, j, value);
    }
  }
  if (size === undefined) throw new InputError(`constraints[${b}] has no data`);
  return { cone, size };
}

/** A conic problem from dense data. For large sparse data, fill in a `ConicProblem` directly. */
export function conicProblem(description: ConicDescription): ConicProblem {
  rejectUnknownKeys(description, ["objective", "constraints", "offset", "integers"], "key");
  const { objective, constraints, offset, integers } = description;
  if (!objective || !Array.isArray(constraints)) {
    throw new InputError("a conic problem needs an objective and an array of constraints");
  }
  const list = new EntryList();
  const blocks = constraints.map((constraint: ConicConstraint, b) => {
    rejectUnknownKeys(constraint, ["cone", "coefficients", "constant"], "key");
    const count = constraint.coefficients?.length ?? 0;
    if (count !== objective.length) {
      const need = `one for each of the ${objective.length} variables`;
      throw new InputError(`constraints[${b}] has ${count} coefficients; it needs ${need}`);
    }
    return addConstraint(list, b, constraint);
  });
  const problem: ConicProblem = {
    kind: "conic",
    objective: Float64Array.from(objective),
    blocks,
    entries: list.toEntries(),
    ...(offset !== undefined && { offset }),
    ...(integers && { integers: Int32Array.from(integers) }),
  };
  checkConicProblem(problem);
  return problem;
}
