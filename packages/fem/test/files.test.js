import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { InputError } from "@loewner/linalg";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dataPath, hasData, references } from "../../../test/support/data.js";
import {
  analyse,
  boxMesh,
  createStructure,
  isotropicTensor,
  loadVector,
  readMesh,
  writeVtu,
} from "../src/index.ts";
import { abaqus, gmsh2, gmsh4, nastran } from "./samples.js";

const SAMPLES = [
  ["Gmsh 2.2", gmsh2],
  ["Gmsh 4.1", gmsh4().toString()],
  ["Gmsh 4.1, binary", gmsh4("little")],
  ["Gmsh 4.1, big-endian", gmsh4("big")],
  ["Abaqus", abaqus],
  ["Nastran", nastran],
];

/** The compliance of the plate, held and pulled through its groups. */
function pull(source, options) {
  const mesh = readMesh(source, options);
  const [wall, end] = mesh.file.format === "nastran" ? ["spc 1", "set 2"] : ["wall", "free end"];
  expect([mesh.dimension, mesh.nodeCount, mesh.elementCount]).toEqual([2, 6, 3]);
  const structure = createStructure(mesh, [{ where: { group: wall }, fix: ["x", "y"] }]);
  const f = loadVector(structure, [{ where: { group: end }, force: [1, 0] }]);
  return analyse(structure, isotropicTensor(2, 1), [f]).compliances[0];
}

describe.each(SAMPLES)("%s", (_, sample) => {
  test("gives the plate with its groups, plain or compressed", () => {
    expect(pull(sample)).toBeCloseTo(2, 12);
    expect(pull(gzipSync(sample))).toBeCloseTo(2, 12);
  });

  test("no truncation yields a part of the plate", () => {
    const bytes = Buffer.from(sample);
    for (let length = 0; length < bytes.length; length++) {
      let outcome;
      try {
        outcome = readMesh(bytes.subarray(0, length)).elementCount;
      } catch (error) {
        outcome = error instanceof InputError ? "refused" : error;
      }
      expect([3, "refused"]).toContain(outcome);
    }
  });

  test("damage gives a sound mesh or a refusal", () => {
    const byte = fc.oneof(fc.constantFrom(...Buffer.from("0123456789 ,.-*$\n")), fc.nat(255));
    const edit = fc.tuple(fc.nat(sample.length - 1), fc.nat(3), fc.array(byte, { maxLength: 3 }));
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const bytes = [...Buffer.from(sample)];
      for (const [at, removed, inserted] of edits) bytes.splice(at, removed, ...inserted);
      let mesh;
      try {
        mesh = readMesh(Uint8Array.from(bytes));
      } catch (error) {
        return error instanceof InputError;
      }
      return (
        mesh.coordinates.every(Number.isFinite) &&
        mesh.nodes.every((a) => a >= 0 && a < mesh.nodeCount)
      );
    });
    fc.assert(property, { numRuns: 400 });
  });
});

test.each([
  [gmsh2.replace("2.2 0", "4 0"), /line 2: Gmsh format 4 is not supported/],
  [gmsh2.replace("$Nodes\n7", "$Nodes\n7000000000"), /declares 7000000000 nodes/],
  [gmsh2.replace("30 2 0", "30 nan 0"), /line 14: expected a coordinate .* "nan"/],
  [gmsh2.replace("7 30 4", "7 31 4"), /line 26: element 5 names node 31, which is not defined/],
  [gmsh2.replace("99 5", "60 5"), /node 60 is defined twice/],
  [gmsh2.replace("6 2 2 3 1 7 5 4", "6 6 2 3 1 7 5 4 10 30 60"), /6-node prism\) is not supported/],
  [abaqus.replace("CPS4R", "CAX4"), /line 12: element type CAX4 is not supported/],
  [abaqus.replace("*End Part", "*NGEN\n*End Part"), /\*NGEN is not supported/],
  [abaqus.replace("2, 7, 30, 4", "2, 7, 30"), /element 2 has 2 nodes, but a CPS3 has 3/],
  [nastran.replace("SET1", "RBE2"), /element type RBE2 is not supported/],
  [nastran.replace("SET1,2,30,4", "CROD,9,1,4,99"), /element 9 is a CROD among CQUAD4/],
  [nastran.replace("GRID,99,,5.,5.,0.", "GRID 99 0 5. 5. 0."), /neither in columns/],
  [nastran.replace("CORD2C  3        ", "CORD2C  3       3"), /in terms of itself/],
  ["solid cube", /no Gmsh/],
])("a refusal names the file and the cause: %#", (source, message) => {
  expect(() => readMesh(source, { name: "plate" })).toThrow(/^plate/);
  expect(() => readMesh(source)).toThrow(message);
});

test.each(SAMPLES.filter(([, sample]) => typeof sample === "string"))(
  "%s reads with other encodings and line ends",
  (_, sample) => {
    const windows = `\ufeff${sample.replaceAll("\n", " \r\n\r\n")}`;
    for (const source of [
      Buffer.from(windows),
      Buffer.from(windows, "utf16le"),
      sample.replaceAll("\n", "\r"),
    ]) {
      expect(pull(source)).toBeCloseTo(2, 12);
    }
  },
);

test("a part with no assembly stands where it was drawn", () => {
  const mesh = readMesh(abaqus.slice(0, abaqus.indexOf("*Assembly")));
  expect([mesh.coordinates[0], mesh.groups.get("plate").elements.length]).toEqual([-1, 3]);
});

test("included files are read through the option", () => {
  const main = nastran.replace("SET1,2,30,4", "INCLUDE 'sets.inc'");
  expect(pull(main, { include: (path) => ({ "sets.inc": "SET1,2,30,4" })[path] })).toBeCloseTo(
    2,
    12,
  );
  expect(() => readMesh(main)).toThrow(/includes "sets.inc"/);
  expect(() => readMesh(main, { include: () => main })).toThrow(/includes itself/);
});

describe.skipIf(!hasData)("public meshes", () => {
  test.each(references("meshes"))("$file", ({ file, nodes, elements }) => {
    const path = dataPath("meshes", file);
    const read = () =>
      readMesh(readFileSync(path), { include: (name) => readFileSync(join(dirname(path), name)) });
    if (nodes !== "" && !(Number(nodes) > 0)) return expect(read).toThrow(/node/);
    let mesh;
    try {
      mesh = read();
    } catch (error) {
      const lacking = /(10|20|27|64|9)-node|prism|pyramid|C3D(6|10|20)|CAX|CPENTA|CTETRA with 10/;
      return expect(error.message).toMatch(lacking);
    }
    expect(mesh.elementCount).toBeGreaterThan(0);
    if (nodes) expect(mesh.file.nodeCount).toBe(Number(nodes));
    if (elements) expect(mesh.file.elementCount).toBe(Number(elements));
  });
});

test("VTU holds the same numbers as text and as base64, and names stay text", () => {
  const mesh = boxMesh([2, 1], [2, 1]);
  const options = { nodeData: { u: mesh.coordinates }, elementData: { 'a<"b': [0.1, 7] } };
  const content = (vtu, name) => new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(vtu)[1];
  const [text, binary] = ["text", "base64"].map((encoding) =>
    writeVtu(mesh, { ...options, encoding }),
  );
  expect(content(text, "connectivity")).toBe("0 1 4 3 1 2 5 4");
  expect(content(text, "u")).toBe("0 0 0 1 0 0 2 0 0 0 1 0 1 1 0 2 1 0");
  const encoded = (values) =>
    Buffer.concat(
      [Uint32Array.of(values.byteLength), values].map((part) => Buffer.from(part.buffer)),
    ).toString("base64");
  expect(content(binary, "a&#60;&#34;b")).toBe(encoded(Float64Array.of(0.1, 7)));
  expect(content(binary, "types")).toBe(encoded(Uint8Array.of(9, 9)));
  expect(content(binary, "u")).toBe(encoded(Float64Array.from(content(text, "u").split(" "))));
  expect(() => writeVtu(mesh, { elementData: { a: [1, 2, 3] } })).toThrow(
    /3 numbers for 2 elements/,
  );
});
