import type { MatrixBlock } from "./direction.ts";
import { Squares } from "./squares.ts";

/** The basis in which S and Y are one diagonal matrix: Gᵀ S G = G⁻¹ Y G⁻ᵀ = Λ. */
export class Balance {
  readonly squares: Squares;
  readonly g: Float64Array;
  readonly λ: Float64Array;
  readonly #block: MatrixBlock;
  readonly #first: Float64Array;
  readonly #second: Float64Array;

  constructor(block: MatrixBlock) {
    this.#block = block;
    this.squares = new Squares(block.size, block.kernels);
    this.g = this.squares.create();
    this.λ = new Float64Array(block.size);
    this.#first = this.squares.create();
    this.#second = this.squares.create();
  }

  /** With Y = L Lᵀ and Lᵀ S L = Q Λ² Qᵀ, G is L Q Λ^(−1/2). */
  update(): void {
    const { size: n, slack, dualFactor, kernels } = this.#block;
    const { squares, g, λ } = this;
    const [l, q] = [this.#first, this.#second];
    l.set(dualFactor);
    for (let j = 1; j < n; j++) l.fill(0, j * n, j * n + j);
    squares.toBasis(l, slack, q);
    kernels.symmetricEigen(n, q, n, λ, true);
    const floor = Number.EPSILON * λ[n - 1];
    for (let i = 0; i < n; i++) λ[i] = Math.sqrt(Math.max(λ[i], floor));
    squares.multiply(l, q, g);
    squares.weigh(g, λ, (_, column) => 1 / Math.sqrt(column));
  }

  /** out ← (Gᵀ ΔS G)(G⁻¹ ΔY G⁻ᵀ), using G⁻ᵀ = S G Λ⁻¹. */
  stepProduct(slackStep: Float64Array, dualStep: Float64Array, out: Float64Array): void {
    const { squares, g, λ } = this;
    squares.multiply(this.#block.slack, g, out);
    squares.weigh(out, λ, (_, column) => 1 / column);
    squares.toBasis(out, dualStep, this.#second);
    squares.toBasis(g, slackStep, this.#first);
    squares.multiply(this.#first, this.#second, out);
  }
}
