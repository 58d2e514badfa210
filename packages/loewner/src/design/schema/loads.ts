import * as z from "zod";
import { positive, strict, vector, where } from "./parts.ts";

export const support = strict({
  where,
  fix: z
    .array(z.enum(["x", "y", "z", "rx", "ry", "rz"]))
    .min(1)
    .describe("The axes along which the nodes cannot move and, on a shell, cannot turn."),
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
  pressure: z
    .number()
    .optional()
    .describe("Force per area on the selected outer sides, or on the top of a shell."),
  moment: vector.optional().describe("On a shell, the total moment about x, y and z."),
  gravity: vector
    .optional()
    .describe("An acceleration: the design and the masses bear their own weight."),
}).describe("One of force, traction, bodyForce, pressure, moment and gravity.");

export const loadCase = strict({
  name: z.string().optional(),
  weight: z
    .number()
    .nonnegative()
    .optional()
    .describe("Its weight in the sum of compliances. Default 1."),
  loads: z.array(load).min(1),
});

export const mass = strict({
  where,
  mass: positive.describe("The total, shared among the selected nodes."),
});

const share = z.number().nonnegative();

export const uncertainty = strict({
  along: share
    .optional()
    .describe("The semi-axis along each load, as a share of its size. Default 0."),
  across: share
    .optional()
    .describe("The semi-axis across each load, as a share of its size. Default 0."),
  acceleration: z
    .array(share)
    .min(2)
    .max(3)
    .optional()
    .describe("In place of the other keys, for SIMP: the greatest acceleration along each axis."),
  vulnerability: z.number().min(1).optional().describe("The greatest allowed. Default 1.05."),
  rounds: z
    .int()
    .nonnegative()
    .optional()
    .describe("How often loads may be added and the design repeated. Default 20."),
}).describe("Asks for a robust design.");
