/** The sets and surfaces of an Abaqus file, whose names ignore case. */
import { type Card, required, valuesOf } from "./abaqus-cards.ts";
import type { Draft, DraftGroup } from "./draft.ts";
import { errorAt, type Line, quoted, wholeNumber } from "./lines.ts";

/** The draft's number for each label, and the sets by their names in upper case. */
interface Catalogue {
  readonly labels: Map<number, number>;
  readonly sets: Map<string, { name: string; members: Set<number> }>;
}

/** An instance, or the model: each numbers its nodes and elements for itself. */
export interface Scope {
  readonly draft: Draft;
  readonly name: string;
  readonly node: Catalogue;
  readonly element: Catalogue;
  readonly surfaces: Map<string, DraftGroup["sides"]>;
  readonly instances: Map<string, Scope>;
}

type Kind = "node" | "element";

export const createScope = (draft: Draft, name = ""): Scope => ({
  draft,
  name,
  node: { labels: new Map(), sets: new Map() },
  element: { labels: new Map(), sets: new Map() },
  surfaces: new Map(),
  instances: new Map(),
});

export function addToSet({ sets }: Catalogue, name: string | undefined, added: Iterable<number>) {
  if (!name) return;
  const set = sets.get(name.toUpperCase()) ?? { name, members: new Set() };
  sets.set(name.toUpperCase(), set);
  for (const member of added) set.members.add(member);
}

/** What a number or a set's name stands for, perhaps after an instance's name and a dot. */
function resolve(scope: Scope, kind: Kind, text: string, line: Line): Iterable<number> {
  const { labels, sets } = scope[kind];
  const member = /^\d+$/.test(text) ? labels.get(Number(text)) : undefined;
  if (member !== undefined) return [member];
  const set = sets.get(text.toUpperCase());
  if (set) return set.members;
  const dot = text.indexOf(".");
  const instance = dot > 0 && scope.instances.get(text.slice(0, dot).toUpperCase());
  if (instance) return resolve(instance, kind, text.slice(dot + 1), line);
  throw errorAt(line, `${quoted(text)} is no ${kind} and no ${kind} set`);
}

function generate({ labels }: Catalogue, line: Line): number[] {
  const [from, to, by = "1"] = valuesOf(line.text);
  const [first, last, step] = [from, to, by].map((text) => wholeNumber(text, "a number", line));
  if (step === 0 || last < first)
    throw errorAt(line, "GENERATE needs a first number, a last one and a step");
  const length = Math.floor((last - first) / step) + 1;
  const numbers =
    length <= labels.size
      ? Array.from({ length }, (_, k) => first + k * step)
      : [...labels.keys()].filter((n) => n >= first && n <= last && (n - first) % step === 0);
  return numbers.flatMap((number) => labels.get(number) ?? []);
}

export function readSet(scope: Scope, card: Card): void {
  const kind = card.keyword === "NSET" ? "node" : "element";
  const name = required(card, card.keyword);
  const instance = card.parameters.get("INSTANCE");
  const source = instance ? scope.instances.get(instance.toUpperCase()) : scope;
  if (!source) throw errorAt(card.line, `instance "${instance}" is not defined`);
  const add = (members: Iterable<number>) => addToSet(scope[kind], name, members);
  const elements = kind === "node" && card.parameters.get("ELSET");
  if (elements) {
    for (const cell of resolve(source, "element", elements, card.line))
      add(scope.draft.nodesOf(cell));
  }
  for (const line of card.data) {
    if (card.parameters.has("GENERATE")) add(generate(source[kind], line));
    else for (const text of valuesOf(line.text)) if (text) add(resolve(source, kind, text, line));
  }
}

export function readSurface(scope: Scope, card: Card): void {
  const { draft } = scope;
  const name = required(card, "NAME");
  const type = (card.parameters.get("TYPE") ?? "ELEMENT").toUpperCase();
  if (card.parameters.has("COMBINE") || !["ELEMENT", "NODE"].includes(type)) return;
  const sides: DraftGroup["sides"] = [];
  for (const line of card.data) {
    const [owner = "", face = ""] = valuesOf(line.text);
    if (type === "NODE") {
      addToSet(scope.node, name, resolve(scope, "node", owner, line));
      continue;
    }
    // A surface that Abaqus works out for itself, or a shell's face, gives no group.
    if (!/^[SE]\d$/i.test(face)) return;
    for (const cell of resolve(scope, "element", owner, line)) {
      const { facet, facets } = draft.cellTypes[cell].element;
      const local = facets[Number(face[1]) - 1];
      if (!facet || !local)
        throw errorAt(line, `element ${draft.cellLabels[cell]} has no side ${face}`);
      const nodes = draft.nodesOf(cell);
      sides.push({ element: facet, nodes: local.map((a) => nodes[a]) });
    }
  }
  if (sides.length > 0) scope.surfaces.set(name, sides);
}

/** Makes groups of the sets. An instance's set goes by "instance.set", and by "set" if that is free. */
export function publishSets(model: Scope): void {
  publish(model, (name) => [name]);
  const taken = new Set([...model.draft.groups.keys()].map((name) => name.toUpperCase()));
  for (const scope of model.instances.values()) {
    publish(scope, (name) => [
      ...(taken.has(name.toUpperCase()) ? [] : [name]),
      `${scope.name}.${name}`,
    ]);
  }
}

function publish(scope: Scope, namesOf: (name: string) => string[]): void {
  const { draft } = scope;
  const groups = (name: string) => namesOf(name).map((alias) => draft.group(alias));
  for (const { name, members } of scope.node.sets.values()) {
    for (const group of groups(name)) for (const node of members) group.nodes.add(node);
  }
  for (const [key, { name, members }] of scope.element.sets) {
    // An edge or a face is written as its nodes and, under the same name, the elements beside it.
    const twin = scope.node.sets.get(key);
    const inside = (cell: number) =>
      !twin || draft.nodesOf(cell).every((node) => twin.members.has(node));
    for (const group of groups(twin?.name ?? name)) {
      for (const cell of members) if (inside(cell)) group.cells.add(cell);
    }
  }
  for (const [name, sides] of scope.surfaces) {
    for (const group of groups(name)) for (const side of sides) group.sides.push(side);
  }
}
