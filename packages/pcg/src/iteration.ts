// What all the methods share: the options, the limits, and a verdict from the true residual.
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { norm } from "@loewner/linalg/vectors";
import { type Product, productOf } from "./operator.ts";
import type { KrylovOperator, KrylovOptions, KrylovResult, KrylovStatus } from "./types.ts";
import { type KrylovWorkspace, krylovWorkspace } from "./workspace.ts";

const OPTIONS =
  "tolerance maxIterations timeLimit start monitor preconditioner out workspace verify";

/** Runs a method from `x` and its residual `r`, both updated in place, until a reason to end. */
export type Cycle = (state: Iteration) => KrylovStatus | "restart";

export function checkPositive(name: string, value: number | undefined, orZero = false): void {
  if (value === undefined || (typeof value === "number" && (orZero ? value >= 0 : value > 0)))
    return;
  throw new InputError(`${name} must be ${orZero ? "at least 0" : "positive"}, not ${value}`);
}

export function checkCount(name: string, value: number): void {
  if (Number.isInteger(value) && value >= 1) return;
  throw new InputError(`${name} must be a positive integer, not ${value}`);
}

function checkVector(name: string, x: ArrayLike<number>, order: number): void {
  if (x.length !== order) throw new InputError(`${name} has ${x.length} entries, not ${order}`);
  for (let i = 0; i < order; i++) {
    if (!Number.isFinite(x[i]))
      throw new InputError(`${name}[${i}] is ${x[i]}, not a finite number`);
  }
}

export class Iteration {
  readonly multiply: Product;
  readonly precondition: Product;
  readonly x: Float64Array;
  readonly r: Float64Array;
  iterations = 0;
  /** The relative residual, as the method's recurrence has it. */
  private estimate = 1;
  private readonly b: Float64Array;
  private readonly normB: number;
  private readonly options: KrylovOptions;
  private readonly tolerance: number;
  private readonly maxIterations: number;
  private readonly deadline: number;
  private readonly workspace: KrylovWorkspace;

  constructor(a: KrylovOperator, b: ArrayLike<number>, options: KrylovOptions, own: string[] = []) {
    const n = b.length;
    const { start, out, preconditioner, timeLimit } = options;
    rejectUnknownKeys(options, [...OPTIONS.split(" "), ...own]);
    checkPositive("tolerance", options.tolerance, true);
    checkPositive("maxIterations", options.maxIterations, true);
    checkPositive("timeLimit", timeLimit, true);
    checkVector("b", b, n);
    if (start) checkVector("start", start, n);
    if (out && out.length !== n) throw new InputError(`out has ${out.length} entries, not ${n}`);

    this.options = options;
    this.tolerance = options.tolerance ?? 1e-8;
    this.maxIterations = options.maxIterations ?? Math.max(100, 10 * n);
    this.deadline = performance.now() + 1000 * (timeLimit ?? Number.POSITIVE_INFINITY);
    this.multiply = productOf(a, n);
    this.precondition = preconditioner ? (r, z) => preconditioner.apply(r, z) : (r, z) => z.set(r);
    this.workspace = options.workspace ?? krylovWorkspace();
    this.b = this.workspace.vector(0, n);
    this.r = this.workspace.vector(1, n);
    this.b.set(b);
    this.normB = norm(this.b);
    this.x = out ?? new Float64Array(n);
    if (start && this.normB > 0) this.x.set(start);
    else this.x.fill(0);
  }

  /** The method's own vector in a slot, set to zero. */
  vector(slot: number): Float64Array {
    return this.workspace.vector(slot + 2, this.b.length);
  }

  /** Counts an iteration that left about this residual norm, and gives any reason to end. */
  advance(residualNorm: number): KrylovStatus | "restart" | undefined {
    const residual = residualNorm / this.normB;
    this.estimate = residual;
    const iteration = ++this.iterations;
    const stop = this.options.monitor?.({ iteration, residual }) === "stop";
    if (!Number.isFinite(residual)) return "breakdown";
    if (stop) return "stopped";
    // Below the rounding error of b, the recurrence says nothing about the true residual.
    if (residual <= Math.max(this.tolerance, Number.EPSILON)) return "restart";
    return this.limit();
  }

  /** Repeats cycles until the true residual is small enough, or stops falling. */
  run(cycle: Cycle, leastGain = 0.5): KrylovResult {
    const { x, r, b } = this;
    r.set(b);
    let residual = this.normB === 0 ? 0 : this.options.start ? this.recompute() : 1;
    let status: KrylovStatus | undefined;
    while (status === undefined && !(residual <= this.tolerance)) {
      const before = residual;
      this.estimate = residual;
      const outcome = this.limit() ?? cycle(this);
      const isLast = outcome !== "restart" || this.estimate <= this.tolerance;
      residual = isLast && this.options.verify === false ? this.estimate : this.recompute();
      if (outcome !== "restart") status = outcome;
      else if (!Number.isFinite(residual)) status = "breakdown";
      else if (residual > this.tolerance && residual > (1 - leastGain) * before) {
        status = this.limit() ?? "stagnated";
      }
    }
    const geometric = status === "negative-curvature" || status === "boundary";
    if (status === undefined || (residual <= this.tolerance && !geometric)) status = "converged";
    return { status, x, iterations: this.iterations, residual };
  }

  private limit(): KrylovStatus | undefined {
    if (this.iterations >= this.maxIterations) return "iteration-limit";
    const timed = this.options.timeLimit !== undefined;
    return timed && performance.now() >= this.deadline ? "time-limit" : undefined;
  }

  private recompute(): number {
    const { r, b } = this;
    this.multiply(this.x, r);
    for (let i = 0; i < r.length; i++) r[i] = b[i] - r[i];
    return norm(r) / this.normB;
  }
}
