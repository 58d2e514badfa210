import { InputError, inPlace, rejectUnknownKeys } from "@loewner/linalg/input";
import { AXES } from "./mesh/mesh.ts";
import type { Where } from "./mesh/selection.ts";
import { spread } from "./spreading.ts";
import type { Structure } from "./structure.ts";

/** A load: exactly one of `force`, `traction` and `bodyForce`. */
export interface Load {
  /** Needed by all but a body force, which acts everywhere by default. */
  readonly where?: Where;
  /** The total, spread uniformly over what is selected, or put on the node if that is one. */
  readonly force?: readonly number[];
  /** Force per area (per length, in 2D) of the selected sides. */
  readonly traction?: readonly number[];
  /** Force per volume (per area, in 2D) of the selected elements. */
  readonly bodyForce?: readonly number[];
}

const KINDS = ["force", "traction", "bodyForce"] as const;

/** The consistent nodal forces of one load case, over the unknowns. */
export function loadVector(structure: Structure, loads: readonly Load[]): Float64Array {
  const f = new Float64Array(structure.unknownCount);
  loads.forEach((load, k) => {
    inPlace(`loads[${k}]`, () => addLoad(structure, load, f));
  });
  return f;
}

function addLoad({ mesh, unknownOf }: Structure, load: Load, f: Float64Array): void {
  rejectUnknownKeys(load, ["where", ...KINDS], "key");
  const d = mesh.dimension;
  const [kind, second] = KINDS.filter((name) => load[name] !== undefined);
  const vector = load[kind];
  if (!vector || second) {
    throw new InputError(`a load needs exactly one of "force", "traction" and "bodyForce"`);
  }
  if (vector.length !== d || !vector.every(Number.isFinite)) {
    throw new InputError(
      `"${kind}" needs ${d} finite numbers on a ${d}D mesh, not [${vector.join(", ")}]`,
    );
  }
  if (!load.where && kind !== "bodyForce") throw new InputError(`a ${kind} needs a "where"`);
  const where = load.where ?? {};
  const needed = { force: undefined, traction: d - 1, bodyForce: mesh.types[0].dimension }[kind];
  const { shares, measure, dimension } = spread(mesh, where, needed);
  if (needed !== undefined && dimension !== needed) {
    const what = kind === "traction" ? "side of an element" : "element";
    throw new InputError(
      `the selection ${JSON.stringify(where)} holds no whole ${what} for "${kind}" to act on`,
    );
  }
  const scale = kind === "force" ? 1 / measure : 1;
  let carried = false;
  for (let node = 0; node < shares.length; node++) {
    if (shares[node] === 0) continue;
    for (let i = 0; i < d; i++) {
      const unknown = unknownOf[d * node + i];
      if (unknown < 0 || vector[i] === 0) continue;
      f[unknown] += scale * shares[node] * vector[i];
      carried = true;
    }
  }
  const axes = AXES.filter((_, i) => i < d && vector[i] !== 0);
  if (!carried && axes.length > 0) {
    throw new InputError(
      `the load acts on a support: every node of ${JSON.stringify(where)} is fixed along ${axes.join(" and ")}, so the structure carries none of it`,
    );
  }
}
