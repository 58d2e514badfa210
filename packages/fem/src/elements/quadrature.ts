import type { Quadrature } from "./element.ts";

const GAUSS = {
  1: [[0, 2]],
  2: [
    [-Math.sqrt(1 / 3), 1],
    [Math.sqrt(1 / 3), 1],
  ],
  3: [
    [-Math.sqrt(0.6), 5 / 9],
    [0, 8 / 9],
    [Math.sqrt(0.6), 5 / 9],
  ],
};

/** The Gauss-Legendre product rule on [−1, 1]ᵈ. */
export function cubeRule(dimension: number, count: 1 | 2 | 3): Quadrature {
  if (dimension === 0) return { points: [[]], weights: [1] };
  const { points, weights } = cubeRule(dimension - 1, count);
  return {
    points: GAUSS[count].flatMap(([x]) => points.map((point) => [...point, x])),
    weights: GAUSS[count].flatMap(([, w]) => weights.map((weight) => weight * w)),
  };
}

/** The product rule collapsed onto the unit simplex (Duffy, 1982); exact to degree 2n − d. */
export function simplexRule(dimension: number, count: 2 | 3): Quadrature {
  const cube = cubeRule(dimension, count);
  const weights = [...cube.weights];
  const points = cube.points.map((point, g) => {
    let room = 1;
    return point.map((xi) => {
      const x = (room * (1 + xi)) / 2;
      weights[g] *= room / 2;
      room -= x;
      return x;
    });
  });
  return { points, weights };
}
