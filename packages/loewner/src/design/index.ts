export { type DesignResult, design, designAsync, designSteps } from "./design.ts";
export { DESIGN_CHOICES, type DesignOptions, type DesignProgress } from "./options.ts";
export { designOutputs } from "./outputs.ts";
export { type DesignPictures, designPictures } from "./pictures.ts";
export { readDesign } from "./read-design.ts";
export { type DesignFile, designJsonSchema } from "./schema.ts";
export { type DesignSdpaOptions, designSdpa } from "./sdpa.ts";
export { designRows, designSummary } from "./summary.ts";
