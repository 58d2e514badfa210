import {
  analyse,
  boxMesh,
  createAssembler,
  createStructure,
  elementCenters,
  geometricStiffnessMatrix,
  isotropicTensor,
  loadVector,
  massMatrix,
  pointMassVector,
  selectElements,
  stiffnessMatrix,
  tet4,
  tri6,
} from "@loewner/fem";
import { choleskySolver } from "@loewner/linalg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solveSimp } from "../src/index.ts";
import { simpJob } from "../src/simp/solve.ts";
import { Body, DensityFilter, DensityMap, prepareDomain } from "../src/simp/toolkit.ts";

const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

/** A box held at x = 0, with each force spread over its far end. */
function cantilever(size, cells, forces, element) {
  const fix = ["x", "y", "z"].slice(0, size.length);
  const structure = createStructure(boxMesh(size, cells, { element }), [{ where: { x: 0 }, fix }]);
  const loadCases = forces.map((force) => ({
    force: loadVector(structure, [{ where: { x: size[0] }, force }]),
  }));
  return { structure, loadCases, subjectTo: { volumeFraction: 0.4 } };
}

function tensorsOf({ structure, material }, factors) {
  const unit = isotropicTensor(structure.mesh.dimension, material?.young ?? 1, 0.3);
  return Float64Array.from(Array.from(factors).flatMap((s) => Array.from(unit, (v) => s * v)));
}

/** By "@loewner/fem" alone. */
function compliancesOf(problem, densities) {
  const tensors = tensorsOf(
    problem,
    densities.map((rho) => rho ** 3),
  );
  return analyse(
    problem.structure,
    tensors,
    problem.loadCases.map(({ force }) => force),
  ).compliances;
}

const beam = cantilever([2, 1], [20, 10], [[0, -1]]);
const twoLoads = cantilever(
  [2, 1],
  [16, 8],
  [
    [0, -1],
    [4, 0],
  ],
);

describe("optima", () => {
  test("with the penalty 1, a bar in tension has the compliance F² L² / (E V)", () => {
    const material = { young: 5, poisson: 0 };
    const bar = { ...cantilever([3, 1], [6, 2], [[2, 0]]), material, penalty: 1, filterRadius: 0 };
    const start = { x: Array.from({ length: 12 }, (_, e) => 0.2 + 0.05 * e) };
    const result = solveSimp(bar, { start, tolerance: 1e-6 });
    expect(result.status).toBe("locally-optimal");
    expect(result.objective).toBeCloseTo((4 * 9) / (5 * 1.2), 4);
  });

  test("the MBB beam of 60 × 20 has the compliance known from the 88-line code", () => {
    const structure = createStructure(boxMesh([60, 20], [60, 20]), [
      { where: { x: 0 }, fix: ["x"] },
      { where: { x: 60, y: 0 }, fix: ["y"] },
    ]);
    const force = loadVector(structure, [{ where: { x: 0, y: 20 }, force: [0, -1] }]);
    const mbb = { structure, loadCases: [{ force }], subjectTo: { volumeFraction: 0.5 } };
    const result = solveSimp({ ...mbb, filterRadius: 2.4 });
    expect(result.status).toBe("locally-optimal");
    expect(Math.abs(result.objective / 233.71 - 1)).toBeLessThan(0.01);
    expect(compliancesOf(mbb, result.densities)[0]).toBeCloseTo(result.objective, 5);
    expect(result.volume).toBeCloseTo(600, 1);
  });

  test("the least volume at the least compliance is the volume that gave it", () => {
    const stiffest = solveSimp(beam);
    const subjectTo = { compliance: stiffest.objective };
    const lightest = solveSimp({ ...beam, minimize: "volume", subjectTo }, { start: stiffest });
    expect(lightest.status).toBe("locally-optimal");
    expect(lightest.volume).toBeCloseTo(0.8, 2);
    expect(compliancesOf(beam, lightest.densities)[0]).toBeLessThan(1.000002 * stiffest.objective);
  });

  test("the weighted sum and the worst case each win by their own measure", () => {
    const [sum, worst] = ["compliance", "worst-compliance"].map((minimize) =>
      compliancesOf(twoLoads, solveSimp({ ...twoLoads, minimize }).densities),
    );
    expect(sum[0] + sum[1]).toBeLessThan(worst[0] + worst[1]);
    expect(Math.max(...worst)).toBeLessThan(Math.max(...sum));
  });

  test("a design does not depend on the units", () => {
    const scaled = cantilever([2000, 1000], [20, 10], [[0, -1e4]]);
    const result = solveSimp({ ...scaled, material: { young: 2e11 } });
    expect((result.objective * 2e3) / solveSimp(beam).objective).toBeCloseTo(1, 3);
  });

  test.each([undefined, tet4])("multigrid and a factorisation agree on a solid (%#)", (element) => {
    const solid = cantilever([2, 1, 1], [8, 4, 4], [[0, 0, -1]], element);
    const [direct, iterative] = ["cholesky", "cg"].map((linearSolver) =>
      solveSimp(solid, { linearSolver, maxIterations: 8 }),
    );
    expect(iterative.krylovIterations).toBeGreaterThan(0);
    expect(iterative.objective / direct.objective).toBeCloseTo(1, 2);
    expect(compliancesOf(solid, iterative.densities)[0] / iterative.objective).toBeCloseTo(1, 7);
  });
});

test("on a large plane box, multigrid gives way to a factorisation under many loads", () => {
  const forces = Array.from({ length: 16 }, (_, k) => [k, -1]);
  const [one, many] = [1, 16].map((count) =>
    solveSimp(cantilever([2, 1], [224, 112], forces.slice(0, count)), { maxIterations: 0 }),
  );
  expect([one.linearSolver, many.linearSolver]).toEqual(["cg", "cholesky"]);
  expect(many.compliances[0] / one.compliances[0]).toBeCloseTo(1, 8);
});

describe("black and white", () => {
  const grey = solveSimp(beam);

  test.each([{ penalty: [1, 2, 3], projection: [1, 4, 16] }, { blackAndWhite: true }])(
    "%j takes the grey out",
    (keys) => {
      const result = solveSimp({ ...beam, ...keys });
      expect(result.status).toBe("locally-optimal");
      expect(result.greyness).toBeLessThan(grey.greyness / 2);
      expect(result.volume).toBeLessThan(0.800001);
      expect(compliancesOf(beam, result.densities)[0]).toBeLessThan(grey.objective);
    },
  );

  test("fixed regions keep their densities, and count in the volume", () => {
    const { mesh, volumes } = beam.structure;
    const hole = selectElements(mesh, { center: [1, 0.5], radius: 0.2 });
    const pad = selectElements(mesh, { x: [1.9, 2] });
    const fixed = [
      { elements: hole, size: 0 },
      { elements: pad, size: 1 },
    ];
    const { densities } = solveSimp({ ...beam, fixed, projection: 2 });
    expect(new Set(Array.from(hole, (e) => densities[e]))).toEqual(new Set([1e-3]));
    expect(new Set(Array.from(pad, (e) => densities[e]))).toEqual(new Set([1]));
    expect(dot(densities, volumes)).toBeCloseTo(0.4 * (2 - 0.01 * hole.length), 3);
  });
});

describe("limits on modes hold and bind, on the full matrices", () => {
  /** Whether K + factor · Q is positive definite. */
  function isStable(K, factor, Q) {
    const matrix = { ...K, values: K.values.map((value, k) => value + factor * Q.values[k]) };
    return choleskySolver().analyse(matrix).factor(matrix).status === "factored";
  }
  /** Mass and stress fade out below a tenth of the density. */
  const fade = (rho) => (rho >= 0.1 ? 1 : (10 * rho) ** 5 * (6 - 50 * rho));
  const strut = { ...cantilever([2, 1], [10, 6], [[-1, 0]]), material: { young: 100 } };
  const assembler = createAssembler(strut.structure);
  const stiffnessOf = ({ densities }) =>
    stiffnessMatrix(
      assembler,
      tensorsOf(
        strut,
        densities.map((rho) => rho ** 3),
      ),
    );

  const uniform = (limit) =>
    solveSimp({ ...strut, subjectTo: { volumeFraction: 0.4, ...limit } }, { maxIterations: 0 });

  const lightest = (subjectTo) =>
    solveSimp({ ...strut, minimize: "volume", subjectTo }, { tolerance: 1e-3 });

  test("vibration", () => {
    const first = uniform({ eigenvalue: 1e-6 });
    const eigenvalue = 3 * first.eigenvalues[0];
    const result = lightest({ eigenvalue, compliance: 0.2 });
    expect(result.status).toBe("locally-optimal");
    const M = massMatrix(
      assembler,
      result.densities.map((rho) => rho * fade(rho)),
    );
    expect(isStable(stiffnessOf(result), -(1 - 1e-5) * eigenvalue, M)).toBe(true);
    expect(isStable(stiffnessOf(result), -(1 + 1e-3) * eigenvalue, M)).toBe(false);
  });

  test("buckling", () => {
    const first = uniform({ bucklingFactor: 1e-6 });
    const bucklingFactor = 3 * first.bucklingFactor;
    const result = lightest({ bucklingFactor, compliance: 0.2 });
    expect(result.status).toBe("locally-optimal");
    const stressed = tensorsOf(
      strut,
      result.densities.map((rho) => rho ** 3 * fade(rho)),
    );
    const G = geometricStiffnessMatrix(assembler, stressed, result.displacements[0]);
    expect(isStable(stiffnessOf(result), (1 - 1e-5) * bucklingFactor, G)).toBe(true);
    expect(isStable(stiffnessOf(result), (1 + 1e-3) * bucklingFactor, G)).toBe(false);
  });
});

describe("parts", () => {
  const shares = (count, min = 0) =>
    fc
      .array(fc.integer({ min, max: 100 }), { minLength: count, maxLength: count })
      .map((list) => Float64Array.from(list, (value) => value / 100));

  test("the filter is the mean under a cone, as a loop over all pairs finds it", () => {
    const { structure } = cantilever([3, 1, 2], [3, 2, 2], [], tet4);
    const centers = elementCenters(structure.mesh);
    const gap = (a, b) =>
      Math.hypot(...[0, 1, 2].map((i) => centers[3 * a + i] - centers[3 * b + i]));
    fc.assert(
      fc.property(shares(72), fc.constantFrom(0.01, 0.4, 1.1, 9), (x, radius) => {
        new DensityFilter(structure, radius).apply(x).forEach((mean, a) => {
          const weights = structure.volumes.map((v, b) => v * Math.max(0, 1 - gap(a, b) / radius));
          expect(mean).toBeCloseTo(dot(weights, x) / weights.reduce((s, w) => s + w), 6);
        });
      }),
      { numRuns: 8 },
    );
  });

  test("every gradient matches a central difference, through filter and projection", () => {
    const problem = cantilever([2, 1], [3, 2], [[-1, 0.3]], tri6);
    const { structure } = problem;
    const job = simpJob(
      {
        ...problem,
        loadCases: [{ ...problem.loadCases[0], gravity: [0.2, -1] }],
        masses: pointMassVector(structure, [{ where: { x: 2, y: 0 }, mass: 0.3 }]),
        subjectTo: { volumeFraction: 0.5, eigenvalue: 1, bucklingFactor: 1 },
      },
      {},
    );
    const { bounds, held } = job.body.domain;
    const filter = new DensityFilter(structure, 0.6);
    const map = new DensityMap({ bounds, held, filter, sharpness: 2 });
    const respond = (x) => {
      job.body.setDesign(map.densities(x), 3);
      const { objective, limits } = job.respond();
      return [...objective, ...limits.map(({ response }) => response)];
    };
    fc.assert(
      fc.property(shares(12, 5), shares(12), (point, direction) => {
        const x = point.map((value) => 0.9 * value);
        const [up, down] = [1e-5, -1e-5].map((h) => respond(x.map((v, e) => v + h * direction[e])));
        respond(x).forEach(({ gradients, value }, k) => {
          const difference = (up[k].value - down[k].value) / 2e-5;
          const slope = dot(map.pullBack(gradients)[0], direction);
          expect(Math.abs(slope - difference)).toBeLessThan(
            1e-4 * (Math.abs(slope) + Math.abs(value)),
          );
        });
      }),
      { numRuns: 5 },
    );
  });

  test("a design that is mostly void has the same compliance from its solid part alone", () => {
    const slim = cantilever([2, 1], [80, 40], []);
    const { structure } = slim;
    const force = loadVector(structure, [{ where: { x: 2, y: [0.45, 0.55] }, force: [1, -0.1] }]);
    const body = new Body(prepareDomain(slim), {});
    for (const [width, rho] of [
      [0.05, 1],
      [0.05, 0.99],
      [0.05, 0.98],
      [0.08, 0.98],
    ]) {
      const densities = new Float64Array(3200).fill(1e-3);
      for (const e of selectElements(structure.mesh, { y: [0.5 - width, 0.5 + width] }))
        densities[e] = 0.05;
      for (const e of selectElements(structure.mesh, { y: [0.45, 0.55] })) densities[e] = rho;
      body.setDesign(densities, 3);
      const { value } = body.compliance(body.equilibria([{ force }])[0]);
      const [exact] = compliancesOf({ structure, loadCases: [{ force }] }, densities);
      expect(value / exact).toBeCloseTo(1, 5);
    }
  });
});

describe("endings", () => {
  test("a limit that even the solid body misses", () => {
    const result = solveSimp({ ...beam, minimize: "volume", subjectTo: { compliance: 1 } });
    expect(result.status).toBe("locally-infeasible");
    const [solid] = compliancesOf(beam, new Float64Array(200).fill(1));
    expect((result.violation + 1) / solid).toBeCloseTo(1, 2);
  });

  test("all of the volume gives the solid body", () => {
    const result = solveSimp({ ...beam, subjectTo: { volumeFraction: 1 } });
    expect(result.status).toBe("locally-optimal");
    expect(Math.min(...result.densities)).toBeCloseTo(1, 4);
  });

  test("a run that is cut short goes on from its result", () => {
    const first = solveSimp(beam, { maxIterations: 5 });
    expect(first.status).toBe("iteration-limit");
    const seen = [];
    const rest = solveSimp(beam, { start: first, monitor: (now) => void seen.push(now.objective) });
    expect(seen[0] / first.objective).toBeCloseTo(1, 8);
    expect(rest.status).toBe("locally-optimal");
  });

  test("a result on another mesh is carried over by the nearest element", () => {
    const coarse = cantilever([2, 1], [7, 3], [], tri6).structure;
    const [from, to] = [coarse, beam.structure].map(({ mesh }) => elementCenters(mesh));
    const x = Array.from({ length: 42 }, (_, k) => (k + 1) / 50);
    const result = solveSimp(beam, { start: { x, structure: coarse }, maxIterations: 0 });
    result.x.forEach((value, e) => {
      const gaps = x.map((_, k) =>
        Math.hypot(from[2 * k] - to[2 * e], from[2 * k + 1] - to[2 * e + 1]),
      );
      expect(gaps[Math.round(50 * value) - 1]).toBeCloseTo(Math.min(...gaps), 12);
    });
    expect(() => solveSimp(beam, { start: { x } })).toThrow(/the start needs 200 numbers, not 42/);
  });

  const all = [...beam.structure.volumes.keys()];
  test.each([
    [{ subjectTo: {} }, /needs subjectTo.volume/],
    [{ minimize: "volume", subjectTo: {} }, /needs a limit/],
    [{ subjectTo: { volumeFraction: 1e-4 } }, /the lower bound and the fixed regions take/],
    [{ penalty: 0.5 }, /penalty must be a number of at least 1/],
    [{ projection: [] }, /projection must not be an empty list/],
    [{ filterRadius: -1 }, /filterRadius must be/],
    [{ filterradius: 1 }, /did you mean "filterRadius"/],
    [{ fixed: [{ elements: all, size: 1 }] }, /every element is fixed/],
    [{ fixed: [{ elements: [0], size: 2 }] }, /fixed\[0\] must have the density/],
    [{ loadCases: [{ gravity: [0, 0] }] }, /loadCases\[0\] has no force and no weight/],
    [{ material: { density: 0 }, subjectTo: { volume: 1, eigenvalue: 1 } }, /needs mass/],
  ])("bad input %#", (change, message) => {
    expect(() => solveSimp({ ...beam, ...change })).toThrow(message);
  });
});
