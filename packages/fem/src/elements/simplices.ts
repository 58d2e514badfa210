/** Elements on the unit simplex, written in barycentric coordinates. */
import { bar2, bar3 } from "./cubes.ts";
import type { Element } from "./element.ts";
import { simplexRule } from "./quadrature.ts";

const barycentric = (xi: readonly number[]) => [xi.reduce((rest, x) => rest - x, 1), ...xi];

/** The derivative of barycentric coordinate a along reference axis k. */
const slope = (a: number, k: number) => (a === 0 ? -1 : Number(a === k + 1));

const linearGradients = (xi: readonly number[]) =>
  barycentric(xi).flatMap((_, a) => xi.map((_, k) => slope(a, k)));

const EDGES = [0, 1, 2].map((a) => [a, (a + 1) % 3]);

/** The constant-strain triangle. */
export const tri3: Element = {
  name: "tri3",
  dimension: 2,
  nodeCount: 3,
  cornerCount: 3,
  // biome-ignore format: one row of points
  referenceNodes: [[0, 0], [1, 0], [0, 1]],
  quadrature: { points: [[1 / 3, 1 / 3]], weights: [1 / 2] },
  massQuadrature: simplexRule(2, 2),
  facet: bar2,
  facets: EDGES,
  mirror: [0, 2, 1],
  vtkType: 5,
  values: barycentric,
  gradients: linearGradients,
};

/** The six-node triangle. */
export const tri6: Element = {
  ...tri3,
  name: "tri6",
  nodeCount: 6,
  referenceNodes: [...tri3.referenceNodes, [0.5, 0], [0.5, 0.5], [0, 0.5]],
  quadrature: {
    // biome-ignore format: one row of points
    points: [[1 / 6, 1 / 6], [2 / 3, 1 / 6], [1 / 6, 2 / 3]],
    weights: [1 / 6, 1 / 6, 1 / 6],
  },
  massQuadrature: simplexRule(2, 3),
  facet: bar3,
  facets: EDGES.map((edge, k) => [...edge, k + 3]),
  mirror: [0, 2, 1, 5, 4, 3],
  vtkType: 22,
  values(xi) {
    const L = barycentric(xi);
    return [...L.map((l) => l * (2 * l - 1)), ...EDGES.map(([a, b]) => 4 * L[a] * L[b])];
  },
  gradients(xi) {
    const L = barycentric(xi);
    return [
      ...L.flatMap((l, a) => xi.map((_, k) => (4 * l - 1) * slope(a, k))),
      ...EDGES.flatMap(([a, b]) => xi.map((_, k) => 4 * (slope(a, k) * L[b] + L[a] * slope(b, k)))),
    ];
  },
};

/** The constant-strain tetrahedron. */
export const tet4: Element = {
  name: "tet4",
  dimension: 3,
  nodeCount: 4,
  cornerCount: 4,
  // biome-ignore format: one row of points
  referenceNodes: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]],
  quadrature: { points: [[1 / 4, 1 / 4, 1 / 4]], weights: [1 / 6] },
  massQuadrature: simplexRule(3, 3),
  facet: tri3,
  // biome-ignore format: one row of faces
  facets: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]],
  mirror: [0, 2, 1, 3],
  vtkType: 10,
  values: barycentric,
  gradients: linearGradients,
};
