import { fileError } from "@loewner/linalg/decode";
import type { EntryLines } from "./entry-lines.ts";
import type { ReadOptions } from "./options.ts";

/** Whether the entries lie in the upper triangle in strictly rising order, as most files have them. */
function isStrictlySorted({ places, length }: EntryLines): boolean {
  for (let at = 0; at < 5 * length; at += 5) {
    if (places[at + 2] > places[at + 3]) return false;
    if (at === 0) continue;
    const rise =
      places[at] - places[at - 5] ||
      places[at + 1] - places[at - 4] ||
      places[at + 2] - places[at - 3] ||
      places[at + 3] - places[at - 2];
    if (rise <= 0) return false;
  }
  return true;
}

/** A function that gives the slot of a place in an open hash table of entry numbers plus one. */
function slotFinder(places: Int32Array, table: Int32Array) {
  const mask = table.length - 1;
  const mix = (hash: number, key: number) => Math.imul(hash ^ (hash >>> 15) ^ key, 0x9e3779b1);
  return (matrix: number, block: number, row: number, column: number): number => {
    let slot = mix(mix(mix(mix(mix(0, matrix), block), row), column), 0) >>> 1;
    for (slot &= mask; table[slot] !== 0; slot = (slot + 1) & mask) {
      const at = 5 * (table[slot] - 1);
      const same = places[at] === matrix && places[at + 1] === block;
      if (same && places[at + 2] === row && places[at + 3] === column) break;
    }
    return slot;
  };
}

/**
 * Leaves one nonzero value at each place. Equal values in the two triangles are one entry; any
 * other repetition is refused, added or overwritten as the options say.
 */
export function settleRepeatedEntries(list: EntryLines, options: ReadOptions): void {
  if (isStrictlySorted(list)) return;
  const { places, values, length } = list;
  const rule = options.repeatedEntries ?? "refuse";
  const merge = (first: number, second: number, what: string) => {
    const [before, line] = [places[5 * first + 4], places[5 * second + 4]];
    if (rule === "refuse") {
      const cause =
        `repeated entry: line ${before} ${what} (${values[first]} there, ${values[second]} here). ` +
        "Some solvers add the two and others keep the last: choose with " +
        "--repeated-entries add|last (option repeatedEntries)";
      throw fileError(options.name, line, cause);
    }
    values[first] = values[second] + (rule === "add" ? values[first] : 0);
    values[second] = 0;
    places[5 * first + 4] = line;
  };
  const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * length + 2)));
  const slotOf = slotFinder(places, table);
  const below: number[] = [];
  let above = 0;
  for (let e = 0, at = 0; e < length; e++, at += 5) {
    const slot = slotOf(places[at], places[at + 1], places[at + 2], places[at + 3]);
    if (table[slot] !== 0) merge(table[slot] - 1, e, "gives the same entry, so it is given twice");
    else {
      table[slot] = e + 1;
      if (places[at + 2] > places[at + 3]) below.push(e);
      else if (places[at + 2] < places[at + 3]) above++;
    }
  }
  for (const e of above > 0 ? below : []) {
    const at = 5 * e;
    const mirror = table[slotOf(places[at], places[at + 1], places[at + 3], places[at + 2])] - 1;
    if (mirror < 0) continue;
    const what = "gives its mirror image another value";
    if (values[e] === values[mirror]) values[e] = 0;
    else if (places[5 * mirror + 4] < places[at + 4]) merge(mirror, e, what);
    else merge(e, mirror, what);
  }
}
