import type { Kernels } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import { zeroBlocks } from "../blocks.ts";
import type { ConicProblem } from "../types.ts";
import { keepVariables } from "./fixed.ts";
import { findDependence, type Vectors } from "./rank.ts";
import { EQUALITIES, gather, positions, type StepOutcome } from "./reduction.ts";
import { keepRows, rowsOf } from "./scalar-rows.ts";

/** Drops equalities that follow from the others, or finds that they contradict them. */
export function dropDependentEqualities(problem: ConicProblem, kernels: Kernels): StepOutcome {
  const rows = rowsOf(problem, EQUALITIES);
  const vector = new Int32Array(rows.value.length);
  for (let r = 0; r < rows.count; r++) vector.fill(r, rows.start[r], rows.start[r + 1]);
  const places = problem.objective.length;
  const vectors = { count: rows.count, places, vector, place: rows.variable, value: rows.value };
  const found = findDependence(vectors, rows.constant, kernels);
  if ("conflict" in found) {
    const sign = Math.sign(dot(found.conflict, rows.constant));
    const multipliers = found.conflict.map((weight) => sign * weight);
    return { certificate: zeroBlocks(problem.blocks).with(EQUALITIES, multipliers) };
  }
  const { kept } = found;
  return kept.length < rows.count ? keepRows(problem, EQUALITIES, rows, kept) : undefined;
}

/** F₁ … Fₘ as vectors. */
function matricesAsVectors({ objective, blocks, entries }: ConicProblem): Vectors {
  const { matrix, block, row, column, value } = entries;
  const first = new Float64Array(blocks.length + 1);
  for (const [b, { cone, size }] of blocks.entries()) {
    first[b + 1] = first[b] + (cone === "semidefinite" ? (size * (size + 1)) / 2 : size);
  }
  const used = positions(value.length, (e) => matrix[e] > 0);
  const placeOf = (e: number): number =>
    blocks[block[e]].cone === "semidefinite" ? (row[e] * (row[e] + 1)) / 2 + column[e] : row[e];
  return {
    count: objective.length,
    places: first[blocks.length],
    vector: used.map((e) => matrix[e] - 1),
    place: used.map((e) => first[block[e]] + placeOf(e)),
    value: gather(value, used),
  };
}

/** Sets to zero each variable whose matrix the others span, or finds a ray among them. */
export function dropDependentVariables(problem: ConicProblem, kernels: Kernels): StepOutcome {
  const c = problem.objective;
  const found = findDependence(matricesAsVectors(problem), c, kernels);
  if ("conflict" in found) {
    const sign = -Math.sign(dot(found.conflict, c));
    return { ray: found.conflict.map((weight) => sign * weight) };
  }
  if (found.kept.length === c.length) return undefined;
  // The dropped variables of a start still shape its slack, which the next step repairs.
  return keepVariables(problem, found.kept, new Float64Array(c.length));
}
