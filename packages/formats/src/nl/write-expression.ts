import { Op, type Tape } from "@loewner/model/graph";
import { CODES } from "./operators.ts";

/** Lines of text, and nodes that are yet to be written in their place. */
type Piece = string | number;

function sumPieces(tape: Tape, node: number): Piece[] {
  const pieces: Piece[] = [];
  let count = tape.start[node + 1] - tape.start[node];
  for (let e = tape.start[node]; e < tape.start[node + 1]; e++) {
    if (tape.weight[e] === -1) pieces.push("o16");
    else if (tape.weight[e] !== 1) pieces.push("o2", `n${tape.weight[e]}`);
    pieces.push(tape.child[e]);
  }
  if (tape.constant[node] !== 0 || count === 0) {
    pieces.push(`n${tape.constant[node]}`);
    count++;
  }
  if (count === 1) return pieces;
  return [count === 2 ? "o0" : `o54\n${count}`, ...pieces];
}

function piecesOf(tape: Tape, node: number): Piece[] {
  const op = tape.op[node];
  if (op === Op.linear) return sumPieces(tape, node);
  const children = Array.from(tape.child.subarray(tape.start[node], tape.start[node + 1]));
  const [a, b, c] = children;
  if (op === Op.power) return ["o5", a, `n${tape.constant[node]}`];
  if (op === Op.min || op === Op.max) return [op === Op.min ? "o11" : "o12", "2", a, b];
  // The file keeps truth values apart from numbers.
  if (op === Op.select) return ["o35", "o24", a, "n0", c, b];
  const code = `o${CODES.get(op === Op.norm ? Op.sqrt : op)}`;
  return op >= Op.less && op <= Op.equal ? ["o35", code, a, b, "n1", "n0"] : [code, ...children];
}

/**
 * Appends a node in prefix order. `numberOf` gives the variable or defined variable that stands for
 * a node, and is −1 for the others.
 */
export function writeExpression(tape: Tape, root: number, numberOf: Int32Array, lines: string[]) {
  const pending: Piece[] = [root];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === "string") lines.push(piece);
    else if (numberOf[piece] >= 0) lines.push(`v${numberOf[piece]}`);
    else for (const part of piecesOf(tape, piece).reverse()) pending.push(part);
  }
}
