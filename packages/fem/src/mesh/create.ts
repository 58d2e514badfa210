import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { ElementBlock, Group, Mesh } from "./mesh.ts";
import { orientElements } from "./orientation.ts";

/** A mesh as its maker has it. Node and element numbers count from zero, in the order given. */
export interface MeshData {
  readonly dimension: 2 | 3;
  /** `dimension` numbers to a node. */
  readonly coordinates: ArrayLike<number>;
  readonly blocks: readonly ElementBlock[];
  readonly groups?: ReadonlyMap<string, GroupData>;
  /** The numbers that messages use for nodes and elements. */
  readonly nodeLabels?: ArrayLike<number>;
  readonly elementLabels?: ArrayLike<number>;
}

export interface GroupData {
  readonly nodes?: ArrayLike<number>;
  readonly elements?: ArrayLike<number>;
  readonly sides?: readonly ElementBlock[];
}

const KEYS = ["dimension", "coordinates", "blocks", "groups", "nodeLabels", "elementLabels"];

/**
 * Checks a mesh and brings it to standard form: nodes that no element uses are dropped, and
 * clockwise elements are renumbered. Inverted and overlapping elements are refused.
 */
export function createMesh(data: MeshData): Mesh {
  rejectUnknownKeys(data, KEYS, "key");
  const mesh = packMesh(data);
  orientElements(mesh);
  return mesh;
}

/** `createMesh` without the geometric checks, for meshes that are sound by construction. */
export function packMesh(data: MeshData): Mesh & { nodeLabels: ArrayLike<number> } {
  const { dimension: d } = data;
  if (d !== 2 && d !== 3) throw new InputError(`a mesh has dimension 2 or 3, not ${d}`);
  const given = data.coordinates.length / d;
  if (!Number.isInteger(given)) throw new InputError(`each node needs ${d} coordinates`);
  const elements = packElements(data, given);

  const renumbered = new Int32Array(given).fill(-1);
  for (const node of elements.nodes) renumbered[node] = 0;
  let nodeCount = 0;
  for (let a = 0; a < given; a++) if (renumbered[a] === 0) renumbered[a] = nodeCount++;
  const coordinates = new Float64Array(d * nodeCount);
  const nodeLabels = new Float64Array(nodeCount);
  for (let a = 0; a < given; a++) {
    if (renumbered[a] < 0) continue;
    const label = data.nodeLabels?.[a] ?? a;
    nodeLabels[renumbered[a]] = label;
    for (let i = 0; i < d; i++) {
      const x = data.coordinates[d * a + i];
      if (!Number.isFinite(x)) throw new InputError(`node ${label} has the coordinate ${x}`);
      coordinates[d * renumbered[a] + i] = x;
    }
  }
  const { nodes } = elements;
  for (let k = 0; k < nodes.length; k++) nodes[k] = renumbered[nodes[k]];

  const groups = new Map<string, Group>();
  const { elementLabels } = data;
  const mesh = {
    dimension: d,
    nodeCount,
    coordinates,
    ...elements,
    groups,
    nodeLabels,
    elementLabels,
  };
  for (const [name, group] of data.groups ?? []) {
    groups.set(name, packGroup(mesh, name, group, renumbered));
  }
  return mesh;
}

function packElements(data: MeshData, nodeCount: number) {
  const blocks = data.blocks.filter((block) => block.nodes.length > 0);
  if (blocks.length === 0) throw new InputError("the mesh has no elements");
  const types = [...new Set(blocks.map((block) => block.element))];
  let [elementCount, length] = [0, 0];
  for (const { element, nodes } of blocks) {
    if (element.dimension !== types[0].dimension) {
      throw new InputError(`a mesh cannot mix ${types[0].name} and ${element.name} elements`);
    }
    if (element.dimension > data.dimension) {
      throw new InputError(`${element.name} elements need three coordinates to a node`);
    }
    if (nodes.length % element.nodeCount !== 0) {
      throw new InputError(`each ${element.name} element needs ${element.nodeCount} nodes`);
    }
    elementCount += nodes.length / element.nodeCount;
    length += nodes.length;
  }
  const typeOf = new Uint8Array(elementCount);
  const nodeStart = new Int32Array(elementCount + 1);
  const nodes = new Int32Array(length);
  const lastUser = new Int32Array(nodeCount).fill(-1);
  const refuse = (e: number, what: string) =>
    new InputError(`element ${data.elementLabels?.[e] ?? e} names node ${what}`);
  let e = 0;
  for (const block of blocks) {
    const n = block.element.nodeCount;
    const type = types.indexOf(block.element);
    for (let at = 0; at < block.nodes.length; at += n, e++) {
      typeOf[e] = type;
      nodeStart[e + 1] = nodeStart[e] + n;
      for (let a = 0; a < n; a++) {
        const node = block.nodes[at + a];
        if (lastUser[node] === undefined) throw refuse(e, `${node}, which does not exist`);
        if (lastUser[node] === e) throw refuse(e, `${data.nodeLabels?.[node] ?? node} twice`);
        lastUser[node] = e;
        nodes[nodeStart[e] + a] = node;
      }
    }
  }
  return { elementCount, types, typeOf, nodeStart, nodes };
}

function packGroup(mesh: Mesh, name: string, group: GroupData, renumbered: Int32Array): Group {
  const missing = (what: string) =>
    new InputError(`group "${name}" names ${what}, which does not exist`);
  const renumber = (node: number) => {
    if (renumbered[node] === undefined) throw missing(`node ${node}`);
    return renumbered[node];
  };
  const members = new Set(Array.from(group.nodes ?? [], renumber));
  members.delete(-1);
  const elements = new Set(Array.from(group.elements ?? []));
  for (const e of elements) {
    if (mesh.typeOf[e] === undefined) throw missing(`element ${e}`);
    for (let k = mesh.nodeStart[e]; k < mesh.nodeStart[e + 1]; k++) members.add(mesh.nodes[k]);
  }
  const sides = (group.sides ?? []).map(({ element, nodes }) => {
    const all = Array.from(nodes, renumber);
    const kept: number[] = [];
    for (let at = 0; at < all.length; at += element.nodeCount) {
      const side = all.slice(at, at + element.nodeCount);
      if (!side.includes(-1)) kept.push(...side);
    }
    for (const node of kept) members.add(node);
    return { element, nodes: Int32Array.from(kept) };
  });
  return {
    nodes: Int32Array.from(members).sort(),
    elements: Int32Array.from(elements).sort(),
    sides,
  };
}
