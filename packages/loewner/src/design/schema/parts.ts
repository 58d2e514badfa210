import { nearestName } from "@loewner/linalg/input";
import * as z from "zod";

/** An object that refuses other keys, and suggests the nearest of its own. */
export function strict<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== "unrecognized_keys") return undefined;
      const [key] = issue.keys;
      return `unknown key ${JSON.stringify(key)}; did you mean "${nearestName(key, Object.keys(shape))}"?`;
    },
  });
}

export const positive = z.number().positive();
export const vector = z.array(z.number()).min(2).max(3);

const span = z
  .union([z.number(), z.tuple([z.number(), z.number()])], "must be a number or a range [low, high]")
  .meta({ id: "span", description: "A number is a plane, a pair is a range." });

export const where = strict({
  x: span.optional(),
  y: span.optional(),
  z: span.optional(),
  center: vector
    .optional()
    .describe("Of a disc or a ball; in 3D, two numbers give a cylinder along z."),
  radius: z.number().nonnegative().optional(),
  group: z.string().optional().describe("A named set of the mesh file."),
}).meta({ id: "where", description: "The part of the mesh that meets every condition given." });
