import { withRoom } from "./arrays.ts";
import { Op, operate } from "./operations.ts";

/** The `degree` of a node that is not a polynomial. Higher polynomial degrees stop just below. */
export const NOT_POLYNOMIAL = 255;

/** Scalar operations in flat arrays. A node is an index, and comes after its children. */
export interface Nodes {
  readonly size: number;
  readonly op: Uint8Array;
  readonly constant: Float64Array;
  /** The edges of a node run from `start[node]` up to `start[node + 1]`. */
  readonly start: Int32Array;
  readonly child: Int32Array;
  /** The coefficient on each edge of a linear node. */
  readonly weight: Float64Array;
}

/** A growing store of expressions. It folds constants as nodes are added, and never changes one. */
export class Graph implements Nodes {
  size = 0;
  op = new Uint8Array(64);
  constant = new Float64Array(64);
  start = new Int32Array(65);
  child = new Int32Array(64);
  weight = new Float64Array(64);
  /** Each node's degree as a polynomial: 0 for constants alone. */
  degree = new Uint8Array(64);
  /** The constant 0. */
  readonly zero = this.#close(Op.linear, 0, 0, 0);

  variable(index: number): number {
    return this.#close(Op.variable, index, this.start[this.size], 1);
  }

  number(value: number): number {
    return value === 0 ? this.zero : this.#close(Op.linear, value, this.start[this.size], 0);
  }

  /** constant + Σ weights[k] × nodes[k]. Without weights, the plain sum. */
  linear(nodes: ArrayLike<number>, weights?: ArrayLike<number>, constant = 0): number {
    const first = this.#open(nodes.length);
    let end = first;
    let degree = 0;
    let sum = constant;
    for (let k = 0; k < nodes.length; k++) {
      const node = nodes[k];
      const weight = weights ? weights[k] : 1;
      if (weight === 0) continue;
      if (this.degree[node] === 0) {
        sum += weight * this.constant[node];
        continue;
      }
      degree = Math.max(degree, this.degree[node]);
      this.child[end] = node;
      this.weight[end++] = weight;
    }
    if (end === first) return this.number(sum);
    if (end === first + 1 && sum === 0 && this.weight[first] === 1) return this.child[first];
    return this.#close(Op.linear, sum, end, degree);
  }

  product(a: number, b: number): number {
    if (this.degree[a] === 0) return this.linear([b], [this.constant[a]]);
    if (this.degree[b] === 0) return this.linear([a], [this.constant[b]]);
    if (a === b) return this.power(a, 2);
    const p = this.degree[a];
    const q = this.degree[b];
    const polynomial = p < NOT_POLYNOMIAL && q < NOT_POLYNOMIAL;
    return this.#add(Op.product, [a, b], 0, polynomial ? p + q : undefined);
  }

  power(a: number, exponent: number): number {
    if (exponent === 1) return a;
    if (exponent === 0) return this.number(1);
    if (this.degree[a] === 0) return this.number(this.constant[a] ** exponent);
    if (exponent === 0.5) return this.apply(Op.sqrt, a);
    const polynomial =
      this.degree[a] < NOT_POLYNOMIAL && Number.isInteger(exponent) && exponent > 0;
    return this.#add(Op.power, [a], exponent, polynomial ? this.degree[a] * exponent : undefined);
  }

  /** a / b. A constant divisor becomes a factor, unless the result must be rounded as a quotient. */
  quotient(a: number, b: number, exact = false): number {
    const reciprocal = 1 / this.constant[b];
    const scales = this.degree[a] > 0 && this.degree[b] === 0 && Number.isFinite(reciprocal);
    return scales && !exact ? this.linear([a], [reciprocal]) : this.apply(Op.quotient, a, b);
  }

  /** `then` where the condition is not zero, and `otherwise` elsewhere. */
  select(condition: number, then: number, otherwise: number): number {
    if (this.degree[condition] > 0) return this.#add(Op.select, [condition, then, otherwise], 0);
    return this.constant[condition] === 0 ? otherwise : then;
  }

  /** Any other operation on one or two nodes. */
  apply(op: number, a: number, b?: number): number {
    if (b !== undefined && op === Op.product) return this.product(a, b);
    if (b === undefined || this.degree[b] === 0) {
      const second = b === undefined ? 0 : this.constant[b];
      if (this.degree[a] === 0) return this.number(operate(op, this.constant[a], second, 0));
      if (op === Op.generalPower) return this.power(a, second);
    }
    return this.#add(op, b === undefined ? [a] : [a, b], 0);
  }

  /** The child in a given place. */
  argument(node: number, place = 0): number {
    return this.child[this.start[node] + place];
  }

  #add(op: number, children: readonly number[], constant: number, degree?: number): number {
    let end = this.#open(children.length);
    for (const child of children) this.child[end++] = child;
    const stored = degree === undefined ? NOT_POLYNOMIAL : Math.min(degree, NOT_POLYNOMIAL - 1);
    return this.#close(op, constant, end, stored);
  }

  /** Makes room for the next node's edges, and returns where they begin. */
  #open(edges: number): number {
    const first = this.start[this.size];
    if (first + edges > this.child.length) {
      this.child = withRoom(this.child, first + edges);
      this.weight = withRoom(this.weight, first + edges);
    }
    return first;
  }

  #close(op: number, constant: number, end: number, degree: number): number {
    const node = this.size++;
    if (this.size > this.op.length) {
      this.op = withRoom(this.op, this.size);
      this.degree = withRoom(this.degree, this.size);
      this.constant = withRoom(this.constant, this.size);
      this.start = withRoom(this.start, this.op.length + 1);
    }
    this.op[node] = op;
    this.degree[node] = degree;
    this.constant[node] = constant;
    this.start[node + 1] = end;
    return node;
  }
}
