/** Makes a mesh fit to be a shell's midsurface: in space, of first order, smooth, with one top side. */
import { InputError } from "@loewner/linalg/input";
import { describeElement, describePoint, type Mesh, nodePoint } from "../mesh/mesh.ts";
import { elementsAtNodes } from "../mesh/topology.ts";
import { cross, difference, dot, type Point, unit } from "../vectors.ts";
import { firstOrder } from "./first-order.ts";

/** The sharpest angle between elements at a node that still counts as a curved surface, in degrees. */
const SHARPEST = 50;

/** The midsurface, and its unit normal at each node. */
export function midsurface(given: Mesh): { mesh: Mesh; normals: Float64Array } {
  const [type] = given.types;
  if (type.dimension !== 2) {
    throw new InputError(`a shell needs triangles or quadrilaterals, not ${type.name} elements`);
  }
  const mesh = turnAlike(firstOrder(inSpace(given)));
  return { mesh, normals: nodeNormals(mesh) };
}

function inSpace(mesh: Mesh): Mesh {
  if (mesh.dimension === 3) return mesh;
  const coordinates = new Float64Array(3 * mesh.nodeCount);
  mesh.coordinates.forEach((x, k) => {
    coordinates[k + (k >> 1)] = x;
  });
  return { ...mesh, dimension: 3, coordinates, grid: undefined };
}

const cornersOf = ({ nodes, nodeStart }: Mesh, e: number) =>
  nodes.subarray(nodeStart[e], nodeStart[e + 1]);

/** Renumbers elements so that neighbours face the same way: outwards, or else as most of them do. */
function turnAlike(mesh: Mesh): Mesh {
  const neighbours = neighbourFinder(mesh);
  const sides = new Int8Array(mesh.elementCount);
  const nodes = mesh.nodes.slice();
  for (let seed = 0; seed < mesh.elementCount; seed++) {
    if (sides[seed] !== 0) continue;
    sides[seed] = 1;
    const sheet = [seed];
    let closed = true;
    for (const e of sheet) {
      const found = neighbours(e);
      closed &&= found.length === cornersOf(mesh, e).length;
      for (const { other, alike } of found) {
        const side = alike ? sides[e] : -sides[e];
        if (sides[other] === -side) {
          throw new InputError(
            `the surface has only one side, like a Möbius strip: no choice of normals fits both ${describeElement(mesh, e)} and ${describeElement(mesh, other)}`,
          );
        }
        if (sides[other] === 0) sheet.push(other);
        sides[other] = side;
      }
    }
    const vote = sheet.reduce((sum, e) => sum + sides[e] * (closed ? coneVolume(mesh, e) : 1), 0);
    for (const e of sheet) {
      if (sides[e] > 0 === vote >= 0) continue;
      const corners = cornersOf(mesh, e);
      const turned = mesh.types[mesh.typeOf[e]].mirror.map((a) => corners[a]);
      nodes.set(turned, mesh.nodeStart[e]);
    }
  }
  return { ...mesh, nodes };
}

/** Lists the elements across an element's edges, and whether each faces the same way. */
function neighbourFinder(mesh: Mesh) {
  const { start, elements } = elementsAtNodes(mesh);
  const { nodes, nodeStart } = mesh;
  return (e: number) => {
    const found: { other: number; alike: boolean }[] = [];
    cornersOf(mesh, e).forEach((a, k, corners) => {
      const b = corners[(k + 1) % corners.length];
      const before = found.length;
      for (let p = start[a]; p < start[a + 1]; p++) {
        const other = elements[p];
        if (other === e) continue;
        const first = nodeStart[other];
        const n = nodeStart[other + 1] - first;
        const at = nodes.indexOf(a, first) - first;
        if (nodes[first + ((at + 1) % n)] === b) found.push({ other, alike: false });
        if (nodes[first + ((at + n - 1) % n)] === b) found.push({ other, alike: true });
      }
      if (found.length - before < 2) return;
      const [from, to] = [a, b].map((node) => describePoint(nodePoint(mesh, node)));
      throw new InputError(
        `the surface branches: ${describeElement(mesh, e)} meets ${found.length - before} others along the edge from ${from} to ${to}; shell elements cannot represent such a junction`,
      );
    });
    return found;
  };
}

/** The two edges that leave a corner of an element, the forward one first. */
function edgesAt(mesh: Mesh, corners: Int32Array, k: number): Point[] {
  const origin = nodePoint(mesh, corners[k]);
  return [k + 1, k + corners.length - 1].map((next) =>
    difference(nodePoint(mesh, corners[next % corners.length]), origin),
  );
}

/** Twice the area of an element, along its normal: the product of its diagonals. */
export function areaVector(mesh: Mesh, e: number): Point {
  const [a, b, c, d = a] = Array.from(cornersOf(mesh, e), (node) => nodePoint(mesh, node));
  return cross(difference(c, a), difference(d, b));
}

/** Six times the signed volume of the cone from the first node of the mesh to an element. */
const coneVolume = (mesh: Mesh, e: number) =>
  dot(areaVector(mesh, e), difference(nodePoint(mesh, cornersOf(mesh, e)[0]), nodePoint(mesh, 0)));

/** Averages the normals of the corners at each node, with weights that are exact on a sphere (Max, 1999). */
function nodeNormals(mesh: Mesh): Float64Array {
  const normals = new Float64Array(3 * mesh.nodeCount);
  const faces = Array.from(mesh.typeOf, (_, e) => unit(areaVector(mesh, e)) ?? [0, 0, 0]);
  faces.forEach((face, e) => {
    cornersOf(mesh, e).forEach((node, k, corners) => {
      const [forward, back] = edgesAt(mesh, corners, k);
      const squares = dot(forward, forward) * dot(back, back);
      const sine = dot(cross(forward, back), face) / Math.sqrt(squares);
      if (!(sine > -1e-6) || dot(face, face) === 0) {
        throw new InputError(
          `${describeElement(mesh, e)} is twisted or not convex; check the order and the places of its nodes`,
        );
      }
      const weight = Math.max(sine, 1e-6) / Math.sqrt(squares);
      for (let i = 0; i < 3; i++) normals[3 * node + i] += weight * face[i];
    });
  });
  refuseFolds(mesh, faces);
  for (let at = 0; at < normals.length; at += 3) {
    const length = Math.hypot(normals[at], normals[at + 1], normals[at + 2]);
    for (let i = 0; i < 3; i++) normals[at + i] /= length;
  }
  return normals;
}

/** A node has one normal and no rotation about it, so the elements there must nearly share a plane. */
function refuseFolds(mesh: Mesh, faces: readonly Point[]): void {
  const { start, elements } = elementsAtNodes(mesh);
  const least = Math.cos((SHARPEST * Math.PI) / 180);
  for (let node = 0; node < mesh.nodeCount; node++) {
    for (let p = start[node]; p < start[node + 1]; p++) {
      for (let q = start[node]; q < p; q++) {
        const cosine = dot(faces[elements[p]], faces[elements[q]]);
        if (cosine >= least) continue;
        const degrees = Math.round((Math.acos(Math.max(cosine, -1)) * 180) / Math.PI);
        throw new InputError(
          `the surface has a fold of ${degrees}° between ${describeElement(mesh, elements[q])} and ${describeElement(mesh, elements[p])}; shell elements can turn by at most ${SHARPEST}° at a node, so round the fold or refine the mesh there`,
        );
      }
    }
  }
}
