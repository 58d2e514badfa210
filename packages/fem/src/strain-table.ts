import { InputError } from "@loewner/linalg/input";
import { type Element, type Quadrature, sample } from "./elements/element.ts";
import { spatialGradients } from "./elements/mapping.ts";
import { mandelPairs } from "./mandel.ts";
import { bounds, gatherCoordinates, type Mesh, mostNodes } from "./mesh/mesh.ts";

/**
 * The strain-displacement matrices at the quadrature points. Elements that are translates of each
 * other have the same shape and share them: a box of quadrilaterals or hexahedra has one shape.
 */
export interface StrainTable {
  /** Strain components, in Mandel notation: 1 for bars, 3 in the plane, 6 in space, 8 on a shell. */
  readonly size: number;
  readonly shapeCount: number;
  readonly shapeOf: Int32Array;
  /** Shape h has the points `pointStart[h] … pointStart[h + 1] − 1`. */
  readonly pointStart: Int32Array;
  /** Each point's weight, Jacobian included: those of a shape add up to its volume. */
  readonly weights: Float64Array;
  /**
   * At its point g (from zero), strain component i of shape h takes from local unknown j, of n, the
   * share `matrices[matrixStart[h] + (g * size + i) * n + j]`.
   */
  readonly matrixStart: Int32Array;
  readonly matrices: Float64Array;
}

/** Elements are congruent if their nodes agree to this share of their extent. */
const CONGRUENT = 1e-11;

export function strainTable(mesh: Mesh): StrainTable {
  const d = mesh.dimension;
  if (mesh.types[0].dimension === 2 && d === 3) {
    throw new InputError(
      `the mesh is a surface of ${mesh.types[0].name} elements in space, which makes a shell and needs layers; a 2D mesh must lie in a plane of constant z`,
    );
  }
  const size = mandelPairs(mesh.types[0].dimension).length;
  const shapes = findShapes(mesh, d, (e, out) => {
    const first = mesh.nodeStart[e];
    gatherCoordinates(mesh, mesh.nodes, first, mesh.nodeStart[e + 1] - first, out);
  });
  const table = emptyTable(mesh, shapes, size, d, (type) => type.quadrature);
  const { pointStart, weights, matrixStart, matrices } = table;
  const x = new Float64Array(d * mostNodes(mesh));
  const gradients = new Float64Array(x.length);
  const direction = new Float64Array(d);
  shapes.examples.forEach((e, h) => {
    const type = mesh.types[mesh.typeOf[e]];
    gatherCoordinates(mesh, mesh.nodes, mesh.nodeStart[e], type.nodeCount, x);
    sample(type, type.quadrature.points).gradients.forEach((dN, g) => {
      const det = spatialGradients(type, x, d, dN, gradients, direction);
      weights[pointStart[h] + g] = det * type.quadrature.weights[g];
      writeStrainMatrix(
        type,
        d,
        gradients,
        matrices,
        matrixStart[h] + g * size * d * type.nodeCount,
      );
    });
  });
  return table;
}

/** The shape of each element, and an element of each shape. */
interface Shapes {
  readonly shapeOf: Int32Array;
  readonly examples: readonly number[];
}

/** A table of zeros, for `size` strains at the points of a rule and `components` to a node. */
export function emptyTable(
  mesh: Mesh,
  { shapeOf, examples }: Shapes,
  size: number,
  components: number,
  ruleOf: (type: Element) => Quadrature,
): StrainTable {
  const pointStart = new Int32Array(examples.length + 1);
  const matrixStart = new Int32Array(examples.length + 1);
  examples.forEach((e, h) => {
    const type = mesh.types[mesh.typeOf[e]];
    const points = ruleOf(type).weights.length;
    pointStart[h + 1] = pointStart[h] + points;
    matrixStart[h + 1] = matrixStart[h] + points * size * components * type.nodeCount;
    if (matrixStart[h + 1] < 0)
      throw new InputError("the mesh has too many elements of different shapes");
  });
  const weights = new Float64Array(pointStart[examples.length]);
  const matrices = new Float64Array(matrixStart[examples.length]);
  return { size, shapeCount: examples.length, shapeOf, pointStart, weights, matrixStart, matrices };
}

function writeStrainMatrix(
  type: Element,
  d: number,
  dN: Float64Array,
  B: Float64Array,
  at: number,
) {
  const n = d * type.nodeCount;
  if (type.dimension === 1) {
    for (let j = 0; j < n; j++) B[at + j] = dN[j];
    return;
  }
  mandelPairs(d).forEach(([i, j], row) => {
    const factor = i === j ? 1 : Math.SQRT1_2;
    for (let a = 0; a < n; a += d) {
      B[at + row * n + a + i] = factor * dN[a + j];
      B[at + row * n + a + j] = factor * dN[a + i];
    }
  });
}

/**
 * Sorts the elements into classes of translates, by a hash of the lengths that `describe` writes,
 * `width` of them to a node.
 */
export function findShapes(
  mesh: Mesh,
  width: number,
  describe: (e: number, out: Float64Array) => void,
): Shapes {
  const { nodeStart, typeOf } = mesh;
  const x = new Float64Array(width * mostNodes(mesh));
  const y = new Float64Array(x.length);
  const resolution = (Math.PI * 1e7) / bounds(mesh).diagonal;
  const shapeOf = new Int32Array(mesh.elementCount);
  const examples: number[] = [];
  const byHash = new Map<number, number>();
  for (let e = 0; e < mesh.elementCount; e++) {
    const n = width * (nodeStart[e + 1] - nodeStart[e]);
    describe(e, x);
    let hash = typeOf[e];
    let extent = 0;
    for (let k = 0; k < n; k++) {
      hash = (Math.imul(hash, 1000003) + Math.round(x[k] * resolution)) & 0x3fffffff;
      extent = Math.max(extent, Math.abs(x[k]));
    }
    const shape = byHash.get(hash) ?? -1;
    let same = shape >= 0 && typeOf[examples[shape]] === typeOf[e];
    if (same) describe(examples[shape], y);
    for (let k = 0; same && k < n; k++) same = Math.abs(x[k] - y[k]) <= CONGRUENT * extent;
    shapeOf[e] = same ? shape : examples.push(e) - 1;
    if (!same) byHash.set(hash, shapeOf[e]);
  }
  return { shapeOf, examples };
}
