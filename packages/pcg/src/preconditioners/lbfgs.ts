// The limited-memory quasi-Newton preconditioner of Morales and Nocedal (2000): directions of one
// run of conjugate gradients, sampled evenly, define a BFGS inverse for the next.
import { rejectUnknownKeys } from "@loewner/linalg/input";
import { axpy, dot, scaleInto } from "@loewner/linalg/vectors";
import { checkCount } from "../iteration.ts";
import type { MatrixPreconditioner } from "../types.ts";

interface Pair {
  readonly s: Float64Array;
  readonly y: Float64Array;
  /** sᵀ y. */
  readonly curvature: number;
  readonly iteration: number;
}

/** Keeps an even sample of a run of unknown length, by thinning it each time that it doubles. */
class Sample {
  readonly pairs: Pair[] = [];
  private readonly capacity: number;
  private readonly spare: Pair[];
  private stride = 1;
  private seen = 0;

  constructor(capacity: number, spare: Pair[]) {
    this.capacity = capacity;
    this.spare = spare;
  }

  offer(s: Float64Array, y: Float64Array, curvature: number): void {
    const { pairs } = this;
    const iteration = this.seen++;
    const offGrid = (pair: Pair) => pair.iteration % this.stride !== 0;
    const full = pairs.length === this.capacity;
    if (full && iteration % this.stride === 0 && !pairs.some(offGrid)) this.stride *= 2;
    if (iteration % this.stride !== 0) return;
    const old = full ? pairs.splice(pairs.findIndex(offGrid), 1)[0] : this.spare.pop();
    const pair = old?.s.length === s.length ? old : { s: s.slice(), y: y.slice() };
    pair.s.set(s);
    pair.y.set(y);
    pairs.push({ s: pair.s, y: pair.y, curvature, iteration });
  }
}

/** It is the identity in its first solve, and after each solve it takes what that one found. */
export function lbfgsPreconditioner(
  options: { readonly pairs?: number } = {},
): MatrixPreconditioner {
  rejectUnknownKeys(options, ["pairs"]);
  const { pairs: capacity = 16 } = options;
  checkCount("pairs", capacity);
  const alpha = new Float64Array(capacity);
  let active: Pair[] = [];
  let sample = new Sample(capacity, []);
  let gamma = 1;
  let nextGamma = 1;
  return {
    update: () => true,
    apply(r, z) {
      z.set(r);
      if (active[0]?.s.length !== r.length) return;
      for (let k = active.length - 1; k >= 0; k--) {
        alpha[k] = dot(active[k].s, z) / active[k].curvature;
        axpy(-alpha[k], active[k].y, z);
      }
      scaleInto(gamma, z, z);
      for (let k = 0; k < active.length; k++) {
        axpy(alpha[k] - dot(active[k].y, z) / active[k].curvature, active[k].s, z);
      }
    },
    observe(s, y) {
      const curvature = dot(s, y);
      const scale = curvature / dot(y, y);
      if (!(scale > 0 && Number.isFinite(scale))) return;
      nextGamma = scale;
      sample.offer(s, y, curvature);
    },
    finish() {
      if (sample.pairs.length === 0) return;
      [active, sample, gamma] = [sample.pairs, new Sample(capacity, active), nextGamma];
    },
  };
}
