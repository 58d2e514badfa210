import { type ConicFile, fromFileOrder, toFileOrder } from "@loewner/formats/sdpa";
import { type ConicProblem, type ConicResult, mapProgress, type Steps } from "@loewner/problem";
import type { RouteOptions } from "../options.ts";
import type { Routed } from "../result.ts";

export type ConicRoute = (
  problem: ConicProblem,
  options: RouteOptions,
) => Steps<Routed<ConicResult>>;

/** The fields of a result, or of its progress, that are values of the objective. */
const OBJECTIVES = ["objective", "dualObjective", "bound"];

export function inFileSense<T extends object>({ sense }: Pick<ConicFile, "sense">, values: T): T {
  if (sense === "minimize") return values;
  const flipped = Object.entries(values).map(([key, value]) => [
    key,
    OBJECTIVES.includes(key) && typeof value === "number" ? 0 - value : value,
  ]);
  return Object.fromEntries(flipped) as T;
}

/** Solves a file's problem, with the start and the result in the file's sense and variable order. */
export function* conicFileSteps(
  file: ConicFile,
  options: RouteOptions,
  route: ConicRoute,
): Steps<Routed<ConicResult>> {
  const given = options.start && ("length" in options.start ? { x: options.start } : options.start);
  const start = given && { ...given, x: fromFileOrder(file, given.x) };
  const steps = route(file.problem, { ...options, start });
  const result = inFileSense(file, yield* mapProgress(steps, (each) => inFileSense(file, each)));
  const { x, ray } = result;
  return { ...result, x: toFileOrder(file, x), ...(ray && { ray: toFileOrder(file, ray) }) };
}
