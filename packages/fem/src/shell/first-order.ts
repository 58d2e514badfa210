import { InputError } from "@loewner/linalg/input";
import { bar2, bar3, quad4, quad8 } from "../elements/cubes.ts";
import type { Element } from "../elements/element.ts";
import { tri3, tri6 } from "../elements/simplices.ts";
import { type GroupData, packMesh } from "../mesh/create.ts";
import type { ElementBlock, Mesh } from "../mesh/mesh.ts";

/** The first-order pieces of an element. Node 8 of a quadrilateral is its centre. */
function piecesOf(type: Element): [Element, number[][]] {
  // biome-ignore format: one row of pieces
  if (type === quad8) return [quad4, [[0, 4, 8, 7], [4, 1, 5, 8], [8, 5, 2, 6], [7, 8, 6, 3]]];
  // biome-ignore format: one row of pieces
  if (type === tri6) return [tri3, [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]]];
  // biome-ignore format: one row of pieces
  if (type === bar3) return [bar2, [[0, 2], [2, 1]]];
  if ([bar2, tri3, quad4].includes(type)) return [type, [[...type.referenceNodes.keys()]]];
  throw new InputError(`there is no shell element for the type ${type.name}`);
}

/** Cuts each second-order element of a surface in space into four, on the same curved surface. */
export function firstOrder(mesh: Mesh): Mesh {
  if (mesh.types.every((type) => type === tri3 || type === quad4)) return mesh;
  const coordinates = Array.from(mesh.coordinates);
  const center = quad8.values([0, 0]);
  const blocks: ElementBlock[] = [];
  const elementLabels: number[] = [];
  const children = Array.from(mesh.typeOf, (type, e) => {
    const nodes = Array.from(mesh.nodes.subarray(mesh.nodeStart[e], mesh.nodeStart[e + 1]));
    if (mesh.types[type] === quad8) {
      const mean = (i: number) =>
        nodes.reduce((sum, node, a) => sum + center[a] * coordinates[3 * node + i], 0);
      nodes.push(coordinates.push(...[0, 1, 2].map(mean)) / 3 - 1);
    }
    const [element, pieces] = piecesOf(mesh.types[type]);
    blocks.push({ element, nodes: pieces.flat().map((a) => nodes[a]) });
    return pieces.map(() => elementLabels.push(mesh.elementLabels?.[e] ?? e) - 1);
  });
  const groups = new Map<string, GroupData>();
  for (const [name, { nodes, elements, sides }] of mesh.groups) {
    const members = Array.from(elements).flatMap((e) => children[e]);
    groups.set(name, { nodes, elements: members, sides: sides.map(cutSides) });
  }
  const { nodeLabels } = mesh;
  return packMesh({ dimension: 3, coordinates, blocks, groups, nodeLabels, elementLabels });
}

function cutSides({ element: type, nodes }: ElementBlock): ElementBlock {
  const [element, pieces] = piecesOf(type);
  const cut: number[] = [];
  for (let at = 0; at < nodes.length; at += type.nodeCount) {
    for (const a of pieces.flat()) cut.push(nodes[at + a]);
  }
  return { element, nodes: cut };
}
