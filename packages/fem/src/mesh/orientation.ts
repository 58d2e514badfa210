import { InputError } from "@loewner/linalg/input";
import { sample } from "../elements/element.ts";
import { jacobian } from "../elements/mapping.ts";
import { describeElement, gatherCoordinates, type Mesh, mostNodes } from "./mesh.ts";
import { facetPairs } from "./topology.ts";

/** A Jacobian below this share of that of a cube of the element's extent counts as zero. */
const FLAT = 1e-13;

const MEASURES = ["length", "area", "volume"];

/** Renumbers, in place, the elements that run clockwise, and refuses those that no numbering mends. */
export function orientElements(mesh: Mesh): void {
  const x = new Float64Array(mesh.dimension * mostNodes(mesh));
  const mirrored = new Uint8Array(mesh.elementCount);
  let mirroredCount = 0;
  for (let e = 0; e < mesh.elementCount; e++) {
    if (orientation(mesh, e, x) > 0) continue;
    const nodes = mesh.nodes.subarray(mesh.nodeStart[e], mesh.nodeStart[e + 1]);
    nodes.set(mesh.types[mesh.typeOf[e]].mirror.map((a) => nodes[a]));
    mirrored[e] = 1;
    mirroredCount++;
  }
  if (mesh.types[0].dimension < mesh.dimension) return;

  // An inverted simplex looks merely clockwise, but lies on the same side of a facet as its neighbour.
  const { clash, stride } = facetPairs(mesh);
  if (!clash) return;
  const usual = Number(2 * mirroredCount > mesh.elementCount);
  const pair = clash.map((facet) => Math.floor(facet / stride));
  if (mirrored[pair[0]] === usual) pair.reverse();
  const [odd, other] = pair.map((e) => describeElement(mesh, e));
  throw new InputError(`${odd} is inverted or repeated: it overlaps ${other}`);
}

function orientation(mesh: Mesh, e: number, x: Float64Array): number {
  const type = mesh.types[mesh.typeOf[e]];
  gatherCoordinates(mesh, mesh.nodes, mesh.nodeStart[e], type.nodeCount, x);
  let extent = 0;
  for (let k = 0; k < mesh.dimension * type.nodeCount; k++)
    extent = Math.max(extent, Math.abs(x[k]));
  const zero = FLAT * extent ** type.dimension;
  let [positive, negative, flat] = [false, false, false];
  for (const points of [type.quadrature.points, type.referenceNodes]) {
    for (const dN of sample(type, points).gradients) {
      const det = jacobian(type, x, mesh.dimension, dN);
      // A straight angle at a node is harmless, and its rounded coordinates may tip it either way.
      const margin = points === type.referenceNodes ? 1e7 * zero : zero;
      if (det > margin) positive = true;
      else if (det < -margin) negative = true;
      else if (points !== type.referenceNodes) flat = true;
    }
  }
  if (positive && negative) {
    throw new InputError(
      `${describeElement(mesh, e)} is inverted: its Jacobian changes sign; check the order and the places of its nodes`,
    );
  }
  if (flat) {
    throw new InputError(`${describeElement(mesh, e)} has no ${MEASURES[type.dimension - 1]}`);
  }
  return positive ? 1 : -1;
}
