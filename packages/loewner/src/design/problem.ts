/** The parts of a design file that most routes read alike. */
import { loadVector, type Structure } from "@loewner/fem";
import { InputError, inPlace } from "@loewner/linalg/input";
import type { DesignFile } from "./schema/index.ts";

export const DEFAULT_POISSON = 0.3;

export function boundsOf({ material: { bounds } }: DesignFile): [number, number] {
  if (!bounds) throw new InputError("material.bounds is missing");
  if (bounds[0] < bounds[1]) return bounds;
  throw new InputError(`material.bounds must run from low to high, not [${bounds.join(", ")}]`);
}

/** The nodal forces and the weight of each load case. There must be at least one. */
export function loadCasesOf({ loadCases = [] }: DesignFile, structure: Structure) {
  if (loadCases.length === 0) throw new InputError("loadCases must hold at least one load case");
  return loadCases.map(({ loads, weight }, l) =>
    inPlace(`loadCases[${l}]`, () => {
      const force = loadVector(structure, loads);
      if (force.every((value) => value === 0)) throw new InputError("its loads add up to no force");
      return { force, weight };
    }),
  );
}
