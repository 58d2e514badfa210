import { analyse, boxMesh, createStructure, loadVector } from "@loewner/fem";
import { denseEigenvalues } from "@loewner/linalg";
import { expect } from "vitest";

/** A box clamped at x = 0, with each force spread over the opposite face. */
export function cantilever(box, cells, forces, rest = {}, meshOptions = {}) {
  const fix = ["x", "y", "z"].slice(0, box.length);
  const structure = createStructure(boxMesh(box, cells, meshOptions), [{ where: { x: 0 }, fix }]);
  const loadCases = forces.map((force) => ({
    force: loadVector(structure, [{ where: { x: box[0] }, force }]),
  }));
  return { structure, loadCases, bounds: [1e-4, 1], subjectTo: { volumeFraction: 0.333 }, ...rest };
}

export const DOWN = [0, -1];
export const PULL = [1, 0];

/** Optima by CSDP on an independent linear form; the last is that of a uniform bar. */
export const REFERENCES = [
  ["one load", () => cantilever([2, 1], [12, 6], [DOWN]), 70.909771],
  ["two loads", () => cantilever([2, 1], [10, 6], [DOWN, PULL]), 88.028304],
  ["3D", () => cantilever([2, 1, 1], [4, 2, 2], [[0, 0, -1]]), 90.397485],
  ["a bar", () => cantilever([2, 1], [7, 3], [PULL], { subjectTo: { volumeFraction: 0.5 } }), 4],
];

export function expectNear(actual, expected, tolerance = 1e-6) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected));
}

export const compliancesOf = ({ structure, loadCases }, tensors) =>
  analyse(
    structure,
    tensors,
    loadCases.map(({ force }) => force),
  ).compliances;

/** Checks a result's figures against an analysis of its tensors, and the tensors against the bounds. */
export function expectConsistent(problem, result) {
  const { structure, bounds, fixed = [] } = problem;
  const s = structure.strains.size;
  const given = new Set(fixed.flatMap(({ elements }) => [...elements]));
  let volume = 0;
  structure.volumes.forEach((size, e) => {
    const values = result.tensors.slice(e * s * s, (e + 1) * s * s);
    const eigenvalues = denseEigenvalues({ rows: s, columns: s, values });
    const trace = eigenvalues.reduce((sum, value) => sum + value);
    volume += size * trace;
    expect(eigenvalues[0]).toBeGreaterThanOrEqual(-1e-14 * bounds[1]);
    expectNear(result.traces[e], trace, 1e-12);
    if (given.has(e)) return;
    expect(trace).toBeGreaterThanOrEqual(bounds[0] * (1 - 1e-7));
    expect(trace).toBeLessThanOrEqual(bounds[1] * (1 + 1e-7));
  });
  expectNear(result.volume, volume, 1e-12);
  compliancesOf(problem, result.tensors).forEach((compliance, l) => {
    expectNear(result.compliances[l], compliance);
    const work = problem.loadCases[l].force.reduce(
      (sum, f, k) => sum + f * result.displacements[l][k],
      0,
    );
    expectNear(work, compliance);
  });
}
