/** The grid points and elements of Nastran bulk data, with groups from its numbered sets. */
import { bar2, hex8, quad4, quad8 } from "../elements/cubes.ts";
import type { Element } from "../elements/element.ts";
import { tet4, tri3, tri6 } from "../elements/simplices.ts";
import { Draft, NO_SUCH_ELEMENT } from "./draft.ts";
import { errorAt, type MeshFileOptions, wholeNumber } from "./lines.ts";
import { type Card, integerField, readBulkData } from "./nastran-cards.ts";
import { coordinateFrames, pointAt } from "./nastran-frames.ts";

/** Each card's number of fields for nodes, and the elements that it can be. */
const ELEMENTS: Record<string, [fields: number, ...Element[]]> = {
  CROD: [2, bar2],
  CONROD: [2, bar2],
  CTUBE: [2, bar2],
  CBAR: [2, bar2],
  CBEAM: [2, bar2],
  CTRIA3: [3, tri3],
  CTRIAR: [3, tri3],
  CTRIA6: [6, tri3, tri6],
  CQUAD4: [4, quad4],
  CQUADR: [4, quad4],
  CQUAD8: [8, quad4, quad8],
  CTETRA: [10, tet4],
  CHEXA: [20, hex8],
};

/** Connections and rigid elements begin so; the exceptions are no part of the structure. */
const IS_ELEMENT = /^(?!CORD|CAERO|CSET|CREEP|CONV|CEND|CLOAD|CSSCHD|CHBDY)(C|RBE|RBAR|RROD|GENEL)/;

export function readNastran(text: string, options: MeshFileOptions): Draft {
  const cards = readBulkData(text, options);
  const draft = new Draft();
  const nodes = readGrids(draft, cards);
  const cells = new Map<number, number>();
  for (const card of cards) if (IS_ELEMENT.test(card.name)) readElement(draft, card, nodes, cells);
  for (const card of cards) readGroup(draft, card, nodes, cells);
  return draft;
}

function readGrids(draft: Draft, cards: readonly Card[]): Map<number, number> {
  const frameOf = coordinateFrames(cards);
  const defaults = cards.find((card) => card.name === "GRDSET");
  const usual = defaults ? integerField(defaults, 1, "a coordinate system", 0) : 0;
  const nodes = new Map<number, number>();
  for (const card of cards) {
    if (card.name !== "GRID") continue;
    const label = integerField(card, 0, "a node number");
    if (nodes.has(label)) throw errorAt(card.line, `node ${label} is defined twice`);
    const frame = frameOf(integerField(card, 1, "a coordinate system", usual), card);
    nodes.set(label, draft.addNode(label, frame(pointAt(card, 2))));
  }
  return nodes;
}

function readElement(
  draft: Draft,
  card: Card,
  nodes: Map<number, number>,
  cells: Map<number, number>,
) {
  const { name, line } = card;
  if (!(name in ELEMENTS)) throw errorAt(line, `element type ${name} ${NO_SUCH_ELEMENT}`);
  const [room, ...choices] = ELEMENTS[name];
  const label = integerField(card, 0, "an element number");
  if (cells.has(label)) throw errorAt(line, `element ${label} is defined twice`);
  const first = name === "CONROD" ? 1 : 2;
  const given = card.fields.slice(first, first + room).filter((field) => !/^0*$/.test(field));
  const element = choices.find((choice) => choice.nodeCount === given.length);
  if (given.length < choices[0].nodeCount) {
    throw errorAt(line, `element ${label} has ${given.length} nodes, too few for a ${name}`);
  }
  if (!element)
    throw errorAt(line, `element type ${name} with ${given.length} nodes ${NO_SUCH_ELEMENT}`);
  const corners = given.map((_, a) => {
    const number = integerField(card, first + a, "a node number");
    const node = nodes.get(number);
    if (node === undefined)
      throw errorAt(line, `element ${label} names node ${number}, which is not defined`);
    return node;
  });
  const marksOnly = name === "CBAR" || name === "CBEAM";
  const cell = draft.addCell(label, { name, element, marksOnly }, corners);
  cells.set(label, cell);
  if (first === 2)
    draft.group(`property ${integerField(card, 1, "a property", label)}`).cells.add(cell);
}

/** The members among a list of numbers, in which "a THRU b" is a range. */
function listed(card: Card, fields: readonly string[], known: Map<number, number>): number[] {
  const words = fields.filter((field) => field !== "" && field.toUpperCase() !== "SKIN");
  const number = (k: number) => wholeNumber(words[k], `a number in ${card.name}`, card.line);
  const labels = words.flatMap((word, k) => {
    if (word.toUpperCase() !== "THRU") return number(k);
    const [low, high] = [number(k - 1), number(k + 1)];
    if (high - low <= known.size) return Array.from({ length: high - low }, (_, i) => low + i);
    return [...known.keys()].filter((label) => label > low && label < high);
  });
  return labels.flatMap((label) => known.get(label) ?? []);
}

function readGroup(
  draft: Draft,
  card: Card,
  nodes: Map<number, number>,
  cells: Map<number, number>,
) {
  const { name, fields } = card;
  const add = (prefix: string, list: string[], kind: "nodes" | "cells" = "nodes") => {
    const group = draft.group(`${prefix} ${integerField(card, 0, "a set number")}`);
    for (const member of listed(card, list, kind === "nodes" ? nodes : cells))
      group[kind].add(member);
  };
  if (name === "SPC1") add("spc", fields.slice(2));
  if (name === "SPC") add("spc", [fields[1], fields[4] ?? ""]);
  if (name === "FORCE") add("force", [fields[1]]);
  if (name === "SET1") add("set", fields.slice(1));
  if (name === "SET3" && /^GRID$/i.test(fields[1])) add("set", fields.slice(2));
  if (name === "SET3" && /^ELEM$/i.test(fields[1])) add("set", fields.slice(2), "cells");
}
