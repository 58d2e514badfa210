/** The meshes of trusses: given bars, and ground structures (Dorn, Gomory and Greenberg, 1964). */
import { bar2, createMesh, type Mesh } from "@loewner/fem";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { brief, checkNumbers } from "./check.ts";

/** The joints of a truss and its bars. Give `nodes`, or `box` and `cells`. */
export interface TrussLayout {
  /** The coordinates of each joint, in 2D or 3D. */
  readonly nodes?: readonly ArrayLike<number>[];
  /** The joints are a grid over this box from the origin, numbered along x first. */
  readonly box?: readonly number[];
  /** The cells of that grid along each axis. */
  readonly cells?: readonly number[];
  /** Pairs of joints, counted from 0. `"all"`, the default, joins each two with none in between. */
  readonly bars?: "all" | readonly ArrayLike<number>[];
  /** With `"all"`: leaves out the longer bars. */
  readonly maxLength?: number;
}

type Point = ArrayLike<number>;

const MAX_NODES = 1_000_000;
const MAX_BARS = 2_000_000;
/** More nodes than this give too many bars, unless nearly all lie in one line. */
const MAX_FULLY_JOINED = 4000;
/** Points coincide, or lie in a line, within this share of the extent of the truss. */
const COINCIDENT = 1e-9;

const place = (point: Point) => `(${Array.from(point, brief).join(", ")})`;

function distance(p: Point, q: Point): number {
  let square = 0;
  for (let i = 0; i < p.length; i++) square += (p[i] - q[i]) ** 2;
  return Math.sqrt(square);
}

function gridNodes(box: readonly number[], cells: readonly number[]): Point[] {
  if (box.length !== 2 && box.length !== 3) throw new InputError("box needs 2 or 3 numbers");
  checkNumbers("box", box, box.length);
  checkNumbers("cells", cells, box.length);
  if (!box.every((side) => side > 0) || !cells.every((n) => Number.isInteger(n) && n > 0)) {
    throw new InputError(
      `a grid needs positive sides and whole numbers of cells, not [${box}] and [${cells}]`,
    );
  }
  const count = cells.reduce((product, n) => product * (n + 1), 1);
  if (count > MAX_NODES) throw new InputError(`the grid has ${count} nodes, over ${MAX_NODES}`);
  const strides = [1, cells[0] + 1, (cells[0] + 1) * (cells[1] + 1)];
  return Array.from({ length: count }, (_, a) =>
    box.map((side, i) => (side * (Math.floor(a / strides[i]) % (cells[i] + 1))) / cells[i]),
  );
}

function nodesOf({ nodes, box, cells }: TrussLayout): readonly Point[] {
  if (box && cells && !nodes) return gridNodes(box, cells);
  if (!nodes || box || cells) throw new InputError('a truss needs "nodes", or "box" and "cells"');
  if (!(nodes.length >= 2)) throw new InputError("a truss needs at least two nodes");
  const d = nodes[0]?.length === 3 ? 3 : 2;
  for (const [a, node] of nodes.entries()) checkNumbers(`nodes[${a}]`, node, d);
  return nodes;
}

/** Calls `visit` with each node and all others within `reach` of it, by a sweep along a skew line. */
function sweep(nodes: readonly Point[], reach: number, visit: (a: number, near: number[]) => void) {
  const keys = nodes.map((p) => 0.7853 * p[0] + 0.5432 * p[1] + 0.2969 * (p[2] ?? 0));
  const order = [...nodes.keys()].sort((a, b) => keys[a] - keys[b]);
  order.forEach((a, at) => {
    const near: number[] = [];
    for (const step of [-1, 1]) {
      for (let k = at + step; Math.abs(keys[order[k]] - keys[a]) <= reach; k += step) {
        if (distance(nodes[a], nodes[order[k]]) <= reach) near.push(order[k]);
      }
    }
    visit(a, near);
  });
}

/** Every pair of nodes within reach with no node between them. */
function groundBars(nodes: readonly Point[], reach: number, tolerance: number): number[][] {
  const tooMany = () =>
    new InputError(`the ground structure has over ${MAX_BARS} bars; set "maxLength"`);
  if (reach === Infinity && nodes.length > MAX_FULLY_JOINED) throw tooMany();
  const bars: number[][] = [];
  sweep(nodes, reach + tolerance, (a, near) => {
    const rays = near.map((b) => ({ b, length: distance(nodes[a], nodes[b]) }));
    const directions = rays.map(({ b, length }) =>
      Array.from(nodes[b], (x, i) => (x - nodes[a][i]) / length),
    );
    const shortest = rays.reduce((least, { length }) => Math.min(least, length), Infinity);
    sweep(directions, Math.min(1e-4, tolerance / shortest), (k, parallel) => {
      const { b, length } = rays[k];
      if (a < b && parallel.every((j) => rays[j].length > length)) bars.push([a, b]);
    });
    if (bars.length > MAX_BARS) throw tooMany();
  });
  if (bars.length === 0) throw new InputError(`no two nodes are within "maxLength", ${reach}`);
  return bars.sort((p, q) => p[0] - q[0] || p[1] - q[1]);
}

function checkBars(nodes: readonly Point[], bars: readonly Point[], tolerance: number): void {
  if (!Array.isArray(bars)) throw new InputError('"bars" must be "all" or a list of pairs');
  const seen = new Map<number, number>();
  bars.forEach((bar, e) => {
    checkNumbers(`bars[${e}]`, bar, 2);
    const [a, b] = [bar[0], bar[1]];
    for (const node of [a, b]) {
      if (nodes[node]) continue;
      throw new InputError(
        `bar ${e} names node ${node}, but the nodes are numbered 0 to ${nodes.length - 1}`,
      );
    }
    if (distance(nodes[a], nodes[b]) <= tolerance) {
      throw new InputError(
        `bar ${e} has no length: it joins nodes ${a} and ${b}, both at ${place(nodes[a])}`,
      );
    }
    const key = Math.min(a, b) * nodes.length + Math.max(a, b);
    if (seen.has(key)) {
      throw new InputError(`bars ${seen.get(key)} and ${e} both join nodes ${a} and ${b}`);
    }
    seen.set(key, e);
  });
}

function extentOf(nodes: readonly Point[]): number {
  return nodes.reduce((most, node) => Math.max(most, distance(node, nodes[0])), 0);
}

/**
 * The mesh of a truss, for `createStructure` of "@loewner/fem". Bars keep their order. A node that
 * no bar reaches is left out.
 */
export function trussMesh(layout: TrussLayout): Mesh {
  rejectUnknownKeys(layout, ["nodes", "box", "cells", "bars", "maxLength"], "key");
  const { bars = "all", maxLength = Infinity } = layout;
  if (!(maxLength > 0)) throw new InputError(`"maxLength" must be positive, not ${maxLength}`);
  if (bars !== "all" && maxLength < Infinity) {
    throw new InputError('"maxLength" applies to "bars": "all", not to given bars');
  }
  const nodes = nodesOf(layout);
  const tolerance = COINCIDENT * extentOf(nodes);
  if (bars !== "all") checkBars(nodes, bars, tolerance);
  sweep(nodes, tolerance, (a, [b]) => {
    if (b === undefined) return;
    const pair = `${Math.min(a, b)} and ${Math.max(a, b)}`;
    throw new InputError(`nodes ${pair} are both at ${place(nodes[a])}`);
  });
  const pairs = bars === "all" ? groundBars(nodes, maxLength, tolerance) : bars;
  return createMesh({
    dimension: nodes[0].length as 2 | 3,
    coordinates: nodes.flatMap((node) => Array.from(node)),
    blocks: [{ element: bar2, nodes: pairs.flatMap((pair) => [pair[0], pair[1]]) }],
  });
}
