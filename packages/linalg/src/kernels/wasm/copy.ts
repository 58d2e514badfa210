/** A run shorter than this is copied faster by a loop than by making a view of it. */
const SHORT = 64;

/** Copies a matrix, or its lower triangle alone, from an offset to an offset. */
export function copyMatrix(
  lower: boolean,
  rows: number,
  columns: number,
  from: Float64Array,
  from0: number,
  ldFrom: number,
  to: Float64Array,
  to0: number,
  ldTo: number,
): void {
  if (!lower && ldFrom === rows && ldTo === rows && rows * columns >= SHORT) {
    to.set(from.subarray(from0, from0 + rows * columns), to0);
    return;
  }
  for (let j = 0; j < columns; j++) {
    const skip = lower ? j : 0;
    const start = from0 + j * ldFrom + skip;
    const end = start + rows - skip;
    let at = to0 + j * ldTo + skip;
    if (end - start >= SHORT) to.set(from.subarray(start, end), at);
    else for (let i = start; i < end; i++) to[at++] = from[i];
  }
}
