// The share of the spikes α b bᵀ in the products with C and the Aₖ.
import type { Space, Tall } from "./space.ts";

interface Term {
  readonly constraint?: number;
  readonly weight: number;
  /** The address of b. */
  readonly b: number;
  /** Vᵀ b. */
  readonly atPoint: Float64Array;
}

export class SpikeProducts {
  readonly #space: Space;
  readonly #terms: readonly Term[];
  readonly #sum: Float64Array;

  constructor(space: Space) {
    this.#space = space;
    this.#sum = space.vector(space.largestRank);
    this.#terms = space.model.spikes.map((spike) => ({
      ...spike,
      b: space.store(spike.b),
      atPoint: space.vector(space.largestRank),
    }));
  }

  /** Moves to V. Adds its share of C V to Out, and of ⟨Aₖ, V Vᵀ⟩ to zₖ. */
  moveTo(v: Tall, out: Tall, z: Float64Array): void {
    for (const term of this.#terms) {
      const { constraint, weight, b, atPoint } = term;
      this.#space.run.weighRows(b, v, atPoint.byteOffset);
      if (constraint === undefined) this.#add(term, 1, atPoint, out);
      else z[constraint] += weight * this.#along(term, atPoint);
    }
  }

  /** Out ← Out + Σ yₖ Aₖ V. */
  spread(y: Float64Array, out: Tall): void {
    for (const term of this.#terms) {
      if (term.constraint !== undefined) this.#add(term, y[term.constraint], term.atPoint, out);
    }
  }

  /** Out ← Out + (C + Σ yₖ Aₖ) U, and zₖ ← zₖ + ⟨Aₖ, U Vᵀ⟩. */
  multiply(u: Tall, y: Float64Array, out: Tall, z: Float64Array): void {
    for (const term of this.#terms) {
      const { constraint, weight, b } = term;
      this.#space.run.weighRows(b, u, this.#sum.byteOffset);
      if (constraint !== undefined) z[constraint] += weight * this.#along(term, this.#sum);
      this.#add(term, constraint === undefined ? 1 : y[constraint], this.#sum, out);
    }
  }

  #along({ atPoint }: Term, vector: Float64Array): number {
    let product = 0;
    for (let k = 0; k < this.#space.rank; k++) product += atPoint[k] * vector[k];
    return product;
  }

  /** Out ← Out + factor · α b wᵀ. */
  #add({ weight, b }: Term, factor: number, w: Float64Array, out: Tall): void {
    const { rank, run } = this.#space;
    for (let k = 0; k < rank; k++) this.#sum[k] = factor * weight * w[k];
    run.addToRows(b, this.#sum.byteOffset, out);
  }
}
