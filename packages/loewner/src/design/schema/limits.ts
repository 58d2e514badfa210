import * as z from "zod";
import { positive, strict } from "./parts.ts";

export const limits = strict({
  volume: positive.optional().describe("The greatest integral of the trace or the scalar."),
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
  stress: positive.optional().describe("The greatest stress in any element."),
  stressShare: positive
    .max(1)
    .optional()
    .describe("In place of stress, for free material: its share of the peak without the limit."),
  displacement: positive
    .optional()
    .describe("The greatest displacement of a joint along any axis."),
  eigenvalue: positive.optional().describe("The least eigenvalue of free vibration, ω²."),
  bucklingFactor: positive.optional().describe("The least multiple of a load that buckles."),
});
