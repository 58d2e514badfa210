/** Refusals of malformed problems. Limits that contradict each other are found by `buildProgram`. */
import { isShell, type Mesh } from "@loewner/fem";
import { InputError, nearestName, rejectUnknownKeys } from "@loewner/linalg/input";
import type { FixedSize, SizedStructure, TopologyLoadCase, TopologyProblem } from "./types.ts";

const KEYS = "structure loadCases material masses massMatrix bounds minimize subjectTo fixed";
const LIMITS = "volume volumeFraction compliance weightedCompliance eigenvalue bucklingFactor";

/** A number as messages show it. */
export const brief = (value: number) => String(Number(value.toPrecision(6)));

/** A node as messages name it: by the user's number, and by its place. */
export function describeNode({ coordinates, dimension: d, nodeLabels }: Mesh, node: number) {
  const point = Array.from(coordinates.subarray(d * node, d * (node + 1)), brief);
  return `node ${nodeLabels?.[node] ?? node} at (${point.join(", ")})`;
}

/** Throws unless `value` is absent or one of the `known` names, and suggests the nearest. */
export function checkName(what: string, value: unknown, known: readonly string[]): void {
  if (value === undefined || known.includes(value as string)) return;
  const names = known.map((name) => `"${name}"`).join(", ");
  const hint = typeof value === "string" ? `; did you mean "${nearestName(value, known)}"?` : "";
  throw new InputError(`${what} must be one of ${names}, not "${String(value)}"${hint}`);
}

/** Throws unless there are `length` finite numbers, none below `least`. */
export function checkNumbers(
  what: string,
  values: ArrayLike<number>,
  length: number,
  least = -Infinity,
): void {
  if (values?.length !== length) {
    throw new InputError(`${what} needs ${length} numbers, not ${values?.length ?? "none"}`);
  }
  for (let k = 0; k < length; k++) {
    if (!Number.isFinite(values[k])) throw new InputError(`${what}[${k}] is ${values[k]}`);
    if (values[k] < least) throw new InputError(`${what}[${k}] is ${values[k]}, below ${least}`);
  }
}

function checkAmount(what: string, value: number): void {
  if (Number.isFinite(value) && value >= 0) return;
  throw new InputError(`${what} must be a finite number, zero or more, not ${value}`);
}

function checkLoadCase(place: string, loadCase: TopologyLoadCase, { structure }: SizedStructure) {
  rejectUnknownKeys(loadCase, ["force", "gravity", "weight"], `key of ${place}`);
  const { force, gravity, weight = 1 } = loadCase;
  if (!force && !gravity) throw new InputError(`${place} needs a "force" or a "gravity"`);
  if (force) checkNumbers(`${place}.force`, force, structure.unknownCount);
  if (gravity) checkNumbers(`${place}.gravity`, gravity, structure.mesh.dimension);
  checkAmount(`${place}.weight`, weight);
}

/** Checks what an analysis reads. */
export function checkSizedStructure(given: SizedStructure): void {
  const { structure, loadCases, material = {}, masses } = given;
  if (structure?.strains === undefined || isShell(structure)) {
    throw new InputError('"structure" must come from createStructure of "@loewner/fem"');
  }
  if (!Array.isArray(loadCases)) throw new InputError('"loadCases" must be an array');
  for (const [l, loadCase] of loadCases.entries())
    checkLoadCase(`loadCases[${l}]`, loadCase, given);
  rejectUnknownKeys(material, ["young", "poisson", "density"], "key of material");
  checkAmount("material.density", material.density ?? 1);
  if (masses) checkNumbers("masses", masses, structure.unknownCount, 0);
  checkName('"massMatrix"', given.massMatrix, ["consistent", "lumped"]);
}

function checkLimits({ subjectTo = {}, loadCases }: TopologyProblem): void {
  rejectUnknownKeys(subjectTo, LIMITS.split(" "), "limit");
  for (const [name, limit] of Object.entries(subjectTo)) {
    if (limit === undefined) continue;
    const listed = name === "compliance" && typeof limit === "object" && limit !== null;
    const values: unknown[] = listed ? Array.from(limit) : [limit];
    if (listed && values.length !== loadCases.length) {
      throw new InputError(
        `subjectTo.compliance has ${values.length} limits for ${loadCases.length} load cases`,
      );
    }
    const isLower = name === "eigenvalue" || name === "bucklingFactor";
    for (const value of values) {
      if (typeof value === "number" && value > 0 && !(isLower && value === Infinity)) continue;
      throw new InputError(`subjectTo.${name} must be a positive number, not ${value}`);
    }
  }
  const { volume, volumeFraction } = subjectTo;
  if (volume !== undefined && volumeFraction !== undefined) {
    throw new InputError('subjectTo takes "volume" or "volumeFraction", not both');
  }
  if ((volumeFraction ?? 0) > 1) {
    throw new InputError(
      `subjectTo.volumeFraction is a share between 0 and 1, not ${volumeFraction}`,
    );
  }
}

function checkFixed(place: string, region: FixedSize, elementCount: number): void {
  rejectUnknownKeys(region, ["elements", "size"], `key of ${place}`);
  const { elements, size } = region;
  if (elements?.length === undefined) throw new InputError(`${place} needs a list of "elements"`);
  for (let k = 0; k < elements.length; k++) {
    const e = elements[k];
    if (Number.isInteger(e) && e >= 0 && e < elementCount) continue;
    throw new InputError(
      `${place}.elements[${k}] is ${e}, but the elements are numbered 0 to ${elementCount - 1}`,
    );
  }
  checkAmount(`${place}.size`, size);
}

/** Checks a design problem. `moreKeys` are those that a kind of problem adds. */
export function checkProblem(problem: TopologyProblem, moreKeys: readonly string[] = []): void {
  rejectUnknownKeys(problem, [...KEYS.split(" "), ...moreKeys], "key");
  checkSizedStructure(problem);
  const { structure, bounds = [0, Infinity], fixed = [] } = problem;
  checkName('"minimize"', problem.minimize, ["compliance", "worst-compliance", "volume"]);
  if (!(bounds?.length === 2 && bounds[0] >= 0 && bounds[0] < bounds[1])) {
    throw new InputError(`bounds need 0 ≤ lower < upper, not [${String(bounds)}]`);
  }
  checkLimits(problem);
  for (const [k, region] of fixed.entries()) {
    checkFixed(`fixed[${k}]`, region, structure.mesh.elementCount);
  }
}
