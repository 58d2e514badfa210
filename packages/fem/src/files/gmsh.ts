/** Gmsh's MSH format, versions 2.2 and 4.1, as text or binary (Geuzaine and Remacle, 2009). */
import { decodeText } from "@loewner/linalg/decode";
import type { InputError } from "@loewner/linalg/input";
import { type CellType, Draft, type DraftGroup, emptyGroup, NO_SUCH_ELEMENT } from "./draft.ts";
import { GmshCursor } from "./gmsh-cursor.ts";
import { type GmshType, gmshType } from "./gmsh-types.ts";
import { quoted } from "./lines.ts";

const ENTITIES = ["point", "curve", "surface", "volume"];

interface Reading {
  readonly input: GmshCursor;
  readonly draft: Draft;
  readonly nodes: Map<number, number>;
  readonly types: Map<number, GmshType>;
  /** These three are keyed by dimension and tag, as in "curve 3". */
  readonly names: Map<string, string>;
  readonly physicalTags: Map<string, number[]>;
  readonly members: Map<string, DraftGroup>;
  /** The cells that start at each node, kept where the format repeats a cell for each group. */
  readonly cellsFrom: Map<number, number[]>;
  /** The refusal of the unsupported type of the highest dimension. */
  refusal?: { dimension: number; error: InputError };
}

export function readGmsh(bytes: Uint8Array, name: string | undefined): Draft {
  const input = new GmshCursor(bytes, name);
  const r: Reading = {
    input,
    draft: new Draft(),
    nodes: new Map(),
    types: new Map(),
    names: new Map(),
    physicalTags: new Map(),
    members: new Map(),
    cellsFrom: new Map(),
  };
  let sections: Map<string, (r: Reading) => void> | undefined;
  for (let word = input.word(); word !== ""; word = input.word()) {
    if (!word.startsWith("$")) throw input.error(`expected a section but found ${quoted(word)}`);
    input.section = word.slice(1);
    const key = input.section.toLowerCase();
    if (key === "partitionedentities") {
      throw input.error("partitioned meshes are not supported; save the mesh without partitions");
    }
    const read = sections?.get(key);
    if (key === "meshformat") sections = readFormat(input);
    else if (read) {
      input.rest();
      read(r);
    } else input.skipSection();
    input.endSection();
  }
  if (r.refusal) throw r.refusal.error;
  for (const [key, members] of r.members) {
    const group = r.draft.group(r.names.get(key) || key);
    for (const node of members.nodes) group.nodes.add(node);
    for (const cell of members.cells) group.cells.add(cell);
  }
  return r.draft;
}

/** Reads the header, and gives the readers of that version's sections. */
function readFormat(input: GmshCursor) {
  const version = input.text("a version", false);
  if (version !== 4.1 && Math.floor(version) !== 2) {
    throw input.error(
      `Gmsh format ${version} is not supported; save the mesh as version 2.2 or 4.1`,
    );
  }
  const binary = input.text("the file type") === 1;
  input.sizeBytes = input.text("the data size");
  if (binary) {
    if (input.sizeBytes !== 8 && (input.sizeBytes !== 4 || version !== 4.1)) {
      throw input.error(`a data size of ${input.sizeBytes} bytes is not supported`);
    }
    input.rest();
    input.binary = true;
    const one = input.int("the byte order");
    if (one !== 1 && one !== 1 << 24) throw input.error("the mark of the byte order is damaged");
    input.littleEndian = one === 1;
  }
  const own =
    version === 4.1
      ? { entities: readEntities, nodes: readNodeBlocks, elements: readElementBlocks }
      : { nodes: readNodeList, elements: readElementList };
  return new Map(Object.entries({ physicalnames: readNames, ...own }));
}

function readNames({ input, names }: Reading): void {
  for (let left = input.count(input.text("a count"), "names"); left > 0; left--) {
    const key = `${ENTITIES[input.text("a dimension")]} ${input.text("a tag")}`;
    names.set(key, decodeText(input.rest()).trim().replace(/^"|"$/g, ""));
  }
}

function readTags(input: GmshCursor, count: number): number[] {
  const tags = [];
  for (let left = input.count(count, "tags"); left > 0; left--) tags.push(input.int("a tag"));
  return tags;
}

function readEntities({ input, physicalTags }: Reading): void {
  const counts = ENTITIES.map(() => input.count(input.size("a count"), "entities"));
  counts.forEach((count, dimension) => {
    for (let k = 0; k < count; k++) {
      const key = `${ENTITIES[dimension]} ${input.int("a tag")}`;
      input.skipReals(dimension === 0 ? 3 : 6);
      physicalTags.set(key, readTags(input, input.size("a count")).map(Math.abs));
      if (dimension > 0) readTags(input, input.size("a count"));
    }
  });
}

function readNode({ input, draft, nodes }: Reading, label: number, parameters: number): void {
  const point = [0, 1, 2].map(() => input.real("a coordinate"));
  input.skipReals(parameters);
  input.endEntry(`node ${label}`);
  if (nodes.has(label)) throw input.error(`node ${label} is defined twice`);
  nodes.set(label, draft.addNode(label, point));
}

function readNodeList(r: Reading): void {
  const count = r.input.count(r.input.text("the number of nodes"), "nodes");
  r.input.rest();
  for (let k = 0; k < count; k++) readNode(r, r.input.int("a node number"), 0);
}

/** Reads a section of blocks, and checks that they hold as many entries as it declares. */
function readBlocks(input: GmshCursor, what: string, readBlock: () => number): void {
  const blocks = input.count(input.size("the number of blocks"), "blocks");
  const declared = input.count(input.size(`the number of ${what}`), what);
  input.size("the least number");
  input.size("the greatest number");
  let found = 0;
  for (let k = 0; k < blocks; k++) found += readBlock();
  if (found !== declared)
    throw input.error(`$${input.section} declares ${declared} ${what} but holds ${found}`);
}

function readDimension(input: GmshCursor): number {
  const dimension = input.int("a dimension");
  if (!(dimension in ENTITIES)) throw input.error(`an entity cannot have dimension ${dimension}`);
  return dimension;
}

function readNodeBlocks(r: Reading): void {
  const { input } = r;
  readBlocks(input, "nodes", () => {
    const dimension = readDimension(input);
    input.int("a tag");
    const parameters = input.int("the parametric flag") ? dimension : 0;
    const length = input.count(input.size("a count"), "nodes");
    const labels = Array.from({ length }, () => input.size("a node number"));
    for (const label of labels) readNode(r, label, parameters);
    return length;
  });
}

function readType(r: Reading): GmshType {
  const code = r.input.int("an element type");
  const known = r.types.get(code);
  if (known) return known;
  const type = gmshType(code);
  const refuse = () => r.input.error(`element type ${type?.name ?? code} ${NO_SUCH_ELEMENT}`);
  if (!type) throw refuse();
  if (!type.element && type.dimension > (r.refusal?.dimension ?? 0)) {
    r.refusal = { dimension: type.dimension, error: refuse() };
  }
  r.types.set(code, type);
  return type;
}

const isCellType = (type: GmshType): type is GmshType & CellType => type.element !== undefined;

function readElement(r: Reading, label: number, type: GmshType, groups: number[], listed: boolean) {
  const { input, draft } = r;
  const nodes: number[] = [];
  for (let a = 0; a < type.nodeCount; a++) {
    const number = listed ? input.int("a node number") : input.size("a node number");
    const node = r.nodes.get(number);
    if (node === undefined)
      throw input.error(`element ${label} names node ${number}, which is not defined`);
    nodes.push(node);
  }
  input.endEntry(`element ${label}`);
  const siblings = r.cellsFrom.get(nodes[0]) ?? [];
  let cell = siblings.find(
    (other) =>
      draft.cellTypes[other] === type && draft.nodesOf(other).every((node, a) => node === nodes[a]),
  );
  if (cell === undefined && isCellType(type)) {
    cell = draft.addCell(label, type, nodes);
    if (listed) r.cellsFrom.set(nodes[0], [cell, ...siblings.slice(0, 63)]);
  } else draft.otherCells++;
  for (const tag of groups) {
    const key = `${ENTITIES[type.dimension]} ${tag}`;
    const group = r.members.get(key) ?? emptyGroup();
    r.members.set(key, group);
    if (cell === undefined) group.nodes.add(nodes[0]);
    else group.cells.add(cell);
  }
}

function readElementList(r: Reading): void {
  const { input } = r;
  const total = input.count(input.text("the number of elements"), "elements");
  input.rest();
  const read = (label: number, type: GmshType, tagCount: number) => {
    const [physical] = readTags(input, tagCount);
    readElement(r, label, type, physical ? [physical] : [], true);
  };
  for (let done = 0; done < total; ) {
    if (!input.binary) {
      read(input.int("an element number"), readType(r), input.int("the number of tags"));
      done++;
      continue;
    }
    const type = readType(r);
    const count = input.count(input.int("a count"), "elements");
    const tagCount = input.int("the number of tags");
    for (let k = 0; k < count; k++, done++) read(input.int("an element number"), type, tagCount);
  }
}

function readElementBlocks(r: Reading): void {
  const { input } = r;
  readBlocks(input, "elements", () => {
    const groups = r.physicalTags.get(`${ENTITIES[readDimension(input)]} ${input.int("a tag")}`);
    const type = readType(r);
    const count = input.count(input.size("a count"), "elements");
    for (let k = 0; k < count; k++)
      readElement(r, input.size("an element number"), type, groups ?? [], false);
    return count;
  });
}
