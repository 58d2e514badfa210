import { EntryLines } from "../entry-lines.ts";
import type { Scanner } from "../scanner.ts";
import type { SdpaHeader } from "./header.ts";

/** Mirror images may differ by this share, as those of a computed matrix do. */
const ROUNDING = 1e-13;

/** How many numbers the matrices take in the dense format. */
export function denseLength({ blocks, objective }: SdpaHeader): number {
  const one = blocks.reduce(
    (sum, { cone, size }) => sum + size ** (cone === "diagonal" ? 1 : 2),
    0,
  );
  return one * (objective.length + 1);
}

/** Reads F₀, F₁, … block by block: a full symmetric matrix, or the diagonal of a diagonal block. */
export function readDenseBody(scanner: Scanner, header: SdpaHeader): EntryLines {
  scanner.requireRoom(denseLength(header), "numbers of dense matrices");
  const list = new EntryLines();
  const largest = header.blocks.reduce(
    (n, b) => Math.max(n, b.cone === "diagonal" ? 0 : b.size),
    0,
  );
  const square = new Float64Array(largest * largest);
  for (let matrix = 0; matrix <= header.objective.length; matrix++) {
    for (const [block, { cone, size }] of header.blocks.entries()) {
      const place = `block ${block + 1} of matrix ${matrix}`;
      const what = `an entry of ${place}`;
      const next = () => {
        scanner.more();
        return scanner.number(what);
      };
      for (let i = 0; i < size; i++) {
        if (cone === "diagonal") {
          list.add(matrix, block, i, i, next());
          continue;
        }
        for (let j = 0; j < size; j++) {
          const value = next();
          square[i * size + j] = value;
          const mirror = square[j * size + i];
          if (j >= i) {
            if (value !== 0) list.add(matrix, block, i, j, value);
          } else if (Math.abs(value - mirror) > ROUNDING * Math.abs(mirror)) {
            const pair = `(${i + 1}, ${j + 1}) is ${value} but (${j + 1}, ${i + 1}) is ${mirror}`;
            scanner.fail(`${place} is not symmetric: ${pair}`);
          }
        }
      }
    }
  }
  if (scanner.more()) scanner.fail(`unexpected "${scanner.peek()}" after the last matrix`);
  return list;
}
