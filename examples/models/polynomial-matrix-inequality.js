// A quadratic objective under linear constraints and Q₁ + x₀x₂ Q₂ + x₁x₃³ Q₃ ⪰ 0, the polynomial
// matrix inequality that Fiala, Kočvara and Stingl (2013) take as their example. With these
// matrices the optimum is √3.
import { Model, solve } from "loewner";

const model = new Model();
model.vector("x", 4, { lower: 0, start: 2 });
model.minimize`x' * x / 2`;
model.subjectTo`1 <= sum(x) <= 10`;
model.subjectTo`[0, 1; 1, 0] + x[0] * x[2] * [1, 0; 0, 0] + x[1] * x[3]^3 * [0, 0; 0, 1] ⪰ 0`;

export const result = solve(model);
console.log(result.status, result.objective.toFixed(5));
