import { rowTimes } from "../rows.ts";
import type { Model } from "./model.ts";
import type { Run, Solution } from "./run.ts";
import { typicalSize } from "./space.ts";

/**
 * Measures the Karush-Kuhn-Tucker conditions in the continuous variables at a model's point. Slopes
 * count squared, since that is how the gain left near a minimum goes. Multipliers times slacks
 * count as they are.
 */
export function measure(run: Run, model: Model, multipliers: Float64Array): Solution {
  const { space } = run;
  const { point, columns } = model;
  const { z, values } = point;
  const weights = multipliers.map((lambda, i) => (i === 0 ? 1 : -lambda));
  const slopes = z.map(() => Number.NaN);
  const size = Math.max(1, Math.abs(values[0]));
  let steepest = size;
  for (const j of space.continuous) {
    const slope = columns[j]?.slope;
    if (!slope) continue;
    slopes[j] = rowTimes(slope, weights);
    const own = slope.index[0] === 0 ? Math.abs(slope.value[0]) : 0;
    steepest = Math.max(steepest, own * typicalSize(space, z, j));
  }
  let optimality = 0;
  for (const j of space.continuous) {
    const slope = Math.abs(slopes[j]);
    const room = slopes[j] > 0 ? z[j] - space.lower[j] : space.upper[j] - z[j];
    const curved = ((slope * typicalSize(space, z, j)) / steepest) ** 2;
    if (slope > 0) optimality = Math.max(optimality, Math.min(curved, (slope * room) / size));
  }
  for (let i = 1; i < values.length; i++) {
    const lambda = multipliers[i];
    const slack = lambda > 0 ? values[i] - space.floor[i] : space.ceiling[i] - values[i];
    if (lambda === 0 || slack <= run.settings.tolerance || slack === Infinity) continue;
    optimality = Math.max(optimality, (Math.abs(lambda) * slack) / size);
  }
  return { point, multipliers, slopes, optimality };
}
