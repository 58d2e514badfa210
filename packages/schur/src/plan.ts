/**
 * Chooses, for each matrix of each block, how to compute its column of ⟨Fᵢ, U Fⱼ V⟩, after Fujisawa,
 * Kojima and Nakata (1997). A block's matrices, its members, are sorted by falling number of
 * entries, and each meets itself and those after it. Three ranges follow one another:
 *
 * - dense: U Fⱼ V by the kernels;
 * - factored: only the needed entries of U Fⱼ V, from Fⱼ = Σ l rᵀ;
 * - pairs: a sum over pairs of entries, or over pairs of `squares`. Members that are squares stand in
 *   the order of their variables.
 */
import type { Kernels } from "@loewner/linalg";
import type { ConicEntries } from "@loewner/problem";
import { blockMembers, type Member, requireMemory } from "@loewner/problem/toolkit";
import type { BlockMap } from "./block-map.ts";
import { LANES } from "./columns.ts";
import { productCost } from "./costs.ts";
import { Factoriser, type Shape, type Terms } from "./factorise.ts";
import {
  type Square,
  type SquareTable,
  squaresCost,
  squaresOf,
  tabulateSquares,
} from "./squares.ts";

/** Plain arrays alone, so that a copy can go to another thread. */
export interface Plan extends Terms, SquareTable {
  readonly size: Int32Array;
  /** By block: where its members, and their second and third ranges, begin. */
  readonly memberStart: Int32Array;
  readonly factoredStart: Int32Array;
  readonly pairsStart: Int32Array;
  /** By block: 1 where the third range is of squares. */
  readonly bySquares: Int32Array;
  /** By block: the cost of its loops, and where its places begin. */
  readonly work: Float64Array;
  readonly placeStart: Int32Array;
  /** The lower-triangle places that a block's members use, those of the last members first. */
  readonly placeRow: Int32Array;
  readonly placeColumn: Int32Array;
  /** By member. `needed` counts the places that it and those after it use, from `firstRow` down. */
  readonly variable: Int32Array;
  readonly needed: Int32Array;
  readonly firstRow: Int32Array;
  readonly entryStart: Int32Array;
  readonly termStart: Int32Array;
  /** By entry. The weight is the value, halved on the diagonal. */
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly place: Int32Array;
  readonly weight: Float64Array;
  /** The entry of the problem that each comes from. */
  readonly source: Int32Array;
  /** The nonzeros of the terms. */
  readonly vectorValue: Float64Array;
}

/** A plan before its terms are known. */
type Layout = Omit<Plan, keyof Terms | keyof SquareTable | "vectorValue">;

/** Squares are not worth finding for fewer members, or for members of one or two entries. */
const FEWEST_SQUARES = { members: 32, entriesEach: 2.5 };
/** They are more accurate, and so are taken even where they cost this much more. */
const SQUARES_ALLOWANCE = 1.3;

function membersOf(map: BlockMap, b: number): Member[] {
  const members = blockMembers(map.problem.entries, map.entryStart[b], map.entryStart[b + 1]);
  return members.sort((p, q) => q.to - q.from - (p.to - p.from));
}

/** Of one column by each formula, and of the part of the dense one that the loops do. */
type Costs = Record<"dense" | "factored" | "pairs" | "gathering", number>;

/** The ends of the first two ranges that make the summed cost least. */
function cheapestSplit(costs: readonly Costs[]): [number, number] {
  let dense = 0;
  let factored = { cost: 0, denseEnd: 0 };
  let pairs = { cost: 0, denseEnd: 0, factoredEnd: 0 };
  for (let j = 0; j < costs.length; j++) {
    dense += costs[j].dense;
    factored.cost += costs[j].factored;
    pairs.cost += costs[j].pairs;
    if (dense < factored.cost) factored = { cost: dense, denseEnd: j + 1 };
    if (factored.cost < pairs.cost) pairs = { ...factored, factoredEnd: j + 1 };
  }
  return [pairs.denseEnd, pairs.factoredEnd];
}

/** Takes the plan's numbers from the values of the problem's entries. */
export function loadValues(plan: Plan, value: Float64Array): void {
  const { row, column, source, weight, vectorSource, vectorFactor, vectorValue } = plan;
  for (let k = 0; k < weight.length; k++) {
    weight[k] = value[source[k]] / (row[k] === column[k] ? 2 : 1);
  }
  for (let k = 0; k < vectorValue.length; k++) {
    vectorValue[k] = vectorFactor[k] * (vectorSource[k] < 0 ? 1 : value[vectorSource[k]]);
  }
}

function emptyLayout(map: BlockMap, memberCount: number): Layout {
  const blockCount = map.blocks.length;
  const entryCount = map.problem.entries.value.length;
  return {
    size: Int32Array.from(map.blocks, ({ size }) => size),
    memberStart: new Int32Array(blockCount + 1),
    factoredStart: new Int32Array(blockCount),
    pairsStart: new Int32Array(blockCount),
    bySquares: new Int32Array(blockCount),
    work: new Float64Array(blockCount),
    placeStart: new Int32Array(blockCount + 1),
    placeRow: new Int32Array(entryCount),
    placeColumn: new Int32Array(entryCount),
    variable: new Int32Array(memberCount),
    needed: new Int32Array(memberCount),
    firstRow: new Int32Array(memberCount),
    entryStart: new Int32Array(memberCount + 1),
    termStart: new Int32Array(memberCount + 1),
    row: new Int32Array(entryCount),
    column: new Int32Array(entryCount),
    place: new Int32Array(entryCount),
    weight: new Float64Array(entryCount),
    source: new Int32Array(entryCount),
  };
}

function copyEntries(plan: Layout, b: number, members: readonly Member[], entries: ConicEntries) {
  let j = plan.memberStart[b];
  for (const { variable, from, to } of members) {
    let k = plan.entryStart[j];
    for (let e = from; e < to; e++, k++) {
      plan.row[k] = entries.row[e];
      plan.column[k] = entries.column[e];
      plan.source[k] = e;
    }
    plan.variable[j++] = variable;
    plan.entryStart[j] = k;
  }
  plan.memberStart[b + 1] = j;
}

/** `numbers` has room for the block, and is all zeros before and after. */
function numberPlaces(plan: Layout, b: number, numbers: Int32Array): void {
  const { row, column, placeRow, placeColumn } = plan;
  const n = plan.size[b];
  const first = plan.placeStart[b];
  let [count, firstRow] = [0, n];
  for (let j = plan.memberStart[b + 1] - 1; j >= plan.memberStart[b]; j--) {
    for (let e = plan.entryStart[j]; e < plan.entryStart[j + 1]; e++) {
      const p = row[e] + column[e] * n;
      if (numbers[p] === 0) {
        placeRow[first + count] = row[e];
        placeColumn[first + count] = column[e];
        numbers[p] = ++count;
        firstRow = Math.min(firstRow, column[e]);
      }
      plan.place[e] = numbers[p] - 1;
    }
    plan.needed[j] = count;
    plan.firstRow[j] = firstRow;
  }
  plan.placeStart[b + 1] = first + count;
  for (let p = first; p < first + count; p++) numbers[placeRow[p] + placeColumn[p] * n] = 0;
}

function costsOf(plan: Layout, b: number, j: number, shape: Shape, kernels: Kernels): Costs {
  const { rank, length } = shape;
  const n = plan.size[b];
  const own = plan.entryStart[j + 1] - plan.entryStart[j];
  const remaining = plan.entryStart[plan.memberStart[b + 1]] - plan.entryStart[j];
  const vectors = Math.min(n * length, 2 * n * rank + productCost(n, rank, n, kernels));
  const adding = 2 * (plan.memberStart[b + 1] - j);
  const gathering = remaining / 6 + adding;
  const spreading = (n - plan.firstRow[j]) * (length / 6 + rank / 2);
  return {
    dense: vectors + productCost(n, n, rank, kernels) + 3 * plan.needed[j] + gathering,
    factored: spreading + (0.4 * rank + 0.8) * plan.needed[j] + gathering,
    pairs: 2.5 * own * remaining + adding,
    gathering,
  };
}

/**
 * Chooses among the three formulas for the members whose shapes are given. Any after them are squares.
 * Returns the cost of each column.
 */
function chooseFormulas(plan: Layout, b: number, shapes: readonly Shape[], kernels: Kernels) {
  const first = plan.memberStart[b];
  const costs = shapes.map((shape, j) => costsOf(plan, b, first + j, shape, kernels));
  if (plan.bySquares[b]) for (const own of costs) own.pairs = Number.POSITIVE_INFINITY;
  const [denseEnd, factoredEnd] = cheapestSplit(costs);
  plan.factoredStart[b] = first + denseEnd;
  plan.pairsStart[b] = first + factoredEnd;
  for (let j = first; j < plan.memberStart[b + 1]; j++) {
    plan.termStart[j + 1] =
      plan.termStart[j] + (j < first + factoredEnd ? shapes[j - first].rank : 0);
  }
  plan.work[b] = 0;
  return costs.map(({ dense, gathering, factored, pairs }, j) => {
    plan.work[b] += j < denseEnd ? gathering : j < factoredEnd ? factored : pairs;
    return j < denseEnd ? dense : j < factoredEnd ? factored : pairs;
  });
}

/** The last members of a block as squares, by variable, if that costs no more than their columns do. */
function cheaperSquares(map: BlockMap, b: number, members: readonly Member[], costs: number[]) {
  const entryCount = members.reduce((sum, { from, to }) => sum + to - from, 0);
  const { members: fewest, entriesEach } = FEWEST_SQUARES;
  if (members.length < fewest || entryCount < entriesEach * members.length) return undefined;
  const tail: { member: Member; squares: Square[] }[] = [];
  let present = 0;
  for (let j = members.length - 1; j >= 0; j--) {
    const squares = squaresOf(map.problem.entries, members[j]);
    if (!squares) break;
    tail.push({ member: members[j], squares });
    present += costs[j];
  }
  tail.sort((p, q) => p.member.variable - q.member.variable);
  const squares = tail.map((own) => own.squares);
  const cost = squaresCost(squares, map.blocks[b].size, LANES);
  if (tail.length < fewest || cost > SQUARES_ALLOWANCE * present) return undefined;
  return { members: tail.map((own) => own.member), squares, cost };
}

export function makePlan(map: BlockMap, kernels: Kernels, varying = false): Plan {
  const { entries } = map.problem;
  const members = map.blocks.map(({ cone }, b) =>
    cone === "semidefinite" ? membersOf(map, b) : [],
  );
  let [memberCount, mostMembers, largestOrder] = [0, 0, 0];
  for (const [b, { length }] of members.entries()) {
    memberCount += length;
    mostMembers = Math.max(mostMembers, length);
    if (length > 0) largestOrder = Math.max(largestOrder, map.blocks[b].size);
  }
  requireMemory(8 * mostMembers ** 2, `its Schur complement, of order ${map.variables},`);

  const layout = emptyLayout(map, memberCount);
  const factoriser = new Factoriser(entries, largestOrder, varying);
  const numbers = new Int32Array(largestOrder ** 2);
  const squares = new Array<readonly Square[]>(memberCount).fill([]);
  const shapes = members.map((list, b) => {
    const arrange = (given: readonly Shape[]): number[] => {
      copyEntries(layout, b, list, entries);
      numberPlaces(layout, b, numbers);
      return chooseFormulas(layout, b, given, kernels);
    };
    const all = list.map((member) => factoriser.shape(member));
    const costs = arrange(all);
    const tail = varying ? undefined : cheaperSquares(map, b, list, costs);
    if (tail) {
      const head = list.length - tail.members.length;
      for (const [j, member] of tail.members.entries()) {
        list[head + j] = member;
        squares[layout.memberStart[b] + head + j] = tail.squares[j];
      }
      layout.bySquares[b] = 1;
      arrange(all.slice(0, head));
      layout.work[b] += tail.cost;
    }
    return all.slice(0, layout.pairsStart[b] - layout.memberStart[b]);
  });

  const length = shapes.flat().reduce((sum, shape) => sum + shape.length, 0);
  const plan = {
    ...layout,
    ...tabulateSquares(squares),
    vectorStart: new Int32Array(2 * layout.termStart[memberCount] + 1),
    vectorIndex: new Int32Array(length),
    vectorSource: new Int32Array(length),
    vectorFactor: new Float64Array(length),
    vectorValue: new Float64Array(length),
  };
  for (const [b, list] of shapes.entries()) {
    for (const [j, shape] of list.entries()) {
      factoriser.write(members[b][j], shape, plan.termStart[plan.memberStart[b] + j], plan);
    }
  }
  loadValues(plan, entries.value);
  return plan;
}
