// The least largest eigenvalue of a matrix that is bilinear in x and y (Goh, Safonov and
// Papavassilopoulos, 1995). It has three local minima, and the start decides which is found.
import { Model, solve } from "loewner";

export function leastEigenvalue([x, y]) {
  const model = new Model();
  model.scalar("x", { lower: -0.5, upper: 2, start: x });
  model.scalar("y", { lower: -3, upper: 7, start: y });
  model.scalar("λ", { start: 10 });
  model.minimize`λ`;
  model.subjectTo`
              [-10,  -0.5, -2;    -0.5, 4.5,  0;   -2,    0,  0]
    + x     * [9,    0.5,  0;     0.5,  0,    -3;  0,    -3, -1]
    + y     * [-1.8, -0.1, -0.4;  -0.1, 1.2,  -1;  -0.4, -1,  0]
    + x * y * [0,    0,    2;     0,    -5.5, 3;   2,     3,  0]
    ⪯ λ * eye(3)`;
  return solve(model);
}

export const result = leastEigenvalue([1, 1]);
console.log(result.status, result.value`[x, y, λ]`.map((value) => value.toFixed(4)).join(" "));
