import { InputError } from "@loewner/linalg/input";
import { checkHeld } from "../free-motion.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { fixedComponents, numberUnknowns, type Structure, type Support } from "../structure.ts";
import { cross, unit } from "../vectors.ts";
import { areaVector, midsurface } from "./midsurface.ts";
import { firstAxis, rotationAxes } from "./rotations.ts";
import { SHELL_COMPONENTS, shellStrainTable } from "./strains.ts";

/**
 * A plate or shell of layers on its supports. A node has three displacements and two rotations, and
 * `volumes` holds the elements' areas. The eight strains, in an element's frame, are the membrane
 * strain (xx, yy, √2 xy), the curvature in the same form, and the shear (√2 xz, √2 yz).
 */
export interface Shell extends Structure {
  /** The layers' thicknesses, from the bottom up. The mesh lies halfway up. */
  readonly layers: readonly number[];
  readonly thickness: number;
  /** The unit normal at each node. It points to the top. */
  readonly normals: Float64Array;
  /** For each node, the two unit vectors about which its rotations turn. */
  readonly rotationAxes: Float64Array;
  /** For each element, its local x and y axes and its normal. The x axis is the nearest to global x. */
  readonly frames: Float64Array;
}

/** Whether a structure comes from `createShell`. */
export const isShell = (structure: Structure): structure is Shell => "layers" in structure;

/**
 * Makes a plate of a 2D mesh, or a shell of a surface in space. The result has a mesh of its own: in
 * 3D, with consistent normals, and with each second-order element cut into four. Folds, junctions
 * and a shell that can move freely are refused.
 */
export function createShell(
  surface: Mesh,
  supports: readonly Support[],
  layers: readonly number[],
): Shell {
  const thickness = totalThickness(layers);
  const { mesh, normals } = midsurface(surface);
  const { fixed, axes } = holdNodes(mesh, normals, supports);
  const geometry = { mesh, thickness, normals, rotationAxes: axes, frames: elementFrames(mesh) };
  const structure = numberUnknowns(mesh, SHELL_COMPONENTS, fixed, shellStrainTable(geometry));
  const shell = { ...structure, ...geometry, layers: Array.from(layers) };
  checkHeld(shell);
  return shell;
}

function totalThickness(layers: readonly number[]): number {
  if (!(layers?.length > 0)) throw new InputError("a shell needs a list of one or more layers");
  let total = 0;
  for (const [l, thickness] of layers.entries()) {
    if (!(thickness > 0 && Number.isFinite(thickness))) {
      throw new InputError(`layers[${l}] needs a positive thickness, not ${thickness}`);
    }
    total += thickness;
  }
  return total;
}

/** Turns the supports' global axes into each node's own five components. */
function holdNodes(mesh: Mesh, normals: Float64Array, supports: readonly Support[]) {
  const global = fixedComponents(mesh, supports, 6);
  const fixed = new Uint8Array(SHELL_COMPONENTS * mesh.nodeCount);
  const axes = new Float64Array(6 * mesh.nodeCount);
  for (let node = 0; node < mesh.nodeCount; node++) {
    const normal = [0, 1, 2].map((i) => normals[3 * node + i]);
    const about = [0, 1, 2].filter((i) => global[6 * node + 3 + i]);
    const rotations = rotationAxes(normal, about);
    for (let i = 0; i < 3; i++) fixed[SHELL_COMPONENTS * node + i] = global[6 * node + i];
    for (let k = 0; k < 2; k++) {
      fixed[SHELL_COMPONENTS * node + 3 + k] = Number(rotations.held[k]);
      axes.set(rotations.axes[k], 6 * node + 3 * k);
    }
  }
  return { fixed, axes };
}

function elementFrames(mesh: Mesh): Float64Array {
  const frames = new Float64Array(9 * mesh.elementCount);
  for (let e = 0; e < mesh.elementCount; e++) {
    const normal = unit(areaVector(mesh, e)) ?? [0, 0, 1];
    const first = firstAxis(normal);
    frames.set([...first, ...cross(normal, first), ...normal], 9 * e);
  }
  return frames;
}
