import {
  errorAt,
  type Line,
  type MeshFileOptions,
  parseReal,
  quoted,
  readLines,
  wholeNumber,
} from "./lines.ts";

/** A bulk-data entry, its continuations joined. `fields[0]` is the one after the name. */
export interface Card {
  readonly name: string;
  readonly fields: string[];
  readonly line: Line;
}

export const integerField = (card: Card, k: number, what: string, blank?: number) =>
  !card.fields[k] && blank !== undefined
    ? blank
    : wholeNumber(card.fields[k], `${what} in ${card.name}`, card.line);

/** A real, whose exponent may lack its letter, as in 1.5+7; zero if blank. */
export function realField(card: Card, k: number): number {
  const text = card.fields[k];
  const value = text ? parseReal(text.replace(/([\d.])([+-]\d+)$/, "$1e$2")) : 0;
  if (Number.isFinite(value)) return value;
  throw errorAt(card.line, `expected a number in ${card.name} but found ${quoted(text)}`);
}

function expandTabs(text: string): string {
  return text.split("\t").reduce((done, part) => done + " ".repeat(8 - (done.length % 8)) + part);
}

/** A line's first field and its data fields, in the free, the small or the large format. */
function splitFields(text: string, line: Line): [string, string[]] {
  const free = text.includes(",");
  const fixed = free ? "" : expandTabs(text.slice(0, 80));
  const [first, ...given] = free ? text.split(",") : [fixed.slice(0, 8)];
  const count = first.includes("*") ? 4 : 8;
  const width = 64 / count;
  const fields = free
    ? given.map((field) => field.trim())
    : Array.from({ length: count }, (_, k) => fixed.substr(8 + k * width, width).trim());
  if (fields.length === count + 1 && /^([+*].*|[A-Z].*|)$/i.test(fields[count])) fields.pop();
  while (fields.length === 0 || fields.length % count !== 0) fields.push("");
  const name = first.trim().toUpperCase();
  if (/^(GRID|C[A-Z]+\d?)\*?\s+\S/.test(name)) {
    throw errorAt(line, "the fields are neither in columns of eight nor separated by commas");
  }
  return [name, fields];
}

const includedPath = (text: string) => /^\s*INCLUDE\s+['"]?([^'"]*[^'"\s])/i.exec(text)?.[1];

export function readBulkData(text: string, options: MeshFileOptions): Card[] {
  const lines = readLines(text, options, includedPath);
  const begin = lines.findIndex((line) => /^\s*BEGIN\s+BULK/i.test(line.text));
  const cards: Card[] = [];
  for (const line of lines.slice(begin + 1)) {
    const content = line.text.split("$", 1)[0].trimEnd();
    if (content === "") continue;
    if (/^\s*ENDDATA/i.test(content)) return cards;
    if (/^\s*(BEGIN\s|=)/i.test(content)) {
      throw errorAt(line, "superelements and replicated entries are not supported");
    }
    const [name, fields] = splitFields(content, line);
    if (name !== "" && !/^[+*]/.test(name))
      cards.push({ name: name.replace("*", ""), fields, line });
    else for (const field of fields) cards.at(-1)?.fields.push(field);
  }
  if (begin < 0) return cards;
  throw errorAt(lines[lines.length - 1], "BEGIN BULK has no ENDDATA: the file may be truncated");
}
