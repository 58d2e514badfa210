import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { analyse, loadVector } from "@loewner/fem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  design,
  designAsync,
  designJsonSchema,
  designSdpa,
  designSteps,
  readDesign,
} from "../src/design/index.ts";
import { InputError, readProblem, solve } from "../src/index.ts";

const BEAM = {
  version: 1,
  mesh: { box: [2, 1], elements: [12, 6] },
  supports: [{ where: { x: 0 }, fix: ["x", "y"] }],
  loadCases: [{ loads: [{ where: { x: 2 }, force: [0, -1] }] }],
  material: { model: "free", bounds: [1e-4, 1] },
  minimize: "compliance",
  subjectTo: { volumeFraction: 0.333 },
};

/** The beam's optimum, from CSDP on the dual linear SDP. */
const OPTIMUM = 70.909771;

const beam = (changes) => ({ ...BEAM, ...changes });
const endLoads = (...forces) => forces.map((force) => ({ loads: [{ where: { x: 2 }, force }] }));
const pulled = (changes) =>
  beam({ loadCases: endLoads([1, 0]), subjectTo: { volumeFraction: 0.5 }, ...changes });

function expectOptimum(result, value) {
  expect(result.status).toBe("optimal");
  expect(result.objective / value).toBeCloseTo(1, 5);
}

describe("optima", () => {
  test("the beam, confirmed by a separate analysis", () => {
    const result = design(BEAM);
    expectOptimum(result, OPTIMUM);
    const f = loadVector(result.structure, BEAM.loadCases[0].loads);
    expect(analyse(result.structure, result.tensors, [f]).compliances[0]).toBeCloseTo(OPTIMUM, 4);
    expect(result.volume).toBeCloseTo(0.666, 6);
    expect(result.elements).toBe(72);
  });

  test("two loads, and a solid", () => {
    const mesh = { box: [2, 1], elements: [10, 6] };
    expectOptimum(design(beam({ mesh, loadCases: endLoads([0, -1], [1, 0]) })), 88.028304);
    const solid = beam({
      mesh: { box: [2, 1, 1], elements: [4, 2, 2] },
      supports: [{ where: { x: 0 }, fix: ["x", "y", "z"] }],
      loadCases: endLoads([0, 0, -1]),
    });
    expectOptimum(design(solid, { formulation: "nested", direction: "hkm" }), 90.397485);
  });

  test.each(["quad4", "quad8", "tri3", "tri6"])(
    "a pulled bar of %s has compliance 4",
    (element) => {
      expectOptimum(design(pulled({ mesh: { box: [2, 1], elements: [4, 2], element } })), 4);
    },
  );

  test("least volume at the optimal compliance is the volume that gave it", () => {
    expectOptimum(design(beam({ minimize: "volume", subjectTo: { compliance: OPTIMUM } })), 0.666);
  });

  test("millimetres with pascals only scale the answer", () => {
    const file = beam({
      mesh: { box: [2000, 1000], elements: [12, 6] },
      loadCases: [{ loads: [{ where: { x: 2000 }, force: [0, -5e4] }] }],
      material: { model: "free", bounds: [2e7, 2e11] },
    });
    expectOptimum(design(file), (OPTIMUM * 5e4 ** 2) / 2e11);
  });

  test("a load case a million times weaker counts in full under its weight", () => {
    const [strong, weak] = endLoads([0, -1], [1e-6, 0]);
    const mesh = { box: [2, 1], elements: [10, 6] };
    expectOptimum(
      design(beam({ mesh, loadCases: [strong, { ...weak, weight: 1e12 }] })),
      88.028304,
    );
  });

  test("fixed material keeps its tensor, counts as volume, and the later region holds", () => {
    // The left half has E = 0.25 and trace 0.75; the right half gets the other 0.5 of the volume.
    const fixed = [{ where: { x: [0, 0.5] } }, { where: { x: [0, 1] }, young: 0.25, poisson: 0 }];
    const result = design(pulled({ fixed, subjectTo: { volume: 1.25 } }));
    expectOptimum(result, 1 / 0.25 + 1 / 0.5);
    expect(result.traces[0]).toBeCloseTo(0.75, 12);
    expect(design(pulled({ fixed: fixed.slice(0, 1) })).traces[0]).toBeCloseTo(1, 12);
  });

  test("a mesh file is loaded through its groups, with what it includes", () => {
    const files = {
      "parts/bar.inp":
        "*Include, input=nodes.inp\n*Element, type=CPS4\n7, 1, 4, 3, 2\n*Nset, nset=End\n2, 3",
      "parts/nodes.inp": "*Node\n1, 0, 0\n2, 2, 0\n3, 2, 1\n4, 0, 1",
    };
    const loadCases = [{ loads: [{ where: { group: "end" }, traction: [1, 0] }] }];
    expectOptimum(
      design(pulled({ mesh: { file: "parts/bar.inp" }, loadCases }), {
        readFile: (path) => files[path],
      }),
      4,
    );
  });

  test.each([
    ["primal", 1],
    ["dual", -1],
  ])("the %s SDPA export has the same optimum", (form, sign) => {
    const file = beam({ mesh: { box: [2, 1], elements: [4, 2] } });
    const result = solve(readProblem(designSdpa(file, { form })));
    expect((sign * result.objective) / design(file).objective).toBeCloseTo(1, 5);
  });
});

describe("running", () => {
  test("a checkpoint resumes the same run, with its history", () => {
    const whole = design(BEAM);
    let start;
    const monitor = (progress) => {
      start = progress.checkpoint();
      return progress.iteration === 5 ? "stop" : undefined;
    };
    expect(design(BEAM, { monitor }).status).toBe("stopped");
    const seen = [];
    const resumed = design(BEAM, { start, monitor: ({ iteration }) => seen.push(iteration) });
    expectOptimum(resumed, OPTIMUM);
    expect(seen[0]).toBe(5);
    expect(resumed.history.map((p) => p.iteration)).toEqual([
      ...Array(resumed.iterations + 1).keys(),
    ]);
    expect(Math.abs(resumed.iterations - whole.iterations)).toBeLessThanOrEqual(1);

    expect(() => design(pulled(), { start })).toThrow(/checkpoint is of another problem/);
    for (const length of [0, 10, 40, start.length - 1]) {
      expect(() => design(BEAM, { start: start.slice(0, length) })).toThrow(
        /checkpoint is .*damaged/,
      );
    }
    const later = Buffer.from(
      Buffer.from(start).toString("latin1").replace("checkpoint 1", "checkpoint 2"),
      "latin1",
    );
    expect(() => design(BEAM, { start: later })).toThrow(/has version 2/);
  });

  test("limits and aborts end with their status and a design", async () => {
    expect(design(BEAM, { maxIterations: 2 })).toMatchObject({
      status: "iteration-limit",
      iterations: 2,
    });
    expect(design(BEAM, { timeLimit: 0 }).status).toBe("time-limit");
    const aborted = await designAsync(BEAM, { signal: AbortSignal.abort() });
    expect(aborted.status).toBe("stopped");
    expect(aborted.objective).toBeGreaterThan(OPTIMUM);
  });

  test("the VTU has the pulled bar's stress and displacement", () => {
    const vtu = new Map(design(pulled()).files()).get("design.vtu");
    const field = (name) =>
      new RegExp(`"${name}"[^>]*>([^<]*)`).exec(vtu)[1].split(" ").map(Number);
    const close = (values) => values.map((value) => expect.closeTo(value, 3));
    expect(field("stress_1").slice(-6)).toEqual(close([1, 0, 0, 0, 0, 0]));
    expect(field("tensor").slice(-6)).toEqual(close([0.5, 0, 0, 0, 0, 0]));
    expect(field("displacement_1").at(-3)).toBeCloseTo(4, 3);
  });
});

test("a solid is drawn by its densest elements, and by a section", () => {
  const result = design(
    beam({
      mesh: { box: [1, 2, 1], elements: [1, 4, 1] },
      supports: [{ where: { x: 0 }, fix: ["x", "y", "z"] }],
      loadCases: [{ loads: [{ where: { x: 1, y: 0 }, force: [1, 0, 0] }] }],
    }),
  );
  const { material, section } = result.pictures();
  const caption = material.shapes.find(({ text }) => text?.includes("where above")).text;
  const least = Number(caption.split(" ").at(-1));
  const held = result.traces.reduce((sum, trace) => sum + (trace >= least ? trace / 2 : 0), 0);
  expect(held / result.volume).toBeGreaterThanOrEqual(0.7);
  expect(result.traces[3]).toBeLessThan(least);
  // The dense half is at small y and the section keeps the other, which is drawn farther right.
  const meanX = ({ shapes: [{ points }] }) =>
    points.reduce((sum, x, k) => sum + (k % 2 ? 0 : 2 * x), 0) / points.length;
  expect(meanX(section) - meanX(material)).toBeGreaterThan(10);
});

describe("bad input", () => {
  const load = (where, force) => ({ loadCases: [{ loads: [{ where, force }] }] });

  test.each([
    [{ supports: [{ where: { x: 0 }, fix: ["x"] }] }, /can move freely: it can slide along y/],
    [{ supports: [{ where: { x: 0.1 }, fix: ["x"] }] }, /supports\[0\]: .* holds no node/],
    [load({ x: 0 }, [0, -1]), /loadCases\[0\]: loads\[0\]: the load acts on a support/],
    [load({ x: 2 }, [0, 0]), /loadCases\[0\]: its loads add up to no force/],
    [
      load({ x: "2" }, [0, 1]),
      /loads\[0\].where.x must be a number or a range \[low, high\], not "2"/,
    ],
    [load({ group: "tip" }, [0, 1]), /no group "tip"/],
    [{ subjectTo: { volume: 1e-5 } }, /volume.*bound/],
    [{ subjectTo: { volumeFraction: 33 } }, /volumeFraction must be at most 1, not 33/],
    [
      { subjectTo: { volumeFracton: 0.3 } },
      /subjectTo: unknown key "volumeFracton"; did you mean "volumeFraction"/,
    ],
    [
      { mesh: { box: [2, 1], elemnts: [2, 2] } },
      /mesh: unknown key "elemnts"; did you mean "elements"/,
    ],
    [{ mesh: { fiel: "a.msh" } }, /did you mean "file"/],
    [
      { mesh: { box: [2, 1], elements: [2.5, 2] } },
      /mesh.elements\[0\] must be a whole number, not 2.5/,
    ],
    [{ mesh: { box: [2, 1] } }, /mesh.elements is missing/],
    [{ mesh: { file: "no-such-mesh.msh" } }, /cannot read no-such-mesh.msh/],
    [{ minimize: "complaince" }, /did you mean "compliance"/],
    [{ minimize: "volume" }, /subjectTo/],
    [
      { material: { model: "free", bounds: [1, 0.1] } },
      /material.bounds must run from low to high/,
    ],
    [{ fixed: [{ where: { x: 0 } }] }, /fixed\[0\]: .* holds no element/],
    [{ version: 2, novelty: 1 }, /version must be 1, not 2/],
    [{ subjectTo: { volume: 1, bucklingFactor: 1 } }, /bucklingFactor does not apply to free mat/],
    [{ material: { ...BEAM.material, young: 2 } }, /material.young does not apply to free mat/],
    [{ material: { model: "free" } }, /material.bounds is missing/],
    [{ loadCases: [] }, /at least one load case/],
  ])("%j", (changes, message) => {
    expect(() => design(beam(changes))).toThrow(InputError);
    expect(() => design(beam(changes))).toThrow(message);
  });

  test("a misspelt option gets the nearest name", () => {
    expect(() => design(BEAM, { tolerence: 1 })).toThrow(/did you mean "tolerance"/);
    expect(() => design(BEAM, { direction: "hmk" })).toThrow(/did you mean "hkm"/);
  });

  const text = JSON.stringify(BEAM, null, 1);
  const lineOf = (word) => text.slice(0, text.indexOf(word)).split("\n").length;

  test.each([
    [text.replace("fix", "fixx"), `a.json, line ${lineOf("fix")}: supports[0]: unknown key "fixx"`],
    [
      text.replace('"model"', '"bounds"'),
      `line ${lineOf("bounds")}: the key "bounds" is given twice`,
    ],
    [text.replace("0.333", "NaN"), `line ${lineOf("0.333")}: the design file is not valid JSON`],
    [text.replace("0.333", "1e999"), "must be a finite number, not Infinity"],
    [text.slice(0, -1), "it ends too early"],
    ["[".repeat(1e5), "nested deeper"],
    ["[]", "the design must be an object"],
    [" ", "the file is empty"],
  ])("the reader names the line and the cause: %#", (source, message) => {
    expect(() => readDesign(source, { name: "a.json" })).toThrow(message);
  });

  test("comments, trailing commas and UTF-16 are read", () => {
    const edited = `\ufeff// Träger\r\n${text.replace("0.333", "0.333, /* a third */")}`;
    expect(readDesign(Buffer.from(edited, "utf16le"))).toEqual(BEAM);
  });

  test("any value in any place is accepted or refused, never a crash", () => {
    const full = beam({ fixed: [{ where: { center: [1, 0.5], radius: 0.3 }, young: 1 }] });
    const paths = (value) =>
      typeof value === "object"
        ? Object.keys(value).flatMap((key) => [
            [key],
            ...paths(value[key]).map((rest) => [key, ...rest]),
          ])
        : [];
    const odd = fc.oneof(
      fc.constantFrom(0, -1, 3, 1e300, 1e-300, [], {}, [0, 0], null, undefined),
      fc.jsonValue({ maxDepth: 1 }),
    );
    const property = fc.property(fc.constantFrom(...paths(full)), odd, (path, value) => {
      const file = structuredClone(full);
      path.slice(0, -1).reduce((part, key) => part[key], file)[path.at(-1)] = value;
      try {
        return typeof design(file, { maxIterations: 1 }).status === "string";
      } catch (error) {
        if (error instanceof InputError) return true;
        throw error;
      }
    });
    fc.assert(property, { numRuns: 500 });
  });
});

test("the published JSON Schema is the current one", () => {
  expect(JSON.parse(readFileSync(new URL("../design.schema.json", import.meta.url)))).toEqual(
    designJsonSchema(),
  );
});

const examples = fileURLToPath(new URL("../../../examples/designs/", import.meta.url));

test.each(readdirSync(examples).filter((name) => name.endsWith(".json")))(
  "the example %s is a sound problem",
  (name) => {
    const readFile = (path) => readFileSync(examples + path);
    expect(() => designSteps(readDesign(readFile(name)), { readFile })).not.toThrow();
  },
);
