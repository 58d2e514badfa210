import { expect } from "vitest";

/** Seeded numbers in (−1, 1), by the minimal standard generator of Park and Miller (1988). */
export function randomArray(length, seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const x = new Float64Array(length);
  for (let i = -3; i < length; i++) {
    state = (state * 48271) % 2147483647;
    if (i >= 0) x[i] = (2 * state) / 2147483647 - 1;
  }
  return x;
}

/** A diagonally dominant lower triangle. NaN fills every place that must not be read. */
export function randomTriangle(n, ld, seed) {
  const a = randomArray(ld * n, seed);
  for (let j = 0; j < n; j++) {
    a.fill(Number.NaN, j * ld, j * ld + j).fill(Number.NaN, j * ld + n, (j + 1) * ld);
    a[j + j * ld] += 2 + 2 * Math.sqrt(n);
  }
  return a;
}

/** Entries agree within the tolerance, and NaN stands in the same places. */
export function expectClose(actual, expected, tolerance = 1e-11) {
  expect(actual.length).toBe(expected.length);
  let worst = 0;
  for (let i = 0; i < actual.length; i++) {
    if (!Object.is(actual[i], expected[i]))
      worst = Math.max(worst, Math.abs(actual[i] - expected[i]));
  }
  expect(worst).toBeLessThanOrEqual(tolerance);
}
