import { InputError } from "@loewner/linalg/input";
import { checkList, checkObject, refuse } from "../checks.ts";
import type { Derivatives, Evaluation } from "./problem.ts";
import { functionName, type Space } from "./space.ts";

/** A point at which the method needs the functions' values or their derivatives. */
export interface MisqpRequest {
  readonly kind: "values" | "derivatives";
  readonly x: Float64Array;
}

/**
 * The numbers of an evaluation, or why it failed. Values are the objective and then the
 * constraints; derivatives are their gradients one after another, with NaN where unknown.
 */
export type Answer = Float64Array | string;

export const failureOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

function readValues(space: Space, reply: Evaluation): Answer {
  const given = typeof reply === "number" ? { objective: reply } : reply;
  checkObject("an evaluation", given, ["objective", "constraints"]);
  const { objective, constraints = [] } = given;
  // A simulation that gives up often reports one such number and nothing else.
  const gaveUp = typeof objective === "number" && !Number.isFinite(objective);
  if (gaveUp && (space.sign !== 0 || !given.constraints)) return `the objective is ${objective}`;
  checkList("an evaluation's constraints", constraints, space.evaluated - 1);
  const values = new Float64Array(space.evaluated);
  for (let i = space.sign === 0 ? 1 : 0; i < values.length; i++) {
    const value = i === 0 ? objective : constraints[i - 1];
    if (typeof value !== "number")
      refuse(`the value of ${functionName(space, i)}`, "a number", value);
    if (!Number.isFinite(value)) return `${functionName(space, i)} is ${value}`;
    values[i] = value;
  }
  return values;
}

function readDerivatives(space: Space, reply: Derivatives): Answer {
  checkObject("the derivatives", reply, ["gradient", "jacobian"]);
  const n = space.lower.length;
  if (reply.jacobian !== undefined) checkList("jacobian", reply.jacobian, space.evaluated - 1);
  const entries = new Float64Array(space.evaluated * n).fill(Number.NaN);
  for (const [i, row] of [reply.gradient, ...(reply.jacobian ?? [])].entries()) {
    if (row === undefined) continue;
    const place = i === 0 ? "gradient" : `jacobian[${i - 1}]`;
    checkList(place, row, n);
    for (const j of space.continuous) {
      const entry = row[j] ?? Number.NaN;
      if (typeof entry !== "number") refuse(`${place}[${j}]`, "a number", entry);
      if (Number.isFinite(entry)) entries[i * n + j] = entry;
    }
  }
  return entries;
}

/** Reads a caller's reply. A wrong shape is a fault of the program, and throws. */
export function readAnswer(space: Space, { kind }: MisqpRequest, reply: unknown): Answer {
  if (reply instanceof Error) return failureOf(reply);
  if (typeof (reply as PromiseLike<unknown> | undefined)?.then === "function") {
    Promise.resolve(reply).catch(() => undefined);
    throw new InputError(`the ${kind} came as a promise: await it, or use solveMisqpAsync`);
  }
  return kind === "values"
    ? readValues(space, reply as Evaluation)
    : readDerivatives(space, reply as Derivatives);
}
