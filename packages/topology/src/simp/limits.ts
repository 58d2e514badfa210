import { InputError } from "@loewner/linalg/input";
import { brief } from "../check.ts";
import type { TopologyLimits } from "../types.ts";
import { type Domain, uniformVolume } from "./design/domain.ts";

/** The greatest volume; infinite if there is no limit, which only the least volume may lack. */
export function volumeLimit(domain: Domain, limits: TopologyLimits, minimize: string): number {
  const { volumeFraction = Infinity, volume = volumeFraction * uniformVolume(domain, 1) } = limits;
  if (minimize !== "volume" && volume === Infinity) {
    throw new InputError("the least compliance needs subjectTo.volume or subjectTo.volumeFraction");
  }
  const least = uniformVolume(domain, 0);
  if (volume > least) return volume;
  throw new InputError(
    `subjectTo allows a volume of ${brief(volume)}, but the lower bound and the fixed regions take ${brief(least)}`,
  );
}

/** The limit of each load case; infinite where there is none. */
export const complianceLimits = (
  { compliance = Infinity }: TopologyLimits,
  cases: number,
): number[] =>
  typeof compliance === "number" ? Array(cases).fill(compliance) : Array.from(compliance);
