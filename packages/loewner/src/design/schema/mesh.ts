import * as z from "zod";
import { positive, strict, vector, where } from "./parts.ts";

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

const size = z.array(positive).length(2).describe("The rectangle from the origin that it covers.");
const cells = {
  elements: z.array(z.int().positive()).length(2).describe("The cells along x, and across it."),
  element: z.enum(["quad4", "tri3"]).optional().describe("Default quad4."),
};

const surface = strict({
  surface: z.enum(["plate", "cylindrical-cap", "spherical-cap", "cylinder"]),
  size: size.optional(),
  radius: positive.optional().describe("Of a cap, or of a cylinder around the x axis."),
  length: positive.optional().describe("Of a cylinder."),
  ...cells,
}).describe("The midsurface of a shell.");

// The pairs themselves are checked with the mesh, which can name the bar and its nodes.
const bars = {
  bars: z
    .union(
      [z.literal("all"), z.array(z.array(z.number())).min(1)],
      'must be "all" or a list of pairs of nodes, counted from 0',
    )
    .describe('Pairs of nodes, counted from 0. "all" joins each two with no node in between.'),
  maxLength: positive.optional().describe('With "all": leaves out the longer bars.'),
};

const truss = strict({ nodes: z.array(vector).min(2), ...bars }).describe("A truss.");

const grid = strict({ box: box.shape.box, elements: box.shape.elements, ...bars }).describe(
  "A truss on the corners of the cells, which are numbered along x first.",
);

export const mesh = z.union([box, surface, meshFile, truss, grid]);
