/** Malformed or unsupported input. The message names the cause and the place. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      current[j] = Math.min(replace, previous[j] + 1, current[j - 1] + 1);
    }
    previous = current;
  }
  return previous[b.length];
}

/** The known name that a misspelt or abbreviated one most likely stands for. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 64).toLowerCase();
  let nearest: string | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const abbreviates = typed.length > 1 && lower.includes(typed);
    const distance = abbreviates ? 1 - typed.length / lower.length : editDistance(typed, lower);
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** Throws if `object` has a key outside `known`, and suggests the nearest one. */
export function rejectUnknownKeys(object: object, known: readonly string[], what = "option"): void {
  for (const key of Object.keys(object)) {
    if (known.includes(key)) continue;
    const nearest = nearestName(key, known);
    const hint = nearest === undefined ? "" : `; did you mean "${nearest}"?`;
    throw new InputError(`unknown ${what} "${key}"${hint}`);
  }
}

/** Runs an action, and puts `place` in front of the message of any refusal. */
export function inPlace<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}
