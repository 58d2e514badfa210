export { design, designAsync, designSteps } from "./design.ts";
export { DESIGN_CHOICES, type DesignOptions, type DesignProgress } from "./options.ts";
export { readDesign } from "./read-design.ts";
export type { DesignResult } from "./result.ts";
export { type DesignFile, designJsonSchema } from "./schema/index.ts";
export { type DesignSdpaOptions, designSdpa } from "./sdpa.ts";
