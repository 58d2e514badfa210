export { decompress, inflate, MAX_INPUT_BYTES, type Source } from "./compression.ts";
export { fileError } from "./file-error.ts";
export { decodeText, indexOfByte, textBytes } from "./text.ts";
