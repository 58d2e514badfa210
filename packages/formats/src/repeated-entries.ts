import { fileError } from "@loewner/linalg/decode";
import type { EntryLines } from "./entry-lines.ts";
import type { ReadOptions } from "./options.ts";

/** Whether the entries lie in the upper triangle in strictly rising order, by rows or by columns. */
function isStrictlySorted({ matrix, block, row, column, length }: EntryLines): boolean {
  let byRows = true;
  let byColumns = true;
  for (let e = 0; e < length && (byRows || byColumns); e++) {
    if (row[e] > column[e]) return false;
    const rise = e === 0 ? 1 : matrix[e] - matrix[e - 1] || block[e] - block[e - 1];
    if (rise < 0) return false;
    if (rise > 0) continue;
    const down = row[e] - row[e - 1];
    const across = column[e] - column[e - 1];
    if ((down || across) <= 0) byRows = false;
    if ((across || down) <= 0) byColumns = false;
  }
  return byRows || byColumns;
}

const mix = (hash: number, key: number) => Math.imul(hash ^ (hash >>> 15) ^ key, 0x9e3779b1);

/** The slot of place (i, j) in the block of entry e, in an open hash table of entries plus one. */
function slotOf(list: EntryLines, table: Int32Array, e: number, i: number, j: number): number {
  const { matrix, block, row, column } = list;
  const mask = table.length - 1;
  const hash = mix(mix(mix(mix(0, matrix[e]), block[e]), i), j);
  let slot = (hash ^ (hash >>> 16)) & mask;
  for (; table[slot] !== 0; slot = (slot + 1) & mask) {
    const f = table[slot] - 1;
    if (row[f] === i && column[f] === j && matrix[f] === matrix[e] && block[f] === block[e]) break;
  }
  return slot;
}

/**
 * Leaves one nonzero value at each place. Equal values in the two triangles are one entry; any
 * other repetition is refused, added or overwritten as the options say.
 */
export function settleRepeatedEntries(list: EntryLines, options: ReadOptions): void {
  if (isStrictlySorted(list)) return;
  const { row, column, line, value, length } = list;
  const rule = options.repeatedEntries ?? "refuse";
  const merge = (first: number, second: number, what: string) => {
    if (rule === "refuse") {
      const cause =
        `repeated entry: line ${line[first]} ${what} (${value[first]} there, ${value[second]} here). ` +
        "Some solvers add the two and others keep the last: choose with " +
        "--repeated-entries add|last (option repeatedEntries)";
      throw fileError(options.name, line[second], cause);
    }
    value[first] = value[second] + (rule === "add" ? value[first] : 0);
    value[second] = 0;
    line[first] = line[second];
  };
  const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * length + 2)));
  const below: number[] = [];
  for (let e = 0; e < length; e++) {
    const slot = slotOf(list, table, e, row[e], column[e]);
    if (table[slot] !== 0) merge(table[slot] - 1, e, "gives it too, so it is given twice");
    else {
      table[slot] = e + 1;
      if (row[e] > column[e]) below.push(e);
    }
  }
  for (const e of below) {
    const mirror = table[slotOf(list, table, e, column[e], row[e])] - 1;
    if (mirror < 0) continue;
    const what = "gives its mirror image another value";
    if (value[e] === value[mirror]) value[e] = 0;
    else if (line[mirror] < line[e]) merge(mirror, e, what);
    else merge(e, mirror, what);
  }
}
