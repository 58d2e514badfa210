import { InputError, inPlace, rejectUnknownKeys } from "@loewner/linalg/input";
import type { Where } from "./mesh/selection.ts";
import { spread } from "./spreading.ts";
import type { Structure } from "./structure.ts";

/** A mass that is no part of the structure, and has no stiffness. */
export interface PointMass {
  readonly where: Where;
  /** The total: on the node if one is selected, and else spread uniformly over the selection. */
  readonly mass: number;
}

/** The diagonal that point masses add to the mass matrix, over the unknowns. */
export function pointMassVector(structure: Structure, masses: readonly PointMass[]): Float64Array {
  const diagonal = new Float64Array(structure.unknownCount);
  masses.forEach((mass, k) => {
    inPlace(`masses[${k}]`, () => addMass(structure, mass, diagonal));
  });
  return diagonal;
}

function addMass(structure: Structure, given: PointMass, diagonal: Float64Array): void {
  rejectUnknownKeys(given, ["where", "mass"], "key");
  const { mesh, components, unknownOf } = structure;
  const { where, mass } = given;
  if (!(mass >= 0 && Number.isFinite(mass))) {
    throw new InputError(`a mass must be a finite number, zero or more, not ${mass}`);
  }
  if (!where) throw new InputError('a mass needs a "where"');
  // The corners of a second-order element have negative shares, which no mass may have.
  const shares = spread(mesh, where).shares.map((share) => Math.max(share, 0));
  const total = shares.reduce((sum, share) => sum + share);
  let moves = false;
  shares.forEach((share, node) => {
    for (let i = 0; share > 0 && i < mesh.dimension; i++) {
      const unknown = unknownOf[components * node + i];
      if (unknown < 0) continue;
      diagonal[unknown] += (mass * share) / total;
      moves = true;
    }
  });
  if (!moves) {
    throw new InputError(
      `the mass sits on a support: every node of ${JSON.stringify(where)} is fixed`,
    );
  }
}
