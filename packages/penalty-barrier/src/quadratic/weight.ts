/** σ first rises to this multiple of ‖Y‖ / ‖S‖. The Hessian's condition number grows with it. */
const USUAL = 16;
const GROWTH = 2;
/** The violation falls too slowly if it keeps this share over this many updates. */
const SLOW = 0.27;
const WINDOW = 3;
/** A minimisation is easy, or hard, by its Newton steps and its products. */
const EASY = { steps: 2, products: 60 };
const HARD = { steps: 6, products: 400 };

/** What one minimisation cost, and where it ended. */
export interface Minimisation {
  readonly steps: number;
  readonly products: number;
  /** ‖Y − U‖ / σ. */
  readonly violation: number;
  /** σ ‖S‖ / ‖Y‖. */
  readonly stiffness: number;
  /** The error of the dual equations, over that of x. Only the latter falls faster with σ. */
  readonly imbalance: number;
}

/** Chooses σ: a large one makes the multipliers converge fast, and each minimisation dear. */
export class WeightRule {
  /** Since σ last changed. */
  #violations: number[] = [];

  /** What to multiply σ by. */
  ratio(last: Minimisation): number {
    this.#violations.push(last.violation);
    const ratio = this.#choose(last);
    if (ratio !== 1) this.#violations = [];
    return ratio;
  }

  #choose({ steps, products, violation, stiffness, imbalance }: Minimisation): number {
    if (steps > HARD.steps || products > HARD.products) return 1 / GROWTH;
    if (stiffness > GROWTH * USUAL && imbalance > GROWTH) return 1 / GROWTH;
    if (steps > EASY.steps || products > EASY.products) return 1;
    if (stiffness * Math.SQRT2 < USUAL) return Math.min(GROWTH, USUAL / stiffness);
    const earlier = this.#violations.at(-1 - WINDOW) ?? Number.POSITIVE_INFINITY;
    return violation > SLOW * earlier && imbalance < 1 ? GROWTH : 1;
  }
}
