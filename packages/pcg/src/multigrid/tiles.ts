/** Sparse rows: row i holds `column[rowStart[i]]` onwards. */
export interface Pattern {
  readonly rowStart: Int32Array;
  readonly column: Int32Array;
}

/**
 * A symmetric matrix of small square tiles, each stored by rows. Only the lower triangle is kept;
 * columns ascend, so each row ends with its diagonal tile. An unknown that does not exist, such as
 * a fixed displacement, has a row of zeros.
 */
export interface TileMatrix extends Pattern {
  readonly tile: number;
  /** In tiles. */
  readonly size: number;
  readonly values: Float64Array;
}

/** The largest tile with its own loops that divides the unknowns of a node. */
export function tileFor(components: number): number {
  return components % 3 === 0 ? 3 : components % 2 === 0 ? 2 : 1;
}

/** A pattern from a function that names each row's columns, in any order and any number of times. */
export function buildPattern(
  rows: number,
  columns: number,
  visit: (row: number, add: (column: number) => void) => void,
): Pattern {
  const rowStart = new Int32Array(rows + 1);
  const seenBy = new Int32Array(columns).fill(-1);
  let column = new Int32Array(4 * rows + 16);
  let end = 0;
  let row = 0;
  const add = (j: number) => {
    if (seenBy[j] === row) return;
    seenBy[j] = row;
    if (end === column.length) {
      const longer = new Int32Array(2 * end);
      longer.set(column);
      column = longer;
    }
    column[end++] = j;
  };
  for (; row < rows; row++) {
    visit(row, add);
    column.subarray(rowStart[row], end).sort();
    rowStart[row + 1] = end;
  }
  return { rowStart, column: column.slice(0, end) };
}

export function addRow({ rowStart, column }: Pattern, row: number, add: (column: number) => void) {
  for (let p = rowStart[row]; p < rowStart[row + 1]; p++) add(column[p]);
}

export function transposePattern(
  { rowStart: from, column: to }: Pattern,
  columns: number,
): Pattern {
  const rowStart = new Int32Array(columns + 1);
  for (let p = 0; p < to.length; p++) rowStart[to[p] + 1]++;
  for (let j = 0; j < columns; j++) rowStart[j + 1] += rowStart[j];
  const next = rowStart.slice();
  const column = new Int32Array(to.length);
  for (let i = 0; i + 1 < from.length; i++) {
    for (let p = from[i]; p < from[i + 1]; p++) column[next[to[p]]++] = i;
  }
  return { rowStart, column };
}

/** The pattern of A + Aᵀ. */
export function symmetrisePattern(pattern: Pattern): Pattern {
  const size = pattern.rowStart.length - 1;
  const mirror = transposePattern(pattern, size);
  return buildPattern(size, size, (i, add) => {
    addRow(pattern, i, add);
    addRow(mirror, i, add);
  });
}

/** The pattern of A B. */
export function multiplyPatterns(a: Pattern, b: Pattern, columns: number): Pattern {
  return buildPattern(a.rowStart.length - 1, columns, (i, add) => {
    for (let p = a.rowStart[i]; p < a.rowStart[i + 1]; p++) addRow(b, a.column[p], add);
  });
}

/** The place of an entry that is in the pattern. */
export function findEntry({ rowStart, column }: Pattern, i: number, j: number): number {
  let low = rowStart[i];
  for (let high = rowStart[i + 1] - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (column[middle] < j) low = middle + 1;
    else high = middle;
  }
  return low;
}
