import { defaultKernels } from "@loewner/linalg";
import { expandBlock } from "./compact/completion.ts";
import { isCompact } from "./compact/matrix.ts";
import { PieceReader } from "./compact/reader.ts";
import type { CompactMatrix, ConicProblem, DualBlock } from "./types.ts";

type EntryAt = (i: number, j: number) => number;

/** The matrix is completed only if an entry outside its pieces is asked for. */
function entriesOf(y: CompactMatrix): EntryAt {
  const reader = new PieceReader(y);
  let full: Float64Array | undefined;
  const completed: EntryAt = (i, j) => {
    full ??= expandBlock(y, defaultKernels());
    return full[i + j * y.order];
  };
  return (i, j) => reader.entry(i, j) ?? completed(i, j);
}

/** ⟨F₀, Y⟩, ⟨F₁, Y⟩, …, ⟨Fₘ, Y⟩; or, if `absolute`, the sums of the magnitudes of their terms. */
export function innerProducts(
  { objective, blocks, entries }: ConicProblem,
  dual: readonly DualBlock[],
  absolute = false,
): Float64Array {
  const { matrix, block, row, column, value } = entries;
  const products = new Float64Array(objective.length + 1);
  const compact = dual.map((y) => (isCompact(y) ? entriesOf(y) : undefined));
  for (let e = 0; e < value.length; ) {
    const b = block[e];
    const [full, entryAt] = [dual[b] as Float64Array, compact[b]];
    const n = blocks[b].cone === "semidefinite" ? blocks[b].size : 0;
    for (; e < value.length && block[e] === b; e++) {
      const y = entryAt ? entryAt(row[e], column[e]) : full[row[e] + column[e] * n];
      const term = (row[e] === column[e] ? 1 : 2) * value[e] * y;
      products[matrix[e]] += absolute ? Math.abs(term) : term;
    }
  }
  return products;
}
