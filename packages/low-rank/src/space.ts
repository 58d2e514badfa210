import { InputError } from "@loewner/linalg/input";
import type { Model } from "./model.ts";
import { base64 } from "./routines.generated.ts";
import { firstRank, sufficientRank } from "./structure.ts";

/** The address of a matrix of n rows and `rank` columns, stored row by row. */
export type Tall = number;

/** The routines of assembly/index.ts. Short vectors are passed by their `byteOffset`. */
interface Routines {
  setGroups(groups: number, spheres: number, start: number): void;
  setCost(...addresses: number[]): void;
  setConstraints(count: number, ...addresses: number[]): void;
  setRank(rank: number): void;
  /** ⟨A, B⟩. */
  inner(a: Tall, b: Tall): number;
  /** Y ← α X + β Y. */
  update(alpha: number, x: Tall, beta: number, y: Tall): void;
  /** Out ← C U. */
  multiply(u: Tall, out: Tall): void;
  /** zₖ ← ⟨Aₖ, U Vᵀ⟩. */
  measure(u: Tall, v: Tall, z: number): void;
  /** Out ← Out + Σ zₖ Aₖ U. */
  spread(z: number, u: Tall, out: Tall): void;
  /** z_g ← ⟨A_g, B_g⟩ for each group. */
  groupProducts(a: Tall, b: Tall, z: number): void;
  /** Out_g ← Out_g + z_g U_g for each sphere. */
  addGroups(z: number, u: Tall, out: Tall): void;
  /** Makes U tangent to the spheres at V. */
  project(v: Tall, u: Tall): void;
  /** A forward and a backward Gauss-Seidel sweep over the groups, in the tangent space at V. */
  sweep(v: Tall, inverseDiagonal: number, b: Tall, out: Tall, scratch: Tall): void;
  /** sum ← Uᵀ b. */
  weighRows(b: number, u: Tall, sum: number): void;
  /** Out ← Out + b wᵀ. */
  addToRows(b: number, w: number, out: Tall): void;
}

const PAGE = 65536;
const MOST_BYTES = 2 ** 31 - PAGE;
/** The method never holds more matrices than this, nor more vectors of each length. */
const MOST_ARRAYS = 10;

let compiled: WebAssembly.Module | undefined;

/**
 * The model and the method's arrays in one WebAssembly memory. Each matrix has room for the largest
 * rank, which costs nothing until it is used.
 */
export class Space {
  readonly model: Model;
  readonly run: Routines;
  readonly largestRank: number;
  #rank = 0;
  #end = 0;
  readonly #buffer: ArrayBuffer;

  constructor(model: Model) {
    const { order, groupStart, spheres, cost, constraints: a, problem } = model;
    const m = problem.objective.length;
    const costParts = [cost.start, cost.lowerEnd, cost.upperStart, cost.column, cost.value];
    const constraintParts = [a.start, a.row, a.column, a.value];
    const fixed = [groupStart, ...costParts, ...constraintParts].reduce(
      (bytes, part) => bytes + part.byteLength,
      PAGE + 8 * MOST_ARRAYS * (order + m) + 16 * (order + 16) * (model.spikes.length + 1),
    );
    const columnBytes = 8 * MOST_ARRAYS * (order + 1);
    const room = 4 * Math.floor((MOST_BYTES - fixed) / columnBytes / 4);
    if (room < firstRank(order, m)) {
      throw new InputError(`a factor of ${order} rows does not fit the low-rank method's 2 GiB`);
    }
    this.model = model;
    this.largestRank = Math.min(room, sufficientRank(order, m));
    const initial = Math.ceil((fixed + columnBytes * this.largestRank) / PAGE);
    const memory = new WebAssembly.Memory({ initial });
    this.#buffer = memory.buffer;
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    this.run = new WebAssembly.Instance(compiled, { env: { memory } })
      .exports as unknown as Routines;
    const store = (part: Int32Array | Float64Array) => this.store(part);
    this.run.setGroups(groupStart.length - 1, spheres.length, store(groupStart));
    this.run.setCost(...costParts.map(store));
    this.run.setConstraints(a.target.length, ...constraintParts.map(store));
  }

  get rank(): number {
    return this.#rank;
  }

  /** Changing it leaves every matrix to be filled anew. */
  set rank(rank: number) {
    this.#rank = rank;
    this.run.setRank(rank);
  }

  vector(length: number): Float64Array {
    const address = this.#end;
    this.#end += 64 * Math.ceil(length / 8);
    return new Float64Array(this.#buffer, address, length);
  }

  /** The address of a copy. */
  store(part: Int32Array | Float64Array): number {
    const { byteOffset } = this.vector(Math.ceil(part.byteLength / 8));
    const bytes = new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
    new Uint8Array(this.#buffer).set(bytes, byteOffset);
    return byteOffset;
  }

  tall(): Tall {
    return this.vector(this.model.order * this.largestRank).byteOffset;
  }

  view(matrix: Tall): Float64Array {
    return new Float64Array(this.#buffer, matrix, this.model.order * this.#rank);
  }

  copy(from: Tall, to: Tall): void {
    this.view(to).set(this.view(from));
  }
}
