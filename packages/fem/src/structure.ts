import { InputError, inPlace, rejectUnknownKeys } from "@loewner/linalg/input";
import { checkHeld } from "./free-motion.ts";
import { AXES, type Axis, type Mesh } from "./mesh/mesh.ts";
import { selectNodes, type Where } from "./mesh/selection.ts";
import { type StrainTable, strainTable } from "./strain-table.ts";

/** Holds the selected nodes still along some axes. */
export interface Support {
  readonly where: Where;
  readonly fix: readonly Axis[];
}

/**
 * A mesh on its supports. The unknowns are the displacements that no support fixes, numbered node
 * by node; every vector and matrix of this package is over them.
 */
export interface Structure {
  readonly mesh: Mesh;
  readonly unknownCount: number;
  /** The unknown of node a along axis i, at `a * dimension + i`; −1 where it is fixed. */
  readonly unknownOf: Int32Array;
  /**
   * Element e has the unknowns `unknowns[unknownStart[e] … unknownStart[e + 1] − 1]`, node by node
   * and axis by axis; −1 where fixed.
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
  const unknownOf = new Int32Array(d * mesh.nodeCount);
  supports.forEach((support, k) => {
    inPlace(`supports[${k}]`, () => fix(mesh, support, unknownOf));
  });
  let unknownCount = 0;
  for (let k = 0; k < unknownOf.length; k++) if (unknownOf[k] === 0) unknownOf[k] = unknownCount++;
  if (unknownCount === 0)
    throw new InputError("the supports fix every node, so nothing can deform");
  if (mesh.types[0].dimension === d) checkHeld(mesh, unknownOf);

  const unknowns = new Int32Array(d * mesh.nodes.length);
  for (let k = 0; k < mesh.nodes.length; k++) {
    for (let i = 0; i < d; i++) unknowns[d * k + i] = unknownOf[d * mesh.nodes[k] + i];
  }
  const volumes = new Float64Array(mesh.elementCount);
  const { shapeOf, pointStart, weights } = strains;
  for (let e = 0; e < volumes.length; e++) {
    for (let g = pointStart[shapeOf[e]]; g < pointStart[shapeOf[e] + 1]; g++)
      volumes[e] += weights[g];
  }
  const unknownStart = mesh.nodeStart.map((start) => d * start);
  return { mesh, unknownCount, unknownOf, unknownStart, unknowns, volumes, strains };
}

function fix(mesh: Mesh, support: Support, unknownOf: Int32Array): void {
  rejectUnknownKeys(support, ["where", "fix"], "key");
  const nodes = selectNodes(mesh, support.where);
  for (const name of support.fix) {
    const axis = AXES.indexOf(name);
    if (axis < 0 || axis >= mesh.dimension) {
      throw new InputError(`"${name}" is not an axis of a ${mesh.dimension}D mesh`);
    }
    for (const node of nodes) unknownOf[mesh.dimension * node + axis] = -1;
  }
}

/** Spreads a vector over the unknowns to `dimension` numbers for each node, zero where fixed. */
export function nodalVectors(structure: Structure, vector: ArrayLike<number>): Float64Array {
  checkVector(structure, vector);
  const { unknownOf } = structure;
  const nodal = new Float64Array(unknownOf.length);
  for (let k = 0; k < nodal.length; k++) if (unknownOf[k] >= 0) nodal[k] = vector[unknownOf[k]];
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
