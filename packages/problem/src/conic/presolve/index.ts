import type { Kernels } from "@loewner/linalg";
import { zeroDual } from "../compact/matrix.ts";
import type { ConicMethod } from "../method.ts";
import type { ConicIterate, ConicProblem } from "../types.ts";
import { alignRankOne } from "./align.ts";
import { dropDependentEqualities, dropDependentVariables } from "./dependent.ts";
import { dropEmptyBlocks, dropEmptyRows } from "./empty.ts";
import { reduceToFace } from "./faces.ts";
import { fixVariables } from "./fixed.ts";
import { mergeParallelRows } from "./parallel.ts";
import {
  EQUALITIES,
  INEQUALITIES,
  type Reduction,
  type StepOutcome,
  type Verdict,
} from "./reduction.ts";
import { regroupBlocks } from "./regroup.ts";
import { rotateCones } from "./rotate.ts";
import { type Scaling, scaleProblem } from "./scale.ts";

/** Each round of fixing, or of facial reduction, may expose more; chains longer than this are left to the solver. */
const MOST_ROUNDS = 8;

/** x = 0 and Y = 0, with the slack that follows. */
export function zeroPoint({ objective, blocks }: ConicProblem): ConicIterate {
  return { x: new Float64Array(objective.length), dual: zeroDual(blocks) };
}

/**
 * Reduces a canonical problem to a scaled one with independent matrices and connected blocks, or
 * finds evidence, in the given problem's terms, that it has no solution.
 */
export function presolve(
  given: ConicProblem,
  kernels: Kernels,
  { keepsBasis, onFace }: Pick<ConicMethod, "keepsBasis" | "onFace"> = {},
): Scaling | Verdict {
  const done: Reduction[] = [];
  let problem = given;
  let verdict: Verdict | undefined;
  const apply = (step: (problem: ConicProblem, kernels: Kernels) => StepOutcome): boolean => {
    const outcome = verdict ? undefined : step(problem, kernels);
    if (!outcome) return false;
    if ("problem" in outcome) {
      done.push(outcome);
      problem = outcome.problem;
    } else verdict = outcome;
    return !verdict;
  };
  const restore = (point: ConicIterate, weight: number): ConicIterate =>
    done.reduceRight((current, step) => step.restore(current, weight), point);

  apply(rotateCones);
  for (let round = 1; ; round++) {
    apply(regroupBlocks);
    apply(dropEmptyBlocks);
    apply((current) => dropEmptyRows(current, EQUALITIES));
    apply((current) => dropEmptyRows(current, INEQUALITIES));
    apply(mergeParallelRows);
    if (round === MOST_ROUNDS) break;
    if (!apply(fixVariables) && !(onFace && apply(reduceToFace))) break;
  }
  if (!keepsBasis) apply(alignRankOne);
  const scaling = scaleProblem(problem);
  apply(() => scaling);
  apply(dropDependentEqualities);
  apply(dropDependentVariables);

  if (verdict && "ray" in verdict) {
    return { ray: restore({ ...zeroPoint(problem), x: verdict.ray }, 0).x };
  }
  if (verdict) {
    return { certificate: restore({ ...zeroPoint(problem), dual: verdict.certificate }, 0).dual };
  }
  return {
    problem,
    objectiveScale: scaling.objectiveScale,
    restore,
    reduce: (point) => done.reduce((current, step) => step.reduce(current), point),
  };
}
