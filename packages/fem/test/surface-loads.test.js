import { expect, test } from "vitest";
import { createStructure, loadVector, pointMassVector, quad8 } from "../src/index.ts";
import { axes, SOLIDS, sum, unitBox } from "./support.js";

function cube(element) {
  const mesh = unitBox(element, 2);
  return createStructure(mesh, [{ where: { x: 0 }, fix: axes(mesh.dimension) }]);
}

test.each(SOLIDS)("a pressure on $name is a traction against the outer normal", (element) => {
  const solid = cube(element);
  for (const [where, traction] of [
    [{ x: 1 }, [-3, 0, 0]],
    [{ y: 0 }, [0, 3, 0]],
  ]) {
    const pressed = loadVector(solid, [{ where, pressure: 3 }]);
    const expected = loadVector(solid, [{ where, traction: traction.slice(0, element.dimension) }]);
    expect(Math.max(...pressed.map((f, i) => Math.abs(f - expected[i])))).toBeLessThan(1e-14);
  }
  expect(() => loadVector(solid, [{ where: { x: 0.5 }, pressure: 1 }])).toThrow(/no whole outer/);
});

test.each(SOLIDS)("point masses on $name keep their total, and none is negative", (element) => {
  const masses = [
    { where: { x: 1, y: 1 }, mass: 2 },
    { where: { x: [0.5, 1] }, mass: 3 },
  ];
  const diagonal = pointMassVector(cube(element), masses);
  expect(sum(diagonal)).toBeCloseTo(5 * element.dimension, 12);
  expect(Math.min(...diagonal)).toBeGreaterThanOrEqual(0);
});

test("a mass that is negative, or cannot move, is refused", () => {
  const place = (x, mass) => () => pointMassVector(cube(quad8), [{ where: { x }, mass }]);
  expect(place(1, -1)).toThrow(/masses\[0\]: .* not -1/);
  expect(place(0, 1)).toThrow(/sits on a support/);
});
