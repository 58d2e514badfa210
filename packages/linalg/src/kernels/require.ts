import { createRequire } from "node:module";

let cached: NodeJS.Require | undefined;

/** Node's `require`, for modules that would slow every start if they were imported. */
export function requireHere(): NodeJS.Require {
  cached ??= createRequire(import.meta.url);
  return cached;
}
