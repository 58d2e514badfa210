import * as z from "zod";
import { positive, strict, where } from "./parts.ts";

const box = strict({
  box: z.array(positive).min(2).max(3).describe("The sides of a box from the origin."),
  elements: z.array(z.int().positive()).min(2).max(3).describe("The cells along each side."),
  element: z
    .enum(["quad4", "quad8", "tri3", "tri6", "hex8", "tet4"])
    .optional()
    .describe("Default quad4 or hex8."),
  cutouts: z.array(where).optional().describe("Cells whose centres lie in these are left out."),
});

const meshFile = strict({
  file: z.string().min(1).describe("A Gmsh, Abaqus or Nastran mesh, relative to the design file."),
});

export const mesh = z.union([box, meshFile]);
