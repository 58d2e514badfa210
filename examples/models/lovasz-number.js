// The Lovász number of the Petersen graph, which is 4.
import { Model, solve } from "loewner";

export function lovaszNumber(vertices, edges) {
  const model = new Model();
  model.symmetric("X", vertices);
  model.maximize`sum(X)`;
  model.subjectTo`trace(X) == 1`;
  model.subjectTo`X ⪰ 0`;
  for (const [i, j] of edges) model.subjectTo`X[${i}, ${j}] == 0`;
  return solve(model);
}

const petersen = [0, 1, 2, 3, 4].flatMap((i) => [
  [i, (i + 1) % 5],
  [i, i + 5],
  [i + 5, ((i + 2) % 5) + 5],
]);
export const result = lovaszNumber(10, petersen);
console.log(result.status, result.objective.toFixed(5));
