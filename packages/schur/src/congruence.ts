import type { Kernels } from "@loewner/linalg";
import { type ColumnData, columnTrade, LANES } from "./columns.ts";
import { DenseColumns } from "./dense-columns.ts";
import type { Plan } from "./plan.ts";
import { Arena, roomFor } from "./simd/arena.ts";
import { Team } from "./simd/team.ts";
import type { Target } from "./storage.ts";

/** A block repays waking the threads from about a third of a millisecond of loops. */
const THREADED_BLOCK = 3e5;
/** All such blocks together repay starting the threads from a few milliseconds. */
const THREADED_TOTAL = 3e6;
const TABLE_LENGTH = 2 ** 19;

export function wantsThreads({ work }: Plan, kernels: Kernels): boolean {
  const total = work.reduce((sum, own) => sum + (own > THREADED_BLOCK ? own : 0), 0);
  return total > THREADED_TOTAL && kernels.threads > 1 && typeof SharedArrayBuffer === "function";
}

/** The lengths of the arrays that the loops need beside the plan. */
function measure(plan: Plan) {
  const { size, memberStart, factoredStart, pairsStart, placeStart, termStart } = plan;
  const most = { square: 0, table: 0, pairs: 0, lanes: 0, sums: 0 };
  for (let b = 0; b < size.length; b++) {
    const [n, members] = [size[b], memberStart[b + 1] - memberStart[b]];
    if (members === 0) continue;
    const places = placeStart[b + 1] - placeStart[b];
    const dense = factoredStart[b] - memberStart[b];
    const tabulated = Math.min(dense, Math.max(LANES, Math.floor(TABLE_LENGTH / places)));
    most.square = Math.max(most.square, n * n);
    most.table = Math.max(most.table, tabulated * places);
    most.sums = Math.max(most.sums, LANES * members);
    if (pairsStart[b] > memberStart[b]) most.lanes = Math.max(most.lanes, LANES * places);
    if (plan.bySquares[b]) most.pairs = Math.max(most.pairs, 2 * (n + 8) * LANES);
    for (let j = factoredStart[b]; j < pairsStart[b]; j++) {
      most.pairs = Math.max(most.pairs, 2 * (n + 8) * (termStart[j + 1] - termStart[j]));
    }
  }
  return most;
}

function moveInto(arena: Arena, plan: Plan): Plan {
  const moved = Object.entries(plan).map(([name, array]) => {
    const copy = arena[array instanceof Int32Array ? "integers" : "numbers"](array.length);
    copy.set(array);
    return [name, copy];
  });
  return Object.fromEntries(moved);
}

/** Adds ⟨Fᵢ, U Fⱼ V⟩ of matrix blocks to a target. */
export class Congruence {
  /** The copy of the plan that the loops read. */
  readonly plan: Plan;
  readonly #data: ColumnData;
  readonly #dense: DenseColumns;
  readonly #team: Team<ColumnData>;
  #arena: Arena | undefined;

  constructor(plan: Plan, target: Target, kernels: Kernels, threaded: boolean) {
    const threads = threaded ? kernels.threads : 1;
    const { square, table, pairs, lanes, sums } = measure(plan);
    const room = (...lengths: number[]) => lengths.reduce((sum, k) => sum + roomFor(8 * k), 0);
    const bytes = Object.values(plan).reduce(
      (sum, array) => sum + roomFor(array.byteLength),
      room(square, square, table) + threads * room(pairs, lanes, sums),
    );
    const arena = Arena.open(bytes, threads);
    this.#arena = arena;
    this.plan = moveInto(arena, plan);
    this.#data = {
      plan: this.plan,
      target,
      u: arena.numbers(square),
      v: arena.numbers(square),
      table: arena.numbers(table),
      scratch: Array.from({ length: threads }, () => ({
        pairs: arena.numbers(pairs),
        lanes: arena.numbers(lanes),
        sums: arena.numbers(sums),
      })),
    };
    this.#dense = new DenseColumns(this.plan, kernels);
    this.#team = new Team(arena, columnTrade, this.#data);
  }

  add(b: number, u: Float64Array, v: Float64Array, scale: number): void {
    if (!this.#arena) throw new Error("the Schur complement has been disposed of");
    const { size, memberStart, factoredStart, pairsStart, bySquares, placeStart, work } = this.plan;
    if (memberStart[b] === memberStart[b + 1]) return;
    const { table } = this.#data;
    const length = size[b] ** 2;
    this.#data.u.set(u.length === length ? u : u.subarray(0, length));
    this.#data.v.set(v.length === length ? v : v.subarray(0, length));
    const places = placeStart[b + 1] - placeStart[b];
    const capacity = Math.floor(table.length / places);
    const { job } = this.#team;
    for (let first = memberStart[b], end = first; first < memberStart[b + 1]; first = end) {
      const tableEnd = Math.max(first, Math.min(first + capacity, factoredStart[b]));
      for (let j = first; j < tableEnd; j++) {
        this.#dense.tabulate(b, j, u, v, table.subarray((j - first) * places));
      }
      end = tableEnd < factoredStart[b] ? tableEnd : memberStart[b + 1];
      if (bySquares[b] && first < pairsStart[b]) end = Math.min(end, pairsStart[b]);
      job[0] = b;
      job[1] = first;
      job[2] = end;
      job[3] = scale;
      this.#team.run(Math.ceil((end - first) / LANES), work[b] > THREADED_BLOCK);
    }
  }

  dispose(): void {
    this.#team.dismiss();
    this.#arena?.release();
    this.#arena = undefined;
  }
}
