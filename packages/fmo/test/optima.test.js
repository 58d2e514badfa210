import {
  boxMesh,
  createMesh,
  createStructure,
  isotropicTensor,
  loadVector,
  quad4,
  quad8,
  selectElements,
  tet4,
  tri3,
  tri6,
} from "@loewner/fem";
import { ldltSolver } from "@loewner/linalg";
import { symmetricGaussSeidel } from "@loewner/pcg";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { aho, dualHkm, hkm, nt, solveFreeMaterial } from "../src/index.ts";
import { cantilever, DOWN, expectConsistent, expectNear, PULL, REFERENCES } from "./support.js";

function solved(problem, options) {
  const result = solveFreeMaterial(problem, options);
  expect(result.status, result.reason).toBe("optimal");
  expect(result.gap).toBeLessThanOrEqual(1e-7);
  expectConsistent(problem, result);
  return result;
}

const twoLoads = (rest) => cantilever([2, 1], [6, 4], [DOWN, [3, 0]], rest);

describe.each(REFERENCES)("the known optimum with %s", (_, make, optimum) => {
  for (const formulation of ["simultaneous", "nested", "dual"]) {
    it.each([nt, hkm, dualHkm, aho])(`by the ${formulation} formulation and $name`, (direction) => {
      const result = solved(make(), { formulation, direction });
      expectNear(result.objective, optimum, 2e-7);
      expect(result.iterations).toBeLessThanOrEqual(30);
    });
  }

  it.each([
    ["multigrid", { linearSolver: "cg" }],
    ["separate components", { linearSolver: "cg", preconditioner: "components" }],
    ["the caller's preconditioner", { linearSolver: "cg", preconditioner: symmetricGaussSeidel }],
    ["multigrid and aho", { linearSolver: "cg", direction: aho }],
    ["multigrid, nested", { linearSolver: "cg", formulation: "nested" }],
    ["the caller's solver", { linearSolver: ldltSolver() }],
  ])("with %s", (_, options) => {
    const result = solved(make(), options);
    expectNear(result.objective, optimum, 2e-7);
    expect(result.krylovIterations > 0).toBe(options.linearSolver === "cg");
  });

  it("lies above the lower bound of every iterate", () => {
    const bounds = [];
    solveFreeMaterial(make(), { monitor: ({ lowerBound }) => bounds.push(lowerBound) });
    expect(Math.min(...bounds)).toBeGreaterThan(0);
    expect(Math.max(...bounds)).toBeLessThanOrEqual(optimum * (1 + 2e-8));
    expectNear(bounds.at(-1), optimum, 2e-7);
  });
});

describe("a bar under tension, whose compliance is f² L² / volume", () => {
  it.each([tri3, tri6, quad8])("with $name", (element) => {
    expectNear(solved(cantilever([2, 1], [4, 2], [PULL], {}, { element })).objective, 4 / 0.666);
  });

  it("with tet4", () => {
    const problem = cantilever([2, 1, 1], [3, 2, 2], [[1, 0, 0]], {}, { element: tet4 });
    expectNear(solved(problem).objective, 4 / 0.666);
  });

  it("of least volume", () => {
    const rest = { minimize: "volume", subjectTo: { compliance: 50 } };
    expectNear(solved(cantilever([2, 1], [4, 2], [[2, 0]], rest)).objective, 16 / 50);
  });

  it("at the upper bound when nothing limits the volume", () => {
    for (const subjectTo of [undefined, { volumeFraction: 1 }, { volume: 7 }]) {
      expectNear(solved(cantilever([2, 1], [4, 2], [PULL], { subjectTo })).objective, 2);
    }
  });

  it("at the lower bound when that is stiff enough", () => {
    const rest = { bounds: [0.25, 1], minimize: "volume", subjectTo: { compliance: 1e4 } };
    expectNear(solved(cantilever([2, 1], [4, 2], [PULL], rest)).objective, 0.5);
  });

  it("in series with fixed material, which counts as volume", () => {
    const problem = cantilever([2, 1], [4, 2], [PULL], { subjectTo: { volume: 6.5 } });
    const elements = selectElements(problem.structure.mesh, { x: [1, 2] });
    const tensor = isotropicTensor(2, 2);
    const result = solved({ ...problem, fixed: [{ elements, tensor }] });
    expectNear(result.objective, 1 / 0.5 + 1 / 2);
    expect(result.tensors.slice(9 * elements[0], 9 * elements[0] + 9)).toEqual(tensor);
  });
});

describe("the objectives agree with each other", () => {
  it("least volume under a weighted compliance inverts least compliance", () => {
    const subjectTo = { weightedCompliance: 88.028304 };
    const problem = cantilever([2, 1], [10, 6], [DOWN, PULL], { minimize: "volume", subjectTo });
    expectNear(solved(problem).objective, 0.666);
  });

  it.each(["simultaneous", "nested", "dual"])(
    "least volume inverts the worst case, %s",
    (formulation) => {
      const worst = solved(twoLoads({ minimize: "worst-compliance" }), { formulation });
      expectNear(worst.objective, Math.max(...worst.compliances), 1e-12);
      const subjectTo = { compliance: worst.objective };
      expectNear(
        solved(twoLoads({ minimize: "volume", subjectTo }), { formulation }).objective,
        0.666,
      );
    },
  );

  it("a limit on one load case binds, and costs the other", () => {
    const free = solved(twoLoads());
    const limit = 0.9 * free.compliances[1];
    const subjectTo = { volumeFraction: 0.333, compliance: [Infinity, limit] };
    const limited = solved(twoLoads({ subjectTo }));
    expectNear(limited.compliances[1], limit, 1e-5);
    expect(limited.objective).toBeGreaterThan(free.objective * 1.001);
  });

  it("a weight of 4 is a force of 2", () => {
    const weighted = twoLoads();
    weighted.loadCases[0].weight = 4;
    expectNear(
      solved(weighted).objective,
      solved(
        cantilever(
          [2, 1],
          [6, 4],
          [
            [0, -2],
            [3, 0],
          ],
        ),
      ).objective,
    );
  });

  it("a load case with no weight or no force is only reported", () => {
    const problem = cantilever([2, 1], [12, 6], [PULL, DOWN, [0, 0]]);
    problem.loadCases[0].weight = 0;
    const result = solved(problem);
    expectNear(result.objective, 70.909771);
    expect(result.compliances[2]).toBe(0);
  });
});

describe("harder cases", () => {
  it.each([tri3, tet4])("conjugate gradients get past the damping on $name", (element) => {
    const d = element.dimension;
    const rest = { bounds: [0, 1], subjectTo: { volumeFraction: 0.05 } };
    const problem = cantilever(
      [2, 1, 1].slice(0, d),
      [5, 3, 2].slice(0, d),
      [[0.3, -1, 0.2].slice(0, d)],
      rest,
      { element },
    );
    const result = solved(problem, { linearSolver: "cg" });
    expectNear(result.objective, solved(problem).objective);
    expect(result.iterations).toBeLessThanOrEqual(40);
  });

  it("a distorted mesh of triangles and quadrilaterals, by either solver", () => {
    const [nx, ny] = [20, 12];
    const box = boxMesh([2, 1], [nx, ny]);
    const coordinates = box.coordinates.map(
      (x, k) => x + (k % 2 ? x * (1 - x) : x * (2 - x)) * 0.01 * Math.sin(k),
    );
    const cells = Array.from({ length: nx * ny }, (_, e) => [
      ...box.nodes.subarray(4 * e, 4 * e + 4),
    ]);
    const blocks = [
      { element: quad4, nodes: cells.filter((_, e) => e % 3 > 0).flat() },
      {
        element: tri3,
        nodes: cells.filter((_, e) => e % 3 === 0).flatMap(([a, b, c, d]) => [a, b, c, a, c, d]),
      },
    ];
    const structure = createStructure(createMesh({ dimension: 2, coordinates, blocks }), [
      { where: { x: 0 }, fix: ["x", "y"] },
    ]);
    const loaded = (...forces) => ({
      structure,
      loadCases: forces.map((force) => ({
        force: loadVector(structure, [{ where: { x: 2 }, force }]),
      })),
      bounds: [1e-4, 1],
      subjectTo: { volumeFraction: 0.5 },
    });
    expectNear(solved(loaded(PULL)).objective, 4);
    const both = loaded(DOWN, PULL);
    expectNear(solved(both, { linearSolver: "cg" }).objective, solved(both).objective);
  });
});

describe("scale does not matter", () => {
  it("any units give the same design in as many iterations", () => {
    const power = fc.integer({ min: -9, max: 12 }).map((k) => 10 ** k);
    const minimize = fc.constantFrom("compliance", "worst-compliance");
    fc.assert(
      fc.property(power, power, power, minimize, (length, force, modulus, minimize) => {
        const unit = solveFreeMaterial(cantilever([2, 1, 1], [3, 2, 1], [[0, 0, 1]], { minimize }));
        const rest = { minimize, bounds: [1e-4 * modulus, modulus] };
        const scaled = solved(
          cantilever([2 * length, length, length], [3, 2, 1], [[0, 0, force]], rest),
        );
        expectNear(scaled.objective, (unit.objective * force * force) / (modulus * length));
        expect(Math.abs(scaled.iterations - unit.iterations)).toBeLessThanOrEqual(1);
      }),
      { numRuns: 12 },
    );
  });

  for (const linearSolver of ["cholesky", "cg"]) {
    it.each(["compliance", "worst-compliance"])(
      `a load a million times weaker: %s, ${linearSolver}`,
      (minimize) => {
        const problem = cantilever([2, 1], [12, 6], [DOWN, [1e-6, 0]], { minimize });
        expectNear(solved(problem, { linearSolver }).objective, 70.909771);
      },
    );
  }

  it("a weak load with a limit to match shapes the design as a strong one does", () => {
    const lightest = (size) => {
      const rest = { minimize: "volume", subjectTo: { compliance: [100, 8 * size * size] } };
      return solved(cantilever([2, 1], [6, 4], [DOWN, [size, 0]], rest)).objective;
    };
    expectNear(lightest(1e-6), lightest(1));
  });
});

it("closes the gap on random problems", () => {
  const component = fc.integer({ min: -4, max: 4 });
  const force = fc.tuple(component, component).filter(([x, y]) => x !== 0 || y !== 0);
  const shape = fc.record({
    cells: fc.tuple(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 5 })),
    length: fc.constantFrom(0.5, 2, 10),
    forces: fc.array(force, { minLength: 1, maxLength: 3 }),
    lower: fc.constantFrom(0, 1e-9, 1e-4, 0.01),
    volumeFraction: fc.constantFrom(0.011, 0.1, 0.5, 0.99),
    minimize: fc.constantFrom("compliance", "worst-compliance", "volume"),
  });
  fc.assert(
    fc.property(shape, ({ cells, length, forces, lower, volumeFraction, minimize }) => {
      const rest = { bounds: [lower, 1], subjectTo: { volumeFraction } };
      const problem = cantilever([length, 1], cells, forces, rest);
      const stiffest = solved(problem);
      if (minimize === "compliance") return;
      const goal =
        minimize === "volume"
          ? { subjectTo: { compliance: stiffest.compliances.map((c) => 1.01 * c) } }
          : {};
      const { objective } = solved({ ...problem, minimize, ...goal });
      const rival = minimize === "volume" ? stiffest.volume : Math.max(...stiffest.compliances);
      expect(objective).toBeLessThanOrEqual(rival * (1 + 1e-6));
    }),
    { numRuns: 40 },
  );
});
