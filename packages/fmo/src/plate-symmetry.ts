/*
 * A flat plate is its own mirror image. If each load case acts either within the plane or across it,
 * the mirror image of a design is as good as the design, and so by convexity is their mean. So
 * mirrored layers can share their tensors, and then stretching and bending are uncoupled: the
 * unknowns of whichever no load excites can be left out.
 */
import type { Shell, Structure } from "@loewner/fem";
import type { Likeness } from "./layup.ts";

export interface Reduction {
  readonly likeness: Likeness;
  readonly structure: Structure;
  /** The caller's number of each unknown that is left. */
  readonly kept: Int32Array;
}

/** Differences below this share are rounding. */
const ROUNDING = 1e-14;

export function unreduced(structure: Structure): Reduction {
  const kept = new Int32Array(structure.unknownCount).map((_, k) => k);
  return { likeness: "none", structure, kept };
}

/** The axis to which the shell is normal, or −1. */
function flatAxis({ mesh: { coordinates } }: Shell): number {
  return [0, 1, 2].findIndex((axis) =>
    coordinates.every((x, k) => k % 3 !== axis || x === coordinates[axis]),
  );
}

/** Marks the unknowns that stretch the plate. */
function stretching({ unknownOf, unknownCount, components }: Shell, normal: number): Uint8Array {
  const marks = new Uint8Array(unknownCount);
  unknownOf.forEach((unknown, k) => {
    const component = k % components;
    if (unknown >= 0 && component < 3 && component !== normal) marks[unknown] = 1;
  });
  return marks;
}

/** Whether a force has a part on the unknowns with this mark. */
function excites(force: ArrayLike<number>, marks: Uint8Array, mark: number): boolean {
  const largest = marks.reduce((most, _, k) => Math.max(most, Math.abs(force[k])), 0);
  return marks.some((own, k) => own === mark && Math.abs(force[k]) > ROUNDING * largest);
}

function keepOnly(shell: Shell, marks: Uint8Array, mark: number): Omit<Reduction, "likeness"> {
  const kept = unreduced(shell).kept.filter((k) => marks[k] === mark);
  const renumbered = new Int32Array(shell.unknownCount).fill(-1);
  kept.forEach((k, index) => {
    renumbered[k] = index;
  });
  const renumber = (unknown: number) => (unknown < 0 ? -1 : renumbered[unknown]);
  const structure = {
    ...shell,
    unknownCount: kept.length,
    unknownOf: shell.unknownOf.map(renumber),
    unknowns: shell.unknowns.map(renumber),
  };
  return { structure, kept };
}

export function reducePlate(shell: Shell, forces: readonly ArrayLike<number>[]): Reduction {
  const { layers, thickness } = shell;
  const normal = flatAxis(shell);
  if (normal < 0) return unreduced(shell);
  const marks = stretching(shell, normal);
  const bends = forces.map((force) => excites(force, marks, 0));
  const stretches = forces.map((force) => excites(force, marks, 1));
  // Stretching sees only the sum of the layers, however thick each is.
  if (!bends.includes(true)) return { likeness: "all", ...keepOnly(shell, marks, 1) };
  const mirrored = layers.every(
    (t, l) => Math.abs(t - layers[layers.length - 1 - l]) <= ROUNDING * thickness,
  );
  if (!mirrored || bends.some((both, l) => both && stretches[l])) return unreduced(shell);
  const rest = stretches.includes(true) ? unreduced(shell) : keepOnly(shell, marks, 0);
  return { ...rest, likeness: "mirrored" };
}
