import type { PreparedProblem } from "@loewner/problem";

/** The method's variables y: those of the problem that are not fixed, each divided by a scale. */
export class Variables {
  /** The position in x of each y. */
  readonly free: Int32Array;
  /** The position in y of each x; −1 for a fixed one. */
  readonly position: Int32Array;
  /** By position in x. */
  readonly scale: Float64Array;
  readonly #x: Float64Array;

  constructor({ lower, upper }: PreparedProblem, start: Float64Array) {
    this.free = Int32Array.from(start.keys()).filter((j) => lower[j] < upper[j]);
    this.position = new Int32Array(start.length).fill(-1);
    for (const [k, j] of this.free.entries()) this.position[j] = k;
    this.scale = start.map((value) => 2 ** Math.floor(Math.log2(Math.max(1, Math.abs(value)))));
    this.#x = start.slice();
  }

  reduce(x: Float64Array): Float64Array {
    return Float64Array.from(this.free, (j) => x[j] / this.scale[j]);
  }

  /** x, in an array that the next call reuses. */
  expand(y: Float64Array): Float64Array {
    const { free, scale } = this;
    for (let k = 0; k < free.length; k++) this.#x[free[k]] = y[k] * scale[free[k]];
    return this.#x;
  }
}
