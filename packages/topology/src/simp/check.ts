/** Checks of single values, which name them in a refusal. */
import { InputError } from "@loewner/linalg/input";

export function demand(holds: boolean, place: string, need: string, value: unknown): void {
  if (holds) return;
  const shown = Array.isArray(value) ? `[${value.join(", ")}]` : JSON.stringify(value);
  throw new InputError(
    `${place} must be ${need}, not ${typeof value === "number" ? value : shown}`,
  );
}

export function positive(value: number, place: string): number {
  demand(Number.isFinite(value) && value > 0, place, "a positive number", value);
  return value;
}

export function atLeast(least: number, value: number, place: string): number {
  demand(Number.isFinite(value) && value >= least, place, `a number of at least ${least}`, value);
  return value;
}

/** A copy of a list of `length` finite numbers. */
export function finiteList(list: ArrayLike<number>, length: number, place: string): Float64Array {
  if (list?.length !== length) {
    throw new InputError(`${place} needs ${length} numbers, but has ${list?.length ?? "none"}`);
  }
  for (let k = 0; k < length; k++) {
    if (!Number.isFinite(list[k])) demand(false, `${place}[${k}]`, "a finite number", list[k]);
  }
  return Float64Array.from(list);
}
