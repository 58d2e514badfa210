import { InputError } from "@loewner/linalg/input";
import { checkLength, finiteVector } from "./checks.ts";
import type { PreparedProblem } from "./prepare.ts";
import type { NonlinearMultipliers, NonlinearStart } from "./types.ts";

/** A copy of some multipliers, validated, with zeros for those left out. */
export function completeMultipliers(
  problem: PreparedProblem,
  given: Partial<NonlinearMultipliers> = {},
): NonlinearMultipliers {
  const vector = (list: ArrayLike<number> | undefined, length: number, place: string) =>
    list ? finiteVector(list, length, `multipliers.${place}`) : new Float64Array(length);
  for (const key of ["matrixInequalities", "cones", "matrixVariables"] as const) {
    if (given[key]) checkLength(given[key], problem[key].length, `multipliers.${key}`);
  }
  return {
    bounds: vector(given.bounds, problem.variables, "bounds"),
    constraints: vector(given.constraints, problem.constraints.map.size, "constraints"),
    matrixInequalities: problem.matrixInequalities.map(({ order }, k) =>
      vector(given.matrixInequalities?.[k], order * order, `matrixInequalities[${k}]`),
    ),
    cones: problem.cones.map(({ map }, k) => vector(given.cones?.[k], map.size, `cones[${k}]`)),
    matrixVariables: problem.matrixVariables.map(({ order }, k) => ({
      lower: vector(given.matrixVariables?.[k].lower, order * order, `matrixVariables[${k}].lower`),
      upper: vector(given.matrixVariables?.[k].upper, order * order, `matrixVariables[${k}].upper`),
    })),
  };
}

/** The point to start from: the `start` option if there is one, else the problem's own. */
export function prepareStart(
  problem: PreparedProblem,
  option: NonlinearStart | ArrayLike<number> = problem.start,
): { x: Float64Array; multipliers: NonlinearMultipliers; warm: boolean } {
  if (typeof option !== "object" || option === null) {
    throw new InputError('option "start" must be an array, or an object with x');
  }
  const { x, multipliers }: NonlinearStart = "length" in option ? { x: option } : option;
  return {
    x: finiteVector(x, problem.variables, "start"),
    multipliers: completeMultipliers(problem, multipliers),
    warm: multipliers !== undefined,
  };
}
