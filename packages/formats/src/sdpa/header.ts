import type { ConicBlock } from "@loewner/problem";
import { MAX_DIMENSION, sizeRefusal } from "../limits.ts";
import type { Scanner, Syntax } from "../scanner.ts";

export const SDPA_SYNTAX: Syntax = { separators: ",;{}()[]", comments: '*"#%=' };

export interface SdpaHeader {
  readonly objective: Float64Array;
  readonly blocks: readonly ConicBlock[];
}

/** A list of the header may be followed by a label, but not by one more number. */
function endList(scanner: Scanner, count: number, what: string, firstLine: number): void {
  if (!Number.isNaN(scanner.tryNumber())) {
    const fault = scanner.line === firstLine ? "has more" : "has fewer, or too many further on";
    scanner.fail(`the header declares ${count} ${what}, but this line ${fault}`, firstLine);
  }
  scanner.nextLine();
}

function readCount(scanner: Scanner, what: string): number {
  scanner.more();
  const count = scanner.integer(what, 0, MAX_DIMENSION);
  const { position } = scanner;
  const hasLabel = Number.isNaN(scanner.tryNumber());
  if (hasLabel) scanner.nextLine();
  else scanner.position = position;
  return count;
}

function readBlocks(scanner: Scanner, count: number): ConicBlock[] {
  scanner.requireRoom(count, "block sizes");
  const blocks: ConicBlock[] = [];
  let firstLine = 0;
  while (blocks.length < count) {
    scanner.more();
    firstLine ||= scanner.line;
    const what = `the size of block ${blocks.length + 1}`;
    const size = scanner.integer(what, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    if (size === 0) scanner.fail(`${what} is 0`);
    blocks.push({ cone: size < 0 ? "diagonal" : "semidefinite", size: Math.abs(size) });
  }
  const refusal = sizeRefusal(blocks);
  if (refusal) scanner.fail(refusal, firstLine);
  if (count > 0) endList(scanner, count, "block sizes", firstLine);
  return blocks;
}

function readObjective(scanner: Scanner, count: number): Float64Array {
  scanner.requireRoom(count, "objective coefficients");
  const objective = new Float64Array(count);
  let firstLine = 0;
  for (let i = 0; i < count; i++) {
    scanner.more();
    firstLine ||= scanner.line;
    objective[i] = scanner.number("an objective coefficient");
  }
  if (count > 0) endList(scanner, count, "objective coefficients", firstLine);
  return objective;
}

/** Reads the number of variables, the block sizes and c. */
export function readHeader(scanner: Scanner): SdpaHeader {
  const variables = readCount(scanner, "the number of variables");
  const blocks = readBlocks(scanner, readCount(scanner, "the number of blocks"));
  return { blocks, objective: readObjective(scanner, variables) };
}
