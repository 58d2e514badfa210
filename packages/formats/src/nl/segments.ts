import { Graph } from "@loewner/model/graph";
import { MAX_DIMENSION } from "../limits.ts";
import { ExpressionReader } from "./expression.ts";
import type { Header } from "./header.ts";
import { quoted, type Tokens } from "./tokens.ts";

const ABSENT = -1;
const ANY = 2 ** 31 - 1;

/** Functions that the file gives in two segments each: an expression, and a linear part. */
class Functions {
  readonly curved: Int32Array;
  readonly linear: Int32Array;
  entries = 0;

  constructor(count: number) {
    this.curved = new Int32Array(count).fill(ABSENT);
    this.linear = new Int32Array(count).fill(ABSENT);
  }

  node(graph: Graph, k: number): number {
    return this.linear[k] === ABSENT
      ? this.curved[k]
      : graph.linear([this.curved[k], this.linear[k]]);
  }
}

interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Everything after the header. Segments may come in any order. */
export class Segments {
  readonly graph = new Graph();
  /** The nodes of the variables, then of the defined variables. */
  readonly variables: Int32Array;
  readonly start: Float64Array;
  readonly rows: Functions;
  readonly objectives: Functions;
  readonly maximizes: Uint8Array;
  readonly variableBounds: Bounds;
  readonly rowBounds: Bounds;
  readonly #seen = new Set<string>();
  readonly #tokens: Tokens;
  readonly #header: Header;
  readonly #expressions: ExpressionReader;

  constructor(tokens: Tokens, header: Header) {
    const { variables: n, constraints: m } = header;
    this.#tokens = tokens;
    this.#header = header;
    this.variables = new Int32Array(n + header.definedVariables).map((_, j) =>
      j < n ? this.graph.variable(j) : ABSENT,
    );
    this.#expressions = new ExpressionReader(tokens, this.graph, this.variables);
    this.start = new Float64Array(n);
    this.rows = new Functions(m);
    this.objectives = new Functions(header.objectives);
    this.maximizes = new Uint8Array(header.objectives);
    this.variableBounds = { lower: new Float64Array(n), upper: new Float64Array(n) };
    this.rowBounds = { lower: new Float64Array(m), upper: new Float64Array(m) };
    while (tokens.more()) this.#segment(tokens.letter("a segment"));
    this.#checkComplete();
  }

  #segment(letter: string): void {
    const tokens = this.#tokens;
    const { variables: n, constraints: m } = this.#header;
    if ("brxk".includes(letter) && this.#seen.has(letter))
      tokens.fail(`a second ${letter} segment`);
    this.#seen.add(letter);
    // biome-ignore format: a table
    switch (letter) {
      case "C": this.#expression(this.rows, "constraint"); break;
      case "O": this.#expression(this.objectives, "objective"); break;
      case "J": this.#linearPart(this.rows, "constraint"); break;
      case "G": this.#linearPart(this.objectives, "objective"); break;
      case "V": this.#definedVariable(); break;
      case "b": this.#bounds(this.variableBounds, "variable"); break;
      case "r": this.#bounds(this.rowBounds, "constraint"); break;
      case "x": this.#pairs(this.#length(n), "variable", n, (j, value) => { this.start[j] = value; }); break;
      case "d": this.#pairs(this.#length(m), "constraint", m, () => {}); break;
      case "k": this.#columnCounts(); break;
      case "S": this.#suffix(); break;
      case "F": this.#importedFunction(); break;
      case "L": tokens.fail("logical constraints are not supported"); break;
      default: tokens.fail(`expected a segment, found ${quoted(letter)}`);
    }
  }

  #length(most: number): number {
    const length = this.#tokens.integer("the length of the segment", 0, most);
    this.#tokens.end("the length of the segment");
    return length;
  }

  #pairs(count: number, what: string, size: number, take: (k: number, value: number) => void) {
    const tokens = this.#tokens;
    const index = `the ${what}`;
    for (let k = 0; k < count; k++) {
      take(tokens.leadingInteger(index, 0, size - 1), tokens.number("the value"));
      tokens.end("the value");
    }
  }

  #terms(count: number, size: number): number {
    const [nodes, weights]: number[][] = [[], []];
    this.#pairs(count, "variable", size, (j, weight) => {
      nodes.push(this.#expressions.variable(j));
      weights.push(weight);
    });
    return this.graph.linear(nodes, weights);
  }

  /** The number that opens a segment, which must not have come before. */
  #freshIndex(given: Int32Array, what: string, least = 0): number {
    const k = this.#tokens.integer(`the ${what}`, least, given.length - 1);
    if (given[k] !== ABSENT) this.#tokens.fail(`${what} ${k} is given twice`);
    return k;
  }

  #expression(functions: Functions, what: string): void {
    const k = this.#freshIndex(functions.curved, what);
    if (functions === this.objectives) this.maximizes[k] = this.#tokens.integer("the sense", 0, 1);
    this.#tokens.end(`the number of the ${what}`);
    functions.curved[k] = this.#expressions.read();
  }

  #linearPart(functions: Functions, what: string): void {
    const k = this.#freshIndex(functions.linear, `linear part of ${what}`);
    const count = this.#length(this.#header.variables);
    functions.linear[k] = this.#terms(count, this.#header.variables);
    functions.entries += count;
  }

  #definedVariable(): void {
    const tokens = this.#tokens;
    const k = this.#freshIndex(this.variables, "defined variable", this.#header.variables);
    const count = tokens.integer("the number of linear terms", 0, MAX_DIMENSION);
    tokens.integer("the user of the defined variable", 0, ANY);
    tokens.end("the user of the defined variable");
    const linear = this.#terms(count, this.variables.length);
    this.variables[k] = this.graph.linear([linear, this.#expressions.read()]);
  }

  #bounds({ lower, upper }: Bounds, what: string): void {
    const tokens = this.#tokens;
    const expected = `the bounds of a ${what}`;
    tokens.end("the letter of the segment");
    for (let k = 0; k < lower.length; k++) {
      const kind = tokens.letter(expected);
      if (kind === "5") tokens.fail("complementarity constraints are not supported");
      if (kind < "0" || kind > "4")
        tokens.fail(`expected the bounds of ${what} ${k}, found ${quoted(kind)}`);
      lower[k] = kind === "1" || kind === "3" ? -Infinity : tokens.bound("the lower bound");
      if (kind === "4") upper[k] = lower[k];
      else upper[k] = kind === "2" || kind === "3" ? Infinity : tokens.bound("the upper bound");
      if (lower[k] === Infinity || upper[k] === -Infinity) {
        tokens.fail(`${what} ${k} is bounded by an infinity on the wrong side`);
      }
      tokens.end(expected);
    }
  }

  #columnCounts(): void {
    for (let k = this.#length(this.#header.variables); k > 0; k--) {
      this.#tokens.leadingInteger("a running count of Jacobian entries", 0, ANY);
      this.#tokens.end("a running count of Jacobian entries");
    }
  }

  /** Suffixes are hints, except those that declare special ordered sets. */
  #suffix(): void {
    const tokens = this.#tokens;
    const isReal = tokens.integer("the kind of suffix", 0, 255) & 4;
    const count = tokens.integer("the length of the suffix", 0, MAX_DIMENSION);
    const name = tokens.word("the name of the suffix");
    if (count > 0 && (name === "sosno" || name === "sos")) {
      tokens.fail(`special ordered sets (the suffix "${name}") are not supported`);
    }
    for (let k = 0; k < count; k++) {
      tokens.leadingInteger("an index of the suffix", 0, ANY);
      if (isReal) tokens.bound("the value");
      else tokens.number("the value", "l");
      tokens.end("the value");
    }
  }

  #importedFunction(): void {
    const tokens = this.#tokens;
    const index = tokens.integer("the function", 0, ANY);
    tokens.integer("the type of the function", 0, 1);
    tokens.integer("the number of arguments", -ANY, ANY);
    this.#expressions.functions.set(index, tokens.word("the name of the function"));
  }

  #checkComplete(): void {
    const header = this.#header;
    const lacks = (what: string) => this.#tokens.fail(`the file is cut short: it lacks ${what}`);
    const [row, objective] = [this.rows, this.objectives].map(({ curved }) =>
      curved.indexOf(ABSENT),
    );
    if (row >= 0) lacks(`the C segment of constraint ${row}`);
    if (objective >= 0) lacks(`the O segment of objective ${objective}`);
    if (header.constraints > 0 && !this.#seen.has("r")) lacks("the bounds of the constraints");
    if (header.variables > 0 && !this.#seen.has("b")) lacks("the bounds of the variables");
    const jacobian = header.jacobianEntries - this.rows.entries;
    if (jacobian > 0) lacks(`${jacobian} of its ${header.jacobianEntries} Jacobian entries`);
    const gradient = header.gradientEntries - this.objectives.entries;
    if (gradient > 0) lacks(`${gradient} of its ${header.gradientEntries} gradient entries`);
  }
}
