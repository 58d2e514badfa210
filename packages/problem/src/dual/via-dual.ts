import { dot } from "@loewner/linalg/vectors";
import { slackAt } from "../conic/blocks.ts";
import { checkConicPoint } from "../conic/check.ts";
import { dimacsErrors, largestError } from "../conic/dimacs.ts";
import type { ConicOptions, ConicProgress } from "../conic/method.ts";
import { innerProducts } from "../conic/products.ts";
import type { ConicProblem, ConicResult } from "../conic/types.ts";
import { DEFAULT_TOLERANCE } from "../options.ts";
import { INACCURATE_RESIDUAL } from "../result.ts";
import type { Steps } from "../steps.ts";
import { DualForm } from "./dual-form.ts";
import { mapProgress } from "./map-progress.ts";

type Attempt = Pick<ConicOptions, "tolerance" | "start">;

/** A dual that has no feasible point leaves open whether the original has one: this asks. */
function withoutCost({ objective, blocks, entries }: ConicProblem): ConicProblem {
  const value = entries.value.map((v, e) => (entries.matrix[e] === 0 ? 0 : v));
  return { kind: "conic", objective, blocks, entries: { ...entries, value } };
}

type Run = (dual: ConicProblem, attempt: Attempt) => Steps<ConicResult, ConicProgress>;

const errorOf = (result: ConicResult) => largestError(result.dimacs);

const isInterrupted = ({ status }: ConicResult) => status === "stopped" || status.endsWith("limit");

/** The two forms scale their errors differently, so a solved dual may need a tighter second run. */
function* tighten(run: Run, dual: ConicProblem, first: ConicResult, tolerance: number) {
  const second = yield* run(dual, { tolerance: (0.25 * tolerance ** 2) / errorOf(first) });
  const best = errorOf(second) < errorOf(first) ? second : first;
  if (errorOf(best) <= tolerance) return { ...best, status: "optimal", reason: undefined } as const;
  if (isInterrupted(second)) return { ...best, status: second.status, reason: second.reason };
  const reason = `the dual is solved, but leaves an error of ${errorOf(best).toExponential(1)}`;
  const status = errorOf(best) <= INACCURATE_RESIDUAL ? "inaccurate" : "failed";
  return { ...best, status, reason } as const;
}

function* conclude(
  run: Run,
  dual: ConicProblem,
  attempt: Attempt,
): Steps<ConicResult, ConicProgress> {
  const { tolerance = DEFAULT_TOLERANCE } = attempt;
  let result = yield* run(dual, attempt);
  if (result.status === "optimal" && errorOf(result) > tolerance) {
    return yield* tighten(run, dual, result, tolerance);
  }
  if (result.status === "infeasible") {
    const { ray } = result;
    result = yield* run(withoutCost(dual), { tolerance });
    if (result.status === "optimal") {
      const reason = "the objective improves without limit along the ray";
      return { ...result, status: "unbounded", reason, ray };
    }
    if (result.status !== "unbounded" && !isInterrupted(result)) {
      const reason = "there is an improving ray, but no feasible point was found";
      return { ...result, status: "failed", reason };
    }
  }
  if (result.status !== "unbounded") return result;
  const reason = "no point meets the constraints; the certificate proves it";
  return { ...result, status: "infeasible", reason };
}

/**
 * Solves a problem by running `solve` on its dual. The result, its errors, its status and its
 * progress are those of `problem` itself.
 */
export function* viaDualSteps(
  problem: ConicProblem,
  solve: Run,
  options: Pick<ConicOptions, "tolerance" | "start" | "kernels"> = {},
): Steps<ConicResult, ConicProgress> {
  const began = performance.now();
  const { objective: c, offset = 0 } = problem;
  const given = options.start && ("length" in options.start ? { x: options.start } : options.start);
  if (given) checkConicPoint(problem, given, "start");
  const form = new DualForm(problem);
  let iterations = 0;

  /** One run on a dual, as a result of the original. Its status is still the dual's. */
  const run: Run = function* (dual, attempt) {
    const {
      certificate,
      ray,
      compactDual: _,
      ...result
    } = yield* mapProgress(solve(dual, attempt), (p) => ({
      iteration: iterations + p.iteration,
      objective: 0 - p.dualObjective,
      dualObjective: 0 - p.objective,
      infeasibility: p.dualInfeasibility,
      dualInfeasibility: p.infeasibility,
      optimality: p.optimality,
    }));
    iterations += result.iterations;
    const point = form.toOriginal(result);
    return {
      ...result,
      ...point,
      objective: dot(c, point.x) + offset,
      dualObjective: innerProducts(problem, point.dual)[0] + offset,
      dimacs: dimacsErrors(problem, point, options.kernels),
      ...(certificate && { ray: form.variables(certificate, 0) }),
      ...(ray && { certificate: form.multipliers(ray, slackAt(dual, ray, 0)) }),
    };
  };

  const attempt = { tolerance: options.tolerance, start: given && form.fromOriginal(given) };
  const result = yield* conclude(run, form.problem, attempt);
  return { ...result, iterations, seconds: (performance.now() - began) / 1000 };
}
