import { InputError } from "@loewner/linalg/input";
import type { TopologyLoadCase } from "../types.ts";
import type { Load } from "./analysis/body.ts";
import type { Domain } from "./design/domain.ts";

export const hasMass = ({ density, masses }: Domain) =>
  density > 0 || masses.some((mass) => mass > 0);

/** Each load case must load the structure. */
export function prepareLoads(domain: Domain, cases: readonly TopologyLoadCase[]): Load[] {
  return cases.map(({ force: given, gravity }, l) => {
    const force = given && Float64Array.from(given);
    const weighs = gravity?.some((g) => g !== 0) && hasMass(domain);
    if (weighs || force?.some((f) => f !== 0)) return { force, gravity };
    throw new InputError(`loadCases[${l}] has no force and no weight`);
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
