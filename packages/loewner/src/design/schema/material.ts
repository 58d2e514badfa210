import * as z from "zod";
import { positive, strict, where } from "./parts.ts";

const poisson = z.number().gt(-1).lt(0.5).optional().describe("Poisson's ratio. Default 0.3.");

export const material = strict({
  model: z
    .enum(["free", "sheet", "simp", "truss"])
    .describe("What each element has: any tensor, a thickness, a density or a cross-section."),
  bounds: z
    .tuple([z.number().nonnegative(), positive], "must be a pair [lower, upper]")
    .optional()
    .describe("The least and the greatest scalar of an element, or trace of its Mandel tensor."),
  young: positive.optional().describe("Young's modulus. Default 1."),
  poisson,
  density: z.number().nonnegative().optional().describe("Mass per unit of volume. Default 1."),
});

export const fixed = strict({
  where,
  young: positive
    .optional()
    .describe("Young's modulus. Default: that which gives the greatest trace allowed."),
  poisson,
  tensor: z
    .array(z.array(z.number()))
    .optional()
    .describe("The rows of a Mandel matrix, in place of young and poisson."),
}).describe("Elements whose centres are selected keep a given material.");
