import { type Row, rowMagnitude, rowTimes, sparseRow } from "../rows.ts";
import type { Work } from "../work.ts";
import type { Answer, MisqpRequest } from "./answers.ts";
import { digest, journalLine, openJournal, requestKey } from "./journal.ts";
import type { Settings } from "./options.ts";
import { decode, type Space, violationOf } from "./space.ts";

/** A point at which the evaluation succeeded. */
export interface Point {
  readonly z: Float64Array;
  /** Of every function of the `Space`. */
  readonly values: Float64Array;
  /** The largest violation of a constraint, less what rounding explains. */
  readonly violation: number;
}

/** An answer kept as the entries in which it differs from another, as most do in few. */
interface Stored {
  readonly base?: Float64Array;
  readonly changes: Row;
}

export class EvaluationLimit extends Error {}

function compress(answer: Float64Array, base?: Float64Array): Stored {
  if (!base) return { changes: sparseRow(answer) };
  const { index } = sparseRow(answer.map((value, i) => value - base[i]));
  return { base, changes: { index, value: Float64Array.from(index, (i) => answer[i]) } };
}

function expand({ base, changes }: Stored, length: number): Float64Array {
  const answer = base ? base.slice(0, length) : new Float64Array(length);
  for (let k = 0; k < changes.index.length; k++) answer[changes.index[k]] = changes.value[k];
  return answer;
}

/**
 * Stands between the method and the functions, so that no point is evaluated twice. The method
 * pauses while requests are `waiting`, and whoever drives it answers them, in any order.
 */
export class Evaluator {
  readonly waiting = new Map<MisqpRequest, (answer: Answer) => void>();
  readonly counts = { values: 0, derivatives: 0, failed: 0, resumed: 0 };
  /** The feasible point with the least objective; failing that, the least infeasible. */
  best?: Point;
  firstFailure?: string;

  readonly #space: Space;
  readonly #settings: Settings;
  readonly #known = new Map<string, Stored | undefined>();
  readonly #journalled: Map<string, Answer>;
  #largestObjective = 0;

  constructor(space: Space, settings: Settings) {
    this.#space = space;
    this.#settings = settings;
    this.#journalled = settings.journal ? openJournal(settings.journal, space) : new Map();
  }

  answer(request: MisqpRequest, answer: Answer): void {
    this.#settings.journal?.append(journalLine(request, answer));
    this.waiting.get(request)?.(answer);
    this.waiting.delete(request);
  }

  isFeasible(point: Point): boolean {
    return point.violation <= this.#settings.tolerance;
  }

  /** Whether `a` is better than `b` by more than the relative `margin`. */
  isBetter(a: Point, b: Point | undefined, margin = 0): boolean {
    if (!b) return true;
    if (!this.isFeasible(b)) return this.isFeasible(a) || a.violation < (1 - margin) * b.violation;
    const gain = b.values[0] - a.values[0];
    return this.isFeasible(a) && gain > margin * this.objectiveSize(b);
  }

  /** What gains near a point are measured against: at least 1, unless no value was so large. */
  objectiveSize(point: Point): number {
    return Math.max(Math.min(this.#largestObjective, 1), Math.abs(point.values[0]));
  }

  /** The points at `zs`, undefined where the evaluation fails. `near` is a point close to all. */
  *points(zs: readonly Float64Array[], near?: Point): Work<(Point | undefined)[]> {
    const { maxEvaluations } = this.#settings;
    const xs = zs.map((z) => decode(this.#space, z));
    const keys = xs.map((x) => requestKey({ kind: "values", x }));
    const allowed = maxEvaluations - this.counts.values;
    const unknown = new Map(keys.flatMap((key, k) => (this.#known.has(key) ? [] : [[key, k]])));
    for (const [key, k] of [...unknown].slice(0, allowed)) {
      const seen = (answer: Float64Array) => this.#consider(this.#point(zs[k], xs[k], answer));
      this.#request(key, { kind: "values", x: xs[k] }, near?.values, seen);
    }
    while (this.waiting.size > 0) yield;
    if (unknown.size > allowed) {
      throw new EvaluationLimit(`reached the limit of ${maxEvaluations} evaluations`);
    }
    return keys.map((key, k) => {
      const stored = this.#known.get(key);
      return stored && this.#point(zs[k], xs[k], expand(stored, this.#space.evaluated));
    });
  }

  /** The caller's derivatives at a point, as in an `Answer`; undefined if the call fails. */
  *derivatives({ z }: Point): Work<Float64Array | undefined> {
    const request = { kind: "derivatives", x: decode(this.#space, z) } as const;
    const key = requestKey(request);
    if (!this.#known.has(key)) this.#request(key, request);
    while (this.waiting.size > 0) yield;
    const stored = this.#known.get(key);
    return stored && expand(stored, this.#space.evaluated * z.length);
  }

  #request(
    key: string,
    request: MisqpRequest,
    base?: Float64Array,
    seen?: (answer: Float64Array) => void,
  ): void {
    const keep = (answer: Answer): void => {
      this.counts[request.kind]++;
      if (typeof answer === "string") {
        this.counts.failed++;
        this.firstFailure ??= answer;
        this.#known.set(key, undefined);
      } else {
        this.#known.set(key, compress(answer, base));
        seen?.(answer);
      }
    };
    const earlier = this.#journalled.get(key);
    if (earlier === undefined) this.waiting.set(request, keep);
    else {
      if (request.kind === "values") this.counts.resumed++;
      this.#journalled.delete(key);
      keep(earlier);
    }
  }

  #point(z: Float64Array, x: Float64Array, answer: Float64Array): Point {
    const space = this.#space;
    const values = new Float64Array(space.floor.length);
    values.set(answer);
    values[0] *= space.sign;
    let violation = 0;
    for (let i = 1; i < values.length; i++) {
      const row = i < space.evaluated ? undefined : space.linear[i - space.evaluated];
      if (row) values[i] = rowTimes(row, x);
      const rounding = 1e-14 * (row ? rowMagnitude(row, x) : Math.abs(values[i]));
      violation = Math.max(violation, violationOf(space, values, i) - rounding);
    }
    return { z, values, violation };
  }

  /** Ties are broken by the points themselves, so the order of the answers does not matter. */
  #consider(point: Point): void {
    const best = this.best;
    this.#largestObjective = Math.max(this.#largestObjective, Math.abs(point.values[0]));
    if (best && this.isBetter(best, point)) return;
    if (!best || this.isBetter(point, best) || digest(point.z) < digest(best.z)) this.best = point;
  }
}
