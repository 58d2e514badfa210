import { EntryList, keyStarts, orderByKey } from "@loewner/problem/toolkit";
import { BlockMap } from "@loewner/schur";
import type { Layout } from "./layout.ts";
import type { Variables } from "./variables.ts";

/** Entry `to[k]` of the slack's Jacobian gains `factor[k]` times entry `from[k]` of a map's. */
export interface Transfer {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly factor: Float64Array;
}

/** The pattern of the slack's Jacobian, and for each source the way to fill in its values. */
export function linkJacobian({ sources, blocks }: Layout, { free, position, scale }: Variables) {
  const candidates = new EntryList();
  const origins = sources.map(({ map, links }) => {
    const { row, column } = map.jacobianPattern;
    const byValue = orderByKey(row, map.size);
    const start = keyStarts(row, map.size);
    const from: number[] = [];
    for (const link of links) {
      for (const e of byValue.subarray(start[link.index], start[link.index + 1])) {
        const j = column[e];
        if (position[j] < 0) continue;
        candidates.add(position[j] + 1, link.block, link.row, link.column, link.factor * scale[j]);
        from.push(e);
      }
    }
    return Int32Array.from(from);
  });

  const { matrix, block, row, column, value } = candidates.toEntries();
  const rows = blocks.reduce((most, { size }) => Math.max(most, size), 0);
  let order = orderByKey(column, rows, orderByKey(row, rows));
  order = orderByKey(block, blocks.length, orderByKey(matrix, free.length + 1, order));
  const merged = new EntryList(order.length);
  const slots = new Int32Array(order.length);
  const keys = [row, column, matrix, block];
  for (let k = 0, slot = -1; k < order.length; k++) {
    const e = order[k];
    if (k === 0 || keys.some((key) => key[e] !== key[order[k - 1]])) {
      merged.add(matrix[e], block[e], row[e], column[e], 1);
      slot++;
    }
    slots[e] = slot;
  }

  let end = 0;
  const transfers = origins.map((from): Transfer => {
    end += from.length;
    const range = [end - from.length, end] as const;
    return { from, to: slots.subarray(...range), factor: value.subarray(...range) };
  });
  const objective = new Float64Array(free.length);
  const jacobian = new BlockMap({ kind: "conic", objective, blocks, entries: merged.toEntries() });
  return { jacobian, transfers };
}
