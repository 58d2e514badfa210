import { lowRankMethod, lowRankSteps } from "@loewner/low-rank";
import { acceptOnly, commonOptions } from "../options.ts";
import type { ContinuousRoute } from "./conic.ts";
import type { MethodMakers } from "./conic-methods.ts";

export const lowRankMethods: MethodMakers = {
  "low-rank": ({ maxOperations }) => [lowRankMethod({ maxOperations })],
};

export const lowRankRoute: ContinuousRoute = function* (problem, options) {
  acceptOnly(options, "the low-rank method", ["form"]);
  const result = yield* lowRankSteps(problem, { ...commonOptions(options), start: options.start });
  return { ...result, solver: "low-rank" };
};
