import * as z from "zod";
import { positive, strict, where } from "./parts.ts";

const poisson = z.number().gt(-1).lt(0.5).optional().describe("Poisson's ratio. Default 0.3.");

const stages = (least: number) =>
  z
    .union(
      [z.number().min(least), z.array(z.number().min(least)).min(1)],
      `must be a number of at least ${least}, or a list of them`,
    )
    .optional();

export const material = strict({
  model: z
    .enum(["free", "sheet", "simp", "truss"])
    .describe("What each element has: any tensor, a thickness, a density or a cross-section."),
  bounds: z
    .tuple([z.number().nonnegative(), positive], "must be a pair [lower, upper]")
    .optional()
    .describe("The least and the greatest scalar of an element, or trace of its Mandel tensor."),
  layers: z
    .array(positive)
    .min(1)
    .optional()
    .describe("The thickness of each layer, from the bottom up. Makes free material a laminate."),
  young: positive.optional().describe("Young's modulus. Default 1."),
  poisson,
  density: z.number().nonnegative().optional().describe("Mass per unit of volume. Default 1."),
  massMatrix: z
    .enum(["consistent", "lumped"])
    .optional()
    .describe("Of a truss or a sheet. Default consistent."),
  filterRadius: z
    .number()
    .nonnegative()
    .optional()
    .describe("Of SIMP's density filter. Default 1.5 elements; 0 for none."),
  penalty: stages(1).describe("SIMP's exponent, or a list to go through. Default 3."),
  projection: stages(0).describe(
    "The sharpness of SIMP's projection, or a list to go through. Default 0: none.",
  ),
  blackAndWhite: z
    .boolean()
    .optional()
    .describe("End SIMP with a stage without the filter, on the grey elements."),
  sections: z
    .array(positive)
    .min(1)
    .optional()
    .describe("The only cross-sections that a truss may use."),
  groups: z
    .array(z.array(z.int().nonnegative()).min(1))
    .optional()
    .describe("With sections: lists of bars, counted from 0, that share one."),
});

export const fixed = strict({
  where,
  value: z
    .number()
    .nonnegative()
    .optional()
    .describe("The cross-section, thickness or density. Default: the upper bound."),
  young: positive
    .optional()
    .describe("Young's modulus. Default: that which gives the greatest trace allowed."),
  poisson,
  tensor: z
    .array(z.array(z.number()))
    .optional()
    .describe("The rows of a Mandel matrix, in place of young and poisson."),
}).describe("Elements whose centres are selected keep a given material.");
