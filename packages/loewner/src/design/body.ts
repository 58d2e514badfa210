import { type Mesh, outlineEdges, selectNodes } from "@loewner/fem";
import type { Body } from "@loewner/report";
import { pressureDirection } from "./pressure-direction.ts";
import type { DesignFile } from "./schema/index.ts";

export const loadCaseName = ({ loadCases = [] }: DesignFile, l: number) =>
  loadCases[l].name ?? (loadCases.length > 1 ? `load case ${l + 1}` : "load");

/** The outline, supports, masses and loads that every picture of a design shows. */
export function bodyOf(file: DesignFile, mesh: Mesh): Body {
  return {
    dimension: mesh.dimension,
    coordinates: mesh.coordinates,
    outline: outlineEdges(mesh),
    supports: file.supports.map(({ where, fix }) => ({
      nodes: selectNodes(mesh, where),
      sliding: new Set(fix.filter((name) => name.length === 1)).size < mesh.dimension,
    })),
    masses: file.masses?.map(({ where }) => ({ nodes: selectNodes(mesh, where) })),
    loads: (file.loadCases ?? []).flatMap(({ loads }, l) =>
      loads.map(({ where = {}, force, traction, bodyForce, gravity, pressure = 0 }) => {
        const nodes = selectNodes(mesh, where);
        return {
          // One arrow stands for a gravity, which acts everywhere.
          nodes: gravity ? [nodes[nodes.length >> 1]] : nodes,
          force:
            force ?? traction ?? bodyForce ?? gravity ?? pressureDirection(mesh, nodes, pressure),
          name: loadCaseName(file, l),
        };
      }),
    ),
  };
}
