import type { BlockMap } from "@loewner/schur";

/** Numbers of the shape of S: one flat array, and each block's view of it. */
export interface Field {
  readonly flat: Float64Array;
  readonly blocks: readonly Float64Array[];
}

export function createField(map: BlockMap): Field {
  const flat = new Float64Array(map.length);
  return { flat, blocks: map.views(flat) };
}
