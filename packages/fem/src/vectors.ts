/** Three coordinates. */
export type Point = readonly number[];

export const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const difference = (a: ArrayLike<number>, b: ArrayLike<number>): Point => [
  a[0] - b[0],
  a[1] - b[1],
  a[2] - b[2],
];

/** The direction of a vector, if it has one. */
export function unit(a: Point): Point | undefined {
  const length = Math.hypot(...a);
  return length > 0 ? a.map((x) => x / length) : undefined;
}
