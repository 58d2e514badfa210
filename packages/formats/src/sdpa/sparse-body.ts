import type { ConicBlock } from "@loewner/problem";
import { EntryLines } from "../entry-lines.ts";
import type { Scanner } from "../scanner.ts";
import type { SdpaHeader } from "./header.ts";
import type { Indicator } from "./indicators.ts";

const SHORTEST_LINE = "0 1 1 1 1\n".length;

/** Reads the rest of a line `matrix block row column value` into the list. */
export function readEntry(
  scanner: Scanner,
  blocks: readonly ConicBlock[],
  matrix: number,
  list: EntryLines,
): void {
  const block = scanner.integer("the block index", 1, blocks.length) - 1;
  const { cone, size } = blocks[block];
  const row = scanner.integer("the row index", 1, size) - 1;
  const column = scanner.integer("the column index", 1, size) - 1;
  const value = scanner.number("the entry's value");
  if (row === column || cone === "semidefinite") {
    list.add(matrix, block, row, column, value, scanner.line);
  } else if (value !== 0) {
    scanner.fail(`block ${block + 1} is diagonal, but the entry is at (${row + 1}, ${column + 1})`);
  }
  scanner.endLine("the five numbers of an entry");
}

/** SCIP-SDP's line `-variable block row row 1`: the row holds only where the variable is 1. */
function readIndicator(scanner: Scanner, header: SdpaHeader, variable: number): Indicator {
  const { line } = scanner;
  const list = new EntryLines(1);
  readEntry(scanner, header.blocks, 0, list);
  const [block, row] = [list.block[0], list.row[0]];
  if (list.length === 0 || header.blocks[block].cone !== "diagonal") {
    const cause =
      "a negative matrix index marks an indicator constraint, which needs a diagonal block";
    scanner.fail(cause, line);
  }
  if (list.value[0] !== 1) {
    scanner.fail(`an indicator constraint must have the value 1, not ${list.value[0]}`, line);
  }
  return { variable, block, row, line };
}

/** Reads one entry from each line, to the end of the file. */
export function readSparseBody(scanner: Scanner, header: SdpaHeader) {
  const variables = header.objective.length;
  const list = new EntryLines(scanner.bytes.length / SHORTEST_LINE);
  const indicators: Indicator[] = [];
  while (scanner.more()) {
    const least = scanner.bytes[scanner.position] === 45 ? -variables : 0;
    const matrix = scanner.integer("the matrix index", least, variables);
    if (matrix >= 0) readEntry(scanner, header.blocks, matrix, list);
    else indicators.push(readIndicator(scanner, header, -matrix - 1));
  }
  return { list, indicators };
}
