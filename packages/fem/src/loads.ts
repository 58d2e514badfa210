import { InputError, inPlace, rejectUnknownKeys } from "@loewner/linalg/input";
import { AXES, describePoint, nodePoint } from "./mesh/mesh.ts";
import type { Where } from "./mesh/selection.ts";
import { isShell } from "./shell/shell.ts";
import { normalShares, spread } from "./spreading.ts";
import type { Structure } from "./structure.ts";

/** A load: exactly one of `force`, `traction`, `bodyForce`, `pressure` and `moment`. */
export interface Load {
  /** A body force acts everywhere by default, as do a traction and a pressure on a shell. */
  readonly where?: Where;
  /** The total, spread uniformly over what is selected, or put on the node if that is one. */
  readonly force?: readonly number[];
  /** Force per area (per length, in 2D) of the selected sides, or of a shell's selected elements. */
  readonly traction?: readonly number[];
  /** Force per volume (per area, in 2D) of the selected elements. */
  readonly bodyForce?: readonly number[];
  /** Force per area that pushes on the outer sides of a solid, or on the top of a shell. */
  readonly pressure?: number;
  /** On a shell, the total moment about x, y and z, spread like a force. */
  readonly moment?: readonly number[];
}

const KINDS = ["force", "traction", "bodyForce", "pressure", "moment"] as const;
type Kind = (typeof KINDS)[number];

/** The share of a moment that may lie along a normal, which a faceted mesh gives only roughly. */
const MOST_DRILLING = 0.1;

/** The consistent nodal forces of one load case, over the unknowns. */
export function loadVector(structure: Structure, loads: readonly Load[]): Float64Array {
  const f = new Float64Array(structure.unknownCount);
  loads.forEach((load, k) => {
    inPlace(`loads[${k}]`, () => addLoad(structure, load, f));
  });
  return f;
}

function addLoad(structure: Structure, load: Load, f: Float64Array): void {
  rejectUnknownKeys(load, ["where", ...KINDS], "key");
  const [kind, second] = KINDS.filter((name) => load[name] !== undefined);
  if (!kind || second) {
    throw new InputError(
      `a load needs exactly one of "force", "traction", "bodyForce", "pressure" and "moment"`,
    );
  }
  const onSurface = isShell(structure) && (kind === "traction" || kind === "pressure");
  if (!load.where && kind !== "bodyForce" && !onSurface) {
    throw new InputError(`a ${kind} needs a "where"`);
  }
  const where = load.where ?? {};
  const nodal =
    kind === "pressure"
      ? pressureForces(structure, where, load.pressure ?? 0)
      : spreadVector(structure, where, kind, load[kind] ?? []);
  const carried =
    kind === "moment" ? addMoments(structure, nodal, f) : addForces(structure, nodal, f);
  const d = structure.mesh.dimension;
  const axes = AXES.filter((_, i) => nodal.some((value, k) => value !== 0 && k % d === i));
  if (carried || axes.length === 0) return;
  const held = kind === "moment" ? "cannot turn about" : "is fixed along";
  throw new InputError(
    `the load acts on a support: every node of ${JSON.stringify(where)} ${held} ${axes.join(" and ")}, so the structure carries none of it`,
  );
}

const nothingWhole = (where: Where, what: string, kind: Kind) =>
  new InputError(
    `the selection ${JSON.stringify(where)} holds no whole ${what} for "${kind}" to act on`,
  );

function pressureForces(structure: Structure, where: Where, pressure: number): Float64Array {
  if (!Number.isFinite(pressure)) {
    throw new InputError(`"pressure" needs one finite number, not ${pressure}`);
  }
  const shares = normalShares(structure.mesh, where);
  if (!shares) throw nothingWhole(where, isShell(structure) ? "element" : "outer side", "pressure");
  return shares.map((share) => -pressure * share);
}

/** Each node's share of a force or a moment, `dimension` numbers to a node. */
function spreadVector(structure: Structure, where: Where, kind: Kind, vector: readonly number[]) {
  const { mesh } = structure;
  const d = mesh.dimension;
  if (vector.length !== d || !vector.every(Number.isFinite)) {
    throw new InputError(
      `"${kind}" needs ${d} finite numbers on a ${d}D mesh, not [${[vector].flat().join(", ")}]`,
    );
  }
  const own = mesh.types[0].dimension;
  const needed = kind === "traction" ? d - 1 : kind === "bodyForce" ? own : undefined;
  const { shares, measure, dimension } = spread(mesh, where, needed);
  if (needed !== undefined && dimension !== needed) {
    const ofSides = kind === "traction" && !isShell(structure);
    throw nothingWhole(where, ofSides ? "side of an element" : "element", kind);
  }
  const depth = kind === "bodyForce" && isShell(structure) ? structure.thickness : 1;
  const scale = needed === undefined ? 1 / measure : depth;
  const nodal = new Float64Array(d * mesh.nodeCount);
  for (let k = 0; k < nodal.length; k++)
    nodal[k] = scale * shares[Math.floor(k / d)] * vector[k % d];
  return nodal;
}

/** Returns whether any of the forces meets an unknown. */
function addForces(
  { mesh, components, unknownOf }: Structure,
  nodal: Float64Array,
  f: Float64Array,
) {
  const d = mesh.dimension;
  let carried = false;
  for (let k = 0; k < nodal.length; k++) {
    const unknown = unknownOf[components * Math.floor(k / d) + (k % d)];
    if (unknown < 0 || nodal[k] === 0) continue;
    f[unknown] += nodal[k];
    carried = true;
  }
  return carried;
}

/** The same for moments. A shell cannot take one about its normal. */
function addMoments(structure: Structure, nodal: Float64Array, f: Float64Array): boolean {
  if (!isShell(structure)) throw new InputError("only a shell can take a moment");
  const { mesh, components, unknownOf, rotationAxes, normals } = structure;
  let carried = false;
  for (let node = 0; node < mesh.nodeCount; node++) {
    const moment = nodal.subarray(3 * node, 3 * node + 3);
    const about = (axes: Float64Array, at: number) =>
      moment.reduce((sum, value, i) => sum + value * axes[at + i], 0);
    if (Math.abs(about(normals, 3 * node)) > MOST_DRILLING * Math.hypot(...moment)) {
      throw new InputError(
        `a shell cannot take a moment about its normal, as at ${describePoint(nodePoint(mesh, node))}; apply a pair of forces`,
      );
    }
    for (let k = 0; k < 2; k++) {
      const unknown = unknownOf[components * node + 3 + k];
      const share = about(rotationAxes, 6 * node + 3 * k);
      if (unknown < 0 || share === 0) continue;
      f[unknown] += share;
      carried = true;
    }
  }
  return carried;
}
