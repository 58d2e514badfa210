import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  analyse,
  bar2,
  createAssembler,
  createMesh,
  createStructure,
  elementStrains,
  elementStresses,
  isotropicTensor,
  loadVector,
  massMatrix,
  nodalVectors,
} from "../src/index.ts";
import { axes, dot, interpolate, moved, point, SOLIDS, sum, times, unitBox } from "./support.js";

const PAIRS = {
  2: [
    [0, 0],
    [1, 1],
    [0, 1],
  ],
  3: [
    [0, 0],
    [1, 1],
    [2, 2],
    [1, 2],
    [0, 2],
    [0, 1],
  ],
};
const share = fc.integer({ min: -100, max: 100 }).map((k) => k / 100);
const shares = (length) => fc.array(share, { minLength: length, maxLength: length });

describe.each([bar2, ...SOLIDS])("$name", (element) => {
  test("each shape function is one at its node and zero at the others", () => {
    element.referenceNodes.forEach((node, a) => {
      element.values(node).forEach((value, b) => {
        expect(value).toBeCloseTo(a === b ? 1 : 0, 14);
      });
    });
  });

  test("gradients agree with central differences", () => {
    const d = element.dimension;
    const property = fc.property(shares(d), (xi) => {
      element.gradients(xi).forEach((slope, at) => {
        const value = (h) =>
          element.values(xi.map((x, k) => x + (k === at % d ? h : 0)))[Math.floor(at / d)];
        expect(slope).toBeCloseTo((value(1e-4) - value(-1e-4)) / 2e-4, 8);
      });
    });
    fc.assert(property, { numRuns: 10 });
  });
});

describe.each(SOLIDS)("$name", (element) => {
  const d = element.dimension;
  const s = PAIRS[d].length;

  test("patch test: any anisotropic material on a distorted mesh takes a constant stress exactly", () => {
    const property = fc.property(shares(s * s), shares(s), shares(31), (root, strain, noise) => {
      const E = Array.from({ length: s * s }, (_, k) => {
        const [i, j] = [k % s, Math.floor(k / s)];
        return dot(root.slice(i * s, i * s + s), root.slice(j * s, j * s + s)) + Number(i === j);
      });
      const stress = strain.map((_, i) => dot(E.slice(i * s, i * s + s), strain));
      const component = (i, j) => {
        const k = PAIRS[d].findIndex(([a, b]) => a === Math.min(i, j) && b === Math.max(i, j));
        return stress[k] / (i === j ? 1 : Math.SQRT2);
      };
      const square = unitBox(element, 3);
      const corners = new Set(
        square.nodes.filter((_, k) => k % element.nodeCount < element.cornerCount),
      );
      const mesh = moved(square, (p, node) =>
        p.map((x, i) => {
          const reach = corners.has(node) ? 0.03 : 0.01;
          return x === 0 || x === 1 ? x : x + reach * noise[(d * node + i) % 31];
        }),
      );
      const at = (...p) => Object.fromEntries(axes(d).map((name, i) => [name, p[i]]));
      const structure = createStructure(mesh, [
        { where: at(0, 0, 0), fix: axes(d) },
        { where: at(1, 0, 0), fix: axes(d).slice(1) },
        { where: at(0, 1, 0), fix: axes(d).slice(2) },
      ]);
      const loads = axes(d).flatMap((name, j) =>
        [0, 1].map((side) => ({
          where: { [name]: side },
          traction: axes(d).map((_, i) => (2 * side - 1) * component(i, j)),
        })),
      );
      const [u] = analyse(structure, E, [loadVector(structure, loads)]).displacements;
      const error = (values, exact) =>
        Math.max(...values.map((x, k) => Math.abs(x - exact[k % s])));
      expect(error(elementStrains(structure, u), strain)).toBeLessThan(1e-10);
      expect(error(elementStresses(structure, E, u), stress)).toBeLessThan(1e-10);
      expect(sum(structure.volumes)).toBeCloseTo(1, 12);
    });
    fc.assert(property, { numRuns: 4 });
  });

  test("the error of a manufactured solution falls at the element's order", () => {
    // u = (φ, 0, 0) with φ = Π sin(π xᵢ), for Lamé constants λ and μ.
    const [young, nu] = [1, 0.25];
    const mu = young / (2 * (1 + nu));
    const lambda =
      d === 2 ? (young * nu) / (1 - nu ** 2) : (young * nu) / ((1 + nu) * (1 - 2 * nu));
    const wave = (p, ...cosines) =>
      p.reduce((f, x, i) => f * (cosines.includes(i) ? Math.cos : Math.sin)(Math.PI * x), 1);
    const force = (p) =>
      p.map(
        (_, i) =>
          Math.PI ** 2 *
          (i === 0 ? (lambda + (d + 1) * mu) * wave(p) : -(lambda + mu) * wave(p, 0, i)),
      );
    const exactEnergy = (Math.PI ** 2 * (lambda + (d + 1) * mu)) / 2 ** d;
    const energyError = (n) => {
      const mesh = unitBox(element, n);
      const walls = axes(d).flatMap((name) =>
        [0, 1].map((x) => ({ where: { [name]: x }, fix: axes(d) })),
      );
      const structure = createStructure(mesh, walls);
      const f = new Float64Array(structure.unknownCount);
      const { points, weights } = element.massQuadrature;
      const volume = 1 / mesh.elementCount / sum(weights);
      points.forEach((xi, g) => {
        const N = element.values(xi);
        for (let e = 0; e < mesh.elementCount; e++) {
          const nodes = Array.from(mesh.nodes.subarray(mesh.nodeStart[e], mesh.nodeStart[e + 1]));
          const b = force(
            axes(d).map((_, i) =>
              dot(
                N,
                nodes.map((a) => mesh.coordinates[d * a + i]),
              ),
            ),
          );
          for (let k = 0; k < d * nodes.length; k++) {
            const unknown = structure.unknowns[structure.unknownStart[e] + k];
            if (unknown >= 0) f[unknown] += weights[g] * volume * N[Math.floor(k / d)] * b[k % d];
          }
        }
      });
      const [energy] = analyse(structure, isotropicTensor(d, young, nu), [f]).compliances;
      return Math.sqrt(exactEnergy - energy);
    };
    const n = d === 2 ? 8 : 6;
    const order = element.nodeCount > element.cornerCount ? 2 : 1;
    expect(Math.abs(Math.log2(energyError(n) / energyError(2 * n)) - order)).toBeLessThan(0.08);
  });

  test("the mass matrix integrates the square of the highest polynomial exactly", () => {
    const p = element.nodeCount > element.cornerCount ? 2 : 1;
    const structure = createStructure(unitBox(element, 2), [{ where: { x: 0 }, fix: axes(d) }]);
    const u = interpolate(structure, (x) => x.map((_, i) => (i + 1) * x[0] ** p));
    const M = massMatrix(createAssembler(structure), [3]);
    expect(dot(u, times(M, u))).toBeCloseTo((3 * (d === 2 ? 5 : 14)) / (2 * p + 1), 12);
  });
});

describe("bar2", () => {
  const rod = (xs) => {
    const nodes = xs.slice(1).flatMap((_, k) => [k, k + 1]);
    const mesh = createMesh({
      dimension: 2,
      coordinates: xs.flatMap((x) => [x, 0]),
      blocks: [{ element: bar2, nodes }],
    });
    return createStructure(mesh, [
      { where: {}, fix: ["y"] },
      { where: { x: 0 }, fix: ["x"] },
    ]);
  };

  test("patch test: unequal bars carry the same force", () => {
    const structure = rod([0, 0.1, 0.45, 1]);
    const f = loadVector(structure, [{ where: { x: 1 }, force: [6, 0] }]);
    const [u] = analyse(structure, [2], [f]).displacements;
    for (const force of elementStresses(structure, [2], u)) expect(force).toBeCloseTo(6, 12);
    const nodal = nodalVectors(structure, u);
    for (let a = 0; a < 4; a++)
      expect(nodal[2 * a]).toBeCloseTo(3 * point(structure.mesh, a)[0], 12);
  });

  test("under its own weight the energy error is h / √12", () => {
    for (const n of [4, 8]) {
      const structure = rod(Array.from({ length: n + 1 }, (_, k) => k / n));
      const [energy] = analyse(
        structure,
        [1],
        [loadVector(structure, [{ bodyForce: [1, 0] }])],
      ).compliances;
      expect(Math.sqrt(1 / 3 - energy)).toBeCloseTo(1 / n / Math.sqrt(12), 10);
    }
  });

  test("a tripod in space has its closed-form compliance", () => {
    const feet = [0, 1, 2].flatMap((k) =>
      [Math.cos, Math.sin].map((f) => 3 * f((2 * Math.PI * k) / 3)).concat(0),
    );
    const blocks = [{ element: bar2, nodes: [0, 3, 1, 3, 3, 2] }];
    const mesh = createMesh({ dimension: 3, coordinates: [...feet, 0, 0, 4], blocks });
    const structure = createStructure(mesh, [{ where: { z: 0 }, fix: axes(3) }]);
    const f = loadVector(structure, [{ where: { z: 4 }, force: [0, 0, -1] }]);
    expect(analyse(structure, [7], [f]).compliances[0]).toBeCloseTo(
      (3 * (5 / 12) ** 2 * 5) / 7,
      12,
    );
  });
});
