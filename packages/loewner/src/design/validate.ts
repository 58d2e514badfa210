import { nearestName } from "@loewner/linalg/input";
import type * as z from "zod";
import { designSchema } from "./schema/index.ts";

export type Path = readonly PropertyKey[];

/** What is wrong with a design, and where. */
export interface Fault {
  readonly path: Path;
  readonly message: string;
}

type Issue = z.core.$ZodIssue;

const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce<unknown>((value, key) => (value as Record<PropertyKey, unknown> | null)?.[key], root);

const pathText = (path: Path) =>
  path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`))
    .join("")
    .replace(/^\./, "");

const faultAt = (path: Path, cause: string): Fault => ({
  path,
  message: `${pathText(path) || "the design"} ${cause}`,
});

/** The most telling fault of a design, if it has any. */
export function findFault(design: unknown): Fault | undefined {
  const { error } = designSchema.safeParse(design);
  return error && describe(design, error.issues, []);
}

const faultCount = (issues: readonly Issue[]) =>
  issues.reduce(
    (count, issue) => count + (issue.code === "unrecognized_keys" ? issue.keys.length : 1),
    0,
  );

function describe(design: unknown, issues: readonly Issue[], prefix: Path): Fault {
  // Another version explains every other issue, and a misspelt key explains a missing one.
  const issue =
    issues.find(({ path }) => path[0] === "version" && valueAt(design, path) !== undefined) ??
    issues.find(({ code }) => code === "unrecognized_keys") ??
    issues[0];
  const path = [...prefix, ...issue.path];
  const value = valueAt(design, path);
  if (issue.code === "unrecognized_keys") {
    const place = path.length > 0 ? `${pathText(path)}: ` : "";
    return { path: [...path, issue.keys[0]], message: place + issue.message };
  }
  if (value === undefined)
    return faultAt(path, path[0] === "version" ? 'is missing; add "version": 1' : "is missing");
  if (issue.code === "invalid_union" && !issue.message.startsWith("must")) {
    const nearest = issue.errors.reduce((best, each) =>
      faultCount(each) < faultCount(best) ? each : best,
    );
    return describe(design, nearest, path);
  }
  return faultAt(path, `${demand(issue)}, not ${show(value)}${hint(issue, value)}`);
}

const KINDS: Readonly<Record<string, string>> = {
  number: "a finite number",
  int: "a whole number",
  array: "a list",
  object: "an object",
  string: "text",
};

function demand(issue: Issue): string {
  if (issue.message.startsWith("must")) return issue.message;
  if (issue.code === "invalid_type") return `must be ${KINDS[issue.expected] ?? issue.expected}`;
  if (issue.code === "invalid_value") return `must be ${issue.values.map(show).join(" or ")}`;
  if (issue.code !== "too_small" && issue.code !== "too_big")
    return `is invalid (${issue.message})`;
  const [limit, closed, open] =
    issue.code === "too_small"
      ? [issue.minimum, "at least", "more than"]
      : [issue.maximum, "at most", "less than"];
  if (issue.origin === "number" || issue.origin === "int")
    return `must be ${issue.inclusive ? closed : open} ${limit}`;
  return `must have a length of ${closed} ${limit}`;
}

function hint(issue: Issue, value: unknown): string {
  if (issue.code !== "invalid_value" || typeof value !== "string") return "";
  const names = issue.values.filter((name) => typeof name === "string");
  return names.length > 1 && value.length > 2
    ? `; did you mean "${nearestName(value, names)}"?`
    : "";
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value !== "object" || value === null) return String(value);
  if (!Array.isArray(value)) return "an object";
  const plain = value.length <= 6 && value.every((item) => typeof item !== "object");
  return plain ? `[${value.map(show).join(", ")}]` : `a list of ${value.length}`;
}
