import { InputError } from "@loewner/linalg/input";
import { GeometricStiffness } from "../../model/geometric.ts";
import type { TopologyLimits } from "../../types.ts";
import type { Body, Equilibrium } from "../analysis/body.ts";
import { hasMass } from "../loads.ts";
import type { Limit } from "../step/response.ts";
import type { SimpResult } from "../types.ts";
import { Buckling } from "./buckling.ts";
import { Spectrum } from "./spectrum.ts";
import { Vibration } from "./vibration.ts";

export type ModeFigures = Pick<
  SimpResult,
  "eigenvalues" | "vibrationModes" | "bucklingFactor" | "bucklingMode"
>;

/** A mode whose ν is below this share of the first is one of no mass. */
const MASSLESS = 1e-9;

/** The limits on vibration and on buckling, where the problem has any. */
export function modeLimits(
  body: Body,
  { eigenvalue = 0, bucklingFactor = 0 }: TopologyLimits,
  cases: number,
) {
  if (eigenvalue > 0 && !hasMass(body.domain)) {
    throw new InputError(
      "subjectTo.eigenvalue needs mass, but the density is 0 and there are no masses",
    );
  }
  const spectrum = eigenvalue + bucklingFactor > 0 ? new Spectrum(body) : undefined;
  const vibration = spectrum && eigenvalue > 0 ? new Vibration(body, spectrum) : undefined;
  const geometric =
    bucklingFactor > 0 && new GeometricStiffness(body.domain.structure, body.tensor);
  const bucklings =
    spectrum && geometric
      ? Array.from({ length: cases }, () => new Buckling(body, spectrum, geometric))
      : [];
  return {
    respond: (states: readonly Equilibrium[]): Limit[] => [
      ...(vibration?.respond() ?? []).map((response) => ({ response, bound: 1 / eigenvalue })),
      ...bucklings.flatMap((each, l) =>
        each.respond(states[l]).map((response) => ({ response, bound: 1 / bucklingFactor })),
      ),
    ],
    figures(): ModeFigures {
      const modes = vibration?.modes.filter(({ nu }) => nu > MASSLESS * vibration.modes[0].nu);
      const [first] = bucklings.map((each) => each.modes[0]).sort((a, b) => b.nu - a.nu);
      return {
        ...(modes && {
          eigenvalues: modes.map(({ nu }) => 1 / nu),
          vibrationModes: modes.map(({ vector }) => vector),
        }),
        ...(first &&
          (first.nu > 0
            ? { bucklingFactor: 1 / first.nu, bucklingMode: first.vector }
            : { bucklingFactor: Infinity })),
      };
    },
  };
}
