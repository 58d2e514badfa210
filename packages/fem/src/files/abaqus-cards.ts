import { errorAt, type Line, type MeshFileOptions, parseReal, quoted, readLines } from "./lines.ts";

/** A keyword line with its data lines. Keywords and parameter names are in upper case. */
export interface Card {
  readonly keyword: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly line: Line;
  readonly data: Line[];
}

/** The values of a line, without quotes or the empty ones that trailing commas leave. */
export function valuesOf(text: string): string[] {
  const values = text.includes('"')
    ? Array.from(text.matchAll(/((?:"[^"]*"|[^,])*),?/g), ([, value]) =>
        value.replaceAll('"', "").trim(),
      )
    : text.split(",").map((value) => value.trim());
  while (values.at(-1) === "") values.pop();
  return values;
}

export function realsOf(values: readonly string[], line: Line): number[] {
  return values.map((text) => {
    const value = text === "" ? 0 : parseReal(text);
    if (Number.isFinite(value)) return value;
    throw errorAt(line, `expected a coordinate but found ${quoted(text)}`);
  });
}

function parseKeyword(line: Line): Card {
  const [keyword = "", ...rest] = valuesOf(line.text.slice(1));
  const parameters = new Map(
    rest.map((parameter) => {
      const [name, ...value] = parameter.split("=");
      return [name.trim().toUpperCase(), value.join("=").trim()];
    }),
  );
  return { keyword: keyword.toUpperCase().replace(/\s+/g, " "), parameters, line, data: [] };
}

export function required(card: Card, name: string): string {
  const value = card.parameters.get(name);
  if (!value) throw errorAt(card.line, `*${card.keyword} needs ${name}=`);
  return value;
}

function includedPath(text: string): string | undefined {
  if (!/^\s*\*include\s*,/i.test(text)) return undefined;
  return parseKeyword({ text: text.trim(), number: 0, file: undefined }).parameters.get("INPUT");
}

export function readCards(text: string, options: MeshFileOptions): Card[] {
  const cards: Card[] = [];
  for (const raw of readLines(text, options, includedPath)) {
    const line = { ...raw, text: raw.text.trim() };
    if (line.text === "" || line.text.startsWith("**")) continue;
    const last = cards.at(-1);
    if (line.text.startsWith("*")) cards.push(parseKeyword(line));
    else if (last?.data.length === 0 && last.line.text.endsWith(",") && line.text.includes("=")) {
      cards[cards.length - 1] = parseKeyword({ ...last.line, text: last.line.text + line.text });
    } else last?.data.push(line);
  }
  return cards;
}
