import { InputError, nearestName } from "@loewner/linalg/input";
import type { Constraint } from "./constraint.ts";
import { type Expression, gridOf, type Operand } from "./expression.ts";
import * as functions from "./functions.ts";
import { describe } from "./grid.ts";
import type { Index } from "./layout.ts";
import { type Parsed, parse, type Slice, type Syntax } from "./syntax.ts";

/** A formula as a tagged template, with its inserted values. */
export type Template = [
  text: TemplateStringsArray,
  ...values: Operand[] | readonly (readonly Operand[])[],
];

/** What the names and the holes of a formula stand for. */
interface Scope {
  readonly variables: ReadonlyMap<string, { readonly expression: Expression }>;
  readonly values: readonly unknown[];
}

const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["π", Math.PI],
  ["Infinity", Infinity],
]);

const CALLABLE = new Map(Object.entries(functions));

/** How many inputs a function takes beyond those that it needs. */
const OPTIONAL_INPUTS: Readonly<Record<string, number>> = {
  max: Infinity,
  min: Infinity,
  norm: 1,
  ones: -1,
};

const asExpression = (value: unknown) => functions.constant(value as Operand);

function unknownName(what: string, name: string, known: string[], advice = ""): InputError {
  const nearest = nearestName(name, known.slice(0, 1000));
  return new InputError(
    `unknown ${what} "${name}"${nearest ? `; did you mean "${nearest}"?` : ""}${advice}`,
  );
}

function call(name: string, inputs: unknown[]): unknown {
  const callee = CALLABLE.get(name) as ((...inputs: unknown[]) => unknown) | undefined;
  if (callee === undefined) throw unknownName("function", name, [...CALLABLE.keys()]);
  const most = callee.length + Math.max(OPTIONAL_INPUTS[name] ?? 0, 0);
  if (
    inputs.length > most ||
    inputs.length < callee.length + Math.min(OPTIONAL_INPUTS[name] ?? 0, 0)
  ) {
    throw new InputError(
      `${name} cannot take ${inputs.length} input${inputs.length === 1 ? "" : "s"}`,
    );
  }
  return callee(...inputs);
}

function onNumbers(a: number, operator: string, b: number): number {
  if (operator === "+" || operator === "-") return operator === "+" ? a + b : a - b;
  if (operator.endsWith("^")) return a ** b;
  return operator.endsWith("*") ? a * b : a / b;
}

function operate(left: unknown, operator: string, right: unknown): unknown {
  if (typeof left === "number" && typeof right === "number")
    return onNumbers(left, operator, right);
  const [a, b] = [asExpression(left), asExpression(right)];
  if (operator === "+" || operator === "-") return operator === "+" ? a.add(b) : a.sub(b);
  if (operator === "*" || operator === ".*") return operator === "*" ? a.mul(b) : a.hadamard(b);
  const matrix = operator === "^" ? a : b;
  if (operator.length === 1 && matrix.rows > 1 && matrix.columns > 1) {
    throw new InputError(
      `"${operator}" is ambiguous for ${describe(gridOf(matrix))}: ".${operator}" works entry by entry`,
    );
  }
  return operator.endsWith("^") ? a.pow(b) : a.div(b);
}

function relate(operands: Expression[], operators: readonly string[]): Constraint {
  const [a, b, c] = operands;
  const written = operators.join(" ");
  if (written === "<= <=") return b.between(a, c);
  if (written === ">= >=") return b.between(c, a);
  if (operators.length > 1)
    throw new InputError("only a range such as 0 <= x <= 1 can chain relations");
  if (written === ">>" || written === "<<") return written === ">>" ? a.succeq(b) : a.preceq(b);
  return written === "==" ? a.eq(b) : written === "<=" ? a.le(b) : a.ge(b);
}

function indexOf(index: Syntax | Slice, scope: Scope): Index {
  if (index.kind !== "slice") return interpret(index, scope) as number;
  const [first, end] = [index.first, index.end].map(
    (part) => part && (interpret(part, scope) as number),
  );
  return [first, end];
}

function interpret(syntax: Syntax, scope: Scope): unknown {
  switch (syntax.kind) {
    case "number":
      return syntax.value;
    case "hole":
      return scope.values[syntax.index];
    case "name": {
      const value = scope.variables.get(syntax.name)?.expression ?? CONSTANTS.get(syntax.name);
      if (value !== undefined) return value;
      throw unknownName(
        "variable",
        syntax.name,
        [...scope.variables.keys()],
        ` (data goes in as \${${syntax.name}})`,
      );
    }
    case "call":
      return call(
        syntax.name,
        syntax.inputs.map((input) => interpret(input, scope)),
      );
    case "negate": {
      const value = interpret(syntax.operand, scope);
      return typeof value === "number" ? -value : asExpression(value).neg();
    }
    case "transpose":
      return asExpression(interpret(syntax.operand, scope)).T;
    case "index": {
      const [i, j, extra] = syntax.indices.map((index) => indexOf(index, scope));
      if (extra !== undefined) throw new InputError("an expression has at most two indices");
      return asExpression(interpret(syntax.operand, scope)).at(i, j);
    }
    case "blocks":
      return functions.block(
        syntax.rows.map((row) => row.map((item) => interpret(item, scope) as Operand)),
      );
    case "chain":
      return syntax.operators.reduce(
        (value, operator, k) => operate(value, operator, interpret(syntax.operands[k + 1], scope)),
        interpret(syntax.operands[0], scope),
      );
    case "relation":
      return relate(
        syntax.operands.map((item) => asExpression(interpret(item, scope))),
        syntax.operators,
      );
  }
}

/** A template's pieces are the same array each time its line runs, so a loop parses it once. */
const parsed = new WeakMap<readonly string[], Parsed>();

export const isFormula = (value: unknown): value is string | TemplateStringsArray =>
  typeof value === "string" || (Array.isArray(value) && "raw" in value);

/** What a formula stands for, and the label before its colon. Errors quote the formula. */
export function evaluateFormula(text: string | TemplateStringsArray, scope: Scope) {
  const pieces = typeof text === "string" ? [text] : text;
  try {
    const formula = parsed.get(pieces) ?? parse(pieces);
    if (pieces === text) parsed.set(pieces, formula);
    return { label: formula.label, value: interpret(formula.syntax, scope) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const written = pieces.join("□").replace(/\s+/g, " ").trim();
    throw new InputError(
      `in \`${written.length > 120 ? `${written.slice(0, 120)}…` : written}\`: ${error.message}`,
    );
  }
}
