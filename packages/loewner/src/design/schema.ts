/** The design file. This one schema gives its types, its error messages and its JSON Schema. */
import { nearestName } from "@loewner/linalg/input";
import * as z from "zod";

/** An object that refuses other keys, and suggests the nearest of its own. */
function strict<Shape extends z.ZodRawShape>(shape: Shape) {
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== "unrecognized_keys") return undefined;
      const [key] = issue.keys;
      return `unknown key ${JSON.stringify(key)}; did you mean "${nearestName(key, Object.keys(shape))}"?`;
    },
  });
}

const positive = z.number().positive();
const vector = z.array(z.number()).min(2).max(3);

const span = z
  .union([z.number(), z.tuple([z.number(), z.number()])], "must be a number or a range [low, high]")
  .meta({ id: "span", description: "A number is a plane, a pair is a range." });

const where = strict({
  x: span.optional(),
  y: span.optional(),
  z: span.optional(),
  center: vector
    .optional()
    .describe("Of a disc or a ball; in 3D, two numbers give a cylinder along z."),
  radius: z.number().nonnegative().optional(),
  group: z.string().optional().describe("A named set of the mesh file."),
}).meta({ id: "where", description: "The part of the mesh that meets every condition given." });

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

const support = strict({
  where,
  fix: z
    .array(z.enum(["x", "y", "z"]))
    .min(1)
    .describe("The axes along which the nodes cannot move."),
});

const load = strict({
  where: where.optional(),
  force: vector.optional().describe("The total, spread uniformly over what is selected."),
  traction: vector
    .optional()
    .describe("Force per area, or in 2D per length, of the selected sides."),
  bodyForce: vector
    .optional()
    .describe("Force per volume, or in 2D per area; everywhere by default."),
}).describe("One of force, traction and bodyForce.");

const loadCase = strict({
  name: z.string().optional(),
  weight: z
    .number()
    .nonnegative()
    .optional()
    .describe("Its weight in the sum of compliances. Default 1."),
  loads: z.array(load).min(1),
});

const material = strict({
  model: z.enum(["free"]).describe("Any elasticity tensor in each element."),
  bounds: z
    .tuple([z.number().nonnegative(), positive], "must be a pair [lower, upper]")
    .describe("The least and the greatest trace of a tensor, in Mandel notation."),
});

const fixed = strict({
  where,
  young: positive
    .optional()
    .describe("Young's modulus. Default: that which gives the greatest trace allowed."),
  poisson: z.number().gt(-1).lt(0.5).optional().describe("Poisson's ratio. Default 0.3."),
  tensor: z
    .array(z.array(z.number()))
    .optional()
    .describe("The rows of a Mandel matrix, in place of young and poisson."),
}).describe("Elements whose centres are selected keep a given material.");

const limits = strict({
  volume: positive.optional().describe("The greatest integral of the trace."),
  volumeFraction: positive
    .max(1)
    .optional()
    .describe("The volume's greatest share of its value with every element at its upper bound."),
  compliance: z
    .union(
      [positive, z.array(positive)],
      "must be a positive number, or a list of one for each load case",
    )
    .optional()
    .describe("The greatest compliance of each load case: one for all, or one each."),
  weightedCompliance: positive.optional().describe("The greatest weighted sum of compliances."),
});

export const designSchema = strict({
  $schema: z.string().optional(),
  version: z.literal(1),
  title: z.string().optional(),
  description: z.string().optional(),
  mesh: z.union([box, meshFile]),
  supports: z.array(support),
  loadCases: z.array(loadCase).min(1),
  material,
  fixed: z.array(fixed).optional(),
  minimize: z
    .enum(["compliance", "worst-compliance", "volume"])
    .optional()
    .describe("Default compliance: the weighted sum over the load cases."),
  subjectTo: limits.optional(),
}).meta({ title: "Loewner design file, version 1" });

/** The content of a design file. */
export type DesignFile = z.infer<typeof designSchema>;

/** The JSON Schema of a design file, for editors and other programs. */
export const designJsonSchema = (): Record<string, unknown> =>
  z.toJSONSchema(designSchema, { target: "draft-7" });
