import { createStructure, type Mesh, type Structure, selectNodes, type Where } from "@loewner/fem";
import { InputError, inPlace } from "@loewner/linalg/input";
import { trussMesh } from "@loewner/topology";
import { meshOf } from "../mesh.ts";
import type { FileOptions } from "../options.ts";
import type { DesignFile } from "../schema/index.ts";

/** A mesh leaves out the nodes that no bar reaches. No load or mass may go missing with them. */
function checkReached(file: DesignFile, { nodeCount, nodeLabels = [] }: Mesh): void {
  const { mesh, supports, loadCases = [], masses = [] } = file;
  if (!("nodes" in mesh) || mesh.nodes.length === nodeCount) return;
  const { nodes } = mesh;
  const reached = new Set(Array.from(nodeLabels));
  const everyNode = trussMesh({ nodes, bars: nodes.slice(1).map((_, a) => [a, a + 1]) });
  function check(name: string, where: Where, mayMiss = false): void {
    const selected = inPlace(name, () => selectNodes(everyNode, where));
    const lone = selected.filter((a) => !reached.has(a));
    if (lone.length < (mayMiss ? selected.length : 1)) return;
    const place = `node ${lone[0]} at (${nodes[lone[0]].join(", ")})`;
    throw new InputError(`${name} is on ${place}, which no bar reaches`);
  }
  for (const [k, { where }] of supports.entries()) check(`supports[${k}]`, where, true);
  for (const [k, { where }] of masses.entries()) check(`masses[${k}]`, where);
  for (const [l, { loads }] of loadCases.entries()) {
    for (const [k, { where }] of loads.entries()) {
      if (where) check(`loadCases[${l}].loads[${k}]`, where);
    }
  }
}

/** The bars of a design file on their supports. */
export function trussStructureOf(file: DesignFile, options: FileOptions): Structure {
  const mesh = meshOf(file, options);
  if (mesh.types[0].dimension !== 1) {
    throw new InputError('mesh: a truss needs "bars", either "all" or a list of pairs of nodes');
  }
  checkReached(file, mesh);
  return createStructure(mesh, file.supports);
}
