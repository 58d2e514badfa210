export type { ReadOptions } from "./options.ts";
export { readSdpa } from "./sdpa/read.ts";
