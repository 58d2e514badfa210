// One quadratic Lyapunov function xᵀP x that proves ẋ = A x stable, however A switches.
import { Model, solve } from "loewner";

export function commonLyapunov(systems) {
  const n = systems[0].length;
  const model = new Model();
  model.symmetric("P", n);
  model.minimize`trace(P)`;
  model.subjectTo`P ⪰ eye(${n})`;
  for (const A of systems) model.subjectTo`${A}' * P + P * ${A} ⪯ -eye(${n})`;
  return solve(model);
}

/** A mass on a spring of the given stiffness, with damping. */
export const spring = (stiffness) => [
  [0, 1],
  [-stiffness, -1],
];

for (const stiffest of [3, 10]) {
  const result = commonLyapunov([spring(1), spring(stiffest)]);
  console.log(`stiffness from 1 to ${stiffest}: ${result.status}`);
}
