/** What the readers gather from a file, and how that becomes a mesh. */
import { InputError } from "@loewner/linalg/input";
import type { Element } from "../elements/element.ts";
import { createMesh, type GroupData } from "../mesh/create.ts";
import type { ElementBlock, Mesh } from "../mesh/mesh.ts";

/** An element type under the name that the file's format gives it. */
export interface CellType {
  readonly name: string;
  readonly element: Element;
  /** A beam can mark an edge of a solid, but we have no element to stand for it. */
  readonly marksOnly?: boolean;
}

export interface DraftGroup {
  readonly nodes: Set<number>;
  readonly cells: Set<number>;
  readonly sides: { element: Element; nodes: number[] }[];
}

export const emptyGroup = (): DraftGroup => ({ nodes: new Set(), cells: new Set(), sides: [] });

/** The most nodes, and the most elements, that a file may hold. */
export const MOST_ENTRIES = 16_000_000;

export const NO_SUCH_ELEMENT =
  "is not supported; the elements are bars, triangles of 3 or 6 nodes, quadrilaterals of 4 or 8, tetrahedra of 4 and hexahedra of 8";

/** Nodes and cells of every dimension, numbered from zero as they come. */
export class Draft {
  readonly coordinates: number[] = [];
  readonly nodeLabels: number[] = [];
  readonly cellTypes: CellType[] = [];
  readonly cellLabels: number[] = [];
  readonly groups = new Map<string, DraftGroup>();
  /** Entries of the file that became no cell: points, and repeats. */
  otherCells = 0;
  private readonly cellStart = [0];
  private readonly cellNodes: number[] = [];

  addNode(label: number, [x, y = 0, z = 0]: readonly number[]): number {
    if (this.nodeLabels.length >= MOST_ENTRIES)
      throw new InputError(`more than ${MOST_ENTRIES} nodes`);
    this.coordinates.push(x, y, z);
    return this.nodeLabels.push(label) - 1;
  }

  addCell(label: number, type: CellType, nodes: readonly number[]): number {
    if (this.cellLabels.length >= MOST_ENTRIES)
      throw new InputError(`more than ${MOST_ENTRIES} elements`);
    this.cellStart.push(this.cellNodes.push(...nodes));
    this.cellTypes.push(type);
    return this.cellLabels.push(label) - 1;
  }

  nodesOf(cell: number): number[] {
    return this.cellNodes.slice(this.cellStart[cell], this.cellStart[cell + 1]);
  }

  group(name: string): DraftGroup {
    const group = this.groups.get(name) ?? emptyGroup();
    this.groups.set(name, group);
    return group;
  }
}

/**
 * The cells of the highest dimension are the elements; the others only mark sides for groups. Where
 * `structural`, a cell that stands clear of the elements carries load, and so cannot be dropped.
 */
export function finishDraft(draft: Draft, structural: boolean): Mesh {
  const { cellTypes, cellLabels } = draft;
  const top = cellTypes.reduce((most, type) => Math.max(most, type.element.dimension), 0);
  const cells = [...cellTypes.keys()].filter((cell) => cellTypes[cell].element.dimension === top);
  const beam = cells.find((cell) => cellTypes[cell].marksOnly);
  if (beam !== undefined)
    throw new InputError(`element type ${cellTypes[beam].name} ${NO_SUCH_ELEMENT}`);
  const blocks = blocksOf(draft, cells);
  const used = new Uint8Array(draft.nodeLabels.length);
  for (const { nodes } of blocks) for (let k = 0; k < nodes.length; k++) used[nodes[k]] = 1;
  const isLoose = (cell: number) =>
    cellTypes[cell].element.dimension < top && draft.nodesOf(cell).some((node) => !used[node]);
  const loose = structural ? cellTypes.findIndex((_, cell) => isLoose(cell)) : -1;
  if (loose >= 0) {
    throw new InputError(
      `element ${cellLabels[loose]} is a ${cellTypes[loose].name} among ${cellTypes[cells[0]].name} elements; a mesh cannot mix dimensions`,
    );
  }

  const elementOf = new Int32Array(cellTypes.length).fill(-1);
  cells.forEach((cell, e) => {
    elementOf[cell] = e;
  });
  const groups = new Map<string, GroupData>();
  for (const [name, group] of draft.groups) {
    const members = [...group.cells];
    const marks = members.filter((cell) => elementOf[cell] < 0);
    groups.set(name, {
      nodes: [...group.nodes],
      elements: members.map((cell) => elementOf[cell]).filter((e) => e >= 0),
      sides: [...blocksOf(draft, marks), ...group.sides],
    });
  }
  const flat = top < 3 && liesFlat(draft.coordinates, used);
  return createMesh({
    dimension: flat ? 2 : 3,
    coordinates: flat ? draft.coordinates.filter((_, k) => k % 3 < 2) : draft.coordinates,
    blocks,
    groups,
    nodeLabels: draft.nodeLabels,
    elementLabels: Float64Array.from(cells, (cell) => cellLabels[cell]),
  });
}

function blocksOf(draft: Draft, cells: readonly number[]): ElementBlock[] {
  const blocks: { element: Element; nodes: number[] }[] = [];
  for (const cell of cells) {
    const { element } = draft.cellTypes[cell];
    if (blocks.at(-1)?.element !== element) blocks.push({ element, nodes: [] });
    blocks[blocks.length - 1].nodes.push(...draft.nodesOf(cell));
  }
  return blocks;
}

/** Whether the used nodes lie in a plane of constant z, to within rounding. */
function liesFlat(coordinates: readonly number[], used: Uint8Array): boolean {
  const origin = 3 * used.indexOf(1);
  const reach = [0, 0, 0];
  for (let k = 0; k < coordinates.length; k++) {
    if (!used[Math.floor(k / 3)]) continue;
    reach[k % 3] = Math.max(reach[k % 3], Math.abs(coordinates[k] - coordinates[origin + (k % 3)]));
  }
  return reach[2] <= 1e-9 * Math.max(reach[0], reach[1]);
}
