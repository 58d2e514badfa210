import type { Kernels } from "@loewner/linalg";
import type { Cliques } from "./cliques.ts";
import { productCost } from "./costs.ts";
import type { Storage } from "./storage.ts";

const PANEL_WIDTH = 128;

/** Adds terms weight · a aᵀ, where a lives on one clique, to the Schur complement. */
export class OuterProducts {
  readonly #cliques: Cliques;
  readonly #storage: Storage;
  readonly #kernels: Kernels;
  /** From this length on, a waits in a panel for one product by the kernels. */
  readonly #panelLength: number;
  #panels: [Float64Array, Float64Array] | undefined;
  #waiting = 0;

  constructor(cliques: Cliques, storage: Storage, kernels: Kernels) {
    this.#cliques = cliques;
    this.#storage = storage;
    this.#kernels = kernels;
    const { order, slots } = storage;
    const costPerTerm = productCost(order, order, PANEL_WIDTH, kernels) / PANEL_WIDTH + 8 * order;
    this.#panelLength = slots ? Number.POSITIVE_INFINITY : Math.sqrt(costPerTerm);
  }

  /** a is `values` from position `from` on. A clique with a border row takes one term alone. */
  add(c: number, values: Float64Array, from: number, weight: number): void {
    const { start, variable } = this.#cliques;
    const { values: h, order, slots, slotStart, borderRow } = this.#storage;
    const first = start[c];
    const k = start[c + 1] - first;
    const border = borderRow[c];
    if (border >= 0) {
      for (let i = 0; i <= k; i++) {
        const column = i < k ? variable[first + i] : border;
        const slot = slots ? slots[slotStart[c] + i] : border + column * order;
        h[slot] = i < k ? values[from + i] : -1 / weight;
      }
    } else if (k >= this.#panelLength) {
      this.#queue(variable.subarray(first, first + k), values, from, weight);
    } else if (slots) {
      for (let j = 0, slot = slotStart[c]; j < k; j++) {
        const factor = weight * values[from + j];
        for (let i = j; i < k; i++) h[slots[slot++]] += factor * values[from + i];
      }
    } else {
      for (let j = 0; j < k; j++) {
        const factor = weight * values[from + j];
        const column = variable[first + j] * order;
        for (let i = j; i < k; i++) h[variable[first + i] + column] += factor * values[from + i];
      }
    }
  }

  flush(): void {
    if (!this.#panels || this.#waiting === 0) return;
    const [plain, weighted] = this.#panels;
    const { values, order: n } = this.#storage;
    this.#kernels.gemmLower(false, true, n, this.#waiting, 1, plain, n, weighted, n, 1, values, n);
    plain.fill(0, 0, n * this.#waiting);
    weighted.fill(0, 0, n * this.#waiting);
    this.#waiting = 0;
  }

  #queue(variables: Int32Array, values: Float64Array, from: number, weight: number): void {
    const { order } = this.#storage;
    this.#panels ??= [new Float64Array(order * PANEL_WIDTH), new Float64Array(order * PANEL_WIDTH)];
    const [plain, weighted] = this.#panels;
    for (let i = 0; i < variables.length; i++) {
      const p = variables[i] + this.#waiting * order;
      plain[p] = values[from + i];
      weighted[p] = weight * values[from + i];
    }
    if (++this.#waiting === PANEL_WIDTH) this.flush();
  }
}
