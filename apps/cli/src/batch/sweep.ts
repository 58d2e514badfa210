/** `--sweep KEY=VALUES`: the settings that a batch crosses with its files. */
import { InputError } from "@loewner/linalg/input";

/** One value for each swept key. */
export type Setting = Readonly<Record<string, unknown>>;

export const MOST_JOBS = 100_000;

function range(key: string, from: number, step: number, to: number): number[] {
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(length >= 1 && length <= MOST_JOBS)) {
    throw new InputError(`--sweep ${key}: FROM:STEP:TO must give 1 to ${MOST_JOBS} values`);
  }
  return Array.from({ length }, (_, k) => Number((from + k * step).toPrecision(12)));
}

function valuesOf(key: string, text: string): unknown[] {
  const ends = text.split(":").map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
  if (ends.length === 3 && ends.every(Number.isFinite))
    return range(key, ends[0], ends[1], ends[2]);
  try {
    return JSON.parse(`[${text}]`);
  } catch {
    const words = text.split(",").map((word) => word.trim());
    if (words.some((word) => word === "" || /[[\]{}":]/.test(word))) {
      throw new InputError(`--sweep ${key}: cannot read the values "${text}"`);
    }
    return words.map((word) => (Number.isFinite(Number(word)) ? Number(word) : word));
  }
}

/** Every combination; the last key varies fastest. */
export function settingsOf(sweeps: readonly string[], fileCount: number): Setting[] {
  let settings: Setting[] = [{}];
  for (const sweep of sweeps) {
    const [, key, text] = /^(?:--)?([a-z][\w.[\]-]*)=(.*\S.*)$/is.exec(sweep) ?? [];
    if (!key) throw new InputError(`--sweep needs KEY=VALUE,VALUE,…, not "${sweep}"`);
    if (Object.hasOwn(settings[0], key)) throw new InputError(`--sweep names ${key} twice`);
    const values = [...new Map(valuesOf(key, text).map((v) => [JSON.stringify(v), v])).values()];
    if (fileCount * settings.length * values.length > MOST_JOBS) {
      throw new InputError(`a batch may have at most ${MOST_JOBS} jobs`);
    }
    settings = settings.flatMap((setting) => values.map((value) => ({ ...setting, [key]: value })));
  }
  return settings;
}

/** Sets a key such as `loadCases[0].weight` in a design. Objects on the way are made as needed. */
export function setKey(design: object, key: string, value: unknown): void {
  const steps = key.split(/[.[\]]+/).filter(Boolean);
  let part: unknown = design;
  steps.forEach((step, k) => {
    const fits = Array.isArray(part) ? Number(step) < part.length : !(step in Object.prototype);
    if (typeof part !== "object" || part === null || !fits) {
      throw new InputError(`--sweep ${key}: the design has no ${steps.slice(0, k + 1).join(".")}`);
    }
    const object = part as Record<string, unknown>;
    object[step] = k === steps.length - 1 ? value : (object[step] ?? {});
    part = object[step];
  });
}
