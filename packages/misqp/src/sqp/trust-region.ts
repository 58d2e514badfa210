import { largest } from "../rows.ts";
import type { Run } from "./run.ts";

/**
 * A radius for each kind of variable, or the lengths of a step: the largest scaled change of a
 * continuous variable, the largest change of a general integer, and the number of binaries flipped.
 */
export interface Radii {
  readonly continuous: number;
  readonly integer: number;
  readonly binary: number;
}

const LARGEST_RADIUS = 1e4;

/** With scaling, integers that are large may at first move by their own size. */
export function firstRadii({ settings, space }: Run, z: Float64Array): Radii {
  const size = settings.scaleVariables ? largest(space.integers.map((j) => z[j])) : 0;
  return {
    continuous: settings.continuousRadius,
    integer: Math.floor(settings.integerRadius * Math.max(1, size / 10)),
    binary: Infinity,
  };
}

export const movesIntegers = ({ integer, binary }: Radii): boolean => integer + binary > 0;

/** The radii after a step that gave `ratio` times the predicted gain. */
export function nextRadii(radii: Radii, step: Radii, ratio: number): Radii {
  if (ratio >= 0.75) {
    return {
      continuous: Math.min(Math.max(radii.continuous, 2 * step.continuous), LARGEST_RADIUS),
      integer: Math.max(radii.integer, 2 * step.integer),
      binary: Math.max(radii.binary, 2 * step.binary),
    };
  }
  if (ratio >= 0.1) return radii;
  if (!movesIntegers(step)) return { ...radii, continuous: step.continuous / (ratio > -1 ? 2 : 4) };
  return {
    continuous: radii.continuous / 2,
    integer: step.integer > 0 ? Math.floor(step.integer / 2) : radii.integer,
    binary: step.binary > 0 ? Math.floor(step.binary / 2) : radii.binary,
  };
}
