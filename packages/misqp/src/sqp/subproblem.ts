/** The step of a `Model`: a mixed-integer QP in which violated constraints pay a penalty. */
import { ActiveSet } from "../qp/active-set.ts";
import { type Program, programValue, quadraticValue } from "../qp/program.ts";
import { QuadraticRelaxation } from "../qp/relaxation.ts";
import { rowTimes, sparseRow } from "../rows.ts";
import { Tree } from "../tree/tree.ts";
import type { Work } from "../work.ts";
import { SLOPE_NOISE } from "./linearise.ts";
import type { Merit } from "./merit.ts";
import type { Model } from "./model.ts";
import type { Run } from "./run.ts";
import { admit, isBinary, violationOf } from "./space.ts";
import type { Radii } from "./trust-region.ts";

export interface Step {
  readonly z: Float64Array;
  readonly u: Float64Array;
  readonly lengths: Radii;
  /** The model's value of each function at z. */
  readonly predicted: Float64Array;
  /** For each function. */
  readonly multipliers: Float64Array;
}

export interface StepRequest {
  readonly radii: Radii;
  /** The constraints' values at u = 0, where a correction replaces the true ones. */
  readonly constants?: Float64Array;
  /** A point whose integers the step must take. */
  readonly pinned?: Float64Array;
  /** Whether every constraint may be violated, at its price. */
  readonly lenient?: boolean;
  /** Whether the step may not end at the integers of z. */
  readonly excludes?: (z: Float64Array) => boolean;
}

/** A subproblem is solved until its gap is this share of the gain that it predicts. */
const SUBPROBLEM_GAP = 0.02;
/** How many times its node limit a search may use while it has no integer point at all. */
const OVERTIME = 4;
/** The scaled violation up to which a constraint counts as holding. */
const HOLDS = 1e-6;

function stepBounds(run: Run, model: Model, { radii, pinned }: StepRequest) {
  const { space } = run;
  const { z } = model.point;
  const [lower, upper] = [[] as number[], [] as number[]];
  for (const [k, j] of model.variables.entries()) {
    const discrete = isBinary(run.space, j) ? radii.binary : radii.integer;
    const radius = space.isInteger[j] ? discrete : radii.continuous * model.reach[k];
    const held = pinned && space.isInteger[j] ? pinned[j] - z[j] : undefined;
    lower.push(held ?? Math.max((space.lower[j] - z[j]) / model.sizes[k], -radius));
    upper.push(held ?? Math.min((space.upper[j] - z[j]) / model.sizes[k], radius));
  }
  return { lower, upper };
}

/** Row i − 1 is function i. Linear constraints that hold now must go on holding. */
function programOf(run: Run, model: Model, merit: Merit, request: StepRequest) {
  const { space, curvature } = run;
  const { z, values } = model.point;
  const { constants = values, radii } = request;
  const { lower, upper } = stepBounds(run, model, request);
  const rows = model.rows.slice(1);
  const penalty: number[] = [];
  for (let i = 1; i < values.length; i++) {
    const linear = !curvature.bentFunctions[i] && (curvature.informed || i >= space.evaluated);
    const holds = violationOf(space, values, i) <= HOLDS * merit.scales[i];
    lower.push(space.floor[i] - constants[i]);
    upper.push(space.ceiling[i] - constants[i]);
    penalty.push(!request.lenient && linear && holds ? Infinity : merit.price(i) / model.scale);
  }
  if (radii.binary > 0 && radii.binary < Infinity && !request.pinned) {
    const flips = model.variables.map((j) =>
      isBinary(run.space, j) ? (z[j] > space.lower[j] ? -1 : 1) : 0,
    );
    rows.push(sparseRow(flips));
    lower.push(-Infinity);
    upper.push(radii.binary);
    penalty.push(Infinity);
  }
  const [from, to, prices] = [lower, upper, penalty].map((list) => Float64Array.from(list));
  const { hessian, gradient } = model;
  return { hessian, gradient, rows, lower: from, upper: to, penalty: prices };
}

function pointAfter({ space }: Run, { point, variables, sizes }: Model, u: Float64Array) {
  const z = point.z.slice();
  for (const [k, j] of variables.entries()) {
    const moved = z[j] + u[k] * sizes[k];
    const rounding = 1e-13 * (Math.abs(z[j]) + sizes[k] * Math.abs(u[k]));
    const bound = u[k] < 0 ? space.lower[j] : space.upper[j];
    z[j] = Math.abs(moved - bound) <= rounding ? bound : moved;
  }
  return admit(space, z);
}

/** Branch-and-bound. It leaves the integers of `program` fixed at the best values found. */
function* chooseIntegers(
  run: Run,
  model: Model,
  program: Program,
  solver: ActiveSet,
  { excludes }: StepRequest,
): Work<boolean> {
  const { branching, selection, warmStarts, subproblemNodes, tolerance } = run.settings;
  const integers = Int32Array.from(model.variables.keys()).filter(
    (k) => run.space.isInteger[model.variables[k]] && program.lower[k] < program.upper[k],
  );
  const rest = new Float64Array(model.variables.length);
  if (integers.length === 0) return true;
  const offset = -programValue(program, rest);
  const settings = { integers, offset, tolerance: HOLDS, warmStarts };
  const tree = new Tree(new QuadraticRelaxation(program, solver, settings), {
    branching,
    selection,
    rounding: true,
    relativeGap: SUBPROBLEM_GAP,
    absoluteGap: (tolerance * run.evaluator.objectiveSize(model.point)) / model.scale,
    excludes: excludes && ((u) => excludes(pointAfter(run, model, u))),
  });
  for (const nodes of tree.search(rest)) {
    if (nodes === undefined || nodes % 8 === 7) yield;
    if ((nodes ?? 0) >= subproblemNodes * (tree.incumbent ? 1 : OVERTIME)) break;
  }
  run.nodes += tree.nodes;
  if (!tree.incumbent) return false;
  for (const k of integers) program.lower[k] = program.upper[k] = tree.incumbent[k];
  return true;
}

function stepFrom(
  run: Run,
  model: Model,
  program: Program,
  solver: ActiveSet,
  request: StepRequest,
) {
  const { point, variables, sizes, scale } = model;
  const { constants = point.values } = request;
  const z = pointAfter(run, model, solver.x);
  const u = Float64Array.from(variables, (j, k) => (z[j] - point.z[j]) / sizes[k]);
  const lengths = { continuous: 0, integer: 0, binary: 0 };
  for (const [k, j] of variables.entries()) {
    const length = Math.abs(u[k]) / model.reach[k];
    if (isBinary(run.space, j)) lengths.binary += length;
    else if (run.space.isInteger[j]) lengths.integer = Math.max(lengths.integer, length);
    else lengths.continuous = Math.max(lengths.continuous, length);
  }
  const predicted = constants.map((value, i) => value + rowTimes(model.rows[i], u));
  predicted[0] = point.values[0] + scale * quadraticValue(program, u);
  const multipliers = constants.map((_, i) => i && scale * solver.multipliers[u.length + i - 1]);
  return { z, u, lengths, predicted, multipliers };
}

/** Undefined if no step meets the request. */
export function* solveSubproblem(
  run: Run,
  model: Model,
  merit: Merit,
  request: StepRequest,
): Work<Step | undefined> {
  const program = programOf(run, model, merit, request);
  const solver = new ActiveSet(program, model.inverseFactor, run.settings.qpTolerance, SLOPE_NOISE);
  run.subproblems++;
  if (!(yield* chooseIntegers(run, model, program, solver, request))) return undefined;
  if ((yield* solver.solve()) !== "optimal") return undefined;
  const step = stepFrom(run, model, program, solver, request);
  return step.z.every(Number.isFinite) ? step : undefined;
}
