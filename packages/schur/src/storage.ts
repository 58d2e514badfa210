import type { SymmetricMatrix } from "@loewner/linalg";
import { keyStarts, orderByKey, requireMemory } from "@loewner/problem/toolkit";
import type { Cliques } from "./cliques.ts";

/** Where the entries of the Schur complement go. */
export interface Target {
  readonly values: Float64Array;
  readonly order: number;
  /**
   * In sparse storage: for each clique, the positions in `values` of its lower triangle by columns,
   * or of its border row and then that row's diagonal entry.
   */
  readonly slots: Int32Array | undefined;
  readonly slotStart: Int32Array;
}

export interface Storage extends Target {
  readonly matrix: SymmetricMatrix;
  /** For each clique: its own row of the matrix, past the variables, or −1 if it has none. */
  readonly borderRow: Int32Array;
}

/** A lower triangle filled beyond this share is stored in full. */
const DENSE_SHARE = 0.3;

export function numberBorder(m: number, cliques: Cliques, bordered: (c: number) => boolean) {
  let order = m;
  const borderRow = new Int32Array(cliques.count).map((_, c) => (bordered(c) ? order++ : -1));
  return { order, borderRow };
}

type Border = ReturnType<typeof numberBorder>;

export function denseStorage(border: Border, allocate: (n: number) => Float64Array): Storage {
  const { order } = border;
  // The factor is a second array, and half of each is never touched.
  requireMemory(8 * order * order, `its Schur complement, of order ${order},`);
  const values = allocate(order * order);
  const matrix = { rows: order, columns: order, values };
  return { ...border, values, matrix, slots: undefined, slotStart: new Int32Array(0) };
}

function countSlots({ count, start }: Cliques, borderRow: Int32Array): Float64Array {
  const slotStart = new Float64Array(count + 1);
  for (let c = 0; c < count; c++) {
    const k = start[c + 1] - start[c];
    slotStart[c + 1] = slotStart[c] + (borderRow[c] >= 0 ? k + 1 : (k * (k + 1)) / 2);
  }
  return slotStart;
}

/** Sparse storage for the union of the cliques, or `undefined` if that is too full. */
export function sparseStorage(
  m: number,
  cliques: Cliques,
  border: Border,
  allocate: (n: number) => Float64Array,
): Storage | undefined {
  const { count, start, variable } = cliques;
  const { order, borderRow } = border;
  const budget = (DENSE_SHARE * order * (order + 1)) / 2;
  const slotStart = countSlots(cliques, borderRow);
  if (slotStart[count] > Math.min(4 * order * order, 2 ** 30)) return undefined;
  if (borderRow.some((_, c) => slotStart[c + 1] - slotStart[c] > budget)) return undefined;
  requireMemory(16 * slotStart[count], "its sparse Schur complement");

  const owner = new Int32Array(variable.length);
  for (let c = 0; c < count; c++) owner.fill(c, start[c], start[c + 1]);
  const memberships = orderByKey(variable, m);
  const membershipStart = keyStarts(variable, m);
  /** Visits the entries of column j, each with its slot, once for every clique that has it. */
  const visit = (j: number, action: (i: number, slot: number) => void): void => {
    for (let k = membershipStart[j]; k < membershipStart[j + 1]; k++) {
      const own = memberships[k];
      const c = owner[own];
      if (borderRow[c] >= 0) action(borderRow[c], slotStart[c] + own - start[c]);
      for (let other = start[c]; borderRow[c] < 0 && other < start[c + 1]; other++) {
        if (variable[other] < j) continue;
        const height = start[c + 1] - Math.min(own, other);
        const slot = slotStart[c + 1] - (height * (height + 1)) / 2 + Math.abs(own - other);
        action(variable[other], slot);
      }
    }
  };

  const slots = new Int32Array(slotStart[count]);
  const rowIndex = new Int32Array(Math.min(slotStart[count], Math.floor(budget)) + 2 * order);
  const columnStart = new Int32Array(order + 1);
  const position = new Int32Array(order).fill(-1);
  let used = 0;
  for (let j = 0; j < order; j++) {
    const first = used;
    rowIndex[used++] = j;
    if (j < m) {
      position[j] = first;
      visit(j, (i) => {
        if (position[i] < first) rowIndex[used++] = i;
        position[i] = first;
      });
      rowIndex.subarray(first, used).sort();
      for (let p = first; p < used; p++) position[rowIndex[p]] = p;
      visit(j, (i, slot) => {
        slots[slot] = position[i];
      });
    }
    columnStart[j + 1] = used;
    if (used > budget) return undefined;
  }
  for (const [c, r] of borderRow.entries())
    if (r >= 0) slots[slotStart[c + 1] - 1] = columnStart[r];

  const values = allocate(used);
  const shape = { rows: order, columns: order, symmetric: true };
  const matrix = { ...shape, columnStart, rowIndex: rowIndex.slice(0, used), values };
  return { ...border, values, matrix, slots, slotStart: Int32Array.from(slotStart) };
}
