import { describe, expect, test } from "vitest";
import { design, designSdpa } from "../src/design/index.ts";
import { InputError } from "../src/index.ts";

const CLAMPED = ["x", "y", "z", "rx", "ry", "rz"];

/** A strip of four layers under an end moment. */
const strip = (changes) => ({
  version: 1,
  mesh: { surface: "plate", size: [2, 1], elements: [2, 1] },
  supports: [{ where: { x: 0 }, fix: CLAMPED }],
  loadCases: [{ loads: [{ where: { x: 2 }, moment: [0, 1, 0] }] }],
  material: { model: "free", bounds: [0, 1], layers: [0.025, 0.025, 0.025, 0.025] },
  subjectTo: { volumeFraction: 0.5 },
  ...changes,
});

/** M² L / (E I) of a uniform section of modulus 1; the outer layers alone have 7/8 of its I. */
const UNIFORM = 2 / (0.1 ** 3 / 12);
const SANDWICH = UNIFORM / (7 / 8);

const ell = (subjectTo) => ({
  version: 1,
  mesh: { box: [1, 1], elements: [6, 6], cutouts: [{ x: [0.5, 1], y: [0.5, 1] }] },
  supports: [{ where: { y: 1 }, fix: ["x", "y"] }],
  loadCases: [{ loads: [{ where: { x: 1 }, force: [0, -1] }] }],
  material: { model: "free", bounds: [1e-4, 1] },
  subjectTo: { volumeFraction: 0.4, ...subjectTo },
});

/** Options that serve the strip's two elements as an Abaqus file, with its far edge at `end`. */
function meshFile(second, end = "2, Y, 0") {
  const points = ["0, Y, 0", "1, Y, 0", end].flatMap((p) => [0, 1].map((y) => p.replace("Y", y)));
  const nodes = points.map((point, k) => `${k + 1}, ${point}`).join("\n");
  const text = `*NODE\n${nodes}\n*ELEMENT, TYPE=S4\n1, 1, 3, 4, 2\n2, ${second}\n`;
  return { readFile: () => new TextEncoder().encode(text) };
}

const field = (result, name) => {
  const [, [, vtu]] = result.files();
  return new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(vtu)[1].split(" ").map(Number);
};

describe("a laminate", () => {
  test("becomes a sandwich, with a picture and fields for each layer", () => {
    const amounts = [];
    const result = design(strip(), { monitor: (now) => void amounts.push(now.amounts()) });
    expect(result.status).toBe("optimal");
    expect(result.objective / SANDWICH).toBeCloseTo(1, 6);
    expect(Array.from(amounts.at(-1))).toEqual([expect.closeTo(0.5, 4), expect.closeTo(0.5, 4)]);
    expect(Object.keys(result.pictures()).join(" ")).toBe(
      "material layer-1 layer-2 layer-3 layer-4 directions convergence",
    );
    expect(field(result, "layer_2_trace")[1]).toBeCloseTo(0, 4);
    expect(field(result, "layer_4_tensor")[6]).toBeCloseTo(1, 4);
    expect(design(strip(), { start: result }).objective / SANDWICH).toBeCloseTo(1, 6);
  });

  test("of least weight, and with a fixed region", () => {
    const lightest = design(strip({ minimize: "volume", subjectTo: { compliance: 2 * SANDWICH } }));
    expect(lightest.volume).toBeCloseTo(0.05, 6);
    const fixed = [{ where: { x: [1, 2] }, poisson: 0 }];
    const result = design(strip({ fixed, subjectTo: { volume: 0.15 } }));
    // Five equal moduli make up the greatest trace.
    expect(result.objective / ((SANDWICH + 5 * UNIFORM) / 2)).toBeCloseTo(1, 6);
  });

  test("from a file has its normals repaired, and a fold refused", () => {
    const file = strip({ mesh: { file: "strip.inp" } });
    expect(design(file, meshFile("3, 4, 6, 5")).objective / SANDWICH).toBeCloseTo(1, 6);
    expect(() => design(file, meshFile("3, 5, 6, 4", "1, Y, 1"))).toThrow(/fold/);
  });

  test("under uncertain loads becomes robust", () => {
    const loadCases = [{ loads: [{ where: { x: 2, y: 0 }, force: [1, 0, 0] }] }];
    const material = { model: "free", bounds: [1e-3, 1], layers: [0.2, 0.2] };
    const result = design(strip({ loadCases, material, uncertainty: { across: 0.1 } }));
    expect(result.rounds[0].vulnerability).toBeGreaterThan(2);
    expect(result.vulnerability).toBeLessThanOrEqual(1.05);
    expect(result.pictures()).toHaveProperty("comparison");
  });
});

describe("a stress limit", () => {
  test.each([
    ["a solid", ell({ stressShare: 0.9 }), "peak_stress"],
    [
      "a laminate",
      strip({ subjectTo: { volumeFraction: 0.5, stressShare: 0.9 } }),
      "layer_1_peak_stress",
    ],
  ])("on %s is kept, reported and drawn", (_, file, name) => {
    const result = design(file);
    const { status, stress, stressLimit, unlimited } = result.summary();
    expect(status).toBe("locally-optimal");
    expect(stressLimit).toBeCloseTo(0.9 * unlimited.stress, 9);
    expect(stress).toBeLessThanOrEqual(stressLimit);
    expect(Math.max(...field(result, name))).toBe(stress);
    expect(result.pictures({ width: 500 }).stress.title).toBe("Stress before and after");
    const resumed = design(file, { start: result.checkpoint() });
    expect([resumed.status, resumed.iterations]).toEqual([status, result.iterations]);
  });

  test("that cannot be met ends infeasible, with the best peak", () => {
    const { status, reason, stress } = design(ell({ stress: 2 }));
    expect(status).toBe("infeasible");
    expect(reason).toContain(`peak stress of ${Number(stress.toPrecision(6))}`);
  });
});

const layered = (layers, model = "free") => strip({ material: { model, bounds: [0, 1], layers } });

test.each([
  [layered([0.1, 0]), /material.layers\[1\] must be/],
  [layered([]), /material.layers must/],
  [{ ...layered(undefined), loadCases: [{ loads: [{ pressure: 1 }] }] }, /needs layers/],
  [layered([0.1], "simp"), /material.layers does not apply/],
  [
    strip({ mesh: { box: [2, 1, 1], elements: [1, 1, 1] } }),
    /shell needs triangles or quadrilaterals/,
  ],
  [strip({ supports: [{ where: { x: 0 }, fix: ["x", "y", "z"] }] }), /free/],
  [ell({ stressShare: 1.5 }), /subjectTo.stressShare must be/],
  [ell({ stress: 9, stressShare: 0.5 }), /not both/],
  [
    { ...ell({ stress: 9 }), uncertainty: { across: 0.1 } },
    /does not apply to free material with a stress/,
  ],
])("bad input %# is refused by name", (file, message) => {
  expect(() => design(file)).toThrow(InputError);
  expect(() => design(file)).toThrow(message);
});

test("neither has a linear form", () => {
  expect(() => designSdpa(strip())).toThrow(InputError);
  expect(() => designSdpa(ell({ stress: 9 }))).toThrow(/not convex/);
});
