import { type Graph, Op } from "@loewner/model/graph";
import { MAX_DIMENSION } from "../limits.ts";
import { type Operator, operatorTable, PIECEWISE_LINEAR, UNSUPPORTED } from "./operators.ts";
import { quoted, type Tokens } from "./tokens.ts";

/** Reads expressions in prefix order, with a stack of its own so that any depth will do. */
export class ExpressionReader {
  /** The names of the imported functions, for refusing a call. */
  readonly functions = new Map<number, string>();
  readonly #tokens: Tokens;
  readonly #graph: Graph;
  readonly #variables: Int32Array;
  readonly #operators = operatorTable();

  /** `variables` has the node of each variable and defined variable; −1 until it is defined. */
  constructor(tokens: Tokens, graph: Graph, variables: Int32Array) {
    this.#tokens = tokens;
    this.#graph = graph;
    this.#variables = variables;
  }

  variable(index: number): number {
    const node = this.#variables[index];
    return node >= 0
      ? node
      : this.#tokens.fail(`defined variable ${index} is used before its V segment`);
  }

  read(): number {
    const tokens = this.#tokens;
    const open: { operator: Operator; count: number; nodes: number[] }[] = [];
    let jumps = 0;
    for (;;) {
      const letter = tokens.letter("a term of an expression");
      const code = letter === "o" ? tokens.integer("the operator", 0, 2 ** 31 - 1) : undefined;
      if (code !== undefined && code !== PIECEWISE_LINEAR) {
        const operator = this.#operator(code);
        const count =
          operator.arguments === "listed" ? this.#count(code === 54 ? 0 : 1) : operator.arguments;
        if (count > 0) {
          open.push({ operator, count, nodes: [] });
          if (operator.jumps) jumps++;
          continue;
        }
      }
      let node = this.#graph.zero;
      if (code === undefined) node = this.#leaf(letter);
      else if (code === PIECEWISE_LINEAR) node = this.#piecewiseLinear();
      for (;;) {
        const top = open.at(-1);
        if (top === undefined) return node;
        if (top.nodes.push(node) < top.count) break;
        node = top.operator.build(this.#graph, top.nodes, jumps > 0);
        if (top.operator.jumps) jumps--;
        open.pop();
      }
    }
  }

  #operator(code: number): Operator {
    const operator = this.#operators[code];
    if (operator === undefined) {
      const name = UNSUPPORTED[code];
      this.#tokens.fail(
        name ? `the operator "${name}" (o${code}) is not supported` : `unknown operator o${code}`,
      );
    }
    this.#tokens.end("the operator");
    return operator;
  }

  #count(least: number): number {
    const count = this.#tokens.leadingInteger("the number of arguments", least, MAX_DIMENSION);
    this.#tokens.end("the number of arguments");
    return count;
  }

  #number(letter: string): number {
    if (!"nsl".includes(letter)) {
      this.#tokens.fail(`expected a term of an expression, found ${quoted(letter)}`);
    }
    const value = this.#tokens.number("a constant", letter);
    this.#tokens.end("a constant");
    return value;
  }

  #leaf(letter: string): number {
    const tokens = this.#tokens;
    if (letter === "h") tokens.fail("strings in expressions are not supported");
    if (letter === "f") {
      const index = tokens.integer("the function", 0, 2 ** 31 - 1);
      tokens.fail(`the imported function "${this.functions.get(index) ?? index}" is not supported`);
    }
    if (letter !== "v") return this.#graph.number(this.#number(letter));
    const node = this.variable(tokens.integer("the variable", 0, this.#variables.length - 1));
    tokens.end("the variable");
    return node;
  }

  /** Slopes alternate with breakpoints, and the function is zero at zero. */
  #piecewiseLinear(): number {
    const graph = this.#graph;
    const next = () => this.#number(this.#tokens.letter("a slope or a breakpoint"));
    const pieces = this.#count(1);
    const [slopes, breakpoints] = [[next()], [] as number[]];
    while (slopes.length < pieces) {
      breakpoints.push(next());
      slopes.push(next());
    }
    const x = this.#leaf(this.#tokens.letter("the variable of a piecewise-linear term"));
    const hinges = breakpoints.map((b) =>
      graph.linear([graph.apply(Op.max, x, graph.number(b))], [1], -Math.max(b, 0)),
    );
    const changes = slopes.map((slope, k) => (k === 0 ? slope : slope - slopes[k - 1]));
    return graph.linear([x, ...hinges], changes);
  }
}
