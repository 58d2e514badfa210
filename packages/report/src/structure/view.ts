import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { Body, PictureOptions } from "./types.ts";

export type Vector = readonly [number, number, number];

/** Room around the body for arrows and supports. */
const MARGIN = 62;
const TALLEST = 0.62;

/** A parallel projection into a picture. */
export interface View {
  readonly width: number;
  /** Where the legend may start. */
  readonly bottom: number;
  /** Pixels to a unit of length. */
  readonly scale: number;
  /** Each node's x and y in pixels, and its nearness to the eye in the same unit. */
  readonly nodes: Float64Array;
  /** The left, top, right and bottom of the body. */
  readonly frame: readonly number[];
  direction(vector: ArrayLike<number>, at?: number): Vector;
  point(coordinates: ArrayLike<number>, at?: number): Vector;
}

/** Right, down and towards the eye. A solid is seen from above, from the side of negative y. */
function basis(dimension: number): number[][] {
  if (dimension === 2)
    return [
      [1, 0],
      [0, -1],
      [0, 0],
    ];
  const [turn, tilt] = [0.56, 0.42];
  const [c, s, up, out] = [Math.cos(turn), Math.sin(turn), Math.sin(tilt), Math.cos(tilt)];
  return [
    [c, s, 0],
    [s * up, -c * up, -out],
    [s * out, -c * out, up],
  ];
}

export function createView({ dimension: d, coordinates }: Body, options: PictureOptions): View {
  rejectUnknownKeys(options, ["width"]);
  const { width = 960 } = options;
  if (!(Number.isInteger(width) && width >= 400 && width <= 4000)) {
    throw new InputError(`a picture's width must be a whole number from 400 to 4000, not ${width}`);
  }
  const count = coordinates.length / d;
  if ((d !== 2 && d !== 3) || !Number.isInteger(count) || count === 0) {
    throw new InputError("a body needs nodes of two or three coordinates");
  }
  const axes = basis(d);
  const along = (axis: number, vector: ArrayLike<number>, at: number) => {
    let sum = 0;
    for (let i = 0; i < d; i++) sum += axes[axis][i] * vector[at + i];
    return sum;
  };
  const nodes = new Float64Array(3 * count).map((_, k) =>
    along(k % 3, coordinates, d * Math.floor(k / 3)),
  );
  const [low, high] = [nodes.slice(0, 3), nodes.slice(0, 3)];
  nodes.forEach((value, k) => {
    if (!Number.isFinite(value))
      throw new InputError(`node ${Math.floor(k / 3)} has a coordinate that is not finite`);
    low[k % 3] = Math.min(low[k % 3], value);
    high[k % 3] = Math.max(high[k % 3], value);
  });
  const [across, down] = [high[0] - low[0], high[1] - low[1]];
  const scale = 1 / (Math.max(across / (width - 2 * MARGIN), down / (TALLEST * width)) || 1);
  const origin = [(width - scale * across) / 2, MARGIN, 0];
  const place = (value: number, axis: number) => origin[axis] + scale * (value - low[axis]);
  const direction = (v: ArrayLike<number>, at = 0): Vector => [
    along(0, v, at),
    along(1, v, at),
    along(2, v, at),
  ];
  return {
    width,
    bottom: Math.ceil(2 * MARGIN + scale * down),
    scale,
    nodes: nodes.map((value, k) => place(value, k % 3)),
    frame: [origin[0], MARGIN, width - origin[0], MARGIN + scale * down],
    direction,
    point(p, at) {
      const [x, y, near] = direction(p, at);
      return [place(x, 0), place(y, 1), place(near, 2)];
    },
  };
}

export function nodeAt({ nodes }: View, node: number): Vector {
  if (nodes[3 * node] === undefined) throw new InputError(`the body has no node ${node}`);
  return [nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2]];
}
