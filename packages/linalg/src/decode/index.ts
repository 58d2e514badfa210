export { crc32 } from "./checksums.ts";
export { decompress, inflate, MAX_INPUT_BYTES, type Source } from "./compression.ts";
export { fileError } from "./file-error.ts";
export { decodeText, indexOfByte, textBytes } from "./text.ts";
