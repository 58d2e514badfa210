// The structures of Weldeyesus and Stolpe (2015), at any number of elements.
import {
  type BoxOptions,
  boxMesh,
  createStructure,
  type Load,
  loadVector,
  type Support,
} from "@loewner/fem";
import type { FreeMaterialProblem } from "@loewner/fmo";

interface Shape {
  readonly box: number[];
  readonly cutouts?: BoxOptions["cutouts"];
  readonly supports: Support[];
  /** One load for each load case. */
  readonly loads: Load[];
}

const PLANE = ["x", "y"] as const;
const SPACE = ["x", "y", "z"] as const;
const around = (middle: number, length: number): [number, number] => [
  middle - length / 2,
  middle + length / 2,
];
const BASE_CORNERS = [0, 1].flatMap((x) =>
  [0, 1].map((y) => ({ where: { x, y, z: 0 }, fix: SPACE })),
);
const patch = (z: number, y = 0.5) => ({ x: around(0.5, 0.2), y: around(y, 0.2), z });

const SHAPES: Readonly<Record<string, Shape>> = {
  cantilever: {
    box: [2, 1],
    supports: [{ where: { x: 0 }, fix: PLANE }],
    loads: [{ where: { x: 2, y: around(0.5, 0.04) }, force: [0, -1] }],
  },
  michell: {
    box: [2, 1],
    supports: [0, 2].map((x) => ({ where: { x: around(x, 0.08), y: 0 }, fix: PLANE })),
    loads: [{ where: { x: around(1, 0.04), y: 0 }, force: [0, -1] }],
  },
  "l-shape": {
    box: [1, 1],
    cutouts: [{ x: [0.5, 1], y: [0.5, 1] }],
    supports: [{ where: { y: 1 }, fix: PLANE }],
    loads: [{ where: { x: 1, y: around(0.25, 0.04) }, force: [0, -1] }],
  },
  "two-loads": {
    box: [2, 1],
    supports: [0, 2].map((x) => ({ where: { x }, fix: PLANE })),
    loads: [0, 1].map((y) => ({
      where: { x: around(0.8 + 0.4 * y, 0.04), y },
      force: [0, 1 - 2 * y],
    })),
  },
  cantilever3d: {
    box: [1, 1, 1.5],
    supports: BASE_CORNERS,
    loads: [{ where: patch(1.5), force: [1, 0, 0] }],
  },
  michell3d: {
    box: [1, 2, 4],
    supports: [{ where: { z: 0 }, fix: SPACE }],
    loads: [{ where: patch(4, 1), force: [0, 1, 0] }],
  },
  stool: {
    box: [1, 1, 1],
    supports: BASE_CORNERS,
    loads: [{ where: patch(1), force: [0, 0, -1] }],
  },
};

/** The problem of a name such as `cantilever-300x100`: a shape, and its cells along each axis. */
export function freeMaterialProblem(name: string): FreeMaterialProblem {
  const dash = name.lastIndexOf("-");
  const { box, cutouts, supports, loads } = SHAPES[name.slice(0, dash)];
  const cells = name
    .slice(dash + 1)
    .split("x")
    .map(Number);
  const structure = createStructure(boxMesh(box, cells, { cutouts }), supports);
  const plane = box.length === 2;
  return {
    structure,
    loadCases: loads.map((load) => ({ force: loadVector(structure, [load]) })),
    bounds: [plane ? 1e-4 : 1e-5, 1],
    subjectTo: { volumeFraction: plane ? 0.333 : 0.4 },
  };
}
