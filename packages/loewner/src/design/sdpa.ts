import { linearSdp } from "@loewner/fmo";
import { writeSdpa } from "@loewner/formats";
import { rejectUnknownKeys } from "@loewner/linalg/input";
import { buildProblem, type FileOptions } from "./problem.ts";
import type { DesignFile } from "./schema.ts";

export interface DesignSdpaOptions extends FileOptions {
  /** `"primal"` (the default) has the tensors as variables, `"dual"` the displacements. */
  readonly form?: "primal" | "dual";
}

/** A design as a linear SDP in SDPA's format. Its first line says how the optima relate. */
export function designSdpa(file: DesignFile, options: DesignSdpaOptions = {}): string {
  rejectUnknownKeys(options, ["form", "readFile"]);
  const { problem, objectiveScale } = linearSdp(buildProblem(file, options), {
    form: options.form,
  });
  const note = `the least ${file.minimize ?? "compliance"} is ${objectiveScale} times this optimum`;
  return `* Free material design: ${note}\n${writeSdpa(problem)}`;
}
