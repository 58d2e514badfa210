/*
 * The model of ../model.ts with one more constraint, in the same units:
 *
 *   A(E) = K(E) − λ M(E) ⪰ 0,   M(E) = density · Σ tr Eᵢ Mᵢ + diag(masses).
 *
 * λ is either given, or a variable whose logarithm is maximised.
 */
import { isShell } from "@loewner/fem";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { checkFinite, checkName } from "../check.ts";
import { buildModel, type Model } from "../model.ts";
import type { EigenfrequencyProblem } from "./types.ts";

export interface VibrationModel extends Model {
  readonly density: number;
  readonly masses: Float64Array;
  /** The limit λ; none if it is maximised. */
  readonly least: number | undefined;
  /** What an eigenvalue and a mass of the model are multiplied by for the caller. */
  readonly eigenvalueUnit: number;
  readonly massUnit: number;
}

const KEYS = "structure loadCases bounds density masses minimize maximize subjectTo fixed";
const LIMITS = "eigenvalue volume volumeFraction compliance weightedCompliance";

export function vibrationModel(problem: EigenfrequencyProblem): VibrationModel {
  checkGoal(problem);
  const statics = staticModel(problem);
  const { structure, units, strainScale } = statics;
  const { density = 1, masses = new Float64Array(structure.unknownCount) } = problem;
  checkMass(density, masses, structure.unknownCount);
  const added = Float64Array.from(masses).reduce((sum, mass) => sum + mass);
  const massUnit = density * units.volume + added / structure.mesh.dimension;
  if (massUnit === 0) throw new InputError('nothing has mass: give a "density" or "masses"');
  if (added === 0 && statics.lower + statics.fixedVolume === 0 && statics.active.length === 0) {
    throw new InputError(
      'the eigenvalue stays the same as the material thins out to nothing: give "masses", a limit on a compliance, or a lower bound above 0',
    );
  }
  const eigenvalueUnit = units.tensor / (strainScale * massUnit);
  const limit = problem.subjectTo?.eigenvalue;
  const model = {
    ...statics,
    density: (density * units.tensor) / massUnit,
    masses: Float64Array.from(masses, (mass) => mass / massUnit),
    least: limit && limit / eigenvalueUnit,
    eigenvalueUnit,
    massUnit,
  };
  return problem.maximize ? maximising(model) : model;
}

/** The problem of the greatest eigenvalue under the model's other limits. */
export const maximising = (model: VibrationModel): VibrationModel => ({
  ...model,
  ...withVolumeObjective(model, 0),
  least: undefined,
});

/** Takes the compliances out of the objective, and drops the load cases that no limit needs. */
function withVolumeObjective(model: Model, volume: number): Model {
  const limits = model.limits.filter((limit) => !limit.competes);
  const kept = [...model.active.keys()].filter((l) => limits.some((j) => j.compliances[l] > 0));
  return {
    ...model,
    active: kept.map((l) => model.active[l]),
    objective: { compliances: new Float64Array(kept.length), volume },
    limits: limits.map((limit) => ({
      ...limit,
      compliances: Float64Array.from(kept, (l) => limit.compliances[l]),
    })),
    units: { ...model.units, objective: model.units.volume },
  };
}

/** The problem without its eigenvalue. */
function staticModel(problem: EigenfrequencyProblem): Model {
  const { structure, bounds, fixed, minimize, maximize, loadCases = [] } = problem;
  const { eigenvalue, ...subjectTo } = problem.subjectTo ?? {};
  const common = { structure, bounds, fixed, subjectTo };
  if (!maximize && minimize !== "volume") return buildModel({ ...common, loadCases, minimize });
  // Any load will do to lay the model out, since none is in the objective.
  const probe = { force: new Float64Array(structure.unknownCount).fill(1) };
  const loaded = loadCases.length > 0;
  if (!loaded && (subjectTo.compliance ?? subjectTo.weightedCompliance) !== undefined) {
    throw new InputError('a limit on the compliance needs "loadCases"');
  }
  const model = buildModel({
    ...common,
    loadCases: loaded ? loadCases : [probe],
    minimize: "worst-compliance",
  });
  return { ...withVolumeObjective(model, 1), forces: loaded ? model.forces : [] };
}

function checkGoal(problem: EigenfrequencyProblem): void {
  rejectUnknownKeys(problem, KEYS.split(" "), "key");
  const { structure, minimize, maximize, subjectTo = {} } = problem;
  rejectUnknownKeys(subjectTo, LIMITS.split(" "), "limit");
  if (structure?.strains === undefined) {
    throw new InputError('"structure" must come from createStructure of "@loewner/fem"');
  }
  if (isShell(structure)) {
    throw new InputError("eigenvalues are designed on plane and solid meshes, not on shells");
  }
  const { eigenvalue } = subjectTo;
  if (maximize !== undefined) {
    checkName('"maximize"', maximize, ["eigenvalue"]);
    if (minimize !== undefined) throw new InputError('give "minimize" or "maximize", not both');
    if (eigenvalue === undefined) return;
    throw new InputError(
      "the eigenvalue is maximised, so subjectTo.eigenvalue cannot limit it too",
    );
  }
  if (eigenvalue === undefined) {
    throw new InputError('give subjectTo.eigenvalue, or "maximize": "eigenvalue"');
  }
  if (!(Number.isFinite(eigenvalue) && eigenvalue > 0)) {
    throw new InputError(`subjectTo.eigenvalue must be a positive number, not ${eigenvalue}`);
  }
}

function checkMass(density: number, masses: ArrayLike<number>, unknownCount: number): void {
  if (!(Number.isFinite(density) && density >= 0)) {
    throw new InputError(`"density" must be zero or more, not ${density}`);
  }
  checkFinite("masses", masses, unknownCount);
  const negative = Float64Array.from(masses).findIndex((mass) => mass < 0);
  if (negative >= 0) throw new InputError(`masses[${negative}] is ${masses[negative]}, below zero`);
}
