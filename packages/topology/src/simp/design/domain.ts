/** A `SimpDomain`, checked and with its defaults. */
import type { Structure } from "@loewner/fem";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { atLeast, demand, finiteList, positive } from "../check.ts";
import type { SimpDomain } from "../types.ts";
import { defaultRadius } from "./filter.ts";

export const DOMAIN_KEYS: readonly (keyof SimpDomain)[] = [
  "structure",
  "bounds",
  "young",
  "poisson",
  "density",
  "masses",
  "fixed",
  "filterRadius",
  "penalty",
  "projection",
  "blackAndWhite",
];

export interface Stage {
  readonly penalty: number;
  readonly sharpness: number;
}

export interface Domain
  extends Required<Omit<SimpDomain, "masses" | "fixed" | "penalty" | "projection">> {
  readonly masses: Float64Array;
  /** The share of the range at which each element is held; NaN where it is free. */
  readonly held: Float64Array;
  readonly stages: readonly Stage[];
}

function checkSolid(structure: Structure): void {
  if (!structure?.strains) throw new InputError("structure must come from createStructure");
  const { mesh } = structure;
  if (mesh.types[0].dimension === mesh.dimension) return;
  throw new InputError(
    `SIMP needs a plane or a solid mesh, not one of ${mesh.types[0].name} elements`,
  );
}

function heldShares({ structure, fixed = [] }: SimpDomain, [low, high]: readonly number[]) {
  const held = new Float64Array(structure.mesh.elementCount).fill(Number.NaN);
  fixed.forEach((region, k) => {
    rejectUnknownKeys(region, ["elements", "value"], `key of fixed[${k}]`);
    const { elements, value = high } = region;
    // Zero stands for void, whatever the lower bound.
    const within = value === 0 || (value >= low && value <= high);
    demand(within, `fixed[${k}].value`, `0, or between the bounds ${low} and ${high}`, value);
    for (const e of Array.from(elements)) {
      demand(held[e] !== undefined, `fixed[${k}].elements`, `from 0 to ${held.length - 1}`, e);
      held[e] = Math.max(0, (value - low) / (high - low));
    }
  });
  if (!held.includes(Number.NaN))
    throw new InputError("every element is fixed: nothing is left to design");
  return held;
}

/** The penalty goes through its list first, and then the projection through its own. */
function stagesOf({ penalty = 3, projection = 0 }: SimpDomain): Stage[] {
  const listOf = (given: number | readonly number[], least: number, place: string) => {
    const list = [given].flat();
    demand(list.length > 0, place, "a number or a list of numbers", given);
    return list.map((value) => atLeast(least, value, place));
  };
  const penalties = listOf(penalty, 1, "penalty");
  const [first, ...sharper] = listOf(projection, 0, "projection");
  return [
    ...penalties.map((penalty) => ({ penalty, sharpness: first })),
    ...sharper.map((sharpness) => ({ penalty: penalties[penalties.length - 1], sharpness })),
  ];
}

export function prepareDomain(given: SimpDomain): Domain {
  const { structure, bounds = [1e-3, 1], young = 1, poisson = 0.3, density = 1 } = given;
  const { blackAndWhite = false } = given;
  checkSolid(structure);
  const [low, high] = finiteList(bounds, 2, "bounds");
  demand(low >= 0 && low < high, "bounds", "a rising pair from zero or more", bounds);
  demand(poisson > -1 && poisson < 0.5, "poisson", "between -1 and 0.5", poisson);
  demand(typeof blackAndWhite === "boolean", "blackAndWhite", "true or false", blackAndWhite);
  const n = structure.unknownCount;
  const masses = given.masses ? finiteList(given.masses, n, "masses") : new Float64Array(n);
  return {
    structure,
    bounds,
    young: positive(young, "young"),
    poisson,
    density: atLeast(0, density, "density"),
    masses,
    held: heldShares(given, bounds),
    filterRadius: atLeast(0, given.filterRadius ?? defaultRadius(structure), "filterRadius"),
    stages: stagesOf(given),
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
