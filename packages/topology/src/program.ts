/** A design problem in the one form that the methods, the bound and the export all read. */
import type { Kernels } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { dot, fillRandom, maxAbs } from "@loewner/linalg/vectors";
import { looseUnknowns, responder } from "./analysis/statics.ts";
import { brief, checkProblem, describeNode } from "./check.ts";
import { Model } from "./model/model.ts";
import type { TopologyProblem } from "./types.ts";

/** Σ compliances[l] cₗ(t) + volume · V(t), a convex function of the sizes t. */
export interface Measure {
  readonly compliances: readonly number[];
  readonly volume: number;
}

/** K(t) − limit · Q(t) ⪰ 0, where Q is the mass matrix or, under a `load` case, −G. */
export interface Stability {
  readonly limit: number;
  readonly load?: number;
}

/** Minimise the largest of the objectives, with each limit at most 1. */
export interface Program {
  readonly problem: TopologyProblem;
  readonly model: Model;
  /** Equal for a fixed element. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly objectives: readonly Measure[];
  readonly limits: readonly Measure[];
  readonly stabilities: readonly Stability[];
  /** Infinity if there is none. */
  readonly volumeLimit: number;
  /** Unknowns that move freely whatever the design. */
  readonly loose: readonly number[];
  readonly isConvex: boolean;
}

export const measured = (measure: Measure, compliances: readonly number[], volume: number) =>
  measure.compliances.reduce(
    (sum, share, l) => (share === 0 ? sum : sum + share * compliances[l]),
    measure.volume * volume,
  );

function sizeBounds({ structure, bounds = [0, Infinity], fixed = [] }: TopologyProblem) {
  const [lower, upper] = bounds.map((bound) => structure.volumes.map(() => bound));
  for (const { elements, size } of fixed) {
    for (const e of Array.from(elements)) [lower[e], upper[e]] = [size, size];
  }
  if (lower.every((size, e) => size === upper[e])) {
    throw new InputError("every element is fixed, so nothing is left to design");
  }
  return { lower, upper };
}

function volumeLimitOf(problem: TopologyProblem, lower: Float64Array, upper: Float64Array): number {
  const { volume = Infinity, volumeFraction } = problem.subjectTo ?? {};
  const [least, full] = [lower, upper].map((sizes) => dot(sizes, problem.structure.volumes));
  if (volumeFraction !== undefined && full === Infinity) {
    throw new InputError("subjectTo.volumeFraction needs a finite upper bound on the sizes");
  }
  const limit = volumeFraction === undefined ? volume : volumeFraction * full;
  if (limit > least * (1 + 1e-9)) return limit < full ? limit : Infinity;
  const [name, unit] = volumeFraction === undefined ? ["volume", 1] : ["volumeFraction", full];
  const cause = problem.fixed?.length ? "the lower bound and the fixed sizes" : "the lower bound";
  throw new InputError(
    `subjectTo.${name} is ${volumeFraction ?? volume}, but must be above the ` +
      `${brief(least / unit)} taken up by ${cause} alone`,
  );
}

function measuresOf(problem: TopologyProblem, volumeLimit: number) {
  const { loadCases, minimize = "compliance", subjectTo = {} } = problem;
  const { compliance = Infinity, weightedCompliance = Infinity } = subjectTo;
  const none = loadCases.map(() => 0);
  const volume = (limit = 1) => ({ compliances: none, volume: 1 / limit });
  const single = (l: number, limit = 1) => ({ compliances: none.with(l, 1 / limit), volume: 0 });
  const weighted = (limit = 1) => ({
    compliances: loadCases.map(({ weight = 1 }) => weight / limit),
    volume: 0,
  });
  const objectives = {
    compliance: [weighted()],
    "worst-compliance": none.map((_, l) => single(l)),
    volume: [volume()],
  }[minimize];
  const limits = [
    volume(volumeLimit),
    weighted(weightedCompliance),
    ...none.map((_, l) => single(l, typeof compliance === "number" ? compliance : compliance[l])),
  ];
  const counts = (measure: Measure) => measure.volume > 0 || maxAbs(measure.compliances) > 0;
  return { objectives: objectives.filter(counts), limits: limits.filter(counts) };
}

function stabilitiesOf({ subjectTo = {}, loadCases }: TopologyProblem): Stability[] {
  const { eigenvalue, bucklingFactor } = subjectTo;
  if (bucklingFactor && loadCases.length === 0) {
    throw new InputError("subjectTo.bucklingFactor needs a load case");
  }
  return [
    ...(eigenvalue ? [{ limit: eigenvalue }] : []),
    ...(bucklingFactor ? loadCases.map((_, load) => ({ limit: bucklingFactor, load })) : []),
  ];
}

/** Refuses a problem that has no optimum, since more material or less is always better. */
function checkPosed({ problem, model, lower, upper, objectives, limits, volumeLimit }: Program) {
  const { minimize = "compliance", subjectTo = {}, material } = problem;
  const hasMasses = maxAbs(model.pointMasses) > 0;
  const isForced = ({ compliances }: Measure) =>
    model.loads.some(({ force }, l) => compliances[l] > 0 && maxAbs(force) > 0);
  model.loads.forEach(({ force, weights = [] }, l) => {
    if (maxAbs(force) + maxAbs(weights) === 0) throw new InputError(`loadCases[${l}] has no load`);
  });
  if (objectives.length === 0) {
    throw new InputError(`minimising "${minimize}" needs a load case of positive weight`);
  }
  if (subjectTo.eigenvalue && material?.density === 0 && !hasMasses) {
    throw new InputError("subjectTo.eigenvalue needs mass: give a density or point masses");
  }
  if (minimize !== "volume" && volumeLimit === Infinity && maxAbs(upper) === Infinity) {
    throw new InputError(`minimising "${minimize}" needs a limit on the volume or on the sizes`);
  }
  const needsMaterial =
    [...objectives, ...limits].some(isForced) ||
    (subjectTo.eigenvalue && hasMasses) ||
    (subjectTo.bucklingFactor && model.loads.some(({ force }) => maxAbs(force) > 0));
  if (minimize === "volume" && limits.every(({ volume }) => volume > 0)) {
    if (!subjectTo.eigenvalue && !subjectTo.bucklingFactor) {
      throw new InputError(
        'minimising "volume" needs a limit on compliance, eigenvalue or bucklingFactor',
      );
    }
  }
  if (needsMaterial || maxAbs(lower) > 0) return;
  throw new InputError(
    "the best design would have no material, since nothing acts on it but its own mass: " +
      "add a force with a limit on its compliance, a point mass, or a lower bound on the sizes",
  );
}

/** Refuses a structure that gives way even with every element in place. */
function checkRigid({ model, upper, loose, stabilities }: Program, kernels?: Kernels): void {
  if (loose.length === 0) return;
  const { mesh } = model.structure;
  // Unequal sizes, lest the weights of two elements balance by chance.
  const spread = new Float64Array(upper.length);
  fillRandom(spread, 1);
  const sizes = spread.map((share, e) => (upper[e] > 0 ? 2 + share : 0));
  const reached = new Uint8Array(mesh.nodeCount);
  sizes.forEach((size, e) => {
    for (let k = mesh.nodeStart[e]; size > 0 && k < mesh.nodeStart[e + 1]; k++) {
      reached[mesh.nodes[k]] = 1;
    }
  });
  const part = model.structure.strains.size === 1 ? "bar" : "element";
  const respond = responder(model, model.stiffnesses.sum(sizes), [...loose], kernels);
  model.loads.forEach((load, l) => {
    const node = respond(model.forceAt(load, sizes)).looseNode;
    if (node === undefined) return;
    const where = describeNode(mesh, node);
    throw new InputError(
      reached[node]
        ? `loadCases[${l}] cannot be carried: even with every ${part}, the structure is a mechanism that gives way at ${where}`
        : `loadCases[${l}] acts on ${where}, which no ${part} reaches`,
    );
  });
  const moving = loose.find((i) => reached[model.nodeOf(i)] || model.pointMasses[i] > 0);
  if (stabilities.length === 0 || moving === undefined) return;
  throw new InputError(
    `a limit on vibration or buckling needs a rigid structure, but even with every ${part}, ` +
      `${describeNode(mesh, model.nodeOf(moving))} can move freely`,
  );
}

export function buildProgram(problem: TopologyProblem, kernels?: Kernels): Program {
  checkProblem(problem);
  const model = new Model(problem);
  const { lower, upper } = sizeBounds(problem);
  const volumeLimit = volumeLimitOf(problem, lower, upper);
  const program = {
    problem,
    model,
    lower,
    upper,
    ...measuresOf(problem, volumeLimit),
    stabilities: stabilitiesOf(problem),
    volumeLimit,
    loose: looseUnknowns(model, upper, kernels),
    isConvex: problem.subjectTo?.bucklingFactor === undefined,
  };
  checkPosed(program);
  checkRigid(program, kernels);
  return program;
}
