import type { Kernels } from "@loewner/linalg";
import { type ColumnLoops, columnLoops } from "./columns.ts";
import { productCost } from "./costs.ts";
import type { Plan } from "./plan.ts";
import type { Target } from "./storage.ts";
import { sharedArray, Team } from "./team.ts";

/** A block repays waking the threads from about a third of a millisecond of loops. */
const THREADED_BLOCK = 3e5;
/** All such blocks together repay starting the threads from a few milliseconds. */
const THREADED_TOTAL = 5e6;
const TABLE_LENGTH = 2 ** 19;

const isThreaded = (plan: Plan, b: number): boolean =>
  plan.work[b] > THREADED_BLOCK + 2 * plan.size[b] ** 2;

export function wantsThreads(plan: Plan, kernels: Kernels): boolean {
  const total = plan.work.reduce((sum, work, b) => sum + (isThreaded(plan, b) ? work : 0), 0);
  return total > THREADED_TOTAL && kernels.threads > 1 && typeof SharedArrayBuffer === "function";
}

/** Adds ⟨Fᵢ, U Fⱼ V⟩ of matrix blocks to a target. */
export class Congruence {
  readonly loops: ColumnLoops;
  readonly #plan: Plan;
  readonly #kernels: Kernels;
  readonly #table: Float64Array;
  readonly #product: Float64Array;
  readonly #team: Team | undefined;

  constructor(plan: Plan, target: Target, kernels: Kernels, threaded: boolean) {
    let [largestDense, largestThreaded, tableLength] = [0, 0, 0];
    for (const [b, n] of plan.size.entries()) {
      if (isThreaded(plan, b)) largestThreaded = Math.max(largestThreaded, n);
      const dense = plan.factoredStart[b] - plan.memberStart[b];
      if (dense === 0) continue;
      const places = plan.placeStart[b + 1] - plan.placeStart[b];
      largestDense = Math.max(largestDense, n);
      tableLength = Math.max(tableLength, 8 * places, Math.min(TABLE_LENGTH, dense * places));
    }
    this.#plan = plan;
    this.#kernels = kernels;
    this.#table = threaded ? sharedArray(tableLength) : new Float64Array(tableLength);
    this.#product = new Float64Array(largestDense ** 2);
    const data = { plan, target, table: this.#table };
    this.loops = columnLoops(data);
    if (threaded) this.#team = new Team(data, this.loops, largestThreaded, kernels.threads - 1);
  }

  add(b: number, u: Float64Array, v: Float64Array, scale: number): void {
    const plan = this.#plan;
    const team = isThreaded(plan, b) ? this.#team : undefined;
    team?.share(u, v);
    const places = plan.placeStart[b + 1] - plan.placeStart[b];
    const capacity = Math.floor(this.#table.length / places);
    for (
      let first = plan.memberStart[b], end = first;
      first < plan.memberStart[b + 1];
      first = end
    ) {
      const tableEnd = Math.max(first, Math.min(first + capacity, plan.factoredStart[b]));
      for (let j = first; j < tableEnd; j++) this.#tabulate(b, j, (j - first) * places, u, v);
      end = tableEnd < plan.factoredStart[b] ? tableEnd : plan.memberStart[b + 1];
      if (team) team.addColumns(b, first, end, scale);
      else
        for (let j = first; j < end; j += 4) this.loops.addColumns(b, j, end, first, u, v, scale);
    }
  }

  dispose(): void {
    this.#team?.dismiss();
  }

  /** Puts the needed entries of T + Tᵀ, with T = U Fⱼ V, in the table from position `to` on. */
  #tabulate(b: number, j: number, to: number, u: Float64Array, v: Float64Array): void {
    const plan = this.#plan;
    const { size, termStart, vectorStart, vectorIndex, vectorValue } = plan;
    const { left, right } = this.loops;
    const kernels = this.#kernels;
    const product = this.#product;
    const n = size[b];
    const rank = termStart[j + 1] - termStart[j];
    const entries = vectorStart[2 * termStart[j + 1]] - vectorStart[2 * termStart[j]];
    this.loops.multiplyTerms(j, n, u, 0);
    if (n * entries < productCost(n, rank, n, kernels)) this.loops.multiplyTerms(j, n, v, 1);
    else {
      product.fill(0, 0, n * rank);
      for (let t = 0; t < rank; t++) {
        const vector = 2 * (termStart[j] + t) + 1;
        for (let k = vectorStart[vector]; k < vectorStart[vector + 1]; k++) {
          product[vectorIndex[k] + t * n] = vectorValue[k];
        }
      }
      kernels.gemm(false, false, n, rank, n, 1, v, n, product, n, 0, right, n);
    }
    kernels.gemm(false, true, n, n, rank, 1, left, n, right, n, 0, product, n);
    for (let p = 0; p < plan.needed[j]; p++) {
      const r = plan.placeRow[plan.placeStart[b] + p];
      const c = plan.placeColumn[plan.placeStart[b] + p];
      this.#table[to + p] = product[r + c * n] + product[c + r * n];
    }
  }
}
