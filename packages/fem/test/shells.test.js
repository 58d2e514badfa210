import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  analyse,
  boxMesh,
  createAssembler,
  createMesh,
  createShell,
  createStructure,
  elementStrains,
  isotropicTensor,
  loadVector,
  massMatrix,
  nodalVectors,
  quad4,
  quad8,
  readMesh,
  rigidBodyModes,
  sectionTensors,
  selectNodes,
  surfaceMesh,
  tri3,
  tri6,
} from "../src/index.ts";
import { dot, moved, point, sum, times } from "./support.js";

const ALL = ["x", "y", "z", "rx", "ry", "rz"];
const CLAMP = [{ where: { x: 0 }, fix: ALL }];
const named = (...elements) => elements.map((element) => [element.name, element]);

function isotropic(shell, young, poisson) {
  const twoG = young / (1 + poisson);
  return sectionTensors(shell, isotropicTensor(2, young, poisson), [twoG, 0, 0, twoG]);
}

function displacement(shell, tensors, loads, where) {
  const [u] = analyse(shell, tensors, [loadVector(shell, loads)]).displacements;
  const [node] = selectNodes(shell.mesh, where);
  return nodalVectors(shell, u).slice(3 * node, 3 * node + 3);
}

/** A plane of symmetry, normal to an axis. */
const mirror = (axis, at) => ({
  where: { [axis]: at },
  fix: [axis, ...["x", "y", "z"].filter((other) => other !== axis).map((other) => `r${other}`)],
});

const within = (value, expected, share) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(share);

describe.each(named(quad4, tri3))("%s shells", (_, element) => {
  test.each([10, 1000, 100_000])("Navier's plate, %i times as wide as thick", (ratio) => {
    const t = 1 / ratio;
    const [bending, shear] = [t ** 3 / 12 / (1 - 0.3 ** 2), ((5 / 6) * t) / 2.6];
    let exact = 0;
    for (let m = 1; m < 200; m += 2) {
      for (let n = 1; n < 200; n += 2) {
        const k = Math.PI ** 2 * (m * m + n * n);
        const load = (16 * (-1) ** ((m + n) / 2 - 1)) / (Math.PI ** 2 * m * n);
        exact += load * (1 / (bending * k * k) + 1 / (shear * k));
      }
    }
    const edges = [0, 1].flatMap((at) => [
      { where: { x: at }, fix: ["x", "y", "z", "rx"] },
      { where: { y: at }, fix: ["x", "y", "z", "ry"] },
    ]);
    const plate = createShell(boxMesh([1, 1], [24, 24], { element }), edges, [t]);
    const u = displacement(plate, isotropic(plate, 1, 0.3), [{ pressure: 1 }], { x: 0.5, y: 0.5 });
    within(-u[2], exact, 0.005);
  });

  test("the Scordelis-Lo roof sags by 0.3024", () => {
    const size = [25, 50 * Math.sin((40 * Math.PI) / 180)];
    const cells = element === quad4 ? [24, 48] : [40, 80];
    const mesh = surfaceMesh({ shape: "cylindrical-cap", size, radius: 25 }, cells, { element });
    const roof = createShell(mesh, [{ where: { x: 0 }, fix: ["y", "z"] }, mirror("x", 25)], [0.25]);
    const weight = [{ bodyForce: [0, 0, -360] }];
    within(
      -displacement(roof, isotropic(roof, 4.32e8, 0), weight, { x: 25, y: 0 })[2],
      0.3024,
      0.02,
    );
  });

  test("the pinched cylinder gives by 1.8248e-5", () => {
    const eighth = moved(
      surfaceMesh({ shape: "plate", size: [300, 1] }, [48, 48], { element }),
      ([x, s]) => [x, 300 * Math.sin((s * Math.PI) / 2), 300 * Math.cos((s * Math.PI) / 2)],
    );
    const ends = { where: { x: 0 }, fix: ["y", "z", "rx"] };
    const shell = createShell(
      eighth,
      [ends, mirror("x", 300), mirror("y", 0), mirror("z", 0)],
      [3],
    );
    const top = { x: 300, y: 0 };
    const pinch = [{ where: top, force: [0, 0, -0.25] }];
    within(-displacement(shell, isotropic(shell, 3e6, 0.3), pinch, top)[2], 1.8248e-5, 0.02);
  });

  test("a distorted strip under an end moment bends to the exact parabola", () => {
    const mesh = moved(boxMesh([4, 1], [6, 3], { element }), ([x, y]) => [
      x + 0.04 * x * (4 - x) * Math.sin(9 * y),
      y + 0.3 * y * (1 - y) * Math.sin(5 * x),
    ]);
    const strip = createShell(mesh, CLAMP, [0.01]);
    const loads = [{ where: { x: 4 }, moment: [0, 1, 0] }];
    const u = displacement(strip, isotropic(strip, 12e6, 0), loads, { x: 4, y: 0 });
    within(u[2], -8, 1e-7);
  });

  test("rigid motions strain no warped shell", () => {
    const height = fc.double({ min: -0.1, max: 0.1, noNaN: true });
    fc.assert(
      fc.property(fc.array(height, { minLength: 16, maxLength: 16 }), (heights) => {
        const flat = surfaceMesh({ shape: "plate", size: [3, 3] }, [3, 3], { element });
        const mesh = moved(flat, ([x, y], node) => [
          x + heights[15 - node],
          y,
          heights[node] + 0.1 * x * y,
        ]);
        const shell = createShell(mesh, [{ where: { y: 0 }, fix: ALL }], [0.1]);
        const { rows, values } = rigidBodyModes(shell);
        for (let motion = 0; motion < 6; motion++) {
          const strains = elementStrains(
            shell,
            values.subarray(motion * rows, (motion + 1) * rows),
          );
          const clearOfSupport = strains.subarray(strains.length / 3);
          expect(Math.max(...clearOfSupport.map(Math.abs))).toBeLessThan(1e-13);
        }
      }),
      { numRuns: 15 },
    );
  });
});

test.each(named(quad4, quad8, tri6))(
  "inner pressure widens a tube of %s by p R² / E t",
  (_, element) => {
    const mesh = surfaceMesh({ shape: "cylinder", radius: 2, length: 1 }, [2, 48], { element });
    const tube = createShell(mesh, [mirror("x", 0), mirror("y", 0), mirror("z", 0)], [0.01]);
    const u = displacement(tube, isotropic(tube, 100, 0), [{ pressure: -1 }], { x: 0, z: 2 });
    within(u[2], 4, 0.01);
    within(sum(tube.volumes), 4 * Math.PI, 0.001);
  },
);

test("a spherical cap lies on its sphere, and its normals point away from the centre", () => {
  const mesh = surfaceMesh({ shape: "spherical-cap", size: [2, 4], radius: 3 }, [12, 24]);
  const { normals } = createShell(mesh, CLAMP, [0.1]);
  for (const node of selectNodes(mesh, { x: [0.1, 1.9], y: [0.1, 3.9] })) {
    const ray = point(mesh, node).map((x, i) => (x - [1, 2, -2][i]) / 3);
    expect(Math.hypot(...ray)).toBeCloseTo(1, 12);
    expect(dot(ray, normals.subarray(3 * node))).toBeCloseTo(1, 4);
  }
});

test("a pull bends a strip of two materials as laminate theory says", () => {
  const strip = createShell(boxMesh([2, 1], [4, 1]), CLAMP, [0.1, 0.1]);
  const layers = [1, 3].flatMap((young) => [...isotropicTensor(2, young, 0)]);
  const [A, B, D] = [0.4, 0.01, 0.004 / 3];
  const [u] = analyse(strip, sectionTensors(strip, layers, [1, 0, 0, 1]), [
    loadVector(strip, [{ where: { x: 2 }, force: [1, 0, 0] }]),
  ]).displacements;
  const strains = elementStrains(strip, u);
  within(strains[0], D / (A * D - B * B), 1e-9);
  within(strains[3], -B / (A * D - B * B), 1e-9);
});

test("a plate's mass is ρ t A, and its rotary inertia ρ t³ A / 12", () => {
  const plate = createShell(
    boxMesh([2, 1], [4, 2]),
    [
      { where: {}, fix: ["x", "y"] },
      { where: { x: 0 }, fix: ["z"] },
      { where: { x: 2 }, fix: ["z"] },
    ],
    [0.5],
  );
  const M = massMatrix(createAssembler(plate), [3]);
  const energy = (component) => {
    const v = new Float64Array(plate.unknownCount);
    plate.unknownOf.forEach((unknown, k) => {
      if (k % 5 === component && unknown >= 0) v[unknown] = 1;
    });
    return dot(v, times(M, v));
  };
  within(energy(2), 3 * 0.5 * (1 + 1 / 3), 1e-12);
  within(energy(3), (3 * 0.5 ** 3 * 2) / 12, 1e-12);
});

describe("surfaces as users give them", () => {
  const surface = (coordinates, nodes, element = quad4) =>
    createMesh({ dimension: 3, coordinates: coordinates.flat(), blocks: [{ element, nodes }] });

  test("elements that face the wrong way change nothing", () => {
    const mesh = surfaceMesh({ shape: "spherical-cap", size: [1, 1], radius: 2 }, [5, 5]);
    const sag = (given) => {
      const shell = createShell(given, CLAMP, [0.01, 0.02]);
      const layers = [1, 5].flatMap((young) => [...isotropicTensor(2, young, 0.3)]);
      const tensors = sectionTensors(shell, layers, [1, 0, 0, 1]);
      return displacement(shell, tensors, [{ pressure: 1 }], { x: 1, y: 1 })[2];
    };
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(24), { minLength: 1, maxLength: 12 }), (turned) => {
        const nodes = mesh.nodes.slice();
        for (const e of turned) nodes.subarray(4 * e, 4 * e + 4).reverse();
        within(sag(surface([[...mesh.coordinates]], nodes)), sag(mesh), 1e-7);
      }),
      { numRuns: 10 },
    );
  });

  test("the normals of a closed surface point outwards", () => {
    const tube = surfaceMesh({ shape: "cylinder", radius: 1, length: 1 }, [12, 12]);
    const ring = (sense) => {
      const points = Array.from({ length: 144 }, (_, node) => {
        const [x, y, z] = point(tube, node + Math.floor(node / 12));
        return [
          (3 + y) * Math.cos(2 * Math.PI * x),
          (3 + y) * Math.sin(2 * Math.PI * x),
          sense * z,
        ];
      });
      const nodes = tube.nodes.map((node) => 12 * Math.floor(node / 13) + ((node % 13) % 12));
      const shell = createShell(
        surface(points, nodes),
        [
          { where: { x: 4 }, fix: ALL },
          { where: { y: 4 }, fix: ALL },
        ],
        [0.1],
      );
      return shell.normals[3 * selectNodes(shell.mesh, { x: 4 })[0]];
    };
    expect(ring(1)).toBeCloseTo(1, 12);
    expect(ring(-1)).toBeCloseTo(1, 12);
  });

  test("an Abaqus shell mixes shapes, and a set of nodes takes a pressure", () => {
    const mesh = readMesh(
      `*NODE, NSET=skin\n1,0,0,0\n2,1,0,0\n3,1,1,1\n4,0,1,1\n5,2,0,0\n*ELEMENT, TYPE=S4R\n1,1,2,3,4\n*ELEMENT, TYPE=S3\n2,2,3,5\n`,
    );
    const shell = createShell(mesh, [{ where: { y: 1 }, fix: ALL }], [0.1]);
    const total = (load) => {
      const forces = nodalVectors(
        shell,
        loadVector(shell, [{ where: { group: "skin" }, ...load }]),
      );
      return sum(forces.filter((_, k) => k % 3 === 2));
    };
    within(total({ pressure: 6 }), -5, 1e-12);
    within(total({ traction: [0, 0, 6] }), 5 * Math.SQRT2, 1e-12);
  });

  // biome-ignore format: one row of points
  const hinge = [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [1, 0, 1], [1, 1, 1], [2, 0, 0], [2, 1, 0]];
  const band = Array.from({ length: 48 }, (_, node) => {
    const [angle, across] = [(Math.PI * (node >> 1)) / 12, node % 2 ? 0.1 : -0.1];
    const radius = 2 + across * Math.cos(angle / 2);
    return [radius * Math.cos(angle), radius * Math.sin(angle), across * Math.sin(angle / 2)];
  });
  const twisted = [...Array(23).keys()].flatMap((k) => [2 * k, 2 * k + 2, 2 * k + 3, 2 * k + 1]);
  const plate = boxMesh([1, 1], [2, 2]);
  const loaded = (load) => loadVector(createShell(plate, CLAMP, [1]), [load]);

  // biome-ignore format: a table
  test.each([
    [/fold of 90° between element 0 at \(0.5, 0.5, 0\) and element 1/, () => createShell(surface(hinge, [0, 1, 2, 3, 1, 4, 5, 2]), CLAMP, [1])],
    [/branches: element 0 .* meets 2 others along the edge from \(1, 0, 0\)/, () => createShell(surface(hinge, [0, 1, 2, 3, 1, 4, 5, 2, 1, 6, 7, 2]), CLAMP, [1])],
    [/fold of 180°/, () => createShell(surface(hinge, [0, 1, 2, 3, 0, 1, 2, 3]), CLAMP, [1])],
    [/only one side/, () => createShell(surface(band, [...twisted, 46, 1, 0, 47]), [], [1])],
    [/element 0 .* is twisted/, () => createShell(surface(hinge, [0, 6, 3, 2]), CLAMP, [1])],
    [/layers\[1\] needs a positive thickness, not 0/, () => createShell(plate, CLAMP, [1, 0])],
    [/one or more layers/, () => createShell(plate, CLAMP, [])],
    [/not hex8/, () => createShell(boxMesh([1, 1, 1], [1, 1, 1]), CLAMP, [1])],
    [/can rotate about the line along y/, () => createShell(plate, [{ where: { x: 0 }, fix: ["x", "y", "z", "rx"] }], [1])],
    [/"ry" is a rotation/, () => createStructure(plate, [{ where: { x: 0 }, fix: ["ry"] }])],
    [/moment about its normal/, () => loaded({ where: { x: 1 }, moment: [0, 0, 1] })],
    [/cannot turn about y/, () => loaded({ where: { x: 0 }, moment: [0, 1, 0] })],
    [/no whole element for "pressure"/, () => loaded({ where: { x: 1 }, pressure: 1 })],
    [/radius of at least 2.5/, () => surfaceMesh({ shape: "spherical-cap", size: [3, 4], radius: 2 }, [2, 2])],
    [/did you mean "cylinder"/, () => surfaceMesh({ shape: "cilinder" }, [2, 2])],
  ])("refuses: %s", (message, run) => expect(run).toThrow(message));
});
