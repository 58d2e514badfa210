/** Three coordinates. */
export type Point = readonly number[];

export const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Point, b: Point): Point =>
  [1, 2, 0].map((j) => a[j] * b[(j + 1) % 3] - a[(j + 1) % 3] * b[j]);

/** The direction of a vector, if it has one. */
export function unit(a: Point): Point | undefined {
  const length = Math.hypot(...a);
  return length > 0 ? a.map((x) => x / length) : undefined;
}
