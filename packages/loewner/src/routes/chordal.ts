import { chordalCost, chordalMethod } from "@loewner/chordal";
import { ipmMethod } from "@loewner/ipm-sdp";
import type { MethodMakers } from "./conic-methods.ts";

export const chordalMethods: MethodMakers = {
  chordal: (_, { tolerance }) => [
    {
      ...chordalMethod(ipmMethod({ tolerance })),
      accepts: (problem) => chordalCost(problem).cliques > 0,
    },
  ],
};
