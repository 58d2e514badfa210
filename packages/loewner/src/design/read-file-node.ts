import { readFileSync } from "node:fs";

export const readFile = (path: string): Uint8Array => readFileSync(path);
