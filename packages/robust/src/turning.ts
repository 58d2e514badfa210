import { axpy, dot, norm } from "@loewner/linalg/vectors";
import { loadedNodes } from "./ellipsoid.ts";
import type { VulnerabilityOptions, VulnerabilityProblem } from "./types.ts";
import { analyseProblem, withCertain, worstLoadsOf } from "./vulnerability.ts";

/** Each nodal force turned anticlockwise by a right angle. */
function turnedInPlane(nodes: readonly number[][], f: Float64Array): Float64Array {
  const turned = new Float64Array(f.length);
  for (const [x, y] of nodes) if (y !== undefined) [turned[x], turned[y]] = [-f[y], f[x]];
  return turned;
}

/** A load as large as f and at right angles to it, in its plane with `other`. */
function turnedTowards(other: Float64Array, f: Float64Array): Float64Array {
  const turned = other.slice();
  axpy(-dot(f, other) / (dot(f, f) || 1), f, turned);
  const size = norm(turned);
  return turned.map((value) => (size > 1e-12 * norm(f) ? (value * norm(f)) / size : 0));
}

/**
 * The compliance under each load case, turned by each of some angles in degrees: anticlockwise in
 * 2D, and in 3D towards its most dangerous load.
 */
export function complianceByAngle(
  problem: VulnerabilityProblem,
  angles: readonly number[],
  options: VulnerabilityOptions = {},
): number[][] {
  const flexibility = analyseProblem(problem, options);
  const { structure, loadCases } = problem;
  const worst = structure.mesh.dimension === 3 && worstLoadsOf(problem, flexibility, options);
  return loadCases.map(({ force, certain }, l) => {
    const f = Float64Array.from(force);
    const turned = worst
      ? turnedTowards(worst[l].force, f)
      : turnedInPlane(loadedNodes(structure, f), f);
    return angles.map((degrees) => {
      const angle = (degrees * Math.PI) / 180;
      const load = f.map((value, k) => Math.cos(angle) * value + Math.sin(angle) * turned[k]);
      return flexibility.compliance(withCertain(load, certain));
    });
  });
}
