import {
  analyse,
  boxMesh,
  createAssembler,
  createStructure,
  isotropicTensor,
  loadVector,
  massMatrix,
  pointMassVector,
  quad4,
  quad8,
  tet4,
  tri6,
} from "@loewner/fem";
import { sparseMultiply } from "@loewner/linalg";
import { solvePenaltyBarrier } from "@loewner/penalty-barrier";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { selfWeightProgram, solveSelfWeight } from "../src/index.ts";

/** A post on the ground, with a mass at the middle of its top. */
function post(cells, element, acceleration = cells.map(() => 1)) {
  const axes = ["x", "y", "z"].slice(0, cells.length);
  const up = axes.at(-1);
  const mesh = boxMesh(
    axes.map((axis) => (axis === up ? 1 : 2)),
    cells,
    { element },
  );
  const structure = createStructure(mesh, [{ where: { [up]: 0 }, fix: axes }]);
  const top = Object.fromEntries(axes.map((axis) => [axis, 1]));
  const masses = pointMassVector(structure, [{ where: top, mass: 1 }]);
  return { structure, masses, acceleration, subjectTo: { volumeFraction: 0.3 } };
}

/** The compliance under each acceleration, by "@loewner/fem" alone, with the consistent mass matrix. */
function compliancesUnder({ structure, masses }, densities, accelerations, force) {
  const { mesh, unknownOf, unknownCount } = structure;
  const d = mesh.dimension;
  const unit = Array.from(isotropicTensor(d, 1, 0.3));
  const tensors = Float64Array.from([...densities].flatMap((rho) => unit.map((v) => v * rho ** 3)));
  // The mass of an element beside a support also moves with the supported nodes.
  const free = {
    ...structure,
    unknownOf: unknownOf.map((_, k) => k),
    unknownCount: unknownOf.length,
  };
  const M = massMatrix(
    createAssembler(free),
    densities.map((rho) => (rho - 1e-3) / (1 - 1e-3)),
  );
  const forces = accelerations.map((a) => {
    const weight = new Float64Array(M.rows);
    sparseMultiply(
      M,
      weight.map((_, k) => a[k % d]),
      weight,
    );
    const f = force?.slice() ?? new Float64Array(unknownCount);
    unknownOf.forEach((i, k) => {
      if (i >= 0) f[i] += weight[k] + (masses?.[i] ?? 0) * a[k % d];
    });
    return f;
  });
  return analyse(structure, tensors, forces).compliances;
}

/** Points spread over the ellipse or the ellipsoid of accelerations. */
function sweep({ acceleration }, count = 360) {
  return Array.from({ length: count }, (_, k) => {
    const isPlane = acceleration.length === 2;
    const z = isPlane ? 0 : (2 * k + 1) / count - 1;
    const angle = k * (isPlane ? (2 * Math.PI) / count : Math.PI * (3 - Math.sqrt(5)));
    const r = Math.sqrt(1 - z * z);
    return acceleration.map((size, i) => size * [r * Math.cos(angle), r * Math.sin(angle), z][i]);
  });
}

function expectWorstCase(problem, result, loadCase = 0) {
  const directions = [result.accelerations[loadCase], ...sweep(problem)];
  const { force } = problem.loadCases?.[loadCase] ?? {};
  const [named, ...others] = compliancesUnder(problem, result.densities, directions, force);
  expect(named / result.compliances[loadCase]).toBeCloseTo(1, 6);
  expect(Math.max(...others) / named).toBeLessThan(1 + 1e-6);
  expect(result.complianceUnder(directions[8], loadCase) / others[7]).toBeCloseTo(1, 6);
}

const plane = post([16, 8], quad4, [1, 1.6]);
const best = solveSelfWeight(plane);

test.each([
  ["Q4", post([8, 4], quad4)],
  ["Q8", post([8, 4], quad8)],
  ["T6", post([8, 4], tri6)],
  ["Tet4", post([4, 4, 3], tet4)],
])("%s: it converges, and no direction is worse than the one it names", (_, problem) => {
  const result = solveSelfWeight(problem);
  expect(result.status).toBe("locally-optimal");
  expectWorstCase(problem, result);
});

test("any design, ellipse and fixed load: no direction is worse than the one named", () => {
  const tenths = (min, max, length) =>
    fc.array(
      fc.integer({ min, max }).map((k) => k / 10),
      { minLength: length, maxLength: length },
    );
  fc.assert(
    fc.property(tenths(1, 10, 8), tenths(0, 30, 2), tenths(1, 20, 2), (x, acceleration, force) => {
      const problem = post([4, 2], quad4, acceleration);
      problem.loadCases = [{ force: loadVector(problem.structure, [{ where: { x: 2 }, force }]) }];
      expectWorstCase(problem, solveSelfWeight(problem, { start: { x }, maxIterations: 0 }));
    }),
    { numRuns: 15 },
  );
});

describe("where the largest eigenvalue is double", () => {
  test("the design is equally stiff in all directions", () => {
    expect(best.status).toBe("locally-optimal");
    const all = compliancesUnder(plane, best.densities, sweep(plane, 24));
    expect(Math.min(...all) / best.objective).toBeGreaterThan(0.999);
  });

  test("the Cholesky form finds the same optimum", () => {
    const result = solveSelfWeight(plane, { formulation: "cholesky" });
    expect(result.status).toBe("locally-optimal");
    expect(result.objective / best.objective).toBeCloseTo(1, 3);
  });

  test("the design for the two axes is better in their sum, and worse in the worst case", () => {
    const baseline = solveSelfWeight(plane, { formulation: "axes" });
    expect(baseline.status).toBe("feasible");
    expectWorstCase(plane, baseline);
    expect(baseline.objective).toBeGreaterThan(1.01 * best.objective);
    const sum = (result) => result.complianceUnder([1, 0]) + result.complianceUnder([0, 1.6]);
    expect(sum(baseline)).toBeLessThan(sum(best));
  });

  test("the least volume at that compliance is the volume that gave it", () => {
    const problem = { ...plane, minimize: "volume", subjectTo: { compliance: best.objective } };
    const result = solveSelfWeight(problem);
    expect(result.status).toBe("locally-optimal");
    expect(result.volume / 0.6).toBeCloseTo(1, 1);
    const all = compliancesUnder(plane, result.densities, sweep(plane));
    expect(Math.max(...all)).toBeLessThan(1.00001 * best.objective);
  });
});

test.each(["matrix-inequality", "cholesky"])("%s: with two fixed loads", (formulation) => {
  const problem = post([8, 4], quad4);
  problem.loadCases = [
    [1, -1],
    [0, -3],
  ].map((force) => ({
    force: loadVector(problem.structure, [{ where: { x: 1, y: 1 }, force }]),
  }));
  const result = solveSelfWeight(problem, { formulation });
  expect(result.status).toBe("locally-optimal");
  for (const l of [0, 1]) expectWorstCase(problem, result, l);
  expect(result.objective).toBeCloseTo(Math.max(...result.compliances), 6);
});

test("the second step takes the grey out", () => {
  const result = solveSelfWeight({ ...plane, blackAndWhite: true });
  expect(result.status).toBe("locally-optimal");
  expect(result.greyness).toBeLessThan(best.greyness / 3);
  expectWorstCase(plane, result);
});

test("a body that carries only itself uses all of its volume", () => {
  const problem = { ...post([8, 4], quad4), masses: undefined };
  const result = solveSelfWeight(problem);
  expect(result.status).toBe("locally-optimal");
  expect(result.volume).toBeCloseTo(0.6, 3);
  expectWorstCase(problem, result);
});

test.each(["matrix-inequality", "cholesky"])(
  "%s: the whole program, given to the penalty-barrier method, has the same optimum",
  (formulation) => {
    const small = { ...post([4, 2], quad4, [1, 1.6]), filterRadius: 0.9 };
    const { problem, objectiveScale, densities } = selfWeightProgram(small, { formulation });
    const result = solvePenaltyBarrier(problem, { tolerance: 1e-5 });
    expect(result.status).toBe("locally-optimal");
    const worst = Math.max(...compliancesUnder(small, densities(result.x), sweep(small)));
    expect((objectiveScale * result.objective) / worst).toBeCloseTo(1, 3);
    expect(worst / solveSelfWeight(small).objective).toBeCloseTo(1, 2);
  },
);

test.each([
  [{ acceleration: [1, -1] }, {}, /acceleration\[1\] is -1/],
  [{ acceleration: [1, 1, 1] }, {}, /acceleration needs 2 numbers/],
  [{ acceleration: [0, 0] }, {}, /the acceleration is zero, and there is no load case/],
  [{ masses: undefined, material: { density: 0 } }, {}, /acts on nothing/],
  [{ minimize: "volume" }, {}, /needs subjectTo.compliance/],
  [{ masses: undefined, minimize: "volume", subjectTo: { compliance: 1 } }, {}, /is empty/],
  [{}, { formulation: "choleski" }, /did you mean "cholesky"/],
  [{ subjectTo: { volume: 1, compliance: 9 } }, { formulation: "axes" }, /cannot hold/],
])("bad input %#", (change, options, message) => {
  expect(() => solveSelfWeight({ ...plane, ...change }, options)).toThrow(message);
});
