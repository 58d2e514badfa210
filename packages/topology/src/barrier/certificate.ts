/** Weak duality: the least of an affine function that lies below the objective on feasible designs. */
import { dot } from "@loewner/linalg/vectors";
import type { Program } from "../program.ts";
import type { Affine, Forecast } from "./part.ts";
import { combine } from "./statics-part.ts";

export interface Certificate {
  /** In a convex problem no feasible design does better. Else it holds for the linearisation. */
  readonly bound: number;
  /** The multipliers show that no design meets the limits, or their linearisation. */
  readonly refutes: boolean;
}

/** The least value within the bounds on the sizes and on the volume: a knapsack, filled greedily. */
function leastOf({ model, lower, upper }: Program, f: Affine, sizes: Float64Array, most: number) {
  const { volumes } = model.structure;
  const { gradient } = f;
  let value = f.value;
  const falling: number[] = [];
  for (let e = 0; e < sizes.length; e++) {
    value += gradient[e] * (lower[e] - sizes[e]);
    if (gradient[e] < 0 && lower[e] < upper[e]) falling.push(e);
  }
  falling.sort((a, b) => gradient[a] / volumes[a] - gradient[b] / volumes[b]);
  let room = most - dot(lower, volumes);
  for (const e of falling) {
    if (!(room > 0)) break;
    const added = Math.min(upper[e] - lower[e], room / volumes[e]);
    value += gradient[e] * added;
    room -= added * volumes[e];
  }
  return value;
}

export function certify(program: Program, sizes: Float64Array, forecasts: Forecast[]): Certificate {
  const { model, problem, volumeLimit } = program;
  const sum = (terms: Affine[]) =>
    combine(
      terms,
      terms.map(() => 1),
      sizes.length,
    );
  const excess = sum(forecasts.map((forecast) => forecast.excess));
  const lagrangian = sum([excess, ...forecasts.flatMap(({ objective }) => objective ?? [])]);
  // Where volume is the objective, a design of more volume than this one cannot lower the bound.
  const own = problem.minimize === "volume" ? dot(sizes, model.structure.volumes) : Infinity;
  const least = leastOf(program, lagrangian, sizes, Math.min(own, volumeLimit));
  const multipliers = forecasts.flatMap((forecast) => forecast.multipliers);
  const margin =
    1e-9 * (Math.abs(excess.value) + Math.max(...multipliers.slice(program.objectives.length), 0));
  return {
    bound: Number.isNaN(least) ? -Infinity : Math.min(least, own),
    refutes: excess.value > margin && leastOf(program, excess, sizes, volumeLimit) > margin,
  };
}
