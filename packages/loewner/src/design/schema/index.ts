/** The design file. This one schema gives its types, its error messages and its JSON Schema. */
import * as z from "zod";
import { limits } from "./limits.ts";
import { loadCase, mass, support, uncertainty } from "./loads.ts";
import { fixed, material } from "./material.ts";
import { mesh } from "./mesh.ts";
import { strict } from "./parts.ts";

export const designSchema = strict({
  $schema: z.string().optional(),
  version: z.literal(1),
  title: z.string().optional(),
  description: z.string().optional(),
  mesh,
  supports: z.array(support),
  loadCases: z.array(loadCase).optional(),
  masses: z.array(mass).optional(),
  material,
  fixed: z.array(fixed).optional(),
  minimize: z
    .enum(["compliance", "worst-compliance", "volume"])
    .optional()
    .describe("Default compliance: the weighted sum over the load cases."),
  maximize: z
    .literal("eigenvalue")
    .optional()
    .describe("In place of minimize: raises the lowest eigenvalue of free vibration."),
  subjectTo: limits.optional(),
  uncertainty: uncertainty.optional(),
}).meta({ title: "Loewner design file, version 1" });

/** The content of a design file. */
export type DesignFile = z.infer<typeof designSchema>;

/** The JSON Schema of a design file, for editors and other programs. */
export const designJsonSchema = (): Record<string, unknown> =>
  z.toJSONSchema(designSchema, { target: "draft-7" });
