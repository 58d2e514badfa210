/** Elements on the reference cube [−1, 1]ᵈ. */
import type { Element } from "./element.ts";
import { cubeRule } from "./quadrature.ts";

type Shapes = Pick<Element, "referenceNodes" | "values" | "gradients">;

/**
 * The multilinear or the serendipity shape functions. Each is a product of one factor per axis,
 * times a linear correction at the corners of a quadratic element.
 */
function shapes(referenceNodes: number[][]): Shapes {
  const quadratic = referenceNodes.some((node) => node.includes(0));
  const factor = (at: number, x: number) => (at === 0 ? 1 - x * x : (1 + at * x) / 2);
  const slope = (at: number, x: number) => (at === 0 ? -2 * x : at / 2);
  const product = (node: number[], xi: readonly number[], derived = -1) =>
    node.reduce((p, at, k) => p * (k === derived ? slope : factor)(at, xi[k]), 1);
  const corrected = (node: number[]) => quadratic && !node.includes(0);
  const correction = (node: number[], xi: readonly number[]) =>
    corrected(node) ? node.reduce((sum, at, k) => sum + at * xi[k] - 1, 1) : 1;
  return {
    referenceNodes,
    values: (xi) => referenceNodes.map((node) => product(node, xi) * correction(node, xi)),
    gradients: (xi) =>
      referenceNodes.flatMap((node) =>
        node.map(
          (at, k) =>
            product(node, xi, k) * correction(node, xi) +
            (corrected(node) ? at * product(node, xi) : 0),
        ),
      ),
  };
}

// biome-ignore format: one row of points
const SQUARE = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
// biome-ignore format: one row of points
const MIDSIDES = [[0, -1], [1, 0], [0, 1], [-1, 0]];

/** The two-node bar, in the plane or in space. */
export const bar2: Element = {
  name: "bar2",
  dimension: 1,
  nodeCount: 2,
  cornerCount: 2,
  ...shapes([[-1], [1]]),
  quadrature: cubeRule(1, 1),
  massQuadrature: cubeRule(1, 2),
  facets: [],
  mirror: [1, 0],
  vtkType: 3,
};

/** The three-node line: the side of a quadratic element. */
export const bar3: Element = {
  ...bar2,
  name: "bar3",
  nodeCount: 3,
  ...shapes([[-1], [1], [0]]),
  quadrature: cubeRule(1, 2),
  massQuadrature: cubeRule(1, 3),
  mirror: [1, 0, 2],
  vtkType: 21,
};

/** The bilinear quadrilateral. */
export const quad4: Element = {
  name: "quad4",
  dimension: 2,
  nodeCount: 4,
  cornerCount: 4,
  ...shapes(SQUARE),
  quadrature: cubeRule(2, 2),
  massQuadrature: cubeRule(2, 2),
  facet: bar2,
  facets: [0, 1, 2, 3].map((a) => [a, (a + 1) % 4]),
  mirror: [0, 3, 2, 1],
  vtkType: 9,
};

/** The eight-node serendipity quadrilateral. */
export const quad8: Element = {
  ...quad4,
  name: "quad8",
  nodeCount: 8,
  ...shapes([...SQUARE, ...MIDSIDES]),
  quadrature: cubeRule(2, 3),
  massQuadrature: cubeRule(2, 3),
  facet: bar3,
  facets: [0, 1, 2, 3].map((a) => [a, (a + 1) % 4, a + 4]),
  mirror: [0, 3, 2, 1, 7, 6, 5, 4],
  vtkType: 23,
};

/** The trilinear hexahedron. */
export const hex8: Element = {
  name: "hex8",
  dimension: 3,
  nodeCount: 8,
  cornerCount: 8,
  ...shapes([-1, 1].flatMap((z) => SQUARE.map((corner) => [...corner, z]))),
  quadrature: cubeRule(3, 2),
  massQuadrature: cubeRule(3, 2),
  facet: quad4,
  // biome-ignore format: one row of faces
  facets: [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]],
  mirror: [0, 3, 2, 1, 4, 7, 6, 5],
  vtkType: 12,
};
