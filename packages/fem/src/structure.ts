import { InputError, inPlace, rejectUnknownKeys } from "@loewner/linalg/input";
import { checkHeld } from "./free-motion.ts";
import { AXES, type Axis, type Mesh } from "./mesh/mesh.ts";
import { selectNodes, type Where } from "./mesh/selection.ts";
import { type StrainTable, strainTable } from "./strain-table.ts";

const MOTIONS = [...AXES, "rx", "ry", "rz"] as const;

/** Holds the selected nodes still along some axes and, on a shell, about some. */
export interface Support {
  readonly where: Where;
  readonly fix: readonly (Axis | `r${Axis}`)[];
}

/**
 * A mesh on its supports. The unknowns are the displacements that no support fixes, numbered node
 * by node; every vector and matrix of this package is over them.
 */
export interface Structure {
  readonly mesh: Mesh;
  /** How many ways a node can move: the mesh's dimension, or 5 on a shell. */
  readonly components: number;
  readonly unknownCount: number;
  /** The unknown of component i of node a, at `a * components + i`; −1 where it is fixed. */
  readonly unknownOf: Int32Array;
  /**
   * Element e has the unknowns `unknowns[unknownStart[e] … unknownStart[e + 1] − 1]`, node by node
   * and component by component; −1 where fixed.
   */
  readonly unknownStart: Int32Array;
  readonly unknowns: Int32Array;
  /** Each element's length, area or volume. */
  readonly volumes: Float64Array;
  readonly strains: StrainTable;
}

/**
 * Puts a mesh on its supports. A solid that can still move without straining is refused. A truss
 * is not: a mechanism may well carry its loads.
 */
export function createStructure(mesh: Mesh, supports: readonly Support[]): Structure {
  const d = mesh.dimension;
  const strains = strainTable(mesh);
  const structure = numberUnknowns(mesh, d, fixedComponents(mesh, supports, d), strains);
  if (mesh.types[0].dimension === d) checkHeld(structure);
  return structure;
}

/** The structure whose unknowns are the components that are not `fixed`. */
export function numberUnknowns(
  mesh: Mesh,
  components: number,
  fixed: Uint8Array,
  strains: StrainTable,
): Structure {
  const unknownOf = new Int32Array(fixed.length);
  let unknownCount = 0;
  for (let k = 0; k < fixed.length; k++) unknownOf[k] = fixed[k] ? -1 : unknownCount++;
  if (unknownCount === 0)
    throw new InputError("the supports fix every node, so nothing can deform");

  const unknowns = new Int32Array(components * mesh.nodes.length);
  for (let k = 0, at = 0; k < mesh.nodes.length; k++) {
    for (let i = 0; i < components; i++) unknowns[at++] = unknownOf[components * mesh.nodes[k] + i];
  }
  const volumes = new Float64Array(mesh.elementCount);
  const { shapeOf, pointStart, weights } = strains;
  for (let e = 0; e < volumes.length; e++) {
    for (let g = pointStart[shapeOf[e]]; g < pointStart[shapeOf[e] + 1]; g++)
      volumes[e] += weights[g];
  }
  const unknownStart = mesh.nodeStart.map((start) => components * start);
  return { mesh, components, unknownCount, unknownOf, unknownStart, unknowns, volumes, strains };
}

/** Marks, for each node, which of the first `count` motions the supports fix. */
export function fixedComponents(mesh: Mesh, supports: readonly Support[], count: number) {
  const fixed = new Uint8Array(count * mesh.nodeCount);
  const fix = (support: Support) => {
    rejectUnknownKeys(support, ["where", "fix"], "key");
    const nodes = selectNodes(mesh, support.where);
    for (const name of support.fix) {
      const motion = MOTIONS.indexOf(name);
      if (motion >= Math.max(count, 3)) {
        throw new InputError(`"${name}" is a rotation, which only the nodes of a shell have`);
      }
      if (motion < 0 || motion >= count) {
        throw new InputError(`"${name}" is not an axis of a ${mesh.dimension}D mesh`);
      }
      for (const node of nodes) fixed[count * node + motion] = 1;
    }
  };
  supports.forEach((support, k) => {
    inPlace(`supports[${k}]`, () => fix(support));
  });
  return fixed;
}

/**
 * Spreads a vector over the unknowns to `dimension` numbers for each node, zero where fixed. A
 * shell's rotations are left out.
 */
export function nodalVectors(structure: Structure, vector: ArrayLike<number>): Float64Array {
  checkVector(structure, vector);
  const { mesh, components, unknownOf } = structure;
  const d = mesh.dimension;
  const nodal = new Float64Array(d * mesh.nodeCount);
  for (let k = 0; k < nodal.length; k++) {
    const unknown = unknownOf[components * Math.floor(k / d) + (k % d)];
    if (unknown >= 0) nodal[k] = vector[unknown];
  }
  return nodal;
}

export function checkVector({ unknownCount }: Structure, vector: ArrayLike<number>): void {
  if (vector.length === unknownCount) return;
  throw new InputError(
    `the structure has ${unknownCount} unknowns, but the vector has ${vector.length}`,
  );
}

/**
 * The step from one element's values to the next: `size`, or zero where one set of values serves
 * every element.
 */
export function strideOf(
  { mesh }: Structure,
  values: ArrayLike<number>,
  size: number,
  what: string,
) {
  if (values.length === size) return 0;
  if (values.length === size * mesh.elementCount) return size;
  throw new InputError(
    `${what} need ${size} numbers, or ${size} for each of the ${mesh.elementCount} elements, not ${values.length}`,
  );
}
