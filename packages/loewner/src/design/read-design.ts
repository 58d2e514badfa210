import { evaluate, parse, type ValueNode } from "@humanwhocodes/momoa";
import { decodeText, fileError, type Source } from "@loewner/linalg/decode";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { DesignFile } from "./schema/index.ts";
import { findFault, type Path } from "./validate.ts";

const MOST_CHARACTERS = 16 << 20;
const DEEPEST = 32;

/** Reads and checks a design file: JSON, with comments and trailing commas allowed. */
export function readDesign(source: Source, options: { readonly name?: string } = {}): DesignFile {
  rejectUnknownKeys(options, ["name"]);
  const { name = "input" } = options;
  const root = parseJson(decodeText(source, name), name);
  checkKeys(root, name, 0);
  const design = evaluate(root);
  const fault = findFault(design);
  if (fault) throw fileError(name, lineOf(root, fault.path), fault.message);
  return design as DesignFile;
}

function parseJson(text: string, name: string): ValueNode {
  if (text.trim() === "") throw new InputError(`${name}: the file is empty`);
  if (text.length > MOST_CHARACTERS)
    throw new InputError(`${name}: a design file may have at most 16 MiB`);
  try {
    return parse(text, { mode: "jsonc", allowTrailingCommas: true }).body;
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError(`${name}: nested deeper than ${DEEPEST} levels`);
    const { line = 1, column = 1, message } = error as Error & { line?: number; column?: number };
    const rest = text
      .split("\n")
      .slice(line - 1)
      .join("\n")
      .slice(column - 1)
      .trim();
    const ended = rest === "" || /EOF|end of input/i.test(message);
    const cause = ended
      ? "it ends too early"
      : `did not expect ${JSON.stringify(rest.split("\n")[0].slice(0, 20))}`;
    throw fileError(name, line, `the design file is not valid JSON: ${cause}`);
  }
}

function children(node: ValueNode): { key: PropertyKey; value: ValueNode; line: number }[] {
  if (node.type === "Array")
    return node.elements.map(({ value, loc }, key) => ({ key, value, line: loc.start.line }));
  if (node.type !== "Object") return [];
  return node.members.map(({ name, value, loc }) => ({
    key: name.type === "String" ? name.value : name.name,
    value,
    line: loc.start.line,
  }));
}

/** Refuses a key given twice, since readers differ on which of the two counts. */
function checkKeys(node: ValueNode, name: string, depth: number): void {
  const seen = new Set<PropertyKey>();
  for (const { key, value, line } of children(node)) {
    if (depth > DEEPEST) throw fileError(name, line, `nested deeper than ${DEEPEST} levels`);
    if (seen.has(key)) throw fileError(name, line, `the key "${String(key)}" is given twice`);
    if (key === "__proto__") throw fileError(name, line, `unknown key "${key}"`);
    seen.add(key);
    checkKeys(value, name, depth + 1);
  }
}

/** The line of what a path names, or of the nearest thing around it that exists. */
function lineOf(node: ValueNode, [key, ...rest]: Path, line = node.loc.start.line): number {
  const child = children(node).find((each) => each.key === key);
  return child ? lineOf(child.value, rest, child.line) : line;
}
