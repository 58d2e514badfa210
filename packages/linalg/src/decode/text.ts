import { decompress, type Source } from "./compression.ts";
import { fileError } from "./file-error.ts";
import { LOOKALIKE_LEADS, plainTypography } from "./typography.ts";

const LF = 10;
const CR = 13;
const DOS_END_OF_FILE = 26;

/** UTF-16 is known by its byte-order mark, or by the zero half of each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a > 0 && b === 0 && d === 0) return "utf-16le";
  if (a === 0 && b > 0 && c === 0) return "utf-16be";
  return undefined;
}

function isUtf32(bytes: Uint8Array): boolean {
  const [a, b, c, d] = bytes;
  return (a > 0 && c === 0 && d === 0) || (a === 0 && b === 0 && d > 0);
}

/** `indexOf`, through Node's far faster search where there is one. */
export function indexOfByte(bytes: Uint8Array, byte: number, from = 0): number {
  if (typeof Buffer !== "function") return bytes.indexOf(byte, from);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf(byte, from);
}

/** Turns CR, CR LF, and the CR CR LF of text that was converted twice, into LF. */
function unifyLineEnds(bytes: Uint8Array): Uint8Array {
  if (indexOfByte(bytes, CR) < 0) return bytes;
  const unified = new Uint8Array(bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] !== CR) unified[length++] = bytes[i];
    else if (bytes[i + 1] !== LF && !(bytes[i + 1] === CR && bytes[i + 2] === LF)) {
      unified[length++] = LF;
    }
  }
  return unified.subarray(0, length);
}

/**
 * A text file as bytes that agree with ASCII: decompressed, UTF-16 turned into UTF-8, with no
 * byte-order mark, with LF as the only line end, and with plain spaces and minus signs.
 * `name` is the file's, for errors.
 */
export function textBytes(source: Source, name?: string): Uint8Array {
  let bytes = decompress(source, name);
  if (isUtf32(bytes)) {
    throw fileError(name, undefined, "the file is binary or UTF-32; text must be UTF-8 or UTF-16");
  }
  const encoding = wideEncoding(bytes);
  if (encoding) {
    if (bytes.length % 2) throw fileError(name, undefined, "the UTF-16 text is cut short");
    bytes = new TextEncoder().encode(new TextDecoder(encoding).decode(bytes));
  }
  while (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) bytes = bytes.subarray(3);
  if (bytes.at(-1) === DOS_END_OF_FILE) bytes = bytes.subarray(0, -1);
  bytes = unifyLineEnds(bytes);
  const mayBeTypeset = LOOKALIKE_LEADS.some((lead) => indexOfByte(bytes, lead) >= 0);
  return mayBeTypeset ? plainTypography(bytes) : bytes;
}

/** The same as a string. Bytes that are not UTF-8 are read as Windows-1252. */
export function decodeText(source: Source, name?: string): string {
  const bytes = textBytes(source, name);
  if (bytes.length > 500e6)
    throw fileError(name, undefined, "the text is over the limit of 500 MB");
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
