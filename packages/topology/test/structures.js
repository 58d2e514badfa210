import { boxMesh, createStructure, loadVector } from "@loewner/fem";
import { expect } from "vitest";
import { trussMesh } from "../src/index.ts";

/** A mesh that is clamped where `held` says, with one load case for each load. */
export function loaded(mesh, held, ...loads) {
  const fix = ["x", "y", "z"].slice(0, mesh.dimension);
  const structure = createStructure(mesh, [{ where: held, fix }]);
  return { structure, loadCases: loads.map((load) => ({ force: loadVector(structure, [load]) })) };
}

/** Supports at (±b, 0), and the load P down on the apex (0, h). */
export const twoBars = (b, h, P) =>
  loaded(
    trussMesh({
      nodes: [
        [-b, 0],
        [b, 0],
        [0, h],
      ],
      bars: [
        [0, 2],
        [1, 2],
      ],
    }),
    { y: 0 },
    { where: { y: h }, force: [0, -P] },
  );

/** The laced column `tim` of Fiala, Kočvara and Stingl (2013): eight crossed squares and a tip. */
export function lacedColumn() {
  const nodes = [...Array.from({ length: 18 }, (_, a) => [a >> 1, a % 2]), [8.5, 0.5]];
  const square = [
    [0, 2],
    [0, 3],
    [1, 2],
    [1, 3],
    [2, 3],
  ];
  const bars = [0, 2, 4, 6, 8, 10, 12, 14].flatMap((a) => square.map(([i, j]) => [a + i, a + j]));
  const mesh = trussMesh({ nodes, bars: [...bars, [16, 18], [17, 18]] });
  const load = { where: { x: 8.5 }, force: [-10, 0] };
  return { ...loaded(mesh, { x: 0 }, load), material: { young: 1000 }, minimize: "volume" };
}

const onTip = (force) => ({ where: { x: 2, y: 0.5 }, force });

/** 2 × 1, clamped on the left, with one load case for each force on the middle of the right side. */
export const sheet = (cells, ...forces) =>
  loaded(boxMesh([2, 1], cells), { x: 0 }, ...forces.map(onTip));

/** The same as a ground structure. */
export const grid = (cells, ...forces) =>
  loaded(trussMesh({ box: [2, 1], cells }), { x: 0 }, ...forces.map(onTip));

export const expectRatio = (value, expected, tolerance = 1e-6) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(tolerance);
