import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { Load } from "./analysis/body.ts";
import { atLeast, finiteList } from "./check.ts";
import type { Domain } from "./design/domain.ts";
import type { SimpLoadCase } from "./types.ts";

export const hasMass = ({ density, masses }: Domain) =>
  density > 0 || masses.some((mass) => mass > 0);

/** The load cases, checked. Each must load the structure. */
export function prepareLoads(
  domain: Domain,
  cases: readonly SimpLoadCase[],
): (Load & { weight: number })[] {
  const { unknownCount, mesh } = domain.structure;
  return cases.map((given, l) => {
    const place = `loadCases[${l}]`;
    rejectUnknownKeys(given, ["force", "gravity", "weight"], `key of ${place}`);
    const force = given.force && finiteList(given.force, unknownCount, `${place}.force`);
    const gravity = given.gravity && [
      ...finiteList(given.gravity, mesh.dimension, `${place}.gravity`),
    ];
    const weighs = gravity?.some((g) => g !== 0) && hasMass(domain);
    if (!weighs && !force?.some((f) => f !== 0))
      throw new InputError(`${place} has no force and no weight`);
    return { force, gravity, weight: atLeast(0, given.weight ?? 1, `${place}.weight`) };
  });
}

/**
 * Whether nothing but the weight of what is designed loads the structure. An empty design then has
 * no compliance at all, so the volume must be used in full.
 */
export function carriesOnlyItself(
  domain: Domain,
  loads: readonly Load[],
  minimize: string,
): boolean {
  const isLoaded = loads.some(({ force }) => force?.some((f) => f !== 0));
  if (isLoaded || domain.masses.some((mass) => mass > 0) || domain.held.some((share) => share > 0))
    return false;
  if (minimize !== "volume") return true;
  throw new InputError(
    "with no load but its own weight, the design of least volume is empty; add a force or a mass",
  );
}
