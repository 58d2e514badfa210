import { defaultKernels, type Kernels, type SymmetricMatrix } from "@loewner/linalg";
import type { BlockMap } from "./block-map.ts";
import { type Cliques, findCliques } from "./cliques.ts";
import { Congruence, wantsThreads } from "./congruence.ts";
import { OuterProducts } from "./outer-products.ts";
import { loadValues, makePlan, type Plan } from "./plan.ts";
import { sharedArray } from "./simd/team.ts";
import { denseStorage, numberBorder, type Storage, sparseStorage } from "./storage.ts";
import { addTermSizes, type CongruenceTerm } from "./term-sizes.ts";

/** How a `SchurComplement` is stored and built. */
export interface SchurOptions {
  readonly kernels?: Kernels;
  /** Store the matrix in full whatever its pattern. */
  readonly dense?: boolean;
  /**
   * Give each equality, and each row or cone long enough to fill a sparse matrix, a row of its own
   * past the variables: its term w a aᵀ becomes the border (aᵀ, −1/w), and the matrix indefinite.
   * Equalities take the weight ∞. With "rows", cones get no such row, and may have many terms.
   */
  readonly border?: boolean | "rows";
  /** The values in `map.problem.entries` will be overwritten between builds; `clear` reads them. */
  readonly varying?: boolean;
}

function chooseStorage(map: BlockMap, cliques: Cliques, options: SchurOptions, shared: boolean) {
  const m = map.variables;
  const allocate = shared ? sharedArray : (length: number) => new Float64Array(length);
  const length = (c: number): number => cliques.start[c + 1] - cliques.start[c];
  const isEquality = new Uint8Array(cliques.count);
  for (const [b, { cone, size }] of map.blocks.entries()) {
    const first = cliques.firstRow[b];
    if (cone === "zero" && options.border) isEquality.fill(1, first, first + size);
  }
  const plain = numberBorder(m, cliques, (c) => isEquality[c] === 1);
  if (options.dense) return denseStorage(plain, allocate);
  const mayMove = (c: number): boolean =>
    c >= map.blocks.length || (options.border !== "rows" && map.blocks[c].cone !== "semidefinite");
  const isLong = (c: number): boolean => length(c) > 100 + 4 * Math.sqrt(m) && mayMove(c);
  const wide = numberBorder(m, cliques, (c) => isEquality[c] === 1 || isLong(c));
  const border = options.border && wide.order - plain.order <= m / 4 ? wide : plain;
  return sparseStorage(m, cliques, border, allocate) ?? denseStorage(plain, allocate);
}

/**
 * Builds H = Σ over blocks of ⟨Fᵢ, E(Fⱼ)⟩, for a linear map E on each block: the Schur complement of
 * an interior point method, or the Hessian of a barrier. Call `clear`, add each block's terms, then
 * `finish`. Call `dispose` at the end, to release any threads.
 */
export class SchurComplement {
  /** The lower triangle, dense or sparse as the pattern says. The same object after each build. */
  readonly matrix: SymmetricMatrix;
  /** Roughly how many scalar multiply-adds the matrix blocks' loops take in one build. */
  readonly work: number;
  readonly #varying: boolean;
  readonly #map: BlockMap;
  readonly #plan: Plan;
  readonly #cliques: Cliques;
  readonly #storage: Storage;
  readonly #congruence: Congruence;
  readonly #outer: OuterProducts;
  readonly #column: Float64Array;
  #terms: CongruenceTerm[] = [];

  constructor(map: BlockMap, options: SchurOptions = {}) {
    const { kernels = defaultKernels(), varying = false } = options;
    this.#varying = varying;
    this.#map = map;
    const plan = makePlan(map, kernels, varying);
    this.work = plan.work.reduce((sum, own) => sum + own, 0);
    const threaded = wantsThreads(plan, kernels);
    this.#cliques = findCliques(map, plan);
    this.#storage = chooseStorage(map, this.#cliques, options, threaded);
    const { matrix, borderRow: _, ...target } = this.#storage;
    this.matrix = matrix;
    this.#congruence = new Congruence(plan, target, kernels, threaded);
    this.#plan = this.#congruence.plan;
    this.#outer = new OuterProducts(this.#cliques, this.#storage, kernels);
    this.#column = new Float64Array(map.variables);
  }

  /** The row of the matrix that belongs to row r of vector block b, or −1 if none does. */
  borderRow(b: number, r: number): number {
    return this.#storage.borderRow[this.#cliques.firstRow[b] + r];
  }

  clear(): void {
    this.#terms = [];
    const { values, order, slots } = this.#storage;
    if (slots) values.fill(0);
    else for (let j = 0; j < order; j++) values.fill(0, j + j * order, (j + 1) * order);
    if (!this.#varying) return;
    const { value } = this.#map.problem.entries;
    const { coefficient, source } = this.#cliques;
    loadValues(this.#plan, value);
    for (let k = 0; k < source.length; k++) coefficient[k] = value[source[k]];
  }

  /** For a matrix block: E(D) = scale · sym(U D V), with U and V symmetric and stored in full. */
  addCongruence(b: number, u: Float64Array, v: Float64Array, scale = 1): void {
    this.#congruence.add(b, u, v, scale);
    this.#terms.push({ b, u, v, scale });
  }

  /**
   * For each variable, the size of the products that `addCongruence` summed into its diagonal entry.
   * Rounding errors grow with that, not with the entry. U and V must be as they were.
   */
  termSizes(): Float64Array {
    const sizes = new Float64Array(this.#map.variables);
    for (const term of this.#terms) addTermSizes(this.#plan, term, sizes);
    return sizes;
  }

  /** For a vector block: E(d) = weights ∘ d. */
  addDiagonal(b: number, weights: Float64Array): void {
    const { firstRow, start, coefficient } = this.#cliques;
    for (let r = 0, c = firstRow[b]; r < this.#map.blocks[b].size; r++, c++) {
      this.#outer.add(c, coefficient, start[c], weights[r]);
    }
  }

  /** For a second-order cone: E(d) = scale · w wᵀ d. With a border, once in each build. */
  addRankOne(b: number, w: Float64Array, scale: number): void {
    const { matrix, row, value } = this.#map.problem.entries;
    const { entryStart } = this.#map;
    for (let e = entryStart[b], k = -1, previous = 0; e < entryStart[b + 1]; e++) {
      if (matrix[e] === 0) continue;
      if (matrix[e] !== previous) this.#column[++k] = 0;
      previous = matrix[e];
      this.#column[k] += value[e] * w[row[e]];
    }
    this.#outer.add(b, this.#column, 0, scale);
  }

  /**
   * For a matrix block and any E, at the cost of one call for each of its variables. `apply` must
   * leave its first argument as it is. If E is not self-adjoint, pass a full matrix of the same
   * order as `matrix` to receive the terms in its place.
   */
  addOperator(
    b: number,
    apply: (d: Float64Array, out: Float64Array) => void,
    unsymmetric?: Float64Array,
  ): void {
    const { memberStart, entryStart, row, column, weight, variable, size } = this.#plan;
    const { values, order, slots, slotStart } = this.#storage;
    const n = size[b];
    let slot = slotStart[b];
    const [f, image] = [new Float64Array(n * n), new Float64Array(n * n)];
    for (let j = memberStart[b]; j < memberStart[b + 1]; j++) {
      f.fill(0);
      for (let e = entryStart[j]; e < entryStart[j + 1]; e++) {
        f[row[e] + column[e] * n] += weight[e];
        f[column[e] + row[e] * n] += weight[e];
      }
      apply(f, image);
      for (let i = unsymmetric ? memberStart[b] : j; i < memberStart[b + 1]; i++) {
        let sum = 0;
        for (let e = entryStart[i]; e < entryStart[i + 1]; e++) {
          sum += 2 * weight[e] * image[row[e] + column[e] * n];
        }
        const [p, q] = [variable[i], variable[j]];
        if (unsymmetric) unsymmetric[p + q * order] += sum;
        else values[slots ? slots[slot++] : Math.max(p, q) + Math.min(p, q) * order] += sum;
      }
    }
  }

  finish(): SymmetricMatrix {
    this.#outer.flush();
    return this.matrix;
  }

  dispose(): void {
    this.#congruence.dispose();
  }
}
