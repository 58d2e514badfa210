import { Evaluator } from "./evaluator.ts";
import type { Graph } from "./graph.ts";
import { Hessian, type IndexPairs } from "./hessian.ts";
import { Recurrence } from "./recurrence.ts";
import { record } from "./tape.ts";

/**
 * Some nodes of a graph as a function of x, with exact sparse derivatives. Each order of derivative
 * is analysed when it is first asked for; after that nothing is allocated.
 */
export class Differentiable {
  readonly #evaluator: Evaluator;
  #gradients?: Recurrence;
  #gradientVersion = 0;
  #jacobianPattern?: IndexPairs;
  #hessian?: Hessian;

  constructor(graph: Graph, nodes: ArrayLike<number>) {
    this.#evaluator = new Evaluator(record(graph, nodes));
  }

  values(x: ArrayLike<number>, out: Float64Array): void {
    const { value, tape } = this.#evaluator;
    this.#evaluator.moveTo(x);
    for (let k = 0; k < tape.outputs.length; k++) out[k] = value[tape.outputs[k]];
  }

  /** Writes the gradient of the weighted sum of the values, at the variables that occur. */
  gradient(x: ArrayLike<number>, weights: ArrayLike<number>, out: Float64Array): void {
    const { variables } = this.#evaluator.tape;
    this.#evaluator.moveTo(x);
    const adjoint = this.#evaluator.adjoints(weights);
    for (let j = 0; j < variables.length; j++) out[variables[j]] = adjoint[j];
  }

  /** Row by row, with no repeats. */
  get jacobianPattern(): IndexPairs {
    if (this.#jacobianPattern) return this.#jacobianPattern;
    const { outputs, variables } = this.#evaluator.tape;
    const { start, index } = this.#nodeGradients();
    const count = outputs.reduce((sum, node) => sum + start[node + 1] - start[node], 0);
    const [row, column] = [new Int32Array(count), new Int32Array(count)];
    for (let k = 0, q = 0; k < outputs.length; k++) {
      for (let p = start[outputs[k]]; p < start[outputs[k] + 1]; p++) {
        row[q] = k;
        column[q++] = variables[index[p]];
      }
    }
    this.#jacobianPattern = { row, column };
    return this.#jacobianPattern;
  }

  jacobian(x: ArrayLike<number>, out: Float64Array): void {
    const { outputs } = this.#evaluator.tape;
    const { start, values } = this.#nodeGradientsAt(x);
    for (let k = 0, q = 0; k < outputs.length; k++) {
      for (let p = start[outputs[k]]; p < start[outputs[k] + 1]; p++) out[q++] = values[p];
    }
  }

  /** One triangle, with no repeats. */
  get hessianPattern(): IndexPairs {
    return this.#secondOrder().pattern;
  }

  hessian(x: ArrayLike<number>, weights: ArrayLike<number>, out: Float64Array): void {
    this.#nodeGradientsAt(x);
    this.#secondOrder().compute(weights, out);
  }

  #secondOrder(): Hessian {
    this.#hessian ??= new Hessian(this.#evaluator, this.#nodeGradients());
    return this.#hessian;
  }

  /** ∇v = Σ (∂v/∂a) ∇a for every node, from the unit vectors of the variables. */
  #nodeGradients(): Recurrence {
    if (this.#gradients) return this.#gradients;
    const { start, child, variables } = this.#evaluator.tape;
    const n = variables.length;
    const counting = new Int32Array(n + 1).map((_, j) => j);
    const values = new Float64Array(n).fill(1);
    const units = { start: counting, index: counting.subarray(0, n), values };
    this.#gradients = new Recurrence(units, { start: start.subarray(n), source: child }, n);
    return this.#gradients;
  }

  #nodeGradientsAt(x: ArrayLike<number>): Recurrence {
    const gradients = this.#nodeGradients();
    this.#evaluator.moveTo(x);
    if (this.#gradientVersion !== this.#evaluator.version) {
      gradients.update(this.#evaluator.slopes());
      this.#gradientVersion = this.#evaluator.version;
    }
    return gradients;
  }
}

/** The values of some nodes at one point. */
export function valuesAt(
  graph: Graph,
  nodes: ArrayLike<number>,
  x: ArrayLike<number>,
): Float64Array {
  const values = new Float64Array(nodes.length);
  new Differentiable(graph, nodes).values(x, values);
  return values;
}
