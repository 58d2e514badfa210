import { describe, expect, it } from "vitest";
import { readMesh } from "../src/index.ts";
import { abaqus, gmsh2, gmsh4, nastran } from "./samples.js";

const geometry = (source) => {
  const { coordinates, elementCount, groups } = readMesh(source);
  return [[...coordinates], elementCount, groups.size];
};

describe.each([
  ["Gmsh 2.2", gmsh2],
  ["Gmsh 4.1", gmsh4().toString()],
  ["Abaqus", abaqus],
  ["Nastran", nastran],
])("%s", (_, text) => {
  it.each([
    ["capitals", text.toUpperCase()],
    ["lower case", text.toLowerCase()],
    [
      "no-break spaces",
      text
        .replaceAll(" ", "\u00a0")
        .replace(/"[^"\n]*"/g, (name) => name.replaceAll("\u00a0", " ")),
    ],
  ])("reads the same mesh in %s", (_, variant) => {
    expect(geometry(variant)).toEqual(geometry(text));
  });
});

describe("Abaqus nodes", () => {
  const triangle = (last) => `*NODE\n1, 0, 0\n2, 1, 0\n${last}\n*ELEMENT, TYPE=CPS3\n1, 1, 2, 3\n`;

  it.each(["3, 0,5, 1", "3, 0, 1,5", "3,0,5,1,5"])(
    "with decimal commas are refused: %s",
    (line) => {
      expect(() => readMesh(triangle(line))).toThrow(/line 4: node 3 seems to have decimal commas/);
    },
  );

  it.each(["3,0,2", "3, 0,2,0", "3, 0, 2, 0", "3, 0.,2.,0"])("may be whole numbers: %s", (line) => {
    expect([...readMesh(triangle(line)).coordinates]).toEqual([0, 0, 1, 0, 0, 2]);
  });
});
