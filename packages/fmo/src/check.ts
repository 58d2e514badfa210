import { isShell, type Structure } from "@loewner/fem";
import { defaultKernels } from "@loewner/linalg";
import { InputError, nearestName, rejectUnknownKeys } from "@loewner/linalg/input";
import type { FixedMaterial, FreeMaterialProblem } from "./types.ts";

const OBJECTIVES = ["compliance", "worst-compliance", "volume"];
const ASYMMETRY = 1e-10;

/** Throws unless `value` is one of the `known` names, and suggests the nearest. */
export function checkName(what: string, value: unknown, known: readonly string[]): void {
  if (known.includes(value as string)) return;
  const names = known.map((name) => `"${name}"`).join(", ");
  const hint = typeof value === "string" ? `; did you mean "${nearestName(value, known)}"?` : "";
  throw new InputError(`${what} must be one of ${names}, not "${String(value)}"${hint}`);
}

export function checkFinite(what: string, values: ArrayLike<number>, length: number): void {
  if (values?.length !== length) {
    throw new InputError(`${what} needs ${length} numbers, not ${values?.length ?? "none"}`);
  }
  for (let k = 0; k < length; k++) {
    if (!Number.isFinite(values[k])) throw new InputError(`${what}[${k}] is ${values[k]}`);
  }
}

/** Throws on whatever is malformed. Limits that contradict the bounds are found by `buildModel`. */
export function checkProblem(problem: FreeMaterialProblem): void {
  const keys = ["structure", "loadCases", "bounds", "minimize", "subjectTo", "fixed"];
  rejectUnknownKeys(problem, keys, "key");
  const { structure, loadCases, bounds, minimize = "compliance", fixed = [] } = problem;
  if (structure?.strains === undefined) {
    throw new InputError(
      '"structure" must come from createStructure or createShell of "@loewner/fem"',
    );
  }
  if (structure.strains.size === 1) {
    throw new InputError(
      "free material needs a mesh of plane, solid or shell elements, not of bars",
    );
  }
  checkName('"minimize"', minimize, OBJECTIVES);
  checkFinite("bounds", bounds, 2);
  if (!(bounds[0] >= 0 && bounds[0] < bounds[1])) {
    throw new InputError(`bounds need 0 ≤ lower < upper, not [${bounds[0]}, ${bounds[1]}]`);
  }
  if (!loadCases?.length) throw new InputError('"loadCases" needs at least one load case');
  loadCases.forEach((loadCase, l) => {
    rejectUnknownKeys(loadCase, ["force", "weight"], `key of loadCases[${l}]`);
    checkFinite(`loadCases[${l}].force`, loadCase.force, structure.unknownCount);
    const { weight = 1 } = loadCase;
    if (!(Number.isFinite(weight) && weight >= 0)) {
      throw new InputError(`loadCases[${l}].weight must be zero or more, not ${weight}`);
    }
  });
  checkLimits(problem);
  fixed.forEach((region, k) => {
    checkFixed(`fixed[${k}]`, region, structure);
  });
}

function checkLimits({ subjectTo = {}, loadCases }: FreeMaterialProblem): void {
  const keys = [
    "volume",
    "volumeFraction",
    "compliance",
    "weightedCompliance",
    "stress",
    "stressShare",
  ];
  rejectUnknownKeys(subjectTo, keys, "limit");
  for (const [name, limit] of Object.entries(subjectTo)) {
    if (limit === undefined) continue;
    const listed = name === "compliance" && typeof limit === "object" && limit !== null;
    const values: unknown[] = listed ? Array.from(limit) : [limit];
    if (listed && values.length !== loadCases.length) {
      throw new InputError(
        `subjectTo.compliance has ${values.length} limits for ${loadCases.length} load cases`,
      );
    }
    for (const value of values) {
      if (typeof value === "number" && value > 0) continue;
      throw new InputError(`subjectTo.${name} must be a positive number, not ${value}`);
    }
  }
  if (subjectTo.volume !== undefined && subjectTo.volumeFraction !== undefined) {
    throw new InputError('subjectTo takes "volume" or "volumeFraction", not both');
  }
  if (subjectTo.stress !== undefined && subjectTo.stressShare !== undefined) {
    throw new InputError('subjectTo takes "stress" or "stressShare", not both');
  }
  for (const name of ["volumeFraction", "stressShare"] as const) {
    if ((subjectTo[name] ?? 0) <= 1) continue;
    throw new InputError(`subjectTo.${name} is a share between 0 and 1, not ${subjectTo[name]}`);
  }
}

function checkFixed(place: string, region: FixedMaterial, structure: Structure): void {
  const layered = isShell(structure);
  const keys = ["elements", "tensor", ...(layered ? ["shearTensor"] : [])];
  rejectUnknownKeys(region, keys, `key of ${place}`);
  const { elements, tensor, shearTensor = [] } = region;
  const { elementCount } = structure.mesh;
  if (elements?.length === undefined) throw new InputError(`${place} needs a list of "elements"`);
  for (let k = 0; k < elements.length; k++) {
    const e = elements[k];
    if (Number.isInteger(e) && e >= 0 && e < elementCount) continue;
    throw new InputError(
      `${place}.elements[${k}] is ${e}, but the elements are numbered 0 to ${elementCount - 1}`,
    );
  }
  checkTensor(`${place}.tensor`, tensor, layered ? 3 : structure.strains.size);
  if (layered) checkTensor(`${place}.shearTensor`, shearTensor, 2);
}

function checkTensor(place: string, tensor: ArrayLike<number>, s: number): void {
  checkFinite(place, tensor, s * s);
  const copy = Float64Array.from(tensor);
  const largest = Math.max(...copy.map(Math.abs));
  for (let j = 0; j < s; j++) {
    for (let i = 0; i < j; i++) {
      if (Math.abs(copy[i + j * s] - copy[j + i * s]) <= ASYMMETRY * largest) continue;
      throw new InputError(`${place} is not symmetric in row ${i}, column ${j}`);
    }
  }
  if (!defaultKernels().cholesky(s, copy, s)) {
    throw new InputError(
      `${place} is not positive definite; for a hole, cut the mesh or give a weak material`,
    );
  }
}
