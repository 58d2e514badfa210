import { describe, expect, test } from "vitest";
import {
  analyse,
  boxMesh,
  createMesh,
  createStructure,
  hex8,
  isotropicTensor,
  loadVector,
  nodalVectors,
  quad4,
  quad8,
  selectElements,
  selectNodes,
  tet4,
  tri3,
  visiblePolygons,
} from "../src/index.ts";
import { axes, moved, sum, unitBox } from "./support.js";

const clamp = (mesh) => createStructure(mesh, [{ where: { x: 0 }, fix: axes(mesh.dimension) }]);
const plane = (coordinates, element, nodes, rest) =>
  createMesh({ dimension: 2, coordinates, blocks: [{ element, nodes }], ...rest });

describe("meshes", () => {
  test("clockwise elements and unused nodes are ordinary", () => {
    const mesh = plane([9, 9, 0, 0, 1, 0, 1, 1, 0, 1, 2, 0, 2, 1], quad4, [1, 2, 3, 4, 2, 3, 6, 5]);
    expect(mesh.nodeCount).toBe(6);
    const structure = clamp(mesh);
    const f = loadVector(structure, [{ where: { x: 2 }, force: [1, 0] }]);
    expect(analyse(structure, isotropicTensor(2, 1), [f]).compliances[0]).toBeCloseTo(2, 12);
  });

  test.each([hex8, tet4, quad8])("a mirrored mesh of $name keeps its volume", (element) => {
    const mesh = moved(unitBox(element, 2), ([x, y, ...z]) => [x, -y, ...z]);
    expect(sum(clamp(mesh).volumes)).toBeCloseTo(1, 12);
  });

  test.each([
    [
      "a bow tie",
      () => plane([0, 0, 1, 0, 0, 1, 1, 1], quad4, [0, 1, 2, 3], { elementLabels: [71] }),
      /element 71 at \(0.5, 0.5\) is inverted/,
    ],
    ["a dart", () => plane([0, 0, 1, 0, 0.45, 0.45, 0, 1], quad4, [0, 1, 2, 3]), /is inverted/],
    [
      "a folded triangle",
      () => moved(unitBox(tri3, 2), (p) => (p[0] === 0.5 && p[1] === 0.5 ? [1.1, 0.5] : p)),
      /inverted or repeated: it overlaps element/,
    ],
    [
      "a repeated element",
      () => plane([0, 0, 1, 0, 0, 1], tri3, [0, 1, 2, 1, 2, 0]),
      /inverted or repeated/,
    ],
    ["a flat triangle", () => plane([0, 0, 1, 1, 2, 2], tri3, [0, 1, 2]), /has no area/],
    [
      "a missing node",
      () => plane([0, 0, 1, 0, 0, 1], tri3, [0, 1, 3]),
      /node 3, which does not exist/,
    ],
    ["a node used twice", () => plane([0, 0, 1, 0, 0, 1], quad4, [0, 1, 2, 2]), /node 2 twice/],
    [
      "NaN",
      () => plane([0, 0, 1, Number.NaN, 0, 1], tri3, [0, 1, 2]),
      /node 1 has the coordinate NaN/,
    ],
    ["a huge box", () => boxMesh([1, 1], [1e6, 1e6]), /more than the limit/],
    [
      "a cutout that misses",
      () => boxMesh([1, 1], [2, 2], { cutouts: [{ x: [3, 4] }] }),
      /cutouts\[0\]: .* no element/,
    ],
  ])("%s is refused", (_, build, message) => expect(build).toThrow(message));

  test("cutouts remove their area", () => {
    const cutouts = [
      { x: [0.5, 1], y: [0.5, 1] },
      { center: [0.25, 0.25], radius: 0.15 },
    ];
    expect(sum(clamp(boxMesh([1, 1], [100, 100], { cutouts })).volumes)).toBeCloseTo(
      0.75 - Math.PI * 0.15 ** 2,
      2,
    );
  });

  test("the visible faces are those of the kept elements' surface", () => {
    const mesh = unitBox(hex8, 3);
    expect(visiblePolygons(mesh).elements.length).toBe(54);
    expect(visiblePolygons(mesh, (e) => e !== 13).elements.length).toBe(60);
  });
});

describe("selections", () => {
  const mesh = boxMesh([2000, 1000], [6, 3]);

  test("planes forgive rounding at any scale", () => {
    expect(selectNodes(mesh, { x: 666.667 }).length).toBe(4);
    expect(selectNodes(boxMesh([2e-6, 1e-6], [6, 3]), { x: 1e-6 }).length).toBe(4);
    expect([...selectElements(mesh, { x: [0, 400], y: [400, 1000] })]).toEqual([6, 12]);
  });

  test("a plane takes one row of nodes, however thin the elements", () => {
    expect(selectNodes(boxMesh([1e5, 1], [2, 100]), { y: 0.5 }).length).toBe(3);
  });

  test("an empty one names the nearest node", () => {
    expect(() => selectNodes(mesh, { x: 2100, y: 0 })).toThrow(
      /holds no node: the nearest is at \(2000, 0\)/,
    );
    expect(() => selectNodes(mesh, { z: 0 })).toThrow(/"z" is not an axis/);
    expect(() => selectNodes(mesh, { x: [2, 1] })).toThrow(/from low to high/);
  });
});

describe("free motion", () => {
  const strip = boxMesh([2, 1], [4, 2]);
  const hinged = boxMesh([2, 2], [2, 2], {
    cutouts: [
      { x: 1.5, y: 0.5 },
      { x: 0.5, y: 1.5 },
    ],
  });
  const split = boxMesh([3, 1], [3, 1], { cutouts: [{ x: [1, 2] }] });
  const left = { where: { x: 0 }, fix: axes(2) };

  test.each([
    [strip, [], /it can slide along x/],
    [strip, [{ where: { x: 0 }, fix: ["x"] }], /it can slide along y/],
    [strip, [{ where: { x: 2, y: 0.5 }, fix: axes(2) }], /it can rotate about \(2, 0.5\)/],
    [hinged, [left], /the part with element 1 at \(1.5, 1.5\) can rotate about \(1, 1\)/],
    [split, [left], /the part with element 1 at \(2.5, 0.5\) can slide/],
    [
      unitBox(hex8, 2),
      [{ where: { x: 0, z: 1 }, fix: axes(3) }],
      /rotate about the line along y through \(0, 0.5, 1\)/,
    ],
  ])("is named: %#", (mesh, supports, message) => {
    expect(() => createStructure(mesh, supports)).toThrow(message);
  });

  test("a three-hinged arch and a long thin beam are held", () => {
    const pins = [
      { x: 0, y: 0 },
      { x: 2, y: 1 },
    ].map((where) => ({ where, fix: axes(2) }));
    expect(createStructure(hinged, pins).unknownCount).toBe(10);
    expect(clamp(boxMesh([10000, 1], [50, 1])).unknownCount).toBe(200);
  });
});

describe("loads", () => {
  const nodal = (mesh, load) => {
    const structure = clamp(mesh);
    const f = nodalVectors(structure, loadVector(structure, [load]));
    return [...f].filter((x) => x !== 0).map((x) => Number(x.toFixed(10)));
  };
  const cube = boxMesh([1, 2, 2], [1, 2, 2]);

  test("a force is spread consistently over a face, an edge, a region or a point", () => {
    expect(nodal(cube, { where: { x: 1 }, force: [0, 0, 16] })).toEqual([
      1, 2, 1, 2, 4, 2, 1, 2, 1,
    ]);
    expect(nodal(cube, { where: { x: 1, z: 0 }, force: [0, 0, 4] })).toEqual([1, 2, 1]);
    expect(nodal(cube, { where: { x: 1, y: 1, z: 0 }, force: [0, 0, 4] })).toEqual([4]);
    expect(nodal(boxMesh([3, 1], [3, 1]), { where: { x: [1, 3] }, force: [8, 0] })).toEqual([
      1, 2, 1, 1, 2, 1,
    ]);
    expect(nodal(unitBox(quad8, 1), { where: { x: 1 }, force: [6, 0] })).toEqual([1, 4, 1]);
  });

  test("an inner plane is loaded once", () => {
    expect(nodal(boxMesh([2, 2], [2, 2]), { where: { x: 1 }, traction: [2, 0] })).toEqual([
      1, 2, 1,
    ]);
  });

  test("a set of boundary nodes loads no edge across a corner", () => {
    const groups = new Map([["corner", { nodes: [1, 2, 3] }]]);
    const mesh = plane([0, 0, 1, 0, 1, 1, 0.5, 1, 0, 1], tri3, [0, 1, 3, 1, 2, 3, 0, 3, 4], {
      groups,
    });
    expect(nodal(mesh, { where: { group: "corner" }, traction: [4, 0] })).toEqual([2, 3, 1]);
    expect(() => selectNodes(mesh, { group: "conrer" })).toThrow(/did you mean "corner"/);
  });

  test.each([
    [{ where: { x: 0 }, force: [0, 0, 1] }, /loads\[0\]: the load acts on a support/],
    [{ where: { x: 1 }, force: [0, 1] }, /"force" needs 3 finite numbers/],
    [{ where: { x: 1, y: 0 }, traction: [0, 0, 1] }, /no whole side/],
    [{ where: { x: 1 }, froce: [0, 0, 1] }, /did you mean "force"/],
  ])("%j is refused", (load, message) => expect(() => nodal(cube, load)).toThrow(message));
});
