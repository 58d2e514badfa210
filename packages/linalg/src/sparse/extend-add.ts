/**
 * Adds some columns of a lower triangle of order `size` into a front: entry (i, j) of the triangle
 * at `from[fromAt]` goes to `to[toAt + places[i] + places[j] * stride]`.
 */
export function extendAdd(
  from: Float64Array,
  fromAt: number,
  fromStride: number,
  places: Int32Array,
  firstColumn: number,
  endColumn: number,
  to: Float64Array,
  toAt: number,
  toStride: number,
): void {
  const size = places.length;
  let j = firstColumn;
  for (; j + 2 <= endColumn; j += 2) {
    const source0 = fromAt + j * fromStride;
    const source1 = source0 + fromStride;
    const target0 = toAt + places[j] * toStride;
    const target1 = toAt + places[j + 1] * toStride;
    to[target0 + places[j]] += from[source0 + j];
    for (let i = j + 1; i < size; i++) {
      const place = places[i];
      to[(target0 + place) | 0] += from[(source0 + i) | 0];
      to[(target1 + place) | 0] += from[(source1 + i) | 0];
    }
  }
  if (j === endColumn) return;
  const source = fromAt + j * fromStride;
  const target = toAt + places[j] * toStride;
  for (let i = j; i < size; i++) to[target + places[i]] += from[source + i];
}
