import { writeSdpa } from "@loewner/formats";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { prepareDesign } from "./choose.ts";
import { type FileOptions, routeSettings } from "./options.ts";
import type { DesignFile } from "./schema/index.ts";

export interface DesignSdpaOptions extends FileOptions {
  /** `"primal"` (the default) has the design as its variables, `"dual"` the displacements. */
  readonly form?: "primal" | "dual";
}

/** A convex design as a linear SDP in SDPA's format. Its first line says how the optima relate. */
export function designSdpa(file: DesignFile, options: DesignSdpaOptions = {}): string {
  rejectUnknownKeys(options, ["form", "readFile"]);
  const designer = prepareDesign(file, routeSettings({ readFile: options.readFile }));
  if (!designer.linearSdp) {
    throw new InputError("this kind of design has no form as one linear SDP, so none is written");
  }
  const { problem, note } = designer.linearSdp(options.form);
  return `* ${note}\n${writeSdpa(problem)}`;
}
