/**
 * Sparse Hessians by forward-over-reverse differentiation in all directions at once (Griewank and
 * Walther, 2008). With v̄ the adjoint of node v, each edge from v to a child a adds
 *
 *   ∇ā += (∂v/∂a) ∇v̄ + v̄ (∂²v/∂a²) ∇a + v̄ (∂²v/∂a∂b) ∇b,
 *
 * and ∇x̄ⱼ is row j of the Hessian. Every ∇ is a sparse vector, so the cost follows the sparsity.
 */
import type { Evaluator } from "./evaluator.ts";
import { bendsIn, couples, DAA, DAB, Op } from "./operations.ts";
import { Recurrence, type SparseRows, type Terms } from "./recurrence.ts";
import type { Tape } from "./tape.ts";

export interface IndexPairs {
  readonly row: Int32Array;
  readonly column: Int32Array;
}

/** The terms of each ∇v̄, last node first, and where each edge's own terms begin. */
function reverseTerms(tape: Tape): Terms & { readonly position: Int32Array } {
  const { size, op, child } = tape;
  const termsOn = (node: number, place: number) =>
    1 + (bendsIn(op[node], place) ? 1 : 0) + (couples(op[node]) ? 1 : 0);
  const start = new Int32Array(size + 1);
  for (let node = 0; node < size; node++) {
    for (let e = tape.start[node]; e < tape.start[node + 1]; e++) {
      start[size - child[e]] += termsOn(node, e - tape.start[node]);
    }
  }
  for (let r = 0; r < size; r++) start[r + 1] += start[r];
  const next = start.slice(0, size);
  const source = new Int32Array(start[size]);
  const position = new Int32Array(tape.start[size]);
  for (let node = 0; node < size; node++) {
    const first = tape.start[node];
    for (let e = first; e < tape.start[node + 1]; e++) {
      const r = size - 1 - child[e];
      position[e] = next[r];
      source[next[r]++] = 2 * size - 1 - node;
      if (bendsIn(op[node], e - first)) source[next[r]++] = child[e];
      if (couples(op[node])) source[next[r]++] = child[e === first ? e + 1 : first];
    }
  }
  return { start, source, position };
}

/** One triangle of the Hessian of a weighted sum of a tape's outputs. */
export class Hessian {
  readonly pattern: IndexPairs;
  readonly #evaluator: Evaluator;
  readonly #rows: Recurrence;
  readonly #position: Int32Array;
  readonly #coefficient: Float64Array;
  /** Where each entry of the pattern lies in `#rows`. */
  readonly #entry: Int32Array;

  /** `gradients` holds ∇v for every node. */
  constructor(evaluator: Evaluator, gradients: SparseRows) {
    const { size, variables } = evaluator.tape;
    const terms = reverseTerms(evaluator.tape);
    const rows = new Recurrence(gradients, terms, variables.length);
    const eachEntry = (visit: (j: number, p: number) => void) => {
      for (let j = 0; j < variables.length; j++) {
        for (let p = rows.start[2 * size - 1 - j]; p < rows.start[2 * size - j]; p++) {
          if (rows.index[p] >= j) visit(j, p);
        }
      }
    };
    let count = 0;
    eachEntry(() => count++);
    const [row, column, entry] = [0, 1, 2].map(() => new Int32Array(count));
    count = 0;
    eachEntry((j, p) => {
      row[count] = variables[rows.index[p]];
      column[count] = variables[j];
      entry[count++] = p;
    });
    this.pattern = { row, column };
    this.#entry = entry;
    this.#evaluator = evaluator;
    this.#rows = rows;
    this.#position = terms.position;
    this.#coefficient = new Float64Array(terms.source.length);
  }

  /** The evaluator and the gradients must be at the point already. */
  compute(weights: ArrayLike<number>, out: Float64Array): void {
    const evaluator = this.#evaluator;
    const { size, op, start, variables } = evaluator.tape;
    const [slope, adjoint] = [evaluator.slopes(), evaluator.adjoints(weights)];
    const [coefficient, position] = [this.#coefficient, this.#position];
    for (let node = variables.length; node < size; node++) {
      const first = start[node];
      for (let e = first; e < start[node + 1]; e++) coefficient[position[e]] = slope[e];
      if (op[node] === Op.linear || op[node] === Op.select) continue;
      const w = adjoint[node];
      const local = evaluator.derivativesOf(node);
      for (let e = first; e < start[node + 1]; e++) {
        let t = position[e] + 1;
        if (bendsIn(op[node], e - first))
          coefficient[t++] = w === 0 ? 0 : w * local[DAA + e - first];
        if (couples(op[node])) coefficient[t] = w === 0 ? 0 : w * local[DAB];
      }
    }
    this.#rows.update(coefficient);
    for (let k = 0; k < this.#entry.length; k++) out[k] = this.#rows.values[this.#entry[k]];
  }
}
