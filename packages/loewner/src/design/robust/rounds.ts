/** The rounds of a robust design as plain data. */
import type { Mesh } from "@loewner/fem";
import type { Round, Unknowns } from "@loewner/robust";
import { spelt } from "../summary.ts";

/** The nodes that a load acts on, the force at each, and the sum of those. */
export function nodalLoad({ mesh, unknownOf }: Unknowns, force: Float64Array) {
  const slots = unknownOf.length / mesh.nodeCount;
  const axes = [0, 1, 2].slice(0, mesh.dimension);
  const at = (node: number) => axes.map((i) => force[unknownOf[slots * node + i]] ?? 0);
  const all = Array.from({ length: mesh.nodeCount }, (_, node) => node);
  const nodes = all.filter((node) => at(node).some((value) => value !== 0));
  const forces = nodes.map(at);
  return { nodes, forces, total: axes.map((i) => forces.reduce((sum, f) => sum + f[i], 0)) };
}

/** Each load by its total; given the mesh, also node by node. */
export function roundRecords(structure: Unknowns, rounds: readonly Round<unknown>[], mesh?: Mesh) {
  function record(loadCase: number, force: Float64Array, compliance: number) {
    const { nodes, forces, total } = nodalLoad(structure, force);
    const labels = nodes.map((node) => mesh?.nodeLabels?.[node] ?? node);
    return {
      loadCase,
      total,
      compliance: spelt(compliance),
      ...(mesh && { nodes: labels, forces }),
    };
  }
  return rounds.map(({ vulnerability, loads, compliances, worstLoads }) => ({
    vulnerability: spelt(vulnerability),
    loads: loads.map(({ loadCase, force }, k) => record(loadCase, force, compliances[k])),
    worstLoads: worstLoads.map(({ force, compliance }, l) => record(l, force, compliance)),
  }));
}
