/** The nodes, elements, sets and surfaces of an Abaqus input file, flat or of parts and instances. */
import { bar2, bar3, hex8, quad4, quad8 } from "../elements/cubes.ts";
import type { Element } from "../elements/element.ts";
import { tet4, tri3, tri6 } from "../elements/simplices.ts";
import { cross, dot, type Point, unit } from "../vectors.ts";
import { type Card, readCards, realsOf, required, valuesOf } from "./abaqus-cards.ts";
import {
  addToSet,
  createScope,
  publishSets,
  readSet,
  readSurface,
  type Scope,
} from "./abaqus-sets.ts";
import { type CellType, Draft, NO_SUCH_ELEMENT } from "./draft.ts";
import { errorAt, type Line, type MeshFileOptions, wholeNumber } from "./lines.ts";

const TYPES: [RegExp, Element][] = [
  [/^T[23]D2[A-Z]*$/, bar2],
  [/^T[23]D3[A-Z]*$/, bar3],
  [/^(CPS|CPE|DC2D|M3D|S|STRI)3[A-Z]*$/, tri3],
  [/^(CPS|CPE|DC2D|M3D|S)4[A-Z]*5?$/, quad4],
  [/^(CPS|CPE|DC2D|M3D|S|STRI)6[A-Z]*5?$/, tri6],
  [/^(CPS|CPE|DC2D|M3D|S)8[A-Z]*5?$/, quad8],
  [/^D?C3D4[A-Z]*$/, tet4],
  [/^D?C3D8[A-Z]*$/, hex8],
];

/** Keywords that make or move nodes and elements, so that to skip one would give another mesh. */
const GENERATORS = ["NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY", "IMPORT", "INCLUDE"];

export function readAbaqus(text: string, options: MeshFileOptions): Draft {
  const draft = new Draft();
  const { root, parts, instances, unclosed } = sortCards(readCards(text, options));
  const model = createScope(draft);
  for (const { card, cards } of instances) {
    const part = parts.get(required(card, "PART").toUpperCase());
    if (!part) throw errorAt(card.line, `part "${required(card, "PART")}" is not defined`);
    const scope = createScope(draft, required(card, "NAME"));
    if (model.instances.has(scope.name.toUpperCase())) {
      throw errorAt(card.line, `instance "${scope.name}" is defined twice`);
    }
    model.instances.set(scope.name.toUpperCase(), scope);
    readScope(scope, [...part, ...cards], placement(card));
  }
  for (const [name, cards] of instances.length === 0 ? parts : []) {
    const scope = createScope(draft, name);
    model.instances.set(name, scope);
    readScope(scope, cards, (point) => point);
  }
  readScope(model, root, (point) => point);
  if (unclosed && !(unclosed.keyword === "INSTANCE" && usesEveryNode(draft))) {
    const { keyword, line } = unclosed;
    throw errorAt(line, `*${keyword} has no *END ${keyword}: the file may be truncated`);
  }
  publishSets(model);
  return draft;
}

/** Some tools end the file with the last element. A cut list of elements leaves nodes unused. */
function usesEveryNode(draft: Draft): boolean {
  const used = new Set(draft.cellLabels.flatMap((_, cell) => draft.nodesOf(cell)));
  return used.size > 0 && used.size === draft.nodeLabels.length;
}

/** Sorts the cards into those of each part, of each instance, and of the model itself. */
function sortCards(all: readonly Card[]) {
  const root: Card[] = [];
  const parts = new Map<string, Card[]>();
  const instances: { card: Card; cards: Card[] }[] = [];
  const open: { card: Card; cards: Card[] }[] = [];
  for (const card of all) {
    const { keyword, parameters } = card;
    const external = parameters.has("INPUT") && ["NODE", "ELEMENT"].includes(keyword);
    if (
      GENERATORS.includes(keyword) ||
      external ||
      (keyword === "SYSTEM" && card.data.length > 0)
    ) {
      const what = `*${keyword}${external ? " with INPUT=" : ""}`;
      throw errorAt(card.line, `${what} is not supported; write out the nodes and elements`);
    }
    if (["PART", "INSTANCE", "ASSEMBLY"].includes(keyword)) {
      const cards = keyword === "ASSEMBLY" ? root : [];
      open.push({ card, cards });
      if (keyword === "PART") parts.set(required(card, "NAME").toUpperCase(), cards);
      if (keyword === "INSTANCE") instances.push({ card, cards });
    } else if (keyword === `END ${open.at(-1)?.card.keyword}`) open.pop();
    else (open.at(-1)?.cards ?? root).push(card);
  }
  return { root, parts, instances, unclosed: open.at(-1)?.card };
}

/** An instance's translation, followed by its rotation about the line between two points. */
function placement({ data }: Card): (point: Point) => Point {
  const [shift = [], turn] = data.map((line) => realsOf(valuesOf(line.text), line));
  const moved = (point: Point) => point.map((x, i) => x + (shift[i] ?? 0));
  if (!turn) return moved;
  const axis = unit(turn.slice(3, 6).map((x, i) => x - turn[i]));
  if (turn.length !== 7 || !axis)
    throw errorAt(data[1], "a rotation needs two distinct points and an angle");
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((turn[6] * Math.PI) / 180));
  return (point) => {
    const v = moved(point).map((x, i) => x - turn[i]);
    const across = cross(axis, v);
    return v.map(
      (x, i) => turn[i] + cos * x + sin * across[i] + (1 - cos) * dot(axis, v) * axis[i],
    );
  };
}

function readScope(scope: Scope, cards: readonly Card[], place: (point: Point) => Point): void {
  for (const card of cards) if (card.keyword === "NODE") readNodes(scope, card, place);
  for (const card of cards) if (card.keyword === "ELEMENT") readElements(scope, card);
  for (const card of cards) if (["NSET", "ELSET"].includes(card.keyword)) readSet(scope, card);
  for (const card of cards) if (card.keyword === "SURFACE") readSurface(scope, card);
}

/** "7, 1,5, 2" would be the point (1, 5, 2). Its unequal commas, or too many values, give it away. */
function hasDecimalCommas(text: string, values: number): boolean {
  const coordinates = text.slice(text.indexOf(",") + 1);
  if (values < 3 || coordinates.includes(".") || !/\d,\d/.test(coordinates)) return false;
  return values === 4 || /,\s/.test(coordinates);
}

function readNodes(scope: Scope, card: Card, place: (point: Point) => Point): void {
  const system = card.parameters.get("SYSTEM") ?? "R";
  if (system.toUpperCase() !== "R")
    throw errorAt(card.line, `*NODE with SYSTEM=${system} is not supported`);
  const added = card.data.map((line) => {
    const [first, ...rest] = valuesOf(line.text);
    const label = wholeNumber(first, "a node number", line);
    if (rest.length < 2) throw errorAt(line, `node ${label} needs two or three coordinates`);
    if (hasDecimalCommas(line.text, rest.length))
      throw errorAt(line, `node ${label} seems to have decimal commas; write decimal points`);
    if (scope.node.labels.has(label)) throw errorAt(line, `node ${label} is defined twice`);
    const [x, y, z = 0] = realsOf(rest, line);
    const node = scope.draft.addNode(label, place([x, y, z]));
    scope.node.labels.set(label, node);
    return node;
  });
  addToSet(scope.node, card.parameters.get("NSET"), added);
}

function cellType(card: Card): CellType {
  const name = required(card, "TYPE").toUpperCase();
  if (/^B[23]1H?$/.test(name)) return { name, element: bar2, marksOnly: true };
  const element = TYPES.find(([pattern]) => pattern.test(name))?.[1];
  if (!element) throw errorAt(card.line, `element type ${name} ${NO_SUCH_ELEMENT}`);
  return { name, element };
}

function readElements(scope: Scope, card: Card): void {
  const type = cellType(card);
  const needed = type.element.nodeCount;
  const added: number[] = [];
  const add = ([label, ...numbers]: number[], line: Line) => {
    if (numbers.length !== needed) {
      throw errorAt(
        line,
        `element ${label} has ${numbers.length} nodes, but a ${type.name} has ${needed}`,
      );
    }
    if (scope.element.labels.has(label)) throw errorAt(line, `element ${label} is defined twice`);
    const nodes = numbers.map((number) => {
      const node = scope.node.labels.get(number);
      if (node === undefined)
        throw errorAt(line, `element ${label} names node ${number}, which is not defined`);
      return node;
    });
    // Abaqus lists the middle node of a line second.
    const ordered = type.element === bar3 ? [nodes[0], nodes[2], nodes[1]] : nodes;
    const cell = scope.draft.addCell(label, type, ordered);
    scope.element.labels.set(label, cell);
    added.push(cell);
  };
  let numbers: number[] = [];
  for (const line of card.data) {
    numbers = numbers.concat(
      valuesOf(line.text).map((text) => wholeNumber(text, "an element or node number", line)),
    );
    if (numbers.length <= needed && line.text.endsWith(",") && line !== card.data.at(-1)) continue;
    add(numbers, line);
    numbers = [];
  }
  addToSet(scope.element, card.parameters.get("ELSET"), added);
}
