// A bound on the largest cut, and a cut by random hyperplanes (Goemans and Williamson, 1995).
import { denseEigen, denseToRows } from "@loewner/linalg";
import { Model, solve, sum } from "loewner";

/** A standard normal number, by the method of Box and Muller. */
const normal = (random) =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

export function maxCut(vertices, edges, random = Math.random) {
  const model = new Model();
  const X = model.symmetric("X", vertices);
  model.maximize(sum(edges.map(([i, j]) => model.expression`(1 - X[${i}, ${j}]) / 2`)));
  model.subjectTo`diag(X) == 1`;
  model.subjectTo`X ⪰ 0`;
  const result = solve(model);

  // X = V Vᵀ gives each vertex a unit vector, and a hyperplane parts those in two.
  const { values, vectors } = denseEigen(result.value(X));
  const rows = denseToRows(vectors);
  let best = { size: -1 };
  for (let trial = 0; trial < 100; trial++) {
    const plane = values.map((value) => Math.sqrt(Math.max(value, 0)) * normal(random));
    const side = rows.map((row) => row.reduce((total, v, k) => total + v * plane[k], 0) > 0);
    const size = edges.filter(([i, j]) => side[i] !== side[j]).length;
    if (size > best.size) best = { size, side };
  }
  return { bound: result.objective, ...best };
}

const pentagon = [0, 1, 2, 3, 4].map((i) => [i, (i + 1) % 5]);
export const cut = maxCut(5, pentagon);
console.log(`a cut of ${cut.size} edges; none has more than ${cut.bound.toFixed(4)}`);
