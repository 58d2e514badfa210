import { InputError, nearestName } from "@loewner/linalg/input";
import { blockLength } from "./blocks.ts";
import type { Cone, ConicBlock, ConicProblem, ConicStart } from "./types.ts";

const LEAST_SIZE: Record<Cone, number> = {
  semidefinite: 1,
  diagonal: 0,
  zero: 0,
  "second-order": 1,
  "rotated-second-order": 2,
};

/** Products of two entries must not overflow. */
const LARGEST_ENTRY = 1e150;

function checkNumbers(values: ArrayLike<number>, name: string, limit = Number.MAX_VALUE): void {
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] === "number" && Math.abs(values[i]) <= limit) continue;
    const need = Number.isFinite(values[i]) ? `at most ${limit} in size` : "a finite number";
    throw new InputError(`${name}[${i}] is ${values[i]}; it must be ${need}`);
  }
}

export function checkBlock({ cone, size }: ConicBlock, name: string): void {
  if (!Object.hasOwn(LEAST_SIZE, cone)) {
    const nearest = nearestName(String(cone), Object.keys(LEAST_SIZE));
    throw new InputError(`${name} has the unknown cone "${cone}"; did you mean "${nearest}"?`);
  }
  if (!Number.isInteger(size) || size < LEAST_SIZE[cone]) {
    const need = `a whole number of at least ${LEAST_SIZE[cone]}`;
    throw new InputError(`${name} has size ${size}; a ${cone} block needs ${need}`);
  }
}

function entryFault({ objective, blocks, entries }: ConicProblem, e: number): string | undefined {
  const { matrix, block, row, column } = entries;
  if (!(matrix[e] >= 0 && matrix[e] <= objective.length)) {
    return `belongs to matrix ${matrix[e]}, but there are ${objective.length} variables`;
  }
  if (!(block[e] >= 0 && block[e] < blocks.length)) {
    return `lies in block ${block[e]}, but there are ${blocks.length} blocks`;
  }
  const { cone, size } = blocks[block[e]];
  if (!(row[e] >= 0 && row[e] < size && column[e] >= 0 && column[e] < size)) {
    return `at (${row[e]}, ${column[e]}) lies outside block ${block[e]}, of size ${size}`;
  }
  if (cone !== "semidefinite" && row[e] !== column[e]) {
    return `at (${row[e]}, ${column[e]}) is off the diagonal of the ${cone} block ${block[e]}`;
  }
  return undefined;
}

/** Throws an `InputError` that names the first fault of a malformed problem. */
export function checkConicProblem(problem: ConicProblem): void {
  if (problem?.kind !== "conic" || !problem.objective || !problem.blocks || !problem.entries) {
    throw new InputError('a conic problem needs kind "conic", objective, blocks and entries');
  }
  const { objective, blocks, entries, integers, offset = 0 } = problem;
  checkNumbers(objective, "objective", LARGEST_ENTRY);
  if (!Number.isFinite(offset)) throw new InputError(`the offset is ${offset}; it must be finite`);
  for (const [b, block] of blocks.entries()) checkBlock(block, `block ${b}`);
  const count = entries.value?.length;
  for (const name of ["matrix", "block", "row", "column"] as const) {
    if (entries[name]?.length === count) continue;
    const lengths = `${entries[name]?.length} elements and entries.value has ${count}`;
    throw new InputError(`entries.${name} has ${lengths}`);
  }
  checkNumbers(entries.value, "entries.value", LARGEST_ENTRY);
  for (let e = 0; e < count; e++) {
    const fault = entryFault(problem, e);
    if (fault) throw new InputError(`entry ${e} ${fault}`);
  }
  for (const i of integers ?? []) {
    if (i >= 0 && i < objective.length) continue;
    throw new InputError(`integers names variable ${i}, but there are ${objective.length}`);
  }
}

/** Throws unless `a`, of order n, equals its transpose up to rounding. */
export function checkSymmetric(n: number, a: ArrayLike<number>, name: string): void {
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < n; i++) {
      const lower = a[i + j * n];
      const upper = a[j + i * n];
      if (lower === upper) continue;
      const size = Math.abs(lower) + Math.sqrt(Math.abs(a[i + i * n] * a[j + j * n]));
      if (!(Math.abs(lower - upper) > 1e-12 * size)) continue;
      const where = `(${i}, ${j}) is ${lower} and (${j}, ${i}) is ${upper}`;
      throw new InputError(`${name} is not symmetric: ${where}`);
    }
  }
}

/** Throws unless the parts of a point are finite and have the problem's shape. */
export function checkConicPoint(problem: ConicProblem, point: ConicStart, name: string): void {
  const checkPart = (values: ArrayLike<number> | undefined, length: number, part: string): void => {
    if (values?.length !== length) {
      const given = values?.length ?? "no";
      throw new InputError(`${part} has ${given} numbers; the problem needs ${length}`);
    }
    checkNumbers(values, part);
  };
  checkPart(point.x, problem.objective.length, `${name}.x`);
  for (const side of ["slack", "dual"] as const) {
    const values = point[side];
    if (!values) continue;
    if (values.length !== problem.blocks.length) {
      const counts = `${values.length} blocks; the problem has ${problem.blocks.length}`;
      throw new InputError(`${name}.${side} has ${counts}`);
    }
    for (const [b, block] of problem.blocks.entries()) {
      const part = `${name}.${side}[${b}]`;
      checkPart(values[b], blockLength(block), part);
      if (block.cone === "semidefinite") checkSymmetric(block.size, values[b], part);
    }
  }
}
