import type { Kernels, SymmetricMatrix } from "@loewner/linalg";
import { addSlack, blockLength } from "./blocks.ts";
import { SMALL_ORDER } from "./compact/matrix.ts";
import { blockViolation } from "./cones.ts";
import { ShiftSearch } from "./definiteness.ts";
import { keyStarts } from "./entries.ts";
import { SparseSlack } from "./sparse-slack.ts";
import type { ConicBlock, ConicIterate, ConicProblem } from "./types.ts";

/** A block with more entries than this share of its square is treated as full. */
const SPARSE_SHARE = 0.25;

type Primal = Pick<ConicIterate, "x" | "slack">;

const isLarge = ({ cone, size }: ConicBlock): boolean =>
  cone === "semidefinite" && size > SMALL_ORDER;

/** Measures S, stored or implied by x, for many points of one canonical problem. */
export class SlackGauge {
  readonly #problem: ConicProblem;
  readonly #start: Int32Array;
  readonly #sparse: readonly (SparseSlack | undefined)[];
  /** The searches of the large blocks, for sparse matrices and for full ones. */
  readonly #searches = [new Map<number, ShiftSearch>(), new Map<number, ShiftSearch>()];
  readonly #work: Float64Array;

  constructor(problem: ConicProblem) {
    const { blocks, entries } = problem;
    const start = keyStarts(entries.block, blocks.length);
    this.#problem = problem;
    this.#start = start;
    this.#sparse = blocks.map((block, b) =>
      isLarge(block) && start[b + 1] - start[b] <= SPARSE_SHARE * blockLength(block)
        ? new SparseSlack(block.size, entries, start[b], start[b + 1])
        : undefined,
    );
    const lengths = blocks.map((block, b) => (this.#sparse[b] ? 0 : blockLength(block)));
    this.#work = new Float64Array(lengths.reduce((most, length) => Math.max(most, length), 0));
  }

  /** Σ over blocks of ‖Σ Fᵢ xᵢ − F₀ − S‖. */
  residual(x: Float64Array, slack: readonly Float64Array[]): number {
    let sum = 0;
    for (let b = 0; b < slack.length; b++) {
      const s = slack[b];
      let squares = this.#sparse[b]?.squaredDistance(x, s);
      if (squares === undefined) {
        const implied = this.#implied(b, x, 1);
        squares = 0;
        for (let p = 0; p < s.length; p++) squares += (implied[p] - s[p]) * (implied[p] - s[p]);
      }
      sum += Math.sqrt(squares);
    }
    return sum;
  }

  /** max(0, −λmin(S)), never understated, but 0 up to `harmless`. The weight is that of F₀. */
  violation(point: Primal, kernels: Kernels, harmless = 0, weight = 1): number {
    return this.#worst(point, weight, kernels, harmless, (search, s) => search.prove(s, harmless));
  }

  /** The same for one of a series of iterates, and cheaper: that of a large matrix may be low. */
  estimate(point: Primal, kernels: Kernels): number {
    return this.#worst(point, 1, kernels, 0, (search, s) => search.estimate(s));
  }

  #worst(
    { x, slack }: Primal,
    weight: number,
    kernels: Kernels,
    harmless: number,
    ofLarge: (search: ShiftSearch, s: SymmetricMatrix) => number,
  ): number {
    return this.#problem.blocks.reduce((worst, block, b) => {
      const { size } = block;
      const sparse = slack ? this.#sparse[b]?.gather(slack[b]) : this.#sparse[b]?.at(x, weight);
      const values =
        sparse?.values ?? slack?.[b] ?? this.#implied(b, x, weight).subarray(0, blockLength(block));
      if (!isLarge(block)) return Math.max(worst, blockViolation(block, values, kernels, harmless));
      const s = sparse ?? { rows: size, columns: size, values };
      const searches = this.#searches[sparse ? 0 : 1];
      const search = searches.get(b) ?? new ShiftSearch(s, kernels);
      searches.set(b, search);
      return Math.max(worst, ofLarge(search, s));
    }, 0);
  }

  /** Block b of Σ Fᵢ xᵢ − weight · F₀, at the head of the workspace. */
  #implied(b: number, x: Float64Array, weight: number): Float64Array {
    const work = this.#work.fill(0, 0, blockLength(this.#problem.blocks[b]));
    addSlack(this.#problem, this.#start[b], this.#start[b + 1], x, weight, work);
    return work;
  }
}
