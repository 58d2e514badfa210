/** A sparse row of a matrix. */
export interface Row {
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** The nonzeros of `dense`. */
export function sparseRow(dense: ArrayLike<number>): Row {
  let count = 0;
  for (let j = 0; j < dense.length; j++) if (dense[j] !== 0) count++;
  const row = { index: new Int32Array(count), value: new Float64Array(count) };
  for (let j = 0, k = 0; j < dense.length; j++) {
    if (dense[j] === 0) continue;
    row.index[k] = j;
    row.value[k++] = dense[j];
  }
  return row;
}

export function rowTimes({ index, value }: Row, x: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < index.length; k++) sum += value[k] * x[index[k]];
  return sum;
}

/** Σ |aⱼ xⱼ|, the size against which the rounding error of a row's product is judged. */
export function rowMagnitude({ index, value }: Row, x: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < index.length; k++) sum += Math.abs(value[k] * x[index[k]]);
  return sum;
}

/** y ← y + α row. */
export function addRow(y: Float64Array, alpha: number, { index, value }: Row): void {
  for (let k = 0; k < index.length; k++) y[index[k]] += alpha * value[k];
}

export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}

export const clamp = (value: number, lower: number, upper: number): number =>
  Math.min(Math.max(value, lower), upper);

/** How far `value` lies outside its range. */
export const excess = (value: number, lower: number, upper: number): number =>
  Math.max(lower - value, value - upper, 0);
