import { InputError } from "@loewner/linalg/input";
import type { PreparedProblem } from "./prepare.ts";
import type { PreparedMap } from "./prepared-map.ts";

function demandFinite(name: string, length: number, fill: (out: Float64Array) => void): void {
  const out = new Float64Array(length);
  try {
    fill(out);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const message = cause instanceof Error ? cause.message : String(cause);
    throw new InputError(`${name} threw at the starting point: ${message}`, { cause });
  }
  const k = out.findIndex((value) => !Number.isFinite(value));
  if (k < 0) return;
  const entry = length > 1 ? ` in entry ${k}` : "";
  throw new InputError(`${name} gave ${out[k]}${entry} at the starting point`);
}

/**
 * Calls each function of a problem at a starting point, with its derivatives up to `order`, and
 * throws an error that names the first to throw or to give a number that is not finite.
 */
export function checkCallbacks(problem: PreparedProblem, x: Float64Array, order: 0 | 1 | 2): void {
  const check = (map: PreparedMap, values = "values", jacobian = "jacobian") => {
    demandFinite(`${map.place}.${values}`, map.size, (out) => map.values(x, out));
    if (order < 1) return;
    const entries = map.jacobianPattern.row.length;
    demandFinite(`${map.place}.${jacobian}`, entries, (out) => map.jacobian(x, out));
    if (order < 2) return;
    const weights = new Float64Array(map.size).fill(1);
    const second = map.hessianPattern.row.length;
    demandFinite(`${map.place}.hessian`, second, (out) => map.hessian(x, weights, out));
  };
  check(problem.objective, "value", "gradient");
  for (const { map } of [problem.constraints, ...problem.matrixInequalities, ...problem.cones]) {
    check(map);
  }
}
