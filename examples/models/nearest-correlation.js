// The nearest correlation matrix (Higham, 2002), and the nearest whose condition number is at most
// κ. The matrix is that of Fiala, Kočvara and Stingl (2013).
import { Model, solve } from "loewner";

export function nearestCorrelation(H, κ = Infinity) {
  const n = H.length;
  const model = new Model();
  const X = model.symmetric("X", n);
  model.minimize`sumSquares(X - ${H})`;
  model.subjectTo`diag(X) == 1`;
  if (κ === Infinity) model.subjectTo`X ⪰ 0`;
  else {
    // Every eigenvalue lies between some z and κ z.
    model.scalar("z");
    model.subjectTo`X ⪰ z * eye(${n})`;
    model.subjectTo`X ⪯ ${κ} * z * eye(${n})`;
  }
  const result = solve(model);
  return { status: result.status, distance: Math.sqrt(result.objective), X: result.value(X) };
}

export const H = [
  [1, -0.44, -0.2, 0.81, -0.46, -0.05],
  [-0.44, 1, 0.87, -0.38, 0.81, -0.58],
  [-0.2, 0.87, 1, -0.17, 0.65, -0.56],
  [0.81, -0.38, -0.17, 1, -0.37, -0.15],
  [-0.46, 0.81, 0.65, -0.37, 1, 0.08],
  [-0.05, -0.58, -0.56, -0.15, 0.08, 1],
];

for (const κ of [Infinity, 10]) {
  const { status, distance } = nearestCorrelation(H, κ);
  console.log(`condition number at most ${κ}: ${status}, at a distance of ${distance.toFixed(4)}`);
}
