import { sparseToDense } from "@loewner/linalg";
import fc from "fast-check";
import { CholeskyDecomposition, EigenvalueDecomposition, inverse, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import {
  analyse,
  bar2,
  boxMesh,
  createAssembler,
  createMesh,
  createStructure,
  elementStiffness,
  geometricStiffnessMatrix,
  isotropicTensor,
  loadVector,
  massMatrix,
  multigridLayout,
  quad8,
  rigidBodyModes,
  stiffnessMatrix,
} from "../src/index.ts";
import { axes, dot, interpolate, moved, SOLIDS, times, unitBox } from "./support.js";

const dense = (A) => Matrix.from1DArray(A.rows, A.rows, Array.from(sparseToDense(A).values));

/** The largest λ of A x = λ K x. */
function largestEigenvalue(A, K) {
  const root = inverse(new CholeskyDecomposition(dense(K)).lowerTriangularMatrix);
  const reduced = root.mmul(dense(A)).mmul(root.transpose());
  return Math.max(
    ...new EigenvalueDecomposition(reduced, { assumeSymmetric: true }).realEigenvalues,
  );
}

test("assembly equals a plain dense scatter, for any numbering, supports and fields", () => {
  const property = fc.property(
    fc.constantFrom(...SOLIDS),
    fc.integer({ min: 1, max: 2 }),
    fc.integer({ min: 1, max: 1000 }),
    (element, fields, seed) => {
      const d = element.dimension;
      const box = unitBox(element, 2);
      const order = [...Array(box.nodeCount).keys()].sort(
        (a, b) => Math.sin(seed * a) - Math.sin(seed * b),
      );
      const mesh = createMesh({
        dimension: d,
        coordinates: order.flatMap((a) => Array.from(box.coordinates.subarray(d * a, d * a + d))),
        blocks: [{ element, nodes: box.nodes.map((a) => order.indexOf(a)) }],
      });
      const structure = createStructure(
        mesh,
        axes(d).map((name) => ({ where: { [name]: 0 }, fix: [name] })),
      );
      const assembler = createAssembler(structure, fields);
      const A = assembler.createMatrix();
      const expected = new Float64Array(A.rows ** 2);
      const m = d * element.nodeCount * fields;
      for (let e = 0; e < mesh.elementCount; e++) {
        const local = new Float64Array(m * m).fill(Number.NaN);
        const index = (i) =>
          structure.unknowns[structure.unknownStart[e] + Math.floor(i / fields)] * fields +
          (i % fields);
        for (let j = 0; j < m; j++) {
          for (let i = j; i < m; i++) {
            local[i + j * m] = 1 + e + 7 * i + 1000 * j;
            if (index(i) < 0 || index(j) < 0) continue;
            expected[index(i) + index(j) * A.rows] += local[i + j * m];
            if (i !== j) expected[index(j) + index(i) * A.rows] += local[i + j * m];
          }
        }
        assembler.add(A.values, e, local);
      }
      expect(sparseToDense(A).values.every((value, k) => value === expected[k])).toBe(true);
      expect(A.values.includes(0)).toBe(false);
    },
  );
  fc.assert(property, { numRuns: 20 });
});

test.each(SOLIDS)("tabulated and direct stiffness of $name agree", (element) => {
  const d = element.dimension;
  const s = d === 2 ? 3 : 6;
  const E = Float64Array.from({ length: s * s }, (_, k) => 1 / (1 + (k % s) + Math.floor(k / s)));
  const [tabulated, direct] = [d === 2 ? 8 : 4, 1].map((n) => {
    const mesh = boxMesh(Array(d).fill(n), Array(d).fill(n), { element });
    const structure = createStructure(mesh, [{ where: { x: 0 }, fix: axes(d) }]);
    const local = new Float64Array((d * element.nodeCount) ** 2);
    elementStiffness(structure)(0, E, 0, local);
    return local;
  });
  expect(Math.max(...direct.map((x, k) => Math.abs(x - tabulated[k])))).toBeLessThan(1e-13);
});

test("congruent elements share their strain matrices, and others do not", () => {
  const shapes = (mesh) =>
    createStructure(mesh, [{ where: { x: 0 }, fix: axes(2) }]).strains.shapeCount;
  expect(shapes(boxMesh([0.7, 0.3], [130, 70]))).toBe(1);
  const nudged = moved(boxMesh([4, 4], [4, 4]), ([x, y]) => [x === 2 && y === 2 ? x + 1e-9 : x, y]);
  expect(shapes(nudged)).toBeGreaterThanOrEqual(5);
});

test("a slender cantilever vibrates and buckles as Euler's beam does", () => {
  const mesh = boxMesh([40, 1], [10, 1], { element: quad8 });
  const structure = createStructure(mesh, [{ where: { x: 0 }, fix: axes(2) }]);
  const assembler = createAssembler(structure);
  const E = isotropicTensor(2, 12);
  const K = stiffnessMatrix(assembler, E);
  const omega = largestEigenvalue(massMatrix(assembler, [1]), K) ** -0.5;
  expect(omega / (1.875104 / 40) ** 2).toBeCloseTo(1, 2);
  const [pulled] = analyse(structure, E, [
    loadVector(structure, [{ where: { x: 40 }, force: [1, 0] }]),
  ]).displacements;
  const critical = 1 / largestEigenvalue(geometricStiffnessMatrix(assembler, E, pulled), K);
  expect(critical / (Math.PI / 80) ** 2).toBeCloseTo(1, 2);
});

test.each(SOLIDS)("the geometric stiffness of $name is the integral of σ : ∇vᵀ∇v", (element) => {
  const d = element.dimension;
  const corner = Object.fromEntries(axes(d).map((name) => [name, 0]));
  const structure = createStructure(unitBox(element, 2), [
    { where: corner, fix: axes(d) },
    { where: { x: 0 }, fix: ["x"] },
    { where: { x: 0, y: 0 }, fix: axes(d) },
  ]);
  // With E = 1 and ν = 0, σ = ε, here σxx = 2, σxy = 1.5 and σyy = 1.
  const u = interpolate(structure, ([x, y]) => [2 * x, 3 * x + y, 0].slice(0, d));
  const v = interpolate(structure, ([x, y]) => [0, x + 2 * y, 0].slice(0, d));
  const G = geometricStiffnessMatrix(createAssembler(structure), isotropicTensor(d, 1), u);
  expect(dot(v, times(G, v))).toBeCloseTo(2 + 2 * 1.5 * 2 + 4, 11);
});

test("a bar's geometric stiffness is its force over its length, across it", () => {
  const mesh = createMesh({
    dimension: 2,
    coordinates: [0, 0, 3, 4],
    blocks: [{ element: bar2, nodes: [0, 1] }],
  });
  const structure = createStructure(mesh, [{ where: { x: 0 }, fix: axes(2) }]);
  const G = geometricStiffnessMatrix(createAssembler(structure), [10], [0.6, 0.8]);
  const energy = (...v) => dot(v, times(G, Float64Array.from(v)));
  expect(energy(-0.8, 0.6)).toBeCloseTo(2 / 5, 14);
  expect(energy(0.6, 0.8)).toBeCloseTo(0, 14);
});

test("rigid-body modes cause no force away from the supports", () => {
  const structure = createStructure(boxMesh([3, 1, 1], [3, 1, 1]), [
    { where: { x: 0 }, fix: axes(3) },
  ]);
  const K = stiffnessMatrix(createAssembler(structure), isotropicTensor(3, 1, 0.3));
  const { rows, columns, values } = rigidBodyModes(structure);
  expect(columns).toBe(6);
  const far = interpolate(structure, ([x]) => Array(3).fill(Number(x > 1.5)));
  for (let m = 0; m < columns; m++) {
    const force = times(K, values.subarray(m * rows, (m + 1) * rows));
    expect(dot(far, force.map(Math.abs))).toBeLessThan(1e-13);
    expect(dot(force, force)).toBeGreaterThan(1e-4);
  }
});

test("the multigrid layout of a cut box covers the whole lattice", () => {
  const mesh = boxMesh([2, 4], [2, 2], { cutouts: [{ x: [0, 1], y: [2, 4] }] });
  const layout = multigridLayout(createStructure(mesh, [{ where: { y: 0 }, fix: axes(2) }]));
  expect(layout.spacing).toEqual([1, 2]);
  expect([...layout.unknowns]).toEqual([
    -1, -1, -1, -1, -1, -1, 0, 1, 2, 3, 4, 5, -1, -1, 6, 7, 8, 9,
  ]);
});
