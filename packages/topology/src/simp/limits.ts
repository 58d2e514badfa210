import { InputError } from "@loewner/linalg/input";
import { demand, positive } from "./check.ts";
import { type Domain, uniformVolume } from "./design/domain.ts";
import type { SimpLimits } from "./types.ts";

/** The stricter of the two limits on the volume; infinite if there is none. */
export function volumeLimit(domain: Domain, limits: SimpLimits, minimize: string) {
  const { volume, volumeFraction } = limits;
  let limit = volume === undefined ? Infinity : positive(volume, "subjectTo.volume");
  if (volumeFraction !== undefined) {
    const holds = volumeFraction > 0 && volumeFraction <= 1;
    demand(holds, "subjectTo.volumeFraction", "above 0 and at most 1", volumeFraction);
    limit = Math.min(limit, volumeFraction * uniformVolume(domain, 1));
  }
  if (minimize !== "volume" && limit === Infinity) {
    throw new InputError("the least compliance needs subjectTo.volume or subjectTo.volumeFraction");
  }
  const least = uniformVolume(domain, 0);
  if (limit > least) return limit;
  const [asked, needed] = [limit, least].map((value) => Number(value.toPrecision(6)));
  throw new InputError(
    `subjectTo allows a volume of ${asked}, but the lower bound and the fixed regions take ${needed}`,
  );
}

/** The limit of each load case; infinite where there is none. */
export function complianceLimits({ compliance = Infinity }: SimpLimits, cases: number): number[] {
  const bounds =
    typeof compliance === "number" ? Array(cases).fill(compliance) : Array.from(compliance);
  demand(
    bounds.length === cases,
    "subjectTo.compliance",
    `one number, or a list of ${cases}`,
    bounds,
  );
  return bounds.map((bound) =>
    bound === Infinity ? bound : positive(bound, "subjectTo.compliance"),
  );
}
