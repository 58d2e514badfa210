import { DA, DB, differentiate, Op, operate } from "./operations.ts";
import type { Tape } from "./tape.ts";

/** The value of every node of a tape and the slope of every edge, kept for the latest point. */
export class Evaluator {
  readonly tape: Tape;
  readonly value: Float64Array;
  /** Grows whenever the point changes. */
  version = 0;
  #slope?: Float64Array;
  #slopeVersion = 0;
  #adjoint?: Float64Array;
  readonly #local = new Float64Array(5);

  constructor(tape: Tape) {
    this.tape = tape;
    this.value = new Float64Array(tape.size);
  }

  moveTo(x: ArrayLike<number>): void {
    const { size, op, constant, start, child, weight, variables } = this.tape;
    const { value } = this;
    let moved = this.version === 0;
    for (let j = 0; j < variables.length; j++) {
      if (value[j] !== x[variables[j]]) moved = true;
      value[j] = x[variables[j]];
    }
    if (!moved) return;
    this.version++;
    for (let node = variables.length; node < size; node++) {
      const first = start[node];
      const end = start[node + 1];
      if (op[node] === Op.linear) {
        let sum = constant[node];
        for (let e = first; e < end; e++) sum += weight[e] * value[child[e]];
        value[node] = sum;
      } else if (op[node] === Op.select) {
        const test = value[child[first]];
        value[node] = Number.isNaN(test) ? test : value[child[first + (test === 0 ? 2 : 1)]];
      } else {
        value[node] = operate(op[node], value[child[first]], value[child[end - 1]], constant[node]);
      }
    }
  }

  /** The derivatives of one operation by its children, in an array that the next call reuses. */
  derivativesOf(node: number): Float64Array {
    const { op, constant, start, child } = this.tape;
    const a = this.value[child[start[node]]];
    const b = this.value[child[start[node + 1] - 1]];
    differentiate(op[node], a, b, constant[node], this.value[node], this.#local);
    return this.#local;
  }

  /** ∂parent/∂child on each edge. */
  slopes(): Float64Array {
    const { size, op, start, child, weight, variables } = this.tape;
    this.#slope ??= weight.slice();
    const slope = this.#slope;
    if (this.#slopeVersion === this.version) return slope;
    this.#slopeVersion = this.version;
    for (let node = variables.length; node < size; node++) {
      if (op[node] === Op.linear) continue;
      const first = start[node];
      if (op[node] === Op.select) {
        slope[first] = 0;
        slope[first + 1] = this.value[child[first]] === 0 ? 0 : 1;
        slope[first + 2] = 1 - slope[first + 1];
        continue;
      }
      const local = this.derivativesOf(node);
      slope[first] = local[DA];
      if (first + 1 < start[node + 1]) slope[first + 1] = local[DB];
    }
    return slope;
  }

  /** The derivative of Σ weights[k] × output k by each node, from one reverse sweep. */
  adjoints(weights: ArrayLike<number>): Float64Array {
    const { size, start, child, outputs, variables } = this.tape;
    const slope = this.slopes();
    this.#adjoint ??= new Float64Array(size);
    const adjoint = this.#adjoint.fill(0);
    for (let k = 0; k < outputs.length; k++) adjoint[outputs[k]] += weights[k];
    for (let node = size - 1; node >= variables.length; node--) {
      const w = adjoint[node];
      if (w === 0) continue;
      for (let e = start[node]; e < start[node + 1]; e++) {
        if (slope[e] !== 0) adjoint[child[e]] += w * slope[e];
      }
    }
    return adjoint;
  }
}
