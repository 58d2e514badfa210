import type { Kernels } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import { firstRows } from "../blocks.ts";
import { zeroDual } from "../compact/matrix.ts";
import { keyStarts, orderByKey } from "../entries.ts";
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
    return { certificate: zeroDual(problem.blocks).with(EQUALITIES, multipliers) };
  }
  const { kept } = found;
  return kept.length < rows.count ? keepRows(problem, EQUALITIES, rows, kept) : undefined;
}

/** F₁ … Fₘ as vectors, on the places where some matrix has an entry. */
function matricesAsVectors({ objective, blocks, entries }: ConicProblem): Vectors {
  const { matrix, block, row, column, value } = entries;
  const first = firstRows(blocks);
  const rows = first[blocks.length];
  const used = positions(value.length, (e) => matrix[e] > 0);
  const columnOf = used.map((e) => first[block[e]] + column[e]);
  const [start, order] = [keyStarts(columnOf, rows), orderByKey(columnOf, rows)];
  const place = new Int32Array(used.length);
  const latest = new Int32Array(rows).fill(-1);
  let places = 0;
  for (let j = 0; j < rows; j++) {
    for (let k = start[j], top = places; k < start[j + 1]; k++) {
      const e = used[order[k]];
      const i = first[block[e]] + row[e];
      if (latest[i] < top) latest[i] = places++;
      place[order[k]] = latest[i];
    }
  }
  const vector = used.map((e) => matrix[e] - 1);
  return { count: objective.length, places, vector, place, value: gather(value, used) };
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
