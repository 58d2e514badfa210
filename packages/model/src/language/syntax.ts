import { InputError } from "@loewner/linalg/input";

/** A range `first:end` inside square brackets. */
export interface Slice {
  readonly kind: "slice";
  readonly first?: Syntax;
  readonly end?: Syntax;
}

/** A parsed formula. Operators of one precedence form a flat chain, however long. */
export type Syntax =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "hole"; readonly index: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly inputs: readonly Syntax[] }
  | { readonly kind: "negate" | "transpose"; readonly operand: Syntax }
  | {
      readonly kind: "index";
      readonly operand: Syntax;
      readonly indices: readonly (Syntax | Slice)[];
    }
  | { readonly kind: "blocks"; readonly rows: readonly (readonly Syntax[])[] }
  | {
      readonly kind: "chain" | "relation";
      readonly operands: readonly Syntax[];
      readonly operators: readonly string[];
    };

export interface Parsed {
  readonly label?: string;
  readonly syntax: Syntax;
}

type Token = {
  readonly kind: "number" | "name" | "symbol" | "hole" | "end";
  readonly text: string;
};

const TOKEN =
  /\s*(?:(\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|\.\d+(?:[eE][-+]?\d+)?)|([\p{L}_][\p{L}\p{N}_]*)|(\*\*|\.[*/^]|[<>=]=|<<|>>|\S))/guy;

const SYNONYMS: Readonly<Record<string, string>> = {
  "≤": "<=",
  "≥": ">=",
  "=": "==",
  "⪰": ">>",
  "≽": ">>",
  "⪯": "<<",
  "≼": "<<",
  "**": "^",
  "−": "-",
  "’": "'",
};

const DEEPEST = 200;

function tokenize(pieces: readonly string[]): Token[] {
  const tokens: Token[] = [];
  pieces.forEach((piece, k) => {
    if (k > 0) tokens.push({ kind: "hole", text: `${k - 1}` });
    for (const [, number, name, symbol] of piece.matchAll(TOKEN)) {
      if (symbol) tokens.push({ kind: "symbol", text: SYNONYMS[symbol] ?? symbol });
      else tokens.push({ kind: number ? "number" : "name", text: number ?? name });
    }
  });
  return [...tokens, { kind: "end", text: "" }];
}

/** Recursive descent, from the loosest operators to the tightest. */
class Parser {
  readonly #tokens: readonly Token[];
  #at = 0;
  #depth = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  formula(): Parsed {
    const [first, second] = this.#tokens;
    const labelled = first.kind === "name" && second.kind === "symbol" && second.text === ":";
    if (labelled) this.#at = 2;
    const syntax = this.#chain("relation", ["<=", ">=", "==", "<<", ">>"], () => this.#sum());
    if (this.#sees("<", ">", "≺", "≻")) {
      throw new InputError(
        "an inequality cannot be strict: use <=, >=, << or >>, with a margin if need be",
      );
    }
    if (this.#tokens[this.#at].kind !== "end") this.#expected("an operator");
    return { label: labelled ? first.text : undefined, syntax };
  }

  #expected(what: string): never {
    const { kind, text } = this.#tokens[this.#at];
    const found = kind === "end" ? "the end" : kind === "hole" ? "an inserted value" : `"${text}"`;
    throw new InputError(`expected ${what}, found ${found}`);
  }

  #sees(...symbols: string[]): boolean {
    const { kind, text } = this.#tokens[this.#at];
    return kind === "symbol" && symbols.includes(text);
  }

  #take(...symbols: string[]): string | undefined {
    return this.#sees(...symbols) ? this.#tokens[this.#at++].text : undefined;
  }

  #closed<T>(inside: T, symbol: string): T {
    return this.#take(symbol) ? inside : this.#expected(`"${symbol}"`);
  }

  #deeper(): void {
    if (++this.#depth > DEEPEST) throw new InputError(`a formula may nest ${DEEPEST} levels deep`);
  }

  #list<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.#take(separator)) items.push(item());
    return items;
  }

  #chain(kind: "chain" | "relation", symbols: string[], operand: () => Syntax): Syntax {
    const [operands, operators] = [[operand()], [] as string[]];
    for (let symbol = this.#take(...symbols); symbol; symbol = this.#take(...symbols)) {
      operators.push(symbol);
      operands.push(operand());
    }
    return operators.length === 0 ? operands[0] : { kind, operands, operators };
  }

  #sum(): Syntax {
    return this.#chain("chain", ["+", "-"], () =>
      this.#chain("chain", ["*", "/", ".*", "./"], () => this.#signed()),
    );
  }

  #signed(): Syntax {
    const depth = this.#depth;
    this.#deeper();
    const sign = this.#take("-", "+");
    const operand = sign ? this.#signed() : this.#power();
    this.#depth = depth;
    return sign === "-" ? { kind: "negate", operand } : operand;
  }

  #power(): Syntax {
    const base = this.#postfix();
    const symbol = this.#take("^", ".^");
    return symbol ? { kind: "chain", operands: [base, this.#signed()], operators: [symbol] } : base;
  }

  #postfix(): Syntax {
    let operand = this.#primary();
    for (let symbol = this.#take("'", "["); symbol; symbol = this.#take("'", "[")) {
      this.#deeper();
      if (symbol === "'") operand = { kind: "transpose", operand };
      else
        operand = {
          kind: "index",
          operand,
          indices: this.#closed(
            this.#list(",", () => this.#index()),
            "]",
          ),
        };
    }
    return operand;
  }

  #index(): Syntax | Slice {
    const first = this.#sees(":") ? undefined : this.#sum();
    if (!this.#take(":") && first) return first;
    return { kind: "slice", first, end: this.#sees(",", "]") ? undefined : this.#sum() };
  }

  #primary(): Syntax {
    const sums = () => this.#list(",", () => this.#sum());
    if (this.#take("(")) return this.#closed(this.#sum(), ")");
    if (this.#take("[")) return { kind: "blocks", rows: this.#closed(this.#list(";", sums), "]") };
    const { kind, text } = this.#tokens[this.#at];
    if (kind === "symbol" || kind === "end") this.#expected("a number, a name or a bracket");
    this.#at++;
    if (kind === "number") return { kind, value: Number(text) };
    if (kind === "hole") return { kind, index: Number(text) };
    if (!this.#take("(")) return { kind: "name", name: text };
    return { kind: "call", name: text, inputs: this.#closed(sums(), ")") };
  }
}

/** Parses the text of a template, whose pieces have an inserted value between each two. */
export const parse = (pieces: readonly string[]): Parsed => new Parser(tokenize(pieces)).formula();
