import type { Kernels } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import { analyseSizes } from "./analysis/analyse.ts";
import { Model } from "./model/model.ts";
import { measured, type Program } from "./program.ts";

/** How much stiffer than it need be a cold start is. */
const RESERVE = 1.5;
/** The share of the room between the bounds, or below the volume limit, that it may fill. */
const FULL = 0.9;

const evenSizes = ({ lower, upper }: Program, size: number) =>
  lower.map((least, e) => (least === upper[e] ? least : size));

/** The size at which an even design meets the limits, if its own mass is left out. */
function neededSize(program: Program, kernels: Kernels): number {
  const { problem, upper, limits } = program;
  const { eigenvalue = 0, bucklingFactor = 0 } = problem.subjectTo ?? {};
  const massless = new Model({ ...problem, material: { ...problem.material, density: 0 } });
  const options = { eigenvalues: eigenvalue && 1, buckling: bucklingFactor > 0, kernels };
  const unit = analyseSizes(massless, upper.map(Math.sign), options);
  return Math.max(
    ...limits.map((limit) => measured(limit, unit.compliances, 0)),
    eigenvalue / (unit.eigenvalues?.[0] ?? Infinity),
    bucklingFactor / (unit.bucklingFactor ?? Infinity),
  );
}

/** The same size for every designed element, strictly within the bounds. */
export function coldStart(program: Program, kernels: Kernels): Float64Array {
  const { problem, lower, volumeLimit } = program;
  const [least, greatest] = problem.bounds ?? [0, Infinity];
  const volumeAt = (size: number) => dot(evenSizes(program, size), problem.structure.volumes);
  const spare = (volumeLimit - volumeAt(least)) / (volumeAt(least + 1) - volumeAt(least));
  const most = least + FULL * Math.min(greatest - least, spare);
  if (problem.minimize !== "volume") return evenSizes(program, most);
  const needed = Math.max(neededSize(program, kernels), least) || Math.max(...new Set(lower));
  return evenSizes(program, Math.min(most, RESERVE * needed || 1));
}

/** An earlier design, moved by `share` towards the cold start and so away from the bounds. */
export function warmStart(
  program: Program,
  sizes: ArrayLike<number>,
  cold: Float64Array,
  share: number,
) {
  const { lower, upper } = program;
  return cold.map((even, e) => {
    const size = Math.min(upper[e], Math.max(lower[e], sizes[e]));
    return size + share * (even - size);
  });
}
