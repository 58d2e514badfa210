import { createMesh, isotropicTensor, quad4 } from "@loewner/fem";
import fc from "fast-check";
import { expect, it } from "vitest";
import { linearSdp, solveFreeMaterial } from "../src/index.ts";
import { analysed, bentStrip, cap, clamped, plate, stripCompliance } from "./laminates.js";
import { DOWN, expectNear, REFERENCES } from "./support.js";

function solved(problem) {
  const result = solveFreeMaterial(problem);
  expect(result.status).toBe("optimal");
  analysed(problem, result).compliances.forEach((compliance, l) => {
    expectNear(result.compliances[l], compliance);
  });
  return result;
}

it("makes a bent strip a sandwich, with the stiffness of beam theory", () => {
  const { objective, traces } = solved(bentStrip({ subjectTo: { volumeFraction: 0.6 } }));
  expectNear(objective, stripCompliance(1, 0.2));
  [1, 0.2, 0.2, 1].forEach((trace, l) => {
    expectNear(traces[l], trace, 1e-3);
  });
});

it("finds the least weight of that strip", () => {
  const subjectTo = { compliance: stripCompliance(1, 0.2) };
  expectNear(solved(bentStrip({ minimize: "volume", subjectTo })).volume, 0.6 * 0.2);
});

it("gives a plate loaded in its plane the optimum of the plane problem", () => {
  const [[, , optimum]] = REFERENCES;
  const rest = { bounds: [1e-4, 1], subjectTo: { volumeFraction: 0.333 } };
  const loads = [{ where: { x: 2 }, force: [...DOWN, 0] }];
  expectNear(
    solved(clamped(plate([2, 1], [12, 6]), [0.02, 0.05, 0.03], loads, rest)).objective,
    optimum / 0.1,
  );
});

it("loses nothing by the symmetry of a flat plate: a tilted one has the same optimum", () => {
  const turned = (angle) => {
    const turn = ([x, y, z]) => [
      x,
      y * Math.cos(angle) - z * Math.sin(angle),
      y * Math.sin(angle) + z * Math.cos(angle),
    ];
    const { coordinates, nodes, nodeCount } = plate([1, 1], [3, 3]);
    const points = Array.from({ length: nodeCount }, (_, a) => turn(coordinates.subarray(3 * a)));
    const mesh = createMesh({
      dimension: 3,
      coordinates: points.flat(),
      blocks: [{ element: quad4, nodes }],
    });
    const loads = [{ pressure: 0.1 }, { where: { x: 1 }, force: turn([0, 1, 0]) }];
    return solved(clamped(mesh, [0.03, 0.04, 0.03], loads)).objective;
  };
  expectNear(turned(0), turned(0.6));
});

it("keeps fixed layers, and counts them as volume", () => {
  const fixed = [
    { elements: [1], tensor: isotropicTensor(2, 0.1, 0), shearTensor: [0.1, 0, 0, 0.1] },
  ];
  const { objective, volume } = solved(bentStrip({ fixed, subjectTo: { volume: 0.1 } }));
  expectNear(objective, (stripCompliance(1, 0) + stripCompliance(0.1, 0.1)) / 2);
  expectNear(volume, 0.1);
});

it("solves caps of any layers, and no uniform design of that volume is stiffer", () => {
  const layers = fc.array(
    fc.integer({ min: 1, max: 9 }).map((t) => t / 200),
    { minLength: 1, maxLength: 3 },
  );
  fc.assert(
    fc.property(layers, fc.constantFrom("compliance", "worst-compliance"), (layers, minimize) => {
      const loads = [{ pressure: 1 }, { where: { x: 1 }, force: [0, 1, 0] }];
      const problem = clamped(cap([3, 3]), layers, loads, { minimize });
      const uniform = { tensors: isotropicTensor(2, 0.1, 0), shearTensors: [0.1, 0, 0, 0.1] };
      const [a, b] = analysed(problem, uniform).compliances;
      expect(solved(problem).objective).toBeLessThan(
        minimize === "compliance" ? a + b : Math.max(a, b),
      );
    }),
    { seed: 7, numRuns: 5 },
  );
});

it("refuses what a laminate cannot use", () => {
  expect(() => clamped(plate([1, 1], [1, 1]), [0.1, 0], [])).toThrow(
    /layers\[1\] needs a positive/,
  );
  expect(() => solveFreeMaterial(bentStrip(), { linearSolver: "cg" })).toThrow(/needs "cholesky"/);
  expect(() => linearSdp(bentStrip())).toThrow(/solids only/);
});
