import { dot, maxAbs } from "@loewner/linalg/vectors";
import type { Side } from "./cones/cone.ts";
import type { Iterate } from "./iterate.ts";

const SIDES: readonly Side[] = ["slack", "dual"];

/** A slack that starts too large costs an iteration. One too small costs many, and accuracy. */
const LEAST_SLACK = 1000;

/** Multiples of the identity that should dominate a solution, after Toh, Todd and Tütüncü (1999). */
export function startCold({ map, cones }: Iterate): boolean {
  const { objective, entries } = map.problem;
  const { matrix, row, column, value } = entries;
  for (const [b, { cone, size }] of map.blocks.entries()) {
    const order = cone === "semidefinite" ? size : Math.sqrt(size);
    let dual = Math.max(10, Math.sqrt(size));
    let slack = LEAST_SLACK;
    for (let e = map.entryStart[b], squares = 0; e < map.entryStart[b + 1]; e++) {
      squares += (row[e] === column[e] ? 1 : 2) * value[e] ** 2;
      if (e + 1 < map.entryStart[b + 1] && matrix[e + 1] === matrix[e]) continue;
      const norm = Math.sqrt(squares);
      squares = 0;
      slack = Math.max(slack, norm);
      if (matrix[e] === 0) continue;
      dual = Math.max(dual, (order * (1 + Math.abs(objective[matrix[e] - 1]))) / (1 + norm));
    }
    cones[b].shift("slack", slack);
    cones[b].shift("dual", dual);
  }
  return SIDES.every((side) => cones.every((cone) => cone.factor(side)));
}

/**
 * Moves a given point into the interior, by as much as it is from optimal: an iterate that hugs the
 * boundary far from the solution can only take tiny steps.
 */
export function startWarm(iterate: Iterate): boolean {
  const { map, x, slack, dual, cones } = iterate;
  const c = map.problem.objective;
  const residual = slack.flat.map((entry) => -entry);
  map.add(x, 1, residual);
  const products = new Float64Array(c.length);
  map.adjoint(dual.flat, products);
  const gap = Math.abs(dot(slack.flat, dual.flat)) / (1 + Math.abs(dot(c, x)));
  const error = Math.max(maxAbs(residual), maxAbs(products.map((p, i) => p - c[i])), gap, 1e-10);
  return SIDES.every((side) =>
    cones.every((cone) => {
      let amount = 10 * error;
      cone.shift(side, amount);
      for (; !cone.factor(side); amount *= 4) {
        if (!Number.isFinite(amount)) return false;
        cone.shift(side, 3 * amount);
      }
      cone.shift(side, amount);
      return cone.factor(side);
    }),
  );
}
