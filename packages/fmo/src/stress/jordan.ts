/* The product A B + B A of two packed cells, which gives the derivatives of tr(E S E). */
import type { Layup } from "../layup.ts";
import type { Packing } from "../packing.ts";

export class JordanProduct {
  private readonly length: number;
  /** Entry i of the product has the terms `factor` · aⱼ · bₖ; `terms` lists i, j and k. */
  private readonly terms: Int32Array;
  private readonly factors: Float64Array;

  constructor({ orders, starts, entries }: Layup, packing: Packing) {
    const d = packing.length;
    const basis = Array.from({ length: d }, (_, k) => {
      const cell = new Float64Array(entries);
      packing.unpack(new Float64Array(d).fill(1, k, k + 1), 0, cell, 0);
      return cell;
    });
    const terms: number[] = [];
    const factors: number[] = [];
    const product = new Float64Array(entries);
    const packed = new Float64Array(d);
    for (const [j, a] of basis.entries()) {
      for (const [k, b] of basis.entries()) {
        product.fill(0);
        orders.forEach((n, block) => {
          const at = (row: number, column: number) => starts[block] + row + column * n;
          for (let m = 0; m < n * n * n; m++) {
            const [p, q, r] = [m % n, Math.floor(m / n) % n, Math.floor(m / (n * n))];
            product[at(p, q)] += a[at(p, r)] * b[at(r, q)] + b[at(p, r)] * a[at(r, q)];
          }
        });
        packing.pack(product, 0, packed);
        packed.forEach((factor, i) => {
          if (factor === 0) return;
          terms.push(i, j, k);
          factors.push(factor);
        });
      }
    }
    this.length = d;
    this.terms = Int32Array.from(terms);
    this.factors = Float64Array.from(factors);
  }

  /** out ← `scale` (A B + B A), for an A at the start of its array. */
  multiply(scale: number, a: Float64Array, b: Float64Array, at: number, out: Float64Array): void {
    const { terms, factors } = this;
    for (let i = 0; i < this.length; i++) out[i] = 0;
    for (let t = 0, k = 0; t < factors.length; t++, k += 3) {
      out[terms[k]] += scale * factors[t] * a[terms[k + 1]] * b[at + terms[k + 2]];
    }
  }

  /** out ← the same product with each column of a square matrix B. */
  multiplyColumns(a: Float64Array, b: Float64Array, out: Float64Array): void {
    const { terms, factors, length: d } = this;
    for (let i = 0; i < d * d; i++) out[i] = 0;
    for (let t = 0, k = 0; t < factors.length; t++, k += 3) {
      const factor = factors[t] * a[terms[k + 1]];
      const from = terms[k + 2];
      for (let column = 0, to = terms[k]; column < d * d; column += d) {
        out[to + column] += factor * b[from + column];
      }
    }
  }
}
