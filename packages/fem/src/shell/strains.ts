/*
 * The strains of Naghdi's shell, which on a flat mesh are those of Reissner and Mindlin's plate. A
 * point at the height z above the midsurface x moves by u + z w, where w = θ × n is the change of
 * the normal n. With derivatives along the local axes,
 *
 *   membrane    γᵢⱼ = sym(x,ᵢ · u,ⱼ)
 *   curvature   κᵢⱼ = sym(x,ᵢ · w,ⱼ + n,ᵢ · u,ⱼ)
 *   shear       2ζᵢ = x,ᵢ · w + n · u,ᵢ
 *
 * Thin elements would lock on the shear, so it is sampled along each edge at its middle and
 * interpolated from there: MITC4 (Dvorkin and Bathe, 1984) and MITC3 (Lee and Bathe, 2004).
 */
import { type Element, type Quadrature, sample } from "../elements/element.ts";
import { tri3, tri6 } from "../elements/simplices.ts";
import { gatherCoordinates, type Mesh, nodePoint } from "../mesh/mesh.ts";
import { emptyTable, findShapes, type StrainTable } from "../strain-table.ts";
import { cross, difference, dot, type Point } from "../vectors.ts";
import { projected } from "./rotations.ts";

/** Three displacements and two rotations to a node. */
export const SHELL_COMPONENTS = 5;

/** Three membrane strains, three curvatures and two shear strains. */
export const SHELL_STRAINS = 8;

/** α in the factor t² / (t² + α h²) on a triangle's shear energy (Lyly, Stenberg and Vihinen, 1993). */
const STABILISATION = 0.1;

export interface ShellGeometry {
  readonly mesh: Mesh;
  readonly thickness: number;
  readonly normals: Float64Array;
  readonly rotationAxes: Float64Array;
  readonly frames: Float64Array;
}

/** A node of an element: its place, its normal, and the change of the normal under each rotation. */
interface Corner {
  readonly x: Point;
  readonly normal: Point;
  readonly turns: readonly Point[];
}

/** The assumed shear of a triangle is linear, so one point would not do. */
const ruleOf = (type: Element): Quadrature => (type === tri3 ? tri6 : type).quadrature;

export function shellStrainTable(geometry: ShellGeometry): StrainTable {
  const { mesh, normals, rotationAxes } = geometry;
  const shapes = findShapes(mesh, 12, (e, out) => {
    const first = mesh.nodeStart[e];
    const count = mesh.nodeStart[e + 1] - first;
    gatherCoordinates(mesh, mesh.nodes, first, count, out);
    const length = Math.hypot(out[3], out[4], out[5]);
    for (let a = 0, at = 3 * count; a < count; a++) {
      const node = mesh.nodes[first + a];
      for (let i = 0; i < 3; i++) out[at++] = length * normals[3 * node + i];
      for (let i = 0; i < 6; i++) out[at++] = length * rotationAxes[6 * node + i];
    }
  });
  const table = emptyTable(mesh, shapes, SHELL_STRAINS, SHELL_COMPONENTS, ruleOf);
  shapes.examples.forEach((e, h) => {
    const weights = table.weights.subarray(table.pointStart[h]);
    writeElement(geometry, e, weights, table.matrices.subarray(table.matrixStart[h]));
  });
  return table;
}

function cornersOf({ mesh, normals, rotationAxes }: ShellGeometry, e: number): Corner[] {
  const nodes = mesh.nodes.subarray(mesh.nodeStart[e], mesh.nodeStart[e + 1]);
  return Array.from(nodes, (node) => {
    const normal = pointAt(normals, node);
    return {
      x: difference(nodePoint(mesh, node), nodePoint(mesh, nodes[0])),
      normal,
      turns: [0, 1].map((k) => cross(pointAt(rotationAxes, 2 * node + k), normal)),
    };
  });
}

const pointAt = (points: Float64Array, k: number): Point => [
  points[3 * k],
  points[3 * k + 1],
  points[3 * k + 2],
];

/** Σ shares(a) vectors[a]. */
function mix(vectors: readonly Point[], shares: (a: number) => number): Point {
  const sum = [0, 0, 0];
  vectors.forEach((vector, a) => {
    for (let i = 0; i < 3; i++) sum[i] += shares(a) * vector[i];
  });
  return sum;
}

function writeElement(geometry: ShellGeometry, e: number, weights: Float64Array, B: Float64Array) {
  const type = geometry.mesh.types[geometry.mesh.typeOf[e]];
  const corners = cornersOf(geometry, e);
  const places = corners.map(({ x }) => x);
  const n = SHELL_COMPONENTS * corners.length;
  const rule = ruleOf(type);
  const softening = type === tri3 ? shearSoftening(places, geometry.thickness) : 1;
  sample(type, rule.points).gradients.forEach((dN, g) => {
    const [a1, a2] = [0, 1].map((k) => mix(places, (a) => dN[2 * a + k]));
    const area = Math.hypot(...cross(a1, a2));
    const normal = cross(a1, a2).map((x) => x / area);
    const first = projected(pointAt(geometry.frames, 3 * e), normal);
    const axes = [first, cross(normal, first)];
    // Turns components along the reference axes, such as derivatives, into local ones.
    const [dual1, dual2] = [cross(a2, normal), cross(normal, a1)];
    const toLocal = (p: number, q: number) =>
      axes.map((axis) => (p * dot(dual1, axis) + q * dot(dual2, axis)) / area);
    const slopes = corners.map((_, a) => toLocal(dN[2 * a], dN[2 * a + 1]));
    const edgeShapes = edgeFunctions(type, rule.points[g]).map(([p, q]) =>
      toLocal(softening * p, softening * q),
    );
    const rows = B.subarray(g * SHELL_STRAINS * n);
    weights[g] = area * rule.weights[g];
    writeInPlane(corners, axes, slopes, rows);
    writeShear(corners, edgeShapes, rows.subarray(6 * n));
  });
}

/** The rows of the membrane strain and of the curvature. `slopes[a][i]` is ∂Nₐ along local axis i. */
function writeInPlane(corners: Corner[], axes: Point[], slopes: number[][], rows: Float64Array) {
  const n = SHELL_COMPONENTS * corners.length;
  const normals = corners.map(({ normal }) => normal);
  const [n1, n2] = [0, 1].map((i) => mix(normals, (a) => slopes[a][i]));
  corners.forEach(({ turns }, a) => {
    const [s1, s2] = slopes[a];
    const write = (row: number, component: number, along1: number, along2: number) => {
      const at = row * n + SHELL_COMPONENTS * a + component;
      rows[at] = along1 * s1;
      rows[at + n] = along2 * s2;
      rows[at + 2 * n] = Math.SQRT1_2 * (along1 * s2 + along2 * s1);
    };
    for (let i = 0; i < 3; i++) {
      write(0, i, axes[0][i], axes[1][i]);
      write(3, i, n1[i], n2[i]);
    }
    for (const k of [0, 1]) write(3, 3 + k, dot(axes[0], turns[k]), dot(axes[1], turns[k]));
  });
}

/** The two rows of the shear, from its integral along each edge. */
function writeShear(corners: Corner[], edgeShapes: number[][], rows: Float64Array): void {
  const n = SHELL_COMPONENTS * corners.length;
  edgeShapes.forEach((shape, from) => {
    const to = (from + 1) % corners.length;
    const edge = difference(corners[to].x, corners[from].x);
    for (const a of [from, to]) {
      const add = (component: number, value: number) => {
        const at = SHELL_COMPONENTS * a + component;
        for (const i of [0, 1]) rows[at + i * n] += (Math.SQRT1_2 * shape[i] * value) / 2;
      };
      for (let i = 0; i < 3; i++) {
        add(i, (a === to ? 1 : -1) * (corners[from].normal[i] + corners[to].normal[i]));
      }
      for (const k of [0, 1]) add(3 + k, dot(edge, corners[a].turns[k]));
    }
  });
}

/** For each edge, the lowest-order reference field whose integral is 1 along it and 0 along the others. */
function edgeFunctions(type: Element, [r, s]: readonly number[]): number[][] {
  // biome-ignore format: one row of fields
  if (type === tri3) return [[1 - s, r], [-s, r], [-s, r - 1]];
  // biome-ignore format: one row of fields
  return [[(1 - s) / 4, 0], [0, (1 + r) / 4], [-(1 + s) / 4, 0], [0, -(1 - r) / 4]];
}

/** Without this factor on their shear strain, triangles still lock on some meshes. */
function shearSoftening(places: readonly Point[], thickness: number): number {
  const edges = places.map((x, a) => difference(x, places[(a + 1) % places.length]));
  const longest = Math.max(...edges.map((edge) => dot(edge, edge)));
  return thickness / Math.sqrt(thickness ** 2 + STABILISATION * longest);
}
