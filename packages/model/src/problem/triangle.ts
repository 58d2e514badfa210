/** Visits the lower triangle of a matrix column by column; k counts the entries. */
export function eachLowerEntry(order: number, visit: (i: number, j: number, k: number) => void) {
  for (let j = 0, k = 0; j < order; j++) for (let i = j; i < order; i++) visit(i, j, k++);
}

/** The k that `eachLowerEntry` gives to an entry or to its mirror image. */
export function lowerIndex(order: number, i: number, j: number): number {
  const column = Math.min(i, j);
  return column * order - (column * (column + 1)) / 2 + Math.max(i, j);
}
