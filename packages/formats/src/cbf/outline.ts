import type { Cone } from "@loewner/problem";
import { MAX_DIMENSION, sizeRefusal } from "../limits.ts";
import type { Scanner } from "../scanner.ts";

/** A run of scalar variables or constraints that, times `sign`, lies in a cone, or is free. */
export interface Domain {
  readonly cone: Cone | "free";
  readonly sign: number;
  readonly first: number;
  readonly size: number;
}

/** A list of coordinates that is yet to be read. */
export interface Section {
  readonly count: number;
  readonly position: number;
  readonly line: number;
}

/** The structure of a file. Its parts may come in any order, so the data waits for a second pass. */
export interface Outline {
  maximize: boolean;
  offset: number;
  variables: Domain[];
  constraints: Domain[];
  matrixVariables: number[];
  matrixConstraints: number[];
  readonly sections: Map<string, Section>;
}

export const CONE_NAMES: Readonly<Record<string, Domain["cone"]>> = {
  F: "free",
  "L+": "diagonal",
  "L-": "diagonal",
  "L=": "zero",
  Q: "second-order",
  QR: "rotated-second-order",
};

const LISTS = ["INT", "OBJFCOORD", "OBJACOORD", "FCOORD", "ACOORD", "BCOORD", "HCOORD", "DCOORD"];

const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/^EXP/, "exponential cones"],
  [/POW/, "power cones"],
  [/RANK1$/, "rank-1 constraints"],
  [/^CHANGE$/, "sequences of problems"],
];

function refuse(scanner: Scanner, word: string, what: string): never {
  const feature = UNSUPPORTED.find(([pattern]) => pattern.test(word))?.[1];
  if (feature) scanner.fail(`${feature} (${word}) are not supported`);
  const hint = /^[-+.\d]/.test(word) ? ": the section above has more lines than it declares" : "";
  return scanner.fail(`the ${what} "${word}" is unknown or not supported${hint}`);
}

export const domainLength = (domains: readonly Domain[]): number =>
  domains.reduce((sum, { size }) => sum + size, 0);

/** Reads a line that holds one whole number. */
function readSize(scanner: Scanner, what: string, least: number, most: number): number {
  scanner.more();
  const size = scanner.integer(what, least, most);
  scanner.endLine(what);
  return size;
}

function readDomains(scanner: Scanner, keyword: string): Domain[] {
  scanner.more();
  const { line } = scanner;
  const total = scanner.integer(`the length of ${keyword}`, 0, MAX_DIMENSION);
  const count = readSize(scanner, `the number of cones of ${keyword}`, 0, MAX_DIMENSION);
  const domains: Domain[] = [];
  let first = 0;
  for (let k = 0; k < count; k++) {
    scanner.more();
    const name = scanner.word("a cone").toUpperCase();
    if (!Object.hasOwn(CONE_NAMES, name)) refuse(scanner, name, "cone");
    const least = name === "QR" ? 2 : 0;
    const size = scanner.integer(`the size of the cone ${name}`, least, MAX_DIMENSION);
    scanner.endLine("a cone");
    if (size > 0)
      domains.push({ cone: CONE_NAMES[name], sign: name === "L-" ? -1 : 1, first, size });
    first += size;
  }
  if (first !== total)
    scanner.fail(`${keyword} declares ${total}, but its cones hold ${first}`, line);
  return domains;
}

function readOrders(scanner: Scanner, keyword: string): number[] {
  const count = readSize(scanner, `the length of ${keyword}`, 0, MAX_DIMENSION);
  const { line } = scanner;
  const orders: number[] = [];
  while (orders.length < count) orders.push(readSize(scanner, "a matrix order", 1, 2 ** 53));
  const cones = orders.map((size) => ({ cone: "semidefinite", size }));
  const refusal = sizeRefusal(cones, keyword === "PSDVAR");
  if (refusal) scanner.fail(refusal, line);
  return orders;
}

function skipList(scanner: Scanner, keyword: string): Section {
  const count = readSize(scanner, `the length of ${keyword}`, 0, 2 ** 31);
  const { position, line } = scanner;
  for (let k = 0; k < count; k++) {
    if (!scanner.more() || scanner.bytes[scanner.position] >= 65) {
      scanner.expected(`line ${k + 1} of the ${count} that ${keyword} declares`);
    }
    scanner.nextLine();
  }
  return { count, position, line };
}

function readSection(scanner: Scanner, keyword: string, outline: Outline): void {
  if (LISTS.includes(keyword)) outline.sections.set(keyword, skipList(scanner, keyword));
  else if (keyword === "VAR") outline.variables = readDomains(scanner, keyword);
  else if (keyword === "CON") outline.constraints = readDomains(scanner, keyword);
  else if (keyword === "PSDVAR") outline.matrixVariables = readOrders(scanner, keyword);
  else if (keyword === "PSDCON") outline.matrixConstraints = readOrders(scanner, keyword);
  else if (keyword === "VER") readSize(scanner, "the CBF version", 1, 4);
  else if (keyword === "OBJBCOORD") {
    scanner.more();
    outline.offset = scanner.number("the objective's constant");
    scanner.endLine("the objective's constant");
  } else if (keyword === "OBJSENSE") {
    scanner.more();
    if (!/^(MIN|MAX)$/i.test(scanner.peek())) scanner.expected("MIN or MAX");
    outline.maximize = scanner.word("MIN or MAX").toUpperCase() === "MAX";
  } else refuse(scanner, keyword, "keyword");
}

export function readOutline(scanner: Scanner): Outline {
  const outline: Outline = {
    maximize: false,
    offset: 0,
    variables: [],
    constraints: [],
    matrixVariables: [],
    matrixConstraints: [],
    sections: new Map(),
  };
  const seen = new Set<string>();
  if (!scanner.more() || scanner.peek().toUpperCase() !== "VER")
    scanner.expected("the keyword VER");
  while (scanner.more()) {
    const keyword = scanner.word("a keyword").toUpperCase();
    if (seen.has(keyword)) scanner.fail(`the section ${keyword} is given twice`);
    seen.add(keyword);
    readSection(scanner, keyword, outline);
  }
  if (!seen.has("OBJSENSE")) scanner.expected("the section OBJSENSE");
  if (!seen.has("VAR") && !seen.has("PSDVAR")) scanner.expected("the section VAR or PSDVAR");
  return outline;
}
