/** AMPL's solution files (Gay, "Hooking Your Solver to AMPL", 1997). */
import type { Status } from "@loewner/problem";
import type { NlProblem } from "./read.ts";

/** What a .sol file reports. The result of solving an `NlProblem` is one. */
export interface SolResult {
  readonly status: Status;
  readonly reason?: string;
  readonly objective: number;
  readonly x: ArrayLike<number>;
  readonly multipliers?: { readonly constraints: ArrayLike<number> };
}

/** AMPL's `solve_result_num`: the hundreds are solved, doubtful, infeasible, unbounded, limit, failure. */
const RESULT_CODES: Readonly<Record<Status, number>> = {
  optimal: 0,
  "locally-optimal": 1,
  feasible: 2,
  inaccurate: 100,
  infeasible: 200,
  "locally-infeasible": 201,
  unbounded: 300,
  "iteration-limit": 400,
  "time-limit": 401,
  stopped: 402,
  failed: 500,
};

/** The text of a .sol file. `solver` opens the message that the modelling system shows. */
export function writeSol(problem: NlProblem, result: SolResult, solver = "Loewner"): string {
  const { status, reason, objective } = result;
  // An empty line ends the message.
  const message = `${solver}: ${status}; objective ${objective}${reason ? `; ${reason}` : ""}`;
  const finite = (values: ArrayLike<number> = []) => {
    const list = Array.from(values);
    return list.every(Number.isFinite) ? list : [];
  };
  const [x, duals] = [finite(result.x), finite(result.multipliers?.constraints)];
  const options = problem.ampl.options.length > 0 ? [...problem.ampl.options] : [1, 1, 0];
  const tolerance = options[1] === 3 ? options.splice(-1) : [];
  return [
    message.replace(/\s+/g, " "),
    "",
    "Options",
    options.length + 2 * tolerance.length,
    ...options,
    problem.constraints.nodes.length,
    duals.length,
    problem.variables.length,
    x.length,
    ...tolerance,
    ...duals,
    ...x,
    `objno ${Math.max(problem.ampl.objective - 1, 0)} ${RESULT_CODES[status]}`,
    "",
  ].join("\n");
}
