/** Branch-and-bound (Land and Doig, 1960; Dakin, 1965) over any `Relaxation`. */
import { wholeRange } from "../checks.ts";
import { clamp, largest } from "../rows.ts";
import { quietly, type Work } from "../work.ts";
import type { Brancher, BranchingRule } from "./branching.ts";
import type { Relaxation, RelaxedSolution } from "./relaxation.ts";
import { BoundHeap, type NodeQueue, type NodeSelection } from "./selection.ts";

export interface TreeSettings {
  readonly branching: BranchingRule;
  readonly selection: NodeSelection;
  /** A node is closed when its bound is within the larger of these of the incumbent. */
  readonly relativeGap: number;
  readonly absoluteGap: number;
  /** Whether to look for incumbents by rounding all the integers at once, and one by one. */
  readonly rounding: boolean;
  readonly diving?: boolean;

  /** Whether the whole numbers in x are an assignment that may not be returned. */
  readonly excludes?: (x: Float64Array) => boolean;
}

/** A box: its parent's, with the range of one variable narrowed. */
interface Box {
  readonly parent?: Box;
  readonly variable: number;
  readonly lower: number;
  readonly upper: number;
  readonly depth: number;
}

interface Node {
  readonly box?: Box;
  readonly bound: number;
  /** The relaxed values of the integer variables. Dropped, as is `start`, once branched on. */
  values?: Float64Array;
  start?: unknown;
  closed?: boolean;
}

const INTEGRALITY = 1e-6;
/** Integers without bounds can make a branch endless, so one this much deeper is given up. */
const SPARE_DEPTH = 1000;
const MOST_DIVE = 500;

const fractionOf = (value: number): number => value - Math.floor(value);
const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) <= INTEGRALITY;

export class Tree {
  incumbent?: Float64Array;
  objective = Infinity;
  nodes = 0;
  /** The boxes given up without a proof: their relaxation failed, or they lay too deep. */
  undecided = 0;

  readonly #relaxation: Relaxation;
  readonly #settings: TreeSettings;
  readonly #integers: Int32Array;
  readonly #brancher: Brancher;
  readonly #queue: NodeQueue<Node>;
  readonly #open = new BoundHeap<Node>();
  readonly #root: { lower: Float64Array; upper: Float64Array };
  readonly #lower: Float64Array;
  readonly #upper: Float64Array;
  #closedBound = Infinity;
  #started = false;

  constructor(relaxation: Relaxation, settings: TreeSettings) {
    const lower = Float64Array.from(relaxation.lower);
    const upper = Float64Array.from(relaxation.upper);
    this.#relaxation = relaxation;
    this.#settings = settings;
    this.#integers = Int32Array.from(relaxation.integers);
    for (const j of this.#integers) [lower[j], upper[j]] = wholeRange(lower[j], upper[j]);
    this.#brancher = settings.branching(lower.length);
    this.#queue = settings.selection();
    this.#root = { lower, upper };
    this.#lower = lower.slice();
    this.#upper = upper.slice();
  }

  /** No integer point has an objective below this. */
  get bound(): number {
    if (!this.#started) return -Infinity;
    while (this.#open.top?.closed) this.#open.pop();
    return Math.min(this.#open.top?.bound ?? Infinity, this.#closedBound, this.objective);
  }

  /** A box whose bound reaches this cannot improve on the incumbent by more than the gap. */
  get cutoff(): number {
    const { relativeGap, absoluteGap } = this.#settings;
    if (!Number.isFinite(this.objective)) return this.objective;
    return this.objective - Math.max(absoluteGap, relativeGap * Math.abs(this.objective));
  }

  /** The search. It yields the count of nodes after each one. */
  *search(start?: ArrayLike<number>): Work<void, number> {
    if (start) yield* this.#tryAssignment(Float64Array.from(this.#integers, (j) => start[j]));
    this.#enqueue([yield* this.#visit()]);
    this.#started = true;
    let nextRounding = 0;
    const next = () => this.#queue.pop(this.incumbent !== undefined);
    for (let node = next(); node; node = next()) {
      if (this.#settings.rounding && this.nodes >= nextRounding && node.bound < this.cutoff) {
        nextRounding = 2 * this.nodes + 10;
        this.#enter(node.box);
        if (node.values) yield* this.#tryAssignment(node.values, node.start);
        if (this.#settings.diving && this.nodes > 1) yield* this.#dive(node);
      }
      if (node.bound < this.cutoff) yield* this.#branch(node);
      else this.#close(node.bound);
      node.closed = true;
      node.values = node.start = undefined;
    }
  }

  #enqueue(nodes: readonly (Node | undefined)[]): void {
    const open = nodes.filter((node) => node !== undefined);
    this.#queue.push(open);
    this.#open.push(open);
  }

  #close(bound: number): undefined {
    this.#closedBound = Math.min(this.#closedBound, bound);
  }

  #enter(box: Box | undefined): void {
    this.#lower.set(this.#root.lower);
    this.#upper.set(this.#root.upper);
    for (let at = box; at; at = at.parent) {
      this.#lower[at.variable] = Math.max(this.#lower[at.variable], at.lower);
      this.#upper[at.variable] = Math.min(this.#upper[at.variable], at.upper);
    }
  }

  *#relax(start: unknown): Work<RelaxedSolution> {
    const node = { lower: this.#lower, upper: this.#upper, cutoff: this.cutoff, start };
    const answer = this.#relaxation.solve(node);
    return "bound" in answer ? answer : yield* quietly(answer);
  }

  /** Keeps the solution of a relaxation whose integers were all fixed, if it is the best so far. */
  #offer({ x, objective }: RelaxedSolution): void {
    if (!x || objective === undefined || !(objective < this.objective)) return;
    this.incumbent = x.slice();
    for (const j of this.#integers) this.incumbent[j] = this.#lower[j];
    this.objective = objective;
  }

  /** Fixes the integers at the nearest whole values in the current box, and solves for the rest. */
  *#tryAssignment(values: Float64Array, start?: unknown): Work<void> {
    for (const [k, j] of this.#integers.entries()) {
      const whole = clamp(Math.round(values[k]), this.#lower[j], this.#upper[j]) + 0;
      this.#lower[j] = this.#upper[j] = whole;
    }
    if (!this.#settings.excludes?.(this.#lower)) this.#offer(yield* this.#relax(start));
  }

  /**
   * Rounds up the variable with the largest fraction, or down where that leads nowhere, and solves
   * again until all are whole. Choosing an option settles more than ruling one out does.
   */
  *#dive(node: Node): Work<void> {
    this.#enter(node.box);
    let { values, start } = node;
    for (let solves = 0; values && solves < Math.min(this.nodes + 20, MOST_DIVE); solves++) {
      const fractions = values.map((value) => (isWhole(value) ? 0 : fractionOf(value)));
      if (largest(fractions) === 0) return yield* this.#tryAssignment(values, start);
      const k = fractions.indexOf(largest(fractions));
      const [j, below] = [this.#integers[k], Math.floor(values[k])];
      const lower = this.#lower[j];
      this.#lower[j] = below + 1;
      let solution = yield* this.#relax(start);
      if (solution.bound >= this.cutoff) {
        [this.#lower[j], this.#upper[j]] = [lower, below];
        solution = yield* this.#relax(start);
      }
      values =
        solution.x && solution.bound < this.cutoff ? this.#integerValues(solution.x) : undefined;
      start = solution.start;
    }
  }

  /** Solves a box's relaxation, and returns its node unless that settles the box. */
  *#visit(box?: Box, parent?: Node): Work<Node | undefined, number> {
    yield this.nodes;
    this.#enter(box);
    this.nodes++;
    const isLeaf = this.#integers.every((j) => this.#lower[j] === this.#upper[j]);
    if (isLeaf && this.#settings.excludes?.(this.#lower)) return undefined;
    const solution = yield* this.#relax(parent?.start);
    const { x, start } = solution;
    const inherited = parent?.bound ?? -Infinity;
    const bound = Number.isNaN(solution.bound) ? inherited : Math.max(solution.bound, inherited);
    if (box && parent) this.#learn(box, parent, bound);
    const values = x && this.#integerValues(x);
    if (isLeaf) this.#offer(solution);
    else if (bound < this.cutoff && values?.every(isWhole)) {
      yield* this.#tryAssignment(values, start);
    }
    if (bound >= this.cutoff) return this.#close(bound);
    if (!isLeaf && (box?.depth ?? 0) < 10 * this.#integers.length + SPARE_DEPTH) {
      return { box, bound, values, start };
    }
    this.undecided++;
    return this.#close(bound);
  }

  #integerValues(x: Float64Array): Float64Array | undefined {
    const values = new Float64Array(this.#integers.length);
    for (let k = 0; k < values.length; k++) {
      const j = this.#integers[k];
      if (!Number.isFinite(x[j])) return undefined;
      values[k] = clamp(x[j], this.#lower[j], this.#upper[j]);
    }
    return values;
  }

  #learn(box: Box, parent: Node, bound: number): void {
    const value = parent.values?.[this.#integers.indexOf(box.variable)];
    const gain = Math.min(bound, this.objective) - parent.bound;
    if (value === undefined || isWhole(value) || !Number.isFinite(gain)) return;
    this.#brancher.observe?.(box.variable, clamp(value, box.lower, box.upper) - value, gain);
  }

  /**
   * The variable to branch on and its relaxed value. Where none is fractional, yet the node is not
   * settled, any variable that is not fixed will do: the one least close to a whole number.
   */
  #choose({ values }: Node): [variable: number, value: number] {
    let chosen: [number, number] = [-1, 0];
    let best = -Infinity;
    const anyFractional = values?.some((value) => !isWhole(value));
    for (let k = 0; k < this.#integers.length; k++) {
      const j = this.#integers[k];
      const [lower, upper] = [this.#lower[j], this.#upper[j]];
      if (lower === upper) continue;
      const middle = Number.isFinite(upper - lower) ? (lower + upper) / 2 : clamp(0, lower, upper);
      const value = values?.[k] ?? middle;
      if (anyFractional && isWhole(value)) continue;
      const score = anyFractional
        ? this.#brancher.score(j, fractionOf(value))
        : Math.abs(value - Math.round(value));
      if (chosen[0] < 0 || score > best) [chosen, best] = [[j, value], score];
    }
    return chosen;
  }

  *#branch(node: Node): Work<void, number> {
    this.#enter(node.box);
    const [variable, value] = this.#choose(node);
    const split = Math.min(Math.floor(value), this.#upper[variable] - 1);
    const shared = { parent: node.box, variable, depth: (node.box?.depth ?? 0) + 1 };
    const down = { ...shared, lower: -Infinity, upper: split };
    const up = { ...shared, lower: split + 1, upper: Infinity };
    const [near, far] = value - split < 0.5 ? [down, up] : [up, down];
    // The nearer child is solved last, so that a dive goes on from the relaxation's latest state.
    const second = yield* this.#visit(far, node);
    const first = yield* this.#visit(near, node);
    this.#enqueue([first, second]);
  }
}
