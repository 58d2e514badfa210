import type { Kernels } from "@loewner/linalg";
import { coneViolation } from "@loewner/problem/toolkit";
import type { BlockMap } from "@loewner/schur";
import { INEQUALITIES } from "./program.ts";
import type { Parameters } from "./terms/term.ts";

/** Adds `weight` times each cone's unit element to flat multipliers. Equalities have none. */
export function addUnits({ blocks, offsets }: BlockMap, weight: number, flat: Float64Array): void {
  for (const [b, { cone, size }] of blocks.entries()) {
    const count = cone === "zero" ? 0 : cone === "second-order" ? 1 : size;
    const stride = cone === "semidefinite" ? size + 1 : 1;
    for (let i = 0; i < count; i++) flat[offsets[b] + i * stride] += weight;
  }
}

/**
 * Moves given multipliers inside their cones, and chooses the parameters: the smaller the `error`
 * of the start, the later in a run they would be met.
 */
export function warmMultipliers(
  map: BlockMap,
  error: number,
  flat: Float64Array,
  kernels: Kernels,
): Parameters {
  const level = Math.min(1, Math.max(error, 1e-8));
  const views = map.views(flat);
  views[INEQUALITIES].set(views[INEQUALITIES].map((u) => Math.max(0, u)));
  addUnits(map, 2 * coneViolation(map.blocks, views, "dual", kernels) + level, flat);
  return { penalty: Math.sqrt(level), barrier: level / 100 };
}
