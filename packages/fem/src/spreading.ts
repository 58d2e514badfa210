/** Spreads a quantity uniformly over a selection: a volume, a surface, a line, or single nodes. */
import { type Element, sample } from "./elements/element.ts";
import { areaNormal, jacobian } from "./elements/mapping.ts";
import { gatherCoordinates, type Mesh, mostNodes } from "./mesh/mesh.ts";
import { namedGroup, selectNodes, type Where } from "./mesh/selection.ts";
import { facetPairs } from "./mesh/topology.ts";

interface Cell {
  readonly element: Element;
  readonly nodes: ArrayLike<number>;
}

/** The integral of each node's shape function over a selection. */
export interface Spread {
  readonly shares: Float64Array;
  /** The selection's volume, area or length; for single nodes, their number. */
  readonly measure: number;
  /** The dimension of what is selected. */
  readonly dimension: number;
}

/**
 * Integrates over the selected cells of the highest dimension, where a cell is selected if all its
 * nodes are. With `only`, cells of other dimensions are passed over.
 */
export function spread(mesh: Mesh, where: Where, only?: number): Spread {
  const selected = selectedNodes(mesh, where);
  const shares = new Float64Array(mesh.nodeCount);
  for (const cells of candidates(mesh, where, selected, only !== undefined)) {
    let [measure, dimension] = [0, 0];
    for (const cell of cells) {
      if (only !== undefined && cell.element.dimension !== only) break;
      dimension = cell.element.dimension;
      measure += integrate(mesh, cell, shares);
    }
    if (measure > 0) return { shares, measure, dimension };
  }
  shares.set(selected);
  return { shares, measure: selected.reduce((count, one) => count + one, 0), dimension: 0 };
}

/**
 * The integral of each node's shape function times the normal, over the selected elements of a shell
 * or the selected outer sides of a solid; nothing if there are none.
 */
export function normalShares(mesh: Mesh, where: Where): Float64Array | undefined {
  const d = mesh.dimension;
  const cells = facingCells(mesh, where);
  if (cells.length === 0) return undefined;
  const shares = new Float64Array(d * mesh.nodeCount);
  const x = new Float64Array(d * mostNodes(mesh));
  for (const { element, nodes } of cells) {
    gatherCoordinates(mesh, nodes, 0, nodes.length, x);
    const { points, weights } = element.massQuadrature;
    const { values, gradients } = sample(element, points);
    weights.forEach((weight, g) => {
      const normal = areaNormal(element, x, d, gradients[g]);
      for (let a = 0; a < nodes.length; a++) {
        for (let i = 0; i < d; i++) shares[d * nodes[a] + i] += weight * values[g][a] * normal[i];
      }
    });
  }
  return shares;
}

function facingCells(mesh: Mesh, where: Where): Cell[] {
  if (mesh.types[0].dimension === 1) return [];
  const selected = selectedNodes(mesh, where);
  const group = where.group === undefined ? undefined : namedGroup(mesh, where.group);
  if (mesh.types[0].dimension < mesh.dimension) {
    const elements = group?.elements.length ? group.elements : mesh.typeOf.keys();
    return [...wholeElements(mesh, selected, elements)];
  }
  // A file's sides may face either way, so they only choose among the elements' own.
  const listed = new Set(group?.sides.flatMap(split).map(keyOf));
  return touchedFacets(mesh, selected).filter(
    (cell) => cell.outer && isWhole(cell, selected) && (!listed.size || listed.has(keyOf(cell))),
  );
}

function selectedNodes(mesh: Mesh, where: Where): Uint8Array {
  const selected = new Uint8Array(mesh.nodeCount);
  for (const node of selectNodes(mesh, where)) selected[node] = 1;
  return selected;
}

/** The sets of cells that a selection may stand for, the likeliest first. */
function* candidates(mesh: Mesh, where: Where, selected: Uint8Array, distributed: boolean) {
  // A truss is loaded at its joints, unless the load is a force per length.
  if (mesh.types[0].dimension === 1 && !distributed) return;
  const group = where.group === undefined ? undefined : namedGroup(mesh, where.group);
  yield wholeElements(mesh, selected, group?.elements ?? mesh.typeOf.keys());
  // A set of a shell's nodes stands for the surface that it covers.
  const onSurface = mesh.types[0].dimension === 2 && mesh.dimension === 3;
  if (onSurface && group?.sides.length === 0)
    yield wholeElements(mesh, selected, mesh.typeOf.keys());
  for (const dimension of [2, 1]) {
    const blocks = group?.sides.filter((block) => block.element.dimension === dimension) ?? [];
    yield distinct(blocks.flatMap(split).filter((cell) => isWhole(cell, selected)));
  }
  if (group?.sides.some((block) => block.nodes.length > 0)) return;
  const facets = touchedFacets(mesh, selected);
  const whole = facets.filter((cell) => isWhole(cell, selected));
  // A set of boundary nodes also spans inner facets that cut across a corner.
  if (group || distributed) yield whole.filter((cell) => cell.outer);
  yield distinct(whole);
  yield distinct(facets.flatMap(facetsOf).filter((cell) => isWhole(cell, selected)));
}

function isWhole({ nodes }: Cell, selected: Uint8Array): boolean {
  for (let a = 0; a < nodes.length; a++) if (!selected[nodes[a]]) return false;
  return true;
}

const cellOf = (mesh: Mesh, e: number): Cell => ({
  element: mesh.types[mesh.typeOf[e]],
  nodes: mesh.nodes.subarray(mesh.nodeStart[e], mesh.nodeStart[e + 1]),
});

function selectedCount({ nodes, nodeStart }: Mesh, e: number, selected: Uint8Array): number {
  let count = 0;
  for (let k = nodeStart[e]; k < nodeStart[e + 1]; k++) count += selected[nodes[k]];
  return count;
}

function* wholeElements(mesh: Mesh, selected: Uint8Array, elements: Iterable<number>) {
  for (const e of elements) {
    const count = mesh.nodeStart[e + 1] - mesh.nodeStart[e];
    if (selectedCount(mesh, e, selected) === count) yield cellOf(mesh, e);
  }
}

function split({ element, nodes }: Cell): Cell[] {
  const n = element.nodeCount;
  return Array.from({ length: nodes.length / n }, (_, k) => ({
    element,
    nodes: Array.from({ length: n }, (_, a) => nodes[k * n + a]),
  }));
}

function facetsOf({ element: { facet, facets }, nodes }: Cell): Cell[] {
  if (!facet) return [];
  return facets.map((local) => ({ element: facet, nodes: local.map((a) => nodes[a]) }));
}

/** The facets of the elements with two or more selected nodes. */
function touchedFacets(mesh: Mesh, selected: Uint8Array): (Cell & { outer: boolean })[] {
  const { twin, stride } = facetPairs(mesh);
  const facets = [];
  for (let e = 0; e < mesh.elementCount; e++) {
    if (selectedCount(mesh, e, selected) < 2) continue;
    for (const [f, cell] of facetsOf(cellOf(mesh, e)).entries()) {
      facets.push({ ...cell, outer: twin[e * stride + f] < 0 });
    }
  }
  return facets;
}

const keyOf = (cell: Cell) => Int32Array.from(cell.nodes).sort().join();

const distinct = (cells: Cell[]) => new Map(cells.map((cell) => [keyOf(cell), cell])).values();

let x = new Float64Array(0);

function integrate(mesh: Mesh, { element, nodes }: Cell, shares: Float64Array): number {
  if (x.length < 3 * nodes.length) x = new Float64Array(3 * nodes.length);
  gatherCoordinates(mesh, nodes, 0, nodes.length, x);
  const { points, weights } = element.massQuadrature;
  const { values, gradients } = sample(element, points);
  let measure = 0;
  for (let g = 0; g < weights.length; g++) {
    const weight = weights[g] * Math.abs(jacobian(element, x, mesh.dimension, gradients[g]));
    for (let a = 0; a < nodes.length; a++) shares[nodes[a]] += weight * values[g][a];
    measure += weight;
  }
  return measure;
}
