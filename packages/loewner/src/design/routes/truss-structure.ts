import { createStructure, type Structure, selectNodes } from "@loewner/fem";
import { InputError, inPlace } from "@loewner/linalg/input";
import { trussMesh } from "@loewner/topology";
import { meshOf } from "../mesh.ts";
import type { FileOptions } from "../options.ts";
import type { DesignFile } from "../schema/index.ts";

/** A mesh leaves out the nodes that no bar reaches. No load or mass may go missing with them. */
function checkReached({ mesh, loadCases = [], masses = [] }: DesignFile): void {
  if (!("nodes" in mesh) || mesh.bars === "all") return;
  const { nodes } = mesh;
  const reached = new Set(mesh.bars.flat());
  if (reached.size === nodes.length) return;
  const everyNode = trussMesh({ nodes, bars: nodes.slice(1).map((_, a) => [a, a + 1]) });
  const places = [
    ...loadCases.flatMap(({ loads }, l) =>
      loads.map(({ where }, k) => ({ where, name: `loadCases[${l}].loads[${k}]` })),
    ),
    ...masses.map(({ where }, k) => ({ where, name: `masses[${k}]` })),
  ];
  for (const { where, name } of places) {
    const lone =
      where && inPlace(name, () => selectNodes(everyNode, where)).find((a) => !reached.has(a));
    if (lone === undefined) continue;
    throw new InputError(
      `${name} is on node ${lone} at (${nodes[lone].join(", ")}), which no bar reaches`,
    );
  }
}

/** The bars of a design file on their supports. */
export function trussStructureOf(file: DesignFile, options: FileOptions): Structure {
  const mesh = meshOf(file, options);
  if (mesh.types[0].dimension !== 1) {
    throw new InputError('mesh: a truss needs "bars", either "all" or a list of pairs of nodes');
  }
  checkReached(file);
  return createStructure(mesh, file.supports);
}
