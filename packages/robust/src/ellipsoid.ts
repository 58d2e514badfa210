/*
 * The uncertainty set of Kočvara (2015): f = f₀ + P g with ‖g‖ ≤ 1, where g lives on the loaded
 * nodes. At a node whose force has the direction d, P = ‖f₀‖ (along d dᵀ + across (I − d dᵀ)).
 */
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { Uncertainty, Unknowns } from "./types.ts";

export interface Ellipsoid {
  /** The length of g. */
  readonly dimension: number;
  /** P g, over the unknowns. */
  spread(g: Float64Array): Float64Array;
  /** Pᵀ u. */
  gather(u: Float64Array): Float64Array;
}

export function checkUncertainty(uncertainty: Uncertainty): void {
  rejectUnknownKeys(uncertainty, ["along", "across"], "semi-axis");
  for (const [name, share = 0] of Object.entries(uncertainty)) {
    if (Number.isFinite(share) && share >= 0) continue;
    throw new InputError(`uncertainty.${name} must be zero or more, not ${share}`);
  }
}

/** The free translations of each node that a force acts on. */
export function loadedNodes({ mesh, unknownOf }: Unknowns, force: ArrayLike<number>): number[][] {
  const slots = unknownOf.length / mesh.nodeCount;
  const nodes: number[][] = [];
  for (let first = 0; first < unknownOf.length; first += slots) {
    const free: number[] = [];
    for (let i = 0; i < mesh.dimension; i++) {
      if (unknownOf[first + i] >= 0) free.push(unknownOf[first + i]);
    }
    if (free.some((unknown) => force[unknown] !== 0)) nodes.push(free);
  }
  return nodes;
}

export function ellipsoidAround(
  structure: Unknowns,
  force: ArrayLike<number>,
  { along = 0, across = 0 }: Uncertainty,
): Ellipsoid {
  const nodes = loadedNodes(structure, force);
  const unknowns = Int32Array.from(nodes.flat());
  const sizes = nodes.map((node) => Math.hypot(...node.map((unknown) => force[unknown])));
  const size = sizes.reduce((whole, each) => Math.hypot(whole, each), 0);
  const d = Float64Array.from(nodes.flatMap((node, a) => node.map((k) => force[k] / sizes[a])));

  function stretch(g: Float64Array): Float64Array {
    const out = new Float64Array(g.length);
    let first = 0;
    for (const { length } of nodes) {
      let part = 0;
      for (let k = first; k < first + length; k++) part += d[k] * g[k];
      for (let k = first; k < first + length; k++) {
        out[k] = size * (along * part * d[k] + across * (g[k] - part * d[k]));
      }
      first += length;
    }
    return out;
  }
  return {
    dimension: unknowns.length,
    spread(g) {
      const f = new Float64Array(structure.unknownCount);
      stretch(g).forEach((value, k) => {
        f[unknowns[k]] = value;
      });
      return f;
    },
    gather: (u) => stretch(Float64Array.from(unknowns, (unknown) => u[unknown])),
  };
}
