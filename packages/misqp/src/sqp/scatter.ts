import { admit, type Space } from "./space.ts";

/** Seeded numbers in [0, 1), by Marsaglia's (2003) xorshift. */
export function randomNumbers(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** A range is cut to this many times a variable's size on each side before it is sampled. */
const WIDEST_SAMPLE = 1000;
const OPEN_SAMPLE = 10;

/**
 * z with about the given `share` of its variables drawn afresh: evenly, or with every order of
 * magnitude as likely as the next.
 */
export function scatter(
  space: Space,
  z: Float64Array,
  share: number,
  spread: "even" | "logarithmic",
  random: () => number,
): Float64Array {
  const drawn = z.map((value, j) => {
    if (random() >= share) return value;
    const size = Math.max(1, Math.abs(value));
    const wide = space.upper[j] - space.lower[j] > WIDEST_SAMPLE * size;
    const reach = size * (spread === "logarithmic" ? WIDEST_SAMPLE : wide ? OPEN_SAMPLE : Infinity);
    const margin = space.isInteger[j] / 2;
    const lower = Math.max(space.lower[j], value - reach) - margin;
    const upper = Math.min(space.upper[j], value + reach) + margin;
    if (spread === "even" || upper - lower <= 2) return lower + random() * (upper - lower);
    return Math.sinh(Math.asinh(lower) + random() * (Math.asinh(upper) - Math.asinh(lower)));
  });
  return admit(space, drawn);
}
