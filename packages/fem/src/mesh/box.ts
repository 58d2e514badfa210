import { InputError, inPlace, rejectUnknownKeys } from "@loewner/linalg/input";
import { hex8, quad4 } from "../elements/cubes.ts";
import type { Element } from "../elements/element.ts";
import { packMesh } from "./create.ts";
import type { Mesh } from "./mesh.ts";
import { distanceFrom, type Where } from "./selection.ts";

export interface BoxOptions {
  /** Default `quad4` or `hex8`. A cell holds two triangles or six tetrahedra. */
  readonly element?: Element;
  /** Cells whose centres lie in any of these are left out. */
  readonly cutouts?: readonly Where[];
}

/** The most cells that a box may have. */
const MOST_CELLS = 20_000_000;

/**
 * A box from the origin to `size`, with `cells` along each axis. Nodes and cells are numbered along
 * x first, then y, then z.
 */
export function boxMesh(
  size: readonly number[],
  cells: readonly number[],
  options: BoxOptions = {},
): Mesh {
  rejectUnknownKeys(options, ["element", "cutouts"]);
  const dimension = checkBox(size, cells);
  const { element = dimension === 2 ? quad4 : hex8, cutouts = [] } = options;
  if (element.dimension !== dimension) {
    throw new InputError(`a ${dimension}D box cannot be made of ${element.name} elements`);
  }
  const order = element.nodeCount > element.cornerCount ? 2 : 1;
  const lines = cells.map((n) => order * n + 1);
  const strides = [1, lines[0], lines[0] * lines[1]];
  const coordinates = new Float64Array(dimension * lines.reduce((p, n) => p * n));
  for (let i = 0; i < dimension; i++) {
    for (let point = 0; point < coordinates.length / dimension; point++) {
      const step = Math.floor(point / strides[i]) % lines[i];
      coordinates[dimension * point + i] = size[i] * (step / (lines[i] - 1));
    }
  }

  const offsets = cellNodes(element).map((node) =>
    node.reduce((offset, x, i) => offset + Math.round(order * x) * strides[i], 0),
  );
  const kept = keptCells(size, cells, cutouts);
  const nodes = new Int32Array(kept.length * offsets.length);
  let at = 0;
  for (const cell of kept) {
    const row = Math.floor(cell / cells[0]);
    const origin =
      (cell % cells[0]) + (row % cells[1]) * strides[1] + Math.floor(row / cells[1]) * strides[2];
    for (const offset of offsets) nodes[at++] = order * origin + offset;
  }
  const { nodeLabels, ...mesh } = packMesh({
    dimension,
    coordinates,
    blocks: [{ element, nodes }],
  });
  if (order > 1) return mesh;
  const points = new Int32Array(nodeLabels);
  return { ...mesh, grid: { cells: [...cells], size: [...size], points } };
}

function checkBox(size: readonly number[], cells: readonly number[]): 2 | 3 {
  const dimension = size.length;
  if ((dimension !== 2 && dimension !== 3) || !size.every((s) => s > 0 && Number.isFinite(s))) {
    throw new InputError(`a box needs two or three positive lengths, not [${size.join(", ")}]`);
  }
  if (cells.length !== dimension || !cells.every((n) => Number.isInteger(n) && n > 0)) {
    throw new InputError(
      `a ${dimension}D box needs ${dimension} positive whole element counts, not [${cells.join(", ")}]`,
    );
  }
  if (cells.reduce((p, n) => p * n) > MOST_CELLS) {
    throw new InputError(`${cells.join(" × ")} elements are more than the limit of ${MOST_CELLS}`);
  }
  return dimension;
}

/** The nodes of the elements that fill the unit cell, element after element. */
function cellNodes(element: Element): number[][] {
  const { dimension, referenceNodes } = element;
  if (element.cornerCount > dimension + 1) {
    return referenceNodes.map((node) => node.map((xi) => (xi + 1) / 2));
  }
  // Kuhn (1960): one simplex for each order in which a path along the edges can take the axes.
  const paths = dimension === 2 ? ["01", "10"] : ["012", "021", "120", "102", "201", "210"];
  return paths.flatMap((path, k) => {
    const nodes = k % 2 === 0 ? referenceNodes : element.mirror.map((a) => referenceNodes[a]);
    return nodes.map((xi) =>
      xi.map((_, axis) => xi.slice(path.indexOf(String(axis))).reduce((sum, x) => sum + x)),
    );
  });
}

function keptCells(size: readonly number[], cells: readonly number[], cutouts: readonly Where[]) {
  let kept = new Int32Array(cells.reduce((p, n) => p * n)).map((_, cell) => cell);
  const center = new Float64Array(size.length);
  const removed = new Uint8Array(kept.length);
  const tolerance = 1e-12 * Math.max(...size);
  cutouts.forEach((where, k) => {
    inPlace(`cutouts[${k}]`, () => {
      if (where.group !== undefined) throw new InputError("a box has no groups");
      const distance = distanceFrom(where, size.length);
      let hit = false;
      for (let cell = 0; cell < removed.length; cell++) {
        for (let i = 0, rest = cell; i < size.length; rest = Math.floor(rest / cells[i++])) {
          center[i] = (size[i] * ((rest % cells[i]) + 0.5)) / cells[i];
        }
        if (distance(center, 0) > tolerance) continue;
        removed[cell] = 1;
        hit = true;
      }
      if (!hit) throw new InputError(`${JSON.stringify(where)} contains the centre of no element`);
    });
  });
  kept = kept.filter((cell) => !removed[cell]);
  if (kept.length === 0) throw new InputError("the cutouts leave nothing of the box");
  return kept;
}
