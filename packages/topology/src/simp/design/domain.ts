/** A `SimpDomain`, checked and with its defaults. */
import type { Structure } from "@loewner/fem";
import { InputError } from "@loewner/linalg/input";
import { checkNumbers, checkProblem } from "../../check.ts";
import type { SimpProblem } from "../types.ts";
import { defaultRadius } from "./filter.ts";

export interface Stage {
  readonly penalty: number;
  readonly sharpness: number;
}

export interface Domain {
  readonly structure: Structure;
  readonly bounds: readonly [number, number];
  readonly young: number;
  readonly poisson: number;
  readonly density: number;
  readonly masses: Float64Array;
  /** The share of the range at which each element is held; NaN where it is free. */
  readonly held: Float64Array;
  readonly filterRadius: number;
  readonly stages: readonly Stage[];
  readonly blackAndWhite: boolean;
}

const KEYS = ["filterRadius", "penalty", "projection", "blackAndWhite"];

function atLeast(least: number, value: number, place: string): number {
  if (Number.isFinite(value) && value >= least) return value;
  throw new InputError(`${place} must be a number of at least ${least}, not ${value}`);
}

function heldShares({ structure, fixed = [] }: SimpProblem, [low, high]: readonly number[]) {
  const held = new Float64Array(structure.mesh.elementCount).fill(Number.NaN);
  fixed.forEach(({ elements, size }, k) => {
    if (size !== 0 && !(size >= low && size <= high)) {
      throw new InputError(
        `fixed[${k}] must have the density 0, or one from ${low} to ${high}, not ${size}`,
      );
    }
    for (const e of Array.from(elements)) held[e] = Math.max(0, (size - low) / (high - low));
  });
  if (held.includes(Number.NaN)) return held;
  throw new InputError("every element is fixed, so nothing is left to design");
}

/** The penalty goes through its list first, and then the projection through its own. */
function stagesOf({ penalty = 3, projection = 0 }: SimpProblem): Stage[] {
  const listOf = (given: number | readonly number[], least: number, place: string) => {
    const list = [given].flat();
    if (list.length === 0) throw new InputError(`${place} must not be an empty list`);
    return list.map((value) => atLeast(least, value, place));
  };
  const penalties = listOf(penalty, 1, "penalty");
  const [first, ...sharper] = listOf(projection, 0, "projection");
  return [
    ...penalties.map((penalty) => ({ penalty, sharpness: first })),
    ...sharper.map((sharpness) => ({ penalty: penalties[penalties.length - 1], sharpness })),
  ];
}

/** Checks the whole problem. */
export function prepareDomain(problem: SimpProblem): Domain {
  checkProblem(problem, KEYS);
  const { structure, bounds = [1e-3, 1], material = {}, masses, blackAndWhite = false } = problem;
  const { young = 1, poisson = 0.3, density = 1 } = material;
  const { types, dimension } = structure.mesh;
  if (types[0].dimension !== dimension) {
    throw new InputError(
      `SIMP needs a plane or a solid mesh, not one of ${types[0].name} elements`,
    );
  }
  if ("massMatrix" in problem) throw new InputError('"massMatrix" does not apply to SIMP');
  checkNumbers("bounds", bounds, 2);
  if (typeof blackAndWhite !== "boolean") {
    throw new InputError(`blackAndWhite must be true or false, not ${blackAndWhite}`);
  }
  return {
    structure,
    bounds,
    young,
    poisson,
    density,
    masses: Float64Array.from(masses ?? new Float64Array(structure.unknownCount)),
    held: heldShares(problem, bounds),
    filterRadius: atLeast(0, problem.filterRadius ?? defaultRadius(structure), "filterRadius"),
    stages: stagesOf(problem),
    blackAndWhite,
  };
}

/** The volume with every free element at this share of the range. */
export function uniformVolume({ structure, bounds: [low, high], held }: Domain, share: number) {
  return structure.volumes.reduce(
    (sum, v, e) => sum + v * (low + (high - low) * (Number.isNaN(held[e]) ? share : held[e])),
    0,
  );
}
